import { fold } from '../../../core/commands/search-commands.ts';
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

/** Lower is better; `undefined` is no match. */
function rankOf(entry: Entry, query: string): number | undefined {
  const { title, help, id, group } = entry.recipe;
  const words = query.split(/[\s.]+/);
  const name = fold(title);
  const visible = fold(` ${title} ${outlineOf(entry)}`).replaceAll('‹', '');
  if (name === query || fold(outlineOf(entry)) === query) return 0;
  if (name.startsWith(query)) return 1;
  if (words.every((word) => ` ${name} ${fold(entry.subject ?? '')}`.includes(` ${word}`))) return 2;
  if (words.every((word) => visible.includes(` ${word}`))) return 3;
  const everything = `${visible} ${fold(`${help} ${id} ${group}`)}`;
  return words.every((word) => everything.includes(word)) ? 4 : undefined;
}

/** The entries that have every word of the query in their title, sentence or help: best first, and recent ones among equals. */
export function searchEntries(entries: readonly Entry[], query: string, recent: readonly string[]): Entry[] {
  const wanted = fold(query).trim();
  const age = ({ recipe }: Entry): number => (recent.includes(recipe.id) ? recent.indexOf(recipe.id) : recent.length);
  return entries
    .flatMap((entry) => {
      const rank = rankOf(entry, wanted);
      return rank === undefined ? [] : [{ entry, rank }];
    })
    .toSorted((one, other) => one.rank - other.rank || age(one.entry) - age(other.entry))
    .map(({ entry }) => entry);
}
