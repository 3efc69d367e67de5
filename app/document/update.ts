import { entriesOf, entryOf, isArray, isObject, withEntry, withoutEntry } from '../../sheets/dictionary.ts';
import type { Path } from '../../sheets/pointer.ts';

function replaced(parent: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (isArray(parent) || (parent === undefined && typeof key === 'number')) {
    const list = parent ?? [];
    const index = Number(key);
    const item = replaced(list[index], rest, value);
    if (item === list[index]) return parent;
    return item === undefined ? list.toSpliced(index, 1) : list.toSpliced(index, 1, item);
  }
  const object = isObject(parent) ? parent : undefined;
  const name = String(key);
  const entry = replaced(entryOf(object, name), rest, value);
  if (entry === entryOf(object, name)) return parent;
  return entry === undefined ? withoutEntry(object, name) : withEntry(object, name, entry);
}

/**
 * A copy with the value at a path, sharing all else; the same document if the value is there already. `undefined`
 * removes a field or a list's item. Missing parents are made. The caller answers for the value's fitting its place.
 */
export function withValueAt<Root>(root: Root, path: Path, value: unknown): Root;
export function withValueAt(root: unknown, path: Path, value: unknown): unknown {
  return replaced(root, path, value);
}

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
