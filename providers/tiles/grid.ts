import { cos, entriesOf, entryOf, sin, Vec, type List, type Point, type Project } from '../../engine/index.ts';
import { NO_TILE, type Tile, type Tileset } from './section.ts';
import { boxAround, type Box, type Shape } from '../collision/service.ts';
import { latticeOf, type Lattice } from './lattice.ts';
import { boxOfTile, outlinesOf, partsOf, type TilePart } from './outline.ts';
import { columnsOf, rangeBetween, type Cell, type CellRange, type Rows } from './rows.ts';

export interface NamedTile extends Tile {
  readonly name: string;
  /** Its shapes about its cell's centre, whole and in convex parts, unless it fills a square cell. */
  readonly outlines?: readonly (readonly Point[])[] | undefined;
  readonly parts?: readonly TilePart[] | undefined;
}

function named(name: string, tile: Tile, { kind, outline }: Lattice): NamedTile {
  const outlines = outlinesOf(tile) ?? (kind === 'square' ? undefined : [outline]);
  return { ...tile, name, outlines, parts: outlines?.flatMap(partsOf) };
}

/** The tiles of a tileset by their symbols, and how they lie. */
export interface Legend extends ReadonlyMap<string, NamedTile> {
  readonly tileset: Tileset;
  readonly lattice: Lattice;
  /** How many cells the farthest shape reaches out of its own, and the farthest picture. */
  readonly shapeReach: number;
  readonly pictureReach: number;
}

function readLegend(tileset: Tileset): Legend {
  const lattice = latticeOf(tileset);
  const tiles = new Map(entriesOf(tileset.tiles).map(([key, tile]) => [tile.symbol, named(key, tile, lattice)]));
  let [shapeReach, pictureReach] = [0, 0];
  for (const tile of tiles.values()) {
    const [left, top, width, height] = boxOfTile(tile);
    pictureReach = Math.max(pictureReach, -left, -top, left + width - 1, top + height - 1);
    for (const { x, y } of tile.outlines?.flat() ?? [])
      shapeReach = Math.max(shapeReach, Math.abs(x) - 0.5, Math.abs(y) - 0.5);
  }
  return Object.assign(tiles, { tileset, lattice, shapeReach, pictureReach: Math.max(pictureReach, shapeReach) });
}

const NO_TILESET: Tileset = {};
const legends = new WeakMap<Tileset, Legend>();

export function legendOf(project: Project, name: string): Legend {
  const tileset = entryOf(project.tilesets, name) ?? NO_TILESET;
  let legend = legends.get(tileset);
  if (!legend) legends.set(tileset, (legend = readLegend(tileset)));
  return legend;
}

const measured = new WeakMap<readonly unknown[], { rows: Rows; columns: number }>();

/** Reads a map's rows. A sheet can put anything in the list, so what is not text counts as an empty row. */
function measure(list: Readonly<List>): { rows: Rows; columns: number } {
  let known = measured.get(list);
  if (!known) {
    const rows = list.map((row) => (typeof row === 'string' ? row : ''));
    measured.set(list, (known = { rows, columns: columnsOf(rows) }));
  }
  return known;
}

/** Rows of tiles that fill a box. */
export class TileGrid {
  readonly rows: Rows;
  readonly columns: number;
  readonly legend: Legend;
  /** The size of the box round one cell. */
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Where the box starts in the lattice. */
  readonly left: number;
  private readonly box: Omit<Shape, 'shape'>;

  constructor({ x, y, width, height, angle }: Omit<Shape, 'shape'>, list: Readonly<List>, legend: Legend) {
    ({ rows: this.rows, columns: this.columns } = measure(list));
    this.box = { x, y, width, height, angle };
    this.legend = legend;
    // An empty map counts as one cell, so that nothing is divided by 0.
    const bounds = legend.lattice.boundsOf(Math.max(1, this.columns), Math.max(1, this.rows.length));
    this.left = bounds.left;
    this.tileWidth = width / bounds.width || 1;
    this.tileHeight = height / bounds.height || 1;
  }

  has({ column, row }: Cell): boolean {
    return column >= 0 && row >= 0 && column < this.columns && row < this.rows.length;
  }

  tileIn(column: number, row: number): NamedTile | undefined {
    const symbol = this.rows[row]?.[column] ?? NO_TILE;
    return symbol === NO_TILE ? undefined : this.legend.get(symbol);
  }

  private inLattice({ x, y }: Point): Point {
    const { box } = this;
    const [across, down, cosine, sine] = [x - box.x, y - box.y, cos(box.angle), sin(box.angle)];
    return {
      x: (across * cosine + down * sine + box.width / 2) / this.tileWidth + this.left,
      y: (down * cosine - across * sine + box.height / 2) / this.tileHeight,
    };
  }

  /** Returns the cell at a point, which may be off the map. */
  cellAt(point: Point): Cell {
    return this.legend.lattice.cellAt(this.inLattice(point));
  }

  /** Takes a place in the lattice to the scene. For square cells that is a column and a row, which may be fractional. */
  pointAt(x: number, y: number): Vec {
    const { box } = this;
    const [across, down] = [(x - this.left) * this.tileWidth - box.width / 2, y * this.tileHeight - box.height / 2];
    const [cosine, sine] = [cos(box.angle), sin(box.angle)];
    return new Vec(box.x + across * cosine - down * sine, box.y + across * sine + down * cosine);
  }

  centerOf(cell: Cell): Vec {
    const { x, y } = this.legend.lattice.centerOf(cell);
    return this.pointAt(x, y);
  }

