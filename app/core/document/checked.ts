import { create } from 'zustand';
import { createChecker } from '../../../engine.ts';
import type { CheckedProject, Checker } from '../../../engine/index.ts';
import type { Project } from '../../../sheets/project.ts';
import { standardProviders } from '../../../providers/standard.ts';
import { getProject, useProject } from './store.ts';

export const useChecker = create<{ checker: Checker }>(() => ({
  checker: createChecker({ providers: standardProviders }),
}));
let last: { checker: Checker; checked: CheckedProject } | undefined;

/** Each document is checked once, for all panels and the game. */
function checkedOf(project: Project): CheckedProject {
  const { checker } = useChecker.getState();
  if (last?.checked.project !== project || last.checker !== checker)
    last = { checker, checked: checker.check(project) };
  return last.checked;
}

export function getChecked(): CheckedProject {
  return checkedOf(getProject());
}

export function useChecked(): CheckedProject {
  useChecker();
  return checkedOf(useProject((project) => project));
}
