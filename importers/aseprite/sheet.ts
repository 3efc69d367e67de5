/** Reads a sprite sheet that Aseprite has exported with JSON data, as a hash or as an array. */
import * as v from 'valibot';
import { decodeText } from '../../sheets/decode.ts';
import { isObject } from '../../sheets/dictionary.ts';
import { parseJsonText } from '../../sheets/json-text.ts';
import { flag, number, text } from '../../sheets/schema-parts.ts';
import { blankBitmap, copyPixels, readPng, type Bitmap } from '../bitmap.ts';
import type { LeaveOut } from '../omissions.ts';
import { bytesOf, fileNameOf, pathFrom, stemOf, type FindFile, type GivenFile } from '../paths.ts';
import { readAs } from '../read-as.ts';
import { columnsFor, DIRECTIONS, type Sprite } from './sprite.ts';

const or = v.optional;
const whole = v.pipe(
  number,
  v.check((value) => Number.isInteger(value) && Math.abs(value) < 2 ** 31, 'a whole number'),
);
const count = v.pipe(whole, v.minValue(0, 'a number of 0 or more'));
const record = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, 'an object');
const listOf = <Item extends v.GenericSchema>(item: Item) => or(v.array(item, 'a list'), []);
const rectangle = v.pipe(
  record({ x: whole, y: whole, w: count, h: count }),
  v.transform(({ x, y, w, h }) => ({ x, y, width: w, height: h })),
);

const frameSchema = record({
  frame: rectangle,
  rotated: or(flag, false),
  spriteSourceSize: or(rectangle),
  sourceSize: or(record({ w: count, h: count })),
  duration: or(count, 100),
});

const tagSchema = record({
  name: text,
  from: count,
  to: count,
  direction: or(v.picklist(DIRECTIONS, `one of ${DIRECTIONS.join(', ')}`), 'forward'),
  // Aseprite writes this number in quotes.
  repeat: or(v.pipe(v.union([text, number], 'a number'), v.transform(Number), count), 0),
  data: or(text),
});

const keySchema = record({
  frame: count,
  bounds: rectangle,
  center: or(rectangle),
  pivot: or(record({ x: whole, y: whole })),
});

const sheetSchema = record({
  frames: v.array(frameSchema, 'a list'),
  meta: or(
    record({
      image: or(text),
      size: or(record({ w: count, h: count })),
      frameTags: listOf(tagSchema),
      slices: listOf(record({ name: text, keys: listOf(keySchema), data: or(text) })),
    }),
    {},
  ),
});

/** Aseprite turns no frame, but packers that write its format lay some on their right side. */
function upright(sheet: Bitmap, { frame }: v.InferOutput<typeof frameSchema>): Bitmap {
  const bitmap = blankBitmap(frame.width, frame.height);
  for (let y = 0; y < frame.height; y++) {
    for (let x = 0; x < frame.width; x++)
      copyPixels(sheet, { x: frame.x + frame.height - 1 - y, y: frame.y + x, width: 1, height: 1 }, bitmap, x, y);
  }
  return bitmap;
}

function imageOf(file: GivenFile, named: string | undefined, find: FindFile): Bitmap {
  const beside = `${stemOf(file.name)}.png`;
  // The data often has the whole path that the image had on the artist's computer.
  const paths = named === undefined ? [beside] : [named, fileNameOf(named), beside];
  const image = paths.reduce<GivenFile | undefined>(
    (found, path) => found ?? find(pathFrom(file.name, path)),
    undefined,
  );
  if (!image) throw new Error(`Its image is in another file, “${fileNameOf(named ?? beside)}”. Give both together.`);
  const bitmap = readPng(bytesOf(image.content));
  if (!bitmap)
    throw new Error(`Its image “${fileNameOf(image.name)}” is damaged, too large or no PNG. Export the sheet as PNG.`);
  return bitmap;
}

/** Throws an error that tells the user why the files will not do. */
export function readSheet(file: GivenFile, find: FindFile, leaveOut: LeaveOut): Sprite {
  const { value } = parseJsonText(decodeText(file.content));
  const listed = isObject(value) && isObject(value.frames) ? { ...value, frames: Object.values(value.frames) } : value;
  const { frames, meta } = readAs(sheetSchema, listed, 'the sheet');
  const sizes = frames.map(({ frame, sourceSize }) => sourceSize ?? { w: frame.width, h: frame.height });
  const largest = (side: 'w' | 'h') => sizes.reduce((most, size) => Math.max(most, size[side]), 0);
  const [width, height] = [largest('w'), largest('h')];
  columnsFor(width, height, frames.length);
  const sheet = imageOf(file, meta.image, find);
  if (meta.size && (meta.size.w !== sheet.width || meta.size.h !== sheet.height))
    throw new Error(
      `It is for an image of ${meta.size.w} × ${meta.size.h} pixels, but that has ${sheet.width} × ${sheet.height}. Export both again.`,
    );
  if (sizes.some(({ w, h }) => w !== width || h !== height))
    leaveOut(
      'The sizes of frames that are smaller than the others. They lie at the top left of a frame of the largest size',
    );
  for (const { data } of [...meta.frameTags, ...meta.slices]) if (data) leaveOut('User data', data.slice(0, 40));

  const untrimmed = frames.map((each, at) => {
    const { frame, rotated, spriteSourceSize: place = { x: 0, y: 0, width: frame.width, height: frame.height } } = each;
    const [across, down] = rotated ? [frame.height, frame.width] : [frame.width, frame.height];
    if (frame.x < 0 || frame.y < 0 || frame.x + across > sheet.width || frame.y + down > sheet.height)
      throw new Error(`Its frame ${at + 1} lies outside its image, which has ${sheet.width} × ${sheet.height} pixels.`);
    // Inner padding makes a frame larger than what it shows, by the same on each side.
    const [x, y] = [
      place.x - Math.floor((frame.width - place.width) / 2),
      place.y - Math.floor((frame.height - place.height) / 2),
    ];
    const bitmap = blankBitmap(width, height);
    copyPixels(rotated ? upright(sheet, each) : sheet, rotated ? { ...frame, x: 0, y: 0 } : frame, bitmap, x, y);
    return { bitmap, milliseconds: each.duration };
  });
  return { width, height, frames: untrimmed, tags: meta.frameTags, slices: meta.slices };
}
