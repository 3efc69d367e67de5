import { CircleAlert } from 'lucide-react';
import type { Feature } from '../shell/feature.ts';
import { ProblemCount, ProblemsPanel } from './problems-panel.tsx';
import { getProblems, PROBLEMS_TITLE, visitNext } from '../game/visit-problems.ts';

export const problemsFeature: Feature = {
  bottomPanels: [{ title: PROBLEMS_TITLE, Badge: ProblemCount, View: ProblemsPanel }],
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
