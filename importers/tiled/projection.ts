/** Where a map's cells and objects lie on the screen. */
import type { Point } from '../../engine/index.ts';
import { latticeOf, type Lattice } from '../../providers/tiles/lattice.ts';
import { HEX_SIDE, type Tileset } from '../../providers/tiles/section.ts';
import { rounded, type Bounds } from '../outlines.ts';
import type { Cells } from './cells.ts';
import type { TiledMap, TiledObject } from './format.ts';

const DRAW_ORDERS = new Map<string, Tileset['drawOrder']>([
  ['right-up', 'rightUp'],
  ['left-down', 'leftDown'],
  ['left-up', 'leftUp'],
]);

export interface Projection {
  /** The fields of the tileset that say how cells lie. */
  readonly layout: Tileset;
  readonly lattice: Lattice;
  /** The box round one cell, in pixels. */
  readonly cell: { readonly width: number; readonly height: number };
  /** Where the lattice's origin lies across. */
  readonly left: number;
}

function staggeredLayoutOf(map: TiledMap): Pick<Projection, 'layout' | 'cell'> {
  const byColumns = map.staggeraxis === 'x';
  const length = byColumns ? map.tilewidth : map.tileheight;
  const side = map.orientation === 'hexagonal' ? Math.min(map.hexsidelength, length) : 0;
  // Tiled keeps every corner on a whole pixel, so a cell may be one smaller than the map says.
  const whole = (size: number, straight: number) => 2 * Math.floor((size - straight) / 2) + straight || 1;
  const cell = {
    width: whole(map.tilewidth, byColumns ? side : 0),
    height: whole(map.tileheight, byColumns ? 0 : side),
  };
  const hexSide = rounded(side / (byColumns ? cell.width : cell.height), 10);
  const stagger = `${map.staggerindex === 'even' ? 'even' : 'odd'}${byColumns ? 'Columns' : 'Rows'}` as const;
  const layout: Tileset = {
    grid: hexSide > 0 ? 'hexagonal' : 'staggered',
    ...(stagger !== 'oddRows' && { stagger }),
    ...(hexSide > 0 && hexSide !== HEX_SIDE && { hexSide }),
  };
  return { layout, cell };
}

export function projectionOf(map: TiledMap): Projection {
  const { orientation, tilewidth: width, tileheight: height } = map;
  const drawOrder = DRAW_ORDERS.get(map.renderorder);
  const isIsometric = orientation === 'isometric';
  const upright: Tileset = isIsometric ? { grid: 'isometric' } : { ...(drawOrder && { drawOrder }) };
  const { layout, cell } =
    isIsometric || orientation === 'orthogonal' ? { layout: upright, cell: { width, height } } : staggeredLayoutOf(map);
  return { layout, lattice: latticeOf(layout), cell, left: isIsometric ? (map.height * width) / 2 : 0 };
}

/** The box on the screen that some cells fill. In a staggered map they must start at an even column and row. */
export function boxOfCells({ lattice, cell, left }: Projection, cells: Omit<Cells, 'gids'>): Bounds {
  const bounds = lattice.boundsOf(cells.columns, cells.rows);
  const [first, origin] = [lattice.centerOf(cells), lattice.centerOf({ column: 0, row: 0 })];
  return {
    x: left + (first.x - origin.x + bounds.left) * cell.width,
    y: (first.y - origin.y) * cell.height,
    width: bounds.width * cell.width,
    height: bounds.height * cell.height,
  };
}

/** An isometric map measures objects along its columns and rows, with the height of a cell for each. */
export function slanted({ x, y }: Point, cell: Projection['cell']): Point {
  return { x: ((x - y) * cell.width) / cell.height / 2, y: (x + y) / 2 };
}

export function onScreen({ lattice, cell, left }: Projection, { x, y }: Pick<TiledObject, 'x' | 'y'>): Point {
  if (lattice.kind !== 'isometric') return { x, y };
  const place = slanted({ x, y }, cell);
  return { x: left + place.x, y: place.y };
}
