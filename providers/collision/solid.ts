import { defineBehavior, setting, type GameNode } from '../../engine/index.ts';

const enabled = setting.boolean('enabled', {
  title: 'Is solid',
  help: 'Switch it off to let things through, as for an open door.',
  default: true,
});

export const solidBehavior = defineBehavior({
  id: 'solid',
  title: 'Solid',
  help: 'Marks the node as an obstacle, such as a wall or a closed door. Navigators find their way around it.',
  settings: [enabled],
});

/** Whether a node is in the way now. One of shape `none` never is. */
export function isSolid(node: GameNode): boolean {
  return node.alive && node.kind.behaviors.has(solidBehavior.id) && enabled.get(node) && node.shape !== 'none';
}
