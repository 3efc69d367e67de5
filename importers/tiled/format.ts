/** The JSON that the Tiled map editor writes, as far as it is read here. */
import * as v from 'valibot';
import { flag, number as anyNumber, text } from '../../sheets/schema-parts.ts';

/** The largest number accepted: a tile number with all flags set. Far larger ones could add up to infinity. */
const LARGEST = 2 ** 32 - 1;

const number = v.pipe(
  anyNumber,
  v.check((value) => Math.abs(value) <= LARGEST, 'a number of ordinary size'),
);
const share = v.pipe(
  number,
  v.check((value) => value >= 0 && value <= 1, 'a number from 0 to 1'),
);
const whole = v.pipe(number, v.integer('a whole number'));
const count = v.pipe(whole, v.minValue(0, 'a number of 0 or more'));
const size = v.pipe(whole, v.minValue(1, 'a size of 1 or more'));
const or = v.optional;
const listOf = <Item extends v.GenericSchema>(item: Item) => or(v.array(item, 'a list'), []);
const record = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, 'an object');

const point = record({ x: or(number, 0), y: or(number, 0) });
const points = or(v.array(point, 'a list of points'));
const off = or(flag, false);

/** A project's classes spell `propertyType` with a capital, and maps do not. */
const properties = listOf(
  v.pipe(
    record({
      name: text,
      type: or(text, 'string'),
      propertytype: or(text),
      propertyType: or(text),
      value: or(v.unknown()),
    }),
    v.transform(({ propertyType, ...rest }) => ({ ...rest, propertytype: rest.propertytype ?? propertyType })),
  ),
);
const classed = { type: or(text, ''), class: or(text, ''), properties };
const data = v.lazy((input) =>
  typeof input === 'string' ? text : v.array(count, 'a list of tiles, or text in Base64'),
);

const textSchema = record({
  text: or(text, ''),
  fontfamily: or(text, 'sans-serif'),
  pixelsize: or(size, 16),
  color: or(text, '#000000'),
  halign: or(text, 'left'),
  valign: or(text, 'top'),
  wrap: off,
  bold: off,
  italic: off,
  underline: off,
  strikeout: off,
  kerning: or(flag, true),
});

export const objectSchema = record({
  ...classed,
  id: or(count),
  name: or(text, ''),
  x: or(number, 0),
  y: or(number, 0),
  width: or(number, 0),
  height: or(number, 0),
  rotation: or(number, 0),
  opacity: or(share, 1),
  visible: or(flag, true),
  gid: or(count),
  ellipse: off,
  capsule: off,
  point: off,
  polygon: points,
  polyline: points,
  template: or(text),
  text: or(textSchema),
});

const chunkSchema = record({ x: whole, y: whole, width: count, height: count, data });
const picture = { image: or(text), imagewidth: or(count, 0), imageheight: or(count, 0), transparentcolor: or(text) };

export const layerSchema = record({
  ...picture,
  type: text,
  id: or(count),
  name: or(text, ''),
  class: or(text, ''),
  properties,
  visible: or(flag, true),
  opacity: or(share, 1),
  mode: or(text, 'normal'),
  /** Before version 0.15, this is where an image lay. */
  x: or(number, 0),
  y: or(number, 0),
  offsetx: or(number, 0),
  offsety: or(number, 0),
  parallaxx: or(number, 1),
  parallaxy: or(number, 1),
  tintcolor: or(text),
  width: or(count, 0),
  height: or(count, 0),
  data: or(data),
  chunks: or(v.array(chunkSchema, 'a list')),
  compression: or(text, ''),
  repeatx: off,
  repeaty: off,
  draworder: or(text, 'topdown'),
  /** They are read once their templates are known, since those have the defaults. */
  objects: listOf(v.unknown()),
  layers: listOf(v.unknown()),
});

const tileSchema = record({
  ...classed,
  ...picture,
  id: count,
  x: or(count, 0),
  y: or(count, 0),
  width: or(count),
  height: or(count),
  probability: or(number, 1),
  animation: listOf(record({ tileid: count, duration: count })),
  objectgroup: or(record({ objects: listOf(v.unknown()) })),
});

const wangSetSchema = record({
  name: or(text, ''),
  colors: listOf(record({ name: or(text, '') })),
  wangtiles: listOf(record({ tileid: count, wangid: listOf(count) })),
});

export const tilesetSchema = record({
  ...picture,
  name: or(text, ''),
  properties,
  /** An empty collection of images has 0. */
  tilewidth: v.pipe(
    count,
    v.transform((side) => side || 1),
  ),
  tileheight: v.pipe(
    count,
    v.transform((side) => side || 1),
  ),
  columns: or(count, 0),
  tilecount: or(count),
  margin: or(count, 0),
  spacing: or(count, 0),
  objectalignment: or(text, 'unspecified'),
  tilerendersize: or(text, 'tile'),
  fillmode: or(text, 'stretch'),
  tileoffset: or(point, {}),
  grid: or(record({ orientation: or(text, 'orthogonal'), width: size, height: size })),
  transformations: or(record({ hflip: off, vflip: off, rotate: off }), {}),
  tiles: listOf(tileSchema),
  wangsets: listOf(wangSetSchema),
});

const tilesetEntry = v.looseObject({ firstgid: size, source: or(text) }, 'an object');

export const mapSchema = record({
  orientation: text,
  class: or(text, ''),
  width: or(count, 0),
  height: or(count, 0),
  tilewidth: size,
  tileheight: size,
  renderorder: or(text, 'right-down'),
  staggeraxis: or(text, 'y'),
  staggerindex: or(text, 'odd'),
  hexsidelength: or(count, 0),
  parallaxoriginx: or(number, 0),
  parallaxoriginy: or(number, 0),
  backgroundcolor: or(text),
  properties,
  layers: v.array(v.unknown(), 'a list'),
  tilesets: listOf(tilesetEntry),
});

export const templateSchema = record({ tileset: or(tilesetEntry), object: v.looseObject({}, 'an object') });

export const projectSchema = record({
  objectTypesFile: or(text, ''),
  propertyTypes: listOf(record({ name: text, members: properties })),
});

export const objectTypesSchema = v.array(record({ name: text, properties }), 'a list');

export type TilesetEntry = v.InferOutput<typeof tilesetEntry>;
export type TiledMap = v.InferOutput<typeof mapSchema>;
export type TiledLayer = v.InferOutput<typeof layerSchema>;
export type TiledObject = v.InferOutput<typeof objectSchema>;
export type TiledTileset = v.InferOutput<typeof tilesetSchema>;
export type TiledTile = v.InferOutput<typeof tileSchema>;
export type TiledProperties = TiledMap['properties'];
