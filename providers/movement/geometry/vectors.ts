import { cos, hypot, sin, type Point } from '../../../engine/index.ts';

export const ZERO: Point = { x: 0, y: 0 };

export function dot(first: Point, second: Point): number {
  return first.x * second.x + first.y * second.y;
}

export function scaled({ x, y }: Point, factor: number): Point {
  return { x: x * factor, y: y * factor };
}

/** Returns `point + step * times`. */
export function plus(point: Point, step: Point, times = 1): Point {
  return { x: point.x + step.x * times, y: point.y + step.y * times };
}

export function between(from: Point, to: Point): Point {
  return plus(to, from, -1);
}

export function lengthOf({ x, y }: Point): number {
  return hypot(x, y);
}

export function turned(point: Point, angle: number): Point {
  if (angle === 0) return point;
  const [cosine, sine] = [cos(angle), sin(angle)];
  return { x: point.x * cosine - point.y * sine, y: point.x * sine + point.y * cosine };
}

/** What is left of a motion after it meets a surface: its part along it, and `bounce` times the rest, reversed. */
export function deflected(motion: Point, normal: Point, bounce = 0): Point {
  return plus(motion, normal, -Math.min(0, dot(motion, normal)) * (1 + bounce));
}

/** Goes at most `step` toward a goal. */
export function approached(from: Point, goal: Point, step: number): Point {
  const way = between(from, goal);
  const distance = lengthOf(way);
  return distance <= step ? goal : plus(from, scaled(way, 1 / distance), step);
}
