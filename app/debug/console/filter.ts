import { create } from 'zustand';
import type { TraceLevel } from '../../../engine/index.ts';
import type { Entry } from './log.ts';

export interface Filter {
  text: string;
  hidden: readonly TraceLevel[];
}

export const NO_FILTER: Filter = { text: '', hidden: [] };

export const useFilter = create<Filter>(() => NO_FILTER);

export function toggleLevel(level: TraceLevel): void {
  useFilter.setState(({ hidden }) => ({
    hidden: hidden.includes(level) ? hidden.filter((each) => each !== level) : [...hidden, level],
  }));
}

/** It looks at a trace's message and at the name of its place. What is typed, and its reply, always show. */
export function filtered(
  entries: readonly Entry[],
  { text, hidden }: Filter,
  nameOf: (path: string) => string,
): Entry[] {
  const wanted = text.trim().toLowerCase();
  return entries.filter((entry) => {
    if (entry.kind !== 'trace') return true;
    if (hidden.includes(entry.level)) return false;
    return wanted === '' || [entry.message, nameOf(entry.path)].some((each) => each.toLowerCase().includes(wanted));
  });
}
