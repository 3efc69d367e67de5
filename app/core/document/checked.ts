import { create } from 'zustand';
import { createChecker, type CheckedProject, type Checker } from '../../../engine/index.ts';
import type { Project } from '../../../sheets/project.ts';
import { FIRST_PROVIDERS } from './first-providers.ts';
import { getProject, useProject } from './store.ts';

export const useChecker = create<{ checker: Checker }>(() => ({
  checker: createChecker({ providers: FIRST_PROVIDERS }),
}));
let last: { checker: Checker; checked: CheckedProject } | undefined;
let loading: Promise<void> | undefined;

/** Brings in the providers that the first screen does without. All panels and the game then follow. */
export function loadAllProviders(): Promise<void> {
  return (loading ??= import('../../../providers/standard.ts').then(
    ({ standardProviders }) => useChecker.setState({ checker: createChecker({ providers: standardProviders }) }),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  ));
}

/** The same, ahead of need. A failure is reported when a form is asked for. */
export function fetchAllProviders(): void {
  loadAllProviders().catch(() => {});
}

/** Each document is checked once, for all panels and the game. */
function checkedOf(project: Project): CheckedProject {
  const { checker } = useChecker.getState();
  if (last?.checked.project !== project || last.checker !== checker)
    last = { checker, checked: checker.check(project) };
  // What it lacks may be a provider that is yet to come.
  if (!last.checked.ok) fetchAllProviders();
  return last.checked;
}

export function getChecked(): CheckedProject {
  return checkedOf(getProject());
}

export function useChecked(): CheckedProject {
  useChecker();
  return checkedOf(useProject((project) => project));
}
