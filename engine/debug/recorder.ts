import {
  localsOf,
  someTerm,
  termsOf,
  type EventStatement,
  type LineStatement,
  type Local,
  type Term,
  type Test,
} from '../check/program.ts';
import type { RunningRule } from '../rules/running-rule.ts';
import type { Cell, CallFrame } from '../run/frame.ts';
import { nearCallOf } from '../run/join.ts';
import type { Loop } from '../run/matcher.ts';
import type { Tracer } from '../run/observers.ts';
import type { EventRunner } from '../run/runner.ts';
import { nodeTerm, peekTerm } from '../run/terms.ts';
import type { CompiledStep } from '../run/threads.ts';
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values/value.ts';
import { GameNode } from '../values/node.ts';
import { compileExplanation } from './describe.ts';
import { bindClosePair, bindNearestTo } from './near-pairs.ts';
import { PinnedProbes } from './pinned.ts';
import { BlockRecords, type EventRecord, type Milestone } from './records.ts';
import { RuleRuns } from './rule-runs.ts';
import { Writers, type Author } from './writers.ts';

/** In a tick, each condition's failures are described for this many combinations, and always for the focus. */
const MOST_FAILURES_DESCRIBED = 8;

function before(step: CompiledStep, note: () => void): CompiledStep {
  return { run: () => (note(), step.run()), resume: (thread) => step.resume(thread) };
}

function nodeCells(frame: CallFrame, locals: Iterable<Local>): Cell[] {
  return [...locals].filter(({ type }) => type === 'node').map((local) => frame.cellOf(local));
}

/** The cells that are bound when a test is made. */
function cellsAt(frame: CallFrame, { scope, query }: EventStatement, levels: number): Cell[] {
  const later = query.levels.slice(levels).map(({ local }) => local);
  return nodeCells(
    frame,
    [...localsOf(scope)].filter((local) => !later.includes(local)),
  );
}

function rootOf(place: Term): Term {
  if (place.op === 'convert') return rootOf(place.operand);
  return place.op === 'part' && place.whole.type !== 'node' ? rootOf(place.whole) : place;
}

/**
 * The recorder is the debugger's tracer. It notes what each line and block does, for live counts, "why not" and "who
 * changed".
 */
export class Recorder implements Tracer {
  readonly writers: Writers;
  readonly pinned: PinnedProbes;
  readonly ruleRuns = new RuleRuns();
  /**
   * The pointers of the events, `else`s, loops, functions and rules whose steps have begun. The debugger empties it
   * after each tick.
   */
  readonly ran = new Set<string>();
  /** The id of the node to which counts and values are narrowed. */
  focus: number | undefined;
  /**
   * True for the rest of a tick after a breakpoint is hit. That part runs but is undone, so nothing of it is recorded.
   */
  isPastStop = false;
  /** How many conditions and lines it has seen run, in all. */
  seen = 0;
  /** Called before each run of an event's `do`, while its names are bound. */
  onRun: ((frame: CallFrame, event: EventStatement, path: string) => void) | undefined;
  private readonly runtime: Runtime;
  private readonly byFrame = new WeakMap<CallFrame, BlockRecords>();

  constructor(runtime: Runtime) {
    this.runtime = runtime;
    this.writers = new Writers(runtime);
    this.pinned = new PinnedProbes(runtime, () => this.focused);
  }

  get focused(): GameNode | undefined {
    return this.focus === undefined ? undefined : this.runtime.world.find(this.focus);
  }

  recordsOf(frame: CallFrame): BlockRecords {
    let records = this.byFrame.get(frame);
    if (!records) this.byFrame.set(frame, (records = new BlockRecords(this.runtime.clock.tick)));
    return records;
  }

  heard({ frame }: EventRunner, firing: readonly Value[]): void {
    if (!this.isPastStop) this.noteMilestone(this.recordsOf(frame).event(''), firing, 'firedAt');
  }

  body(frame: CallFrame, path: string, step: CompiledStep): CompiledStep {
    const record = this.recordsOf(frame).event(path);
    return before(step, () => {
      if (this.isLookingAway) return;
      record.triedAt = record.matchedAt = record.ranAt = this.runtime.clock.tick;
      this.countRun(record);
      this.ran.add(frame.path + path);
    });
  }

  ruleActs(rule: RunningRule, node: GameNode): void {
    if (this.isLookingAway) return;
    this.noteMilestone(this.ruleRuns.of(rule), [node], 'ranAt');
    this.ran.add(rule.frame.path);
  }

