import { isError, ProjectError } from '../../sheets/diagnostic.ts';
import { entriesOf, namesOf } from '../../sheets/dictionary.ts';
import { checkHeader } from '../check/blocks.ts';
import type { SceneLogic } from '../check/checked-project.ts';
import type { EventGroup, PlacedRoutine, Routine } from '../check/program.ts';
import { checkCommand } from '../check/routines.ts';
import { CompilationUnit } from '../check/unit.ts';
import { Fault } from '../fault.ts';
import { GraphInGame } from './running-graph.ts';
import type { Trigger } from '../provider/instructions.ts';
import type { RunningList } from '../rules/running-list.ts';
import type { Value } from '../values/value.ts';
import { GameNode } from '../values/node.ts';
import { noSuchEntry } from '../check/prefabs.ts';
import { BindingCompiler } from './bindings.ts';
import { CallFrame } from './frame.ts';
import { SheetFunction } from './functions.ts';
import type { Machine } from './machine.ts';
import type { Supervisor } from './observers.ts';
import { EventRunner, type GroupSwitch } from './runner.ts';
import { valueTerm } from './terms.ts';
import type { Thread } from './threads.ts';

const ALWAYS_ON: GroupSwitch = { isOn: true };
const NO_RUNNERS: readonly EventRunner[] = [];
/** A host that builds its lines from changing values must not fill the memory with them. */
const MOST_CACHED_LINES = 500;

const routineKeys = new WeakMap<Routine, string>();

export function keyOf(routine: Routine): string {
  let key = routineKeys.get(routine);
  if (key === undefined) routineKeys.set(routine, (key = routine.fingerprint.hex()));
  return key;
}

function cached<Compiled>(cache: Map<string, Compiled>, text: string, compile: () => Compiled): Compiled {
  let compiled = cache.get(text);
  if (!compiled) {
    if (cache.size >= MOST_CACHED_LINES) cache.clear();
    cache.set(text, (compiled = compile()));
  }
  return compiled;
}

function refuseIfFaulty({ diagnostics }: CompilationUnit): void {
  if (diagnostics.some(isError)) throw new ProjectError(diagnostics.filter(isError));
}

/**
 * The logic is one scene's program in a running game: its events, functions, graphs and rule lists, with their state.
 * It is replaced at each scene change, reload and restore.
 */
export class Logic {
  readonly machine: Machine;
  readonly source: SceneLogic;
  readonly runners: readonly EventRunner[];
  readonly functions = new Map<string, SheetFunction>();
  readonly graphs = new Map<string, GraphInGame>();
  /** The groups that `activate` and `deactivate` have switched, by title. */
  readonly switched = new Map<string, boolean>();
  /** The line of each runner that came from `game.run`. */
  readonly commandLines = new WeakMap<EventRunner, string>();
  private readonly switches = new Map<EventGroup, GroupSwitch>();
  private readonly listeners = new Map<Trigger, EventRunner[]>();
  private readonly ruleLists = new Map<string, RunningList | undefined>();
  private readonly commands = new Map<string, EventRunner>();
  private readonly expressions = new Map<string, () => Value>();
  private bindings: BindingCompiler | undefined;

  /** Reuses what `earlier` has compiled for unchanged blocks, after which `earlier` must not be used. */
  constructor(machine: Machine, source: SceneLogic, earlier?: Logic) {
    const { events, functions, groups } = source.program;
    this.machine = machine;
    this.source = source;
    for (const group of groups) this.switches.set(group, { isOn: true });
    this.updateSwitches();
    for (const [name, placed] of functions)
      this.functions.set(name, new SheetFunction(machine, placed, keyOf(placed.routine)));
    machine.functions = this.functions;
    machine.threads.clear();
    machine.strikes.clear();

    const compiled = new Map(earlier?.runners.map((runner) => [runner.routine, runner]));
    const runnerFor = (placed: PlacedRoutine): EventRunner => {
      const group = (placed.group && this.switches.get(placed.group)) ?? ALWAYS_ON;
      const runner = compiled.get(placed.routine)?.reuse(placed.path, group);
      compiled.delete(placed.routine);
      return runner ?? new EventRunner(machine, placed, group);
    };
    const graphRunners = this.addGraphs(runnerFor);
    this.runners = [...events.map(runnerFor), ...graphRunners];
    for (const runner of this.runners) {
      const trigger = runner.trigger?.instruction;
      if (!trigger) continue;
      const listeners = this.listeners.get(trigger);
      if (listeners) listeners.push(runner);
      else this.listeners.set(trigger, [runner]);
    }
  }

  listenersOf(trigger: Trigger): readonly EventRunner[] {
    return this.listeners.get(trigger) ?? NO_RUNNERS;
  }

  fire(trigger: Trigger, firing: readonly Value[]): void {
    const listeners = this.listenersOf(trigger);
    const waiters = this.machine.threads.hear(trigger, firing);
    for (const runner of listeners) runner.hear(firing);
    this.machine.count(listeners.length + waiters);
  }

  /**
   * Resumes the threads that are due. Only the first `count` are considered, since the others paused in this very tick.
   */
  resumeThreads(count: number, around?: Supervisor['around']): void {
    if (count === 0) return;
    this.machine.beginTurn();
    this.machine.threads.wake(
      count,
      (thread) => this.isDue(thread),
      (thread) =>
        around
          ? around('event', thread.runner.frame.path, () => thread.runner.resume(thread))
          : thread.runner.resume(thread),
    );
  }

