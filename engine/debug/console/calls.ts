/** Turns a command's words into the call that they stand for: `give Player key 2` into `Player.give('key', 2)`. */
import { printName, printText } from '../../../sheets/lines/print.ts';
import type { Span } from '../../../sheets/lines/syntax.ts';
import { isPlainName } from '../../../sheets/lines/tokens.ts';
import type { Environment } from '../../check/unit.ts';
import { describeInput, helpOf, isRequired, type Command, type CommandInput } from './commands.ts';
import { isNumber, unquoted, type Word } from './words.ts';

export interface InputWords {
  readonly input: CommandInput;
  readonly words: readonly [Word, ...Word[]];
}

function wordsTakenBy(input: CommandInput, isLast: boolean, first: Word, left: number): number {
  if (input.type === 'point' && isNumber(first)) return 2;
  return input.type === 'text' && isLast && !input.rest ? left : 1;
}

/**
 * Assigns a command's words to its inputs. A point takes two numbers, and a text that comes last takes all the
 * remaining words.
 */
export function deal(inputs: readonly CommandInput[], words: readonly Word[]): { given: InputWords[]; spare: Word[] } {
  const given: InputWords[] = [];
  const spare = [...words];
  for (;;) {
    const last = inputs.at(-1);
    const input = inputs[given.length] ?? (last?.rest ? last : undefined);
    const [first] = spare;
    if (!input || !first) return { given, spare };
    const [, ...others] = spare.splice(0, wordsTakenBy(input, input === last, first, spare.length));
    given.push({ input, words: [first, ...others] });
  }
}

function spanOf({ words }: InputWords): Span {
  return { start: words[0].start, end: (words.at(-1) ?? words[0]).end };
}

export function lacksSecondNumber({ input, words }: InputWords): boolean {
  return input.type === 'point' && isNumber(words[0]) && words.length === 1;
}

function expressionOf(given: InputWords, line: string, { symbols }: Environment): string {
  const { input, words } = given;
  const [{ text }, second] = words;
  if (input.type === 'text') {
    if (second) return printText(line.slice(spanOf(given).start, spanOf(given).end));
    return text.startsWith('(') ? text : printText(unquoted(text));
  }
  if (second) return `vec(${text.replace(',', '')}, ${second.text})`;
  if (input.type !== 'node' && input.type !== 'point') return text;
  if (/^#\d+$/.test(text)) return `nodeWithId(${text.slice(1)})`;
  const name = unquoted(text);
  return symbols.names.has(name) || isPlainName(name) ? printName(name) : text;
}

/**
 * Returns the id of the call that a command stands for. One with code of its own gets an id that no sheet's function
 * can hide.
 */
export function idOf({ name, calls }: Command): string {
  return typeof calls === 'string' ? calls : `/${name}`;
}

export interface Mistake {
  readonly message: string;
  readonly span: Span;
}

export interface Call {
  readonly line: string;
  /** Maps a span of the generated call back to the words that were typed. */
  readonly origin: (span: Span) => Span | undefined;
}

export function callOf(
  command: Command,
  text: string,
  words: readonly Word[],
  environment: Environment,
): Call | Mistake {
  const { given, spare } = deal(command.inputs, words);
  const refuse = (cause: string, span: Span): Mistake => ({
    message: `${cause} Write: ${helpOf(command).usage}`,
    span,
  });
  const missing = command.inputs.slice(given.length).find(isRequired);
  const halfPoint = given.find(lacksSecondNumber);
  if (spare[0]) return refuse(`"${spare[0].text}" is one word too many.`, spare[0]);
  if (halfPoint) return refuse('A place needs a second number.', spanOf(halfPoint));
  if (missing) return refuse(`This lacks ${describeInput(missing)}.`, { start: text.length, end: text.length });

  let line = '';
  const parts: { inLine: Span; typed: Span }[] = [];
  function write(each: InputWords): void {
    const start = line.length;
    line += expressionOf(each, text, environment);
    parts.push({ inLine: { start, end: line.length }, typed: spanOf(each) });
  }
  const target = given[0]?.input.form === 'target' ? given.shift() : undefined;
  if (target) write(target);
  line += `${target ? '.' : ''}${printName(idOf(command))}(`;
  for (const [place, each] of given.entries()) {
    if (place > 0) line += ', ';
    write(each);
  }
  return {
    line: `${line})`,
    origin: ({ start }) => parts.find(({ inLine }) => inLine.start <= start && start < inLine.end)?.typed,
  };
}
