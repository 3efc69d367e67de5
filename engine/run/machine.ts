import type { compileBatch } from '../batch/batch.ts';
import type { compileSkip } from '../batch/skip.ts';
import { LimitFault, messageOf, NOTHING, type Runaway } from '../fault.ts';
import { LIMITS, VISITS_PER, withCommas } from '../limits.ts';
import type { GameContext } from '../provider/context.ts';
import type { IterationWatcher } from '../rules/running-list.ts';
import type { Value } from '../values/value.ts';
import type { World } from '../world/world.ts';
import { Cell, type CallFrame } from './frame.ts';
import type { SheetFunction } from './functions.ts';
import type { Tracer } from './observers.ts';
import { Threads } from './threads.ts';
import type { Watchdog } from './watchdog.ts';

/** Thrown to fail a line without a second report, when a function that it called has reported the fault already. */
export const ALREADY_REPORTED = new Error('A function that this line calls is at fault.');

// These are thrown after a limit has been reported, to unwind the stack up to the thread or the turn that must end.
const END_THREAD = new Error('The thread has passed a limit.');
const END_TURN = new Error('The event has passed a limit.');

/** What a thread may still do when its event has used up its steps, so that one runaway does not stop the others. */
const FEWEST_STEPS = 100;

/** Firefox throws its own InternalError where the others throw a RangeError. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

/** The compilers that run lines over many nodes at once. They fall back on the interpreter, so it is given them and does not import them. */
interface Batching {
  readonly compileBatch: typeof compileBatch;
  readonly compileSkip: typeof compileSkip;
}

function tooManyVisits(): LimitFault {
  const limit = `${withCommas(LIMITS.eventVisits)} instances, combinations or items in one tick`;
  return new LimitFault(`This event goes through more than ${limit}, so it was cut short.`, 'turn');
}

/**
 * The machine is the interpreter's shared state: the variables, the paused threads, and the counts that limits are held
 * against. A turn is all that one event does in one tick, and limits count from the start of a turn.
 */
export class Machine {
  readonly game: GameContext;
  readonly world: World;
  /** When false, everything runs as plain nested loops, with the same results. */
  readonly fastPaths: boolean;
  readonly batching: Batching;
  private readonly variables = new Map<string, Cell>();
  readonly threads = new Threads();
  functions: ReadonlyMap<string, SheetFunction> = new Map();
  /** What the last `return` gave. */
  returned: Value = null;
  /** How deep calls and `created()` events are nested now. `valueDepth` counts only the calls made inside expressions. */
  depth = 0;
  valueDepth = 0;
  /** How many times a line has failed, including repeats that were not reported again. */
  failures = 0;
  /** False while providers do their own work, between the turns of events. */
  isInTurn = true;
  /** True while an expression is evaluated only to be shown, as by a debugger. Its faults are not reported. */
  isInspecting = false;
  /** The id of the node whose rules a `RuleWatch` is explaining, or 0. */
  watchedNode = 0;
  watchIteration: IterationWatcher | undefined;
  /** It must be set before anything is compiled, since tracing is built into the compiled steps. */
  tracer: Tracer | undefined;
  /** Tells a tracer that tests which have passed are being repeated after a match, so it does not count them twice. */
  isRechecking = false;
  /** The action that is running, or that last ran in this turn. */
  acting: { readonly frame: CallFrame; readonly path: string } | undefined;
  /** The strikes against this scene's runaways, by the keys of their watchdogs. */
  readonly strikes = new Map<string, number>();
  onRunaway: ((runaway: Runaway) => void) | undefined;
  /** The watchdog of the innermost event or rule list that is running. A provider's own work has none. */
  watchdog: Watchdog | undefined;
  /** What took the most steps and visits in one turn of this tick, so that an editor can say why a game is slow. */
  busiest: CallFrame | undefined;
  busiestWork = 0;
  private turn = 0;
  /** What a provider's hook had left, while an event that the hook started runs on limits of its own. */
  private hookVisitsLeft = 0;
  private steps = 0;
  private stepLimit = 0;
  private visitsLeft = 0;

  constructor(game: GameContext, fastPaths: boolean, batching: Batching) {
    this.batching = batching;
    this.game = game;
    this.world = game.world;
    this.fastPaths = fastPaths;
  }

  /** A name keeps its cell for the whole game, so that compiled lines outlive scenes, reloads and restores. */
  variable(name: string): Cell {
    let cell = this.variables.get(name);
    if (!cell) this.variables.set(name, (cell = new Cell(this.world.nothing, false)));
    return cell;
  }

  /** Starts a turn, in which every limit on steps and visits counts from nothing. */
  beginTurn(): void {
    this.turn++;
    this.resetCounts();
  }

  /**
   * Holds what runs from here on against a watchdog. The outermost one brings the counts of its own turn, so a runaway
   * cannot use up the limits of other events. Pass the result to `unwatch`, in a `finally`.
   */
  watch(watchdog: Watchdog): Watchdog | undefined {
    const outer = this.watchdog;
    this.watchdog = watchdog;
    this.meet(watchdog);
    if (outer) return outer;
    this.hookVisitsLeft = this.visitsLeft;
    this.steps = watchdog.steps;
    this.visitsLeft = watchdog.visitsLeft;
    this.beginThread();
    return undefined;
  }

