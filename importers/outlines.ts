/** Other tools' shapes as the polygons that hitboxes take. */
import type { Point } from '../engine/index.ts';
import { areaOf, convexHull, cornerAt, isSimple, MOST_CORNERS } from '../providers/collision/service.ts';

export interface Bounds extends Point {
  width: number;
  height: number;
}

const ROUND_CORNERS = 24;
/** A polygon with more corners is thinned out evenly first, since choosing among them takes long. */
const MOST_WEIGHED = 1000;

/** Rounds away the noise of arithmetic, so that files stay readable. */
export function rounded(value: number, digits = 3): number {
  return Math.round(value * 10 ** digits) / 10 ** digits + 0;
}

export const roundedPoint = ({ x, y }: Point, digits = 3): Point => ({ x: rounded(x, digits), y: rounded(y, digits) });

/** The box round some points, whose x and y are its top left corner. */
export function boundsOf(points: readonly Point[]): Bounds | undefined {
  const [first] = points;
  if (!first) return undefined;
  let [left, right, top, bottom] = [first.x, first.x, first.y, first.y];
  for (const { x, y } of points) {
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Points as shares of a box, from 0, 0 at its top left to 1, 1. */
export function sharesOf(points: readonly Point[], box: Bounds): Point[] {
  return points.map(({ x, y }) => ({ x: (x - box.x) / (box.width || 1), y: (y - box.y) / (box.height || 1) }));
}

export function rectangleOutline(width: number, height: number): Point[] {
  return [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
}

/** A box from the origin whose corners are rounded by these radii. With half its sides, that is an ellipse. */
export function roundOutline(width: number, height: number, across = width / 2, down = height / 2): Point[] {
  const perQuarter = ROUND_CORNERS / 4;
  return [0, 1, 2, 3].flatMap((quarter) => {
    const center = { x: quarter % 3 === 0 ? width - across : across, y: quarter < 2 ? height - down : down };
    return Array.from({ length: perQuarter + 1 }, (_, step) => {
      const radians = ((quarter + step / perQuarter) * Math.PI) / 2;
      return { x: center.x + across * Math.cos(radians), y: center.y + down * Math.sin(radians) };
    });
  });
}

/** Drops the corners that matter least until few enough are left, by Visvalingam's method. */
function thinned(polygon: readonly Point[]): Point[] {
  const stride = Math.ceil(polygon.length / MOST_WEIGHED);
  const kept = polygon.filter((_, at) => at % stride === 0);
  while (kept.length > MOST_CORNERS) {
    const areas = kept.map((corner, at) => Math.abs(areaOf([cornerAt(kept, at - 1), corner, cornerAt(kept, at + 1)])));
    kept.splice(areas.indexOf(Math.min(...areas)), 1);
  }
  return kept;
}

/**
 * A polygon in shares of something, as a hitbox can have it: with few corners, and sides that do not cross. Undefined
 * if it encloses nothing.
 */
export function asHitbox(shares: readonly Point[]): { corners: Point[]; isExact: boolean } | undefined {
  const all = shares.map((corner) => roundedPoint(corner, 5));
  const distinct = all.filter(({ x, y }, at) => x !== cornerAt(all, at + 1).x || y !== cornerAt(all, at + 1).y);
  if (distinct.length < 3) return undefined;
  const corners = thinned(distinct);
  if (isSimple(corners)) return { corners, isExact: corners.length === distinct.length };
  const hull = convexHull(corners);
  return isSimple(hull) ? { corners: hull, isExact: false } : undefined;
}

/** A thin box round each stretch of a line. */
export function outlinesAlong(line: readonly Point[], thickness: number): Point[][] {
  return line.slice(1).flatMap((to, at) => {
    const from = cornerAt(line, at);
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length === 0) return [];
    const [across, down] = [((from.y - to.y) * thickness) / length / 2, ((to.x - from.x) * thickness) / length / 2];
    const beside = ({ x, y }: Point, side: number) => ({ x: x + across * side, y: y + down * side });
    return [[beside(from, -1), beside(to, -1), beside(to, 1), beside(from, 1)]];
  });
}
