import { isError } from '../../sheets/diagnostic.ts';
import { followPlace } from '../../sheets/edits/follow-place.ts';
import type { Project } from '../../sheets/project.ts';
import { checkHeader } from '../check/blocks.ts';
import type { EventStatement } from '../check/program.ts';
import { CompilationUnit } from '../check/unit.ts';
import { messageOf, NOTHING } from '../fault.ts';
import type { CallFrame } from '../run/frame.ts';
import { booleanTerm } from '../run/terms.ts';
import type { Runtime } from '../runtime.ts';
import { encode } from '../snapshot/codec.ts';
import type { Snapshot } from '../snapshot/format.ts';
import { takeSnapshot } from '../snapshot/take.ts';
import { bindingsOf, visibleLocals, type Binding } from './describe.ts';
import type { StopScope } from './probes.ts';

export const STOPPED = 'A breakpoint has stopped the game in the middle of a tick. Continue from the breakpoint first.';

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

/** A hit is a stop together with what is needed to show it and to go on from it. */
export interface Hit {
  readonly stop: Stop;
  /** Counts the runs of this one event within the tick, so it still finds the place after other events are edited. */
  readonly ordinal: number;
  readonly state: Snapshot;
  /** The version of the project that the stop's path points into. */
  readonly project: Project;
}

/** Keyed by a stop's `bindings`, which stay the same list when the stop is copied to follow an edit. */
const boundByBindings = new WeakMap<Stop['bindings'], StopScope>();

/**
 * Returns the scope in which an expression sees a stop's names. It holds the checker's internals, so it is kept out of
 * the public `Stop`.
 */
export function boundAt(stop: Stop | undefined): StopScope | undefined {
  return stop && boundByBindings.get(stop.bindings);
}

/** Follows a hit into an edited project. Returns `undefined` if its event was deleted. */
export function hitAfterEdit(hit: Hit, project: Project): Hit | undefined {
  const path = followPlace(hit.project, project, hit.stop.path);
  if (path === undefined) return undefined;
  return { ...hit, project, stop: path === hit.stop.path ? hit.stop : { ...hit.stop, path } };
}

/** Returns whether to stop, or the message of the condition's error. */
type BreakCondition = () => boolean | string;

/**
 * Finds where a tick should stop. A tick cannot really be broken off, so it runs to its end, and the state at the hit is
 * kept to be shown. To go on, the tick is played again from its start, passing over the runs up to that one.
 */
export class Breakpoints {
  hit: Hit | undefined;
  /** Whether to stop at the very next run, breakpoint or not. */
  isStepping = false;
  /** When set, the replay stops at this hit again and does not go past it, so that its live values can be recounted. */
  stopAgainAt: Hit | undefined;
  private readonly runtime: Runtime;
  private conditions = new Map<string, string | undefined>();
  private compiled = new WeakMap<EventStatement, { frame: CallFrame; verdict: BreakCondition }>();
  private readonly runsThisTick = new Map<string, number>();
  private passOver: Hit | 'all' | undefined = 'all';

  constructor(runtime: Runtime) {
    this.runtime = runtime;
  }

  get isNeeded(): boolean {
    return this.conditions.size > 0 || this.isStepping;
  }

  /**
   * True after a replayed tick in which the run that it had stopped at never happened, because an edit has removed it.
   */
  get hasMissedItsStop(): boolean {
    return typeof this.passOver === 'object';
  }

  set(breakpoints: readonly Breakpoint[]): void {
    this.conditions = new Map(breakpoints.map(({ path, condition }) => [path, condition?.trim() || undefined]));
    this.compiled = new WeakMap();
  }

  /**
   * Starts a tick. When a stopped tick is replayed, `passOver` is the hit that it had stopped at, and breakpoints are
   * ignored until that run is behind. With `'all'` they are ignored for the whole tick.
   */
  beginTick(passOver: Hit | 'all' | undefined): void {
    this.hit = undefined;
    if (this.runsThisTick.size > 0) this.runsThisTick.clear();
    this.passOver = passOver;
  }

  onRun(frame: CallFrame, event: EventStatement, path: string): void {
    const { passOver } = this;
    if (passOver === 'all' || this.hit || !(passOver || this.isNeeded)) return;
    const ordinal = (this.runsThisTick.get(path) ?? 0) + 1;
    this.runsThisTick.set(path, ordinal);
    if (passOver?.stop.path === path && passOver.ordinal === ordinal) {
      this.passOver = undefined;
      this.hit = this.stopAgainAt;
      // The host has heard the tick up to here already. From here on it hears the rest, unless the game is to stop
      // again.
      this.runtime.isMuted = this.hit !== undefined;
    }
    if (passOver || !(this.isStepping || this.conditions.has(path))) return;
    const verdict = this.isStepping || this.verdictOn(frame, event, this.conditions.get(path));
    if (verdict === false) return;
    const locals = visibleLocals(event);
    const values = new Map(locals.map((local) => [local, encode(frame.cellOf(local).get())]));
    const stop = {
      path,
      tick: this.runtime.clock.tick,
      bindings: bindingsOf(frame, locals),
      ...(verdict !== true && { problem: verdict }),
    };
    boundByBindings.set(stop.bindings, { scope: event.scope, values });
    this.hit = { stop, ordinal, state: takeSnapshot(this.runtime), project: this.runtime.checked.project };
    this.isStepping = false;
    this.runtime.isMuted = true;
  }

  private verdictOn(frame: CallFrame, event: EventStatement, condition: string | undefined): boolean | string {
    if (condition === undefined) return true;
    let known = this.compiled.get(event);
    if (known?.frame !== frame)
      this.compiled.set(event, (known = { frame, verdict: this.compile(frame, event, condition) }));
    return known.verdict();
  }

  private compile(frame: CallFrame, { scope }: EventStatement, condition: string): BreakCondition {
    const { logic, machine } = this.runtime;
    const unit = new CompilationUnit(logic.source.environment);
    const header = checkHeader(unit, condition, '', scope, 'boolean', 'A condition');
    const error = unit.diagnostics.find(isError);
    if (error) return () => error.message;
    const [isReady, holds] = [frame.compilePrecondition(header), booleanTerm(frame, header.term)];
    return () => {
      try {
        return machine.inspect(() => (isReady?.() ?? true) && holds());
      } catch (fault) {
        return fault !== NOTHING && messageOf(fault);
      }
    };
  }
}
