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
  /** Where the picture lies once it is turned, in cells from its cell's top left. By default it fills the cell. */
  box?: [left: number, top: number, width: number, height: number];
  solid?: boolean;
  /** A solid tile that stops only what comes from above. */
  oneWay?: boolean;
  /** Its shape, as a polygon from 0, 0 at the picture's top left to 1, 1. It flips and turns with the picture. */
  hitbox?: Point[];
  /** In place of a hitbox: any number of polygons, in cells from its cell's top left. They may reach out of it. */
  polygons?: Point[][];
  /** Platformers can climb it. */
  ladder?: boolean;
  /** The symbols of the tiles whose pictures it shows in turn, in place of its own. */
  frames?: string;
  /** Frames a second. */
  fps?: number;
  /** For navigators. Open ground costs 1. */
  cost?: number;
  costLayer?: string;
  /** How often a terrain chooses it, beside other tiles that fit as well. By default 1. */
  chance?: number;
}

/** Tiles among which the painter chooses, so that their edges and corners fit. */
export interface Terrain {
  /** Terrains of one set may share tiles, which lead from one to the other. */
  set?: string;
  /** By a tile's symbol, which of its nine parts show the terrain. A top left corner is `.../.##/.##`. */
  tiles?: Dictionary<string>;
}

export const GRIDS = ['square', 'isometric', 'staggered', 'hexagonal'] as const;
export const STAGGERS = ['oddRows', 'evenRows', 'oddColumns', 'evenColumns'] as const;
export const DRAW_ORDERS = ['rightDown', 'rightUp', 'leftDown', 'leftUp'] as const;
export const HEX_SIDE = 0.5;
export const TERRAIN_PARTS = /^[.#]{3}\/[.#]{3}\/[.#]{3}$/;

/** The text of a terrain's tile, from whether each of its nine parts shows the terrain. */
export function partsText(parts: readonly boolean[]): string {
  return parts.map((isShown, at) => `${at === 3 || at === 6 ? '/' : ''}${isShown ? '#' : '.'}`).join('');
}

export interface Tileset {
  /** The shape of its maps' cells. Isometric diamonds make a larger diamond, and staggered ones a rectangle. */
  grid?: (typeof GRIDS)[number];
  /** Which rows or columns of a staggered or hexagonal grid are shifted by half a cell. */
  stagger?: (typeof STAGGERS)[number];
  /** The length of a hexagon's two sides that lie along an axis, as a share of the cell. */
  hexSide?: number;
  /** The order in which square cells are drawn, which shows where pictures overlap. */
  drawOrder?: (typeof DRAW_ORDERS)[number];
  tiles?: Dictionary<Tile>;
  terrains?: Dictionary<Terrain>;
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
/** A file may have a field of its own by the name of one that came later. Its value is kept, and the checker warns. */
const later = (shape: v.GenericSchema, help: string) => described(v.union([shape, v.unknown()]), help);
const tileFields = {
  color: text,
  image: described(text, 'The name of an image asset.'),
  source: v.strictTuple([number, number, number, number], 'a part of the image, as [left, top, width, height]'),
  flipX: flag,
  flipY: flag,
  angle: number,
  box: later(
    v.strictTuple([number, number, number, number]),
    'Where the picture lies, in cells: [left, top, width, height].',
  ),
  solid: flag,
  oneWay: described(flag, 'A solid tile that stops only what comes from above.'),
  hitbox: described(v.array(corner, 'a list of corners'), "Its shape, from 0, 0 at the picture's top left to 1, 1."),
  polygons: later(
    v.array(v.array(schema.object('a corner', {}, { x: number, y: number }))),
    "Shapes in place of a hitbox, in cells from its cell's top left.",
  ),
  ladder: described(flag, 'Platformers can climb it.'),
  frames: described(text, 'The symbols of the tiles whose pictures it shows in turn.'),
  fps: described(v.pipe(number, v.minValue(0, 'a number that is not negative')), 'Frames a second.'),
  cost: described(number, 'For navigators. Open ground costs 1.'),
  costLayer: text,
  chance: later(number, 'How often a terrain chooses it, beside other tiles that fit as well.'),
};

const tilesSchema = schema.dictionary(schema.object('a tile', tileFields, { symbol }), 'tiles');

const terrain = schema.object('a terrain', { set: text, tiles: schema.dictionary(text, 'parts') });
const tilesetFields = {
  grid: later(schema.oneOf(GRIDS), "The shape of its maps' cells."),
  stagger: later(schema.oneOf(STAGGERS), 'Which rows or columns are shifted by half a cell.'),
  hexSide: later(share, "The length of a hexagon's sides that lie along an axis, as a share of the cell."),
  drawOrder: later(schema.oneOf(DRAW_ORDERS), 'The order in which square cells are drawn.'),
  tiles: tilesSchema,
  terrains: later(schema.dictionary(terrain, 'terrains'), 'For each tile of a terrain, the parts that show it.'),
};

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
  schema: schema.dictionary(schema.object('a tileset', tilesetFields), 'tilesets'),
  layout: {
    each: {
      order: Object.keys(tilesetFields),
      defaults: { grid: GRIDS[0], stagger: STAGGERS[0], hexSide: HEX_SIDE, drawOrder: DRAW_ORDERS[0], terrains: {} },
      fields: {
        tiles: { each: TILE_LAYOUT },
        terrains: { each: { order: ['set', 'tiles'], fields: { tiles: { each: {} } } } },
      },
    },
  },
  // With a line for each row, a map can be read in the file, and an edit to it is a small difference.
  behaviorLayouts: {
    [TILE_MAP]: { order: ['tileset', 'solid', 'rows'], fields: { rows: { each: {} } }, compact: true },
  },
  declarations: { '*/tiles/*': 'tiles' },
  references: { '*/tiles/*/image': 'assets' },
});
