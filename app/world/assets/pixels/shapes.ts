/** Which pixels the drawing tools touch. */
import type { Point } from '../../../../engine/index.ts';
import { boundsOf, colorAt, contains, opacityOf, type Bitmap, type Color, type Rect } from './bitmap.ts';

export type Plot = (x: number, y: number) => void;

/** Both corners are included. */
export function rectBetween(one: Point, other: Point): Rect {
  const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
  return { x, y, width: Math.max(one.x, other.x) - x + 1, height: Math.max(one.y, other.y) - y + 1 };
}

export function line(from: Point, to: Point, plot: Plot): void {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(Math.abs(across), Math.abs(down));
  // Spreading the pixels over the whole box makes every run of a slope the same length, the first and the last too.
  const along = (length: number, step: number) =>
    Math.sign(length) * Math.floor(((step + 0.5) * (Math.abs(length) + 1)) / (steps + 1));
  for (let step = 0; step <= steps; step++) plot(from.x + along(across, step), from.y + along(down, step));
}

/** A box or an ellipse within a rectangle. Its border is `thickness` wide, and with `Infinity` it is filled. */
export function figure(kind: 'box' | 'ellipse', rect: Rect, thickness: number, within: Rect, plot: Plot): void {
  const [middleX, middleY] = [rect.x + (rect.width - 1) / 2, rect.y + (rect.height - 1) / 2];
  // Radii a little short of the edge keep a circle three pixels wide from being a square.
  const [radiusX, radiusY] = [rect.width / 2 - 0.1, rect.height / 2 - 0.1];
  // The middle rows and columns count as the axes, so that even a thin ellipse reaches all four sides.
  const offAxis = (distance: number, radius: number) => (Math.abs(distance) < 1 ? 0 : distance / radius);
  const isIn = (x: number, y: number) =>
    contains(rect, { x, y }) &&
    (kind === 'box' || offAxis(x - middleX, radiusX) ** 2 + offAxis(y - middleY, radiusY) ** 2 <= 1);
  const slant = Math.floor(thickness * Math.SQRT1_2);
  const isDeep = (x: number, y: number) =>
    [-1, 1].every(
      (sign) =>
        isIn(x + sign * thickness, y) &&
        isIn(x, y + sign * thickness) &&
        isIn(x + sign * slant, y + slant) &&
        isIn(x + sign * slant, y - slant),
    );
  const right = Math.min(rect.x + rect.width, within.x + within.width);
  const bottom = Math.min(rect.y + rect.height, within.y + within.height);
  for (let y = Math.max(rect.y, within.y); y < bottom; y++)
    for (let x = Math.max(rect.x, within.x); x < right; x++)
      if (isIn(x, y) && (thickness === Infinity || !isDeep(x, y))) plot(x, y);
}

/** The patch of one colour round a pixel, which spreads by sides; or with `everywhere`, all of that colour. */
export function patch(bitmap: Bitmap, start: Point, everywhere: boolean, plot: Plot): void {
  if (!contains(boundsOf(bitmap), start)) return;
  const { width, height, pixels } = bitmap;
  const wanted = colorAt(bitmap, start.x, start.y);
  // Clear pixels of other programs may hide any colour.
  const isAlike = (color: Color) => color === wanted || opacityOf(color) + opacityOf(wanted) === 0;
  const seen = new Uint8Array(pixels.length);
  const waiting = everywhere ? Array.from(pixels.keys()) : [start.y * width + start.x];
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    if (seen[at] === 1 || !isAlike(pixels[at] ?? 0)) continue;
    seen[at] = 1;
    const [x, y] = [at % width, Math.floor(at / width)];
    plot(x, y);
    if (x > 0) waiting.push(at - 1);
    if (x < width - 1) waiting.push(at + 1);
    if (y > 0) waiting.push(at - width);
    if (y < height - 1) waiting.push(at + width);
  }
}

/** The square that a brush covers. */
export function brushAt({ x, y }: Point, size: number): Rect {
  const reach = Math.floor((size - 1) / 2);
  return { x: x - reach, y: y - reach, width: size, height: size };
}

/** Moves the end so that a figure is as wide as high, or a line level, upright or diagonal. */
export function constrained(from: Point, to: Point, isLine: boolean): Point {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (isLine && across > 2 * down) return { x: to.x, y: from.y };
  if (isLine && down > 2 * across) return { x: from.x, y: to.y };
  const side = Math.max(across, down);
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}
