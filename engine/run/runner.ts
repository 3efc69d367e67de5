import type { CheckedTrigger, PlacedRoutine, Routine } from '../check/program.ts';
import { tooLarge } from '../fault.ts';
import { LIMITS, WEIGHT_OF_NESTED_EVENT, withCommas } from '../limits.ts';
import type { Listener } from '../provider/context.ts';
import { GameNode } from '../values/node.ts';
import { equals, type Value } from '../values/value.ts';
import type { NodeSet } from '../world/node-set.ts';
import { CallFrame } from './frame.ts';
import type { Machine } from './machine.ts';
import { compileEvent, compileStatement } from './statements.ts';
import {
  cannotResume,
  DONE,
  LOOP_ENDED,
  PAUSED,
  popMark,
  type CompiledStep,
  type Outcome,
  type Thread,
} from './threads.ts';
import { compileLiveness, compileTrigger, hasDestroyedNode } from './triggers.ts';
import { Watchdog } from './watchdog.ts';

const NO_FIRING: readonly Value[] = [];

/** Whether a group of events, and all that hold it, are active. */
export interface GroupSwitch {
  isOn: boolean;
}

/**
 * An event runner is one top-level block in a running game, with its queue of firings. A firing is one occurrence of a
 * trigger, as the list of its values. The block is compiled when it first has something to do.
 */
export class EventRunner implements Listener {
  readonly frame: CallFrame;
  readonly routine: Routine;
  readonly watchdog: Watchdog;
  readonly trigger: CheckedTrigger | undefined;
  readonly sets: readonly (NodeSet | undefined)[];
  /** The firings that are queued for its next turn. */
  firings: (readonly Value[])[] = [];
  private group: GroupSwitch | undefined;
  /** Whether it runs only for firings or calls, and not on every tick. */
  private readonly isFired: boolean;
  private readonly branches: CompiledStep[] = [];
  private compiled: ((firing: readonly Value[]) => unknown) | undefined;

  /** A line that the host runs has no `group`, and is never switched off. */
  constructor(machine: Machine, placed: PlacedRoutine, group?: GroupSwitch) {
    const { trigger, memories } = placed.routine;
    this.frame = new CallFrame(machine, placed.path, memories);
    this.routine = placed.routine;
    this.watchdog = new Watchdog(this.frame, group && (() => placed.routine.fingerprint.hex()));
    this.trigger = trigger;
    this.sets = trigger?.bound.map((level) => level && machine.world.named(level.set)) ?? [];
    this.group = group;
    this.isFired = trigger ? !trigger.instruction.poll : placed.routine.inputs.length > 0;
  }

  get isOn(): boolean {
    return this.group?.isOn !== false && !this.watchdog.isSwitchedOff;
  }

  /** Resets the runner for use in new logic, which saves compiling it again. */
  reuse(path: string, group: GroupSwitch): this {
    this.frame.path = path;
    this.group = group;
    if (this.firings.length > 0) this.firings = [];
    for (const memory of this.frame.memories) memory.load([]);
    return this;
  }

  wants(firing: readonly Value[]): boolean {
    return this.trigger !== undefined && this.isOn && this.isFor(this.trigger, firing);
  }

  hear(firing: readonly Value[]): void {
    const { trigger, frame } = this;
    if (!trigger || !this.wants(firing)) return;
    frame.machine.tracer?.heard(this, firing);
    if (trigger.instruction.immediate) {
      this.runWithin(firing);
    } else if (this.firings.length < LIMITS.pendingFirings) {
      this.firings.push(firing);
    } else {
      const message = `This event has more than ${withCommas(LIMITS.pendingFirings)} firings to see, so further ones were dropped.`;
      // A line that fires it is the runaway. If a provider does, the event itself cannot keep up.
      const { machine } = frame;
      if (machine.watchdog) return machine.fail(tooLarge(message), frame, trigger.path);
      machine.game.report(message, frame.path + trigger.path);
      this.noteOverrun(message);
    }
  }

  get isSwitchedOff(): boolean {
    return this.watchdog.isSwitchedOff;
  }

  noteOverrun(message: string): void {
    const { machine } = this.frame;
    const outer = machine.watch(this.watchdog);
    this.watchdog.noteOverrun(message);
    machine.unwatch(outer);
  }

  takeTurn(): void {
    const { firings, trigger, frame } = this;
    if (this.isFired) {
      if (firings.length === 0) return;
      // Firings that the event causes during this turn wait for its next one.
      this.firings = [];
    }
    if (!this.isOn) return;

    frame.machine.beginTurn();
    const outer = frame.machine.watch(this.watchdog);
    try {
      const run = this.compiled ?? this.compile();
      if (!trigger || !this.isFired) {
        const tallies = trigger && frame.memories[trigger.memory ?? 0];
        if (tallies) tallies.round++;
        run(NO_FIRING);
        return;
      }
      for (const firing of firings)
        if (trigger.instruction.outlivesNodes || !hasDestroyedNode(trigger, firing)) run(firing);
    } catch (error) {
      frame.machine.endTurn(error, frame);
    } finally {
      frame.machine.unwatch(outer);
    }
  }

