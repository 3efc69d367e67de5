import { isWithin } from '../pointer.ts';
import type { Sheet } from '../project.ts';
import { cargoOf } from './clipboard.ts';
import { inserted, whyNoTrigger, whyNotAllIn } from './insert.ts';
import { withValue, type Outcome } from './outcome.ts';
import {
  blockAt,
  endOf,
  gapAfter,
  gapBefore,
  innerListOf,
  itemAfter,
  itemKindAt,
  keyOf,
  outermost,
  parentOf,
  shifted,
  stepsAt,
  TOP_LIST,
  type Gap,
} from './places.ts';
import { without } from './remove.ts';

/** The reason why items cannot move to a gap, or undefined if they can. The items must come from `outermost`. */
export function whyNotMove(sheet: Sheet, items: readonly string[], { list }: Gap): string | undefined {
  if (items.some((item) => isWithin(list, item))) return 'A block cannot go inside itself.';
  const kinds = items.map((item) => itemKindAt(sheet, item));
  if (kinds.some((kind) => kind === 'else' || kind === 'once')) return 'This moves only with its event.';
  const { triggers, conditions, steps } = cargoOf(sheet, items);
  if (keyOf(list) !== 'if') {
    return triggers.length + conditions.length > 0 ? 'A condition cannot stand among steps.' : whyNotAllIn(list, steps);
  }
  if (steps.length > 0) return 'Only conditions can stand here.';
  if (triggers.length > 1) return 'An event can have only one trigger.';
  return triggers.length > 0 && !items.includes(`${parentOf(list)}/on`)
    ? whyNoTrigger(sheet, parentOf(list))
    : undefined;
}

function isInPlace(items: readonly string[], { list, index }: Gap): boolean {
  const start = gapBefore(items[0] ?? '').index;
  const isRun = items.every((item, place) => item === itemAfter({ list, index: start + place }));
  return isRun && index >= start && index <= start + items.length;
}

/** The gap is given as it is before the move. A trigger that is moved to a list of conditions becomes the trigger of that event. */
export function moveItems(sheet: Sheet, pointers: readonly string[], gap: Gap): Outcome {
  const all = outermost(sheet, pointers);
  const refusal = whyNotMove(sheet, all, gap);
  if (refusal) return { refusal };
  const trigger = `${parentOf(gap.list)}/on`;
  const items = all.filter((item) => item !== trigger);
  if (items.length === 0 || isInPlace(items, gap)) return { sheet, selection: all };

  const { triggers, conditions, steps } = cargoOf(sheet, items);
  const listed = [...conditions, ...steps];
  const sources = items.map((item) => shifted(item, gap, listed.length));
  let result = inserted(sheet, gap, listed).sheet;
  if (triggers.length > 0) result = withValue(result, trigger, triggers[0]);
  const landing = gapBefore(
    sources.reduceRight(
      (pointer, source) => (keyOf(source) === 'on' ? pointer : shifted(pointer, gapBefore(source), -1)),
      itemAfter(gap),
    ),
  );
  const selection = listed.map((_, place) => itemAfter({ ...landing, index: landing.index + place }));
  return { sheet: without(result, sources), selection: triggers.length > 0 ? [trigger, ...selection] : selection };
}

export type Direction = 'up' | 'down' | 'in' | 'out';

function gapToward(sheet: Sheet, first: string, last: string, direction: Direction): Gap | undefined {
  const { list, index } = gapBefore(first);
  const owner = list === TOP_LIST ? undefined : parentOf(list);
  const canLeave = owner !== undefined && itemKindAt(sheet, first) === 'block';
  switch (direction) {
    case 'up':
      if (index > 0) return { list, index: index - 1 };
      return canLeave ? gapBefore(owner) : undefined;
    case 'down': {
      const after = gapAfter(last);
      if (after.index < stepsAt(sheet, after.list).length) return { ...after, index: after.index + 1 };
      return canLeave ? gapAfter(owner) : undefined;
    }
    case 'in': {
      const above = itemAfter({ list, index: index - 1 });
      const block = blockAt(sheet, above);
      const inner = block && innerListOf(block, above);
      return inner === undefined ? undefined : endOf(sheet, inner);
    }
    case 'out':
      return owner === undefined || keyOf(list) === 'if' ? undefined : gapAfter(owner);
  }
}

/** Moves items past their neighbour, into the block above them, or out of the one that holds them. */
export function nudgeItems(sheet: Sheet, pointers: readonly string[], direction: Direction): Outcome {
  const items = outermost(sheet, pointers).filter((item) => !Number.isNaN(gapBefore(item).index));
  const [first, last] = [items[0], items.at(-1)];
  const gap = first === undefined || last === undefined ? undefined : gapToward(sheet, first, last, direction);
  return gap ? moveItems(sheet, items, gap) : { sheet, selection: pointers };
}
