/**
 * A picture is what a network sees of an image or a drawing: the subject alone, centred and scaled to fill it, bright on
 * a ground of 0. So where the subject lies, how large it is and what it stands on do not matter.
 */
import { toBase64 } from '../../../engine/index.ts';
import { bytesFromText, NetworkError } from '../network/floats.ts';
import { sizeOf, type Shape } from '../network/spec.ts';
import type { Pixels } from './png.ts';

export interface Picture extends Shape {
  /** From 0 to 1. */
  readonly values: Float32Array;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The share of a picture's side that its subject fills. The rest leaves room for turning it. */
const FILL = 0.75;
/** What is fainter than this share of the strongest ink is taken for noise in finding the subject. */
const FAINT = 0.2;

/** The part of a source that a picture of this shape shows, for a subject within this box. */
export function viewOf({ left, top, width, height }: Box, shape: Shape): Box {
  const scale = Math.max(width / shape.width, height / shape.height, 1e-6) / FILL;
  const [across, down] = [scale * shape.width, scale * shape.height];
  return { left: left + (width - across) / 2, top: top + (height - down) / 2, width: across, height: down };
}

/** One channel of a colour. Black is lifted, so that it still stands out from the ground. */
export const inkOfColor = (level: number): number => 0.25 + 0.75 * level;

/** Makes each pixel the mean of what it covers of the source, which is 0 beyond its edges. */
function resampled(
  source: Omit<Shape, 'channels'>,
  read: (x: number, y: number, channel: number) => number,
  view: Box,
  { width, height, channels }: Shape,
): Picture {
  const [across, down] = [view.width / width, view.height / height];
  const values = new Float32Array(width * height * channels).map((_, at) => {
    const pixel = Math.floor(at / channels);
    const [left, top] = [view.left + (pixel % width) * across, view.top + Math.floor(pixel / width) * down];
    let sum = 0;
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(source.height, top + down); y++) {
      const rows = Math.min(y + 1, top + down) - Math.max(y, top);
      for (let x = Math.max(0, Math.floor(left)); x < Math.min(source.width, left + across); x++)
        sum += rows * (Math.min(x + 1, left + across) - Math.max(x, left)) * read(x, y, at % channels);
    }
    return sum / (across * down);
  });
  return { width, height, channels, values };
}

/** Fine lines fade as they shrink, so the strongest value is brought back to 1. */
function strengthened(picture: Picture): Picture {
  const strongest = picture.values.reduce((most, value) => Math.max(most, value), 0);
  return strongest === 0 ? picture : { ...picture, values: picture.values.map((value) => value / strongest) };
}

/** The subject is what is not transparent. In an image without transparency, it is what differs from the colour of the edge. */
export function pictureOfPixels({ width, height, data }: Pixels, shape: Shape, frame: Partial<Box> = {}): Picture {
  const source = {
    width: Math.min(width, Math.ceil(frame.width ?? width)),
    height: Math.min(height, Math.ceil(frame.height ?? height)),
  };
  const start = Math.floor(frame.top ?? 0) * width + Math.floor(frame.left ?? 0);
  const level = (x: number, y: number, channel: number): number =>
    (data[4 * (start + y * width + x) + channel] ?? 0) / 255;
  function eachPixel(visit: (x: number, y: number) => void): void {
    for (let y = 0; y < source.height; y++) for (let x = 0; x < source.width; x++) visit(x, y);
  }

  let isCutOut = false;
  const edge: [x: number, y: number][] = [];
  eachPixel((x, y) => {
    isCutOut ||= level(x, y, 3) < 0.5;
    if (x === 0 || y === 0 || x === source.width - 1 || y === source.height - 1) edge.push([x, y]);
  });
  const [red = 0, green = 0, blue = 0] = [0, 1, 2].map(
    (channel) => edge.map(([x, y]) => level(x, y, channel)).sort((a, b) => a - b)[edge.length >> 1],
  );
  function cover(x: number, y: number): number {
    if (isCutOut) return level(x, y, 3);
    return Math.max(Math.abs(level(x, y, 0) - red), Math.abs(level(x, y, 1) - green), Math.abs(level(x, y, 2) - blue));
  }

  let strongest = 0;
  eachPixel((x, y) => (strongest = Math.max(strongest, cover(x, y))));
  let [left, top, right, bottom] = [source.width, source.height, 0, 0];
  eachPixel((x, y) => {
    if (cover(x, y) < FAINT * strongest) return;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = Math.max(bottom, y + 1);
  });
  const view = viewOf({ left, top, width: right - left, height: bottom - top }, shape);

  if (shape.channels === 3) {
    // An image of one colour has no ground, and is all subject.
    const share = (x: number, y: number) =>
      isCutOut ? cover(x, y) : strongest === 0 ? 1 : Math.min(1, (3 * cover(x, y)) / strongest);
    return resampled(source, (x, y, channel) => share(x, y) * inkOfColor(level(x, y, channel)), view, shape);
  }
  // Within a cut-out, dark parts count more than light ones, so that its details show as well as its outline.
  const detail = (x: number, y: number) => (isCutOut ? 1 - (level(x, y, 0) + level(x, y, 1) + level(x, y, 2)) / 6 : 1);
  return strengthened(resampled(source, (x, y) => cover(x, y) * detail(x, y), view, shape));
}

/** The picture for a network whose inputs have changed since it was taken. */
export function reshaped(picture: Picture, shape: Shape): Picture {
  const { width, height, channels, values } = picture;
  if (width === shape.width && height === shape.height && channels === shape.channels) return picture;
  function read(x: number, y: number, channel: number): number {
    const at = (y * width + x) * channels;
    return channels === shape.channels ? (values[at + channel] ?? 0) : Math.max(...values.subarray(at, at + channels));
  }
  const subject = {
    left: (width * (1 - FILL)) / 2,
    top: (height * (1 - FILL)) / 2,
    width: width * FILL,
    height: height * FILL,
  };
  return resampled(picture, read, viewOf(subject, shape), shape);
}

/** Its width, height and channels, and then Base64 of a byte for each value: `28x28x1:AAAA…`. */
export function pictureToText({ width, height, channels, values }: Picture): string {
  return `${width}x${height}x${channels}:${toBase64(Uint8Array.from(values, (value) => Math.round(255 * value)))}`;
}

export function pictureFromText(text: string): Picture {
  const [, width, height, channels, content = ''] = /^([1-9]\d*)x([1-9]\d*)x([13]):(.*)$/.exec(text) ?? [];
  const shape = { width: Number(width), height: Number(height), channels: Number(channels) };
  const bytes = bytesFromText(content);
  if (bytes.length !== sizeOf(shape)) throw new NetworkError('A stored picture is damaged.');
  return { ...shape, values: Float32Array.from(bytes, (byte) => byte / 255) };
}
