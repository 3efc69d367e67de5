/**
 * The interfaces through which a debugger and a host's links observe a running game. The interpreter knows nothing else
 * of them.
 */
import type { EventStatement, LineStatement, Test } from '../check/program.ts';
import type { ReloadOptions } from '../reload.ts';
import type { RunningRule } from '../rules/running-rule.ts';
import type { Value } from '../values/value.ts';
import type { Field } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import type { CallFrame } from './frame.ts';
import type { Loop } from './matcher.ts';
import type { EventRunner } from './runner.ts';
import type { CompiledStep } from './threads.ts';

/**
 * A tracer wraps each part of a sheet as it is compiled, so a game without one pays nothing. It must not change the
 * game.
 */
export interface Tracer {
  line(frame: CallFrame, line: LineStatement, step: CompiledStep): CompiledStep;
  test(frame: CallFrame, event: EventStatement, test: Test, holds: () => boolean): () => boolean;
  /** Wraps the outermost loop of a test whose pairs were found through the spatial index. */
  joinedLoop(frame: CallFrame, event: EventStatement, test: Test, after: Loop['after']): Loop['after'];
  /**
   * Wraps one part of an event: the whole `event`, each `match` before `once` is applied, or each run of its `do` or
   * `else`.
   */
  event(
    frame: CallFrame,
    event: EventStatement,
    part: 'event' | 'match' | 'do' | 'else',
    step: CompiledStep,
  ): CompiledStep;
  /** Wraps the body of a `repeat`, a `while`, a `for`, an ordered `each` or a function. */
  body(frame: CallFrame, path: string, step: CompiledStep): CompiledStep;
  ruleActs(rule: RunningRule, node: GameNode): void;
  heard(runner: EventRunner, firing: readonly Value[]): void;
}

/** The kinds of work in a tick. Events and rule lists are named by their pointers, and providers by their ids. */
export type Work = 'event' | 'rules' | 'provider';

/** The host has written one field of some nodes. `values` is parallel to `ids`. */
export interface HostWrites {
  readonly kind: 'write';
  readonly field: Field;
  readonly ids: number[];
  readonly values: Value[];
}

/** What a host can do to its game between ticks, beside giving it input. */
export type HostChange =
  | HostWrites
  | { readonly kind: 'create'; readonly id: number; readonly type: string; readonly values: readonly [Field, Value][] }
  | { readonly kind: 'destroy'; readonly id: number }
  | { readonly kind: 'emit'; readonly name: string; readonly value: Value };

/** Keeps a host's own objects in step with nodes, by copying before and after anything that changes the game. */
export interface HostLinks {
  copyIn(): void;
  copyOut(): void;
  /** Called when a node is destroyed, while its values can still be read. */
  destroyed(node: GameNode): void;
}

/**
 * A supervisor, which in practice is the debugger, is called before and after each tick. Unlike a tracer, it leaves the
 * fast paths on.
 */
export interface Supervisor {
  /** Whether the next tick gets its input from a recording, and not from the host. */
  readonly suppliesInput: boolean;
  /** Whether the recording being replayed raises this signal, in which case the host's own must be ignored. */
  willEmit(name: string): boolean;
  /** Called straight after the host has changed the game. */
  noteHost(change: HostChange): void;
  /** Returns whether the tick should run. */
  beforeTick(): boolean;
  afterTick(): void;
  /** Wraps each piece of work in a tick. It is absent unless a profiler or a tracer needs it. */
  around?: ((kind: Work, name: string, work: () => void) => void) | undefined;
  /** Called when the host, and not the supervisor, has restored or reloaded the game. */
  interrupted(by: 'restore' | 'reload', options?: ReloadOptions): void;
}
