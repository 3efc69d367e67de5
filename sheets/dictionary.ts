import type { Dictionary } from './project.ts';

// Users' names are keys here, so nothing may reach `Object.prototype` by plain indexing or assignment.

export function entryOf<Entry>(dictionary: Dictionary<Entry> | undefined, name: string): Entry | undefined {
  return dictionary && Object.hasOwn(dictionary, name) ? dictionary[name] : undefined;
}

export function entriesOf<Entry>(dictionary: Dictionary<Entry> | undefined): [string, Entry][] {
  return dictionary ? Object.entries(dictionary) : [];
}

export function namesOf(dictionary: object | undefined): string[] {
  return dictionary ? Object.keys(dictionary) : [];
}

/** A copy with the entry replaced where it stands, or added at the end. */
export function withEntry<Entry>(
  dictionary: Dictionary<Entry> | undefined,
  name: string,
  entry: Entry,
): Dictionary<Entry> {
  return { ...dictionary, [name]: entry };
}

export function withoutEntry<Entry>(dictionary: Dictionary<Entry> | undefined, name: string): Dictionary<Entry> {
  return Object.fromEntries(entriesOf(dictionary).filter(([key]) => key !== name));
}

export function withEntryRenamed<Entry>(
  dictionary: Dictionary<Entry> | undefined,
  from: string,
  to: string,
): Dictionary<Entry> {
  return Object.fromEntries(entriesOf(dictionary).map(([key, entry]) => [key === from ? to : key, entry]));
}

export function isObject(value: unknown): value is Dictionary<unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `Array.isArray`, without turning the items into `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
