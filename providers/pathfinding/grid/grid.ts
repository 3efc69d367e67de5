import { searchFor, type SearchOptions } from './algorithms.ts';
import { checkCell, type Cell } from './cells.ts';
import { CostMap, costProblem, GROUND, type AgentOptions } from './cost-map.ts';
import { Flow } from './flow.ts';
import { LineTester } from './lines.ts';
import type { Trail } from './problem.ts';
import { cellsWithin, costOfTrail } from './range.ts';
import { Task } from './task.ts';
import type { Terrain } from './terrain.ts';

export interface Path {
  /** Every cell of the path, including the start and the end. */
  cells: Cell[];
  /** The sum over its steps of the step's length times the cost of the cell that it enters. */
  cost: number;
}

export interface PathOptions extends SearchOptions, AgentOptions {}

/** A search to be spread over several frames. It sees the grid as it was when it began. */
export interface Search {
  /** Looks at about this many more cells, and says whether the search is over. */
  advance(cells: number): boolean;
  /** How many cells it has looked at. */
  readonly cells: number;
  /** Undefined until the search is over, and null if there is no path. */
  readonly path: Path | null | undefined;
}

/** The cheapest way to one goal from everywhere, on the grid as it was when the field was made. */
export interface FlowField {
  /** The cell to step to; null at the goal and where it cannot be reached. */
  next(this: void, from: Cell): Cell | null;
  /** What the rest of the way costs; Infinity where the goal cannot be reached. */
  costFrom(this: void, from: Cell): number;
}

function pathAlong(terrain: Terrain, trail: Trail | undefined): Path | null {
  return trail ? { cells: trail.map((cell) => terrain.cellAt(cell)), cost: costOfTrail(terrain, trail) } : null;
}

/** Cells with costs, and paths over them. Input that makes no sense throws a `RangeError` and changes nothing. */
export class Grid {
  readonly width: number;
  readonly height: number;
  private readonly map: CostMap;

  constructor(width: number, height: number) {
    this.map = new CostMap(width, height);
    this.width = width;
    this.height = height;
  }

  /** A cell's own cost, which is Infinity off the grid; or its cost in a layer. */
  getCost(x: number, y: number, layer = GROUND): number {
    checkCell({ x, y });
    return this.map.get(x, y, layer);
  }

  /** 1 is open ground and Infinity a wall. A cost in a named layer starts at 0 and is added to the cell's own. */
  setCost(x: number, y: number, cost: number, layer = GROUND): void {
    checkCell({ x, y });
    if (!this.map.has(x, y))
      throw new RangeError(`The cell ${x}, ${y} is not on this grid of ${this.width} × ${this.height}.`);
    const problem = costProblem(cost, layer);
    if (problem) throw new RangeError(problem);
    this.map.set(x, y, layer, cost);
  }

  /** Finds a path, or returns null if there is none. */
  findPath(from: Cell, to: Cell, options: PathOptions = {}): Path | null {
    const terrain = this.map.terrainFor(options);
    return pathAlong(terrain, new Task(terrain, searchFor(terrain, from, to, options)).run(Infinity).result);
  }

  /**
   * Lists the cells that can be reached at a cost or less, cheapest first, beginning with the start. From a wall there are none.
   * @example const moves = grid.reachableCells({ x: 4, y: 4 }, 3, { diagonals: false });
   */
  reachableCells(from: Cell, cost: number, options: AgentOptions = {}): (Cell & { readonly cost: number })[] {
    checkCell(from);
    if (Number.isNaN(cost)) throw new RangeError('A cost must be a number.');
    const terrain = this.map.terrainFor(options);
    if (!terrain.isOpen(from.x, from.y)) return [];
    const reached = cellsWithin(terrain, from.y * this.width + from.x, cost);
    return Array.from(reached, ([cell, own]) => ({ ...terrain.cellAt(cell), cost: own }));
  }

  startSearch(from: Cell, to: Cell, options: PathOptions = {}): Search {
    const terrain = this.map.terrainFor(options);
    const task = new Task(terrain, searchFor(terrain, from, to, options));
    let path: Path | null | undefined;
    return {
      advance(cells) {
        if (!task.isDone && task.run(cells).isDone) path = pathAlong(terrain, task.result);
        return task.isDone;
      },
      get cells() {
        return task.cells;
      },
      get path() {
        return path;
      },
    };
  }

  /** Makes a flow field toward a goal. If that is blocked or off the grid, the nearest open cells are used. */
  flowField(goal: Cell, options: AgentOptions = {}): FlowField {
    checkCell(goal);
    const terrain = this.map.terrainFor(options);
    const flow = new Task(terrain, Flow.toward(terrain, goal)).run(Infinity).result;
    const numberOf = (cell: Cell): number => {
      checkCell(cell);
      return this.map.has(cell.x, cell.y) ? cell.y * this.width + cell.x : -1;
    };
    return {
      next(from) {
        const next = flow?.next(numberOf(from)) ?? -1;
        return next < 0 ? null : terrain.cellAt(next);
      },
      costFrom: (from) => flow?.costs[numberOf(from)] ?? Infinity,
    };
  }

  /** Reduces a path to waypoints joined by straight lines, which cross no wall and cost no more. */
  smooth(cells: readonly Cell[], options: AgentOptions = {}): Cell[] {
    cells.forEach(checkCell);
    return new LineTester(this.map.terrainFor(options), 1).smooth(cells);
  }
}

/**
 * Creates a grid in which every cell is open and costs 1.
 * @example
 * const grid = createGrid(20, 10);
 * grid.setCost(5, 0, Infinity);
 * const path = grid.findPath({ x: 0, y: 0 }, { x: 9, y: 0 });
 */
export function createGrid(width: number, height: number): Grid {
  return new Grid(width, height);
}
