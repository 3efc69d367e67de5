/** Images as plain pixels. A bitmap is never changed once it has been handed on. */
import type { Point } from '../../../../engine/index.ts';
import type { Size } from '../../../../engine/internal.ts';

/** Red, green, blue and alpha, from the lowest byte up, as a canvas holds them. */
export type Color = number;
export const CLEAR: Color = 0;

export interface Bitmap extends Size {
  /** Row by row. */
  readonly pixels: Uint32Array<ArrayBuffer>;
}

export type Rect = Point & Size;

/** Takes `#rrggbb`, and an opacity from 0 to 1. */
export function colorOf(hex: string, opacity = 1): Color {
  const byte = (at: number) => Number.parseInt(hex.slice(at, at + 2), 16);
  const alpha = Math.round(opacity * 255);
  return alpha === 0 ? CLEAR : (byte(1) | (byte(3) << 8) | (byte(5) << 16) | (alpha << 24)) >>> 0;
}

export const opacityOf = (color: Color): number => (color >>> 24) / 255;

/** As `#rrggbb`, without its opacity. */
export function hexOf(color: Color): string {
  return `#${[0, 8, 16].map((shift) => ((color >>> shift) & 255).toString(16).padStart(2, '0')).join('')}`;
}

export function blank({ width, height }: Size): Bitmap {
  return { width, height, pixels: new Uint32Array(width * height) };
}

export function generated(size: Size, color: (x: number, y: number) => Color): Bitmap {
  const bitmap = blank(size);
  for (let y = 0, at = 0; y < size.height; y++) for (let x = 0; x < size.width; x++) bitmap.pixels[at++] = color(x, y);
  return bitmap;
}

export const copyOf = (bitmap: Bitmap): Bitmap => ({ ...bitmap, pixels: bitmap.pixels.slice() });
export const boundsOf = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });

export function contains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
}

/** All round a bitmap is clear. */
export function colorAt({ width, height, pixels }: Bitmap, x: number, y: number): Color {
  return x < 0 || y < 0 || x >= width || y >= height ? CLEAR : (pixels[y * width + x] ?? CLEAR);
}

export function isSameBitmap(one: Bitmap, other: Bitmap): boolean {
  if (one.width !== other.width || one.height !== other.height) return false;
  for (let at = 0; at < one.pixels.length; at++) if (one.pixels[at] !== other.pixels[at]) return false;
  return true;
}

export function cropped(bitmap: Bitmap, rect: Rect): Bitmap {
  return blit(blank(rect), bitmap, { x: -rect.x, y: -rect.y }, 'replace');
}

function over(top: Color, bottom: Color): Color {
  const alpha = opacityOf(top);
  if (alpha === 1 || alpha === 0) return alpha === 1 ? top : bottom;
  const through = opacityOf(bottom) * (1 - alpha);
  const mix = (shift: number) =>
    Math.round((((top >>> shift) & 255) * alpha + ((bottom >>> shift) & 255) * through) / (alpha + through)) << shift;
  return (mix(0) | mix(8) | mix(16) | (Math.round((alpha + through) * 255) << 24)) >>> 0;
}

/** Changes `target`. With `over`, what is there shows through the piece's clear parts. */
export function blit(target: Bitmap, piece: Bitmap, at: Point, mode: 'over' | 'replace'): Bitmap {
  const right = Math.min(piece.width, target.width - at.x);
  const bottom = Math.min(piece.height, target.height - at.y);
  const left = Math.max(0, -at.x);
  for (let y = Math.max(0, -at.y); y < bottom && left < right; y++) {
    const row = piece.pixels.subarray(y * piece.width + left, y * piece.width + right);
    const start = (at.y + y) * target.width + at.x + left;
    target.pixels.set(
      mode === 'over' ? row.map((color, x) => over(color, target.pixels[start + x] ?? CLEAR)) : row,
      start,
    );
  }
  return target;
}

export const cleared = (bitmap: Bitmap, rect: Rect): Bitmap => blit(copyOf(bitmap), blank(rect), rect, 'replace');

export const flippedX = (bitmap: Bitmap): Bitmap =>
  generated(bitmap, (x, y) => colorAt(bitmap, bitmap.width - 1 - x, y));

export const flippedY = (bitmap: Bitmap): Bitmap =>
  generated(bitmap, (x, y) => colorAt(bitmap, x, bitmap.height - 1 - y));

/** A quarter turn clockwise. */
export const turned = (bitmap: Bitmap): Bitmap =>
  generated({ width: bitmap.height, height: bitmap.width }, (x, y) => colorAt(bitmap, y, bitmap.height - 1 - x));

/** Without smoothing, so that no new colours arise. */
export function scaled(bitmap: Bitmap, size: Size): Bitmap {
  const from = (at: number, side: keyof Size) => Math.floor(((at + 0.5) * bitmap[side]) / size[side]);
  return generated(size, (x, y) => colorAt(bitmap, from(x, 'width'), from(y, 'height')));
}

/** Gives each clear pixel that has a painted one at a side this colour. */
export function outlined(bitmap: Bitmap, color: Color): Bitmap {
  const isPainted = (x: number, y: number) => opacityOf(colorAt(bitmap, x, y)) > 0;
  return generated(bitmap, (x, y) =>
    !isPainted(x, y) && (isPainted(x - 1, y) || isPainted(x + 1, y) || isPainted(x, y - 1) || isPainted(x, y + 1))
      ? color
      : colorAt(bitmap, x, y),
  );
}

/** Frames of one size in one image, row by row. */
export function sheetOf(frames: readonly Bitmap[], columns = frames.length): Bitmap {
  const { width = 1, height = 1 } = frames[0] ?? {};
  const sheet = blank({ width: columns * width, height: Math.ceil(frames.length / columns) * height });
  for (const [place, frame] of frames.entries())
    blit(sheet, frame, { x: (place % columns) * width, y: Math.floor(place / columns) * height }, 'replace');
  return sheet;
}

/** The first so many of its colours, in the order in which they appear. */
export function colorsIn({ pixels }: Bitmap, most: number): Color[] {
  const found = new Set<Color>();
  for (let at = 0; at < pixels.length && found.size < most; at++) {
    const color = pixels[at] ?? CLEAR;
    if (color !== pixels[at - 1] && opacityOf(color) > 0) found.add(color);
  }
  return [...found];
}
