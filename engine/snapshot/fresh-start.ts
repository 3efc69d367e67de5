import { PlayableGame } from '../playable-game.ts';
import type { GameContext } from '../provider/context.ts';
import { runtimeOf } from '../runtime.ts';
import { checkpointsOf } from './checkpoints.ts';
import type { Snapshot } from './format.ts';
import { takeSnapshot } from './take.ts';

/**
 * Once this tick is over, puts the game as a new one with this seed would begin, as loading a saved game does. Input,
 * `session` state and the variables in `keep` stay. `then` gets a snapshot of the result. Only for `betweenTicks`.
 * @example startAfresh(game, { seed: 7, scene: 'Level', keep: ['best'] }, () => game.fire(begun));
 */
export function startAfresh(
  context: GameContext,
  { seed, scene, keep = [] }: { seed: number | string; scene?: string; keep?: readonly string[] },
  then: (start: Snapshot) => void,
): void {
  const runtime = runtimeOf({ context });
  const fresh = new PlayableGame(runtime.checked, { seed, scene, fastPaths: false, checkpointsOf });
  try {
    const start = takeSnapshot(runtimeOf(fresh), ['game', 'scene']);
    const kept = takeSnapshot(runtime, []).variables.filter(([name]) => keep.includes(name));
    const checkpoint = JSON.stringify({ ...start, variables: [...start.variables, ...kept] });
    checkpointsOf(runtime).goBackTo(checkpoint, () => then(takeSnapshot(runtime, ['session'])));
  } finally {
    fresh.dispose();
  }
}
