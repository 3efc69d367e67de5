import { cos, sin, type GameNode, type Point } from '../../engine/index.ts';
import { hasOtherShape, hasShape, hitboxOf, wholeShapeOf } from './hitbox.ts';
import { distanceToHull, hullOf, hullsOverlap } from './hulls.ts';

/**
 * A convex shape within a box, placed by the box's centre. A circle or a capsule is the largest that fits. The functions
 * here also take a node, and then go by its hitbox.
 */
export interface Shape extends Point {
  readonly width: number;
  readonly height: number;
  /** Degrees clockwise. */
  readonly angle: number;
  /** `circle`, `capsule`, `polygon`, `none`, or else a box. */
  readonly shape: unknown;
  /** A polygon's corners, clockwise, from the centre and before it is turned by `angle`. */
  readonly corners?: readonly Point[] | undefined;
}

/** An axis-aligned rectangle in the scene. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Returns a shape's axis-aligned bounding box. */
export function boxAround(shape: Shape): Box {
  const { x, y, width, height, angle } = hasOtherShape(shape) ? wholeShapeOf(shape) : shape;
  const [along, athwart] = [Math.abs(cos(angle)) / 2, Math.abs(sin(angle)) / 2];
  const [reachX, reachY] = [width * along + height * athwart, width * athwart + height * along];
  return { left: x - reachX, top: y - reachY, right: x + reachX, bottom: y + reachY };
}

/** Whether a shape is neither a box nor a circle, so that only the tests of hulls know it. */
export function needsHull({ shape }: Shape): boolean {
  return shape === 'polygon' || shape === 'capsule';
}

export function radiusOf({ width, height }: Shape): number {
  return Math.min(width, height) / 2;
}

/** How far a point lies outside a box, squared; 0 within it. */
function squaredGap(box: Shape, point: Point): number {
  const { angle } = box;
  const across = point.x - box.x;
  const down = point.y - box.y;
  const cosine = cos(angle);
  const sine = sin(angle);
  const gapX = Math.max(0, Math.abs(across * cosine + down * sine) - box.width / 2);
  const gapY = Math.max(0, Math.abs(down * cosine - across * sine) - box.height / 2);
  return gapX * gapX + gapY * gapY;
}

/** The separating axis test: whether the boxes are apart, or only touch, along one of the first box's axes. */
function isSeparatedAlong(first: Shape, second: Shape): boolean {
  const across = second.x - first.x;
  const down = second.y - first.y;
  const cosine = cos(first.angle);
  const sine = sin(first.angle);
  const along = Math.abs(cos(second.angle - first.angle));
  const athwart = Math.abs(sin(second.angle - first.angle));
  return (
    Math.abs(across * cosine + down * sine) * 2 >= first.width + second.width * along + second.height * athwart ||
    Math.abs(down * cosine - across * sine) * 2 >= first.height + second.width * athwart + second.height * along
  );
}

function boxesOverlap(first: Shape, second: Shape): boolean {
  if (first.angle !== 0 || second.angle !== 0)
    return !isSeparatedAlong(first, second) && !isSeparatedAlong(second, first);
  return (
    Math.abs(second.x - first.x) * 2 < first.width + second.width &&
    Math.abs(second.y - first.y) * 2 < first.height + second.height
  );
}

/**
 * Tests whether two shapes overlap. Shapes that only touch do not.
 * @example if (shapesOverlap(player, coin)) game.destroy(coin);
 */
export function shapesOverlap(first: Shape, second: Shape): boolean {
  if (hasOtherShape(first)) return hitboxOf(first).some((part) => shapesOverlap(part, second));
  if (hasOtherShape(second)) return hitboxOf(second).some((part) => shapesOverlap(first, part));
  const firstShape = first.shape;
  const secondShape = second.shape;
  if (firstShape === 'none' || secondShape === 'none') return false;
  const isGeneral =
    firstShape === 'polygon' || firstShape === 'capsule' || secondShape === 'polygon' || secondShape === 'capsule';
  if (isGeneral) return hullsOverlap(hullOf(first), hullOf(second));
  if (firstShape !== 'circle' && secondShape !== 'circle') return boxesOverlap(first, second);
  if (firstShape !== 'circle') return shapesOverlap(second, first);

  if (secondShape !== 'circle') return squaredGap(second, first) < radiusOf(first) * radiusOf(first);
  const across = second.x - first.x;
  const down = second.y - first.y;
  const reach = radiusOf(first) + radiusOf(second);
  return across * across + down * down < reach * reach;
}

/**
 * Tests whether a point is in a shape. The shape `none` counts as a box, so that a label can be clicked.
 * @example shapeContains(button, { x: 120, y: 80 });
 */
export function shapeContains(shape: Shape, point: Point): boolean {
  if (hasOtherShape(shape)) return outlinesOf(shape).some((part) => shapeContains(part, point));
  if (needsHull(shape)) return distanceToHull(hullOf(shape), point).distance <= 0;
  if (shape.shape !== 'circle') return squaredGap(shape, point) === 0;
  const across = point.x - shape.x;
  const down = point.y - shape.y;
  return across * across + down * down <= radiusOf(shape) * radiusOf(shape);
}

/** Like `hitboxOf`, but the shape `none` counts as a box, as it does for a click. */
export function outlinesOf(node: GameNode): Shape[] {
  return hasShape(node) ? hitboxOf(node) : [{ ...wholeShapeOf(node), shape: 'box' }];
}

/**
 * Copies a shape, optionally shifted. The copy does not follow a node. A concave hitbox becomes its convex hull: use
 * `hitboxOf` for its parts.
 */
export function shapeOf(given: Shape, across = 0, down = 0): Shape {
  const { x, y, width, height, angle, shape, corners } = hasOtherShape(given) ? wholeShapeOf(given) : given;
  const copy = { x: x + across, y: y + down, width, height, angle, shape };
  return corners ? { ...copy, corners } : copy;
}
