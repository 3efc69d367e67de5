/** Where a debugger or a host's links can look into a running game. The engine holds no more of them than these interfaces. */
import type { EventStatement, LineStatement, Test } from '../check/program.ts';
import type { ReloadOptions } from '../reload.ts';
import type { Value } from '../values/value.ts';
import type { Field } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import type { CallFrame } from './frame.ts';
import type { Loop } from './matcher.ts';
import type { EventRunner } from './runner.ts';
import type { CompiledStep } from './threads.ts';

/** Wraps each part of a sheet as it is compiled, so a game without one pays nothing. It must change nothing. */
export interface Tracer {
  line(frame: CallFrame, line: LineStatement, step: CompiledStep): CompiledStep;
  test(frame: CallFrame, event: EventStatement, test: Test, holds: () => boolean): () => boolean;
  /** The loop over the first new name of a test whose pairs were found through the spatial index. */
  joinedLoop(frame: CallFrame, event: EventStatement, test: Test, after: Loop['after']): Loop['after'];
  /** The whole `event`; each `match`, before `once` has its say; each run of its `do` and of its `else`. */
  event(
    frame: CallFrame,
    event: EventStatement,
    part: 'event' | 'match' | 'do' | 'else',
    step: CompiledStep,
  ): CompiledStep;
  /** The body of a `repeat`, a `while`, an ordered `each` or a function. */
  body(frame: CallFrame, path: string, step: CompiledStep): CompiledStep;
  ruleActs(pointer: string): void;
  heard(runner: EventRunner, firing: readonly Value[]): void;
}

/** A piece of a tick: an event's turn or a rule list's iteration by its pointer, or a provider's own work by its id. */
export type Work = 'event' | 'rules' | 'provider';

/** One field of some nodes, with `values` beside `ids`. */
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

/** Keeps a host's own objects in step with nodes, round whatever changes the game. */
export interface HostLinks {
  copyIn(): void;
  copyOut(): void;
  /** The node still has its values. */
  destroyed(node: GameNode): void;
}

/** Stands round ticks and their pieces, and leaves the fast paths on. */
export interface Supervisor {
  /** Whether the next tick gets its input from a recording, and not from the host. */
  readonly suppliesInput: boolean;
  /** Whether that recording raises this signal, so that the host need not. */
  willEmit(name: string): boolean;
  /** Told straight after the change. */
  noteHost(change: HostChange): void;
  /** Says whether the tick is to run. */
  beforeTick(): boolean;
  afterTick(): void;
  /** Absent while nobody wants it. */
  around?: ((kind: Work, name: string, work: () => void) => void) | undefined;
  /** The state was replaced or the logic changed, other than by the supervisor itself. */
  interrupted(by: 'restore' | 'reload', options?: ReloadOptions): void;
}
