import { CircleAlert } from 'lucide-react';
import { getChecked } from '../document/checked.ts';
import { useGame } from '../game/running.ts';
import type { Feature } from '../shell/feature.ts';
import { setGameEnlarged, showBottomPanel } from '../shell/panels.ts';
import { reveal } from '../shell/reveal.ts';
import { ProblemCount, ProblemsPanel } from './problems-panel.tsx';
import { listProblems } from './problems.ts';

const TITLE = 'Problems';

const getProblems = () => listProblems(getChecked().diagnostics, useGame.getState().faults);
let lastVisited: string | undefined;

function visitNext(): void {
  const problems = getProblems();
  const next = problems[problems.findLastIndex(({ path }) => path === lastVisited) + 1] ?? problems[0];
  lastVisited = next?.path;
  if (next) reveal(next);
}

/** Opens the list, and goes to the first. */
export function showProblems(): void {
  setGameEnlarged(false);
  showBottomPanel(TITLE);
  lastVisited = undefined;
  visitNext();
}

export const problemsFeature: Feature = {
  bottomPanels: [{ title: TITLE, Badge: ProblemCount, View: ProblemsPanel }],
  commands: () => [
    {
      label: 'Go to the next problem',
      group: 'View',
      icon: CircleAlert,
      keys: ['F8'],
      keywords: ['error', 'warning'],
      isEnabled: () => getProblems().length > 0,
      run: visitNext,
    },
  ],
};
