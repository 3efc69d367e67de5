import { firstStepOf, lengthOfStep } from './cells.ts';
import { Heap } from './heap.ts';
import type { Terrain } from './terrain.ts';

/** Costs are sums, so one that is this near to the limit is within it. */
export const COST_TOLERANCE = 1e-9;

/** The sum over a trail's steps of the step's length times the cost of the cell that it enters. */
export function costOfTrail({ width, costs }: Terrain, trail: readonly number[]): number {
  let cost = 0;
  for (let at = 1; at < trail.length; at++) {
    const [from = 0, to = 0] = [trail[at - 1], trail[at]];
    const isStraight = from % width === to % width || Math.floor(from / width) === Math.floor(to / width);
    cost += (isStraight ? 1 : Math.SQRT2) * (costs[to] ?? 0);
  }
  return cost;
}

/** The cells that cost at most so much to reach, each with that cost, cheapest first. The work is that of those cells alone. */
export function cellsWithin({ steps, offsets, costs }: Terrain, start: number, mostCost: number): Map<number, number> {
  const settled = new Map<number, number>();
  const best = new Map([[start, 0]]);
  const heap = new Heap();
  if (mostCost >= 0) heap.push(start, 0);
  while (heap.size > 0) {
    const cell = heap.pop();
    if (settled.has(cell)) continue;
    const costHere = best.get(cell) ?? 0;
    settled.set(cell, costHere);
    for (let open = steps[cell] ?? 0; open !== 0; open &= open - 1) {
      const step = firstStepOf(open);
      const next = cell + (offsets[step] ?? 0);
      const cost = costHere + lengthOfStep(step) * (costs[next] ?? 0);
      if (cost > mostCost + COST_TOLERANCE || cost >= (best.get(next) ?? Infinity)) continue;
      best.set(next, cost);
      heap.push(next, cost);
    }
  }
  return settled;
}
