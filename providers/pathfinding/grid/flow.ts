import { aStar } from './best-first.ts';
import { firstStepOf, lengthOfStep, oppositeOf, type Cell } from './cells.ts';
import { Heap } from './heap.ts';
import { inSlices, type Algorithm, type Trail } from './problem.ts';
import type { Terrain } from './terrain.ts';

const NO_STEP = -1;

/** The cheapest way from every cell to one goal, by cell number. It stays as it is when the grid changes. */
export class Flow {
  /** The cost to the goal from each cell, or Infinity where the goal cannot be reached. */
  readonly costs: Float64Array;
  private readonly steps: Int8Array;
  private readonly offsets: Int32Array;

  private constructor({ costs, offsets }: Terrain) {
    this.costs = new Float64Array(costs.length).fill(Infinity);
    this.steps = new Int8Array(costs.length).fill(NO_STEP);
    this.offsets = offsets;
  }

  /** Spreads out from the goal, or from the open cells nearest to it. */
  static *toward(terrain: Terrain, goal: Cell): Generator<number, Flow> {
    const flow = new Flow(terrain);
    const { costs, steps: onward, offsets } = flow;
    const isSettled = new Uint8Array(costs.length);
    const heap = new Heap();
    for (const cell of terrain.nearestOpen(goal)) heap.push(cell, (costs[cell] = 0));

    yield* inSlices(() => {
      let cell;
      do {
        if (heap.size === 0) return 0;
        cell = heap.pop();
      } while (isSettled[cell]);
      isSettled[cell] = 1;
      for (let steps = terrain.steps[cell] ?? 0; steps !== 0; steps &= steps - 1) {
        const step = firstStepOf(steps);
        const before = cell + (offsets[step] ?? 0);
        const cost = (costs[cell] ?? 0) + lengthOfStep(step) * (terrain.costs[cell] ?? 0);
        if (cost >= (costs[before] ?? 0)) continue;
        costs[before] = cost;
        onward[before] = oppositeOf(step);
        heap.push(before, cost);
      }
      return 1;
    });
    return flow;
  }

  /** Returns the next cell toward the goal, or -1 at the goal and where it cannot be reached. */
  next(cell: number): number {
    const step = this.steps[cell] ?? NO_STEP;
    return step === NO_STEP ? -1 : cell + (this.offsets[step] ?? 0);
  }

  trailFrom(start: number): Trail {
    if ((this.costs[start] ?? Infinity) === Infinity) return null;
    const trail = [];
    for (let cell = start; cell >= 0; cell = this.next(cell)) trail.push(cell);
    return trail;
  }
}

export const flowField: Algorithm = function* (problem) {
  const flow = yield* Flow.toward(problem.terrain, problem.goal);
  return flow.trailFrom(problem.start) ?? (problem.nearest ? yield* aStar(problem) : null);
};
