import { clamp, FIRST_DIAGONAL, firstStepOf, lengthOfStep, STEP_X, STEP_Y, type Cell } from './cells.ts';
import { JumpTable } from './jump-table.ts';
import { Workspace } from './workspace.ts';

/** For each set of open neighbours, the steps that it allows: a diagonal needs both of its sides open. */
const ALLOWED_STEPS = Uint8Array.from({ length: 256 }, (_, open) => {
  const straight = open & 0b1111;
  const nextClockwise = (straight >> 1) | ((straight & 1) << 3);
  return straight | (open & ((straight & nextClockwise) << FIRST_DIAGONAL));
});

export interface TerrainShape {
  readonly width: number;
  readonly height: number;
  readonly diagonals: boolean;
}

/** A grid as one kind of agent meets it: one cost for each cell, with layers and clearance worked in. */
export class Terrain implements TerrainShape {
  readonly width: number;
  readonly height: number;
  readonly diagonals: boolean;
  /** The cost of each cell, by cell number. It is Infinity where the agent cannot stand. */
  readonly costs: Float64Array;
  /** By cell number: the steps that can be taken from there, one bit each. */
  readonly steps: Uint8Array;
  /** For each of the eight steps, what it adds to a cell's number. */
  readonly offsets: Int32Array;
  /** How many unfinished searches read it. While any does, it must not be changed. */
  readers = 0;
  /** Increases with each change. */
  version = 0;
  /** How many open cells there are of each cost. */
  private readonly tally: Map<number, number>;
  private least: number | undefined;
  private readonly spares: Workspace[];
  private jumpTable: JumpTable | undefined;

  private constructor({ width, height, diagonals }: TerrainShape, costs: Float64Array, relative?: Terrain) {
    this.width = width;
    this.height = height;
    this.diagonals = diagonals;
    this.costs = costs;
    this.offsets = Int32Array.from(STEP_X, (across, step) => (STEP_Y[step] ?? 0) * width + across);
    this.spares = relative?.spares ?? [];
    this.steps = new Uint8Array(costs.length);
    this.tally = new Map();
  }

  /** Makes a terrain that takes ownership of `costs`. It can share the spare workspace of another of the same size. */
  static of(shape: TerrainShape, costs: Float64Array, relative?: Terrain): Terrain {
    const terrain = new Terrain(shape, costs, relative);
    for (let y = 0; y < shape.height; y++) for (let x = 0; x < shape.width; x++) terrain.findSteps(x, y);
    for (let first = 0, cell = 1; first < costs.length; cell++) {
      if (cell < costs.length && costs[cell] === costs[first]) continue;
      terrain.count(costs[first] ?? Infinity, cell - first);
      first = cell;
    }
    return terrain;
  }

  copy(): Terrain {
    const copy = new Terrain(this, this.costs.slice(), this);
    copy.steps.set(this.steps);
    for (const [cost, cells] of this.tally) copy.count(cost, cells);
    copy.jumpTable = this.jumpTable && new JumpTable(this.width, this.height, this.jumpTable);
    return copy;
  }

  /** Whether all open cells cost the same. */
  get isUniform(): boolean {
    return this.tally.size <= 1;
  }

  /** The cost of the cheapest cell, by which estimates are scaled so that they never overshoot. */
  get leastCost(): number {
    this.least ??= [...this.tally.keys()].reduce((least, cost) => Math.min(least, cost), Infinity);
    return this.least;
  }

  get jumps(): Int16Array {
    return (this.jumpTable ??= new JumpTable(this.width, this.height)).current(this.steps);
  }

  cellAt(cell: number): Cell {
    const y = (cell / this.width) | 0;
    return { x: cell - y * this.width, y };
  }

  /** Infinity off the grid. */
  costAt(x: number, y: number): number {
    const { width } = this;
    return x < 0 || y < 0 || x >= width || y >= this.height ? Infinity : (this.costs[y * width + x] ?? Infinity);
  }

  isOpen(x: number, y: number): boolean {
    return this.costAt(x, y) !== Infinity;
  }

  /** The cells one step away, each with the cost of that step. */
  neighbours(from: number): { cell: number; cost: number }[] {
    const found = [];
    for (let steps = this.steps[from] ?? 0; steps !== 0; steps &= steps - 1) {
      const step = firstStepOf(steps);
      const cell = from + (this.offsets[step] ?? 0);
      found.push({ cell, cost: lengthOfStep(step) * (this.costs[cell] ?? 0) });
    }
    return found;
  }

  /** Returns the open cell nearest to a point, or several in a tie. The point may be fractional or off the grid. */
  nearestOpen({ x, y }: Cell): number[] {
    const { width, height } = this;
    const [withinX, withinY] = [clamp(x, 0, width - 1), clamp(y, 0, height - 1)];
    const [middleX, middleY] = [Math.round(withinX), Math.round(withinY)];
    const outside = (x - withinX) * (x - withinX) + (y - withinY) * (y - withinY);
    let nearest: number[] = [];
    let least = Infinity;
    for (let ring = 0; ring < Math.max(width, height); ring++) {
      if (ring > 0 && outside + (ring - 0.5) * (ring - 0.5) > least) break;
      for (let row = Math.max(0, middleY - ring); row <= Math.min(height - 1, middleY + ring); row++) {
        const isEdge = Math.abs(row - middleY) === ring;
        const last = Math.min(width - 1, middleX + ring);
        const first = isEdge ? Math.max(0, middleX - ring) : middleX - ring;
        for (let column = first; column <= last; column += isEdge ? 1 : ring * 2) {
          const squared = (column - x) * (column - x) + (row - y) * (row - y);
          if (squared > least || !this.isOpen(column, row)) continue;
          if (squared < least) [nearest, least] = [[], squared];
          nearest.push(row * width + column);
        }
      }
    }
    return nearest;
  }

  setCost(x: number, y: number, cost: number): void {
    const { width, height, costs } = this;
    const before = costs[y * width + x] ?? Infinity;
    if (cost === before) return;
    costs[y * width + x] = cost;
    this.version++;
    this.count(before, -1);
    this.count(cost, 1);
    if (before !== Infinity && cost !== Infinity) return;
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        this.findSteps(column, row);
        this.jumpTable?.touch(column, row);
      }
    }
  }

  /** Lends a search a workspace for as long as it runs. */
  *withWorkspace<Result>(start: number, search: (workspace: Workspace) => Generator<number, Result>) {
    const workspace = this.spares.pop() ?? new Workspace(this.costs.length);
    workspace.begin(start);
    try {
      return yield* search(workspace);
    } finally {
      if (this.spares.length === 0) this.spares.push(workspace);
    }
  }

  private count(cost: number, change: number): void {
    if (cost === Infinity) return;
    const cells = (this.tally.get(cost) ?? 0) + change;
    if (cells === 0) this.tally.delete(cost);
    else this.tally.set(cost, cells);
    if (cells === 0 || cells === change) this.least = undefined;
  }

  private findSteps(x: number, y: number): void {
    const stepCount = !this.isOpen(x, y) ? 0 : this.diagonals ? STEP_X.length : FIRST_DIAGONAL;
    let open = 0;
    for (let step = 0; step < stepCount; step++) {
      if (this.isOpen(x + (STEP_X[step] ?? 0), y + (STEP_Y[step] ?? 0))) open |= 1 << step;
    }
    this.steps[y * this.width + x] = ALLOWED_STEPS[open] ?? 0;
  }
}
