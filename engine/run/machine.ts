import { LimitFault, messageOf, NOTHING } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import type { GameContext } from '../provider/context.ts';
import type { IterationWatcher } from '../rules/running-list.ts';
import type { Value } from '../values/value.ts';
import type { World } from '../world/world.ts';
import { Cell, type CallFrame } from './frame.ts';
import type { SheetFunction } from './functions.ts';
import type { Tracer } from './observers.ts';
import { Threads } from './threads.ts';

/** Fails a line whose fault has been reported further in, at the line of a function that it called. */
export const ALREADY_REPORTED = new Error('A function that this line calls is at fault.');

// Thrown once a limit has been reported, to unwind past the lines in between.
const END_THREAD = new Error('The thread has passed a limit.');
const END_TURN = new Error('The event has passed a limit.');

/** What a thread may still do when its event has used up its steps, so that one runaway does not stop the others. */
const FEWEST_STEPS = 100;

/** Firefox throws its own InternalError where the others throw a RangeError. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

/** What all running lines share: the variables, the paused threads, and the counts that limits are held against. */
export class Machine {
  readonly game: GameContext;
  readonly world: World;
  /** Off, everything runs as plain nested loops. The results are the same. */
  readonly fastPaths: boolean;
  private readonly variables = new Map<string, Cell>();
  readonly threads = new Threads();
  functions: ReadonlyMap<string, SheetFunction> = new Map();
  /** What the last `return` gave. */
  returned: Value = null;
  /** Calls and `created()` events within each other; and of the calls, those made for a value. */
  depth = 0;
  valueDepth = 0;
  /** How many times a line has failed, reported anew or not. */
  failures = 0;
  /** False while providers do their own work, between the turns of events. */
  isInTurn = true;
  /** True while something is worked out only to be shown. Its faults are not the game's. */
  isInspecting = false;
  /** The id of the node whose rules are being watched, or 0. */
  watchedNode = 0;
  watchIteration: IterationWatcher | undefined;
  /** Set before anything is compiled. */
  tracer: Tracer | undefined;
  /** Kept only for a tracer: true while tests that have passed are made again after a match. */
  isRechecking = false;
  /** The action that is running, or that last ran in this turn. */
  acting: { readonly frame: CallFrame; readonly path: string } | undefined;
  private steps = 0;
  private stepLimit = 0;
  private visitsLeft = 0;

  constructor(game: GameContext, fastPaths: boolean) {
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

  beginTurn(): void {
    this.acting = undefined;
    this.steps = 0;
    this.stepLimit = LIMITS.threadSteps;
    this.visitsLeft = LIMITS.eventVisits;
  }

  /** Works something out with limits of its own, and leaves the counts and the random numbers as they were. */
  inspect<Result>(work: () => Result): Result {
    const { steps, stepLimit, visitsLeft, failures, isInspecting, acting } = this;
    const randomState = this.game.random.save();
    this.beginTurn();
    this.isInspecting = true;
    try {
      return work();
    } finally {
      Object.assign(this, { steps, stepLimit, visitsLeft, failures, isInspecting, acting });
      this.game.random.load(randomState);
    }
  }

  /** A thread that starts within another, as `created()` does, shares that one's steps. */
  beginThread(): void {
    if (this.depth > 0) return;
    const { steps } = this;
    this.stepLimit = Math.min(steps + LIMITS.threadSteps, Math.max(LIMITS.eventSteps, steps + FEWEST_STEPS));
  }

  /** Counts a round of a loop, or a call. */
  step(frame: CallFrame, path: string): void {
    if (++this.steps <= this.stepLimit) return;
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

  /** Counts work that must not be broken off. The next `visit` meets the limit. */
  count(visits: number): void {
    this.visitsLeft -= visits;
  }

  visit(count: number): void {
    if ((this.visitsLeft -= count) >= 0) return;
    const limit = `${withCommas(LIMITS.eventVisits)} instances, combinations or items in one tick`;
    throw new LimitFault(`This event goes through more than ${limit}, so it was cut short.`, 'turn');
  }

  /** Pair it with `leave`, in a `finally`. */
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

  /** Deals with what a line threw. Returns if the thread can go on with its next line. */
  fail(error: unknown, frame: CallFrame, path: string): void {
    if (error === NOTHING) return;
    if (this.isEnding(error)) throw error;
    this.failures++;
    if (error === ALREADY_REPORTED) return;
    if (isStackOverflow(error)) {
      this.game.report('Calls and blocks are nested too deep here, so the thread was ended.', frame.path + path);
      throw END_THREAD;
    }
    this.game.report(messageOf(error), frame.path + path);
    if (error instanceof LimitFault) throw error.ends === 'thread' ? END_THREAD : END_TURN;
  }

  /** Deals with what ended a thread. Returns if the event can go on with its next match. */
  endThread(error: unknown, frame: CallFrame): void {
    this.threads.abandonPause();
    try {
      this.fail(error, frame, '');
    } catch (ending) {
      if (ending !== END_THREAD) throw ending;
    }
    this.beginThread();
  }

  /** Deals with what ended an event's turn. */
  endTurn(error: unknown, frame: CallFrame): void {
    try {
      this.endThread(error, frame);
    } catch (ending) {
      if (ending !== END_TURN) throw ending;
    }
  }
}
