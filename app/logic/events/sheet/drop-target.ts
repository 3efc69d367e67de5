import { isEvent } from '../../../../sheets/blocks.ts';
import { whyNotMove } from '../../../../sheets/edits/move.ts';
import { endOf, gapAfter, gapBefore, itemKindAt, parentOf, type Gap } from '../../../../sheets/edits/places.ts';
import type { Sheet } from '../../../../sheets/project.ts';
import { actionItemsOf, headItemsOf, type Row } from './rows.ts';

/** Where dragged items would land, and the row or line that shows it. */
export interface Drop {
  readonly gap: Gap;
  readonly marked: string;
  readonly edge: 'before' | 'after' | 'inside' | 'head' | 'actions';
}

/** What the pointer is over. */
export interface Hover {
  readonly row: Row;
  /** How far down the row it is, from 0 to 1. */
  readonly height: number;
  /** Whether it is below the middle of one of the row's lines. */
  readonly isBelow: (line: string) => boolean;
}

const EDGE = 0.3;

function amongLines(lines: readonly string[], { isBelow }: Hover, whenNone: Drop): Drop {
  const next = lines.find((line) => !isBelow(line));
  if (next !== undefined) return { gap: gapBefore(next), marked: next, edge: 'before' };
  const last = lines.at(-1);
  return last === undefined ? whenNone : { gap: gapAfter(last), marked: last, edge: 'after' };
}

/** The likeliest first. */
function blockDrops(sheet: Sheet, { row, height }: Hover): Drop[] {
  const { kind, pointer: marked, list, firstAction, actions } = row;
  const inside: Drop[] =
    list === undefined ? [] : [{ gap: endOf(sheet, list), marked, edge: kind === 'add' ? 'before' : 'inside' }];
  if (list !== undefined && kind === 'then') {
    const isAbove = height < 0.5;
    return [
      {
        gap: { list, index: firstAction + (isAbove ? 0 : actions.length) },
        marked,
        edge: isAbove ? 'before' : 'after',
      },
    ];
  }
  if (kind === 'add') return inside;
  const own = kind === 'else' ? parentOf(marked) : marked;
  const before: Drop[] = kind === 'else' ? [] : [{ gap: gapBefore(own), marked, edge: 'before' }];
  // Straight under an open block is where its first child stands, not its next sibling.
  const isOpen =
    list !== undefined && (kind === 'else' ? endOf(sheet, list).index > actions.length : row.isFolded === false);
  const after: Drop[] = [
    ...(isOpen ? [{ gap: { list, index: actions.length }, marked, edge: 'after' } as const] : []),
    { gap: gapAfter(own), marked, edge: 'after' },
  ];
  if (height < EDGE) return [...before, ...inside, ...after];
  if (height > 1 - EDGE) return after;
  return [...inside, ...(height < 0.5 ? before : []), ...after];
}

/** `items` must be `outermost`. Gives why they cannot go there, if they cannot. */
export function dropAt(sheet: Sheet, items: readonly string[], hover: Hover): Drop | { refusal: string } {
  const { row } = hover;
  const kinds = items.map((item) => itemKindAt(sheet, item));
  let drops: Drop[];
  if (kinds.every((kind) => kind === 'condition' || kind === 'trigger')) {
    if (row.kind !== 'block' || !isEvent(row.block)) return { refusal: 'Drop this on an event.' };
    const list = `${row.pointer}/if`;
    const conditions = headItemsOf(row).filter((item) => parentOf(item) === list);
    drops = [amongLines(conditions, hover, { gap: { list, index: 0 }, marked: row.pointer, edge: 'head' })];
  } else if (kinds.every((kind) => kind === 'action') && row.list !== undefined) {
    drops = [
      amongLines(actionItemsOf(row), hover, {
        gap: { list: row.list, index: 0 },
        marked: row.pointer,
        edge: 'actions',
      }),
    ];
  } else {
    drops = blockDrops(sheet, hover);
  }
  const refusals = drops.map(({ gap }) => whyNotMove(sheet, items, gap));
  return drops[refusals.indexOf(undefined)] ?? { refusal: refusals[0] ?? '' };
}
