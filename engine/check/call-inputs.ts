import type { Call, Expression, Name, Span } from '../../sheets/lines/syntax.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import type { Input } from '../provider/inputs.ts';
import type { Instruction } from '../provider/instructions.ts';
import { fromPlain } from '../values/plain.ts';
import { CONVERSIONS } from '../values/value.ts';
import { adviceOnInstances } from './advice.ts';
import { checkConstant, constant, convert } from './conversion.ts';
import type { LineChecker } from './line-checker.ts';
import { requireBehavior } from './members.ts';
import { checkFirstValues } from './first-values.ts';
import { suspectSecondName } from './misreadings.ts';
import { checkFreshName } from './names.ts';
import { spanOf } from './notes.ts';
import { noSuchEntry } from './prefabs.ts';
import type { CheckedInput, Local, Term } from './program.ts';

type Slot = Pick<Input, 'name' | 'optional' | 'default' | 'rest'>;

/** The result of matching a call's arguments to the declared inputs: either the matches or a problem. */
export interface Arranged {
  /** The arguments in the order of the line, since the first name that a line mentions becomes its subject. */
  readonly given: { readonly place: number; readonly value: Expression; readonly name?: Name }[];
  readonly problem?: { readonly at: Span; readonly message: string };
}

function usageOf(call: Call, slots: readonly Slot[]): string {
  const names = slots.slice(call.target ? 1 : 0).map((slot) => slot.name);
  return `${call.id.name}(${names.join(', ')})`;
}

function refusal(at: Span, message: string): Arranged {
  return { given: [], problem: { at, message } };
}

/** Matches each of a call's arguments, its target first, to a declared input, by position or by name. */
export function arrange(call: Call, slots: readonly Slot[]): Arranged {
  const given: Arranged['given'] = call.target ? [{ place: 0, value: call.target, name: undefined }] : [];
  const isGiven = (place: number): boolean => given.some((each) => each.place === place);
  let isNaming = false;
  for (const { name, value } of call.inputs) {
    let place = slots.at(-1)?.rest ? Math.min(given.length, slots.length - 1) : given.length;
    if (name) {
      isNaming = true;
      const names = slots.map((slot) => slot.name);
      place = names.indexOf(name.name);
      if (place < 0)
        return refusal(name, `${usageOf(call, slots)} has no input "${name.name}".${didYouMean(name.name, names)}`);
      if (isGiven(place)) return refusal(name, `"${name.name}" is given twice.`);
    } else if (isNaming) {
      return refusal(value, 'After an input with a name, the rest need names too.');
    } else if (place >= slots.length) {
      return refusal(value, `This is one input too many for ${usageOf(call, slots)}.`);
    }
    given.push({ place, value, name });
  }
  const lacking =
    given.length < slots.length &&
    slots.find((slot, place) => !slot.optional && slot.default === undefined && !isGiven(place));
  return lacking ? refusal(call, `${usageOf(call, slots)} lacks its input "${lacking.name}".`) : { given };
}

function checkValueInput(checker: LineChecker, input: Input, syntax: Expression): Term {
  const term = checker.checkTerm(syntax);
  // A node that is given for a point is passed as the node, so that a provider can keep following it.
  if (input.type === 'point' && term.type === 'node') return term;
  const advice = input.isListLike ? adviceOnInstances(term) : undefined;
  if (advice) checker.warn(syntax, `This is one node, and no list.${advice.hint}`, advice.fix);
  const what = input.form === 'target' ? 'What stands before the dot' : `"${input.name}"`;
  const converted = convert(checker, term, input, syntax, what);
  if (input.behavior) requireBehavior(checker, converted, input.behavior, syntax);
  return checkConstant(checker, converted, input, syntax);
}

function checkPerNode(checker: LineChecker, input: Input, syntax: Expression, local: Local, call: Call): CheckedInput {
  const { scope, newNames } = checker;
  const namesBefore = newNames.length;
  checker.scope = { local, outer: scope };
  checker.unmentioned.push(local);
  const term = checkValueInput(checker, input, syntax);
  checker.unmentioned.pop();
  checker.scope = scope;
  // Of calls within each other, the outermost speaks, once all mentions of the name are known.
  for (const { level } of checker.unmentioned.length > 0 ? [] : newNames.slice(namesBefore))
    suspectSecondName(checker, level, local, call.id.name);
  return { input, form: 'perNode', local, term };
}

function omitted(input: Input): CheckedInput {
  if (input.default === undefined) return { input, form: 'omitted' };
  return { input, form: 'term', term: constant(CONVERSIONS[input.type](fromPlain(input.default))) };
}

export interface CheckedInputs {
  readonly inputs: CheckedInput[];
  /** The name that a `set` or `newNode` input gives. */
  readonly named: Local | undefined;
}

/**
 * Checks a call's arguments. `special` can check an input in its own way, as a trigger does for the names that it
 * binds.
 */
export function checkInputs(
  checker: LineChecker,
  call: Call,
  instruction: Instruction,
  { given }: Arranged,
  special?: (input: Input, syntax: Expression, place: number) => CheckedInput | undefined,
): CheckedInputs {
  const inputs = instruction.inputs.map(omitted);
  let named: Local | undefined;
  const isSet = ({ place }: { place: number }): boolean =>
    ['set', 'newNode'].includes(instruction.inputs[place]?.form ?? '');
  const hasSet = given.some(isSet);

  for (const { place, value } of hasSet ? [...given.filter(isSet), ...given.filter((each) => !isSet(each))] : given) {
    const input = instruction.inputs[place];
    const earlier = inputs[place];
    if (!input || !earlier) continue;
    const taken = special?.(input, value, place);
    if (taken) {
      inputs[place] = taken;
    } else if (input.form === 'set' || input.form === 'newNode') {
      const local = checkFreshName(checker, value, input.form === 'set' && !input.creates ? 'all' : 'new');
      named = local;
      if (local) inputs[place] = { input, form: input.form, name: local.set };
      const { symbols } = checker.environment;
      const { types } = symbols;
      if (local && input.creates && symbols.typesIn(local.set).length === 0)
        checker.error(value, `No type is in "${local.set}", so nothing of it can be created.`);
      if (local && input.form === 'newNode' && !types.has(local.set)) {
        checker.error(value, `Only a type can be created. ${noSuchEntry('types', local.set, [...types.keys()])}`);
      }
    } else if (input.form === 'perNode') {
      if (named) inputs[place] = checkPerNode(checker, input, value, named, call);
    } else if (input.describesNewNode && named && value.kind === 'record') {
      inputs[place] = { input, form: 'term', term: checkFirstValues(checker, value, named) };
    } else if (input.rest) {
      const terms = [...(earlier.form === 'rest' ? earlier.terms : []), checkValueInput(checker, input, value)];
      inputs[place] = { input, form: 'rest', terms };
    } else {
      inputs[place] = { input, form: 'term', term: checkValueInput(checker, input, value) };
    }
  }

  if (checker.notes) {
    const spans = instruction.inputs.map(
      (input, place) =>
        [input, given.filter((each) => each.place === place).map(({ value }) => spanOf(value))] as const,
    );
    checker.notes.uses.push({
      span: spanOf(call.id),
      instruction,
      given: new Map(spans.filter(([, found]) => found.length > 0)),
    });
  }
  return { inputs, named };
}