  unwatch(outer: Watchdog | undefined): void {
    const { watchdog, steps, visitsLeft } = this;
    this.watchdog = outer;
    if (outer || !watchdog) return;
    watchdog.steps = steps;
    watchdog.visitsLeft = visitsLeft;
    this.visitsLeft = this.hookVisitsLeft;
    const work = steps + LIMITS.eventVisits - visitsLeft;
    if (work <= this.busiestWork) return;
    this.busiest = watchdog.frame;
    this.busiestWork = work;
  }

  private meet(watchdog: Watchdog): void {
    if (watchdog.turn === this.turn) return;
    watchdog.turn = this.turn;
    watchdog.steps = watchdog.overruns = 0;
    watchdog.visitsLeft = LIMITS.eventVisits;
  }

  private resetCounts(): void {
    this.acting = undefined;
    this.steps = 0;
    this.stepLimit = LIMITS.threadSteps;
    this.visitsLeft = LIMITS.eventVisits;
  }

  /** Evaluates something for a debugger or a host, and leaves the limits' counts and the random numbers as they were. */
  inspect<Result>(work: () => Result): Result {
    const { steps, stepLimit, visitsLeft, failures, isInspecting, acting } = this;
    const randomState = this.game.random.save();
    this.resetCounts();
    this.isInspecting = true;
    try {
      return work();
    } finally {
      Object.assign(this, { steps, stepLimit, visitsLeft, failures, isInspecting, acting });
      this.game.random.load(randomState);
    }
  }

  /**
   * Gives a new thread its allowance of steps. One that starts inside another, as under `created()`, shares the outer
   * one's.
   */
  beginThread(): void {
    if (this.depth > 0) return;
    const { steps } = this;
    this.stepLimit = Math.min(steps + LIMITS.threadSteps, Math.max(LIMITS.eventSteps, steps + FEWEST_STEPS));
  }

  /** Counts a round of a loop, or a call. */
  step(frame: CallFrame, path: string): void {
    if (++this.steps <= this.stepLimit && this.visitsLeft >= 0) return;
    if (this.visitsLeft < 0) return this.fail(tooManyVisits(), frame, path);
    const limit =
      this.steps > LIMITS.eventSteps
        ? `One event's threads can take ${withCommas(LIMITS.eventSteps)} steps in a tick`
        : `A thread can take ${withCommas(LIMITS.threadSteps)} steps without a wait`;
    this.fail(
      new LimitFault(`This loops or calls without end, so its thread was ended. ${limit}.`, 'thread'),
      frame,
      path,
    );
  }

  /** Counts work that must not be interrupted. If that passes the limit, the next `visit` or `step` throws. */
  count(visits: number): void {
    this.visitsLeft -= visits;
  }

  visit(count: number): void {
    if ((this.visitsLeft -= count) < 0) throw tooManyVisits();
  }

  /** Like `visit`, for work that a host or a provider's hook can ask for too. Only lines are held to the limit. */
  charge(visits: number): void {
    if (this.watchdog) this.visit(visits);
  }

  /** Enters a call, and ends the thread if calls are nested too deep. Pair it with `leave`, in a `finally`. */
  enter(frame: CallFrame, path: string, weight = 1): void {
    this.step(frame, path);
    if (this.depth >= LIMITS.recursion) {
      this.fail(
        new LimitFault(`Calls are nested more than ${LIMITS.recursion} deep here, so the thread was ended.`, 'thread'),
        frame,
        path,
      );
    }
    this.depth += weight;
  }

  leave(weight = 1): void {
    this.depth -= weight;
  }

  /** Whether this was thrown to end a thread or a turn whose fault has been reported. */
  isEnding(error: unknown): boolean {
    return error === END_THREAD || error === END_TURN;
  }

  /** Whether this must unwind past a provider's hook, to end the thread that called it. */
  isLimit(error: unknown): boolean {
    return this.isEnding(error) || error instanceof LimitFault || isStackOverflow(error);
  }

  /**
   * Reports what a line threw. It returns if the thread can go on with its next line, and throws if a limit has ended
   * it.
   */
  fail(error: unknown, frame: CallFrame, path: string): void {
    if (error === NOTHING) return;
    if (this.isEnding(error)) throw error;
    this.failures++;
    if (error === ALREADY_REPORTED) return;
    const fault = isStackOverflow(error)
      ? new LimitFault('Calls and blocks are nested too deep here, so the thread was ended.', 'thread')
      : error;
    this.game.report(messageOf(fault), frame.path + path);
    if (!(fault instanceof LimitFault)) return this.count(VISITS_PER.fault);
    const givesUp = !this.isInspecting && this.watchdog?.noteOverrun(fault.message);
    throw givesUp || fault.ends === 'turn' ? END_TURN : END_THREAD;
  }

  /**
   * Handles what ended a thread. It returns if the event can go on with its next match, and throws if the turn must
   * end.
   */
  endThread(error: unknown, frame: CallFrame): void {
    this.threads.abandonPause();
    try {
      this.fail(error, frame, '');
    } catch (ending) {
      if (ending !== END_THREAD) throw ending;
    }
    this.beginThread();
  }

  /** Handles what ended an event's turn, and never throws for a limit. */
  endTurn(error: unknown, frame: CallFrame): void {
    try {
      this.endThread(error, frame);
    } catch (ending) {
      if (ending !== END_TURN) throw ending;
    }
  }
}
