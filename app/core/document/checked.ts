import { create } from 'zustand';
import { createChecker } from '../../../engine.ts';
import type { CheckedProject, Checker, Provider } from '../../../engine/index.ts';
import type { Project } from '../../../sheets/project.ts';
import { titleFrom } from '../../../sheets/title.ts';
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

export function unloadedHeavy(): HeavyProvider[] {
  return heavyProvidersBeside(ownProviders).filter((each) => !loadedHeavy.has(each));
}

function replaceChecker(): void {
  const heavy = heavyProvidersBeside(ownProviders).flatMap((each) => loadedHeavy.get(each) ?? []);
  useChecker.setState({ checker: createChecker({ providers: [...standardProviders, ...heavy, ...ownProviders] }) });
}

/** Takes the providers of `playsheet edit --provider`, in place of their last version. */
export function setOwnProviders(providers: readonly Provider[]): void {
  ownProviders = providers;
  replaceChecker();
}

/** The heavy providers that have not arrived: those on their way, and those that could not be fetched. */
export const useFetching = create<{ waiting: readonly HeavyProvider[]; failed: readonly HeavyProvider[] }>(() => ({
  waiting: [],
  failed: [],
}));

/** Such as "Physics and Online". */
export function titlesOf(providers: readonly HeavyProvider[]): string {
  return new Intl.ListFormat('en-GB').format(providers.map(({ id }) => titleFrom(id)));
}

function noteFetching(heavy: HeavyProvider, state: 'waiting' | 'failed' | 'arrived'): void {
  const listOf = (kind: 'waiting' | 'failed') =>
    HEAVY_PROVIDERS.filter((each) => (each === heavy ? state === kind : useFetching.getState()[kind].includes(each)));
  useFetching.setState({ waiting: listOf('waiting'), failed: listOf('failed') });
}

const fetches = new Map<HeavyProvider, Promise<void>>();

async function fetchOne(heavy: HeavyProvider): Promise<void> {
  try {
    // Checking a project asks for its providers, and that may happen while React renders.
    await Promise.resolve();
    noteFetching(heavy, 'waiting');
    const { loadHeavyProvider } = await import('../../../loader/library.ts');
    loadedHeavy.set(heavy, await loadHeavyProvider(heavy));
    replaceChecker();
    noteFetching(heavy, 'arrived');
  } catch (error) {
    console.warn(error);
    noteFetching(heavy, 'failed');
  } finally {
    fetches.delete(heavy);
  }
}

/** Fetches heavy providers side by side, so that a slow or missing one holds no other back. Gives those that failed. */
export async function fetchHeavyProviders(wanted: readonly HeavyProvider[]): Promise<HeavyProvider[]> {
  for (const each of wanted) if (!loadedHeavy.has(each) && !fetches.has(each)) fetches.set(each, fetchOne(each));
  await Promise.all(wanted.flatMap((each) => fetches.get(each) ?? []));
  return wanted.filter((each) => !loadedHeavy.has(each));
}

/** Fetches the heavy providers that a project uses. Panels and the game then follow. It throws if any is missing. */
export async function loadHeavyProviders(project: Project): Promise<void> {
  const failed = await fetchHeavyProviders(heavyProvidersFor(project, unloadedHeavy()));
  if (failed.length > 0)
    throw new Error(`${titlesOf(failed)} could not be fetched. Check the connection, and reload the editor.`);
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
