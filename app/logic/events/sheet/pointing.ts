/** What the pointer does in a sheet. One set of handlers serves every row. */
import type { MouseEvent, PointerEvent } from 'react';
import { cancelStep, endStep } from '../../../core/document/store.ts';
import type { Place } from '../../../core/document/view.ts';
import { scrubbed } from '../forms/scrub.ts';
import { isChip } from '../sentences/sentence.ts';
import { startDrag } from './dragging.ts';
import { editAtCursor, notesOf, setLine } from './editing.ts';
import { followPointer } from './gesture.ts';
import { extendTo } from './navigation.ts';
import type { SheetSession, SheetState } from './session.ts';

const SCRUB = 'scrub';

type Chip = NonNullable<SheetState['chip']> & { readonly line: string; readonly isEditable: boolean };

/** Buttons and text that is being typed see to the pointer themselves, and so does whatever they open in a portal. */
function targetOf({ target, currentTarget }: MouseEvent): Element | undefined {
  const isOwn =
    target instanceof Element &&
    currentTarget.contains(target) &&
    !target.closest('button, .sheet-typing, [data-own-pointer]');
  return isOwn ? target : undefined;
}

const itemAt = (target: Element): string | undefined => target.closest<HTMLElement>('[data-item]')?.dataset.item;

function chipAt(session: SheetSession, target: Element): Chip | undefined {
  const element = target.closest<HTMLElement>('[data-part]');
  const pointer = target.closest<HTMLElement>('[data-line]')?.dataset.line;
  const line = element && pointer !== undefined ? notesOf(session).lineAt(pointer) : undefined;
  const part = line?.sentence.parts[Number(element?.dataset.part)];
  if (!element || pointer === undefined || !part || !line) return undefined;
  return { pointer, part, element, line: line.text, isEditable: line.role !== 'signature' && isChip(part) };
}

export function pressInSheet(session: SheetSession, event: PointerEvent, carryAlong = () => startDrag(session)): void {
  const target = targetOf(event);
  // A press on the scroll bar leaves the selection alone.
  if (!target || (target === event.currentTarget && event.nativeEvent.offsetX >= target.clientWidth)) return;
  const item = itemAt(target);
  // Leaving a line that is being typed commits it, which may move the rows under the pointer.
  const wasTyping = session.state.typing !== undefined;
  session.focus();
  if (wasTyping) return;
  if (item === undefined) return session.select([]);
  const { selection } = session.state;
  if (event.button === 0 && event.shiftKey) return extendTo(session, item);
  if (event.button === 0 && (event.ctrlKey || event.metaKey)) {
    const items = selection.has(item) ? session.selected.filter((each) => each !== item) : [...selection, item];
    return session.select(items, items.at(-1), items.at(-1));
  }
  session.select(selection.has(item) ? session.selected : [item], item, item);
  if (event.button !== 0) return;

  const chip = chipAt(session, target);
  const number = chip?.part.kind === 'number' ? chip : undefined;
  let drag: ReturnType<typeof startDrag> | undefined;
  followPointer(event, {
    click() {
      session.select([item]);
      if (chip?.isEditable) session.store.setState({ chip });
    },
    move(moved) {
      if (!number) return (drag ??= carryAlong()).move(moved);
      const pace = moved.shiftKey ? 10 : moved.altKey ? 0.1 : 1;
      setLine(session, number.pointer, scrubbed(number.line, number.part, moved.clientX - event.clientX, pace), SCRUB);
    },
    end(isKept) {
      if (drag) drag.end(isKept);
      else if (isKept) endStep();
      else cancelStep(SCRUB);
    },
  });
}

/** The name that a context menu was opened on, as a place in the sheet. */
export function nameUnder(session: SheetSession, event: MouseEvent): Place | undefined {
  const target = targetOf(event);
  const chip = target && chipAt(session, target);
  if (!chip) return undefined;
  const { kind, input, span } = chip.part;
  const isName = kind === 'node' || kind === 'variable' || kind === 'function' || input?.refers !== undefined;
  return isName ? { path: chip.pointer, span } : undefined;
}

export function doubleClickInSheet(session: SheetSession, event: MouseEvent): void {
  const target = targetOf(event);
  if (target && itemAt(target) !== undefined && !target.closest('[data-line] [data-part]')) editAtCursor(session);
}
