/** Tilesets, and the rows of tile maps, as a project holds them. */
import * as v from 'valibot';
import { defineSection, schema, type Dictionary, type Point } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    tilesets?: Dictionary<Tileset>;
  }
}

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
  /** Its shape, as a polygon from 0, 0 at the picture's top left to 1, 1. It flips and turns with the picture. */
  hitbox?: Point[];
  /** Platformers can climb it. */
  ladder?: boolean;
  /** The symbols of the tiles whose pictures it shows in turn, in place of its own. */
  frames?: string;
  /** Frames a second. */
  fps?: number;
  /** For navigators. Open ground costs 1. */
  cost?: number;
  costLayer?: string;
}

export interface Tileset {
  tiles?: Dictionary<Tile>;
}

export const TILE_MAP = 'tileMap';
/** The symbol of an empty cell in a map's rows. A space is empty too. */
export const NO_TILE = '.';
export const MOST_TILES_A_SIDE = 2048;
export const TILE_FPS = 8;

const { described, text, number, boolean: flag } = schema;
const symbol = v.pipe(text, v.regex(/^[^\s.\ud800-\udfff]$/, 'one letter, digit or sign, other than "." or an emoji'));
const share = v.pipe(number, v.minValue(0, 'a number from 0 to 1'), v.maxValue(1, 'a number from 0 to 1'));
const corner = schema.object('a corner', {}, { x: share, y: share });
const tileFields = {
  color: text,
  image: described(text, 'The name of an image asset.'),
  source: v.strictTuple([number, number, number, number], 'a part of the image, as [left, top, width, height]'),
  flipX: flag,
  flipY: flag,
  angle: number,
  solid: flag,
  oneWay: described(flag, 'A solid tile that stops only what comes from above.'),
  hitbox: described(v.array(corner, 'a list of corners'), "Its shape, from 0, 0 at the picture's top left to 1, 1."),
  ladder: described(flag, 'Platformers can climb it.'),
  frames: described(text, 'The symbols of the tiles whose pictures it shows in turn.'),
  fps: described(v.pipe(number, v.minValue(0, 'a number that is not negative')), 'Frames a second.'),
  cost: described(number, 'For navigators. Open ground costs 1.'),
  costLayer: text,
};

const tilesSchema = schema.dictionary(schema.object('a tile', tileFields, { symbol }), 'tiles');

const TILE_LAYOUT = {
  order: ['symbol', ...Object.keys(tileFields)],
  defaults: {
    image: '',
    flipX: false,
    flipY: false,
    angle: 0,
    solid: false,
    oneWay: false,
    ladder: false,
    frames: '',
    costLayer: '',
  },
  compact: true,
};

export const tilesetsSection = defineSection({
  key: 'tilesets',
  before: 'scenes',
  schema: schema.dictionary(schema.object('a tileset', { tiles: tilesSchema }), 'tilesets'),
  layout: { each: { order: ['tiles'], fields: { tiles: { each: TILE_LAYOUT } } } },
  // With a line for each row, a map can be read in the file, and an edit to it is a small difference.
  behaviorLayouts: {
    [TILE_MAP]: { order: ['tileset', 'solid', 'rows'], fields: { rows: { each: {} } }, compact: true },
  },
  declarations: { '*/tiles/*': 'tiles' },
  references: { '*/tiles/*/image': 'assets' },
});
