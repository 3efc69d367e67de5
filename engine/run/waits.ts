import type { LineStatement } from '../check/program.ts';
import { finite, NOTHING } from '../fault.ts';
import type { CallFrame } from './frame.ts';
import { compileInput, valueInput, withInputs } from './terms.ts';
import { DONE, popMark, type CompiledStep, type Outcome } from './threads.ts';

export function compileWait(frame: CallFrame, line: LineStatement & { operation: { op: 'wait' } }): CompiledStep {
  const { threads, game } = frame.machine;
  const { instruction, inputs } = line.operation;
  const keeper = frame.scopeKeeper(line.scope);
  const compiled = inputs.map((given) => compileInput(frame, given));

  if (instruction.until) {
    const isReady = frame.compilePrecondition(line);
    const holds = withInputs(game, instruction.until, compiled);
    const isOver = (): boolean => {
      try {
        return (isReady?.() ?? true) && holds();
      } catch (error) {
        if (error !== NOTHING) frame.machine.fail(error, frame, line.path);
        return false;
      }
    };
    const ask = (continues: boolean): Outcome => {
      if (isOver()) return DONE;
      threads.beginPause(instruction, 0, [], continues);
      return threads.mark(keeper.save());
    };
    return {
      run: () => ask(false),
      resume(thread) {
        keeper.load(popMark(thread));
        return ask(true);
      },
    };
  }

  const start = instruction.start && withInputs(game, instruction.start, compiled);
  const awaited = start
    ? []
    : inputs.flatMap((given) => (given.form === 'term' ? [valueInput(frame, given.input, given.term)] : []));
  return {
    run() {
      threads.beginPause(
        instruction,
        start ? finite(start()) : 1,
        awaited.map((value) => value()),
        false,
      );
      return threads.mark(keeper.save());
    },
    resume(thread) {
      keeper.load(popMark(thread));
      return DONE;
    },
  };
}
