import * as v from 'valibot';
import { entriesOf, isObject } from './dictionary.ts';
import { KEY_GUARD } from './mismatches.ts';

// Each message completes "Expected …". Lazy schemas get no input when a JSON Schema is made from them.

export const text = v.string('text in quotes');
export const number = v.pipe(v.number('a number'), v.finite('a number of ordinary size'));
export const flag = v.boolean('true or false');

export function oneOf(choices: readonly string[]): v.GenericSchema {
  return v.picklist(choices, `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`);
}

export function listOf(item: v.GenericSchema, what: string): v.GenericSchema {
  return v.array(item, `a list of ${what}, in [ ]`);
}

export function described(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.pipe(schema, v.description(description));
}

/** A field that earlier releases did not know, so that a file may have one of its own by that name. Such a value is kept, and ignored. */
export function laterField(schema: v.GenericSchema, description: string): v.GenericSchema {
  return described(v.union([schema, v.unknown()]), description);
}

/** Valibot takes a list for an object; a file that has one in an object's place is mistaken. */
function objectOnly(what: string, pick: (input: unknown) => v.GenericSchema): v.GenericSchema {
  const refusal = v.never(`${what}, in { }`);
  return v.lazy((input) => (input === undefined || isObject(input) ? pick(input) : refusal));
}

/** An object whose unknown fields are allowed. */
export function fields(what: string, optional: v.ObjectEntries, required: v.ObjectEntries = {}): v.GenericSchema {
  const entries = Object.entries(optional).map(([key, schema]) => [key, v.optional(schema)] as const);
  const schema = v.object({ ...required, ...Object.fromEntries(entries) }, what);
  return objectOnly(what, () => schema);
}

const SKIPPED_BY_VALIBOT = ['__proto__', 'constructor', 'prototype'];

export function dictionaryOf(entry: v.GenericSchema, what: string): v.GenericSchema {
  const plain = v.record(v.string(), entry);
  const guarded = v.pipe(
    v.custom<Record<string, unknown>>(isObject),
    v.transform((input) => Object.fromEntries(entriesOf(input).map(([key, value]) => [KEY_GUARD + key, value]))),
    plain,
  );
  return objectOnly(`${what} by name`, (input) =>
    isObject(input) && SKIPPED_BY_VALIBOT.some((key) => Object.hasOwn(input, key)) ? guarded : plain,
  );
}

const anything = v.unknown();
const jsonList = v.array(v.lazy(() => json));
const jsonRecord = dictionaryOf(
  v.lazy(() => json),
  'values',
);
const jsonScalar = v.nullable(v.union([text, flag], 'a number, text, true, false, a list or a record'));

export const json: v.GenericSchema = v.lazy((input) => {
  if (input === undefined) return anything;
  if (typeof input === 'number') return number;
  if (Array.isArray(input)) return jsonList;
  return isObject(input) ? jsonRecord : jsonScalar;
});
