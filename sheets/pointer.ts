import { entryOf, isArray, isObject } from './dictionary.ts';

/** A place in a document as its keys and indexes. A JSON pointer (RFC 6901) is the same place as text. */
export type Path = readonly (string | number)[];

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
