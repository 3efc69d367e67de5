import { hypot, type Point } from '../../../engine/index.ts';

/** A straight piece of a path. */
export interface Leg extends Point {
  /** The leg's direction, as a unit vector. */
  readonly directionX: number;
  readonly directionY: number;
  /** How far along the path it starts. */
  readonly start: number;
  readonly length: number;
}

/** A line through one or more points. It never changes, so any number of agents can share it. */
export class Path {
  readonly points: readonly Point[];
  readonly isClosed: boolean;
  readonly length: number;
  readonly end: Point;
  private readonly legs: Leg[] = [];
  private readonly noLeg: Leg;

  constructor(points: readonly Point[], { closed = false } = {}) {
    const [first] = points;
    if (!first) throw new RangeError('A path needs at least one point.');
    this.points = (closed ? [...points, first] : points).map(({ x, y }) => ({ x, y }));
    let from: Point = { x: first.x, y: first.y };
    let start = 0;
    this.noLeg = { ...from, directionX: 0, directionY: 0, start, length: 0 };
    for (const to of this.points) {
      const length = hypot(to.x - from.x, to.y - from.y);
      if (!Number.isFinite(length)) throw new RangeError('The points of a path must be finite.');
      if (length === 0) continue;
      this.legs.push({
        ...from,
        directionX: (to.x - from.x) / length,
        directionY: (to.y - from.y) / length,
        start,
        length,
      });
      start += length;
      from = to;
    }
    this.end = from;
    this.length = start;
    this.isClosed = closed && start > 0;
  }

  /** The leg on which the place so far along the path lies. */
  legAt(progress: number): Leg {
    return this.legs[this.countStartedBy(progress) - 1] ?? this.noLeg;
  }

  legAfter(leg: Leg): Leg | undefined {
    return this.legs[this.countStartedBy(leg.start)] ?? (this.isClosed ? this.legs[0] : undefined);
  }

  /** Wraps a distance along a closed path into the first lap, or clamps it to the ends of an open path. */
  within(progress: number): number {
    if (!this.isClosed) return Math.max(0, Math.min(progress, this.length));
    const rest = progress % this.length;
    return rest < 0 ? rest + this.length : rest;
  }

  pointAt(progress: number): Point {
    if (progress >= this.length) return this.end;
    const { x, y, directionX, directionY, start } = this.legAt(progress);
    return { x: x + directionX * (progress - start), y: y + directionY * (progress - start) };
  }

  /** How far along the path its nearest place to a point is. */
  progressNear(point: Point): number {
    let [best, least] = [0, Infinity];
    for (const { x, y, directionX, directionY, start, length } of this.legs) {
      const along = Math.max(0, Math.min(length, (point.x - x) * directionX + (point.y - y) * directionY));
      const distance = hypot(x + directionX * along - point.x, y + directionY * along - point.y);
      if (distance < least) [best, least] = [start + along, distance];
    }
    return best;
  }

  private countStartedBy(progress: number): number {
    let low = 0;
    let high = this.legs.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.legs[middle]?.start ?? 0) <= progress) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
