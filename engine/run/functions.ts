import type { LineStatement, PlacedRoutine, TermOf } from '../check/program.ts';
import { Fault } from '../fault.ts';
import type { Value } from '../values/value.ts';
import { CallFrame, type Cell } from './frame.ts';
import { ALREADY_REPORTED, type Machine } from './machine.ts';
import { compileBody } from './steps.ts';
import { valueTerm } from './terms.ts';
import {
  cannotResume,
  DONE,
  PAUSED,
  popMark,
  RETURNED,
  type Outcome,
  type Continuation,
  type CompiledStep,
} from './threads.ts';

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

/** Returns a getter for a function, which looks it up again only after the logic has been replaced. */
function functionNamed({ machine }: CallFrame, name: string): () => SheetFunction {
  let functions: Machine['functions'] | undefined;
  let found: SheetFunction | undefined;
  return () => {
    if (functions !== machine.functions) found = (functions = machine.functions).get(name);
    return found ?? cannotResume();
  };
}

export function compileFunctionValue(frame: CallFrame, { name, inputs, type }: TermOf<'function'>): () => Value {
  const { machine } = frame;
  const callee = functionNamed(frame, name);
  const values = inputs.map((input) => valueTerm(frame, input));
  return () => {
    const given = values.map((value) => value());
    const { failures } = machine;
    let outcome: Outcome;
    machine.valueDepth++;
    try {
      outcome = callee().call(callee().frame, '', given);
    } finally {
      machine.valueDepth--;
    }
    if (machine.failures !== failures) throw ALREADY_REPORTED;
    const result = outcome === RETURNED ? machine.returned : null;
    if (result !== null || type === 'node' || type === 'any') return result;
    // A true-or-false function that ends without a `return` counts as false.
    if (type === 'boolean') return false;
    throw new Fault(`"${name}" ended without giving a value.`);
  };
}

export function compileFunctionAction(
  frame: CallFrame,
  { operation, path, scope }: LineStatement & { operation: { op: 'function' } },
): CompiledStep {
  const { threads } = frame.machine;
  const callee = functionNamed(frame, operation.name);
  const values = operation.inputs.map((input) => valueTerm(frame, input));
  const keeper = frame.scopeKeeper(operation.waits ? scope : undefined);
  const finish = (outcome: Outcome): Outcome => (outcome === PAUSED ? threads.mark(keeper.save(), callee().key) : DONE);
  return {
    run: () =>
      finish(
        callee().call(
          frame,
          path,
          values.map((value) => value()),
        ),
      ),
    resume(thread) {
      keeper.load(popMark(thread));
      return finish(callee().call(frame, path, thread));
    },
  };
}
