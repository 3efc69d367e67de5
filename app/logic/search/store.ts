import { create } from 'zustand';
import type { Named } from '../../../sheets/refactor/mention.ts';
import { resizePanel, setGameEnlarged, showBottomPanel, sizeOf, usePanels } from '../../core/shell/panels.ts';
import type { Query } from './find.ts';

export const FIND_TITLE = 'Find';
export const RESULTS_ID = 'search-results';

interface SearchState {
  query: Query;
  replacement: string;
  /** While this is set, the list shows its uses and not the query's matches. */
  usesOf: Named | undefined;
  /** The index of the result that is chosen. */
  chosen: number;
  /** The part of the panel that has yet to take the focus. */
  focusing: 'find' | 'replace' | 'results' | undefined;
}

export const useSearch = create<SearchState>(() => ({
  query: { text: '', matchCase: false, wholeWords: false },
  replacement: '',
  usesOf: undefined,
  chosen: 0,
  focusing: undefined,
}));

/** In pixels: the fields and half a dozen results. */
const ROOMY = 250;

export function openFindPanel(state: Partial<SearchState>): void {
  setGameEnlarged(false);
  showBottomPanel(FIND_TITLE);
  if (sizeOf('bottom', usePanels.getState()) < ROOMY) resizePanel('bottom', ROOMY);
  useSearch.setState(state);
}

export function changeQuery(change: Partial<Query>): void {
  useSearch.setState(({ query }) => ({ query: { ...query, ...change }, usesOf: undefined, chosen: 0 }));
}
