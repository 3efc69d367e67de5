import type { Statement } from '../check/program.ts';
import { compileEvent } from './events.ts';
import type { CallFrame } from './frame.ts';
import { compileLine } from './lines.ts';
import { compileEach, compileRepeat, compileWhile } from './loops.ts';
import { cannotResume, DONE, numberIn, PAUSED, popMark, type Outcome, type CompiledStep } from './threads.ts';

/** Wraps the steps that a block runs for each match. At the top level, the wrapper makes each run a thread of its own. */
export type Branching = (body: CompiledStep) => CompiledStep;

const inTurn: Branching = (body) => body;

export function compileStatement(frame: CallFrame, statement: Statement, branching = inTurn): CompiledStep {
  switch (statement.op) {
    case 'line': {
      const step = compileLine(frame, statement);
      return branching(frame.machine.tracer?.line(frame, statement, step) ?? step);
    }
    case 'event':
      return compileEvent(frame, statement, branching);
    case 'each':
      return compileEach(frame, statement, branching);
    case 'repeat':
      return branching(compileRepeat(frame, statement));
    case 'while':
      return branching(compileWhile(frame, statement));
  }
}

export function compileSteps(frame: CallFrame, statements: readonly Statement[]): CompiledStep {
  const steps = statements.map((statement) => compileStatement(frame, statement));
  const [only] = steps;
  if (only && steps.length === 1) return only;

  const { threads } = frame.machine;
  const runs = steps.map((step) => step.run);
  const stopped = (outcome: Outcome, place: number): Outcome => (outcome === PAUSED ? threads.mark([place]) : outcome);
  const runFrom = (start: number): Outcome => {
    for (let place = start; place < runs.length; place++) {
      const outcome = runs[place]?.() ?? DONE;
      if (outcome !== DONE) return stopped(outcome, place);
    }
    return DONE;
  };
  return {
    run: () => runFrom(0),
    resume(thread) {
      const place = numberIn(popMark(thread), 0);
      const outcome = (steps[place] ?? cannotResume()).resume(thread);
      return outcome === DONE ? runFrom(place + 1) : stopped(outcome, place);
    },
  };
}

/** Compiles the steps of a loop or a function. */
export function compileBody(frame: CallFrame, path: string, statements: readonly Statement[]): CompiledStep {
  const step = compileSteps(frame, statements);
  return frame.machine.tracer?.body(frame, path, step) ?? step;
}
