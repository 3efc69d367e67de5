/** What the pointer does in the body of a node. It is as in a sheet, but for where things can be dropped. */
import type { MouseEvent, PointerEvent } from 'react';
import { moveItems } from '../../../../sheets/edits/move.ts';
import { endOf, gapAfter, gapBefore } from '../../../../sheets/edits/places.ts';
import { idOfItem, isBelowLine, startDrag } from '../../events/sheet/dragging.ts';
import { dropAt, type Drop, type Hover } from '../../events/sheet/drop-target.ts';
import { pressInSheet } from '../../events/sheet/pointing.ts';
import { rowIndexOf } from '../../events/sheet/rows.ts';
import type { SheetSession } from '../../events/sheet/session.ts';
import { blockAround, nodeAround, whyNotIn } from '../edits/as-sheet.ts';
import { openCursor } from './actions.ts';
import type { GraphSession } from './session.ts';

const OWN_CONTROLS = 'button, .sheet-typing, .react-flow__handle';

/** The innermost line, block or node. */
export function itemUnder(element: Element | null): string | undefined {
  const found = element?.closest<HTMLElement>('[data-item], .react-flow__node')?.dataset;
  return found?.item ?? found?.id;
}

/** While a block is dragged, drop targets are whole blocks. For anything else they are the innermost item. */
function hoverAt({ state, selected }: SheetSession, x: number, y: number): Hover | undefined {
  const pointed = itemUnder(document.elementFromPoint(x, y));
  const item = selected.some((each) => each === blockAround(each)) ? (blockAround(pointed) ?? pointed) : pointed;
  const row = state.rows[rowIndexOf(state.rows, item)];
  const box = document.getElementById(idOfItem(row?.pointer ?? ''))?.getBoundingClientRect();
  return row && { row, height: box ? (y - box.top) / box.height : 1, isBelow: (line) => isBelowLine(line, y) };
}

function dropFor(session: GraphSession, items: readonly string[], hover: Hover): Drop | { refusal: string } {
  const { sheet, kind } = session;
  const marked = hover.row.pointer;
  let drop: ReturnType<typeof dropAt>;
  if (!items.some((item) => item === blockAround(item))) drop = dropAt(sheet, items, hover);
  else if (marked === nodeAround(marked)) drop = { gap: endOf(sheet, `${marked}/events`), marked, edge: 'inside' };
  else if (hover.height < 0.5) drop = { gap: gapBefore(marked), marked, edge: 'before' };
  else drop = { gap: gapAfter(marked), marked, edge: 'after' };
  if ('refusal' in drop) return drop;
  const outcome = moveItems(sheet, items, drop.gap);
  const refusal = 'refusal' in outcome ? outcome.refusal : whyNotIn(kind, sheet, outcome.sheet);
  return refusal === undefined ? drop : { refusal };
}

function isOnControl({ target }: MouseEvent): boolean {
  return target instanceof Element && target.closest(OWN_CONTROLS) !== null;
}

export function pressInNode(session: GraphSession, event: PointerEvent): void {
  if (isOnControl(event)) return;
  pressInSheet(session, event, () => startDrag(session, hoverAt, (_, items, hover) => dropFor(session, items, hover)));
}

export function doubleClickInNode(session: GraphSession, event: MouseEvent): void {
  const isOnChip = event.target instanceof Element && event.target.closest('[data-part]') !== null;
  if (!isOnControl(event) && !isOnChip && session.state.cursor !== undefined) openCursor(session);
}
