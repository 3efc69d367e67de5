/** `playsheet/points`: named points on a node's picture, and children that are pinned to them. */
import { condition, defineProvider, expression, input } from '../../engine/index.ts';
import { findPoint, NAMED_POINTS, namedPointsBehavior, points, requirePoint } from './named-points.ts';
import { followPins, pinBehavior } from './pin.ts';

const POINT_COLOR = '#f472b6';

const name = input.text('name', { refers: NAMED_POINTS });

export const namedPoints = defineProvider({
  id: 'points',
  title: 'Named points',
  help: "Places on a node's picture, such as a muzzle or a hand.",
  icon: 'locate',
  instructions: [
    expression({
      id: 'point',
      title: 'Named point',
      help: "Where one of the node's named points is in the scene, with its frame, flips, angle and scale.",
      sentence: "{target}'s point {name}",
      inputs: [input.target(namedPointsBehavior), name],
      returns: 'point',
      run: (_, node, wanted) => requirePoint(node, wanted),
    }),
    condition({
      id: 'hasPoint',
      title: 'Has a named point',
      help: 'Whether the node has a point of this name.',
      sentence: '{target} has the point {name}',
      inputs: [input.target(), name],
      run: (_, node, wanted) => findPoint(node, wanted) !== undefined,
    }),
  ],
  behaviors: [namedPointsBehavior, pinBehavior],
  settle: followPins,
  overlay({ world }, sketch) {
    for (const node of world.withBehavior(NAMED_POINTS).nodes()) {
      for (const each of points.get(node).keys()) {
        const point = findPoint(node, each);
        if (!point) continue;
        sketch.circle(point, 3, POINT_COLOR);
        sketch.text(each, { x: point.x + 6, y: point.y }, POINT_COLOR, 10, 'left');
      }
    }
  },
});
