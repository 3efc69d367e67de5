import { BLOCK_FIELDS, headLinesOf, isLoop, kindOf } from '../../../../sheets/blocks.ts';
import { wrapInGroup } from '../../../../sheets/edits/gather.ts';
import { setItem, whyNoTrigger } from '../../../../sheets/edits/insert.ts';
import { withValue } from '../../../../sheets/edits/outcome.ts';
import { blockAt, itemAround, itemKindAt, keyOf, lineAt, parentOf } from '../../../../sheets/edits/places.ts';
import { isSwitchedOff, switchedOff } from '../../../../sheets/lines/syntax.ts';
import { fromPointer, valueAt } from '../../../../sheets/pointer.ts';
import type { Block, Sheet } from '../../../../sheets/project.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { renameAt } from '../../../core/shell/names.ts';
import { toast } from '../../../ui/toasts.tsx';
import { draftOfBlock } from '../forms/block-recipes.ts';
import { draftOfLine, productOfLine } from '../forms/read-line.ts';
import { SheetNotes } from './notes.ts';
import { pickInto } from './placing.ts';
import type { SheetSession } from './session.ts';
import { editFunction } from './functions.tsx';

export function notesOf({ home, sheet }: SheetSession): SheetNotes {
  return new SheetNotes(getChecked(), home, sheet);
}

/** The text that typing on an item changes: a line, a comment, a title, or the first line of a block. */
export function typedPartOf(sheet: Sheet, item: string | undefined): string | undefined {
  if (item === undefined || lineAt(sheet, item) !== undefined) return item;
  const block = blockAt(sheet, item);
  if (!block) return undefined;
  const kind = kindOf(block);
  const path = kind === 'comment' || kind === 'group' ? [kind] : headLinesOf(block)[0]?.path;
  return path && [item, ...path].join('/');
}

export function typeAtCursor(session: SheetSession): void {
  const pointer = typedPartOf(session.sheet, session.state.cursor);
  if (pointer === undefined) return;
  const noun = itemKindAt(session.sheet, pointer) ?? kindOf(blockAt(session.sheet, parentOf(pointer)) ?? {});
  session.startTyping({
    pointer,
    label: `Edit ${isLoop(noun) ? 'loop' : noun}`,
  });
}

/** A trigger that was typed among the conditions takes its proper place, if that is free. */
function asTrigger(session: SheetSession, sheet: Sheet, pointer: string, text: string): Sheet | undefined {
  const event = parentOf(parentOf(pointer));
  if (itemKindAt(sheet, pointer) !== 'condition' || whyNoTrigger(sheet, event)) return undefined;
  if (productOfLine(text, session.home.environmentIn(getChecked())) !== 'trigger') return undefined;
  return withValue(withValue(sheet, pointer, undefined), `${event}/on`, text);
}

/** Lines that switch the group on and off follow its title. */
async function retitle(session: SheetSession, group: string, title: string): Promise<void> {
  const refusal = renameAt({ path: session.pathOf(group) }, title);
  if (refusal !== undefined) toast(refusal);
}

/** With no text, or an empty one, nothing changes. */
export function finishTyping(session: SheetSession, typed = ''): void {
  const { typing } = session.state;
  if (!typing) return;
  const { pointer, label, draft } = typing;
  const sheet = session.shownSheet;
  const text = typed.trim();
  session.stopTyping();
  if (text === '' || text === String(valueAt(sheet, fromPointer(pointer)))) return;
  if (keyOf(pointer) === 'group' && !draft) return void retitle(session, parentOf(pointer), text);
  const moved = asTrigger(session, sheet, pointer, text);
  if (moved) return session.apply(label, { sheet: moved, selection: [`${parentOf(parentOf(pointer))}/on`] });
  session.apply(label, { sheet: withValue(sheet, pointer, text), selection: [itemAround(sheet, pointer) ?? pointer] });
}

export function setLine(session: SheetSession, pointer: string, text: string, coalesce?: string): void {
  const { sheet } = session;
  const selection = [itemAround(sheet, pointer) ?? pointer];
  session.apply('Change value', { sheet: withValue(sheet, pointer, text), selection }, { coalesce });
}

export function wrapSelection(session: SheetSession): void {
  const outcome = wrapInGroup(session.sheet, session.selected, '');
  if ('refusal' in outcome) return session.apply('Wrap in a group', outcome);
  session.startTyping({ label: 'Wrap in a group', pointer: `${outcome.selection[0]}/group`, draft: outcome.sheet });
}

function editLine(session: SheetSession, pointer: string): void {
  const line = notesOf(session).lineAt(pointer);
  const draft = line && draftOfLine(line.text, line.notes, session.home.environmentIn(getChecked()));
  if (!line || !draft) return typeAtCursor(session);
  pickInto(session, { title: `Edit ${line.role}`, products: [draft.recipe.product], draft }, (sheet, step) => ({
    ...setItem(sheet, pointer, typeof step === 'string' && isSwitchedOff(line.text) ? switchedOff(step) : step),
    pointer,
  }));
}

/** All of a block but what its form sets: its steps, and fields that this version does not know. */
function bodyOf(block: Block): Block {
  const head: readonly string[] = BLOCK_FIELDS[kindOf(block)].filter((field) => field !== 'do' && field !== 'disabled');
  return Object.fromEntries(Object.entries(block).filter(([field]) => !head.includes(field)));
}

/** Opens the form of the item at the cursor, or types in it if it has none. */
export function editAtCursor(session: SheetSession): void {
  const { sheet, state } = session;
  const pointer = state.cursor ?? '';
  const block = blockAt(sheet, pointer);
  if (block && 'function' in block) return editFunction(session, pointer, block);
  const draft = block && draftOfBlock(block);
  if (block && draft) {
    const { product } = draft.recipe;
    return pickInto(session, { title: `Edit ${product}`, products: [product], draft }, (before, step) => ({
      ...setItem(before, pointer, typeof step === 'string' ? step : { ...step, ...bodyOf(block) }),
      pointer,
    }));
  }
  const line = typedPartOf(sheet, state.cursor);
  if (line !== undefined && !['comment', 'group'].includes(keyOf(line))) editLine(session, line);
  else typeAtCursor(session);
}
