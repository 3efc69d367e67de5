import { printName, printText } from '../../../sheets/lines/print.ts';
import type { Span } from '../../../sheets/lines/syntax.ts';
import { entriesKey, type Environment } from '../../check/unit.ts';
import { KEY_NAMES } from '../../keys.ts';
import type { World } from '../../world/world.ts';
import { COMMAND_NAMES } from './built-in.ts';
import { deal, lacksSecondNumber } from './calls.ts';
import { helpOf, isRequired, type Command, type CommandHelp, type CommandInput } from './commands.ts';
import { wordsOf, type Word } from './words.ts';

export interface ConsoleOffer {
  readonly kind: 'command' | 'node' | 'text' | 'keyword';
  readonly label: string;
  readonly insert: string;
  /** A few words beside the label. */
  readonly detail?: string;
  readonly help?: string;
}

export interface ConsoleCompletion {
  /** The span of the text that an offer replaces. */
  readonly span: Span;
  /** Every offer that fits this place. They are not filtered by what has been typed so far. */
  readonly offers: readonly ConsoleOffer[];
  /** The command whose arguments the caret is among. */
  readonly command?: CommandHelp;
  /** Whether the command cannot do without this word. */
  readonly isExpected: boolean;
}

export interface Surroundings {
  readonly environment: Environment;
  readonly world: World;
  readonly listed: readonly Command[];
}

const MOST_IDS = 200;

function textsFor({ control, choices, refers, graphKind }: CommandInput, { environment, listed }: Surroundings) {
  if (control === 'key') return KEY_NAMES;
  if (refers === COMMAND_NAMES) return listed.map(({ name }) => name);
  return choices ?? (refers === undefined ? undefined : environment.entries.get(entriesKey(refers, graphKind))) ?? [];
}

function nodeOffers(
  input: CommandInput,
  word: string,
  { environment: { symbols }, world }: Surroundings,
): ConsoleOffer[] {
  const { form, behavior, set } = input;
  const named = (name: string): ConsoleOffer => ({ kind: 'node', label: name, insert: printName(name) });
  if (form === 'newNode') return Array.from(symbols.types.keys(), named);
  if (word.startsWith('#') && form !== 'set') {
    const suiting = world.all
      .nodes()
      .filter((node) => `#${node.id}`.startsWith(word) && (set === undefined || node.is(set)))
      .filter(({ kind }) => !behavior || kind.behaviors.has(behavior.id));
    return suiting
      .slice(0, MOST_IDS)
      .map(({ id, kind }) => ({ kind: 'node', label: `#${id}`, insert: `#${id}`, detail: kind.name ?? kind.type }));
  }
  return [...symbols.names.keys()]
    .filter((name) => set === undefined || symbols.sharesInstances(name, set))
    .filter((name) => !behavior || symbols.kindsOf(name).some((kind) => kind.behaviors.has(behavior.id)))
    .map(named);
}

function offersFor(input: CommandInput, word: string, surroundings: Surroundings): ConsoleOffer[] {
  if (input.type === 'node' || input.type === 'point') return nodeOffers(input, word, surroundings);
  if (input.type === 'boolean') return ['true', 'false'].map((label) => ({ kind: 'keyword', label, insert: label }));
  return textsFor(input, surroundings).map((label) => ({
    kind: 'text',
    label,
    insert: /[\s'"`()[\]{}]/.test(label) ? printText(label) : label,
  }));
}

export function completeCommand(
  text: string,
  offset: number,
  command: Command | undefined,
  surroundings: Surroundings,
): ConsoleCompletion {
  const words = wordsOf(text);
  const typed: Word = words.find(({ start, end }) => start <= offset && offset <= end) ?? {
    start: offset,
    end: offset,
    text: '',
  };
  const [first, ...before] = words.filter(({ end }) => end < typed.start);
  const span = { start: typed.start, end: typed.end };
  if (!first) {
    const offers = surroundings.listed.map(helpOf).map(({ name, usage, help }): ConsoleOffer => ({
      kind: 'command',
      label: name,
      insert: printName(name),
      detail: 'command',
      help: `${usage}\n\n${help}`,
    }));
    const isForced = typed.text.startsWith('/');
    return { span: isForced ? { ...span, start: span.start + 1 } : span, offers, isExpected: isForced };
  }
  if (!command) return { span, offers: [], isExpected: false };

  const last = command.inputs.at(-1);
  const { given, spare } = deal(command.inputs, before);
  const isHalfPoint = given.some(lacksSecondNumber);
  const input = command.inputs[given.length] ?? (last?.rest ? last : undefined);
  const offers = input && spare.length === 0 && !isHalfPoint ? offersFor(input, typed.text, surroundings) : [];
  const isExpected = input !== undefined && (isRequired(input) || typed.text.startsWith('#'));
  return { span, offers, command: helpOf(command), isExpected };
}
