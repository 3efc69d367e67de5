import type { Sheet } from '../project.ts';
import { withValue, type Edited } from './outcome.ts';
import { gapBefore, itemAfter, itemAround, itemKindAt, outermost, stepsAt } from './places.ts';

/** `items` must come from `outermost`. They are removed last to first, so that the pointers of the others stay valid. */
export function without(sheet: Sheet, items: readonly string[]): Sheet {
  return items.reduceRight((rest, item) => withValue(rest, item, undefined), sheet);
}

/** Selects what takes the place of the first item, or else what stands before it or round it. */
export function removeItems(sheet: Sheet, pointers: readonly string[]): Edited {
  const items = outermost(sheet, pointers);
  const [first] = items;
  if (first === undefined) return { sheet, selection: pointers };
  const rest = without(sheet, items);
  const { list, index } = gapBefore(first);
  const neighbour = itemAfter({ list, index: Math.min(index, stepsAt(rest, list).length - 1) });
  const next = itemKindAt(rest, neighbour) ? neighbour : itemAround(rest, first);
  return { sheet: rest, selection: next === undefined ? [] : [next] };
}
