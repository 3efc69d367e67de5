/** Places of the document in the words that the editor shows for them. */
import { eventNumberAt } from '../../../sheets/block-names.ts';
import { holderAt, isAmongEvents, sheetOf } from '../../../sheets/holders.ts';
import { fromPointer, toPointer, valueAt } from '../../../sheets/pointer.ts';
import { getChecked } from '../../core/document/checked.ts';
import { getProject } from '../../core/document/store.ts';
import { textOf } from '../../logic/events/sentences/sentence.ts';
import { homeOf } from '../../logic/events/sheet/home.ts';
import { SheetNotes } from '../../logic/events/sheet/notes.ts';
import { describePlace } from '../../core/document/problems.ts';

export { timeAgo } from '../../../engine/internal.ts';

/** A sheet's line as its sentence, and any other line as it is written. */
export function wordsAt(pointer: string): string {
  const checked = getChecked();
  const path = fromPointer(pointer);
  const text = valueAt(checked.project, path);
  if (typeof text !== 'string') return '';
  const holder = isAmongEvents(pointer) ? holderAt(pointer) : undefined;
  const sheet = holder && sheetOf(checked.project, holder);
  // Marking the sheet as a draft saves sorting all the project's diagnostics for this one line.
  const line = sheet && new SheetNotes(checked, homeOf(holder), sheet, true).lineAt(toPointer(path.slice(2)));
  return line ? textOf(line.sentence) : text;
}

/** Such as "Event 5". */
export function eventNameAt(pointer: string): string {
  const number = eventNumberAt(getProject(), pointer);
  return number === undefined ? describePlace(pointer) : `Event ${number}`;
}
