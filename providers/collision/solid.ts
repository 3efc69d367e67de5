import { defineBehavior, setting, type GameNode } from '../../engine/index.ts';
import { colliderSourceOf } from './collider-sources.ts';
import { hasShape } from './hitbox.ts';

export const enabled = setting.boolean('enabled', {
  title: 'Is solid',
  help: 'Switch it off to let things through, as for an open door.',
  default: true,
});

export const oneWay = setting.boolean('oneWay', {
  title: 'Only from above',
  help: 'A ledge that things can jump up through, and then stand on.',
  default: false,
});

export const pushable = setting.boolean('pushable', {
  title: 'Can be pushed',
  help: 'What walks or slides into it pushes it along, and it pushes the next, as a crate does.',
  default: false,
});

export const pushSpeed = setting.number('pushSpeed', {
  title: 'Fastest push',
  help: 'A heavy thing can be pushed no faster than this. 0 is any speed.',
  default: 0,
  unit: 'px/s',
  min: 0,
});

export const solidBehavior = defineBehavior({
  id: 'solid',
  title: 'Solid',
  help: 'Marks the node as an obstacle, such as a wall or a closed door. It stops bodies and rays, and navigators find their way around it.',
  settings: [enabled, oneWay, pushable, pushSpeed],
});

/**
 * Tests whether a node blocks movement now, with its own shape. A node of shape `none` never does.
 * @example const walls = nodes.filter(isSolid);
 */
export function isSolid(node: GameNode): boolean {
  return (
    node.alive &&
    node.kind.behaviors.has(solidBehavior.id) &&
    enabled.get(node) &&
    hasShape(node) &&
    !colliderSourceOf(node)
  );
}
