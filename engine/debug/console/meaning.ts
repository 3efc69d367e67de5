/** What a typed text means, before anything is run. */
import { isError, type Diagnostic } from '../../../sheets/diagnostic.ts';
import { isComparison, type Line } from '../../../sheets/lines/syntax.ts';
import { tokenize } from '../../../sheets/lines/tokens.ts';
import { didYouMean } from '../../../sheets/suggest.ts';
import { localsOf, type Routine, type Scope } from '../../check/program.ts';
import { checkCommand } from '../../check/routines.ts';
import type { Environment } from '../../check/unit.ts';
import type { ConsoleCommand } from '../../provider/commands.ts';
import type { Argument } from '../../provider/inputs.ts';
import type { Action } from '../../provider/instructions.ts';
import { Vocabulary } from '../../provider/vocabulary.ts';
import { callOf, idOf, type Mistake } from './calls.ts';
import type { Command } from './commands.ts';
import { checkLine } from './lines.ts';
import { isNumber, unquoted, wordsOf } from './words.ts';
import { isMadeOfEvents } from '../../provider/behavior.ts';

export type Meaning =
  | { readonly kind: 'mistake'; readonly mistakes: readonly Mistake[] }
  | { readonly kind: 'expression'; readonly line: string }
  | { readonly kind: 'action'; readonly line: string; readonly syntax: Line | undefined; readonly isCommand: boolean }
  /** Running the routine fills `calls` with the inputs of each call to make. */
  | {
      readonly kind: 'code';
      readonly command: ConsoleCommand;
      readonly routine: Routine;
      readonly calls: Argument[][];
    };

const OPERATORS = ['=', '+=', '-=', '*=', '/=', '+', '-', '*', '/', '%', '.', '?', 'and', 'or', 'as'];

function isKnownName(name: string, { variables, symbols, vocabulary }: Environment, scope?: Scope): boolean {
  if ([...localsOf(scope)].some((local) => local.name === name)) return true;
  return variables.has(name) || symbols.names.has(name) || vocabulary.ids('property', false).includes(name);
}

function firstName(text: string): string {
  return unquoted(wordsOf(text)[0]?.text.replace(/^\//, '') ?? '');
}

/** A name of the project hides a command, as it hides anything built in, unless arguments follow or a `/` comes first. */
export function commandIn(
  text: string,
  commands: readonly Command[],
  environment: Environment,
  scope?: Scope,
): Command | undefined {
  const name = firstName(text);
  const command =
    commands.find((each) => each.name === name) ??
    commands.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!command || text.trimStart().startsWith('/') || !isKnownName(name, environment, scope)) return command;
  const [, next] = tokenize(text);
  const goesOnAsLine = next?.kind === 'symbol' && (OPERATORS.includes(next.value) || isComparison(next.value));
  return next?.kind === 'end' || goesOnAsLine ? undefined : command;
}

function withAction(environment: Environment, action: Action): Environment {
  const provider = { id: action.id, title: action.title, help: '', instructions: [action] };
  const { providers, behaviors } = environment.vocabulary;
  const own = new Map([...behaviors].filter(([, behavior]) => isMadeOfEvents(behavior)));
  return { ...environment, vocabulary: new Vocabulary([...providers, provider]).withBehaviors(own) };
}

function readCommand(text: string, command: Command, environment: Environment): Meaning {
  const call = callOf(command, text, wordsOf(text).slice(1), environment);
  if ('message' in call) return { kind: 'mistake', mistakes: [call] };
  const refuse = (errors: readonly Diagnostic[]): Meaning => ({
    kind: 'mistake',
    mistakes: errors.map(({ message, span }) => ({
      message,
      span: (span && call.origin(span)) ?? { start: 0, end: text.length },
    })),
  });
  if (typeof command.calls === 'string') {
    const { role, syntax, errors } = checkLine(call.line, environment);
    return errors.length > 0 ? refuse(errors) : { kind: role, line: call.line, syntax, isCommand: true };
  }

  const calls: Argument[][] = [];
  const { name, help, inputs } = command;
  const gathering: Action = {
    role: 'action',
    id: idOf(command),
    title: name,
    help,
    sentence: name,
    inputs,
    run: (_, ...given) => void calls.push(given),
  };
  const { routine, unit } = checkCommand(withAction(environment, gathering), call.line);
  const errors = unit.diagnostics.filter(isError);
  return errors.length > 0 ? refuse(errors) : { kind: 'code', command: command.calls, routine, calls };
}

/** Returns a "no such command" mistake for a text that is not a valid line and looks like a command with arguments. */
function unknownCommand(text: string, commands: readonly Command[], environment: Environment): Mistake | undefined {
  const [first, second] = wordsOf(text);
  if (!first) return undefined;
  const name = firstName(text);
  const listed = commands.filter(({ hidden }) => !hidden).map((each) => each.name);
  const hint = didYouMean(name, listed);
  const hasArgument = second !== undefined && (isNumber(second) || /^[\p{L}#'"`]/u.test(second.text));
  const isWord = /^[\p{L}_][\p{L}\d_]*$/u.test(name) && tokenize(name)[0]?.kind === 'name';
  const isMeant =
    isWord &&
    !isKnownName(name, environment) &&
    (second ? hasArgument && !OPERATORS.includes(second.text) : hint !== '');
  if (!isMeant && !first.text.startsWith('/')) return undefined;
  return { message: `There is no command "${name}".${hint || ' "help" lists them.'}`, span: first };
}

export function read(text: string, commands: readonly Command[], environment: Environment, scope?: Scope): Meaning {
  const command = commandIn(text, commands, environment, scope);
  if (command) return readCommand(text, command, environment);
  const { role, syntax, errors } = checkLine(text, environment, scope);
  if (errors.length === 0) return { kind: role, line: text, syntax, isCommand: false };
  const isSlipForName = syntax?.kind === 'name' && errors.some(({ message }) => message.includes('Did you mean'));
  const unknown = isSlipForName ? undefined : unknownCommand(text, commands, environment);
  const mistakes = errors.map(({ message, span = { start: 0, end: text.length } }) => ({ message, span }));
  return { kind: 'mistake', mistakes: unknown ? [unknown] : mistakes };
}
