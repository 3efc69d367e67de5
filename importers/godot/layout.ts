/** Godot places a node by its origin and scales its children. Here a node has a centre and a size, and no scale. */
import { ControlLayout } from './control-layout.ts';
import {
  centerOf,
  composed,
  IDENTITY,
  tidy,
  transformed,
  turned,
  type Rect,
  type Size,
  type Transform,
} from './geometry.ts';
import type { GivenFiles } from './given.ts';
import type { Content } from './looks.ts';
import { collisionBoxesOf, localTransformOf } from './shapes.ts';
import type { Point, TreeNode } from './tree-node.ts';

const NO_SIZE = { width: 0, height: 0 };

interface Placed {
  /** The node's global transform in Godot. */
  transform: Transform;
  /** The node's centre in the Playsheet scene. */
  center: Point;
  radians: number;
}

function controlTransformOf(node: TreeNode, rect: Rect): Transform {
  const pivot = node.point('pivot_offset');
  const aboutPivot = { ...localTransformOf(node), x: rect.x + pivot.x, y: rect.y + pivot.y };
  return { ...aboutPivot, ...transformed(aboutPivot, { x: -pivot.x, y: -pivot.y }) };
}

function resize({ node }: TreeNode, { width, height }: Size, scale: Point): void {
  node.width = tidy(Math.abs(width * scale.x));
  node.height = tidy(Math.abs(height * scale.y));
  if (node.textSize !== undefined) node.textSize = tidy(Math.abs(node.textSize * scale.y));
  const { ninePatch, hitbox } = node.behaviors ?? {};
  if (ninePatch && Math.abs(scale.x) !== 1) ninePatch.scale = tidy(Math.abs(scale.x));
  if (node.image === undefined && !hitbox?.corners) return;
  if (scale.x < 0) node.flipX = !node.flipX;
  if (scale.y < 0) node.flipY = !node.flipY;
}

/** The height of wrapped text follows from its width, so a first layout finds the widths. */
function layoutOf(root: TreeNode, contents: ReadonlyMap<TreeNode, Content>, screen: Size): ControlLayout {
  const first = new ControlLayout(screen, (node) => contents.get(node)?.least ?? NO_SIZE);
  const controls = root.family().filter(({ isControl }) => isControl);
  const widths = new Map(controls.map((node) => [node, first.rectOf(node).width]));
  return new ControlLayout(screen, (node) => {
    const { least = NO_SIZE, heightAt } = contents.get(node) ?? {};
    return heightAt ? { ...least, height: heightAt(widths.get(node) ?? 0) } : least;
  });
}

export function placeNodes(
  root: TreeNode,
  contents: ReadonlyMap<TreeNode, Content>,
  screen: Size,
  given: GivenFiles,
): void {
  const layout = layoutOf(root, contents, screen);
  const collisionBoxes = new Map(root.family().flatMap((node) => collisionBoxesOf(node, given)));

  function place(node: TreeNode, parent: Placed): void {
    const rect = node.isControl ? layout.rectOf(node) : undefined;
    const isLayer = node.godotType === 'CanvasLayer';
    const ownTransform = rect ? controlTransformOf(node, rect) : localTransformOf(node);
    const local = isLayer ? { ...ownTransform, ...node.point('offset') } : ownTransform;
    const transform = composed(node.isOnCanvas && !node.flag('top_level') ? parent.transform : IDENTITY, local);
    const box =
      collisionBoxes.get(node) ?? contents.get(node)?.boxIn?.(rect ?? NO_SIZE) ?? (rect && { ...rect, x: 0, y: 0 });
    // A node that has no position in Godot, such as a timer, is put at its parent's.
    const placed =
      node.isOnCanvas || isLayer
        ? { transform, center: box ? transformed(transform, centerOf(box)) : transform, radians: transform.radians }
        : { ...parent, transform };

    const { x, y } = turned(
      { x: placed.center.x - parent.center.x, y: placed.center.y - parent.center.y },
      -parent.radians,
    );
    const angle = tidy(((placed.radians - parent.radians) * 180) / Math.PI);
    for (const [key, value] of Object.entries({ x: tidy(x), y: tidy(y), angle })) {
      if (value !== 0) Object.assign(node.node, { [key]: value });
    }
    if (box) resize(node, box, transform.scale);
    contents.get(node)?.scaled?.(transform.scale);
    const position = rect ?? local;
    node.shift = { x: tidy(x - position.x), y: tidy(y - position.y) };
    for (const child of node.children) place(child, placed);
  }

  place(root, { transform: IDENTITY, center: IDENTITY, radians: 0 });
}
