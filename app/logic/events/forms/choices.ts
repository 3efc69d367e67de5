/** What the controls of a form offer. */
import type { CheckedProject } from '../../../../engine/index.ts';
import {
  BUILT_IN_FIELDS,
  entryNames,
  EVENT_PREFIX,
  hasTarget,
  holdersOfBehavior,
  namedFieldsOf,
  type Environment,
  type Field,
  type Local,
} from '../../../../engine/internal.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { linesOf } from '../../../../sheets/blocks.ts';
import { printName, printText } from '../../../../sheets/lines/print.ts';
import { tokenize } from '../../../../sheets/lines/tokens.ts';
import type { Looks } from '../../../core/pictures/node-icon.tsx';
import { looksOfNodes } from '../sentences/node-looks.ts';
import { spelledBy } from './block-recipes.ts';
import type { Slot } from './recipe.ts';
import { eventsOf, holdersOf } from '../../../../sheets/holders.ts';

export interface Choice {
  readonly label: string;
  /** Its source text. */
  readonly value: string;
  /** For a node: the picture beside its name. */
  readonly looks?: Looks;
  /** For a variable: what it can hold. */
  readonly holds?: Pick<Slot, 'type' | 'choices' | 'refers' | 'assetKind' | 'control' | 'unit'>;
}

/** The names, variables and functions that a line can use where it stands. */
export interface NamesInScope {
  readonly checked: CheckedProject;
  readonly sheet?: string;
  readonly environment: Environment;
  /** Innermost first. */
  readonly scope: readonly Local[];
}

function distinct(choices: readonly Choice[]): Choice[] {
  const seen = new Set<string>();
  return choices.filter(({ value }) => !seen.has(value) && seen.add(value));
}

/** The names that the event has bound come first. */
export function nodeChoices(
  { environment: { symbols, variables }, scope }: NamesInScope,
  slot?: Pick<Slot, 'form' | 'set'>,
): Choice[] {
  const takesLocals = slot?.form !== 'set' && slot?.form !== 'newNode';
  const locals = scope.filter(
    ({ type, name }) =>
      (takesLocals || (slot.form === 'set' && name === 'self')) && type === 'node' && !name.startsWith(EVENT_PREFIX),
  );
  const names = [...(slot?.form === 'newNode' ? symbols.types : symbols.names).keys()].map((name) => ({
    name,
    set: name,
  }));
  const holders = [...variables].flatMap(([name, type]) =>
    takesLocals && type === 'node' ? [{ name, set: undefined }] : [],
  );
  const wanted = slot?.set;
  return distinct(
    [...locals.toReversed(), ...names, ...holders]
      .filter(({ set }) => wanted === undefined || set === undefined || symbols.sharesInstances(set, wanted))
      .map(({ name, set }) => ({ label: name, value: printName(name), looks: looksOfNodes(symbols, set) })),
  );
}

export function pointChoices(surroundings: NamesInScope): Choice[] {
  const points = surroundings.environment.vocabulary.instructions.filter(
    (each) => each.role === 'property' && each.returns === 'point' && !hasTarget(each),
  );
  const told = surroundings.scope.filter(({ type, name }) => type === 'point' && name.startsWith(EVENT_PREFIX));
  return [
    ...nodeChoices(surroundings),
    ...told.map(({ name }) => ({ label: name === 'event.at' ? 'where it happened' : name, value: name })),
    ...points.map(({ id, sentence }) => ({ label: sentence, value: id })),
  ];
}

/** Signals are never declared, so they are the texts that lines give to instructions that name one. */
function signalNames({ checked }: NamesInScope): string[] {
  const ids = checked.vocabulary.instructions
    .filter(({ inputs }) => inputs.some(({ refers }) => refers === 'signals'))
    .map(({ id }) => id);
  const names = new Set<string>();
  for (const block of holdersOf(checked.project).flatMap((holder) => eventsOf(checked.project, holder))) {
    for (const { text } of linesOf(block)) {
      if (!ids.some((id) => text.includes(`${id}(`))) continue;
      const texts = tokenize(text).flatMap(({ start, end }) => spelledBy(text.slice(start, end), 'text') ?? []);
      if (texts[0] !== undefined) names.add(texts[0]);
    }
  }
  return [...names];
}

