import { entriesOf, entryOf, isArray, isObject } from '../../../sheets/dictionary.ts';

export { withValueAt } from '../../../sheets/pointer.ts';

function shareList(previous: readonly unknown[], next: readonly unknown[]): readonly unknown[] {
  // Items after an insertion or a removal are found by counting from the end.
  const shift = previous.length - next.length;
  const items = next.map((item, index) => {
    const inPlace = shareUnchanged(previous[index], item);
    if (shift === 0 || inPlace === previous[index]) return inPlace;
    return isSame(previous[index + shift], item) ? previous[index + shift] : inPlace;
  });
  return shift === 0 && items.every((item, index) => item === previous[index]) ? previous : items;
}

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

/**
 * A value equal to `next` that reuses every equal part of `previous`. Use it on documents that were read from text, so
 * that the checker and the views redo only what changed.
 */
export function shareUnchanged<Value>(previous: unknown, next: Value): Value;
export function shareUnchanged(previous: unknown, next: unknown): unknown {
  if (previous === next) return previous;
  if (isArray(previous) && isArray(next)) return shareList(previous, next);
  if (!isObject(previous) || !isObject(next)) return next;
  const before = entriesOf(previous);
  const after = entriesOf(next).map(([key, value]) => [key, shareUnchanged(entryOf(previous, key), value)] as const);
  const isUnchanged =
    before.length === after.length &&
    after.every(([key, value], at) => key === before[at]?.[0] && value === before[at][1]);
  return isUnchanged ? previous : Object.fromEntries(after);
}
