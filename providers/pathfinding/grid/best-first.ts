import { firstStepOf, lengthOfStep, STEP_X, STEP_Y } from './cells.ts';
import { inSlices, type Algorithm, type Problem, type Trail } from './problem.ts';
import type { Workspace } from './workspace.ts';

/** Runs a search that settles one cell after another, and follows the parents back from where it ended. */
export function settleCells(problem: Problem, expand: (workspace: Workspace) => number): Generator<number, Trail> {
  const { terrain, start } = problem;
  return terrain.withWorkspace(start, function* (workspace) {
    yield* inSlices(() => expand(workspace));
    return problem.end < 0 ? null : workspace.trailTo(problem.end, terrain.width);
  });
}

function expand(problem: Problem, workspace: Workspace, costShare: number, estimateShare: number): number {
  const cell = workspace.settleNext();
  if (cell < 0 || problem.isGoal(cell)) return 0;
  const { width, costs, offsets, steps: allSteps } = problem.terrain;
  const y = (cell / width) | 0;
  const x = cell - y * width;
  const costHere = workspace.costs[cell] ?? 0;
  for (let steps = allSteps[cell] ?? 0; steps !== 0; steps &= steps - 1) {
    const step = firstStepOf(steps);
    const next = cell + (offsets[step] ?? 0);
    const cost = costHere + lengthOfStep(step) * (costs[next] ?? 0);
    if (!workspace.isBetter(next, cost)) continue;
    workspace.note(next, cell, cost);
    const estimate = problem.estimate(x + (STEP_X[step] ?? 0), y + (STEP_Y[step] ?? 0));
    workspace.heap.push(next, cost * costShare + estimate * estimateShare);
  }
  return 1;
}

/** Makes A*, Dijkstra or greedy search. They differ only in the weights of the cost so far and of the estimate. */
function bestFirst(costShare: number, estimateShare: number): Algorithm {
  return (problem) => settleCells(problem, (workspace) => expand(problem, workspace, costShare, estimateShare));
}

export const aStar = bestFirst(1, 1);
export const dijkstra = bestFirst(1, 0);
/** The cost only breaks ties, which keeps it from wandering diagonally where a straight step is as good. */
export const greedy = bestFirst(1e-7, 1);
