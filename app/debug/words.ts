/** Places of the document in the words that the editor shows for them. */
import { eventNumberAt } from '../../sheets/block-names.ts';
import { entryOf } from '../../sheets/dictionary.ts';
import { blockAt, topBlockOf } from '../../sheets/edits/places.ts';
import { fromPointer, valueAt } from '../../sheets/pointer.ts';
import { getChecked } from '../document/checked.ts';
import { getProject } from '../document/store.ts';
import { sentenceOf } from '../events/sentences/sentence-of.ts';
import { textOf } from '../events/sentences/sentence.ts';
import { homeOfSheet } from '../events/sheet/home.ts';
import { describePlace } from '../problems/problems.ts';

export { timeAgo } from '../../engine/debug/ago.ts';

/** A sheet's line as its sentence, and any other line as it is written. */
export function wordsAt(pointer: string): string {
  const checked = getChecked();
  const path = fromPointer(pointer);
  const text = valueAt(checked.project, path);
  const [section, sheet] = path;
  if (typeof text !== 'string') return '';
  if (section !== 'sheets' || sheet === undefined) return text;
  const home = homeOfSheet(sheet);
  const within = home.pointerOf(pointer) ?? '';
  const top = topBlockOf(within);
  const block = blockAt(entryOf(checked.project.sheets, sheet) ?? {}, top);
  const notes = block && checked.inspect(sheet, block).lines.get(within.slice(top.length));
  return notes ? textOf(sentenceOf(text, notes.role, notes, checked.vocabulary)) : text;
}

/** Such as "Event 5". */
export function eventNameAt(pointer: string): string {
  const number = eventNumberAt(getProject(), pointer);
  return number === undefined ? describePlace(pointer) : `Event ${number}`;
}