  /** The box of a range of square cells. */
  shapeOf({ first, last }: CellRange): Shape {
    const [across, down] = [last.column - first.column + 1, last.row - first.row + 1];
    const { x, y } = this.pointAt(first.column + across / 2, first.row + down / 2);
    return {
      x,
      y,
      width: across * this.tileWidth,
      height: down * this.tileHeight,
      angle: this.box.angle,
      shape: 'box',
    };
  }

  between(one: Cell, other: Cell): CellRange {
    return rangeBetween(one, other, this.columns, this.rows.length);
  }

  /** All the cells that reach into an area, or lie within `reach` cells of it. There may be more. */
  under({ left, top, right, bottom }: Box, reach = this.legend.shapeReach): CellRange {
    const { box, tileWidth, tileHeight } = this;
    const { lattice } = this.legend;
    // Every move of every body asks this, and nearly always of a plain map that is not turned.
    if (box.angle === 0 && reach === 0 && lattice.kind === 'square') {
      return {
        first: {
          column: Math.max(0, Math.floor((left - box.x + box.width / 2) / tileWidth)),
          row: Math.max(0, Math.floor((top - box.y + box.height / 2) / tileHeight)),
        },
        last: {
          column: Math.min(this.columns - 1, Math.floor((right - box.x + box.width / 2) / tileWidth)),
          row: Math.min(this.rows.length - 1, Math.floor((bottom - box.y + box.height / 2) / tileHeight)),
        },
      };
    }
    const places = [left, right].flatMap((x) => [top, bottom].map((y) => this.inLattice({ x, y })));
    // The rows of staggered cells interlock, so the cells at an area's corners may not be the outermost.
    const margin = reach + (lattice.kind === 'square' || lattice.kind === 'isometric' ? 0 : 0.5);
    const span = (values: number[]) => [Math.min(...values) - margin, Math.max(...values) + margin];
    const [xs, ys] = [span(places.map(({ x }) => x)), span(places.map(({ y }) => y))];
    const corners = xs.flatMap((x) => ys.map((y) => lattice.cellAt({ x, y })));
    const [columns, rows] = [corners.map(({ column }) => column), corners.map(({ row }) => row)];
    return this.between(
      { column: Math.min(...columns), row: Math.min(...rows) },
      { column: Math.max(...columns), row: Math.max(...rows) },
    );
  }

  /** Holds all the shapes of a range's cells. */
  boxOf(range: CellRange): Box {
    const { lattice, shapeReach } = this.legend;
    if (lattice.kind === 'square' && shapeReach === 0) return boxAround(this.shapeOf(range));
    const { first, last } = range;
    const margin = (1 + shapeReach) * (this.tileWidth + this.tileHeight);
    const centers = [first, last].flatMap(({ column }) =>
      [first, last].map(({ row }) => this.centerOf({ column, row })),
    );
    const [xs, ys] = [centers.map(({ x }) => x), centers.map(({ y }) => y)];
    const [left, top] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
    return { left, top, right: Math.max(...xs) + margin, bottom: Math.max(...ys) + margin };
  }

  private shapeOfPart(cell: Cell, part: TilePart): Shape {
    const { tileWidth, tileHeight } = this;
    const center = this.legend.lattice.centerOf(cell);
    const { x, y } = this.pointAt(center.x + part.x, center.y + part.y);
    const box = { x, y, width: part.width * tileWidth, height: part.height * tileHeight, angle: this.box.angle };
    const corners = part.corners?.map((corner) => ({ x: corner.x * tileWidth, y: corner.y * tileHeight }));
    return corners ? { ...box, shape: 'polygon', corners } : { ...box, shape: 'box' };
  }

  /**
   * Calls back for each run of cells in a row with the same `kindOf`, unless that kind is `undefined`. A tile with a
   * hitbox joins no run, and gives each convex part of that.
   */
  eachRun<Kind>(
    { first, last }: CellRange,
    kindOf: (tile: NamedTile) => Kind | undefined,
    visit: (run: Shape, kind: Kind) => void,
  ): void {
    for (let row = first.row; row <= last.row; row++) {
      let start = first.column;
      let running: Kind | undefined;
      for (let column = first.column; column <= last.column + 1; column++) {
        const tile = column > last.column ? undefined : this.tileIn(column, row);
        const own = tile && kindOf(tile);
        if (own !== undefined && tile?.parts)
          for (const part of tile.parts) visit(this.shapeOfPart({ column, row }, part), own);
        const kind = tile?.parts ? undefined : own;
        if (kind === running) continue;
        if (running !== undefined)
          visit(this.shapeOf({ first: { column: start, row }, last: { column: column - 1, row } }), running);
        [start, running] = [column, kind];
      }
    }
  }
}

/** The ladders that reach into a range, each a column of cells from its very top to a cell beneath the range at most. */
export function laddersOf(grid: TileGrid, range: CellRange): Shape[] {
  const { first, last } = range;
  const ladders: Shape[] = [];
  // Only square cells stand in columns.
  if (grid.legend.lattice.kind !== 'square') {
    grid.eachRun(
      range,
      (tile) => tile.ladder || undefined,
      (shape) => ladders.push(shape),
    );
    return ladders;
  }
  for (let column = first.column; column <= last.column; column++) {
    for (let row = first.row; row <= last.row; row++) {
      if (!grid.tileIn(column, row)?.ladder) continue;
      let top = row;
      while (grid.tileIn(column, top - 1)?.ladder) top--;
      while (row <= last.row && grid.tileIn(column, row + 1)?.ladder) row++;
      ladders.push(grid.shapeOf({ first: { column, row: top }, last: { column, row } }));
    }
  }
  return ladders;
}

export function cellsIn({ first, last }: CellRange): number {
  return Math.max(0, last.column - first.column + 1) * Math.max(0, last.row - first.row + 1);
}
