/** Blocks have no ids. So a breakpoint or a probe finds its block after an edit by comparing the objects that the edit did not change. */
import { entriesOf, isArray, isObject } from '../dictionary.ts';
import { fromPointer, toPointer, valueAt, type Path } from '../pointer.ts';

function pathOfSame(wanted: object, within: unknown): Path | undefined {
  if (within === wanted) return [];
  const entries = isArray(within) ? within.entries() : isObject(within) ? entriesOf(within) : [];
  for (const [key, value] of entries) {
    const rest = typeof value === 'object' ? pathOfSame(wanted, value) : undefined;
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** If an item is gone and a new one stands between the same neighbours, the new one is taken as its edited form. */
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

function followWithBlock(before: unknown, after: unknown, path: Path): Path | undefined {
  // A block that is still the same object was not edited, though it may have moved. Look for the innermost such block.
  for (let length = path.length; length > 1; length--) {
    const outer = path.slice(0, length);
    const part = valueAt(before, outer);
    if (!isObject(part)) continue;
    const found = valueAt(after, outer) === part ? outer : pathOfSame(part, after);
    if (found) return [...found, ...path.slice(length)];
  }
  return followDown(before, after, path);
}

/** Where a text stands in the parts of `after` that are not those of `before`. */
function pathsInChanged(text: string, before: unknown, after: unknown): Path[] {
  if (after === text) return [[]];
  const untouched = new Set(isArray(before) ? before : isObject(before) ? Object.values(before) : []);
  const entries = isArray(after) ? [...after.entries()] : isObject(after) ? entriesOf(after) : [];
  return entries.flatMap(([key, value]) =>
    typeof value === 'object' && untouched.has(value)
      ? []
      : pathsInChanged(text, valueAt(before, [key]), value).map((rest) => [key, ...rest]),
  );
}

/** Where the line or block at a pointer stands in a later version of the document. Nothing if it was deleted. */
export function followPlace(before: unknown, after: unknown, pointer: string): string | undefined {
  const path = fromPointer(pointer);
  const was = valueAt(before, path);
  if (was === undefined) return undefined;
  let followed = followWithBlock(before, after, path);
  if (typeof was === 'string' && (!followed || valueAt(after, followed) !== was)) {
    // A line that has left its list may have arrived in another.
    const isNew = (each: Path) => valueAt(before, followWithBlock(after, before, each) ?? []) !== was;
    followed = pathsInChanged(was, before, after).find((each) => each[0] === path[0] && isNew(each)) ?? followed;
  }
  return followed && toPointer(followed);
}
