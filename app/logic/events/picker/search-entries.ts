import { search, type Findable } from '../../../core/commands/search.ts';
import { preferences } from '../../../ui/preferences.ts';
import { outlineOf, type Entry } from './entries.ts';

const RECENT_KEY = 'recent-instructions';
const MOST_RECENT = 20;

/** The ids of the recipes that were last picked, the latest first. */
export function recentIds(): string[] {
  return preferences.getItem(RECENT_KEY)?.split('\n') ?? [];
}

export function noteUse(id: string): void {
  preferences.setItem(RECENT_KEY, [...new Set([id, ...recentIds()])].slice(0, MOST_RECENT).join('\n'));
}

function describe(entry: Entry): Findable {
  const { title, help, id, group } = entry.recipe;
  return { title, subject: entry.subject, detail: outlineOf(entry), help: `${help} ${id} ${group}` };
}

/** The entries that fit a query: best first, and recent ones among equals. */
export function searchEntries(entries: readonly Entry[], query: string, recent: readonly string[]): Entry[] {
  const age = ({ recipe }: Entry): number => (recent.includes(recipe.id) ? recent.indexOf(recipe.id) : recent.length);
  // Words may be a loose sentence, but a line with signs in it is meant as it stands.
  return search(entries, query, describe, { isLenient: !/[(=<>]/.test(query), tieBreak: age });
}
