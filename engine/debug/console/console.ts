import type { Diagnostic } from '../../../sheets/diagnostic.ts';
import { printLine } from '../../../sheets/lines/print.ts';
import type { Line } from '../../../sheets/lines/syntax.ts';
import { checkCommand } from '../../check/routines.ts';
import type { Game } from '../../game.ts';
import type { ConsoleCommand } from '../../provider/commands.ts';
import { EventRunner } from '../../run/runner.ts';
import { runtimeOf, type Runtime } from '../../runtime.ts';
import { boundAt, STOPPED } from '../breakpoints.ts';
import { Debugger } from '../debugger.ts';
import { faultsOf } from '../own-faults.ts';
import { compileProbe } from '../probes.ts';
import { builtInCommands, type ConsoleHost } from './built-in.ts';
import { fromCode, helpOf, providerCommands, sheetCommands, type Command, type CommandHelp } from './commands.ts';
import { completeCommand, type ConsoleCompletion } from './complete.ts';
import { commandIn, read, type Meaning } from './meaning.ts';

export interface ConsoleOptions extends ConsoleHost {
  /** Further commands that the host provides. */
  readonly commands?: readonly ConsoleCommand[];
}

export interface Reply {
  readonly ok: boolean;
  /** The reply's text, which may have several lines or be empty. */
  readonly text: string;
}

const MOST_INSTANCES = 20;

const answer = (text: string): Reply => ({ ok: true, text });
const refusal = (text: string): Reply => ({ ok: false, text });

/** Runs what is typed against one game. If the game has a debugger, its history keeps what the console changes. */
export class GameConsole {
  private readonly game: Game;
  private readonly runtime: Runtime;
  private readonly builtIn: readonly Command[];
  private readonly hosted: readonly Command[];

  constructor(game: Game, options: ConsoleOptions = {}) {
    this.game = game;
    this.runtime = runtimeOf(game);
    this.builtIn = builtInCommands(options, () => this.all).map(fromCode);
    this.hosted = (options.commands ?? []).map(fromCode);
  }

  /** The commands of the running scene, sorted by name, without the hidden ones. */
  get commands(): CommandHelp[] {
    return this.listed.map(helpOf);
  }

  /** Takes an expression, an action or a command. What goes wrong is in the reply, and is no fault of the game. */
  run(text: string): Reply {
    if (text.trim() === '') return answer('');
    const meaning = this.read(text);
    switch (meaning.kind) {
      case 'mistake':
        return refusal(meaning.mistakes.map(({ message }) => message).join('\n'));
      case 'expression':
        return this.evaluate(meaning.line);
      case 'action':
        return this.act(meaning);
      case 'code':
        return this.call(meaning);
    }
  }

  /** Returns the errors for which `run` would refuse the text, with spans into it. */
  check(text: string): Diagnostic[] {
    const meaning = text.trim() === '' ? undefined : this.read(text);
    if (meaning?.kind !== 'mistake') return [];
    return meaning.mistakes.map(({ message, span: { start, end } }) => ({
      severity: 'error',
      message,
      path: '',
      span: { start, end },
    }));
  }

  /** The names of commands, or the arguments of one, that can stand at an offset. */
  complete(text: string, offset = text.length): ConsoleCompletion {
    const { world, logic } = this.runtime;
    const { environment } = logic.source;
    const command = commandIn(text, this.all, environment, boundAt(this.watcher?.stop)?.scope);
    return completeCommand(text, offset, command, { environment, world, listed: this.listed });
  }

  /** Of two commands with one name the later wins, so a project's own can replace any other. */
  private get all(): Command[] {
    const provided = this.runtime.checked.vocabulary.providers.flatMap(providerCommands);
    const offered = [...this.builtIn, ...provided, ...this.hosted, ...sheetCommands(this.runtime)];
    const byName = new Map(offered.map((each) => [each.name, each]));
    return [...byName.values()].toSorted((first, second) => (first.name < second.name ? -1 : 1));
  }

