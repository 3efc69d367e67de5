/** Pixels, read from PNG files and written to them without a browser, which the command line lacks. */
import { decode, encode, type DecodedPng } from 'fast-png';
import { ASSET_LIMITS } from '../sheets/limits.ts';
import { dataUrlOf, mediaOf } from './media.ts';

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha for each pixel, row by row. */
  readonly data: Uint8Array;
}

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const INTERLACING_AT = 28;

export function blankBitmap(width: number, height: number): Bitmap {
  return { width, height, data: new Uint8Array(width * height * 4) };
}

function bitmapOfPng({ width, height, data, depth, channels, palette, transparency }: DecodedPng): Bitmap {
  const bitmap = blankBitmap(width, height);
  const highest = 2 ** depth - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  function sampleAt(pixel: number, channel: number): number {
    if (depth >= 8) return data[pixel * channels + channel] ?? 0;
    const bit = (pixel % width) * depth;
    return ((data[Math.floor(pixel / width) * rowBytes + (bit >> 3)] ?? 0) >> (8 - depth - (bit & 7))) & highest;
  }
  const hasAlpha = channels % 2 === 0;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const color = channels === 1 ? palette?.[sampleAt(pixel, 0)] : undefined;
    let isClear = transparency !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const own = channels < 3 ? 0 : channel;
      const sample = sampleAt(pixel, own);
      isClear &&= sample === transparency?.[own];
      bitmap.data[pixel * 4 + channel] = color?.[channel] ?? Math.round((sample * 255) / highest);
    }
    const alpha = hasAlpha ? Math.round((sampleAt(pixel, channels - 1) * 255) / highest) : isClear ? 0 : 255;
    bitmap.data[pixel * 4 + 3] = color?.[3] ?? alpha;
  }
  return bitmap;
}

/** Undefined if the file is no PNG, is damaged, or is larger than an asset may be. */
export function readPng(bytes: Uint8Array): Bitmap | undefined {
  const { type, size } = mediaOf(bytes) ?? {};
  if (type !== 'image/png' || !size || Math.max(size.width, size.height) > ASSET_LIMITS.imageSide) return undefined;
  try {
    const png = decode(bytes);
    // The decoder scrambles an interlaced image that packs several pixels into a byte.
    return png.depth < 8 && bytes[INTERLACING_AT] !== 0 ? undefined : bitmapOfPng(png);
  } catch {
    return undefined;
  }
}

export function pngUrlOf({ width, height, data }: Bitmap): string {
  return dataUrlOf('image/png', encode({ width, height, data, channels: 4, depth: 8 }));
}

/** Copies a part of one bitmap to a place in another. What lies off either is left out. */
export function copyPixels(from: Bitmap, part: Rectangle, to: Bitmap, x: number, y: number): void {
  const start = Math.max(0, -part.x, -x);
  const end = Math.min(part.width, from.width - part.x, to.width - x);
  const last = Math.min(part.height, from.height - part.y, to.height - y);
  for (let row = Math.max(0, -part.y, -y); row < last && start < end; row++) {
    const line = (part.y + row) * from.width + part.x;
    to.data.set(from.data.subarray((line + start) * 4, (line + end) * 4), ((y + row) * to.width + x + start) * 4);
  }
}
