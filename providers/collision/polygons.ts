/** Plain polygons, as lists of corners. With y pointing down, a positive area means clockwise. */
import type { Point } from '../../engine/index.ts';

export type Polygon = readonly Point[];

/** Turns smaller than this count as straight, which keeps slivers out of a polygon's parts. */
const STRAIGHT = 1e-12;

/** Positive if the way from `from` through `via` to `to` turns clockwise, and 0 if it is straight. */
function turnOf(from: Point, via: Point, to: Point): number {
  const turn = (via.x - from.x) * (to.y - via.y) - (via.y - from.y) * (to.x - via.x);
  return Math.abs(turn) < STRAIGHT ? 0 : turn;
}

/** A corner by its index, which wraps round at both ends. */
export function cornerAt(polygon: Polygon, index: number): Point {
  return polygon.at(index % polygon.length) ?? { x: 0, y: 0 };
}

function turnAt(polygon: Polygon, index: number): number {
  return turnOf(cornerAt(polygon, index - 1), cornerAt(polygon, index), cornerAt(polygon, index + 1));
}

export function areaOf(polygon: Polygon): number {
  let twice = 0;
  for (const [index, { x, y }] of polygon.entries()) {
    const next = cornerAt(polygon, index + 1);
    twice += x * next.y - next.x * y;
  }
  return twice / 2;
}

export function nearestOnSegment(from: Point, to: Point, { x, y }: Point): Point {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const along = ((x - from.x) * across + (y - from.y) * down) / (across * across + down * down || 1);
  const share = Math.max(0, Math.min(1, along));
  return { x: from.x + across * share, y: from.y + down * share };
}

/** Leaves out the corners that repeat another, or that lie on a straight side. */
function withoutStraightCorners(polygon: Polygon): Point[] {
  const kept = [...polygon];
  for (let index = 0, sinceRemoval = 0; kept.length > 2 && sinceRemoval < kept.length; index %= kept.length) {
    const isStraight = turnAt(kept, index) === 0;
    if (isStraight) kept.splice(index, 1);
    else index++;
    sinceRemoval = isStraight ? 0 : sinceRemoval + 1;
  }
  return kept;
}

function segmentsMeet(a: Point, b: Point, c: Point, d: Point): boolean {
  const spansMeet = (axis: 'x' | 'y'): boolean =>
    Math.max(a[axis], b[axis]) >= Math.min(c[axis], d[axis]) &&
    Math.max(c[axis], d[axis]) >= Math.min(a[axis], b[axis]);
  const straddles = turnOf(a, b, c) * turnOf(a, b, d) <= 0 && turnOf(c, d, a) * turnOf(c, d, b) <= 0;
  return straddles && spansMeet('x') && spansMeet('y');
}

/** Whether a polygon encloses something, and none of its sides cross or touch. */
export function isSimple(polygon: Polygon): boolean {
  const corners = withoutStraightCorners(polygon);
  const { length } = corners;
  for (const [index, from] of corners.entries()) {
    for (let other = index + 2; other < (index === 0 ? length - 1 : length); other++) {
      if (segmentsMeet(from, cornerAt(corners, index + 1), cornerAt(corners, other), cornerAt(corners, other + 1)))
        return false;
    }
  }
  return length > 2;
}

/** The convex hull, clockwise, by Andrew's monotone chain. */
export function convexHull(points: Polygon): Point[] {
  const sorted = points.toSorted((one, other) => one.x - other.x || one.y - other.y);
  return [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Point[] = [];
    for (const point of side) {
      while (chain.length > 1 && turnOf(cornerAt(chain, -2), cornerAt(chain, -1), point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}

/** Cuts a clockwise polygon into triangles by ear clipping. The shortest cut is made first, which avoids slivers. */
function triangulate(polygon: Polygon): Polygon[] {
  const triangles: Polygon[] = [];
  const rest = [...polygon];
  while (rest.length > 2) {
    let [ear, shortest] = [-1, Infinity];
    for (const [index, tip] of rest.entries()) {
      const [from, to] = [cornerAt(rest, index - 1), cornerAt(rest, index + 1)];
      const length = (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y);
      if (length >= shortest || turnOf(from, tip, to) <= 0) continue;
      const isWithin = (point: Point): boolean =>
        turnOf(from, tip, point) >= 0 && turnOf(tip, to, point) >= 0 && turnOf(to, from, point) >= 0;
      if (!rest.some((point) => point !== from && point !== tip && point !== to && isWithin(point)))
        [ear, shortest] = [index, length];
    }
    // What is left lies on one line.
    if (ear < 0) break;
    triangles.push([cornerAt(rest, ear - 1), cornerAt(rest, ear), cornerAt(rest, ear + 1)]);
    rest.splice(ear, 1);
  }
  return triangles;
}

/** Joins two convex polygons along a side that they share, if the result is convex too. */
function joined(first: Polygon, second: Polygon): Polygon | undefined {
  for (const [index, corner] of first.entries()) {
    const shared = second.indexOf(corner);
    if (shared < 0 || cornerAt(second, shared - 1) !== cornerAt(first, index + 1)) continue;
    const whole = [
      ...first.map((_, step) => cornerAt(first, index + 1 + step)),
      ...second.slice(2).map((_, step) => cornerAt(second, shared + 1 + step)),
    ];
    return whole.every((_, at) => turnAt(whole, at) >= 0) ? whole : undefined;
  }
  return undefined;
}

/** Splits a simple polygon into a few convex, clockwise ones, by Hertel and Mehlhorn's method. */
export function convexParts(polygon: Polygon): Polygon[] {
  const corners = withoutStraightCorners(areaOf(polygon) < 0 ? polygon.toReversed() : polygon);
  if (corners.every((_, index) => turnAt(corners, index) > 0)) return [corners];
  let parts: Polygon[] = [];
  for (const triangle of triangulate(corners)) {
    let grown = triangle;
    parts = parts.filter((part) => {
      const whole = joined(grown, part);
      grown = whole ?? grown;
      return !whole;
    });
    parts.push(grown);
  }
  return parts.map(withoutStraightCorners);
}
