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

const properties = listOf(record({ name: text, type: or(text, 'string'), value: v.unknown() }));
/** Tiled 1.9 wrote `class` where all other versions write `type`. */
const classed = { type: or(text, ''), class: or(text, ''), properties };
const data = v.lazy((input) =>
  typeof input === 'string' ? text : v.array(count, 'a list of tiles, or text in Base64'),
);

const objectSchema = record({
  ...classed,
  name: or(text, ''),
  x: or(number, 0),
  y: or(number, 0),
  width: or(number, 0),
  height: or(number, 0),
  rotation: or(number, 0),
  visible: or(flag, true),
  gid: or(count),
  ellipse: or(flag, false),
  point: or(flag, false),
  polygon: or(v.unknown()),
  polyline: or(v.unknown()),
  template: or(text),
  text: or(
    record({ text: or(text, ''), pixelsize: or(size, 16), color: or(text, '#000000'), halign: or(text, 'left') }),
  ),
});

const chunkSchema = record({ x: whole, y: whole, width: count, height: count, data });

export const layerSchema = record({
  type: text,
  name: or(text, ''),
  properties,
  visible: or(flag, true),
  opacity: or(share, 1),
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
  objects: listOf(objectSchema),
  layers: listOf(v.unknown()),
});

const picture = { image: or(text), imagewidth: or(count, 0), imageheight: or(count, 0) };

const tileSchema = record({
  ...classed,
  ...picture,
  id: count,
  x: or(count, 0),
  y: or(count, 0),
  width: or(count),
  height: or(count),
  animation: or(v.unknown()),
  objectgroup: or(record({ objects: listOf(objectSchema) })),
});

export const tilesetSchema = record({
  ...picture,
  name: or(text, ''),
  tilewidth: size,
  tileheight: size,
  columns: or(count, 0),
  tilecount: or(count),
  margin: or(count, 0),
  spacing: or(count, 0),
  objectalignment: or(text, 'unspecified'),
  transparentcolor: or(text),
  tileoffset: or(v.unknown()),
  tiles: listOf(tileSchema),
});

export const mapSchema = record({
  orientation: text,
  tilewidth: size,
  tileheight: size,
  backgroundcolor: or(text),
  properties,
  layers: v.array(v.unknown(), 'a list'),
  tilesets: listOf(v.looseObject({ firstgid: size, source: or(text) }, 'an object')),
});

export type TiledMap = v.InferOutput<typeof mapSchema>;
export type TiledLayer = v.InferOutput<typeof layerSchema>;
export type TiledObject = v.InferOutput<typeof objectSchema>;
export type TiledTileset = v.InferOutput<typeof tilesetSchema>;
export type TiledTile = v.InferOutput<typeof tileSchema>;
export type TiledProperties = TiledMap['properties'];

/** Validates a value, or throws an error that says what is wrong and where. `where` is a phrase such as "the map". */
export function readAs<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  where: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  if (field === null) throw new Error(`Expected ${where} to be an object, as Tiled writes it.`);
  if (issue.input === undefined) throw new Error(`“${field}” is missing from ${where}.`);
  throw new Error(`Expected ${issue.message} as “${field}” of ${where}, but found ${issue.received.slice(0, 40)}.`);
}

export function propertyOf(all: TiledProperties, ...names: string[]): unknown {
  return all.find(({ name }) => names.includes(name.toLowerCase()))?.value;
}

export const SOLID_PROPERTIES = ['solid', 'collides'];
export const ONE_WAY_PROPERTY = 'oneway';

/** Tiled puts the opacity first, as in #AARRGGBB. */
export function cssColor(color: string): string {
  return color.length === 9 ? `#${color.slice(3)}${color.slice(1, 3)}`.replace(/ff$/i, '') : color;
}

export function fileNameOf(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}
