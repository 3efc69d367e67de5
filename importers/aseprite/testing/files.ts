/** Writes Aseprite's files, field by field as its specification lists them. */
import { deflateSync } from 'node:zlib';
import { pngUrlOf } from '../../bitmap.ts';

const numbers =
  (Type) =>
  (...values) =>
    Buffer.from(Type.from(values).buffer);
const [bytes, words, dwords] = [Uint8Array, Uint16Array, Uint32Array].map(numbers);
const zeros = (count) => Buffer.alloc(count);
const text = (value) => Buffer.concat([words(Buffer.byteLength(value)), Buffer.from(value)]);

function chunk(type, ...parts) {
  const data = Buffer.concat(parts);
  return Buffer.concat([dwords(data.length + 6), words(type), data]);
}

export const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

export const layer = ({ flags = 1, type = 0, level = 0, mode = 0, opacity = 255 } = {}) =>
  chunk(
    0x2004,
    words(flags, type, level, 0, 0, mode),
    bytes(opacity),
    zeros(3),
    text('Layer'),
    type === 2 ? dwords(0) : zeros(0),
  );

const celOf = ({ index = 0, x = 0, y = 0, opacity = 255, z = 0 }, type, ...parts) =>
  chunk(0x2005, words(index, x, y), bytes(opacity), words(type, z), zeros(5), ...parts);

/** One row of pixels, unless `width` says otherwise. */
export function cel(pixels, { width = pixels.length, isRaw = false, ...place } = {}) {
  const raw = bytes(...pixels.flat());
  return celOf(place, isRaw ? 0 : 2, words(width, pixels.length / width), isRaw ? raw : deflateSync(raw));
}

export const link = (frame, place = {}) => celOf(place, 1, words(frame));

export const [FLIP_X, FLIP_Y, DIAGONAL] = [2 ** 31, 2 ** 30, 2 ** 29];
export const tilemap = (tiles) =>
  celOf(
    {},
    3,
    words(tiles.length, 1, 32),
    dwords(0x1fffffff, FLIP_X, FLIP_Y, DIAGONAL),
    zeros(10),
    deflateSync(dwords(...tiles)),
  );

/** Of tiles of two by two pixels. */
export function tileset(pixels) {
  const packed = deflateSync(bytes(...pixels.flat()));
  return chunk(
    0x2023,
    dwords(0, 6, pixels.length / 4),
    words(2, 2, 1),
    zeros(14),
    text('Set'),
    dwords(packed.length),
    packed,
  );
}

export const palette = (colors, first = 0) =>
  chunk(
    0x2019,
    dwords(first + colors.length, first, first + colors.length - 1),
    zeros(8),
    ...colors.flatMap((color) => [words(1), bytes(...color), text('Name')]),
  );
export const oldPalette = (colors) =>
  chunk(0x0004, words(1), bytes(0, colors.length, ...colors.flatMap((color) => color.slice(0, 3))));

/** Each is its name, its first and last frame, its direction and its repeats. */
export const tags = (...all) =>
  chunk(
    0x2018,
    words(all.length),
    zeros(8),
    ...all.flatMap(([name, from, to, direction = 0, repeat = 0]) => [
      words(from, to),
      bytes(direction),
      words(repeat),
      zeros(10),
      text(name),
    ]),
  );

/** Each key is its frame, its bounds, and then its centre or its pivot, as the flags say. */
export const slice = (name, flags, ...keys) =>
  chunk(0x2022, dwords(keys.length, flags, 0), text(name), ...keys.map((key) => dwords(...key)));
export const userData = (value) => chunk(0x2020, dwords(1), text(value));

/** Each frame is a list of chunks. */
export function aseFile(frames, { width = 2, height = 1, depth = 32, flags = 1, transparent = 0, lengths = [] } = {}) {
  const body = Buffer.concat(
    frames.flatMap((chunks, at) => {
      const data = Buffer.concat(chunks);
      return [
        dwords(data.length + 16),
        words(0xf1fa, chunks.length, lengths[at] ?? 100, 0),
        dwords(chunks.length),
        data,
      ];
    }),
  );
  const header = [
    dwords(body.length + 128),
    words(0xa5e0, frames.length, width, height, depth),
    dwords(flags),
    words(100),
    zeros(8),
    bytes(transparent),
  ];
  return Buffer.concat([Buffer.concat(header, 128), body]);
}

export const pngOf = (pixels, width = pixels.length) =>
  Buffer.from(
    pngUrlOf({ width, height: pixels.length / width, data: Uint8Array.from(pixels.flat()) }).split(',')[1],
    'base64',
  );

/** The data for an image of a red and a green pixel: two frames of 3 by 1, each trimmed to one of them. */
export function sheetData(isHash = false) {
  const frames = [0, 1].map((at) => ({
    filename: `héro ${at}.aseprite`,
    frame: { x: at, y: 0, w: 1, h: 1 },
    rotated: false,
    trimmed: true,
    spriteSourceSize: { x: 2 * at, y: 0, w: 1, h: 1 },
    sourceSize: { w: 3, h: 1 },
    duration: 100 + 100 * at,
  }));
  const meta = {
    image: 'C:\\art\\hero.png',
    size: { w: 2, h: 1 },
    frameTags: [{ name: 'côté', from: 0, to: 1, direction: 'reverse', repeat: '1' }],
    slices: [{ name: 'Feet', keys: [{ frame: 0, bounds: { x: 0, y: 0, w: 3, h: 1 }, pivot: { x: 3, y: 1 } }] }],
  };
  return {
    frames: isHash ? Object.fromEntries(frames.map(({ filename, ...frame }) => [filename, frame])) : frames,
    meta,
  };
}
