import { create } from 'zustand';
import { createChecker } from '../../../engine.ts';
import type { CheckedProject, Checker, Provider } from '../../../engine/index.ts';
import type { Project } from '../../../sheets/project.ts';
import { HEAVY_PROVIDERS, type HeavyProvider } from '../../../providers/heavy-list.ts';
import { heavyProvidersBeside, heavyProvidersFor } from '../../../providers/heavy.ts';
import { standardProviders } from '../../../providers/standard.ts';
import { getProject, useProject } from './store.ts';

export const useChecker = create<{ checker: Checker }>(() => ({
  checker: createChecker({ providers: standardProviders }),
}));
let last: { checker: Checker; checked: CheckedProject } | undefined;

let ownProviders: readonly Provider[] = [];
const loadedHeavy = new Map<HeavyProvider, Provider>();

const unloadedHeavy = (): HeavyProvider[] => HEAVY_PROVIDERS.filter((each) => !loadedHeavy.has(each));

function replaceChecker(): void {
  const heavy = heavyProvidersBeside(ownProviders).flatMap((each) => loadedHeavy.get(each) ?? []);
  useChecker.setState({ checker: createChecker({ providers: [...standardProviders, ...heavy, ...ownProviders] }) });
}

/** Takes the providers of `playsheet edit --provider`, in place of their last version. */
export function setOwnProviders(providers: readonly Provider[]): void {
  ownProviders = providers;
  replaceChecker();
}

/** Fetches the heavy providers that a project uses, or with no project all of them. Panels and the game then follow. */
export async function loadHeavyProviders(project?: Project): Promise<void> {
  const wanted = project ? heavyProvidersFor(project, unloadedHeavy()) : unloadedHeavy();
  if (wanted.length === 0) return;
  const { loadHeavyProvider } = await import('../../../loader/library.ts');
  for (const each of wanted) {
    const provider = await loadHeavyProvider(each);
    if (loadedHeavy.has(each)) continue;
    loadedHeavy.set(each, provider);
    replaceChecker();
  }
}

/** Each document is checked once, for all panels and the game. */
function checkedOf(project: Project): CheckedProject {
  const { checker } = useChecker.getState();
  if (last?.checked.project !== project || last.checker !== checker) {
    last = { checker, checked: checker.check(project) };
    void loadHeavyProviders(project);
  }
  return last.checked;
}

export function getChecked(): CheckedProject {
  return checkedOf(getProject());
}

export function useChecked(): CheckedProject {
  useChecker();
  return checkedOf(useProject((project) => project));
}
