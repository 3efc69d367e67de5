import { aStar, settleCells } from './best-first.ts';
import { FIRST_DIAGONAL, firstStepOf, lengthOfStep, STEP_X, STEP_Y } from './cells.ts';
import { sidesOf } from './jump-table.ts';
import type { Algorithm, Problem } from './problem.ts';
import type { Workspace } from './workspace.ts';

/** The step for each pair of signs, at `down * 3 + across + 4`. */
const STEP_BY_SIGNS = Int8Array.of(6, 3, 7, 2, -1, 0, 5, 1, 4);

/** Jump point search, after Harabor and Grastien, in the form that cuts no corners. */
class JumpPointSearch {
  private readonly problem: Problem;
  private readonly jumps: Int16Array;
  /** How many cells were examined for the current jump point. */
  private looked = 0;

  constructor(problem: Problem) {
    this.problem = problem;
    this.jumps = problem.terrain.jumps;
  }

  expand(workspace: Workspace): number {
    const { problem } = this;
    const cell = workspace.settleNext();
    if (cell < 0 || problem.isGoal(cell)) return 0;
    const { width, offsets, leastCost } = problem.terrain;
    const y = (cell / width) | 0;
    const x = cell - y * width;
    this.looked = 1;
    for (let steps = this.stepsWorthTaking(cell, x, y, workspace.parents[cell] ?? 0); steps !== 0; steps &= steps - 1) {
      const step = firstStepOf(steps);
      const count = step < FIRST_DIAGONAL ? this.jumpStraight(cell, x, y, step) : this.jumpDiagonally(cell, x, y, step);
      const next = cell + count * (offsets[step] ?? 0);
      const cost = (workspace.costs[cell] ?? 0) + count * lengthOfStep(step) * leastCost;
      if (count === 0 || !workspace.isBetter(next, cost)) continue;
      workspace.note(next, cell, cost);
      const estimate = problem.estimate(x + count * (STEP_X[step] ?? 0), y + count * (STEP_Y[step] ?? 0));
      workspace.heap.push(next, cost + estimate);
    }
    return this.looked;
  }

  /** Leaves out the cells that are reached as cheaply without passing through this one. */
  private stepsWorthTaking(cell: number, x: number, y: number, parent: number): number {
    const { width, offsets, steps } = this.problem.terrain;
    const allowed = steps[cell] ?? 0;
    if (parent === cell) return allowed;
    const parentY = (parent / width) | 0;
    const step = STEP_BY_SIGNS[Math.sign(y - parentY) * 3 + Math.sign(x - parent + parentY * width) + 4] ?? 0;
    const clockwise = (step + 1) % 4;
    if (step >= FIRST_DIAGONAL) return allowed & ((1 << step) | (1 << (step % 4)) | (1 << clockwise));

    const opened = allowed & ~(steps[cell - (offsets[step] ?? 0)] ?? 0) & sidesOf(step);
    const anticlockwise = (step + 3) % 4;
    let worth = (1 << step) | opened;
    if (opened & (1 << clockwise)) worth |= 1 << (FIRST_DIAGONAL + step);
    if (opened & (1 << anticlockwise)) worth |= 1 << (FIRST_DIAGONAL + anticlockwise);
    return allowed & worth;
  }

  /** How many steps lead to the next jump point or the goal; 0 if a wall comes first. */
  private jumpStraight(cell: number, x: number, y: number, step: number): number {
    const { goal } = this.problem;
    const distance = this.jumps[cell * 4 + step] ?? 0;
    if (step % 2 === 0 ? y === goal.y : x === goal.x) {
      const toGoal = (goal.x - x) * (STEP_X[step] ?? 0) + (goal.y - y) * (STEP_Y[step] ?? 0);
      if (toGoal > 0 && toGoal <= Math.abs(distance)) return toGoal;
    }
    return Math.max(0, distance);
  }

  private jumpDiagonally(from: number, fromX: number, fromY: number, step: number): number {
    const { goal, terrain } = this.problem;
    const offset = terrain.offsets[step] ?? 0;
    let cell = from;
    for (let count = 1; ((terrain.steps[cell] ?? 0) & (1 << step)) !== 0; count++) {
      cell += offset;
      const x = fromX + count * (STEP_X[step] ?? 0);
      const y = fromY + count * (STEP_Y[step] ?? 0);
      this.looked++;
      if (x === goal.x && y === goal.y) return count;
      if (this.jumpStraight(cell, x, y, step % 4) > 0 || this.jumpStraight(cell, x, y, (step + 1) % 4) > 0)
        return count;
    }
    return 0;
  }
}

export const jumpPoints: Algorithm = function* (problem) {
  const { terrain, goal } = problem;
  if (!terrain.isUniform || !terrain.diagonals || !terrain.isOpen(goal.x, goal.y)) return yield* aStar(problem);
  const jumpSearch = new JumpPointSearch(problem);
  const trail = yield* settleCells(problem, (workspace) => jumpSearch.expand(workspace));
  // Jumping passes over most cells, so it cannot tell which is nearest to a goal out of reach.
  return trail && !problem.isGoal(problem.closest) ? yield* aStar(problem) : trail;
};