  event(
    frame: CallFrame,
    event: EventStatement,
    part: 'event' | 'match' | 'do' | 'else',
    step: CompiledStep,
  ): CompiledStep {
    const { path, query, bindsSubject } = event;
    if (path === undefined) return step;
    const { world } = this.runtime;
    const record = this.recordsOf(frame).event(path);
    const elseRecord = part === 'else' ? this.recordsOf(frame).event(`${path}/else`) : undefined;
    const levels = part === 'event' ? 0 : part === 'else' ? Number(bindsSubject) : query.levels.length;
    const cells = cellsAt(frame, event, levels);
    record.sets = [...localsOf(event.scope)].flatMap(({ set }) => set ?? []);
    const milestone = ({ event: 'triedAt', match: 'matchedAt', do: 'ranAt', else: 'elseAt' } as const)[part];

    return before(step, () => {
      if (this.isLookingAway) return;
      this.noteMilestone(
        record,
        cells.map((cell) => cell.node),
        milestone,
      );
      if (part === 'event')
        record.emptyName = query.levels.find(
          ({ local, set }) => !local.mayBeNothing && world.named(set).count === 0,
        )?.set;
      if (part === 'else') this.ran.add(`${frame.path}${path}/else`);
      if (elseRecord && this.concernsFocus(cells)) this.countRun(elseRecord);
      if (part !== 'do') return;
      this.ran.add(frame.path + path);
      if (this.concernsFocus(cells)) this.countRun(record);
      this.onRun?.(frame, event, frame.path + path);
    });
  }

  test(frame: CallFrame, event: EventStatement, test: Test, holds: () => boolean): () => boolean {
    // A test with no path is a guard that a graph added. The user did not write it, so it is not traced.
    if (event.path === undefined || test.path === '') return holds;
    const { machine, clock } = this.runtime;
    const record = this.recordsOf(frame).test(test.path);
    const cells = cellsAt(frame, event, test.random ? event.query.levels.length : test.levelsAfter);
    const noteFailure = this.failureNoter(frame, event, test, cells);
    // A line with `and` has several tests. It counts as reached at the first, and as passed at the last.
    const sides = event.query.tests.filter(({ path }) => path === test.path);
    const countsReached = sides[0] === test && !nearCallOf(test);
    const countsPassed = sides.at(-1) === test;
    const unbound = event.query.levels.slice(test.levelsAfter).map(({ local }) => local);

    return () => {
      const verdict = holds();
      if (this.isLookingAway || machine.isRechecking) return verdict;
      this.pinned.reached(frame, test.path, event.scope, unbound);
      this.seen++;
      if (!verdict) noteFailure();
      if (!this.concernsFocus(cells)) return verdict;
      if (countsReached) record.at(clock.tick).reached++;
      if (countsPassed && verdict) record.at(clock.tick).passed++;
      return verdict;
    };
  }

  joinedLoop(frame: CallFrame, event: EventStatement, test: Test, after: Loop['after']): Loop['after'] {
    if (event.path === undefined) return after;
    const { world, clock } = this.runtime;
    const record = this.recordsOf(frame).test(test.path);
    const outer = cellsAt(frame, event, test.levelsBefore);
    const own = event.query.levels
      .slice(test.levelsBefore, test.levelsAfter)
      .map(({ local, set }) => ({ cell: frame.cellOf(local), set: world.named(set) }));
    const noteFailure = this.failureNoter(frame, event, test, [...outer, ...own.map(({ cell }) => cell)]);
    const isFirstSide = event.query.tests.find(({ path }) => path === test.path) === test;
    const unbound = event.query.levels.slice(test.levelsAfter).map(({ local }) => local);

    // The join never tests distant pairs, so they are counted and probed here, and one of them is described as a
    // failure.
    return (id) => {
      const node = after(id);
      if (id !== 0 || this.isLookingAway) return node;
      const focus = this.focused;
      const narrowed = outer.some((cell) => cell.node === focus)
        ? undefined
        : own.find(({ set }) => focus?.layout.sets.includes(set));
      const pairs = own.reduce((product, each) => product * (each === narrowed ? 1 : each.set.count), 1);
      if (isFirstSide && (narrowed || (this.concernsFocus(outer) && (!focus || outer.length > 0))))
        record.at(clock.tick).reached += pairs;
      if (pairs === 0) return node;
      this.pinned.passedOver(frame, test.path, event.scope, unbound, own);
      if (node && !narrowed) return node;
      const anchor = narrowed ? focus : outer.at(-1)?.node;
      for (const each of own) each.cell.node = (each === narrowed && focus) || world.nothing;
      noteFailure(() => (anchor ? bindNearestTo(own, anchor, narrowed) : bindClosePair(own)));
      return node;
    };
  }

  line(frame: CallFrame, line: LineStatement, step: CompiledStep): CompiledStep {
    const { machine, clock } = this.runtime;
    const record = this.recordsOf(frame).line(line.path);
    const cells = nodeCells(frame, localsOf(line.scope));
    const isReady = frame.compilePrecondition(line);
    const author = (): Author => (frame.path === '' ? { by: 'host' } : { by: 'line', path: frame.path + line.path });
    const afterwards = this.compileAftermath(frame, line, author);
    const run: CompiledStep['run'] = () => {
      if (this.isLookingAway) return step.run();
      this.seen++;
      const { failures } = machine;
      const willRun = isReady?.() ?? true;
      const concernsFocus = this.concernsFocus(cells);
      if (willRun) this.pinned.reached(frame, line.path, line.scope);
      const outcome = step.run();
      if (!willRun || machine.failures !== failures) return outcome;
      const value = afterwards?.();
      if (concernsFocus) [record.ranAt, record.value] = [clock.tick, value];
      return outcome;
    };
    return { run, resume: (thread) => step.resume(thread) };
  }

