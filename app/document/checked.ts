import { createChecker, type CheckedProject } from '../../index.ts';
import type { Project } from '../../sheets/project.ts';
import { getProject, useProject } from './store.ts';

const checker = createChecker();
let last: CheckedProject | undefined;

/** Each document is checked once, for all panels and the game. */
function checkedOf(project: Project): CheckedProject {
  if (last?.project !== project) last = checker.check(project);
  return last;
}

export function getChecked(): CheckedProject {
  return checkedOf(getProject());
}

export function useChecked(): CheckedProject {
  return useProject(checkedOf);
}
