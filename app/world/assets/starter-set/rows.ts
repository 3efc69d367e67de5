/** Pictures as text: a sign of the palette for each pixel, and a dot for a clear one. */
import type { Size } from '../../../../engine/internal.ts';
import type { Animation, Margins } from '../../../../sheets/looks.ts';
import type { Asset } from '../../../../sheets/project.ts';
import type { Tileset } from '../../../../providers/tiles/section.ts';
import { CLEAR, colorOf, cropped, generated, outlined, scaled, sheetOf, type Bitmap } from '../pixels/bitmap.ts';
import { PALETTE } from '../pixels/palette.ts';
import { toPng } from '../pixels/png.ts';

export type Rows = readonly string[];

export interface StarterItem {
  readonly name: string;
  /** More words that a search finds it by. */
  readonly keywords?: string;
  readonly asset: Asset;
  /** For a sheet of tiles. Its tiles name no image, since the sheet may get another name in a project. */
  readonly tileset?: Tileset;
}

/** Several pictures stand side by side, with spaces between them. */
export function pictures(text: string): Rows[] {
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ +/));
  return (lines[0] ?? []).map((_, place) => lines.map((line) => line[place] ?? ''));
}

export const picture = (text: string): Rows => pictures(text)[0] ?? [];

/** A picture by a rule that gives each pixel its sign. */
export function drawn({ width, height }: Size, sign: (x: number, y: number) => string): Rows {
  return Array.from({ length: height }, (_, y) => {
    let row = '';
    for (let x = 0; x < width; x++) row += sign(x, y);
    return row;
  });
}

export const plain = (width: number, height: number, sign = '.'): Rows => drawn({ width, height }, () => sign);

/** Each sign of `from` becomes the one at its place in `to`. */
export function recolored(rows: Rows, from: string, to: string): Rows {
  return rows.map((row) => row.replace(/./g, (sign) => to[from.indexOf(sign)] ?? sign));
}

export const mirrored = (rows: Rows): Rows => rows.map((row) => row.split('').toReversed().join(''));

export function laidOn(beneath: Rows, top: Rows, left = 0, down = 0): Rows {
  return beneath.map((row, y) => {
    const part = top[y - down]?.replace(/\./g, (_, x: number) => row.charAt(left + x));
    return part === undefined ? row : row.slice(0, left) + part + row.slice(left + part.length);
  });
}

const COLORS = new Map(Object.entries(PALETTE).map(([sign, hex]) => [sign, colorOf(hex)])).set('.', CLEAR);

export function bitmapOf(rows: Rows): Bitmap {
  const width = rows[0]?.length ?? 0;
  return generated({ width, height: rows.length }, (x, y) => {
    const color = rows[y]?.length === width ? COLORS.get(rows[y].charAt(x)) : undefined;
    if (color === undefined) throw new Error(`The row "${rows[y]}" is uneven, or has a sign that is no colour.`);
    return color;
  });
}

export interface SpriteOptions {
  readonly keywords?: string;
  readonly animations?: Record<string, Animation>;
  /** Of a frame. By default 16 pixels a side. */
  readonly size?: readonly [width: number, height: number];
  /** It stands on the frame's bottom edge, and not in its middle. */
  readonly stands?: boolean;
  /** It gets no dark outline, as light and fire do not. */
  readonly glows?: boolean;
}

/** The pictures are drawn without their outline, which this adds. */
export function sprite(name: string, frames: readonly Rows[], options: SpriteOptions = {}): StarterItem {
  const { keywords, animations, size: [width, height] = [16, 16], stands, glows } = options;
  const bitmaps = frames.map(bitmapOf).map((bitmap) => {
    const room = { x: width - bitmap.width, y: height - bitmap.height };
    if (Math.min(room.x, room.y) < (glows ? 0 : 2)) throw new Error(`A frame of "${name}" is too large.`);
    const placed = cropped(bitmap, { x: -(room.x >> 1), y: stands ? 1 - room.y : -(room.y >> 1), width, height });
    return glows ? placed : outlined(placed, colorOf(PALETTE.k));
  });
  const cut = frames.length > 1 && { frameWidth: width, frameHeight: height };
  const asset: Asset = { kind: 'image', ...cut, ...(animations && { animations }), data: toPng(sheetOf(bitmaps)) };
  return { name, keywords, asset };
}

/** Margins are drawn at their own size, so these are doubled, as sprites are on the screen. */
export function ninePatch(name: string, rows: Rows, margins: Margins, keywords?: string): StarterItem {
  const bitmap = bitmapOf(rows);
  const data = toPng(scaled(bitmap, { width: 2 * bitmap.width, height: 2 * bitmap.height }));
  return { name, keywords, asset: { kind: 'image', margins: margins.map((margin) => 2 * margin), data } };
}

export const loop = (fps: number, ...frames: number[]): Animation => ({ frames, fps });
export const once = (fps: number, ...frames: number[]): Animation => ({ frames, fps, loop: false });

/** From 0 to 1, and always the same for a place. */
export function scatter(x: number, y: number): number {
  const mixed = Math.imul(x + 7919, 0x27d4eb2d) ^ Math.imul(y + 104_729, 0x165667b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return ((again ^ (again >>> 13)) >>> 0) / 2 ** 32;
}

/** A ball that is lit from the top left. `ramp` runs from its shadow to its highlight. */
export function ball(side: number, ramp: string): Rows {
  const radius = side / 2;
  return drawn({ width: side, height: side }, (x, y) => {
    const from = (across: number, down: number) => Math.hypot((x + 0.5) / radius - across, (y + 0.5) / radius - down);
    if (from(1, 1) > 1) return '.';
    return ramp.charAt(from(0.62, 0.58) < 0.2 ? 3 : from(0.72, 0.68) < 0.5 ? 2 : from(0.8, 0.76) < 0.98 ? 1 : 0);
  });
}
