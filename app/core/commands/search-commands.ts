import type { Command } from './command.ts';

/** Without case or accents, for matching. */
export const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Lower is better; `undefined` is no match. */
function rankOf({ label, group, keywords = [] }: Command, query: string): number | undefined {
  const name = fold(label);
  const words = query.split(/\s+/);
  if (name.replace(/…$/, '') === query) return 0;
  if (name.startsWith(query)) return 1;
  if (words.every((word) => name.includes(word))) return 2;
  const everything = fold([label, group, ...keywords].join(' '));
  return words.every((word) => everything.includes(word)) ? 3 : undefined;
}

/** The commands that have every word of the query, best first. */
export function searchCommands(commands: readonly Command[], query: string): Command[] {
  const wanted = fold(query).trim();
  return commands
    .flatMap((command) => {
      const rank = rankOf(command, wanted);
      return rank === undefined ? [] : [{ command, rank }];
    })
    .toSorted((one, other) => one.rank - other.rank)
    .map(({ command }) => command);
}

/** Groups stand in the order of their first members. */
export function byGroup(commands: readonly Command[]): [group: string, members: Command[]][] {
  const groups = [...new Set(commands.map(({ group }) => group))];
  return groups.map((group) => [group, commands.filter((command) => command.group === group)]);
}
