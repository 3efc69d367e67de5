/** Tilesets, and the rows of tile maps, as a project holds them. */
import * as v from 'valibot';
import { entriesOf, entryOf, isObject } from './dictionary.ts';
import { eachEntryOnALine, eachOnALine, inline, stacked, writeObject, type Writer } from './json-layout.ts';
import type { Dictionary } from './project.ts';
import { described, dictionaryOf, fields, flag, number, text } from './schema-parts.ts';

export interface Tile {
  /** The one character that stands for it in a map's rows. */
  symbol: string;
  /** Drawn if there is no image. */
  color?: string;
  image?: string;
  /** The part of the image, in its pixels; by default all of it. */
  source?: [left: number, top: number, width: number, height: number];
  flipX?: boolean;
  flipY?: boolean;
  /** Of the picture, after flipping. */
  angle?: number;
  solid?: boolean;
  /** A solid tile that stops only what comes from above. */
  oneWay?: boolean;
  /** For navigators. Open ground costs 1. */
  cost?: number;
  costLayer?: string;
}

export interface Tileset {
  tiles?: Dictionary<Tile>;
}

export const TILE_MAP = 'tileMap';
/** In a row, no tile. So is a space. */
export const NO_TILE = '.';
export const MOST_TILES_A_SIDE = 2048;

const symbol = v.pipe(text, v.regex(/^[^\s.\ud800-\udfff]$/, 'one letter, digit or sign, other than "." or an emoji'));
const tileFields = {
  color: text,
  image: described(text, 'The name of an image asset.'),
  source: v.strictTuple([number, number, number, number], 'a part of the image, as [left, top, width, height]'),
  flipX: flag,
  flipY: flag,
  angle: number,
  solid: flag,
  oneWay: described(flag, 'A solid tile that stops only what comes from above.'),
  cost: described(number, 'For navigators. Open ground costs 1.'),
  costLayer: text,
};

export const tilesetsSchema = dictionaryOf(
  fields('a tileset', { tiles: dictionaryOf(fields('a tile', tileFields, { symbol }), 'tiles') }),
  'tilesets',
);

const TILE_LAYOUT = {
  order: ['symbol', ...Object.keys(tileFields)],
  defaults: { image: '', flipX: false, flipY: false, angle: 0, solid: false, oneWay: false, costLayer: '' },
  compact: true,
};

export const writeTilesets = eachEntryOnALine((tileset) =>
  writeObject(tileset, {
    order: ['tiles'],
    writers: { tiles: eachEntryOnALine((tile) => writeObject(tile, TILE_LAYOUT)) },
  }),
);

/** Writes behaviors as `usual` does, unless there is a tile map among them: that gets a line for each row. */
export function withRowsOnLines(usual: Writer): Writer {
  return (behaviors) => {
    if (!isObject(behaviors) || entryOf(behaviors, TILE_MAP) === undefined) return usual(behaviors);
    const layout = { order: ['tileset', 'solid', 'rows'], writers: { rows: eachOnALine(inline) }, compact: true };
    const parts = entriesOf(behaviors).map(
      ([id, settings]) => `${inline(id)}: ${id === TILE_MAP ? writeObject(settings, layout) : inline(settings)}`,
    );
    return stacked('{', parts, '}');
  };
}