  private get listed(): Command[] {
    return this.all.filter(({ hidden }) => !hidden);
  }

  private get watcher(): Debugger | undefined {
    const { supervisor } = this.runtime;
    return supervisor instanceof Debugger ? supervisor : undefined;
  }

  private read(text: string): Meaning {
    return read(text, this.all, this.runtime.logic.source.environment, boundAt(this.watcher?.stop)?.scope);
  }

  /** Evaluates an expression for each instance of its first name, or once if a stopped event has bound that name. */
  private evaluate(expression: string): Reply {
    const probe = compileProbe(this.runtime, this.runtime.logic, expression, boundAt(this.watcher?.stop));
    const readings = probe(undefined, MOST_INSTANCES + 1);
    if (readings.length === 0) return answer('none: there is no such node now.');
    const rows = readings.slice(0, MOST_INSTANCES).map((reading) => {
      const text = 'problem' in reading ? reading.problem : reading.text;
      const label = readings.length > 1 ? reading.node?.label : undefined;
      return label === undefined || label === text ? text : `${label}: ${text}`;
    });
    if (readings.length > MOST_INSTANCES) rows.push(`…and more after these ${MOST_INSTANCES}.`);
    return { ok: readings.some((reading) => !('problem' in reading)), text: rows.join('\n') };
  }

  private act({ line, syntax, isCommand }: Meaning & { kind: 'action' }): Reply {
    const { game, runtime, watcher } = this;
    if (watcher?.stop) return refusal(STOPPED);
    const [before, firstNewId] = [game.hash(), runtime.world.nextId];
    let hasPrinted = false;
    const stopListening = game.subscribe('print', () => (hasPrinted = true));
    const faults = faultsOf(runtime, () => (watcher ?? game).run(line));
    stopListening();
    if (faults.length > 0) return refusal(faults.join('\n'));
    if (syntax?.kind === 'assignment') return this.showAssigned(syntax);
    if (game.hash() === before) return answer(hasPrinted ? '' : this.whyNoChange(line));

    const made = runtime.world.find(firstNewId);
    const remarks = [
      isCommand ? `Ran ${line}.` : 'Done.',
      made && `Made ${made.label}.`,
      runtime.nextScene !== undefined && `The scene "${runtime.nextScene}" begins when the next tick ends.`,
    ];
    return answer(remarks.filter(Boolean).join(' '));
  }

  private whyNoChange(line: string): string {
    const { logic, world } = this.runtime;
    const [statement] = checkCommand(logic.source.environment, line).routine.body;
    const levels = statement?.op === 'event' ? statement.query.levels : [];
    const absent = levels.find(({ set }) => world.named(set).count === 0);
    return absent ? `That changed nothing: there is no ${absent.set} now.` : 'That changed nothing.';
  }

  private showAssigned({ place }: Line & { kind: 'assignment' }): Reply {
    const { ok, text } = this.evaluate(printLine(place));
    return answer(ok ? text : 'Done.');
  }

  private call({ command, routine, calls }: Meaning & { kind: 'code' }): Reply {
    const { game, runtime, watcher } = this;
    const onlyLooks = this.builtIn.some((each) => each.calls === command);
    if (watcher?.stop && !onlyLooks) return refusal(STOPPED);
    const before = watcher && !onlyLooks ? game.hash() : undefined;
    const replies: string[] = [];
    const faults = faultsOf(runtime, () => {
      new EventRunner(runtime.machine, { routine, path: '', group: undefined }).takeTurn();
      // The command's code runs outside the turn, so that a host's command can step or restore the game.
      for (const inputs of calls) replies.push(command.run(runtime, ...inputs) ?? '');
    });
    // This delivers what the command printed and signalled to the host's listeners.
    runtime.host.later([]);
    if (before !== undefined && game.hash() !== before) watcher?.noteChange();
    if (faults.length > 0) return refusal(faults.join('\n'));
    return calls.length === 0 ? refusal('There is no such node now.') : answer(replies.filter(Boolean).join('\n'));
  }
}
