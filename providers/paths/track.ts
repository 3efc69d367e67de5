import { atan2, hypot, type Point } from '../../engine/index.ts';

/** A smooth path is cut into this many straight pieces between two of its points. */
const PIECES = 16;

/** A point of a Catmull-Rom spline, on its way from `from` to `to`. */
function between(before: Point, from: Point, to: Point, after: Point, share: number): Point {
  const span = hypot(to.x - from.x, to.y - from.y);
  // Each tangent is scaled to this span, so that a short span beside a long one makes no loop.
  const weightBeside = (end: Point, other: Point): number =>
    span / (span + hypot(other.x - end.x, other.y - end.y) || 1);
  const [leaving, arriving, rest] = [weightBeside(from, before), weightBeside(to, after), 1 - share];
  const along = (axis: 'x' | 'y'): number =>
    from[axis] +
    (to[axis] - from[axis]) * share * share * (3 - 2 * share) +
    share * rest * (rest * (to[axis] - before[axis]) * leaving - share * (after[axis] - from[axis]) * arriving);
  return { x: along('x'), y: along('y') };
}

function curveThrough(points: readonly Point[], isClosed: boolean): Point[] {
  return points.flatMap((from, index) => {
    const at = (step: number): Point | undefined =>
      isClosed ? points.at((index + step) % points.length) : points[index + step];
    const to = at(1);
    if (!to) return [from];
    return Array.from({ length: PIECES }, (_, piece) => between(at(-1) ?? from, from, to, at(2) ?? to, piece / PIECES));
  });
}

/** A path as straight pieces, measured so that a place on it can be found by distance. */
export class Track {
  /** A closed track ends with its first point again. */
  readonly points: readonly Point[];
  readonly length: number;
  private readonly distances: number[] = [];

  constructor(given: readonly Point[], isClosed: boolean, isSmooth: boolean) {
    const line = isSmooth && given.length > 2 ? curveThrough(given, isClosed) : given;
    const whole = isClosed ? [...line, ...line.slice(0, 1)] : line;
    this.points = whole.filter(({ x, y }, index) => x !== whole[index - 1]?.x || y !== whole[index - 1]?.y);
    let length = 0;
    for (const [index, { x, y }] of this.points.entries()) {
      const last = this.points[index - 1] ?? { x, y };
      this.distances.push((length += hypot(x - last.x, y - last.y)));
    }
    this.length = length;
  }

  /** The place at a distance from the start, and the direction there in degrees. It stops at both ends. */
  at(distance: number): Point & { angle: number } {
    const { points, distances } = this;
    let [low, high] = [0, points.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((distances[middle] ?? 0) <= distance) low = middle;
      else high = middle;
    }
    const from = points[low] ?? { x: 0, y: 0 };
    const to = points[high] ?? from;
    const [start = 0, end = 0] = [distances[low], distances[high]];
    const share = end > start ? Math.max(0, Math.min(1, (distance - start) / (end - start))) : 0;
    const [across, down] = [to.x - from.x, to.y - from.y];
    return { x: from.x + across * share, y: from.y + down * share, angle: atan2(down, across) };
  }
}
