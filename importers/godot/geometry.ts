import type { Point } from './tree-node.ts';

export interface Size {
  width: number;
  height: number;
}

/** A rectangle whose x and y are its top left corner. */
export interface Rect extends Point, Size {}

/** Godot's transform, without skew. */
export interface Transform extends Point {
  radians: number;
  scale: Point;
}

export const IDENTITY: Transform = { x: 0, y: 0, radians: 0, scale: { x: 1, y: 1 } };

const LARGEST = 1e9;

/** Rounds away the noise of Godot's single precision, and makes the number finite. */
export function tidy(value: number): number {
  return Math.round(Math.max(-LARGEST, Math.min(value || 0, LARGEST)) * 1000) / 1000 + 0;
}

export function turned({ x, y }: Point, radians: number): Point {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function transformed({ x, y, radians, scale }: Transform, point: Point): Point {
  const offset = turned({ x: point.x * scale.x, y: point.y * scale.y }, radians);
  return { x: x + offset.x, y: y + offset.y };
}

export function composed(outer: Transform, inner: Transform): Transform {
  const isMirrored = outer.scale.x < 0 !== outer.scale.y < 0;
  return {
    ...transformed(outer, inner),
    radians: outer.radians + (isMirrored ? -inner.radians : inner.radians),
    scale: { x: outer.scale.x * inner.scale.x, y: outer.scale.y * inner.scale.y },
  };
}

export function centered({ width, height }: Size): Rect {
  return { x: -width / 2, y: -height / 2, width, height };
}

export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [x, x + width].flatMap((across) => [y, y + height].map((down) => ({ x: across, y: down })));
}

export { boundsOf } from '../outlines.ts';

export function centerOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
