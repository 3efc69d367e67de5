import type { Point } from '../../../engine/index.ts';
import type { Body } from './agent.ts';
import { Neighbors, NUMBERS_PER_BODY, RADIUS, VELOCITY_X, VELOCITY_Y, X, Y } from './neighbors.ts';

const LARGEST_SIDE = 1024;
/** Cell numbers are limited to this, because larger ones would lose precision. */
const FARTHEST_CELL = 0x3fff_ffff;
/** Cells are this much wider than asked, so that rounding cannot put neighbours two cells apart. */
const SLACK = 1 + 1e-6;

/**
 * Finds the bodies within a radius. It copies them, so all agents of a step see the same moment, whichever moves first.
 * Each row of cells runs on into the next, and the last into the first, so the world has no bounds. Bodies are stored in
 * the order of their cells, which makes each row of a search one run through memory.
 */
export class NeighborGrid {
  count = 0;
  largestRadius = 0;
  protected readonly neighbors = new Neighbors();
  /** Maps a body's index to its rank, which is its position when the bodies are sorted by cell. */
  protected ranks = new Int32Array(0);
  /** The bodies' numbers by index, which is the order in which they were added. */
  private added = new Float64Array(0);
  /** The rank of the first body in each cell. */
  private cellStarts = new Int32Array(0);
  private perUnit = 1;
  private side = 1;
  private lastCell = 0;
  /** The current search's inputs. They are fields because V8 would allocate to pass fractions to `collect`. */
  private searchX = 0;
  private searchY = 0;
  private squaredRadius = 0;

  /** Replaces the contents. Searches are quickest if `cellSize` is about their radius. */
  fill(bodies: Iterable<Body>, cellSize: number): this {
    this.clear();
    for (const body of bodies) this.add(body);
    return this.sort(cellSize);
  }

  clear(): void {
    this.count = this.largestRadius = 0;
  }

  /** Gives the body's index. Call `sort` after the last. */
  add(body: Body): number {
    if (this.count === this.ranks.length) this.grow();
    const { added } = this;
    const at = this.count * NUMBERS_PER_BODY;
    added[at + X] = body.x;
    added[at + Y] = body.y;
    added[at + VELOCITY_X] = body.velocityX;
    added[at + VELOCITY_Y] = body.velocityY;
    added[at + RADIUS] = body.radius;
    if (body.radius > this.largestRadius) this.largestRadius = body.radius;
    return this.count++;
  }

  sort(cellSize: number): this {
    const { count, added, ranks } = this;
    const { bodies } = this.neighbors;
    this.side = 4;
    while (this.side * this.side < count && this.side < LARGEST_SIDE) this.side *= 2;
    const cellCount = this.side * this.side;
    this.lastCell = cellCount - 1;
    this.perUnit = 1 / (Math.max(cellSize, 1e-6) * SLACK);
    if (this.cellStarts.length <= cellCount) this.cellStarts = new Int32Array(cellCount + 1);
    const starts = this.cellStarts.fill(0, 0, cellCount + 1);

    // A counting sort. Until the last pass, `ranks` holds each body's cell.
    for (let index = 0; index < count; index++) {
      const cell = this.cellAt(added[index * NUMBERS_PER_BODY + X] ?? 0, added[index * NUMBERS_PER_BODY + Y] ?? 0);
      ranks[index] = cell;
      starts[cell] = (starts[cell] ?? 0) + 1;
    }
    for (let cell = 0, total = 0; cell <= cellCount; cell++) starts[cell] = total += starts[cell] ?? 0;
    for (let index = count - 1; index >= 0; index--) {
      const cell = ranks[index] ?? 0;
      const rank = (starts[cell] ?? 0) - 1;
      starts[cell] = ranks[index] = rank;
      const from = index * NUMBERS_PER_BODY;
      const to = rank * NUMBERS_PER_BODY;
      bodies[to + X] = added[from + X] ?? 0;
      bodies[to + Y] = added[from + Y] ?? 0;
      bodies[to + VELOCITY_X] = added[from + VELOCITY_X] ?? 0;
      bodies[to + VELOCITY_Y] = added[from + VELOCITY_Y] ?? 0;
      bodies[to + RADIUS] = added[from + RADIUS] ?? 0;
    }
    return this;
  }

