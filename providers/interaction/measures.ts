import { atan2, cos, hypot, modulo, sin, TICKS_PER_SECOND } from '../../engine/index.ts';
import type { GameContext, GameNode, Point } from '../../engine/index.ts';
import {
  boxAround,
  distanceToHull,
  hasOtherShape,
  hitboxOf,
  hullOf,
  isOrIsWithin,
  needsHull,
  outlinesOf,
  radiusOf,
  shapesOverlap,
  solidsIn,
  type Shape,
} from '../collision/service.ts';

/** Tests whether so many ticks last so many seconds, allowing for rounding in a time such as 0.1 s. */
export function hasLasted(ticks: number, seconds: number): boolean {
  return ticks >= seconds * TICKS_PER_SECOND - 1e-6;
}

export function distanceBetween(from: Point, to: Point): number {
  return hypot(to.x - from.x, to.y - from.y);
}

/** Returns the direction from one point to another, in degrees from 0 up to 360. */
export function headingBetween(from: Point, to: Point): number {
  return modulo(atan2(to.y - from.y, to.x - from.x), 360);
}

export function nearestPointOf(shape: Shape, point: Point): Point {
  if (hasOtherShape(shape)) {
    const nearests = outlinesOf(shape).map((part) => nearestPointOf(part, point));
    return nearests.reduce((best, each) => (distanceBetween(each, point) < distanceBetween(best, point) ? each : best));
  }
  if (needsHull(shape)) {
    const { distance, normal } = distanceToHull(hullOf(shape), point);
    const gap = Math.max(0, distance);
    return { x: point.x - normal.x * gap, y: point.y - normal.y * gap };
  }
  const { x, y, width, height, angle } = shape;
  const [across, down] = [point.x - x, point.y - y];
  if (shape.shape === 'circle') {
    const share = Math.min(1, radiusOf(shape) / (hypot(across, down) || 1));
    return { x: x + across * share, y: y + down * share };
  }
  const [cosine, sine] = [cos(angle), sin(angle)];
  const along = Math.max(-width / 2, Math.min(width / 2, across * cosine + down * sine));
  const athwart = Math.max(-height / 2, Math.min(height / 2, down * cosine - across * sine));
  return { x: x + along * cosine - athwart * sine, y: y + along * sine + athwart * cosine };
}

/** Lists the solids that a shape overlaps, except one-way platforms and those that belong to the given nodes. */
function obstaclesTo(game: GameContext, shape: Shape, ...spared: GameNode[]): Shape[] {
  return solidsIn(game, boxAround(shape)).filter(
    (collider) =>
      !collider.oneWay && !spared.some((node) => isOrIsWithin(collider.owner, node)) && shapesOverlap(collider, shape),
  );
}

/** Lists the solids that a node would overlap if it stood at a place. */
export function obstaclesAt(game: GameContext, node: GameNode, { x, y }: Point, ...spared: GameNode[]): Shape[] {
  return hitboxOf(node).flatMap((part) =>
    obstaclesTo(game, { ...part, x: x + (part.x - node.x), y: y + (part.y - node.y) }, node, ...spared),
  );
}

/** The solids on the straight way from a node to a point, but for its own and the other node's. */
export function wallsBetween(game: GameContext, node: GameNode, other: GameNode, end: Point): Shape[] {
  const line = {
    x: (node.x + end.x) / 2,
    y: (node.y + end.y) / 2,
    width: distanceBetween(node, end),
    height: 0,
    angle: headingBetween(node, end),
    shape: 'box',
  };
  return obstaclesTo(game, line, node, other);
}

/** Measures reach from edge to edge. Walls block it, except one that the thing is set into, as a lever may be. */
export function isWithinReach(game: GameContext, node: GameNode, thing: GameNode, reach: number): boolean {
  const nearest = nearestPointOf(thing, node);
  if (distanceBetween(nearest, nearestPointOf(node, nearest)) > reach) return false;
  // A thing of shape `none` counts as its box, as it does for a click.
  const outlines = outlinesOf(thing);
  return wallsBetween(game, node, thing, nearest).every((wall) =>
    outlines.some((outline) => shapesOverlap(wall, outline)),
  );
}
