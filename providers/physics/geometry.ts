import { cos, sin, type Point } from '../../engine/index.ts';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** A place, and an angle in degrees clockwise. Every node is one. */
export interface Pose extends Point {
  readonly angle: number;
}

export const ORIGIN: Pose = { x: 0, y: 0, angle: 0 };

/** Where a point that is given from a pose lies in the scene. */
export function toScene(pose: Pose, { x, y }: Point): Point {
  const [cosine, sine] = [cos(pose.angle), sin(pose.angle)];
  return { x: pose.x + x * cosine - y * sine, y: pose.y + x * sine + y * cosine };
}

/** The reverse of `toScene`. */
export function toLocal(pose: Pose, point: Point): Point {
  const [across, down, cosine, sine] = [point.x - pose.x, point.y - pose.y, cos(pose.angle), sin(pose.angle)];
  return { x: across * cosine + down * sine, y: down * cosine - across * sine };
}

/** The turning effect, clockwise, of a push at the end of an arm. */
export function cross(arm: Point, push: Point): number {
  return arm.x * push.y - arm.y * push.x;
}

export function between(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/** Keeps a number within `most` of 0. It also turns -0 into 0, which snapshots do and Rapier would tell apart. */
export function limited(value: number, most: number): number {
  return Math.max(-most, Math.min(most, value)) + 0;
}
