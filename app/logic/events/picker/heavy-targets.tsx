/** Heavy providers in the picker. Each is fetched only when it is asked for, so that no other search waits or shifts. */
import { Download } from 'lucide-react';
import { useEffect } from 'react';
import type { HeavyProvider } from '../../../../providers/heavy-list.ts';
import { titleFrom } from '../../../../sheets/title.ts';
import { fold } from '../../../core/commands/search-commands.ts';
import { fetchHeavyProviders, unloadedHeavy, useChecker } from '../../../core/document/checked.ts';

const SHORTEST_QUERY = 4;

/** Those whose own name, or the name of one of whose lines, has every word of the query. */
export function heavyProvidersMeant(query: string, candidates: readonly HeavyProvider[]): HeavyProvider[] {
  const wanted = fold(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  if (wanted.join('').length < SHORTEST_QUERY) return [];
  const fits = (id: string, name: string): boolean => {
    const words = [fold(id), fold(name), ...fold(titleFrom(name)).split(' ')];
    return wanted.every((word) => words.some((each) => each.startsWith(word)));
  };
  return candidates.filter(({ id, names }) => [id, ...names].some((name) => fits(id, name)));
}

/** Fetches those that a search names, or all of them if it finds nothing. */
export function useHeavyProvidersFor(query: string, findsNothing: boolean): void {
  useEffect(() => {
    void fetchHeavyProviders(findsNothing ? unloadedHeavy() : heavyProvidersMeant(query, unloadedHeavy()));
  }, [query, findsNothing]);
}

/** A target for each that has not been fetched. `onChoose` gets the id of one that has then arrived. */
export function HeavyTargets({ onChoose }: { onChoose: (id: string) => void }) {
  useChecker();
  async function choose(heavy: HeavyProvider): Promise<void> {
    if ((await fetchHeavyProviders([heavy])).length === 0) onChoose(heavy.id);
  }
  return unloadedHeavy().map((heavy) => (
    <button key={heavy.id} type="button" className="menu-item" tabIndex={-1} onClick={() => void choose(heavy)}>
      <span className="menu-item-label truncated">{titleFrom(heavy.id)}</span>
      <Download aria-hidden />
    </button>
  ));
}
