/** Makes a picture of a drawing by arithmetic alone, since no two browsers' canvases give the same pixels. */
import { cos, sin, type Point } from '../../../engine/index.ts';
import type { Mark } from '../../shapes/service.ts';
import { sizeOf, type Shape } from '../network/spec.ts';
import { inkOfColor, viewOf, type Picture } from './picture.ts';

export interface Stroke {
  readonly points: readonly Point[];
  readonly color?: string;
  readonly isFilled?: boolean;
}

/** Half a stroke's thickness, as a share of the picture's side. It ignores the pen, so that a small drawing looks like a large one. */
const PEN = 1 / 26;
const ARC_PIECES = 24;

export function strokeOfMark(mark: Mark): Stroke {
  const [color, isFilled] = [mark.color, mark.thickness === 0];
  if (mark.kind === 'line') return { points: mark.points, color };
  if (mark.kind === 'polygon') return { points: [...mark.points, ...mark.points.slice(0, 1)], color, isFilled };
  const { center, radius, start } = mark;
  const sweep = Math.max(-360, Math.min(360, mark.sweep));
  const points = Array.from({ length: ARC_PIECES + 1 }, (_, piece) => {
    const angle = start + (sweep * piece) / ARC_PIECES;
    return { x: center.x + radius * cos(angle), y: center.y + radius * sin(angle) };
  });
  return { points: isFilled ? [center, ...points, center] : points, color, isFilled };
}

/** A colour that is not written with # counts as white. */
function inksOf(color = '', channels: number): number[] {
  const digits = /^#([\da-f]{3,8})$/i.exec(color)?.[1] ?? 'fff';
  const level = (channel: number) =>
    parseInt(digits.length < 6 ? digits.charAt(channel).repeat(2) : digits.slice(2 * channel, 2 * channel + 2), 16) /
    255;
  return channels === 3 ? [0, 1, 2].map((channel) => inkOfColor(level(channel))) : [1];
}

function distanceToLine(x: number, y: number, from: Point, to: Point): number {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const along = Math.max(
    0,
    Math.min(1, ((x - from.x) * across + (y - from.y) * down) / (across * across + down * down || 1)),
  );
  const offX = x - from.x - along * across;
  const offY = y - from.y - along * down;
  return Math.sqrt(offX * offX + offY * offY);
}

function isInside(x: number, y: number, corners: readonly Point[]): boolean {
  return corners.reduce((inside, to, index) => {
    const from = corners.at(index - 1) ?? to;
    const crosses = from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
    return inside !== crosses;
  }, false);
}

function boundsOf(points: readonly Point[]) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points)
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  return { left, top, width: right - left, height: bottom - top };
}

export function pictureOfStrokes(strokes: readonly Stroke[], shape: Shape): Picture {
  const { width, height, channels } = shape;
  const values = new Float32Array(sizeOf(shape));
  const view = viewOf(boundsOf(strokes.flatMap(({ points }) => points)), shape);
  const reach = Math.min(width, height) * PEN + 0.5;

  function paint(near: readonly Point[], inks: readonly number[], cover: (x: number, y: number) => number): void {
    const box = boundsOf(near);
    for (let y = Math.max(0, Math.floor(box.top - reach)); y < Math.min(height, box.top + box.height + reach); y++) {
      for (let x = Math.max(0, Math.floor(box.left - reach)); x < Math.min(width, box.left + box.width + reach); x++) {
        const share = Math.min(1, cover(x + 0.5, y + 0.5));
        const at = (y * width + x) * channels;
        inks.forEach((ink, channel) => (values[at + channel] = Math.max(values[at + channel] ?? 0, share * ink)));
      }
    }
  }

  for (const { points: given, color, isFilled } of strokes) {
    const points = given.map(({ x, y }) => ({
      x: ((x - view.left) * width) / view.width,
      y: ((y - view.top) * height) / view.height,
    }));
    const inks = inksOf(color, channels);
    if (isFilled) paint(points, inks, (x, y) => Number(isInside(x, y, points)));
    points.forEach((to, index) => {
      const from = points[index - 1] ?? to;
      paint([from, to], inks, (x, y) => reach - distanceToLine(x, y, from, to));
    });
  }
  return { width, height, channels, values };
}
