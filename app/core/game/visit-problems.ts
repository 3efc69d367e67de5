import { getChecked } from '../document/checked.ts';
import { listProblems } from '../document/problems.ts';
import { setGameEnlarged, showBottomPanel } from '../shell/panels.ts';
import { reveal } from '../shell/reveal.ts';
import { useGame } from './running.ts';

export const PROBLEMS_TITLE = 'Problems';

export const getProblems = () => listProblems(getChecked().diagnostics, useGame.getState().faults);
let lastVisited: string | undefined;

export function visitNext(): void {
  const problems = getProblems();
  const next = problems[problems.findLastIndex(({ path }) => path === lastVisited) + 1] ?? problems[0];
  lastVisited = next?.path;
  if (next) reveal(next);
}

/** Opens the list, and goes to the first. */
export function showProblems(): void {
  setGameEnlarged(false);
  showBottomPanel(PROBLEMS_TITLE);
  lastVisited = undefined;
  visitNext();
}
