/** The sentence of a match or an action that a provider declared. A part's span counts members, not characters. */
import type { Input, Instruction } from '../../../../engine/index.ts';
import {
  boundOf,
  choiceOf,
  variableIn,
  type Action,
  type DeclaredMatch,
  type Environment,
  type GivenMember,
  type Nodes,
  type Reading,
} from '../../../../engine/internal.ts';
import { entriesOf, isObject } from '../../../../sheets/dictionary.ts';
import { colorFromGodot, stepsOfPath, unquoted, vectorFromGodot } from '../../../../sheets/godot-literals.ts';
import { printValue } from '../../../../sheets/lines/print.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import type { Json } from '../../../../sheets/project.ts';
import type { SentencePart, PartKind, Tints } from '../../events/sentences/sentence.ts';
import { negated, piecesOf } from '../../events/sentences/template.ts';
import { instructionCalled } from './called.ts';

export type Declared = DeclaredMatch | (Action & { kind: 'declared' });

export interface RulePart extends SentencePart {
  /** For a part that is one value: the pointer to it from its match or action. */
  readonly pointer?: string;
}

export interface Wording {
  readonly environment: Environment;
  readonly tints: Tints;
  /** The wildcards that earlier matches have found. */
  readonly bound: ReadonlySet<string>;
  /** The type or name of the running node, if there is just one. */
  readonly self: string | undefined;
}

const WHOLE = { start: 0, end: Infinity };

export const words = (text: string): SentencePart => ({ kind: 'words', text, span: WHOLE });
export const keyword = (text: string): SentencePart => ({ kind: 'keyword', text, span: WHOLE });

function chip(kind: PartKind, text: string, at: number, more?: Partial<RulePart>): RulePart {
  return { kind, text, span: { start: at, end: at + 1 }, ...more };
}

export function joined(lists: readonly (readonly RulePart[])[], joint: string): RulePart[] {
  return lists.flatMap((parts, place) => (place === 0 ? parts : [words(joint), ...parts]));
}

export function variablePart(name: string, at: number, tints: Tints, pointer = `/${at}`): RulePart {
  return chip('variable', `?${name}`, at, { tint: tints.get(name), pointer });
}

