import type { PlacedRoutine } from '../check/program.ts';
import type { Value } from '../values/value.ts';
import { CallFrame, type Cell } from './frame.ts';
import type { Machine } from './machine.ts';
import { compileBody } from './statements.ts';
import type { CompiledStep, Continuation, Outcome } from './threads.ts';

/** A function of a sheet. It is compiled when it is first called. */
export class SheetFunction {
  readonly frame: CallFrame;
  /** Names it in snapshots. */
  readonly key: string;
  private readonly placed: PlacedRoutine;
  private readonly inputs: readonly Cell[];
  private body: CompiledStep | undefined;

  constructor(machine: Machine, placed: PlacedRoutine, key: string) {
    this.frame = new CallFrame(machine, placed.path, placed.routine.memories);
    this.key = key;
    this.placed = placed;
    this.inputs = placed.routine.inputs.map((local) => this.frame.cellOf(local));
  }

  /** Calls the function with its inputs, or resumes a thread that paused inside it. */
  call(caller: CallFrame, callerPath: string, start: readonly Value[] | Continuation): Outcome {
    const { frame, inputs } = this;
    const body = (this.body ??= compileBody(frame, '', this.placed.routine.body));
    frame.machine.enter(caller, callerPath);
    const restoreState = frame.enter();
    try {
      if ('marks' in start) return body.resume(start);
      for (let place = 0; place < inputs.length; place++) inputs[place]?.set(start[place] ?? null);
      return body.run();
    } finally {
      frame.leave(restoreState);
      frame.machine.leave();
    }
  }
}
