/** What can be written in each kind of place. Within a list, the likelier comes first. */
import { KEY_NAMES, type Behavior, type InputOptions, type Instruction } from '../../../../engine/index.ts';
import {
  BUILT_IN_FIELDS,
  EVENT_PREFIX,
  hasTarget,
  holdersOfBehavior,
  methodsOf,
  namedFieldsOf,
  type Environment,
  type Local,
  type Typed,
} from '../../../../engine/internal.ts';
import { printName } from '../../../../sheets/lines/print.ts';
import { describeType, fromFunction, fromInstruction, usageOf, type Callable } from './callables.ts';

export interface Suggestion {
  readonly kind: 'node' | 'variable' | 'property' | 'behavior' | 'call' | 'keyword' | 'text' | 'input';
  readonly label: string;
  readonly insert: string;
  /** What goes after the caret, such as a closing bracket. */
  readonly closing?: string;
  /** A few words beside the label. */
  readonly detail?: string;
  readonly help?: string;
  /** For an instruction: what the picker calls it. */
  readonly title?: string;
  /** Set if what is being typed fits its title, or what other tools call it. */
  readonly fitsByTitle?: boolean;
}

/** What the place of the caret is for: the start of a trigger or of an action, or any value. */
export type Purpose = 'trigger' | 'action' | 'value';

const ROLES: Record<Purpose, readonly Instruction['role'][]> = {
  trigger: ['trigger'],
  action: ['action', 'wait', 'property'],
  value: ['property', 'condition', 'expression'],
};

function named(kind: Suggestion['kind'], name: string, detail?: string, help?: string): Suggestion {
  return { kind, label: name, insert: printName(name), detail, help };
}

export function keywords(...words: string[]): Suggestion[] {
  return words.map((word) => ({ kind: 'keyword', label: word, insert: word }));
}

function call(callable: Callable): Suggestion {
  const offer = named('call', callable.id, callable.title, `${usageOf(callable)}\n\n${callable.help}`.trim());
  if (callable.inputs.length === 0) return { ...offer, insert: `${offer.insert}()` };
  return { ...offer, insert: `${offer.insert}(`, closing: ')' };
}

function instructionOffer(instruction: Instruction): Suggestion {
  const { role, id, title, help } = instruction;
  return { ...(role === 'property' ? named('property', id, title, help) : call(fromInstruction(instruction))), title };
}

function suits(instruction: Instruction, purpose: Purpose): boolean {
  if (purpose === 'action' && 'returns' in instruction) {
    // An action can start with what it sets, or with what finds its node.
    return instruction.returns === 'node' || 'set' in instruction;
  }
  return ROLES[purpose].includes(instruction.role);
}

export function describeName(name: string, { symbols }: Environment): string {
  if (symbols.types.has(name)) return 'type';
  return symbols.kindsOf(name).some((kind) => kind.name === name) ? 'node' : 'group';
}

export function nodeNames(
  environment: Environment,
  names: Iterable<string> = environment.symbols.names.keys(),
): Suggestion[] {
  return Array.from(names, (name) => named('node', name, describeName(name, environment)));
}

/** Unlike other locals, `self` can stand where a name of nodes is wanted. */
export function selfOffers(locals: readonly Local[]): Suggestion[] {
  return locals
    .filter(({ name, set }) => name === 'self' && set !== undefined)
    .map((self) => named('node', 'self', describeType(self)));
}

export function openingOffers(purpose: Purpose, locals: readonly Local[], environment: Environment): Suggestion[] {
  const { variables, functions, vocabulary } = environment;
  const instructions = vocabulary.instructions.filter((each) => !hasTarget(each) && suits(each, purpose));
  if (purpose === 'trigger')
    return [...selfOffers(locals), ...nodeNames(environment), ...instructions.map(instructionOffer)];

  const localOffers = locals.map((local) => {
    if (local.name.startsWith(EVENT_PREFIX)) return named('variable', 'event', 'what the trigger tells');
    const isSetName = local.name === local.set;
    const detail = isSetName ? describeName(local.name, environment) : describeType(local);
    return named(local.type === 'node' ? 'node' : 'variable', local.name, detail);
  });
  const own = [...functions.values()].filter((summary) => purpose === 'action' || summary.returns);
  return [
    ...localOffers,
    ...Array.from(variables, ([name, type]) => named('variable', name, describeType({ type }))),
    ...nodeNames(environment),
    ...own.map((summary) => call(fromFunction(summary, false))),
    ...instructions.map(instructionOffer),
    ...(purpose === 'action' ? keywords('let', 'return') : keywords('not', 'true', 'false', 'none')),
  ];
}

export function settingOffers(behavior: Behavior): Suggestion[] {
  return namedFieldsOf(behavior).map(({ name, type, options }) =>
    named('property', name, describeType({ type }), options.help),
  );
}

export function eventOffers(locals: readonly Local[]): Suggestion[] {
  return locals
    .filter((local) => local.name.startsWith(EVENT_PREFIX))
    .map((local) => named('variable', local.name.slice(EVENT_PREFIX.length), describeType(local)));
}

/** What can follow a value and a dot. */
export function memberOffers({ type, set }: Typed, purpose: Purpose, environment: Environment): Suggestion[] {
  if (type === 'point') return ['x', 'y'].map((axis) => named('property', axis, 'number'));
  if (type !== 'node' && type !== 'any') return [];
  const { symbols, vocabulary, functions } = environment;
  const kinds = symbols.kindsOf(set);
  const has = (behavior: Behavior | undefined) =>
    !behavior || set === holdersOfBehavior(behavior.id) || kinds.some((kind) => kind.behaviors.has(behavior.id));
  const instructions = vocabulary.instructions
    .filter((each) => hasTarget(each) && suits(each, purpose) && has(each.inputs[0]?.behavior))
    .map(instructionOffer);
  if (purpose === 'trigger') return instructions;

  const methods = [...methodsOf(environment), ...functions.values()].filter(({ inputs: [first], returns }) => {
    if (first?.type !== 'node' || (purpose === 'value' && !returns)) return false;
    return set === undefined || first.set === undefined || symbols.sharesInstances(set, first.set);
  });
  const builtIn = Array.from(BUILT_IN_FIELDS.values(), (field) => named('property', field.name, describeType(field)));
  const variables = kinds.flatMap((kind) => [...kind.variables.values()]);
  return [
    ...variables.map((field) => named('variable', field.name, describeType(field))),
    ...methods.map((summary) => call(fromFunction(summary, true))),
    ...[...vocabulary.behaviors.values()].filter(has).map(({ id, help }) => named('behavior', id, 'behavior', help)),
    ...(purpose === 'action' ? [...instructions, ...builtIn] : [...builtIn, ...instructions]),
  ];
}

/** The texts that an input or a field takes, if they can be listed. */
export function textsFor(
  { choices, control, refers }: Pick<InputOptions, 'choices' | 'control' | 'refers'>,
  { entries }: Environment,
  namesInUse: (section: string) => readonly string[],
): readonly string[] {
  if (control === 'key') return KEY_NAMES;
  return choices ?? (refers === undefined ? [] : (entries.get(refers) ?? namesInUse(refers)));
}