  runEvents(around?: Supervisor['around']): void {
    if (around) for (const runner of this.runners) around('event', runner.frame.path, () => runner.takeTurn());
    else for (const runner of this.runners) runner.takeTurn();
  }

  /**
   * After a reload, drops the strikes of all that the edit may have mended. An edited function may mend any event that calls
   * it. Returns the pointers of what stays switched off.
   */
  pardonEdited(earlier: Logic): string[] {
    const { strikes, game } = this.machine;
    const functionKeys = ({ functions }: Logic): string => Array.from(functions.values(), ({ key }) => key).join();
    if (strikes.size > 0 && functionKeys(earlier) !== functionKeys(this)) strikes.clear();
    if (strikes.size === 0) return [];
    const lists = namesOf(game.project.rules).flatMap((name) => this.findRuleList(name) ?? []);
    const watchdogs = [...this.runners, ...lists].map(({ watchdog }) => watchdog);
    for (const key of strikes.keys()) if (!watchdogs.some((watchdog) => watchdog.key === key)) strikes.delete(key);
    return watchdogs.filter(({ isSwitchedOff }) => isSwitchedOff).map(({ frame }) => frame.path);
  }

  setGroupActive(title: string, active: boolean): void {
    this.groupsTitled(title);
    this.switched.set(title, active);
    this.updateSwitches();
  }

  isGroupActive(title: string): boolean {
    return this.groupsTitled(title).some((group) => this.switches.get(group)?.isOn);
  }

  /** Returns `undefined` if there is no such list, or if it has errors in this scene. */
  findRuleList(name: string): RunningList | undefined {
    const known = this.ruleLists.get(name);
    if (known || this.ruleLists.has(name)) return known;
    const checked = this.source.ruleList(name);
    const { ruleEngine } = this.source.environment.vocabulary;
    const running =
      checked && !checked.remarks.diagnostics.some(isError)
        ? ruleEngine?.start(this.machine, name, checked)
        : undefined;
    if (checked) this.ruleLists.set(name, running);
    return running;
  }

  binding(target: string, expression: string): (node: GameNode) => void {
    this.bindings ??= new BindingCompiler(this.machine, this.source.environment);
    return this.bindings.compile(target, expression);
  }

  /** Calls `hold` for each node that a paused thread or a queued firing refers to, so that its values are not freed. */
  visitHeld(hold: (node: GameNode) => void): void {
    const visit = (values: readonly Value[]): void => {
      for (const value of values) if (value instanceof GameNode) hold(value);
    };
    for (const { marks } of this.machine.threads.paused) marks.forEach(visit);
    for (const listeners of this.listeners.values()) for (const { firings } of listeners) firings.forEach(visit);
  }

  /** Compiles a host's action, or throws a `ProjectError` if it does not check. */
  compileCommand(text: string): EventRunner {
    return cached(this.commands, text, () => {
      const { routine, unit } = checkCommand(this.source.environment, text);
      refuseIfFaulty(unit);
      const runner = new EventRunner(this.machine, { routine, path: '', group: undefined });
      this.commandLines.set(runner, text);
      return runner;
    });
  }

  /**
   * Compiles a host's expression, or throws a `ProjectError` if it does not check. The closure throws its run-time
   * faults.
   */
  compileExpression(text: string): () => Value {
    return cached(this.expressions, text, () => {
      const unit = new CompilationUnit(this.source.environment);
      const header = checkHeader(unit, text, '', undefined, 'any', 'This');
      refuseIfFaulty(unit);
      const frame = new CallFrame(this.machine, '', 0);
      const isReady = frame.compilePrecondition(header);
      const value = valueTerm(frame, header.term);
      return () => (!isReady || isReady() ? value() : null);
    });
  }

  /** Starts the scene's graphs, and returns the runners of their events, which run after the sheet's. */
  private addGraphs(runnerFor: (placed: PlacedRoutine) => EventRunner): EventRunner[] {
    return entriesOf(this.machine.game.project.graphs).flatMap(([name, graph]) => {
      const checked = this.source.graph(name);
      if (!checked || checked.errorCount > 0) return [];
      const runners = new Map(
        checked.blocks.flatMap(({ at, routine }) =>
          routine ? [[at, runnerFor({ routine, path: checked.path + at, group: undefined })] as const] : [],
        ),
      );
      this.graphs.set(name, new GraphInGame(this.machine, graph, checked, runners));
      return [...runners.values()];
    });
  }

  private isDue(thread: Thread): boolean {
    if (thread.runner.isCancelled(thread)) {
      // With nothing remaining, it also stops listening for the firing that it waited for.
      thread.remaining = 0;
      return true;
    }
    if (!thread.runner.isOn) return false;
    const { advance } = thread.wait;
    try {
      if (advance) thread.remaining = advance(this.machine.game, thread.remaining);
    } catch (error) {
      this.machine.endTurn(error, thread.runner.frame);
      return true;
    }
    return !(thread.remaining > 0);
  }

  private groupsTitled(title: string): EventGroup[] {
    const { groups } = this.source.program;
    const titled = groups.filter((group) => group.title === title);
    if (titled.length === 0)
      throw new Fault(
        noSuchEntry(
          'eventGroups',
          title,
          groups.map((group) => group.title),
        ),
      );
    return titled;
  }

  private updateSwitches(): void {
    for (const [{ title, active, outer }, state] of this.switches) {
      state.isOn = (this.switched.get(title) ?? active) && (!outer || this.switches.get(outer)?.isOn === true);
    }
  }
}
