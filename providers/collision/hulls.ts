/** Tests that work for any convex shape. Boxes and circles have quicker ones in `shapes.ts`. */
import { cos, hypot, sin, type Point } from '../../engine/index.ts';
import { cornerAt, nearestOnSegment } from './polygons.ts';
import type { Shape } from './shapes.ts';

/** Any convex shape, as all that lies within `radius` of a polygon. A circle has one corner, and a capsule two. */
export interface Hull {
  /** In the scene, clockwise. */
  readonly corners: readonly Point[];
  readonly radius: number;
}

function ownCornersOf({ shape, width, height, corners }: Shape, radius: number): readonly Point[] {
  if (shape === 'polygon' && corners) return corners;
  if (shape === 'circle') return [{ x: 0, y: 0 }];
  const [x, y] = [width / 2 - radius, height / 2 - radius];
  // prettier-ignore
  return shape === 'capsule' ? [{ x: -x, y: -y }, { x, y }] : [{ x: -x, y: -y }, { x, y: -y }, { x, y }, { x: -x, y }];
}

/** Takes one convex shape, such as a collider or a part of `hitboxOf`, and not a node. */
export function hullOf(shape: Shape): Hull {
  const radius = shape.shape === 'circle' || shape.shape === 'capsule' ? Math.min(shape.width, shape.height) / 2 : 0;
  const [cosine, sine] = [cos(shape.angle), sin(shape.angle)];
  const corners = ownCornersOf(shape, radius).map(({ x, y }) => ({
    x: shape.x + x * cosine - y * sine,
    y: shape.y + x * sine + y * cosine,
  }));
  return { corners, radius };
}

/** Whether two hulls are apart, or only touch, along a direction of any length. */
function areApartAlong(across: number, down: number, first: Hull, second: Hull): boolean {
  if (across === 0 && down === 0) return false;
  let [low, high, otherLow, otherHigh] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of first.corners) {
    low = Math.min(low, x * across + y * down);
    high = Math.max(high, x * across + y * down);
  }
  for (const { x, y } of second.corners) {
    otherLow = Math.min(otherLow, x * across + y * down);
    otherHigh = Math.max(otherHigh, x * across + y * down);
  }
  return Math.max(otherLow - high, low - otherHigh) >= (first.radius + second.radius) * hypot(across, down);
}

/** The separating axis test. Round shapes can also be apart along the line between two corners. */
export function hullsOverlap(first: Hull, second: Hull): boolean {
  const areApart = (across: number, down: number): boolean => areApartAlong(across, down, first, second);
  const hasSeparatingSide = ({ corners }: Hull): boolean =>
    corners.some(({ x, y }, index) => areApart(cornerAt(corners, index + 1).y - y, x - cornerAt(corners, index + 1).x));
  if (areApart(1, 0) || areApart(0, 1) || hasSeparatingSide(first) || hasSeparatingSide(second)) return false;
  if (first.radius + second.radius === 0) return true;
  return !first.corners.some((one) => second.corners.some((other) => areApart(other.x - one.x, other.y - one.y)));
}

/** How far a point lies outside a hull, negative within it, and the direction out of the hull there. */
export function distanceToHull({ corners, radius }: Hull, point: Point): { distance: number; normal: Point } {
  let [least, normal, isInside] = [Infinity, { x: 1, y: 0 }, corners.length > 2];
  for (const [index, from] of corners.entries()) {
    const to = cornerAt(corners, index + 1);
    const side = { x: to.y - from.y, y: from.x - to.x };
    isInside &&= (point.x - from.x) * side.x + (point.y - from.y) * side.y <= 0 && (side.x !== 0 || side.y !== 0);
    const nearest = nearestOnSegment(from, to, point);
    const way = { x: point.x - nearest.x, y: point.y - nearest.y };
    const distance = hypot(way.x, way.y);
    if (distance < least) [least, normal] = [distance, distance > 0 ? way : side];
  }
  const length = hypot(normal.x, normal.y) * (isInside && least > 0 ? -1 : 1);
  return {
    distance: (isInside ? -least : least) - radius,
    normal: length === 0 ? { x: 1, y: 0 } : { x: normal.x / length, y: normal.y / length },
  };
}

/** The corners of a closed line that follows a hull's edge, for drawing. */
export function outlineOfHull({ corners, radius }: Hull): Point[] {
  if (radius === 0) return [...corners];
  return Array.from({ length: 48 }, (_, step) => {
    const [across, down] = [cos((step + 0.5) * 7.5), sin((step + 0.5) * 7.5)];
    const { x, y } = corners.reduce((far, each) =>
      (each.x - far.x) * across + (each.y - far.y) * down > 0 ? each : far,
    );
    return { x: x + across * radius, y: y + down * radius };
  });
}
