import { settleCells } from './best-first.ts';
import { firstStepOf, lengthOfStep } from './cells.ts';
import type { Algorithm } from './problem.ts';

/** Finds the path with the fewest steps, ignoring costs. Of several it takes the shortest, so it never zigzags. */
export const breadthFirst: Algorithm = (problem) => {
  const { offsets, steps: allSteps } = problem.terrain;
  let wave: number[] = [];
  let nextWave = [problem.start];

  return settleCells(problem, (workspace) => {
    const { marks, costs: lengths, seen, settled } = workspace;
    if (wave.length === 0) {
      [wave, nextWave] = [nextWave, wave];
      for (const cell of wave) marks[cell] = settled;
    }
    const cell = wave.pop();
    if (cell === undefined || problem.isGoal(cell)) return 0;
    for (let steps = allSteps[cell] ?? 0; steps !== 0; steps &= steps - 1) {
      const step = firstStepOf(steps);
      const next = cell + (offsets[step] ?? 0);
      const length = (lengths[cell] ?? 0) + lengthOfStep(step);
      if (!workspace.isBetter(next, length)) continue;
      if (marks[next] !== seen) nextWave.push(next);
      workspace.note(next, cell, length);
    }
    return 1;
  });
};
