import type { Header, LineStatement, Operation } from '../check/program.ts';
import { hasTarget } from '../provider/instructions.ts';
import { GameNode } from '../values/node.ts';
import { withinLimits } from '../values/size.ts';
import { CONVERSIONS, type Value } from '../values/value.ts';
import { compileAssignment, compileUpdate } from './assignments.ts';
import { CallFrame } from './frame.ts';
import type { SheetFunction } from './functions.ts';
import { compileCallees, compileInput, nodeTerm, valueTerm, withInputs } from './terms.ts';
import {
  cannotResume,
  DONE,
  LOOP_ENDED,
  PAUSED,
  popMark,
  RETURNED,
  ROUND_ENDED,
  type CompiledStep,
  type Outcome,
} from './threads.ts';
import { compileWait } from './waits.ts';

function compileAction(frame: CallFrame, { instruction, inputs }: Operation & { op: 'act' }): () => Value | void {
  const { game } = frame.machine;
  const compiled = inputs.map((given) => compileInput(frame, given));
  const act = withInputs(game, instruction.run, compiled);

  const variable = inputs.find((given) => given.input.form === 'variable');
  if (variable?.form === 'term') {
    const update = compileUpdate(frame, variable.term, true);
    const convert = CONVERSIONS[variable.input.type];
    return () => {
      const result = withinLimits(convert(act() ?? null));
      update(() => result);
    };
  }

  const [target] = inputs;
  if (!hasTarget(instruction) || target?.form !== 'term' || instruction.outlivesNodes) return act;
  if (target.term.op === 'local') {
    const node = nodeTerm(frame, target.term);
    return () => (node().alive ? act() : undefined);
  }
  // A computed target, such as a random node, must be evaluated only once.
  return () => {
    const given = compiled.map((input) => input());
    return given[0] instanceof GameNode && given[0].alive ? instruction.run(game, ...given) : undefined;
  };
}

/** Compiles a line that cannot pause. The closure returns the value for the name that the line binds, if it binds one. */
function compileOperation(
  frame: CallFrame,
  operation: Exclude<Operation, { op: 'wait' | 'function' }>,
): () => Value | void {
  const { machine } = frame;
  switch (operation.op) {
    case 'assign':
      return compileAssignment(frame, operation);
    case 'act':
      return compileAction(frame, operation);
    case 'let':
      return valueTerm(frame, operation.value);
    case 'return': {
      const value = operation.value && valueTerm(frame, operation.value);
      return () => void (machine.returned = value ? value() : null);
    }
  }
}

function compileFunctionAction(
  frame: CallFrame,
  { operation, path, scope }: LineStatement & { operation: { op: 'function' } },
): CompiledStep {
  const { threads } = frame.machine;
  const { callees, choose } = compileCallees(frame, operation);
  const values = operation.inputs.map((input) => valueTerm(frame, input));
  const keeper = frame.scopeKeeper(operation.waits ? scope : undefined);
  // Where the node decides which function runs, a paused thread keeps that function's key after the locals.
  const finish = (outcome: Outcome, { key }: SheetFunction): Outcome =>
    outcome === PAUSED ? threads.mark(callees.length > 1 ? [...keeper.save(), key] : keeper.save(), key) : DONE;
  return {
    run() {
      const given = values.map((value) => value());
      const callee = (callees[choose(given[0])] ?? cannotResume)();
      return finish(callee.call(frame, path, given), callee);
    },
    resume(thread) {
      const mark = popMark(thread);
      keeper.load(mark);
      const callee = (callees.find((each) => callees.length === 1 || each().key === mark.at(-1)) ?? cannotResume)();
      return finish(callee.call(frame, path, thread), callee);
    },
  };
}

function guarded(
  frame: CallFrame,
  path: string,
  isReady: (() => boolean) | undefined,
  step: CompiledStep,
): CompiledStep {
  const run = (): Outcome => {
    try {
      return !isReady || isReady() ? step.run() : DONE;
    } catch (error) {
      frame.machine.fail(error, frame, path);
      return DONE;
    }
  };
  return { run, resume: step.resume };
}

function outcomeOf(operation: Operation): Outcome {
  if (operation.op === 'return') return RETURNED;
  const ends = operation.op === 'act' ? operation.instruction.ends : undefined;
  return ends ? (ends === 'loop' ? LOOP_ENDED : ROUND_ENDED) : DONE;
}

export function compileLine(frame: CallFrame, line: LineStatement): CompiledStep {
  const { machine } = frame;
  const { operation } = line;
  const { path } = line;
  const isReady = frame.compilePrecondition(line);
  if (operation.op === 'function')
    return guarded(frame, path, isReady, compileFunctionAction(frame, { ...line, operation }));
  if (operation.op === 'wait') {
    // A condition about a missing node is false, so `waitUntil` must go on waiting and not be skipped.
    return guarded(
      frame,
      path,
      operation.instruction.until ? undefined : isReady,
      compileWait(frame, { ...line, operation }),
    );
  }

  const perform = compileOperation(frame, operation);
  const cell = line.binds && frame.cellOf(line.binds);
  const place = operation.op === 'act' ? { frame, path } : undefined;
  const outcome = outcomeOf(operation);
  const run = (): Outcome => {
    try {
      if (!isReady || isReady()) {
        if (place) machine.acting = place;
        const result = perform();
        cell?.set(result ?? null);
        return outcome;
      }
    } catch (error) {
      machine.fail(error, frame, path);
    }
    cell?.set(null);
    return DONE;
  };
  return { run, resume: cannotResume };
}

/** Compiles the expression at the head of a loop. The closure returns null if the expression is skipped or fails. */
export function compileHeader(
  frame: CallFrame,
  header: Header,
  check: (value: Value) => Value = (value) => value,
): () => Value {
  const isReady = frame.compilePrecondition(header);
  const value = valueTerm(frame, header.term);
  const { path } = header;
  return () => {
    try {
      return !isReady || isReady() ? check(value()) : null;
    } catch (error) {
      frame.machine.fail(error, frame, path);
      return null;
    }
  };
}
