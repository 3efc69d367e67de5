/** In Godot a body's shapes are its children. Here a node has one hitbox of its own. */
import { areaOf, convexHull } from '../../providers/collision/service.ts';
import { asHitbox, outlinesAlong, rectangleOutline, roundOutline, sharesOf } from '../outlines.ts';
import { holdsShape, isBody } from './classes.ts';
import { boundsOf, centered, cornersOf, transformed, turned, type Rect, type Transform } from './geometry.ts';
import type { GivenFiles } from './given.ts';
import type { Point, TreeNode } from './tree-node.ts';
import { listOf, numberOf, pointOf, quoteValue, type GodotValue } from './values.ts';

/** Godot draws no collision shapes, but a node of shape `none` would not collide. */
const TRANSPARENT = '#00000000';
/** The size of the box that replaces an infinite world boundary. */
const BOUNDARY = { length: 100_000, depth: 1000 };
const HOLLOW = 'is only an outline in Godot. Here it is filled.';

interface Shape {
  readonly kind: 'box' | 'circle' | 'capsule' | 'polygon';
  readonly box: Rect;
  readonly outline: readonly Point[];
}

export function pointsOf(value: GodotValue | undefined): Point[] {
  return listOf(value).flatMap((each) => pointOf(each) ?? []);
}

function shapeIn(kind: Shape['kind'], box: Rect): Shape {
  const radius = Math.min(box.width, box.height) / 2;
  const outline =
    kind === 'box' ? rectangleOutline(box.width, box.height) : roundOutline(box.width, box.height, radius, radius);
  return { kind, box, outline: outline.map(({ x, y }) => ({ x: box.x + x, y: box.y + y })) };
}

/** A polygon, or a box if the points are the corners of one or lie on an upright or level line. */
export function shapeAround(points: readonly Point[]): Shape | undefined {
  const box = boundsOf(points);
  if (!box) return undefined;
  const isBox =
    points.length <= 4 && cornersOf(box).every((corner) => points.some(({ x, y }) => x === corner.x && y === corner.y));
  if (isBox) return shapeIn('box', { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) });
  const [outline = points] = points.length === 2 ? outlinesAlong(points, 1) : [];
  return { kind: 'polygon', box: boundsOf(outline) ?? box, outline };
}

function boundaryOf(holder: TreeNode, normal: Point, distance: number): Shape | undefined {
  const slab = {
    x: distance - BOUNDARY.depth,
    y: -BOUNDARY.length / 2,
    width: BOUNDARY.depth,
    height: BOUNDARY.length,
  };
  const quarterTurns = Math.round(Math.atan2(normal.y, normal.x) / (Math.PI / 2));
  const box = boundsOf(cornersOf(slab).map((corner) => turned(corner, (quarterTurns * Math.PI) / 2)));
  if (normal.x * normal.y !== 0) holder.note('is a slanted boundary. It became a level or upright one.');
  return box && shapeIn('box', box);
}

function shapeOf(holder: TreeNode, given: GivenFiles): Shape | undefined {
  if (holder.godotType === 'CollisionPolygon2D') {
    if (holder.number('build_mode', 0) !== 0) holder.note(HOLLOW);
    return shapeAround(pointsOf(holder.get('polygon')));
  }
  const value = holder.get('shape') ?? null;
  const resource = given.resource(value);
  const property = (key: string) => resource?.properties.get(key);
  const diameter = 2 * (numberOf(property('radius')) ?? 10);
  switch (resource?.type) {
    case 'RectangleShape2D': {
      const { x, y } = pointOf(property('size')) ?? { x: 20, y: 20 };
      return shapeIn('box', centered({ width: x, height: y }));
    }
    case 'CircleShape2D':
      return shapeIn('circle', centered({ width: diameter, height: diameter }));
    case 'CapsuleShape2D':
      return shapeIn('capsule', centered({ width: diameter, height: numberOf(property('height')) ?? 30 }));
    case 'SegmentShape2D':
      return shapeAround([pointOf(property('a')) ?? { x: 0, y: 0 }, pointOf(property('b')) ?? { x: 0, y: 10 }]);
    case 'ConvexPolygonShape2D':
      return shapeAround(pointsOf(property('points')));
    case 'ConcavePolygonShape2D':
      holder.note(HOLLOW);
      return shapeAround(pointsOf(property('segments')));
    case 'WorldBoundaryShape2D':
      return boundaryOf(holder, pointOf(property('normal')) ?? { x: 0, y: -1 }, numberOf(property('distance')) ?? 0);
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

/** A shape as its holder's parent has it. One that is slanted there becomes a polygon. */
function placed(shape: Shape, given: Transform): Shape {
  const transform = shape.kind === 'circle' ? { ...given, radians: 0 } : given;
  const isPolygon = shape.kind === 'polygon' || Math.abs(Math.sin(2 * transform.radians)) > 1e-4;
  const outline = shape.outline.map((corner) => transformed(transform, corner));
  const box = boundsOf(isPolygon ? outline : cornersOf(shape.box).map((corner) => transformed(transform, corner)));
  return { kind: isPolygon ? 'polygon' : shape.kind, box: box ?? shape.box, outline };
}

/** Gives a node a shape, and returns the node with the box that it gets. */
function takeShape(node: TreeNode, { kind, box, outline }: Shape): [TreeNode, Rect] {
  Object.assign(node.node, { shape: kind === 'circle' ? 'circle' : 'box', color: TRANSPARENT });
  const fitted = kind === 'polygon' ? asHitbox(sharesOf(outline, box)) : undefined;
  if (kind === 'polygon' && !fitted?.isExact)
    node.note('has a polygon that crosses itself, encloses nothing or has over 64 corners. It was simplified.');
  if (fitted) node.addBehavior('hitbox', { shape: kind, corners: fitted.corners.map((corner) => ({ ...corner })) });
  if (kind === 'capsule') node.addBehavior('hitbox', { shape: kind });
  node.filling = Math.abs(areaOf(sharesOf(outline, box)));
  return [node, box];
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
    if (shape && body.kind !== 'solid' && holder.flag('disabled')) {
      holder.note('is disabled, so its shape was left out.');
      return [];
    }
    return shape ? [{ holder, shape, inBody: placed(shape, localTransformOf(holder)) }] : [];
  });
  const [first, ...others] = parts;
  if (!first) return [];
  // A static body with several shapes can become several solids, because it never moves.
  if (body.kind === 'solid' && (others.length > 0 || first.inBody.kind !== first.shape.kind)) {
    for (const { holder } of parts) makeSolid(holder, holder);
    return parts.map(({ holder, shape }) => takeShape(holder, shape));
  }
  if (body.kind === 'solid') makeSolid(body, first.holder);
  if (others.length === 0) return [takeShape(body, first.inBody)];
  // The shapes of a rigid body's children are pieces of it.
  if (body.kind === 'rigidBody') {
    body.note('has several shapes. They all bump into things, but an area notices only the first.');
    return [takeShape(body, first.inBody), ...others.map(({ holder, shape }) => takeShape(holder, shape))];
  }
  body.note('has several shapes, and a node here has one. It got the outline round them.');
  return [takeShape(body, shapeAround(convexHull(parts.flatMap(({ inBody }) => inBody.outline))) ?? first.inBody)];
}