export function textChoices(
  surroundings: NamesInScope,
  { choices, refers = '', assetKind, graphKind }: Slot,
): Choice[] {
  const { checked, environment, sheet } = surroundings;
  const names =
    choices ??
    (refers === 'signals' ? signalNames(surroundings) : environment.entries.get(refers)) ??
    entryNames(checked.project, refers, checked.vocabulary, graphKind).filter(
      (name) => refers !== 'sheets' || name !== sheet,
    );
  const suiting = names.filter((name) => !assetKind || entryOf(checked.project.assets, name)?.kind === assetKind);
  return distinct(suiting.map((name) => ({ label: name, value: printText(name) })));
}

function holdsOf(field: Field): NonNullable<Choice['holds']> {
  const { type, choices, refers, name } = field;
  const isColor = BUILT_IN_FIELDS.get(name) === field && /(color|tint)$/i.test(name);
  const assetKind = BUILT_IN_FIELDS.get('image') === field ? 'image' : undefined;
  return { type, choices, refers, assetKind, control: isColor ? 'color' : undefined };
}

/** A form shows only so many choices, so the other properties come after the behaviors' settings, such as a speed. */
const COMMON_PROPERTIES = 'x y width height angle color image opacity visible text scale'.split(' ');

/** The variables of the game if `owner` is '', and otherwise those of a node, with its properties and settings. */
export function variableChoices({ environment, scope }: NamesInScope, owner: string): Choice[] {
  const { symbols, variables, vocabulary } = environment;
  if (owner === '') {
    const locals = scope.filter(({ type, name }) => type !== 'node' && !name.startsWith(EVENT_PREFIX));
    const all = [...locals, ...Array.from(variables, ([name, type]) => ({ name, type }))];
    return distinct(all.map(({ name, type }) => ({ label: name, value: printName(name), holds: { type } })));
  }
  const name = spelledBy(owner, 'name');
  const local = scope.find((each) => each.name === name);
  const kinds = symbols.kindsOf(local ? local.set : name);
  const fields = [...kinds.flatMap((kind) => [...kind.variables.values()]), ...BUILT_IN_FIELDS.values()];
  // A behavior's own `self` has it, even while no node does.
  const ownIds = [...vocabulary.behaviors.keys()].filter((id) => local?.set === holdersOfBehavior(id));
  const ids = [...ownIds, ...kinds.flatMap((kind) => [...kind.behaviors.keys()])];
  const behaviors = [...new Set(ids)].flatMap((id) => vocabulary.behaviors.get(id) ?? []);
  const choiceOf = (field: Field) => ({
    label: field.name,
    value: `${owner}.${printName(field.name)}`,
    holds: holdsOf(field),
  });
  const isRare = (field: Field) => BUILT_IN_FIELDS.get(field.name) === field && !COMMON_PROPERTIES.includes(field.name);
  return distinct([
    ...fields.filter((field) => !isRare(field)).map(choiceOf),
    ...behaviors.flatMap((behavior) =>
      namedFieldsOf(behavior).map((setting) => ({
        label: `${behavior.id}.${setting.name}`,
        value: `${owner}.${printName(behavior.id)}.${printName(setting.name)}`,
        holds: {
          ...holdsOf(setting),
          assetKind: setting.options.assetKind,
          control: setting.options.control,
          unit: setting.options.unit,
        },
      })),
    ),
    ...fields.filter(isRare).map(choiceOf),
  ]);
}

/** The node whose variable some source text names, or '' for the game. */
export function ownerOf(surroundings: NamesInScope, source: string): string {
  return nodeChoices(surroundings).find(({ value }) => source.startsWith(`${value}.`))?.value ?? '';
}

export function variableNamed(surroundings: NamesInScope, source: string): Choice | undefined {
  return variableChoices(surroundings, ownerOf(surroundings, source)).find(({ value }) => value === source);
}
