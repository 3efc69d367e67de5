import { isError } from '../../sheets/diagnostic.ts';
import { checkHeader } from '../check/blocks.ts';
import type { EventStatement } from '../check/program.ts';
import { Unit } from '../check/unit.ts';
import { messageOf, NOTHING } from '../fault.ts';
import type { Frame } from '../run/frame.ts';
import { booleanTerm } from '../run/terms.ts';
import type { Runtime } from '../runtime.ts';
import type { Snapshot } from '../snapshot/format.ts';
import { takeSnapshot } from '../snapshot/take.ts';
import { bindingsOf, visibleLocals, type Binding } from './describe.ts';

export interface Breakpoint {
  /** The event, as a JSON pointer. */
  readonly path: string;
  /** An expression, which sees the event's bound names. */
  readonly condition?: string;
}

/** The game stands in the middle of a tick, just before one run of an event's steps. */
export interface Stop {
  readonly path: string;
  readonly tick: number;
  readonly bindings: readonly Binding[];
  /** Set if it stopped because the breakpoint's condition is at fault. */
  readonly problem?: string;
}

export interface Hit {
  readonly stop: Stop;
  /** Which run of any event within the tick it is. */
  readonly ordinal: number;
  readonly state: Snapshot;
}

/** Says whether to stop, or what is wrong. */
type Verdict = () => boolean | string;

/**
 * Finds where a tick should stop. A tick cannot really be broken off, so it runs to its end, and the state at the hit is
 * kept to be shown. To go on, the tick is played again from its start, passing over the runs up to that one.
 */
export class Breakpoints {
  hit: Hit | undefined;
  /** Whether to stop at the very next run, breakpoint or not. */
  isStepping = false;
  /** A stop that is only being looked at afresh, and so is not passed over. */
  stopAgainAt: Hit | undefined;
  private readonly runtime: Runtime;
  private conditions = new Map<string, string | undefined>();
  private compiled = new WeakMap<EventStatement, { frame: Frame; verdict: Verdict }>();
  private ordinal = 0;
  private passOver = Infinity;

  constructor(runtime: Runtime) {
    this.runtime = runtime;
  }

  get isNeeded(): boolean {
    return this.conditions.size > 0 || this.isStepping;
  }

  set(breakpoints: readonly Breakpoint[]): void {
    this.conditions = new Map(breakpoints.map(({ path, condition }) => [path, condition?.trim() || undefined]));
    this.compiled = new WeakMap();
  }

  /** With `Infinity`, nothing stops. */
  beginTick(passOver: number): void {
    this.hit = undefined;
    this.ordinal = 0;
    this.passOver = passOver;
  }

  onRun(frame: Frame, event: EventStatement, path: string): void {
    if (++this.ordinal === this.passOver) {
      this.hit = this.stopAgainAt;
      // The host hears each stretch of the tick between two stops once.
      this.runtime.isMuted = this.hit !== undefined;
    }
    if (this.ordinal <= this.passOver || this.hit || !(this.isStepping || this.conditions.has(path))) return;
    const verdict = this.isStepping || this.verdictOn(frame, event, this.conditions.get(path));
    if (verdict === false) return;
    const stop = {
      path,
      tick: this.runtime.clock.tick,
      bindings: bindingsOf(frame, visibleLocals(event)),
      ...(verdict !== true && { problem: verdict }),
    };
    this.hit = { stop, ordinal: this.ordinal, state: takeSnapshot(this.runtime) };
    this.isStepping = false;
    this.runtime.isMuted = true;
  }

  private verdictOn(frame: Frame, event: EventStatement, condition: string | undefined): boolean | string {
    if (condition === undefined) return true;
    let known = this.compiled.get(event);
    if (known?.frame !== frame)
      this.compiled.set(event, (known = { frame, verdict: this.compile(frame, event, condition) }));
    return known.verdict();
  }

  private compile(frame: Frame, { scope }: EventStatement, condition: string): Verdict {
    const { logic, machine } = this.runtime;
    const unit = new Unit(logic.source.environment);
    const header = checkHeader(unit, condition, '', scope, 'boolean', 'A condition');
    const error = unit.diagnostics.find(isError);
    if (error) return () => error.message;
    const [isReady, holds] = [frame.prelude(header), booleanTerm(frame, header.term)];
    return () => {
      try {
        return machine.aside(() => (isReady?.() ?? true) && holds());
      } catch (fault) {
        return fault !== NOTHING && messageOf(fault);
      }
    };
  }
}
