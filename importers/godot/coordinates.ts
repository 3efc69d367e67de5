/** Converts the positions that sheets and rules mention from Godot's coordinates to Playsheet's. */
import { tidy } from './geometry.ts';
import type { ImportedNode } from './types.ts';
import { pointOf } from './values.ts';

export type Axis = 'x' | 'y';

/** Lists a node and its ancestors, ending with the root. */
export function ancestryOf(node: ImportedNode | undefined): ImportedNode[] {
  return node ? [node, ...ancestryOf(node.parent)] : [];
}

/** Godot places a node by its origin and in its parent's scale. Here it is placed by its centre, and in pixels. */
export function placementOf(node: ImportedNode, axis: Axis): { scale: number; offset: number } {
  const scale = ancestryOf(node.parent).reduce(
    (all, each) => all * (pointOf(each.properties.get('scale'))?.[axis] || 1),
    1,
  );
  const here = node.node[axis] ?? 0;
  return { scale, offset: tidy(here - (here - node.shift[axis]) * scale) };
}

/** Returns the offset from Godot's `global_position` to the node's centre. */
export function offsetInScene(node: ImportedNode | undefined, axis: Axis): number {
  return tidy(ancestryOf(node).reduce((sum, each) => sum + placementOf(each, axis).offset, 0));
}
