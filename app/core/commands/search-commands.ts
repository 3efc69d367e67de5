import type { Command } from './command.ts';
import { search } from './search.ts';

export { fold } from './search.ts';

/** The commands that have every word of the query, best first. */
export function searchCommands(commands: readonly Command[], query: string): Command[] {
  return search(commands, query, ({ label, group, keywords }) => ({ title: label, keywords, help: group }));
}

/** Groups stand in the order of their first members. */
export function byGroup(commands: readonly Command[]): [group: string, members: Command[]][] {
  const groups = [...new Set(commands.map(({ group }) => group))];
  return groups.map((group) => [group, commands.filter((command) => command.group === group)]);
}
