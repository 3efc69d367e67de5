import type { Cell } from './cells.ts';
import type { Terrain } from './terrain.ts';

/** The tolerance, in cells, within which a body only touches a cell and is not inside it. */
const TOUCH = 1e-6;

/** Tests straight lines over a terrain for a square body. Positions are in cells, and may be fractional. */
export class LineTester {
  /** How many cells it has looked at. */
  cells = 0;
  readonly terrain: Terrain;
  /** The body is in a cell while its centre is nearer than this to the cell's, on both axes. */
  private readonly reach: number;

  /** `size` is the body's side, up to 1. */
  constructor(terrain: Terrain, size: number) {
    this.terrain = terrain;
    // Even a point must not slip between two cells that meet at a corner.
    this.reach = 0.5 + Math.max(size / 2 - TOUCH, TOUCH);
  }

  /** Returns the highest cost of the cells that the body passes over, or Infinity if it is blocked. */
  highestCostBetween(from: Cell, to: Cell): number {
    const { terrain, reach } = this;
    const across = to.x - from.x;
    const down = to.y - from.y;
    const lastRow = Math.floor(Math.max(from.y, to.y) + reach);
    let highest = 0;
    for (let row = Math.ceil(Math.min(from.y, to.y) - reach); row <= lastRow; row++) {
      const enters = down === 0 ? 0 : Math.max(0, Math.min(1, (row - reach - from.y) / down));
      const leaves = down === 0 ? 1 : Math.max(0, Math.min(1, (row + reach - from.y) / down));
      const lastColumn = Math.floor(from.x + Math.max(across * enters, across * leaves) + reach);
      const firstColumn = Math.ceil(from.x + Math.min(across * enters, across * leaves) - reach);
      for (let column = firstColumn; column <= lastColumn; column++) {
        this.cells++;
        highest = Math.max(highest, terrain.costAt(column, row));
        if (highest === Infinity) return highest;
      }
    }
    return highest;
  }

  canPass(from: Cell, to: Cell): boolean {
    return this.highestCostBetween(from, to) !== Infinity;
  }

  /** Replaces runs of points by straight lines that cross no cell more expensive than the points they replace. */
  smooth(places: readonly Cell[]): Cell[] {
    const costs = places.map(({ x, y }) => this.terrain.costAt(Math.round(x), Math.round(y)));
    const kept = places.slice(0, 1);
    for (let anchor = 0; anchor < places.length - 1;) {
      // A galloping search: doubling and then halving the stride finds the farthest reachable point in few tries.
      let reached = anchor + 1;
      let isGrowing = true;
      for (let stride = 1; stride >= 1 && reached < places.length - 1; stride *= isGrowing ? 2 : 0.5) {
        const tried = Math.min(reached + stride, places.length - 1);
        if (this.isShortcut(places, costs, anchor, tried)) reached = tried;
        else isGrowing = false;
      }
      kept.push(...places.slice(reached, reached + 1));
      anchor = reached;
    }
    return cornersOf(kept);
  }

  private isShortcut(places: readonly Cell[], costs: readonly number[], first: number, last: number): boolean {
    const [from, to] = [places[first], places[last]];
    const highest = from && to ? this.highestCostBetween(from, to) : Infinity;
    for (let place = first + 1; place <= last; place++) if ((costs[place] ?? 0) < highest) return false;
    return highest !== Infinity;
  }
}

/** The two ends, and the places between them where the direction changes. */
export function cornersOf(places: readonly Cell[]): Cell[] {
  const kept: Cell[] = [];
  for (const [index, place] of places.entries()) {
    const [before, after] = [kept.at(-1), places[index + 1]];
    if (before && after) {
      const [inX, inY, outX, outY] = [place.x - before.x, place.y - before.y, after.x - place.x, after.y - place.y];
      if (Math.abs(inX * outY - inY * outX) < TOUCH && inX * outX + inY * outY >= 0) continue;
    }
    kept.push(place);
  }
  return kept;
}
