/** Places of the document in the words that the editor shows for them. */
import { eventNumberAt } from '../../../sheets/block-names.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { holderAt, isAmongEvents, sheetOf } from '../../../sheets/holders.ts';
import { fromPointer, toPointer, valueAt } from '../../../sheets/pointer.ts';
import { isRulePointer } from '../../../sheets/rules.ts';
import { getChecked } from '../../core/document/checked.ts';
import { getProject } from '../../core/document/store.ts';
import { textOf } from '../../logic/events/sentences/sentence.ts';
import { homeOf } from '../../logic/events/sheet/home.ts';
import { SheetNotes } from '../../logic/events/sheet/notes.ts';
import { readRule, rowAround } from '../../logic/rules/reading/read-rule.ts';
import { describePlace } from '../../core/document/problems.ts';

export { timeAgo } from '../../../engine/internal.ts';

function wordsInRule([, name = '', , place, ...rest]: readonly string[]): string {
  const checked = getChecked();
  const list = entryOf(checked.project.rules, name);
  const row = list && rowAround(readRule(checked, name, list, Number(place)), toPointer(rest));
  return row ? textOf(row.sentence) : '';
}

/** A line of a sheet or a part of a rule as its sentence, and any other line as it is written. */
export function wordsAt(pointer: string): string {
  const checked = getChecked();
  const path = fromPointer(pointer);
  if (path[0] === 'rules') return wordsInRule(path);
  const text = valueAt(checked.project, path);
  if (typeof text !== 'string') return '';
  const holder = isAmongEvents(pointer) ? holderAt(pointer) : undefined;
  const sheet = holder && sheetOf(checked.project, holder);
  // Marking the sheet as a draft saves sorting all the project's diagnostics for this one line.
  const line = sheet && new SheetNotes(checked, homeOf(holder), sheet, true).lineAt(toPointer(path.slice(2)));
  return line ? textOf(line.sentence) : text;
}

/** Such as "Event 5" or "Rule 2". */
export function eventNameAt(pointer: string): string {
  if (isRulePointer(pointer)) return `Rule ${Number(fromPointer(pointer).at(-1)) + 1}`;
  const number = eventNumberAt(getProject(), pointer);
  return number === undefined ? describePlace(pointer) : `Event ${number}`;
}

/** What an event or a rule is known by: a rule's name, or else the first line. */
export function gistAt(pointer: string): string {
  if (!isRulePointer(pointer))
    return wordsAt(`${pointer}/on`) || wordsAt(`${pointer}/if/0`) || wordsAt(`${pointer}/do/0`);
  const name = valueAt(getProject(), [...fromPointer(pointer), 'name']);
  return typeof name === 'string' && name !== '' ? name : wordsAt(`${pointer}/then/0`) || wordsAt(`${pointer}/if`);
}
