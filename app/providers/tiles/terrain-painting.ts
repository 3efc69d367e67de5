/**
 * Chooses a terrain's tiles so that they fit their neighbours. There are two ways, as in other map editors.
 *
 * - Where tiles mark sides, a terrain fills cells. Each cell then gets the tile that is open toward the cells of the
 *   same terrain round it. That serves blocks of 9, roads of 16 and sets of 47.
 * - Where they mark only corners, it covers the corners of the painted cells, and the cells round those lead into it.
 */
import type { Point } from '../../../engine/index.ts';
import type { Legend, TileGrid } from '../../../providers/tiles/grid.ts';
import { cellBeside, isSide } from '../../../providers/tiles/lattice.ts';
import { symbolAt, type Cell, type Rows } from '../../../providers/tiles/rows.ts';
import { NO_TILE } from '../../../providers/tiles/section.ts';
import { chanceOf, MIDDLE, terrainsOf, type ReadTerrain } from './terrains.ts';

/** The name of the terrain in each of a tile's nine parts. */
type Labels = readonly (string | undefined)[];

const CORNERS = [0, 2, 6, 8];
const TOP = 1;
/** How many cells away a change may be made to lead from one terrain to another by way of a third. */
const MOST_RINGS = 3;

/** The terrains that can meet a given one, and what they make of each tile. */
interface Family {
  readonly isByCorners: boolean;
  readonly labels: ReadonlyMap<string, Labels>;
}

function familyOf(legend: Legend, name: string): Family {
  const terrains = terrainsOf(legend);
  function goesByCorners({ tiles }: ReadTerrain): boolean {
    const marks = [...tiles.values()].flatMap((parts) => parts.flatMap((isShown, part) => (isShown ? [part] : [])));
    return marks.some((part) => part !== MIDDLE) && !marks.some((part) => isSide(legend.lattice, part));
  }
  const own = terrains.get(name);
  const isByCorners = own !== undefined && goesByCorners(own);
  const labels = new Map<string, Labels>();
  for (const [other, terrain] of terrains) {
    if (terrain.set !== own?.set || goesByCorners(terrain) !== isByCorners) continue;
    for (const [symbol, parts] of terrain.tiles)
      labels.set(
        symbol,
        parts.map((isShown, part) => labels.get(symbol)?.[part] ?? (isShown ? other : undefined)),
      );
  }
  return { isByCorners, labels };
}

/** The terrain of a cell that holds a tile. */
const ownerOf = (labels: Labels | undefined) => labels?.[MIDDLE] ?? labels?.find((label) => label !== undefined);

