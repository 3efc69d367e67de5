import { addElse, inserted, whyNoTrigger } from '../../../../sheets/edits/insert.ts';
import {
  blockAround,
  endOf,
  eventAt,
  gapAfter,
  gapBefore,
  isTopList,
  itemAfter,
  TOP_LIST,
  type Gap,
} from '../../../../sheets/edits/places.ts';
import type { Step } from '../../../../sheets/project.ts';
import { gapForAction, gapForCondition, gapForTopBlock, intoGap, intoHead, intoNewEvent, pickInto } from './placing.ts';
import type { SheetSession } from './session.ts';

export function addEvent(session: SheetSession, gap = gapForTopBlock(session)): void {
  const products = ['trigger', 'condition', 'event', 'loop'] as const;
  pickInto(
    session,
    { title: 'Add event', products: session.home.sheet === undefined ? products : [...products, 'include'] },
    intoGap(gap),
  );
}

export function addSubEvent(session: SheetSession): void {
  const list = session.cursorRow?.list;
  if (list === undefined) return;
  const gap = endOf(session.sheet, list);
  if (isTopList(list)) return addEvent(session, gap);
  pickInto(session, { title: 'Add sub-event', products: ['condition', 'event', 'loop'] }, intoGap(gap));
}

/** The event that the cursor is on or in. */
export function eventAtCursor({ sheet, state: { cursor } }: SheetSession): string | undefined {
  const block = cursor === undefined ? undefined : blockAround(sheet, cursor);
  return block !== undefined && eventAt(sheet, block) ? block : undefined;
}

/** On an else or a loop, which have no conditions of their own, it adds a sub-event. */
export function addCondition(session: SheetSession): void {
  if (!actionGapAtCursor(session)) return addEvent(session);
  const event = eventAtCursor(session);
  if (event === undefined || session.cursorRow?.kind === 'else') return addSubEvent(session);
  const products = ['condition', 'once'] as const;
  const request = {
    title: 'Add condition',
    products: whyNoTrigger(session.sheet, event) ? products : (['trigger', ...products] as const),
  };
  pickInto(session, request, intoHead(event, gapForCondition(session, event)));
}

export function actionGapAtCursor(session: SheetSession): Gap | undefined {
  const row = session.cursorRow;
  return row && gapForAction(session, row);
}

/** With no event at the cursor, the action gets one of its own. The key must never do nothing, since more keys follow it. */
export function addAction(session: SheetSession, gap = actionGapAtCursor(session)): void {
  const place = gap ? intoGap(gap) : intoNewEvent(gapForTopBlock(session));
  pickInto(session, { title: 'Add action', products: ['action', 'loop'] }, place);
}

export function addElseAtCursor(session: SheetSession): void {
  session.apply('Add else', addElse(session.sheet, eventAtCursor(session) ?? ''));
}

function typeNew(session: SheetSession, label: string, gap: Gap, empty: Step, field = ''): void {
  session.startTyping({ label, pointer: itemAfter(gap) + field, draft: inserted(session.sheet, gap, [empty]).sheet });
}

export function typeNewAction(session: SheetSession): void {
  const gap = actionGapAtCursor(session);
  if (gap) typeNew(session, 'Add action', gap, '');
}

export function typeNewCondition(session: SheetSession): void {
  const event = eventAtCursor(session);
  if (event !== undefined) typeNew(session, 'Add condition', gapForCondition(session, event), '');
}

/** A comment goes above what it is about. */
export function addComment(session: SheetSession): void {
  const { sheet, state } = session;
  const block = state.cursor === undefined ? undefined : blockAround(sheet, state.cursor);
  typeNew(
    session,
    'Add comment',
    block === undefined ? endOf(sheet, TOP_LIST) : gapBefore(block),
    { comment: '' },
    '/comment',
  );
}

/** It goes after the outermost group at the cursor, since groups seldom nest. */
export function addGroup(session: SheetSession): void {
  const outermost = /^\/events\/\d+/.exec(session.state.cursor ?? '')?.[0];
  const gap = outermost === undefined ? endOf(session.sheet, TOP_LIST) : gapAfter(outermost);
  typeNew(session, 'Add group', gap, { group: '', events: [] }, '/group');
}
