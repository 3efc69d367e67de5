/** All that can stand in a formula, by subject. */
import type { Instruction, ValueType } from '../../../../../engine/index.ts';
import {
  EVENT_PREFIX,
  hasTarget,
  holdersOfBehavior,
  methodsOf,
  type FunctionSummary,
  type Typed,
} from '../../../../../engine/internal.ts';
import { printName, printText } from '../../../../../sheets/lines/print.ts';
import { PRECEDENCE } from '../../../../../sheets/lines/syntax.ts';
import { search } from '../../../../core/commands/search.ts';
import { describeType } from '../../../code/language/callables.ts';
import type { Looks } from '../../../../core/pictures/node-icon.tsx';
import { piecesOf } from '../../sentences/template.ts';
import { nodeChoices, pointChoices, textChoices, variableChoices, type Choice, type NamesInScope } from '../choices.ts';
import { BLANK, bracketed, isRequired, type Slot } from '../recipe.ts';

export interface FormulaEntry {
  readonly title: string;
  /** How it reads, such as "the distance from Tower to ‹other›". */
  readonly outline: string;
  readonly help: string;
  /** Its source text, with a blank for each input that has yet to be given. */
  readonly source: string;
  readonly type: ValueType;
  /** The node that it is about. */
  readonly subject?: string;
}

export interface Subject {
  readonly label: string;
  /** For a node: its colour. */
  readonly looks?: Looks | undefined;
  readonly isNode?: boolean;
  /** Worked out when it is looked at, since a project may have hundreds of types. */
  readonly entries: () => FormulaEntry[];
}

function plain(title: string, source: string, type: ValueType, help: string, subject?: string): FormulaEntry {
  return { title, source, type, help, outline: describeType({ type }), ...(subject !== undefined && { subject }) };
}

/** `first` fills the first input: the node before the dot, or the name whose instances are gone through. */
function instructionEntries(instruction: Instruction, first?: Choice): FormulaEntry[] {
  if (!('returns' in instruction) || instruction.picks) return [];
  const { id, title, help, inputs, role, returns: type } = instruction;
  const where = inputs.at(-1);
  const required = inputs.filter(isRequired);
  const forms = where?.form === 'perNode' && where.optional ? [required, inputs] : [required];
  const entries = forms.map((asked): FormulaEntry => {
    const values = asked.map((_, place) => (place === 0 && first ? first.value : BLANK));
    const target = hasTarget(instruction) ? `${values.shift()}.` : '';
    const pieces = piecesOf(instruction.sentence, (slot) => asked.some(({ name }) => name === slot));
    const words = pieces.map((piece) => {
      if ('words' in piece) return piece.words;
      return first && piece.slot === inputs[0]?.name ? first.label : `‹${piece.slot}›`;
    });
    return {
      title: asked === required ? title : `${title}, with a condition`,
      outline: words.join(''),
      help,
      source: target + printName(id) + (role === 'property' ? '' : `(${values.join(', ')})`),
      type,
      ...(first && { subject: first.label }),
    };
  });
  if (role !== 'property' || type !== 'point' || inputs.length > 0) return entries;
  const axes = ['x', 'y'].map((axis) => plain(`${title} ${axis}`, `${printName(id)}.${axis}`, 'number', help));
  return [...entries, ...axes];
}

/** A function can stand in a formula if it gives a value, and neither waits nor changes anything. */
function functionEntries(summary: FunctionSummary, target?: Choice): FormulaEntry[] {
  const { name, returns, changes, waits, owner } = summary;
  if (!returns || changes || waits) return [];
  const inputs = summary.inputs.slice(target || owner ? 1 : 0);
  const before = target?.value ?? (owner && BLANK);
  const call = `${printName(name)}(${inputs.map(() => BLANK).join(', ')})`;
  return [
    {
      title: name,
      outline: `${target ? `${target.label} ` : ''}${name}(${inputs.map((input) => `‹${input.name}›`).join(', ')})`,
      help: summary.help ?? `A function of ${owner?.name ?? 'this project'}. It gives ${describeType(returns)}.`,
      source: before ? `${before}.${call}` : call,
      type: returns.type,
      ...(target && { subject: target.label }),
    },
  ];
}

function variableEntries(surroundings: NamesInScope): FormulaEntry[] {
  const { scope, environment } = surroundings;
  const told = scope
    .filter(({ name }) => name.startsWith(EVENT_PREFIX))
    .map(({ name, type }) => plain(name, name, type, 'What the trigger tells.'));
  const variables = variableChoices(surroundings, '').map(({ label, value, holds }) => {
    const isLocal = scope.some(({ name }) => name === label);
    const whose = environment.symbols.variables.has(label) ? 'project' : 'scene';
    return plain(
      label,
      value,
      holds?.type ?? 'any',
      isLocal ? 'Known only within this block.' : `A variable of the ${whose}.`,
    );
  });
  return [...variables, ...told];
}

function nodeItself({ label, value }: Choice): FormulaEntry {
  return plain(label, value, 'node', 'The node itself. It also serves as a point.');
}

