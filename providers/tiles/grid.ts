import { cos, entriesOf, entryOf, sin, Vec, type List, type Point, type Project } from '../../engine/index.ts';
import { NO_TILE, type Tile, type Tileset } from './section.ts';
import { boxAround, type Box, type Shape } from '../collision/service.ts';
import { outlineOf, partsOf, type TilePart } from './outline.ts';
import { columnsOf, rangeBetween, type Cell, type CellRange, type Rows } from './rows.ts';

export interface NamedTile extends Tile {
  readonly name: string;
  /** Its hitbox in its cell, whole and in convex parts, if it has one. */
  readonly outline?: readonly Point[] | undefined;
  readonly parts?: readonly TilePart[] | undefined;
}

function named(name: string, tile: Tile): NamedTile {
  const outline = outlineOf(tile);
  return { ...tile, name, outline, parts: outline && partsOf(outline) };
}

/** The tiles of a tileset, by their symbols. */
export type Legend = ReadonlyMap<string, NamedTile>;

const NO_TILESET: Tileset = {};
const legends = new WeakMap<Tileset, Legend>();

export function legendOf(project: Project, name: string): Legend {
  const tileset = entryOf(project.tilesets, name) ?? NO_TILESET;
  let legend = legends.get(tileset);
  if (!legend) {
    legend = new Map(entriesOf(tileset.tiles).map(([key, tile]) => [tile.symbol, named(key, tile)]));
    legends.set(tileset, legend);
  }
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
  readonly tileWidth: number;
  readonly tileHeight: number;
  private readonly box: Omit<Shape, 'shape'>;

  constructor({ x, y, width, height, angle }: Omit<Shape, 'shape'>, list: Readonly<List>, legend: Legend) {
    ({ rows: this.rows, columns: this.columns } = measure(list));
    this.box = { x, y, width, height, angle };
    this.legend = legend;
    // An empty map counts as one cell, so that nothing is divided by 0.
    this.tileWidth = width / Math.max(1, this.columns) || 1;
    this.tileHeight = height / Math.max(1, this.rows.length) || 1;
  }

  has({ column, row }: Cell): boolean {
    return column >= 0 && row >= 0 && column < this.columns && row < this.rows.length;
  }

  tileIn(column: number, row: number): NamedTile | undefined {
    const symbol = this.rows[row]?.[column] ?? NO_TILE;
    return symbol === NO_TILE ? undefined : this.legend.get(symbol);
  }

  /** Returns the cell at a point, which may be off the map. */
  cellAt({ x, y }: Point): Cell {
    const { box } = this;
    const [across, down, cosine, sine] = [x - box.x, y - box.y, cos(box.angle), sin(box.angle)];
    return {
      column: Math.floor((across * cosine + down * sine + box.width / 2) / this.tileWidth) + 0,
      row: Math.floor((down * cosine - across * sine + box.height / 2) / this.tileHeight) + 0,
    };
  }

  /** Returns the point at a column and a row, counted from the top left corner. They may be fractional. */
  pointAt(column: number, row: number): Vec {
    const { box } = this;
    const [across, down] = [column * this.tileWidth - box.width / 2, row * this.tileHeight - box.height / 2];
    const [cosine, sine] = [cos(box.angle), sin(box.angle)];
    return new Vec(box.x + across * cosine - down * sine, box.y + across * sine + down * cosine);
  }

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

  /** All the cells that reach into an area. */
  under({ left, top, right, bottom }: Box): CellRange {
    const { box, tileWidth, tileHeight } = this;
    // Every move of every body asks this, and nearly always of a map that is not turned.
    if (box.angle === 0) {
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
    const [one, other] = [this.cellAt({ x: left, y: top }), this.cellAt({ x: right, y: bottom })];
    const corners = [one, other, this.cellAt({ x: left, y: bottom }), this.cellAt({ x: right, y: top })];
    const [columns, rows] = [corners.map(({ column }) => column), corners.map(({ row }) => row)];
    return this.between(
      { column: Math.min(...columns), row: Math.min(...rows) },
      { column: Math.max(...columns), row: Math.max(...rows) },
    );
  }

  boxOf(range: CellRange): Box {
    return boxAround(this.shapeOf(range));
  }

  private shapeOfPart({ column, row }: Cell, part: TilePart): Shape {
    const { tileWidth, tileHeight } = this;
    const { x, y } = this.pointAt(column + 0.5 + part.x, row + 0.5 + part.y);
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
export function laddersOf(grid: TileGrid, { first, last }: CellRange): Shape[] {
  const ladders: Shape[] = [];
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
