/** The entry of an exported page's core chunk. */
import type { Project, Provider } from '../../engine/index.ts';
import { Checker, PlayableGame, Player, type RuntimeOptions } from '../../engine/internal.ts';

export { providersIn } from '../../engine/internal.ts';

/**
 * Plays a project on the page's canvas, whose `data-storage` is the name under which saves are kept. The export has
 * validated the project's shape, so the page needs no schema.
 */
export function play(
  project: Project,
  providers: readonly Provider[],
  checkpointsOf: RuntimeOptions['checkpointsOf'],
): Player {
  const canvas = document.querySelector('canvas');
  if (!canvas) throw new Error('This page has no canvas to play on.');
  const checked = new Checker(providers).check(project);
  checked.refuseIfFaulty();
  // With a fixed seed, each visit would deal the same cards.
  const seed = String(Math.random());
  const game = new PlayableGame(checked, { seed, scene: undefined, fastPaths: true, checkpointsOf });
  game.subscribe('print', console.log);
  game.subscribe('fault', ({ message, path }) => console.error(message, path));
  return new Player(canvas, game, { storage: canvas.dataset.storage });
}
