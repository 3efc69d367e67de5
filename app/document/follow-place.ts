/** Blocks carry no ids, so whatever is pinned to one finds it again by what an edit left untouched. */
import { entriesOf, isArray, isObject } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer, valueAt, type Path } from '../../sheets/pointer.ts';

function pathOfSame(wanted: object, within: unknown): Path | undefined {
  if (within === wanted) return [];
  const entries = isArray(within) ? within.entries() : isObject(within) ? entriesOf(within) : [];
  for (const [key, value] of entries) {
    const rest = typeof value === 'object' ? pathOfSame(wanted, value) : undefined;
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** An item that is gone was edited where it stood, if a new one stands between the same neighbours. */
function indexAfterEdit(before: readonly unknown[], after: readonly unknown[], index: number): number | undefined {
  const item = before[index];
  const shifted = index + after.length - before.length;
  const same = [index, shifted].find((place) => after[place] === item) ?? after.indexOf(item);
  if (same >= 0) return same;
  const [old, kept] = [new Set(before), new Set(after)];
  const anchor = before.slice(0, index).findLastIndex((each) => kept.has(each));
  const place = (anchor < 0 ? -1 : after.indexOf(before[anchor])) + index - anchor;
  return place < after.length && !old.has(after[place]) ? place : undefined;
}

function followDown(before: unknown, after: unknown, path: Path): Path | undefined {
  const [key, ...rest] = path;
  if (key === undefined) return typeof before === typeof after ? [] : undefined;
  const moved = isArray(before) && isArray(after) ? indexAfterEdit(before, after, Number(key)) : key;
  if (moved === undefined) return undefined;
  const below = followDown(valueAt(before, [key]), valueAt(after, [moved]), rest);
  return below && [moved, ...below];
}

/** Where the line or block at a pointer stands in a later version of the document. Nothing if it was deleted. */
export function followPlace(before: unknown, after: unknown, pointer: string): string | undefined {
  const path = fromPointer(pointer);
  if (valueAt(before, path) === undefined) return undefined;
  // The innermost block that is the very same object has at most been moved.
  for (let length = path.length; length > 1; length--) {
    const outer = path.slice(0, length);
    const part = valueAt(before, outer);
    if (!isObject(part)) continue;
    const found = valueAt(after, outer) === part ? outer : pathOfSame(part, after);
    if (found) return toPointer([...found, ...path.slice(length)]);
  }
  const followed = followDown(before, after, path);
  return followed && toPointer(followed);
}
