import { entryOf, isArray, isObject } from './dictionary.ts';

// Writers turn values into text from the inside out, so a part is indented when it is put into its parent.

export type Writer = (value: unknown) => string;

export interface ObjectLayout {
  /** Known fields in their order. Others follow, as they came. */
  order: readonly string[];
  /** By default a field is written on one line. */
  writers?: Record<string, Writer>;
  /** A field whose text is this is left out. */
  defaults?: Record<string, unknown>;
  /** Whether the object stands on one line when all its fields do. */
  compact?: boolean;
}

export function stacked(open: string, parts: readonly string[], close: string): string {
  if (parts.length === 0) return open + close;
  return `${open}\n  ${parts.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}

function inRow(parts: readonly string[]): string {
  return parts.length === 0 ? '{}' : `{ ${parts.join(', ')} }`;
}

function definedEntries(value: Record<string, unknown>): [string, unknown][] {
  return Object.entries(value).filter(([, field]) => field !== undefined);
}

function writeField(key: string, text: string): string {
  return `${JSON.stringify(key)}: ${text}`;
}

export function inline(value: unknown): string {
  if (isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isObject(value)) return inRow(definedEntries(value).map(([key, field]) => writeField(key, inline(field))));
  return JSON.stringify(value ?? null);
}

const WIDEST_ROW = 100;

/** For values of unknown meaning: on one line where that stays readable. */
export function flowing(value: unknown): string {
  const row = inline(value);
  if (row.length <= WIDEST_ROW) return row;
  if (isArray(value)) return value.some((item) => typeof item === 'object') ? eachOnALine(flowing)(value) : row;
  return isObject(value) ? eachEntryOnALine(flowing)(value) : row;
}

export function eachOnALine(item: Writer): Writer {
  return (value) => (isArray(value) ? stacked('[', value.map(item), ']') : inline(value));
}

export function eachEntryOnALine(entry: Writer): Writer {
  return (value) => {
    if (!isObject(value)) return inline(value);
    const parts = definedEntries(value).map(([key, field]) => writeField(key, entry(field)));
    return stacked('{', parts, '}');
  };
}

export function writeObject(value: unknown, { order, writers = {}, defaults = {}, compact }: ObjectLayout): string {
  if (!isObject(value)) return inline(value);
  const parts: string[] = [];
  for (const key of order) {
    if (entryOf(value, key) === undefined) continue;
    const text = (entryOf(writers, key) ?? inline)(value[key]);
    if (!Object.hasOwn(defaults, key) || text !== inline(defaults[key])) parts.push(writeField(key, text));
  }
  for (const [key, field] of definedEntries(value)) {
    if (!order.includes(key)) parts.push(writeField(key, flowing(field)));
  }
  return compact && !parts.some((part) => part.includes('\n')) ? inRow(parts) : stacked('{', parts, '}');
}

/** The canonical form of a value, as data. An empty layout puts the value on one line. No layout drops a field that it does not know. */
export interface JsonLayout {
  /** For a list, or an object keyed by names: each item or entry stands on a line of its own, in this layout. */
  readonly each?: JsonLayout;
  /** For an object with fixed fields: their order. Other fields follow, as they came. */
  readonly order?: readonly string[];
  /** The layouts of those fields. By default a field stands on one line. */
  readonly fields?: Readonly<Record<string, JsonLayout>>;
  /** A field that has this value is left out. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** Whether the object stands on one line when all its fields do. */
  readonly compact?: boolean;
}

export function writerOf({ each, order, fields = {}, defaults, compact }: JsonLayout): Writer {
  if (each) {
    const writePart = writerOf(each);
    return (value) => (isArray(value) ? eachOnALine : eachEntryOnALine)(writePart)(value);
  }
  if (!order) return inline;
  const writers = Object.fromEntries(Object.entries(fields).map(([key, layout]) => [key, writerOf(layout)]));
  return (value) => writeObject(value, { order, writers, defaults, compact });
}
