/**
 * Translates the members of rules into the text of sheet lines, so that the sheets' checker and interpreter can handle
 * them.
 */
import { entriesOf, isObject } from '../../sheets/dictionary.ts';
import { colorFromGodot, unquoted, vectorFromGodot } from '../../sheets/godot-literals.ts';
import { printName, printText, printValue } from '../../sheets/lines/print.ts';
import type { Json } from '../../sheets/project.ts';
import type { Environment } from '../check/unit.ts';
import type { MemberValue } from '../provider/rules.ts';
import { constantOf } from './members.ts';
import { variableIn, type GivenMember } from './syntax.ts';

/** The name by which generated lines refer to the node that they act on. No wildcard can have this name. */
export const AGENT = 'the node';

/** Converts a Godot name such as `max_speed` to `maxSpeed`, unless the project has something of that very name. */
export function spellingOf({ symbols, functions, methods, vocabulary }: Environment, name: string): string {
  const bare = unquoted(name);
  const isKnown =
    functions.has(bare) ||
    methods?.has(bare) ||
    vocabulary.behaviors.has(bare) ||
    vocabulary.named(bare).length > 0 ||
    symbols.fieldOf(undefined, bare).fields.length > 0;
  return isKnown ? bare : bare.replace(/(?<=[^_])_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

/** Splits a property path such as `position:x` or `steering.maxSpeed` into its names. */
export function propertySteps(environment: Environment, property: string): string[] {
  const bare = unquoted(property);
  const isOneName = environment.symbols.fieldOf(undefined, bare).fields.length > 0;
  return isOneName ? [bare] : bare.split(/[:.]/).map((step) => spellingOf(environment, step));
}

/** Writes a JSON value as an expression, and calls `noteVariable` for each `?name` within it. */
export function valueText(json: Json, noteVariable: (name: string) => void): string {
  const name = variableIn(json);
  if (name !== undefined) {
    noteVariable(name);
    return printName(name);
  }
  if (Array.isArray(json)) return `[${json.map((item) => valueText(item, noteVariable)).join(', ')}]`;
  if (typeof json === 'object' && json !== null) {
    return `{${entriesOf(json)
      .map(([key, field]) => `${printName(key)}: ${valueText(field, noteVariable)}`)
      .join(', ')}}`;
  }
  if (typeof json !== 'string') return printValue(json);
  const vector = vectorFromGodot(json);
  return vector ? `vec(${vector.x}, ${vector.y})` : printText(colorFromGodot(json) ?? unquoted(json));
}

/**
 * The Godot plugin stores every value as a string. One that looks like a number or a flag is read as such, unless the
 * property holds text.
 */
function assignedText(
  environment: Environment,
  steps: readonly string[],
  json: Json,
  noteVariable: (name: string) => void,
): string {
  if (typeof json !== 'string') return valueText(json, noteVariable);
  const [name = ''] = steps;
  const types = steps.length === 1 ? environment.symbols.fieldOf(undefined, name).fields.map(({ type }) => type) : [];
  if (variableIn(json) !== undefined) {
    // As in Godot, a label shows a number that it is given.
    const isShown = name === 'text' && types.join() === 'text';
    return (isShown ? "'' + " : '') + valueText(json, noteVariable);
  }
  if (types.includes('text')) return printText(colorFromGodot(json) ?? unquoted(json));
  return /^(true|false|-?\d+(\.\d+)?(e[+-]?\d+)?)$/.test(json) ? json : valueText(json, noteVariable);
}

export function memberText(
  environment: Environment,
  given: GivenMember,
  noteVariable: (name: string) => void,
): MemberValue {
  const { member, value } = given;
  switch (member.kind) {
    case 'method':
      return printName(spellingOf(environment, typeof value === 'string' ? value : ''));
    case 'value':
      return valueText(value, noteVariable);
    case 'values':
      return Array.isArray(value) ? value.map((item) => valueText(item, noteVariable)) : [];
    case 'assignments':
      return (isObject(value) ? entriesOf<Json>(value) : []).map(([property, assigned]) => {
        const steps = propertySteps(environment, property);
        return [steps.map(printName).join('.'), assignedText(environment, steps, assigned, noteVariable)] as const;
      });
    default:
      return constantOf(given);
  }
}
