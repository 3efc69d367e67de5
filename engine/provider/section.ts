import * as v from 'valibot';
import { described, dictionaryOf, fields, flag, json, listOf, number, oneOf, text } from '../../sheets/schema-parts.ts';
import { BUILT_IN_KEYS, type Section } from '../../sheets/sections.ts';

/**
 * The parts from which a section's schema is made. Each is a Valibot schema, so the two can be mixed. A `what` completes
 * the sentence "Expected …" in the message about a value of the wrong shape.
 *
 * @example
 * schema.dictionary(schema.object('a quest', { gold: schema.integer(0) }, { title: schema.text }), 'quests');
 */
export const schema = {
  text,
  number,
  boolean: flag,
  /** Any JSON. */
  json,
  /** One of these texts. */
  oneOf,
  list: listOf,
  /** An object whose keys are names that users choose. */
  dictionary: dictionaryOf,
  /** An object with optional fields and required ones. Fields that it does not list are allowed, and kept. */
  object: fields,
  /** Adds the help that a JSON Schema shows for a field. */
  described,
  /** A value that fits any of several schemas. */
  union: (options: readonly v.GenericSchema[], what: string): v.GenericSchema => v.union(options, what),
  integer(least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema {
    const what = `a whole number of ${least} or more`;
    return v.pipe(v.number(what), v.integer(what), v.minValue(least, what), v.maxValue(most, `at most ${most}`));
  },
  between(least: number, most: number): v.GenericSchema {
    const what = `a number from ${least} to ${most}`;
    return v.pipe(number, v.minValue(least, what), v.maxValue(most, what));
  },
};

/**
 * Declares a section of the project. List the result under the provider's `sections`.
 *
 * @example
 * const quests = defineSection({
 *   key: 'quests',
 *   schema: schema.dictionary(schema.object('a quest', { giver: schema.text }), 'quests'),
 *   layout: { each: { order: ['giver'], compact: true } },
 * });
 */
export function defineSection(section: Section): Section {
  const { key, before } = section;
  if (!key || !section.schema) throw new Error('A section needs a key and a schema.');
  if (BUILT_IN_KEYS.includes(key)) throw new Error(`"${key}" is a field of every project, so it cannot be a section.`);
  if (before !== undefined && !BUILT_IN_KEYS.slice(BUILT_IN_KEYS.indexOf('screen')).includes(before))
    throw new Error(`The section "${key}" cannot stand before "${before}". Name a built-in field such as "scenes".`);
  return section;
}
