import { blockAround, parentOf } from '../../../../sheets/edits/places.ts';
import { clamp } from '../../../ui/clamp.ts';
import { actionItemsOf, headItemsOf, isSelectable, rowIndexOf, type Row } from './rows.ts';
import type { SheetSession } from './session.ts';

type Column = (row: Row) => string[];

const wholeRows: Column = (row) => (isSelectable(row) ? [row.pointer] : []);

/** Up and down keep to rows, to conditions or to actions, whichever the cursor is among. */
function columnOf(row: Row, item: string): Column {
  if (item === row.pointer) return wholeRows;
  return actionItemsOf(row).includes(item) ? actionItemsOf : headItemsOf;
}

/** The item so many places up or down its column, or the last there is on the way. */
function itemBeyond(rows: readonly Row[], item: string | undefined, places: number): string | undefined {
  const row = rows[rowIndexOf(rows, item)];
  // With no cursor yet, an arrow key starts at the near end, and Home, End and the page keys go to the far one.
  if (item === undefined || !row) return rows.flatMap(wholeRows).at(places > 0 === Number.isFinite(places) ? 0 : -1);
  const items = rows.flatMap(columnOf(row, item));
  return items[clamp(items.indexOf(item) + places, 0, items.length - 1)];
}

/** From one item to another: lines if both are in one column, and otherwise whole rows. */
function itemsBetween(rows: readonly Row[], one: string, other: string): string[] {
  const ends = [rowIndexOf(rows, one), rowIndexOf(rows, other)] as const;
  const [first, second] = [rows[ends[0]], rows[ends[1]]];
  if (!first || !second) return [other];
  const between = rows.slice(Math.min(...ends), Math.max(...ends) + 1);
  const column = columnOf(first, one);
  if (column === wholeRows || column !== columnOf(second, other)) return between.flatMap(wholeRows);
  const items = between.flatMap(column);
  const places = [items.indexOf(one), items.indexOf(other)];
  return items.slice(Math.min(...places), Math.max(...places) + 1);
}

export function extendTo(session: SheetSession, item: string): void {
  const { rows, anchor = item } = session.state;
  session.show(itemsBetween(rows, anchor, item), item, anchor);
}

export function moveCursor(session: SheetSession, places: number, isExtending = false): void {
  const next = itemBeyond(session.state.rows, session.state.cursor, places);
  if (next === undefined) return;
  if (isExtending) extendTo(session, next);
  else session.show([next]);
}

/** From a row to its conditions, and on to its actions. A collapsed row opens first. */
export function moveRight(session: SheetSession): void {
  const { cursorRow: row, state } = session;
  if (!row) return moveCursor(session, 1);
  const isOnRow = state.cursor === row.pointer;
  if (isOnRow && row.isFolded) return session.fold([row.block], false);
  const actions = actionItemsOf(row);
  if (actions.includes(state.cursor ?? '')) return;
  // Actions that follow a sub-event have no row that the cursor could stand on.
  const later = state.rows.find(({ kind, list }) => kind === 'then' && list === row.list);
  const next = (isOnRow ? headItemsOf(row)[0] : undefined) ?? actions[0] ?? (later && actionItemsOf(later)[0]);
  if (next !== undefined) session.show([next]);
}

/** From actions to conditions, to the row, and on to the block that holds it. */
export function moveLeft(session: SheetSession): void {
  const { cursorRow: row, state, sheet } = session;
  if (!row || state.cursor === undefined) return moveCursor(session, 1);
  const isOnAction = actionItemsOf(row).includes(state.cursor);
  const isOnLine = state.cursor !== row.pointer && isSelectable(row);
  const next =
    (isOnAction ? headItemsOf(row)[0] : undefined) ??
    (isOnLine ? row.pointer : blockAround(sheet, parentOf(state.cursor)));
  if (next !== undefined) session.show([next]);
}

export function selectAll(session: SheetSession): void {
  session.select(session.state.rows.flatMap(wholeRows));
}
