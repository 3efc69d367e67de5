import { Fault, LimitFault } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import type { Trigger, Wait } from '../provider/instructions.ts';
import { equals, type Value } from '../values/value.ts';
import type { EventRunner } from './runner.ts';

export const DONE = 0;
export const RETURNED = 1;
export const PAUSED = 2;
export type Outcome = typeof DONE | typeof RETURNED | typeof PAUSED;

/**
 * A compiled line or block. One that gives `PAUSED` has first pushed a mark of where it was onto the pausing thread,
 * and `resume` pops that mark. So a paused thread is plain data, and steps that never wait pay nothing for it.
 */
export interface CompiledStep {
  readonly run: () => Outcome;
  readonly resume: (thread: Continuation) => Outcome;
}

export function cannotResume(): never {
  throw new Fault('A saved thread does not fit this event, so it was ended.');
}

/** Compiles a step when it is first needed. Call its `run` as a method, since that is replaced. */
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

export interface Continuation {
  readonly wait: Wait;
  /** The wait is over at 0 or less. */
  remaining: number;
  /** For a wait on a firing: the inputs that it must equal. */
  readonly awaited: readonly Value[];
  /** Innermost first. */
  readonly marks: Value[][];
  /** The keys of the functions that it is within. */
  readonly functions: string[];
  /** Set by a wait that was asked again and is still not over. It keeps its place in the order. */
  continues?: boolean;
}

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
    if (pausing) this.add({ ...pausing, runner, branch });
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

  /** Says how many threads it had to ask. */
  hear(trigger: Trigger, firing: readonly Value[]): number {
    const waiters = this.awaiting.get(trigger);
    if (!waiters?.length) return 0;
    for (const thread of waiters) {
      if (thread.runner.isOn && thread.awaited.every((value, place) => equals(value, firing[place] ?? null)))
        thread.remaining = 0;
    }
    this.awaiting.set(
      trigger,
      waiters.filter((thread) => thread.remaining > 0),
    );
    return waiters.length;
  }

  /** Offers the first `count` threads to `isDue`, and takes out those that are for `resume`. */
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
