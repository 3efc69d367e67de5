import type { Cell } from './cells.ts';
import type { Heuristic } from './heuristics.ts';
import type { Terrain } from './terrain.ts';

/** Cell numbers from the start to the end, each a step from the last; or null if there is no way. */
export type Trail = number[] | null;

/**
 * A way to search. It yields now and then how many cells it has looked at since it last did, and may be paused there.
 * It must do the same whenever it is given the same problem: a restored game runs it again up to where it was.
 */
export type Algorithm = (problem: Problem) => Generator<number, Trail>;

/** How many cells the built-in algorithms examine before they yield, which lets the search be paused. */
const SLICE = 32;

/** Of equally good cells this prefers the one nearer the goal, so that open ground is crossed rather than flooded. */
const TIE_BREAK = 1 + 1e-10;

export interface ProblemOptions {
  readonly heuristic: Heuristic;
  readonly weight: number;
  readonly nearest: boolean;
}

/** The input of a search algorithm: the terrain, the start, the goal and the heuristic. */
export class Problem {
  readonly terrain: Terrain;
  /** The number of an open cell. */
  readonly start: number;
  /** The goal. It can be blocked or off the grid only if `nearest` is set. */
  readonly goal: Cell;
  /** Whether to end as near as possible to a goal that cannot be reached. */
  readonly nearest: boolean;
  /** Of the cells passed to `isGoal`, the nearest to the goal. The first wins a tie. */
  closest: number;
  private closestDistance = Infinity;
  /** The squared distance from the goal to the nearest open cell. */
  private readonly leastDistance: number;
  private readonly heuristic: Heuristic;
  private readonly scale: number;

  constructor(terrain: Terrain, start: number, goal: Cell, { heuristic, weight, nearest }: ProblemOptions) {
    this.terrain = terrain;
    this.closest = this.start = start;
    this.goal = { x: goal.x, y: goal.y };
    this.nearest = nearest;
    this.heuristic = heuristic;
    this.scale = weight * terrain.leastCost * TIE_BREAK;
    const isOpen = terrain.isOpen(goal.x, goal.y);
    this.leastDistance = isOpen ? 0 : this.squaredDistanceFrom(terrain.nearestOpen(goal)[0] ?? start);
  }

  /** Whether the search can end here: at the goal or, if that is blocked, as near to it as any open cell. */
  isGoal(cell: number): boolean {
    const distance = this.squaredDistanceFrom(cell);
    if (distance < this.closestDistance) {
      this.closestDistance = distance;
      this.closest = cell;
    }
    return distance <= this.leastDistance;
  }

  /** Where the trail ends, once the search is over; -1 if there is none. */
  get end(): number {
    return this.nearest || this.closestDistance === 0 ? this.closest : -1;
  }

  /** The heuristic's guess at the cost from a column and row to the goal, with its weight. */
  estimate(x: number, y: number): number {
    return this.scale * this.heuristic(Math.abs(x - this.goal.x), Math.abs(y - this.goal.y));
  }

  private squaredDistanceFrom(cell: number): number {
    const { width } = this.terrain;
    const y = (cell / width) | 0;
    const across = cell - y * width - this.goal.x;
    const down = y - this.goal.y;
    return across * across + down * down;
  }
}

/** Calls `expand` repeatedly, and yields after each slice. It returns how many cells it examined, or 0 when done. */
export function* inSlices(expand: () => number): Generator<number, void> {
  let cells = 0;
  const isSliceFull = (): boolean => {
    for (cells = 0; cells < SLICE;) {
      const looked = expand();
      if (looked === 0) return false;
      cells += looked;
    }
    return true;
  };
  while (isSliceFull()) yield cells;
  yield cells + 1;
}