  private get isLookingAway(): boolean {
    return this.isPastStop || this.runtime.machine.isInspecting;
  }

  /** Compiles what runs after a line: it records the line's writes, and returns the value that was assigned. */
  private compileAftermath(
    frame: CallFrame,
    { operation, binds }: LineStatement,
    author: () => Author,
  ): (() => Value | undefined) | undefined {
    const { writers } = this;
    const { machine } = this.runtime;
    const quietly =
      <Result>(term: Term, read: () => Result) =>
      (): Result | undefined => {
        if (someTerm(term, (each) => each.op === 'call' && each.instruction.random === true)) return undefined;
        try {
          return term.op === 'local' || term.op === 'variable' ? read() : machine.inspect(read);
        } catch {
          return undefined;
        }
      };
    if (operation.op === 'let') return () => binds && frame.cellOf(binds).get();
    if (operation.op !== 'assign' && operation.op !== 'act') return undefined;

    const given = operation.op === 'act' ? operation.inputs.find(({ input }) => input.form === 'variable') : undefined;
    const place = operation.op === 'assign' ? operation.place : given && termsOf(given)[0];
    const root = place && rootOf(place);
    const touched =
      operation.op === 'act'
        ? operation.inputs.flatMap(termsOf)
        : root?.op === 'call'
          ? root.inputs.flatMap(termsOf)
          : root?.op === 'part'
            ? [root.whole]
            : [];
    const nodes = touched.filter(({ type }) => type === 'node').map((term) => quietly(term, nodeTerm(frame, term)));
    const owner = root?.op === 'field' ? quietly(root.node, nodeTerm(frame, root.node)) : undefined;
    // Peeking leaves a list unshared. Otherwise each later change would copy it, and a watched loop would meet a limit.
    const value = place && quietly(place, peekTerm(frame, place));
    return () => {
      const node = owner?.();
      if (root?.op === 'variable') writers.wroteVariable(root.name, author());
      if (root?.op === 'field' && node) writers.wroteField(node, root.field, author());
      for (const each of nodes) writers.compare(each() ?? machine.world.nothing, author());
      return value?.();
    };
  }

  /** Returns a function that records a test's failure. It calls `bind` only if it is going to describe the values. */
  private failureNoter(
    frame: CallFrame,
    event: EventStatement,
    test: Test,
    cells: readonly Cell[],
  ): (bind?: () => void) => void {
    const records = this.recordsOf(frame);
    const [eventRecord, testRecord] = [records.event(event.path ?? ''), records.test(test.path)];
    const order = event.query.tests.indexOf(test);
    const unbound = event.query.levels.slice(test.random ? Infinity : test.levelsAfter).map(({ local }) => local);
    const sets = [...localsOf(event.scope)].flatMap((local) => (unbound.includes(local) ? [] : (local.set ?? [])));
    let explanation: (() => string[]) | undefined;
    let [describedAt, described] = [0, 0];
    return (bind) => {
      const { tick } = this.runtime.clock;
      if (describedAt !== tick) [describedAt, described] = [tick, 0];
      if (++described > MOST_FAILURES_DESCRIBED && !this.holdsFocus(cells)) return;
      bind?.();
      const nodes = cells.map((cell) => cell.node).filter((node) => !node.isNothing);
      explanation ??= compileExplanation(frame, test);
      const failure = {
        tick,
        path: test.path,
        order,
        sets,
        saw: explanation(),
        about: nodes.map((node) => node.label),
      };
      if (this.concernsFocus(cells)) testRecord.failure = failure;
      eventRecord.noteFailure(failure);
      for (const { id } of nodes) eventRecord.noteFor(id, this.focus).noteFailure(failure);
    };
  }

  private noteMilestone(record: EventRecord, values: readonly Value[], milestone: Milestone): void {
    const { tick } = this.runtime.clock;
    record[milestone] = tick;
    for (const value of values)
      if (value instanceof GameNode && !value.isNothing) record.noteFor(value.id, this.focus)[milestone] = tick;
  }

  private countRun(record: EventRecord): void {
    const { tick } = this.runtime.clock;
    record.runs = record.runsAt === tick ? record.runs + 1 : 1;
    record.runsAt = tick;
    record.totalRuns++;
  }

  /** A line that involves no node at all counts for every focus. */
  private concernsFocus(cells: readonly Cell[]): boolean {
    return this.focus === undefined || cells.length === 0 || this.holdsFocus(cells);
  }

  private holdsFocus(cells: readonly Cell[]): boolean {
    return this.focus !== undefined && cells.some((cell) => cell.node.id === this.focus);
  }
}