function nodeEntries(surroundings: NamesInScope, node: Choice): FormulaEntry[] {
  const { environment, scope } = surroundings;
  const { symbols, vocabulary, functions } = environment;
  const local = scope.find(({ name }) => name === node.label);
  const set = local ? local.set : node.label;
  const kinds = symbols.kindsOf(set);
  const fields = variableChoices(surroundings, node.value).map(({ label, value, holds }) => {
    const [id = '', name] = label.split('.');
    const setting = vocabulary.behaviors.get(id)?.settings.find((each) => each.name === name);
    const help = setting?.options.help ?? `Each ${node.label} has its own ${label}.`;
    return plain(`${node.label} ${label}`, value, holds?.type ?? 'any', help, node.label);
  });
  const own = [...methodsOf(environment), ...functions.values()].filter(
    ({ inputs: [first] }) =>
      first?.type === 'node' &&
      (set === undefined || first.set === undefined || symbols.sharesInstances(set, first.set)),
  );
  const applying = vocabulary.instructions.filter(({ inputs: [first] }) => {
    if (first?.form === 'set') return symbols.names.has(node.label);
    const id = first?.behavior?.id;
    const hasBehavior =
      id === undefined || set === holdersOfBehavior(id) || kinds.some((kind) => kind.behaviors.has(id));
    return first?.form === 'target' && hasBehavior;
  });
  return [
    nodeItself(node),
    ...fields,
    ...own.flatMap((summary) => functionEntries(summary, node)),
    ...applying.flatMap((instruction) => instructionEntries(instruction, node)),
  ];
}

const CONSTANTS = [
  plain('true', 'true', 'boolean', 'Yes, or on.'),
  plain('false', 'false', 'boolean', 'No, or off.'),
  plain('none', 'none', 'none', 'No node, and no value.'),
  {
    ...plain(
      'One value or another',
      `(${BLANK} ? ${BLANK} : ${BLANK})`,
      'any',
      'The first value if a condition holds, and otherwise the second.',
    ),
    outline: '‹value› if ‹condition›, otherwise ‹other›',
  },
];

/** What an input of its kind is usually given, if that can be listed. */
export function entriesSuiting(surroundings: NamesInScope, input: Slot | undefined): FormulaEntry[] {
  if (input?.type === 'node') return nodeChoices(surroundings, input).map(nodeItself);
  if (input?.type === 'point')
    return pointChoices(surroundings).map(({ label, value }) => plain(label, value, 'point', 'A place in the scene.'));
  if (!input || !(input.choices ?? input.refers)) return [];
  return textChoices(surroundings, input).map(({ label, value }) => plain(label, value, 'text', input.help ?? ''));
}

/** What can be read of a point, or of the node that a formula gives, such as `nearest(Enemy, Tower).hp`. */
export function entriesOfResult(surroundings: NamesInScope, source: string, { type, set }: Typed): FormulaEntry[] {
  const whole = bracketed(source, PRECEDENCE.postfix);
  if (type === 'point')
    return ['x', 'y'].map((axis) => plain(`Its ${axis}`, `${whole}.${axis}`, 'number', 'Of the selected point.'));
  if (type !== 'node' || set === undefined) return [];
  const name = printName(set);
  return nodeEntries(surroundings, { label: set, value: name })
    .filter((entry) => entry.source.startsWith(`${name}.`))
    .map((entry) => ({ ...entry, source: whole + entry.source.slice(name.length) }));
}

export function subjectsOf(surroundings: NamesInScope): Subject[] {
  const { environment } = surroundings;
  const own = [...environment.functions.values(), ...methodsOf(environment)].flatMap((each) => functionEntries(each));
  const ofProviders = environment.vocabulary.providers.flatMap(({ title, instructions = [] }) => {
    const entries = instructions.flatMap((instruction) => instructionEntries(instruction));
    return entries.length > 0 ? [{ label: title ?? '', entries: () => entries }] : [];
  });
  return [
    { label: 'Variables', entries: () => variableEntries(surroundings) },
    ...(own.length > 0 ? [{ label: 'Functions', entries: () => own }] : []),
    ...nodeChoices(surroundings).map((node) => ({
      label: node.label,
      looks: node.looks,
      isNode: true,
      entries: () => nodeEntries(surroundings, node),
    })),
    { label: 'True, false and choices', entries: () => CONSTANTS },
    ...ofProviders,
  ];
}

const MOST_FOUND = 40;
const MOST_NODES_SEARCHED = 4;

/** Searches all subjects, but of the nodes only a few: those that the query names, or else those that come first. */
export function searchFormulaEntries(subjects: readonly Subject[], query: string): FormulaEntry[] {
  const typed = query.trim();
  const nodes = subjects.filter(({ isNode }) => isNode);
  const named = typed.split(/[\s.]+/).flatMap((word) => search(nodes, word, ({ label }) => ({ title: label })));
  const entries = [
    ...subjects.filter(({ isNode }) => !isNode).flatMap((subject) => subject.entries()),
    ...[...new Set([...named, ...nodes])].slice(0, MOST_NODES_SEARCHED).flatMap((node) =>
      // The others are listed already, with a blank for the node.
      node.entries().filter(({ source }) => named.includes(node) || !source.includes('(')),
    ),
  ];
  const found = search(entries, typed, (entry) => ({ ...entry, detail: entry.outline, keywords: [entry.source] }), {
    isLenient: true,
  });
  const number = /^-?\d+(\.\d+)?$/.test(typed)
    ? [plain(`The number ${typed}`, typed, 'number', 'Just as you typed it.')]
    : [];
  return [
    ...number,
    ...found.slice(0, MOST_FOUND),
    plain(`The text “${query}”`, printText(query), 'text', 'Just as you typed it.'),
  ];
}
