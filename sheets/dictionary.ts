import type { Dictionary } from './project.ts';

// Users' names are keys here, so nothing may reach `Object.prototype` by plain indexing or assignment.

/**
 * Looks up a user's name safely: `constructor` finds nothing unless the dictionary has it.
 *
 * @example
 * const type = entryOf(project.types, name);
 */
export function entryOf<Entry>(dictionary: Dictionary<Entry> | undefined, name: string): Entry | undefined {
  return dictionary && Object.hasOwn(dictionary, name) ? dictionary[name] : undefined;
}

/**
 * The names and entries of a dictionary that may be absent.
 *
 * @example
 * for (const [name, scene] of entriesOf(project.scenes)) console.log(name, scene.sheet);
 */
export function entriesOf<Entry>(dictionary: Dictionary<Entry> | undefined): [string, Entry][] {
  return dictionary ? Object.entries(dictionary) : [];
}

/**
 * The names in a dictionary that may be absent.
 *
 * @example
 * namesOf(project.scenes); // ['Main']
 */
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

/**
 * Whether a JSON value is an object, and not a list or null.
 *
 * @example
 * isObject([]); // false
 */
export function isObject(value: unknown): value is Dictionary<unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * `Array.isArray`, without turning the items into `any`.
 *
 * @example
 * isArray([]); // true
 */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
