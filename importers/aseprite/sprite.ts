/** A sprite as both of Aseprite's formats give it. */
import type { Point } from '../../engine/index.ts';
import { ASSET_LIMITS } from '../../sheets/limits.ts';
import type { Bitmap, Rectangle } from '../bitmap.ts';

/** In the order of their numbers in a file. */
export const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'] as const;

export interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction: (typeof DIRECTIONS)[number];
  /** How many passes it makes, where there and back are two. With 0 it has no end. */
  readonly repeat: number;
}

/** Where a slice lies from a frame on. `center` and `pivot` are measured from its bounds. */
export interface SliceKey {
  readonly frame: number;
  readonly bounds: Rectangle;
  readonly center?: Rectangle | undefined;
  readonly pivot?: Point | undefined;
}

export interface Slice {
  readonly name: string;
  readonly keys: readonly SliceKey[];
}

export interface Sprite {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly { readonly bitmap: Bitmap; readonly milliseconds: number }[];
  readonly tags: readonly Tag[];
  readonly slices: readonly Slice[];
}

/** Frames stay in one row for as long as that is no wider than this. */
const USUAL_WIDTH = 2048;

/** How many frames lie side by side in the image that holds them all. Throws if there can be no such image. */
export function columnsFor(width: number, height: number, count: number): number {
  const { imageSide } = ASSET_LIMITS;
  if (width * height * count === 0) throw new Error('It has no frames, or they have no size.');
  const square = Math.ceil(Math.sqrt((count * height) / width));
  const columns = Math.min(count, Math.max(Math.floor(USUAL_WIDTH / width), square), Math.floor(imageSide / width));
  if (columns === 0 || Math.ceil(count / columns) * height > imageSide) {
    throw new Error(
      `With ${count} × ${width} × ${height} pixels, its frames do not fit in an image of ${imageSide} × ${imageSide}. Split it, or make it smaller.`,
    );
  }
  return columns;
}
