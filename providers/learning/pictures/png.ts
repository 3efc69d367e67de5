/** Reads PNG without a browser, so that a game sees the same pixels everywhere. See https://www.w3.org/TR/png/. */
import { inflateSync } from 'fflate/browser';
import { fromBase64 } from '../../../engine/index.ts';
import { NetworkError } from '../network/floats.ts';
import { joined } from '../onnx/protobuf.ts';

/** Red, green, blue and opacity, a byte each. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

const MOST_PIXELS = 4096 * 4096;
const [GRAY, COLOR, PALETTE, GRAY_ALPHA, COLOR_ALPHA] = [0, 2, 3, 4, 6];
const SAMPLES = new Map([
  [GRAY, 1],
  [COLOR, 3],
  [PALETTE, 1],
  [GRAY_ALPHA, 2],
  [COLOR_ALPHA, 4],
]);

type Pass = readonly [left: number, top: number, stepAcross: number, stepDown: number];
const WHOLE: readonly Pass[] = [[0, 0, 1, 1]];
// prettier-ignore
const INTERLACED: readonly Pass[] = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

const damaged = (): NetworkError => new NetworkError('The PNG file is damaged.');
const numberAt = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduce((sum, byte) => sum * 256 + byte, 0);

/** The content of each kind of chunk. Only the pixels may come in several. */
function chunksOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  for (let at = 8; at + 12 <= bytes.length;) {
    const [length, name] = [numberAt(bytes, at, 4), String.fromCharCode(...bytes.subarray(at + 4, at + 8))];
    if (name === 'IEND') break;
    if (at + 12 + length > bytes.length) throw damaged();
    const content = bytes.subarray(at + 8, at + 8 + length);
    if (!parts.get(name)?.push(content)) parts.set(name, [content]);
    at += 12 + length;
  }
  return new Map(Array.from(parts, ([name, contents]) => [name, joined(contents)]));
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** A row is stored as its difference from a guess. `step` is the bytes of one pixel. */
function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, step: number): void {
  if (filter > 4) throw damaged();
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] ?? 0);
    const above = previous[at] ?? 0;
    const corner = at < step ? 0 : (previous[at - step] ?? 0);
    const guess =
      filter === 1 ? left : filter === 2 ? above : filter === 3 ? (left + above) >> 1 : paeth(left, above, corner);
    row[at] = (row[at] ?? 0) + guess;
  }
}

function inflated(packed: Uint8Array, length: number): Uint8Array {
  try {
    // The two bytes before the stream are zlib's header. Nothing beyond the expected length is kept.
    const bytes = inflateSync(packed.subarray(2), { out: new Uint8Array(length) });
    if (packed.length > 2 && bytes.length === length) return bytes;
  } catch {
    throw damaged();
  }
  throw damaged();
}

export function readPng(bytes: Uint8Array): Pixels {
  const chunks = chunksOf(bytes);
  const [header, packed, palette, clear] = ['IHDR', 'IDAT', 'PLTE', 'tRNS'].map((name) => chunks.get(name));
  if (header?.length !== 13 || !packed) throw damaged();
  const [width, height] = [numberAt(header, 0, 4), numberAt(header, 4, 4)];
  const [depth = 0, kind = 0, , , isInterlaced] = header.subarray(8);
  const samples = SAMPLES.get(kind);
  if (!samples || ![1, 2, 4, 8, 16].includes(depth) || width * height === 0) throw damaged();
  if (width * height > MOST_PIXELS) throw new NetworkError('The image is too large: it can have 4096 × 4096 pixels.');

  const passes = (isInterlaced ? INTERLACED : WHOLE)
    .map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      return { left, top, across, down, columns, rows, rowLength: Math.ceil((columns * samples * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const stream = inflated(
    packed,
    passes.reduce((sum, { rows, rowLength }) => sum + rows * (rowLength + 1), 0),
  );

  const data = new Uint8ClampedArray(width * height * 4);
  const most = (1 << depth) - 1;
  const colors = kind === GRAY || kind === GRAY_ALPHA ? 1 : 3;
  function sampleAt(row: Uint8Array, index: number): number {
    if (depth === 16) return (row[2 * index] ?? 0) * 256 + (row[2 * index + 1] ?? 0);
    return ((row[(index * depth) >> 3] ?? 0) >> (8 - depth - ((index * depth) & 7))) & most;
  }
  function put(row: Uint8Array, first: number, to: number): void {
    if (kind === PALETTE) {
      const entry = sampleAt(row, first);
      for (let channel = 0; channel < 3; channel++) data[to + channel] = palette?.[3 * entry + channel] ?? 0;
      data[to + 3] = clear?.[entry] ?? 255;
      return;
    }
    let isClear = clear !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const sample = sampleAt(row, first + (channel % colors));
      data[to + channel] = (255 * sample) / most;
      isClear &&= clear !== undefined && sample === numberAt(clear, 2 * (channel % colors), 2);
    }
    data[to + 3] = kind >= GRAY_ALPHA ? (255 * sampleAt(row, first + colors)) / most : isClear ? 0 : 255;
  }

  let at = 0;
  for (const { left, top, across, down, columns, rows, rowLength } of passes) {
    let previous: Uint8Array = new Uint8Array(rowLength);
    for (let y = 0; y < rows; y++) {
      const filter = stream[at++] ?? 0;
      const row = stream.subarray(at, (at += rowLength));
      unfilter(filter, row, previous, Math.ceil((samples * depth) / 8));
      for (let x = 0; x < columns; x++) put(row, x * samples, 4 * ((top + y * down) * width + left + x * across));
      previous = row;
    }
  }
  return { width, height, data };
}

/** It goes by the file's first bytes, since a file's name, and so the URL's type, is often wrong. */
export const isPngUrl = (url: string): boolean => /^data:[^,]*;base64,iVBORw0KGg/.test(url);

export function readPngUrl(url: string): Pixels {
  try {
    return readPng(fromBase64(url.slice(url.indexOf(',') + 1).replace(/\s/g, '')));
  } catch (error) {
    throw error instanceof TypeError ? damaged() : error;
  }
}
