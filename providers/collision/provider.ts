import { condition, defineProvider, hypot, input } from '../../engine/index.ts';
import { collides, contacts, endContactsOf, separates, takeContacts, watches } from './contacts.ts';
import { nodesOverlap } from './colliders.ts';
import { hasHitbox, hitboxBehavior, hitboxOf } from './hitbox.ts';
import { hullOf, outlineOfHull } from './hulls.ts';
import { shapeContains } from './shapes.ts';
import { solidBehavior } from './solid.ts';
import { touches } from './touches.ts';

const HITBOX_COLOR = '#4ade80';

const target = input.target();
const other = input.node('other');

export const collision = defineProvider({
  id: 'collision',
  title: 'Collision',
  help: 'Overlaps, contacts and nearness of nodes, and their hitboxes.',
  icon: 'blend',
  instructions: [
    collides,
    separates,
    condition({
      id: 'overlaps',
      title: 'Overlaps',
      help: 'Holds for as long as two shapes overlap. Shapes that only touch do not, and no node overlaps itself.',
      sentence: '{target} overlaps {other}',
      inputs: [target, other],
      near: {},
      run: (game, first, second) => first !== second && nodesOverlap(game, first, second),
    }),
    condition({
      id: 'within',
      title: 'Is within a distance',
      help: 'Holds while the positions of two nodes are at most this far apart. No node is within reach of itself.',
      sentence: '{target} is within {distance} of {other}',
      icon: 'ruler',
      inputs: [target, other, input.number('distance', { unit: 'px', example: '100' })],
      near: { distance: 'distance' },
      run: (_, first, second, distance) =>
        first !== second && hypot(second.x - first.x, second.y - first.y) <= distance,
      explain: (_, first, second) => `they are ${Math.round(hypot(second.x - first.x, second.y - first.y))} px apart`,
    }),
    condition({
      id: 'contains',
      title: 'Contains a point',
      help: "Whether a point, such as the pointer, lies in the node's shape.",
      sentence: '{target} contains {point}',
      icon: 'locate',
      inputs: [target, input.point('point', { example: 'pointer' })],
      run: (_, node, point) => shapeContains(node, point),
    }),
  ],
  behaviors: [solidBehavior, hitboxBehavior],
  state: [contacts, touches, watches],
  sense: takeContacts,
  nodeDestroyed: endContactsOf,
  overlay({ world }, sketch) {
    for (const node of world.withBehavior(hitboxBehavior.id).nodes().filter(hasHitbox)) {
      for (const outline of hitboxOf(node).map((part) => outlineOfHull(hullOf(part))))
        sketch.path([...outline, ...outline.slice(0, 1)], HITBOX_COLOR);
    }
  },
});
