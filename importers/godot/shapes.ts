/** In Godot a body's shapes are its children. Here a node has one shape of its own: a box or a circle. */
import { holdsShape, isBody } from './classes.ts';
import { boundsOf, centered, cornersOf, transformed, turned, type Rect, type Transform } from './geometry.ts';
import type { GivenFiles } from './given.ts';
import type { Point, TreeNode } from './tree-node.ts';
import { listOf, numberOf, pointOf, quoteValue, type GodotValue } from './values.ts';

/** Godot draws no collision shapes, but a node of shape `none` would not collide. */
const TRANSPARENT = '#00000000';
/** The size of the box that replaces an infinite world boundary. */
const BOUNDARY = { length: 100_000, depth: 1000 };

interface Shape {
  box: Rect;
  isRound?: boolean;
  /** The name of the original shape, if the box only approximates it. */
  approximates?: string;
}

export function pointsOf(value: GodotValue | undefined): Point[] {
  return listOf(value).flatMap((each) => pointOf(each) ?? []);
}

/** Returns the bounding box of some points, marked as approximate unless they are its corners. */
export function outlineOf(points: readonly Point[]): Shape | undefined {
  const box = boundsOf(points);
  if (!box) return undefined;
  const isBox = cornersOf(box).every((corner) => points.some(({ x, y }) => x === corner.x && y === corner.y));
  const thick = { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) };
  return { box: thick, ...(!(isBox && points.length <= 4) && { approximates: 'polygon' }) };
}

function boundaryOf(normal: Point, distance: number): Shape | undefined {
  const slab = {
    x: distance - BOUNDARY.depth,
    y: -BOUNDARY.length / 2,
    width: BOUNDARY.depth,
    height: BOUNDARY.length,
  };
  const quarterTurns = Math.round(Math.atan2(normal.y, normal.x) / (Math.PI / 2));
  const box = boundsOf(cornersOf(slab).map((corner) => turned(corner, (quarterTurns * Math.PI) / 2)));
  return box && { box, ...(normal.x * normal.y !== 0 && { approximates: 'slanted boundary' }) };
}

function shapeOf(holder: TreeNode, given: GivenFiles): Shape | undefined {
  if (holder.godotType === 'CollisionPolygon2D') return outlineOf(pointsOf(holder.get('polygon')));
  const value = holder.get('shape') ?? null;
  const resource = given.resource(value);
  const property = (key: string) => resource?.properties.get(key);
  const diameter = 2 * (numberOf(property('radius')) ?? 10);
  switch (resource?.type) {
    case 'RectangleShape2D': {
      const { x, y } = pointOf(property('size')) ?? { x: 20, y: 20 };
      return { box: centered({ width: x, height: y }) };
    }
    case 'CircleShape2D':
      return { box: centered({ width: diameter, height: diameter }), isRound: true };
    case 'CapsuleShape2D':
      return {
        box: centered({ width: diameter, height: numberOf(property('height')) ?? 30 }),
        approximates: 'capsule',
      };
    case 'SegmentShape2D':
      return outlineOf([pointOf(property('a')) ?? { x: 0, y: 0 }, pointOf(property('b')) ?? { x: 0, y: 10 }]);
    case 'ConvexPolygonShape2D':
    case 'ConcavePolygonShape2D':
      return outlineOf(pointsOf(property('points') ?? property('segments')));
    case 'WorldBoundaryShape2D':
      return boundaryOf(pointOf(property('normal')) ?? { x: 0, y: -1 }, numberOf(property('distance')) ?? 0);
    default:
      if (value !== null)
        holder.note(
          `has the shape ${quoteValue(value)}, which ${resource ? 'has no counterpart' : 'was not given'}. It collides with nothing.`,
        );
      return undefined;
  }
}

export function localTransformOf(node: TreeNode): Transform {
  return { ...node.point('position'), radians: node.number('rotation', 0), scale: node.point('scale', { x: 1, y: 1 }) };
}

function takeShape(node: TreeNode, isRound: boolean | undefined): void {
  Object.assign(node.node, { shape: isRound ? 'circle' : 'box', color: TRANSPARENT });
}

function makeSolid(node: TreeNode, holder: TreeNode): void {
  node.addBehavior('solid', {
    ...(holder.flag('disabled') && { enabled: false }),
    ...(holder.flag('one_way_collision') && { oneWay: true }),
  });
}

/** Gives a body or an area its shape. Returns the collision box of each node, in that node's own coordinates. */
export function collisionBoxesOf(body: TreeNode, given: GivenFiles): [TreeNode, Rect][] {
  if (!isBody(body.kind) && body.kind !== 'area') return [];
  const holders = body.children.filter(({ godotType }) => holdsShape(godotType));
  const parts = holders.flatMap((holder) => {
    const shape = shapeOf(holder, given);
    if (shape?.approximates)
      holder.note(`is a ${shape.approximates}, and shapes here are boxes and circles. It became a box.`);
    if (shape && body.kind !== 'solid' && holder.flag('disabled')) {
      holder.note('is disabled, so its shape was left out.');
      return [];
    }
    return shape ? [{ holder, ...shape }] : [];
  });
  const [first] = parts;
  if (!first) return [];
  const isSlanted = !first.isRound && Math.abs(Math.sin(2 * localTransformOf(first.holder).radians)) > 1e-4;
  const isCompound = parts.length > 1 || isSlanted;
  // A static body with several shapes can become several solids, because it never moves.
  if (body.kind === 'solid' && isCompound) {
    return parts.map(({ holder, box, isRound }) => {
      takeShape(holder, isRound);
      makeSolid(holder, holder);
      return [holder, box];
    });
  }
  if (isCompound) body.note('has several shapes or a slanted one, and a node here has one. It got the box round them.');
  takeShape(body, first.isRound && !isCompound);
  if (body.kind === 'solid') makeSolid(body, first.holder);
  const corners = parts.flatMap(({ holder, box, isRound }) => {
    const transform = { ...localTransformOf(holder), ...(isRound && { radians: 0 }) };
    return cornersOf(box).map((corner) => transformed(transform, corner));
  });
  return [[body, boundsOf(corners) ?? first.box]];
}
