/** The words of an import's report, which the command line and the editor share. */
import { entriesOf, namesOf } from '../../sheets/dictionary.ts';
import type { Project } from '../../sheets/project.ts';
import type { ImportNote } from './types.ts';

export const NOTHING_TO_IMPORT = 'There is no scene, FlowKit sheet or rule list to import.';

export function describeNote({ file, line, message }: ImportNote): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}

/** Such as "2 scenes, 5 events and 1 rule list". */
export function describeContents({ scenes, sheets, rules }: Project): string {
  const events = entriesOf(sheets)
    .flatMap(([, sheet]) => sheet.events ?? [])
    .filter((block) => !('comment' in block));
  const counts = Object.entries({
    scene: namesOf(scenes).length,
    event: events.length,
    'rule list': namesOf(rules).length,
  });
  const parts = counts
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => `${count} ${noun}${count === 1 ? '' : 's'}`);
  return new Intl.ListFormat('en-GB').format(parts);
}