  /** The bodies whose centres are within a radius of a point, but for the one whose index is `self`. */
  near({ x, y }: Point, radius: number, self = -1): Neighbors {
    const { perUnit, side, neighbors } = this;
    const left = Math.floor((x - radius) * perUnit);
    const top = Math.floor((y - radius) * perUnit);
    const columns = Math.floor((x + radius) * perUnit) - left + 1;
    const rows = Math.floor((y + radius) * perUnit) - top + 1;
    this.beginSearch(x, y, radius);
    if (columns < side && rows < side && Math.abs(left) < FARTHEST_CELL && Math.abs(top) < FARTHEST_CELL) {
      const corner = this.cellAt(x - radius, y - radius);
      for (let row = 0; row < rows; row++) this.collectCells(corner + row * side, columns);
    } else {
      this.collect(0, this.count);
    }
    if (self >= 0) neighbors.remove(this.ranks[self] ?? -1);
    return neighbors;
  }

  /** Finds half of a body's neighbours, so that each pair is found only once. The radius must fit in a cell. */
  protected laterNeighbors(rank: number, radius: number): Neighbors {
    const { neighbors, cellStarts } = this;
    const x = neighbors.bodies[rank * NUMBERS_PER_BODY + X] ?? 0;
    const y = neighbors.bodies[rank * NUMBERS_PER_BODY + Y] ?? 0;
    const cell = this.cellAt(x, y);
    this.beginSearch(x, y, radius);
    this.collect(rank + 1, cellStarts[cell === this.lastCell ? cell + 1 : cell + 2] ?? 0);
    if (cell === this.lastCell) this.collectCells(0, 1);
    this.collectCells(cell + this.side - 1, 3);
    return neighbors;
  }

  private cellAt(x: number, y: number): number {
    const { perUnit, side, lastCell } = this;
    return (Math.imul(Math.floor(y * perUnit), side) + (Math.floor(x * perUnit) | 0)) & lastCell;
  }

  private beginSearch(x: number, y: number, radius: number): void {
    this.searchX = x;
    this.searchY = y;
    this.squaredRadius = radius * radius;
    this.neighbors.count = 0;
  }

  private collectCells(firstCell: number, cells: number): void {
    const { cellStarts, lastCell } = this;
    const first = firstCell & lastCell;
    const overrun = first + cells - 1 - lastCell;
    this.collect(cellStarts[first] ?? 0, overrun > 0 ? this.count : (cellStarts[first + cells] ?? 0));
    if (overrun > 0) this.collect(0, cellStarts[overrun] ?? 0);
  }

  private collect(firstRank: number, endRank: number): void {
    const { searchX, searchY, squaredRadius, neighbors } = this;
    const { bodies, found } = neighbors;
    let { count } = neighbors;
    for (let rank = firstRank; rank < endRank; rank++) {
      const across = (bodies[rank * NUMBERS_PER_BODY + X] ?? 0) - searchX;
      const down = (bodies[rank * NUMBERS_PER_BODY + Y] ?? 0) - searchY;
      // Always write, and count only a hit: a branch here would be mispredicted every third time.
      found[count] = rank;
      count += Number(across * across + down * down <= squaredRadius);
    }
    neighbors.count = count;
  }

  private grow(): void {
    const capacity = Math.max(8, this.count * 2);
    const added = new Float64Array(capacity * NUMBERS_PER_BODY);
    added.set(this.added);
    this.added = added;
    this.ranks = new Int32Array(capacity);
    this.neighbors.found = new Int32Array(capacity);
    this.neighbors.bodies = new Float64Array(added.length);
  }
}
