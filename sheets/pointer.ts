import { entryOf, isArray, isObject, withEntry, withoutEntry } from './dictionary.ts';

/** A place in a document as its keys and indexes. A JSON pointer (RFC 6901) is the same place as text. */
export type Path = readonly (string | number)[];

/**
 * A path as a JSON pointer, which is how a diagnostic gives its place.
 *
 * @example
 * toPointer(['items', 'key', 'stack']); // '/items/key/stack'
 */
export function toPointer(path: Path): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Indexes come back as text, since a pointer cannot tell them from keys. */
export function fromPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The name in `/section/name`, if that is the whole pointer. */
export function entryNameAt(pointer: string, section: string): string | undefined {
  const path = fromPointer(pointer);
  return path.length === 2 && path[0] === section ? path[1] : undefined;
}

export function isWithin(pointer: string, ancestor: string): boolean {
  return pointer === ancestor || pointer.startsWith(`${ancestor}/`);
}

export function valueAt(document: unknown, path: Path): unknown {
  let value = document;
  for (const key of path) {
    if (isArray(value)) value = value[Number(key)];
    else if (isObject(value)) value = entryOf(value, String(key));
    else return undefined;
  }
  return value;
}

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