  /** Runs a block of a graph now, for the node `self`. */
  call(self: Value): void {
    if (this.isOn) this.runWithin([self]);
  }

  /** Whether a paused thread must be dropped, because its event was switched off or its state machine has left the state. */
  isCancelled({ marks }: Thread): boolean {
    const { cancelOnChange } = this.routine;
    if (this.watchdog.isSwitchedOff) return true;
    if (!cancelOnChange) return false;
    const [node, value] = marks.at(-1) ?? [];
    return !(node instanceof GameNode && node.alive && cancelOnChange.setting.get(node) === value);
  }

  resume(thread: Thread): void {
    if (this.isCancelled(thread)) return;
    const { frame } = this;
    const { machine } = frame;
    if (!this.compiled) this.compile();
    const restoreState = frame.enter();
    const outer = machine.watch(this.watchdog);
    try {
      const outcome = (this.branches[thread.branch] ?? cannotResume()).resume(thread);
      if (outcome === PAUSED) machine.threads.finishPause(this, thread.branch);
    } catch (error) {
      machine.endTurn(error, frame);
    } finally {
      machine.unwatch(outer);
      frame.leave(restoreState);
    }
  }

  private isFor({ inputs }: CheckedTrigger, firing: readonly Value[]): boolean {
    for (let place = 0; place < inputs.length; place++) {
      const given = inputs[place];
      const set = this.sets[place];
      const value = firing[place] ?? null;
      if (set && !(value instanceof GameNode && value.layout.sets.includes(set))) return false;
      if (given?.form === 'term' && given.term.op === 'constant' && !equals(given.term.value, value)) return false;
    }
    return true;
  }

  /** Runs the event at once, inside whatever caused the firing, which may be this very event. */
  private runWithin(firing: readonly Value[]): void {
    const { frame, trigger } = this;
    if (trigger && !trigger.instruction.outlivesNodes && hasDestroyedNode(trigger, firing)) return;
    const run = this.compiled ?? this.compile();
    const { machine } = frame;
    // The nesting is counted against whichever event caused the firing, and so before this one's watchdog takes over.
    if (machine.watchdog) machine.enter(frame, trigger?.path ?? '', WEIGHT_OF_NESTED_EVENT);
    const outer = machine.watch(this.watchdog);
    if (!outer) machine.depth += WEIGHT_OF_NESTED_EVENT;
    const restoreState = frame.enter();
    try {
      run(firing);
    } catch (error) {
      if (outer) throw error;
      machine.endTurn(error, frame);
    } finally {
      frame.leave(restoreState);
      machine.leave(WEIGHT_OF_NESTED_EVENT);
      machine.unwatch(outer);
    }
  }

  /**
   * Adds the node and its setting's value to a pausing thread, so that `isCancelled` can tell later whether they
   * changed.
   */
  private cancellable(body: CompiledStep): CompiledStep {
    const { frame } = this;
    const { cancelOnChange } = this.routine;
    if (!cancelOnChange) return body;
    const cell = frame.cellOf(cancelOnChange.node);
    const column = frame.machine.world.numbers(cancelOnChange.setting.key);
    const marked = (outcome: Outcome, mark: Value[]): Outcome =>
      outcome === PAUSED ? frame.machine.threads.mark(mark) : outcome;
    return {
      run() {
        const { node } = cell;
        const value = column.data[node.slot] ?? 0;
        const outcome = body.run();
        return outcome === PAUSED ? marked(outcome, [node, value]) : outcome;
      },
      resume(thread) {
        const mark = popMark(thread);
        return marked(body.resume(thread), mark);
      },
    };
  }

  private asThread(steps: CompiledStep): CompiledStep {
    const { frame } = this;
    const { machine } = frame;
    const body = this.cancellable(steps);
    const branch = this.branches.push(body) - 1;
    const run = (): Outcome => {
      machine.beginThread();
      try {
        const outcome = body.run();
        if (outcome === PAUSED) machine.threads.finishPause(this, branch);
        // Each round of a top-level `each` is a thread, and one that ends the loop keeps the later ones from starting.
        if (outcome === LOOP_ENDED) return outcome;
      } catch (error) {
        machine.endThread(error, frame);
      }
      return DONE;
    };
    return { run, resume: cannotResume };
  }

  private compile(): (firing: readonly Value[]) => unknown {
    const { frame, trigger } = this;
    const [statement] = this.routine.body;
    const asThread = (body: CompiledStep): CompiledStep => this.asThread(body);
    if (trigger && statement?.op === 'event') {
      this.compiled = compileTrigger(
        frame,
        trigger,
        compileEvent(frame, statement, asThread, compileLiveness(frame, trigger)).run,
      );
    } else {
      const run = statement ? compileStatement(frame, statement, asThread).run : () => DONE;
      const [input] = this.routine.inputs.map((local) => frame.cellOf(local));
      this.compiled = input ? ([self = null]) => (input.set(self), run()) : run;
    }
    return this.compiled;
  }
}
