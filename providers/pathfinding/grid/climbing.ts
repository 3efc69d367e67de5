import { DOWN, firstStepOf, lengthOfStep, STEP_Y } from './cells.ts';
import { inSlices, type Problem, type Trail } from './problem.ts';
import type { Terrain } from './terrain.ts';

/** One way of reaching a cell. A more expensive way is still kept if it has climbed less. */
interface Arrival {
  readonly cell: number;
  readonly cost: number;
  /** Cells risen since the agent last stood on something. */
  readonly climbed: number;
  readonly from: Arrival | undefined;
}

/** Whether a blocked cell, or the grid's bottom edge, lies below. */
export function isOnGround({ steps }: Terrain, cell: number): boolean {
  return ((steps[cell] ?? 0) & (1 << DOWN)) === 0;
}

/** A start in the air counts as having climbed this high, or repeated searches could scale any wall. */
function heightAt(terrain: Terrain, cell: number): number {
  let height = 0;
  while (!isOnGround(terrain, cell + height * terrain.width)) height++;
  return height;
}

/** A* for side views: a path rises at most `maxClimb` cells before it stands on something again. */
export function climb(problem: Problem, maxClimb: number): Generator<number, Trail> {
  const { terrain, start } = problem;
  return terrain.withWorkspace(start, function* ({ heap, marks, settled, costs: leastClimbed }) {
    const height = Math.min(heightAt(terrain, start), maxClimb);
    const arrivals: Arrival[] = [{ cell: start, cost: 0, climbed: height, from: undefined }];
    const isNews = (cell: number, climbed: number) => marks[cell] !== settled || climbed < (leastClimbed[cell] ?? 0);
    let best: Arrival | undefined;
    // This search queues arrivals, not cells.
    heap.size = 0;
    heap.push(0, 0);

    yield* inSlices(() => {
      const from = heap.size > 0 ? arrivals[heap.pop()] : undefined;
      if (!from) return 0;
      if (!isNews(from.cell, from.climbed)) return 1;
      marks[from.cell] = settled;
      leastClimbed[from.cell] = from.climbed;
      const isGoal = problem.isGoal(from.cell);
      if (problem.closest !== best?.cell) best = from;
      if (isGoal) return 0;

      for (let steps = terrain.steps[from.cell] ?? 0; steps !== 0; steps &= steps - 1) {
        const step = firstStepOf(steps);
        const cell = from.cell + (terrain.offsets[step] ?? 0);
        const risen = from.climbed + (STEP_Y[step] === -1 ? 1 : 0);
        const climbed = isOnGround(terrain, cell) ? 0 : risen;
        if (risen > maxClimb || !isNews(cell, climbed)) continue;
        const cost = from.cost + lengthOfStep(step) * (terrain.costs[cell] ?? 0);
        const { x, y } = terrain.cellAt(cell);
        heap.push(arrivals.push({ cell, cost, climbed, from }) - 1, cost + problem.estimate(x, y));
      }
      return 1;
    });

    if (problem.end < 0) return null;
    const trail = [];
    for (let arrival = best; arrival; arrival = arrival.from) trail.push(arrival.cell);
    return trail.reverse();
  });
}
