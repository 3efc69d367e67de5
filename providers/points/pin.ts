import { defineBehavior, setting, type GameContext, type GameNode } from '../../engine/index.ts';
import { findPoint, NAMED_POINTS } from './named-points.ts';

export const pinnedPoint = setting.text('point', {
  title: "Parent's point",
  help: 'Empty lets the node go.',
  default: '',
  refers: NAMED_POINTS,
});

function follow(node: GameNode): boolean {
  const name = pinnedPoint.get(node);
  if (name === '' || !node.parent) return true;
  const point = findPoint(node.parent, name);
  if (point) node.moveTo(point.x, point.y);
  return point !== undefined;
}

export const pinBehavior = defineBehavior({
  id: 'pin',
  title: 'Pinned to a point',
  help: "Keeps a child on one of its parent's named points, such as a sword in a hand.",
  settings: [pinnedPoint],
  attach: (_, node) => void follow(node),
});

/** The order does not matter, since a child's place on its parent is the same wherever the parent is. */
export function followPins(game: GameContext): void {
  for (const node of game.world.withBehavior(pinBehavior.id).nodes()) {
    if (node.layout.fields.includes(pinnedPoint) && !follow(node))
      game.report(`${node.label} is pinned to the point "${pinnedPoint.get(node)}", which its parent lacks.`);
  }
}
