/** What the halo's buttons do to a node of the running game, by its id. */
import type { Game, GameNode, HaloButton } from '../../../engine/index.ts';
import { runtimeOf } from '../../../engine/internal.ts';
import type { Path } from '../../../sheets/pointer.ts';
import { getProject } from '../../core/document/store.ts';
import { inspect } from '../../core/document/view.ts';
import { livePlaceOf } from '../../core/game/live-place.ts';
import { useGame } from '../../core/game/running.ts';
import { changeLive } from '../../core/game/live-values.ts';
import { nodeAt } from '../../world/nodes/places.ts';
import { toast } from '../../ui/toasts.tsx';
import { duplicateLive } from './duplicate.ts';
import { tiesOf } from './scene-ties.ts';
import { noteTouched, touchedOf } from './touched.ts';
import { planRemoval } from './write-back.ts';

export const POSITION: readonly Path[] = [['x'], ['y']];
export const ANGLE: readonly Path[] = [['angle']];
/** In pixels of the scene. */
const COPY_GAP = 8;
const FURTHEST_COPY = 64;

type NodeChange = (node: GameNode, game: Game) => void;

/**
 * Changes a live node, and returns whether that worked. Replays run `change` again, so it must have no effect on the
 * editor.
 */
export function changeNode(id: number, touches: readonly Path[], change: NodeChange): boolean {
  let isMade = false;
  changeLive((watcher, game) => {
    const label = game.context.world.find(id)?.label;
    if (label === undefined) return;
    watcher.change(({ world }) => {
      const node = world.find(id);
      // In a replay under edited logic, this id may belong to a node of another type.
      if (node?.label !== label) throw new Error(`There is no ${label} at that tick now.`);
      change(node, game);
    });
    noteTouched(game, id, touches);
    isMade = true;
  });
  return isMade;
}

export function pickLive(id: number): void {
  inspect(livePlaceOf(id));
}

export function duplicate(id: number): void {
  let copy: GameNode | undefined;
  changeNode(id, [], (node, game) => {
    const ties = tiesOf(game);
    const { name: _, ...entry } =
      nodeAt(getProject(), ties.placeOf(getProject(), node) ?? '') ?? ties.copies.get(id) ?? {};
    copy = duplicateLive(runtimeOf(game), node, { x: Math.min(node.width + COPY_GAP, FURTHEST_COPY), y: 0 });
    ties.copies.set(copy.id, entry);
    for (const pointer of touchedOf(game, id)) touchedOf(game, copy.id).add(pointer);
  });
  // Picking may play the last ticks again, so the copy must be in the history by now.
  if (copy) pickLive(copy.id);
}

export function remove(id: number): void {
  const { game } = useGame.getState();
  const node = game?.context.world.find(id);
  if (!game || !node) return;
  const { label } = node;
  const removeFromScene = planRemoval(game, node);
  function run(): void {
    if (useGame.getState().game !== game || !removeFromScene?.())
      toast('The scene has begun anew since then, so nothing was removed.');
  }
  if (!changeNode(id, [], (live) => game.context.destroy(live))) return;
  toast(`Deleted ${label} from the running game.`, {
    action: removeFromScene && { label: 'Remove from the scene too', run },
  });
  inspect();
}

export function providerButtonsOf(game: Game, { kind }: GameNode): HaloButton[] {
  return runtimeOf(game).checked.vocabulary.providers.flatMap(({ haloButtons = [], icon }) =>
    haloButtons.flatMap((button) =>
      !button.behavior || kind.behaviors.has(button.behavior.id) ? [{ icon, ...button }] : [],
    ),
  );
}

/** `place` counts among the node's `providerButtonsOf`. */
export function pressProviderButton(id: number, place: number): void {
  let button: HaloButton | undefined;
  changeNode(id, [], (node, game) => {
    button ??= providerButtonsOf(game, node)[place];
    button?.run(game.context, node);
  });
}