function pathParts(path: string, at: number, { self }: Wording): RulePart[] {
  const steps = stepsOfPath(path);
  const node = (text: string, set: string | undefined) => chip('node', text, at, { set, pointer: `/${at}` });
  const [first] = steps;
  if (first === undefined) return [node('self', self)];
  if (steps.length === 1) return [words('its '), first === '..' ? node('parent', undefined) : node(first, first)];
  const shown = first === '..' && steps.length === 2 && steps[1] !== '..' ? steps.slice(1) : steps;
  return [node(shown.join('/').replace(/^\/\//, '/'), steps.at(-1))];
}

function groupParts(groups: readonly string[], at: number, joint: string): RulePart[] {
  return joined(
    groups.map((group, place) => [chip('node', group, at, { set: group, pointer: `/${at}/${place}` })]),
    joint,
  );
}

function nodesParts(nodes: Nodes | undefined, item: Declared, wording: Wording, quantity: string): RulePart[] {
  if (!nodes) return pathParts('.', 0, wording);
  if (nodes.kind === 'path') return pathParts(nodes.path, nodes.at, wording);
  if (nodes.kind === 'groups')
    return nodes.groups.length === 0
      ? [keyword('nothing')]
      : [keyword('every '), ...groupParts(nodes.groups, nodes.at, ' and ')];
  const wildcard = variablePart(nodes.name, nodes.at, wording.tints);
  if (!('tester' in item) || wording.bound.has(nodes.name)) return [wildcard];
  const anything = words(item.declaration.ranges === 'all' ? 'node' : 'child');
  const among = nodes.groups.length > 0 ? groupParts(nodes.groups, nodes.at + 1, ' or ') : [anything];
  return [keyword(`${quantity} `), ...among, words(' '), wildcard];
}

function valueParts(json: Json, at: number, pointer: string, tints: Tints): RulePart[] {
  const name = variableIn(json);
  if (name !== undefined) return [variablePart(name, at, tints, pointer)];
  if (typeof json === 'number') return [chip('number', String(json), at, { pointer })];
  if (typeof json === 'string') {
    const vector = vectorFromGodot(json);
    if (vector) return [chip('constant', `(${vector.x}, ${vector.y})`, at)];
    return [chip('text', `“${colorFromGodot(json) ?? unquoted(json)}”`, at, { pointer })];
  }
  if (Array.isArray(json)) return [words('['), ...listParts(json, at, pointer, tints), words(']')];
  if (typeof json === 'boolean' || json === null) return [chip('constant', String(json ?? 'none'), at)];
  const fields = entriesOf(json).map(([key, field]) => [
    words(`${key}: `),
    ...valueParts(field, at, pointer + toPointer([key]), tints),
  ]);
  return [words('{'), ...joined(fields, ', '), words('}')];
}

function listParts(values: readonly Json[], at: number, pointer: string, tints: Tints): RulePart[] {
  return joined(
    values.map((value, place) => valueParts(value, at, `${pointer}/${place}`, tints)),
    ', ',
  );
}

function memberParts({ member, at, value }: GivenMember, wording: Wording): RulePart[] {
  const pointer = `/${at}`;
  const text = typeof value === 'string' ? unquoted(value) : '';
  switch (member.kind) {
    case 'path':
      return pathParts(text, at, wording);
    case 'bound':
      if (typeof value !== 'number') return [chip('constant', text.replace('-', '−').replace('inf', '∞'), at)];
      return [chip('number', member.unit ? `${value} ${member.unit}` : String(value), at, { pointer })];
    case 'choice':
      return [chip('constant', choiceOf(member, value)?.toLowerCase() ?? '', at)];
    case 'method':
      return [chip('variable', text, at, { pointer })];
    case 'text':
      return [chip('text', member.refers && text ? text : `“${text}”`, at, { pointer })];
    case 'values':
      return listParts(Array.isArray(value) ? value : [], at, pointer, wording.tints);
    case 'assignments': {
      const pairs = (isObject(value) ? entriesOf<Json>(value) : []).map(([property, assigned]) => {
        const own = pointer + toPointer([property]);
        return [
          chip('variable', property, at, { pointer: own }),
          words(' to '),
          ...valueParts(assigned, at, own, wording.tints),
        ];
      });
      return pairs.length > 0 ? joined(pairs, ', ') : [words('nothing')];
    }
    case 'value':
    case 'parameters':
      return valueParts(value, at, pointer, wording.tints);
  }
}

function readingParts({ at, value, inputs }: Reading, tints: Tints): RulePart[] {
  const name = chip('variable', unquoted(value), at, { pointer: `/${at}` });
  return inputs ? [name, words('('), ...listParts(inputs, at + 1, `/${at + 1}`, tints), words(')')] : [name];
}

/** A value as a sheet shows it in this input: with its unit, and a name without quotes. */
function inputParts(input: Input, json: Json, at: number, pointer: string, tints: Tints): RulePart[] {
  const parts = valueParts(json, at, pointer, tints);
  const [only] = parts;
  if (!only || parts.length > 1) return parts;
  const { unit = '' } = input;
  if (only.kind === 'number') return [{ ...only, input, text: only.text + (/^\p{L}/u.test(unit) ? ` ${unit}` : unit) }];
  const isName = only.kind === 'text' && only.text !== '“”' && (input.control ?? input.refers ?? input.choices);
  if (isName) return [{ ...only, input, text: only.text.slice(1, -1) }];
  return unit === '' ? parts : [only, words(` ${unit}`)];
}

/** An instruction's own sentence, about `subject`. Its inputs stand in a list, which is the member `at`. */
function instructionParts(
  { sentence, inputs }: Instruction,
  subject: readonly RulePart[],
  values: readonly Json[],
  at: number,
  tints: Tints,
): RulePart[] {
  const placeOf = (slot: string): number => inputs.findIndex(({ name }) => name === slot) - 1;
  return piecesOf(sentence, (slot) => placeOf(slot) < values.length).flatMap((piece) => {
    if ('words' in piece) return [words(piece.words)];
    const place = placeOf(piece.slot);
    const input = inputs[place + 1];
    if (!input || place < 0) return subject;
    const given = values.slice(place, input.rest ? undefined : place + 1);
    if (given.length === 0)
      return input.default === undefined
        ? []
        : [words([printValue(input.default), input.unit].filter(Boolean).join(' '))];
    return joined(
      given.map((json, index) => inputParts(input, json, at, `/${at}/${place + index}`, tints)),
      ', ',
    );
  });
}

/** A `CallMethod` reads as the line that it stands for. Any other action has none of this. */
export function callOf(item: Declared, wording: Wording): { parts: RulePart[]; instruction?: Instruction } | undefined {
  const [method, inputs] = item.members;
  if ('tester' in item || item.declaration.id !== 'CallMethod' || typeof method?.value !== 'string') return undefined;
  const values = Array.isArray(inputs?.value) ? inputs.value : [];
  const at = method.at + 1;
  const subject = nodesParts(item.agent, item, wording, 'some');
  const instruction = instructionCalled(wording.environment, method.value, ['action', 'wait'], values.length);
  if (instruction) return { instruction, parts: instructionParts(instruction, subject, values, at, wording.tints) };
  const name = chip('function', unquoted(method.value), method.at, { pointer: `/${method.at}` });
  return {
    parts: [...subject, words(' '), name, words('('), ...listParts(values, at, `/${at}`, wording.tints), words(')')],
  };
}

/** What a match reads of its node, in a provider's words: "the distance from self to ?thief". */
function providedReading({ reading }: DeclaredMatch, subject: RulePart[], wording: Wording): RulePart[] | undefined {
  if (!reading) return undefined;
  const { value, inputs, at } = reading;
  const instruction = instructionCalled(
    wording.environment,
    value,
    [inputs ? 'expression' : 'property'],
    inputs?.length,
  );
  return instruction && instructionParts(instruction, subject, inputs ?? [], at + 1, wording.tints);
}

/** "from 3 to ∞" reads better as "at least 3". */
function withPlainRange(template: string, item: Declared): string {
  const boundNamed = (name: string) => {
    const given = item.members.find(({ member }) => member.name === name && member.kind === 'bound');
    return given && boundOf(given.value);
  };
  return template.replace(/(?:from )?\{(\w+)\} to \{(\w+)\}/, (range, lowName: string, highName: string) => {
    const [low, high] = [boundNamed(lowName), boundNamed(highName)];
    if (low === undefined || high === undefined) return range;
    const isDistance = 'tester' in item && item.declaration.near?.distance === highName;
    const isOpenBelow = low === -Infinity || (isDistance && low === 0);
    if (isOpenBelow) return high === Infinity ? `any ${isDistance ? 'distance' : 'number'}` : `at most {${highName}}`;
    return high === Infinity ? `at least {${lowName}}` : range;
  });
}

export function declaredParts(item: Declared, wording: Wording, isNegated: boolean): RulePart[] {
  const match = 'tester' in item ? item : undefined;
  const plain = withPlainRange(item.declaration.sentence, item);
  const seeks = match?.tester.kind === 'wildcard' && !wording.bound.has(match.tester.name);
  const turned = isNegated && !seeks ? negated(plain) : undefined;

  const isGiven = (slot: string) =>
    item.members.some(({ member, value }) => member.name === slot && !(Array.isArray(value) && value.length === 0));
  const subject = nodesParts('tester' in item ? item.tester : item.agent, item, wording, isNegated ? 'no' : 'some');
  // "The speed of no Bat is…" would be hard to follow, so a search that must fail keeps its subject in front.
  const provided = match && !(isNegated && seeks) ? providedReading(match, subject, wording) : undefined;
  const template = provided ? (turned ?? plain).replace('{tester} {reading}', '{provided}') : (turned ?? plain);
  const parts = piecesOf(template, isGiven).flatMap((piece): RulePart[] => {
    if ('words' in piece)
      return piece.words
        .split(/(?<= )(not)\b/)
        .map((text, place) => (turned && place % 2 ? keyword(text) : words(text)));
    const given = item.members.find(({ member }) => member.name === piece.slot);
    if (given) return memberParts(given, wording);
    if (piece.slot === 'reading') return match?.reading ? readingParts(match.reading, wording.tints) : [];
    if (piece.slot === 'provided') return provided ?? [];
    return piece.slot === 'tester' || piece.slot === 'agent' ? subject : [];
  });
  return [
    ...(isNegated && !seeks && !turned ? [keyword('not ')] : []),
    ...parts,
    ...(match?.data ? [words(', kept as '), variablePart(match.data.value, match.data.at, wording.tints)] : []),
  ];
}
