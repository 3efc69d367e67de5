import type { Point } from '../../../engine/index.ts';
import type { Body } from './agent.ts';
import { Neighborhood } from './neighborhood.ts';
import { Neighbors, NUMBERS_PER_BODY, RADIUS, VELOCITY_X, VELOCITY_Y, X, Y } from './neighbors.ts';

const LARGEST_SIDE = 1024;
/** Cell numbers beyond this do not fit the integer arithmetic. */
const FARTHEST_CELL = 0x3fff_ffff;

/**
 * Finds the bodies within a radius. It copies them, so all agents of a step see the same moment, whichever moves first.
 * The grid wraps round at its edges, so the world has no bounds. Bodies are stored in the order of their cells, which
 * makes each row of a search one run through memory.
 */
export class NeighborGrid {
  count = 0;
  largestRadius = 0;
  private readonly neighbors = new Neighbors();
  private readonly neighborhood = new Neighborhood();
  /** The bodies' numbers in the order in which they were added. */
  private added = new Float64Array(0);
  /** For each body its cell, and after sorting where its numbers start. */
  private places = new Int32Array(0);
  private cellStarts = new Int32Array(0);
  private perUnit = 1;
  private side = 1;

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
    if (this.count === this.places.length) this.grow();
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
    const { count, added, places } = this;
    const { bodies } = this.neighbors;
    let side = 4;
    while (side * side < count && side < LARGEST_SIDE) side *= 2;
    const cellCount = side * side;
    const perUnit = 1 / Math.max(cellSize, 1e-6);
    this.side = side;
    this.perUnit = perUnit;
    if (this.cellStarts.length <= cellCount) this.cellStarts = new Int32Array(cellCount + 1);
    const starts = this.cellStarts.fill(0, 0, cellCount + 1);

    for (let index = 0; index < count; index++) {
      const column = Math.floor((added[index * NUMBERS_PER_BODY + X] ?? 0) * perUnit) & (side - 1);
      const row = Math.floor((added[index * NUMBERS_PER_BODY + Y] ?? 0) * perUnit) & (side - 1);
      const cell = row * side + column;
      places[index] = cell;
      starts[cell] = (starts[cell] ?? 0) + NUMBERS_PER_BODY;
    }
    for (let cell = 1; cell <= cellCount; cell++) starts[cell] = (starts[cell] ?? 0) + (starts[cell - 1] ?? 0);
    for (let index = count - 1; index >= 0; index--) {
      const cell = places[index] ?? 0;
      const place = (starts[cell] ?? 0) - NUMBERS_PER_BODY;
      starts[cell] = places[index] = place;
      const from = index * NUMBERS_PER_BODY;
      for (let part = 0; part < NUMBERS_PER_BODY; part++) bodies[place + part] = added[from + part] ?? 0;
    }
    return this;
  }

  /** The bodies whose centres are within a radius of a point, but for the one whose index is `self`. */
  near({ x, y }: Point, radius: number, self = -1): Neighbors {
    const { perUnit, side, cellStarts, neighbors } = this;
    const { bodies, found } = neighbors;
    const left = Math.floor((x - radius) * perUnit);
    const top = Math.floor((y - radius) * perUnit);
    const isInRange = Math.abs(left) < FARTHEST_CELL && Math.abs(top) < FARTHEST_CELL;
    const columns = isInRange ? Math.min(side, Math.floor((x + radius) * perUnit) - left + 1) | 0 : side;
    const rows = isInRange ? Math.min(side, Math.floor((y + radius) * perUnit) - top + 1) | 0 : side;
    const firstColumn = left & (side - 1);
    const firstRow = top & (side - 1);
    const skipped = self < 0 ? -1 : (this.places[self] ?? -1);
    const squaredRadius = radius * radius;

    let count = 0;
    for (let row = 0; row < rows; row++) {
      const rowStart = ((firstRow + row) & (side - 1)) * side;
      // A row that runs over the edge goes on at its start.
      for (let column = firstColumn, rest = columns; rest > 0; column = 0) {
        const width = Math.min(rest, side - column);
        const end = cellStarts[rowStart + column + width] ?? 0;
        for (let at = cellStarts[rowStart + column] ?? 0; at < end; at += NUMBERS_PER_BODY) {
          const across = (bodies[at + X] ?? 0) - x;
          const down = (bodies[at + Y] ?? 0) - y;
          // Written always and counted sometimes: a branch here would be mispredicted every third time.
          found[count] = at;
          count += Number(across * across + down * down <= squaredRadius) & Number(at !== skipped);
        }
        rest -= width;
      }
    }
    neighbors.count = count;
    return neighbors;
  }

  /** Sums up the neighbours of the agent whose index is `self`, for flocking. It holds until the next survey. */
  survey(agent: Point, self: number, radius: number, personalSpace = radius): Neighborhood {
    return this.neighborhood.survey(agent, this.near(agent, radius, self), radius, personalSpace, self);
  }

  private grow(): void {
    const capacity = Math.max(8, this.count * 2);
    const added = new Float64Array(capacity * NUMBERS_PER_BODY);
    added.set(this.added);
    this.added = added;
    this.places = new Int32Array(capacity);
    this.neighbors.found = new Int32Array(capacity);
    this.neighbors.bodies = new Float64Array(added.length);
  }
}
