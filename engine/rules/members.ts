import { isObject } from '../../sheets/dictionary.ts';
import { unquoted } from '../../sheets/godot-literals.ts';
import type { Json } from '../../sheets/project.ts';
import type { Member } from '../provider/rules.ts';
import { variableIn, type GivenMember } from './syntax.ts';

const BOUNDS = new Map([
  ['inf', Infinity],
  ['-inf', -Infinity],
]);

export function boundOf(json: Json): number | undefined {
  return typeof json === 'number' ? json : typeof json === 'string' ? BOUNDS.get(json) : undefined;
}

export function choiceOf({ choices = [] }: Member, json: Json): string | undefined {
  return typeof json === 'number' ? choices[json] : choices.find((choice) => choice === json);
}

export function isPath(json: Json | undefined): json is string {
  return typeof json === 'string' && !json.startsWith('?');
}

/** Returns a description of what a member should be, or `undefined` if it is valid. */
export function expectedOf(member: Member, json: Json): string | undefined {
  const unless = (suits: boolean, expected: string): string | undefined => (suits ? undefined : expected);
  switch (member.kind) {
    case 'path':
      return unless(isPath(json), 'a path such as "^." or "^../Door"');
    case 'bound':
      return unless(boundOf(json) !== undefined, 'a number, "inf" or "-inf"');
    case 'text':
      return unless(typeof json === 'string', 'text');
    case 'method':
      return unless(typeof json === 'string' && json !== '' && variableIn(json) === undefined, 'the name of a method');
    case 'choice':
      return unless(
        choiceOf(member, json) !== undefined,
        `one of ${member.choices?.map((choice) => `"${choice}"`).join(', ')}`,
      );
    case 'values':
      return unless(Array.isArray(json), 'a list, in [ ]');
    case 'assignments':
      return unless(isObject(json), 'properties and their values, in { }');
    case 'parameters':
      return unless(isObject(json), 'parameters, in { }');
    case 'value':
      return undefined;
  }
}

/** Returns the value that a provider's code gets for a member, if that is a constant. */
export function constantOf({ member, value }: GivenMember): number | string | undefined {
  if (member.kind === 'bound') return boundOf(value);
  if (member.kind === 'choice') return choiceOf(member, value);
  return member.kind === 'text' && typeof value === 'string' ? unquoted(value) : undefined;
}
