/** Which node a pointer reaches, where several lie on one another. */
import {
  defineBehavior,
  defineState,
  type GameContext,
  type GameNode,
  type Point,
  type PointerId,
} from '../../engine/index.ts';
import { isUnder, topmost } from './pointing.ts';

export const panel = defineBehavior({
  id: 'panel',
  title: 'Panel',
  help: 'What lies behind it cannot be clicked, dragged or hovered. Its own children can.',
  blocksClicks: true,
  starter: { width: 320, height: 240, color: '#1e293b' },
});

/** The pointers whose presses have become something else in this tick, such as scrolling, and so click nothing. */
export const takenPointers = defineState('taken', 'cache', (): { ids: readonly PointerId[] } => ({ ids: [] }));

export function isWithin({ parent }: GameNode, ancestor: GameNode): boolean {
  return parent !== undefined && (parent === ancestor || isWithin(parent, ancestor));
}

/** The nodes at a place on the screen that have a behavior with `blocksClicks`. */
export function blockersAt(game: GameContext, at: Point): GameNode[] {
  const found = new Set<GameNode>();
  for (const { id, blocksClicks } of game.behaviors.values()) {
    if (!blocksClicks) continue;
    for (const node of game.world.withBehavior(id)) if (isUnder(game, node, at)) found.add(node);
  }
  return [...found];
}

/** The frontmost of some nodes. A panel is never in front of its own children, whatever their `z`. */
export function frontmost(game: GameContext, nodes: readonly GameNode[]): GameNode | undefined {
  let front = topmost(game, nodes);
  for (let inner = front; inner;) {
    const outer: GameNode = (front = inner);
    inner = topmost(
      game,
      nodes.filter((node) => isWithin(node, outer)),
    );
  }
  return front;
}

/**
 * The node that a click at a place on the screen is meant for, if any blocks clicks there.
 * @example if (blockerAt(game, at) === node) grab(node);
 */
export function blockerAt(game: GameContext, at: Point): GameNode | undefined {
  return frontmost(game, blockersAt(game, at));
}

/** Whether the mouse or a finger is on a node, with nothing that blocks clicks in front of it but its own children. */
export function isHovered(game: GameContext, node: GameNode): boolean {
  const { input } = game;
  // What is being dragged is always under the pointer, and must not hide the place where it will be dropped.
  const mayBeDragging = input.isDown('MouseLeft') || input.pointers.changes.length > 0;
  const counts = (other: GameNode): boolean =>
    other !== node && !isWithin(other, node) && !(mayBeDragging && other.kind.behaviors.has('draggable'));
  return input.pointers.places.some(
    (at) => isUnder(game, node, at) && frontmost(game, [node, ...blockersAt(game, at).filter(counts)]) === node,
  );
}