/** From 0 to 1, and always the same for a cell, so that tiles do not flicker while a stroke grows. */
function luckOf({ column, row }: Cell): number {
  let mixed = Math.imul(column + 1, 0x9e3779b1) ^ Math.imul(row + 1, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

/** A map's rows while tiles are chosen. */
class Draft {
  readonly grid: TileGrid;
  readonly family: Family;
  private readonly changed = new Map<number, string[]>();
  private readonly fitting = new Map<string, string[]>();

  constructor(grid: TileGrid, family: Family) {
    this.grid = grid;
    this.family = family;
  }

  get rows(): Rows {
    const rows = this.grid.rows.map((line, row) => this.changed.get(row)?.join('') ?? line);
    return rows.every((line, row) => line === this.grid.rows[row]) ? this.grid.rows : rows;
  }

  keyOf({ column, row }: Cell): number {
    return row * this.grid.columns + column;
  }

  symbolAt(cell: Cell): string {
    return this.changed.get(cell.row)?.[cell.column] ?? symbolAt(this.grid.rows, cell);
  }

  labelsAt(cell: Cell): Labels | undefined {
    return this.family.labels.get(this.symbolAt(cell));
  }

  put({ column, row }: Cell, symbol: string): void {
    const line = this.changed.get(row) ?? (this.grid.rows[row] ?? '').padEnd(this.grid.columns, NO_TILE).split('');
    line[column] = symbol;
    this.changed.set(row, line);
  }

  /** Puts one of the tiles with the least fault in a cell, unless one is there. `need` tells `faultOf` apart from others. */
  fit(cell: Cell, need: unknown, faultOf: (labels: Labels) => number): void {
    const key = JSON.stringify(need);
    let best = this.fitting.get(key);
    if (!best) {
      const faults = Array.from(this.family.labels, ([symbol, labels]) => ({ symbol, fault: faultOf(labels) }));
      const least = faults.reduce((sofar, { fault }) => Math.min(sofar, fault), Number.MAX_VALUE);
      this.fitting.set(key, (best = faults.filter(({ fault }) => fault === least).map(({ symbol }) => symbol)));
    }
    if (best.includes(this.symbolAt(cell))) return;
    const chances = best.map((symbol) => chanceOf(this.grid.legend.get(symbol)));
    let rest = luckOf(cell) * chances.reduce((sum, chance) => sum + chance, 0);
    const chosen = best.find((_, at) => (rest -= chances[at] ?? 0) < 0) ?? best[0];
    if (chosen !== undefined) this.put(cell, chosen);
  }
}

function paintCells(draft: Draft, terrain: string | undefined, cells: readonly Cell[]): void {
  const { grid } = draft;
  const { lattice } = grid.legend;
  const around = (cell: Cell) => lattice.steps.map((step) => step && cellBeside(lattice, cell, step));
  const painted = new Set(cells.map((cell) => draft.keyOf(cell)));
  const terrainAt = (cell: Cell) => (painted.has(draft.keyOf(cell)) ? terrain : ownerOf(draft.labelsAt(cell)));
  const touched = new Map<number, Cell>();
  for (const cell of cells)
    for (const near of around(cell)) if (near && grid.has(near)) touched.set(draft.keyOf(near), near);

  for (const cell of touched.values()) {
    const own = terrainAt(cell);
    if (own === undefined) continue;
    // Ground runs on past the map's edge, and shows no border there.
    const beside = around(cell).map((near) => near && (grid.has(near) ? terrainAt(near) : own));
    const isOpen = beside.map((other, part) => {
      const sides = CORNERS.includes(part) && !isSide(lattice, part) ? [part < 3 ? 1 : 7, 3 + (part % 3)] : [];
      return other === own && sides.every((side) => beside[side] === own);
    });
    function faultIn(label: string | undefined, part: number): number {
      if (part === MIDDLE || !lattice.steps[part]) return 0;
      // Where a set has no tile for a thin ledge, its top edge is the one to keep.
      if ((label === own) !== isOpen[part]) return part === TOP ? 110 : isSide(lattice, part) ? 100 : 10;
      return label === undefined || label === beside[part] ? 0 : 1;
    }
    draft.fit(cell, beside, (labels) =>
      ownerOf(labels) === own ? labels.reduce((sum, label, part) => sum + faultIn(label, part), 0) : Infinity,
    );
  }
}

function paintCorners(draft: Draft, terrain: string | undefined, cells: readonly Cell[]): void {
  const { grid } = draft;
  const { lattice } = grid.legend;
  const toCorners = CORNERS.flatMap((part) => lattice.steps[part] ?? []);
  const halfway = (from: Point) => toCorners.map(({ x, y }) => ({ x: from.x + x / 2, y: from.y + y / 2 }));
  const cornersOf = (cell: Cell) => halfway(lattice.centerOf(cell));
  const keyOf = ({ x, y }: Point) => `${x} ${y}`;
  /** The corners whose terrain is decided, and how bad it is to differ from it. */
  const settled = new Map<string, { label: string | undefined; weight: number }>();
  let waiting = new Map<number, Cell>();
  function settle(corner: Point, label: string | undefined, weight: number): void {
    if (settled.has(keyOf(corner))) return;
    settled.set(keyOf(corner), { label, weight });
    for (const cell of halfway(corner).map((center) => lattice.cellAt(center)))
      if (grid.has(cell)) waiting.set(draft.keyOf(cell), cell);
  }

  function fit(cell: Cell): void {
    const now = draft.labelsAt(cell);
    if (!now && terrain === undefined) return;
    const corners = cornersOf(cell);
    const needs = corners.map((corner, at) => {
      const was = now?.[CORNERS[at] ?? 0];
      return { was, ...(settled.get(keyOf(corner)) ?? { label: was, weight: 10 }) };
    });
    if (needs.every(({ label }) => label === undefined)) return draft.put(cell, NO_TILE);
    draft.fit(cell, needs, (labels) =>
      needs.reduce((sum, { was, label, weight }, at) => {
        const own = labels[CORNERS[at] ?? 0];
        return own === label ? sum : sum + weight + Number(own !== was) + Number(own === terrain);
      }, 0),
    );
    // No tile may lead straight from one terrain to the other. The cells beyond must then follow the one that was taken.
    for (const [at, corner] of corners.entries()) {
      const [taken, wanted] = [draft.labelsAt(cell)?.[CORNERS[at] ?? 0], needs[at]?.label];
      if (taken !== wanted && wanted !== undefined) settle(corner, taken, 100);
    }
  }

  for (const cell of cells) for (const corner of cornersOf(cell)) settle(corner, terrain, 1000);
  for (let ring = 0; ring < MOST_RINGS; ring++) {
    const due = waiting;
    waiting = new Map();
    for (const cell of due.values()) fit(cell);
  }
}

/** Paints cells with a terrain, or erases them, and fits the tiles round them. Gives the same rows if nothing changes. */
export function withTerrain(grid: TileGrid, name: string, cells: readonly Cell[], erases = false): Rows {
  const draft = new Draft(grid, familyOf(grid.legend, name));
  if (erases) for (const cell of cells) draft.put(cell, NO_TILE);
  (draft.family.isByCorners ? paintCorners : paintCells)(draft, erases ? undefined : name, cells);
  return draft.rows;
}

/** The rows with one symbol for all the tiles of each terrain, so that a fill spreads over a whole patch of it. */
export function asPatches({ legend, rows }: TileGrid, name: string): Rows {
  const { isByCorners, labels } = familyOf(legend, name);
  const firsts = new Map<string, string>();
  const standIns = new Map<string, string>();
  for (const [symbol, own] of labels) {
    const patch = JSON.stringify(isByCorners ? CORNERS.map((part) => own[part]) : ownerOf(own));
    if (!firsts.has(patch)) firsts.set(patch, symbol);
    standIns.set(symbol, firsts.get(patch) ?? symbol);
  }
  return rows.map((line) => Array.from(line, (symbol) => standIns.get(symbol) ?? symbol).join(''));
}
