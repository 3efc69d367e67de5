import { entriesOf, isArray } from '../../sheets/dictionary.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import type { PlainValue } from '../node-handle.ts';
import type { LinkOptions, Parts } from './option-types.ts';

export type Read<Item> = (object: Item) => unknown;
export type Write<Item> = (object: Item, value: PlainValue) => unknown;

/** A property of the host's objects. */
export interface Place {
  readonly key: string;
  /** The object itself, or the part of it that has the property. */
  readonly holderIn: (object: unknown) => Record<string, unknown>;
}

/**
 * A route says how one property is read from the host's objects and written to them. `source` and `target` are absent
 * where the host gave a function.
 */
export interface Route<Item> {
  readonly name: string;
  readonly read?: Read<Item>;
  readonly source?: Place;
  readonly write?: Write<Item>;
  readonly target?: Place;
}

const OPTIONS = ['in', 'out', 'both', 'create', 'destroy'];

function hasProperties(holder: unknown): holder is Record<string, unknown> {
  return typeof holder === 'object' ? holder !== null : typeof holder === 'function';
}

function holderOf(object: unknown, path: string): Record<string, unknown> {
  if (!hasProperties(object)) throw new TypeError(`The object has no "${path}".`);
  return object;
}

function placeAt(path: string): Place {
  const steps = path.split('.');
  const key = steps.pop() ?? path;
  const holderIn = (object: unknown): Record<string, unknown> => {
    let holder = holderOf(object, path);
    for (let at = 0; at < steps.length; at++) holder = holderOf(holder[steps[at] ?? ''], path);
    return holder;
  };
  return { key, holderIn };
}

function readingFrom<Item>(way: string | Read<Item>): Partial<Route<Item>> {
  if (typeof way !== 'string') return { read: way, source: undefined };
  const source = placeAt(way);
  const read = (object: Item): unknown => {
    const value = source.holderIn(object)[source.key];
    if (value === undefined) throw new TypeError(`The object has no "${way}".`);
    return value;
  };
  return { read, source };
}

function writingTo<Item>(way: string | Write<Item>): Partial<Route<Item>> {
  if (typeof way !== 'string') return { write: way, target: undefined };
  const target = placeAt(way);
  return { write: (object, value) => void (target.holderIn(object)[target.key] = value), target };
}

type Table<Way> = { readonly [name: string]: string | Way };

function isList<Way>(choice: Table<Way> | Parts<string | Table<Way>>): choice is Parts<string | Table<Way>> {
  return isArray(choice);
}

function waysIn<Way>(choice: Table<Way> | Parts<string | Table<Way>> = []): [string, string | Way][] {
  const parts: Parts<string | Table<Way>> = isList(choice) ? choice : [choice];
  const ways = parts.flatMap((part): [string, string | Way][] =>
    typeof part === 'string' ? [[part, part]] : entriesOf(part),
  );
  const [odd] = ways.find(([, way]) => typeof way !== 'string' && typeof way !== 'function') ?? [];
  if (odd !== undefined) throw new TypeError(`"${odd}" needs the name of a property of your object, or a function.`);
  return ways;
}

/** Throws a `TypeError` for options that make no sense. */
export function routesOf<Item>(options: LinkOptions<Item>): Route<Item>[] {
  const odd = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (odd !== undefined) throw new TypeError(`A link has no option "${odd}".${didYouMean(odd, OPTIONS)}`);
  const routes = new Map<string, Route<Item>>();
  const extend = (name: string, part: Partial<Route<Item>>): void =>
    void routes.set(name, { name, ...routes.get(name), ...part });

  for (const [name, way] of waysIn<never>(options.both)) {
    if (typeof way !== 'string')
      throw new TypeError(`To convert "${name}" both ways, give "in" and "out" a function each.`);
    extend(name, { ...readingFrom(way), ...writingTo(way) });
  }
  for (const [name, way] of waysIn<Read<Item>>(options.in)) extend(name, readingFrom(way));
  for (const [name, way] of waysIn<Write<Item>>(options.out)) extend(name, writingTo(way));
  return [...routes.values()];
}
