import { Fault, LimitFault } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import type { Trigger, Wait } from '../provider/instructions.ts';
import { equals, type Value } from '../values/value.ts';
import type { EventRunner } from './runner.ts';

export const DONE = 0;
export const RETURNED = 1;
export const PAUSED = 2;
export const LOOP_ENDED = 3;
export const ROUND_ENDED = 4;
/** How a step ended: normally, with a `return`, by pausing its thread, or by a jump that the innermost loop takes up. */
export type Outcome = typeof DONE | typeof RETURNED | typeof PAUSED | typeof LOOP_ENDED | typeof ROUND_ENDED;

/**
 * A compiled step is a line or a block as closures. A step that returns `PAUSED` has first pushed a mark, which records
 * where it was, onto the pausing thread, and its `resume` pops that mark again. A paused thread is therefore plain data
 * that a snapshot can hold, and steps that never wait pay nothing for it.
 */
export interface CompiledStep {
  readonly run: () => Outcome;
  readonly resume: (thread: Continuation) => Outcome;
}

export function cannotResume(): never {
  throw new Fault('A saved thread does not fit this event, so it was ended.');
}

/** Makes a step end normally where it would pass this jump on. */
export function catching(jump: Outcome, step: CompiledStep): CompiledStep {
  const caught = (outcome: Outcome): Outcome => (outcome === jump ? DONE : outcome);
  return { run: () => caught(step.run()), resume: (thread) => caught(step.resume(thread)) };
}

/**
 * Compiles a step when it is first needed. Always call `step.run()`, and never keep `run` alone, since it is replaced.
 */
export function lazily(compile: () => CompiledStep): CompiledStep {
  let compiled: CompiledStep | undefined;
  const force = (): CompiledStep => {
    compiled ??= compile();
    step.run = compiled.run;
    return compiled;
  };
  const step = { run: (): Outcome => force().run(), resume: (thread: Continuation): Outcome => force().resume(thread) };
  return step;
}

/**
 * A continuation is all that is needed to go on after a wait: what is awaited, and a mark for each step that was under
 * way.
 */
export interface Continuation {
  readonly wait: Wait;
  /** The wait is over at 0 or less. */
  remaining: number;
  /** For a wait on a trigger, the values that a firing must have to end the wait. */
  readonly awaited: readonly Value[];
  /** Where each enclosing step had got to, innermost first. */
  readonly marks: Value[][];
  /** The keys of the functions that it is within. */
  readonly functions: string[];
  /** Set when `waitUntil` was tested again and goes on waiting. The thread then keeps its place in the order. */
  continues?: boolean;
}

/** A thread is one run of an event's steps for one match. It exists as an object only while it is paused. */
export interface Thread extends Continuation {
  readonly runner: EventRunner;
  /** Which of the runner's lists of steps it is in. */
  readonly branch: number;
}

export function popMark(thread: Continuation): Value[] {
  return thread.marks.pop() ?? cannotResume();
}

export function numberIn(mark: readonly Value[], place: number): number {
  const value = mark[place];
  return typeof value === 'number' ? value : cannotResume();
}

/** A game's paused threads, in the order in which they paused. */
export class Threads {
  paused: Thread[] = [];
  private pausing: Continuation | undefined;
  private readonly awaiting = new Map<Trigger, Thread[]>();
  /** The thread that was just resumed, if it keeps its place. */
  private continued: Thread | undefined;
  private count = 0;

  beginPause(wait: Wait, remaining: number, awaited: readonly Value[], continues: boolean): void {
    if (this.count >= LIMITS.pausedThreads) {
      throw new LimitFault(
        `At most ${withCommas(LIMITS.pausedThreads)} threads can wait at once, so this one was ended.`,
        'thread',
      );
    }
    this.pausing = { wait, remaining, awaited, marks: [], functions: [], continues };
  }

  mark(mark: Value[], functionKey?: string): typeof PAUSED {
    this.pausing?.marks.push(mark);
    if (functionKey !== undefined) this.pausing?.functions.push(functionKey);
    return PAUSED;
  }

  abandonPause(): void {
    this.pausing = undefined;
  }

  finishPause(runner: EventRunner, branch: number): void {
    const { pausing } = this;
    this.pausing = undefined;
    if (!pausing) return;
    // The fields are spelled out because spreading is several times slower, and this runs for every wait.
    const { wait, remaining, awaited, marks, functions, continues } = pausing;
    this.add({ wait, remaining, awaited, marks, functions, continues, runner, branch });
  }

  add(thread: Thread): void {
    this.count++;
    if (thread.continues) this.continued = thread;
    else this.paused.push(thread);
    const { firing } = thread.wait;
    if (!firing || thread.remaining <= 0) return;
    const waiters = this.awaiting.get(firing);
    if (waiters) waiters.push(thread);
    else this.awaiting.set(firing, [thread]);
  }

  /** Ends the waits that a firing matches, and returns how many threads had to be looked at. */
  hear(trigger: Trigger, firing: readonly Value[]): number {
    const waiters = this.awaiting.get(trigger);
    if (!waiters?.length) return 0;
    const asked = waiters.length;
    const isAwaited = (value: Value, place: number): boolean => equals(value, firing[place] ?? null);
    let kept = 0;
    for (const thread of waiters) {
      if (thread.awaited.every(isAwaited) && thread.runner.isOn) thread.remaining = 0;
      if (thread.remaining > 0) waiters[kept++] = thread;
    }
    waiters.length = kept;
    return asked;
  }

  /** Removes and resumes each of the first `count` threads for which `isDue` is true. */
  wake(count: number, isDue: (thread: Thread) => boolean, resume: (thread: Thread) => void): void {
    const { paused } = this;
    let kept = 0;
    for (let place = 0; place < paused.length; place++) {
      let thread = paused[place];
      if (thread && place < count && isDue(thread)) {
        this.count--;
        resume(thread);
        thread = this.continued;
        this.continued = undefined;
      }
      if (thread) paused[kept++] = thread;
    }
    paused.length = kept;
  }

  clear(): void {
    this.paused = [];
    this.count = 0;
    this.awaiting.clear();
  }
}
