/** Compiles `repeat`, `while` and `for`, each round its steps, which are compiled already. */
import type { ForStatement, RepeatStatement, WhileStatement } from '../check/program.ts';
import { Fault } from '../fault.ts';
import { isNone, TYPE_PHRASES, typeOf, type List, type Value } from '../values/value.ts';
import type { CallFrame } from './frame.ts';
import { compileHeader } from './lines.ts';
import { cannotResume, DONE, numberIn, PAUSED, popMark, type CompiledStep, type Outcome } from './threads.ts';

/** Rounds a count down, allowing for rounding errors in sums that are meant to be whole, such as 0.1 * 30. */
export function wholeCount(value: Value): number {
  return typeof value === 'number' ? Math.floor(value + 1e-9) : 0;
}

export function compileRepeat(
  frame: CallFrame,
  { times, counter }: RepeatStatement,
  { run, resume }: CompiledStep,
): CompiledStep {
  const { machine } = frame;
  const count = compileHeader(frame, times);
  const cell = counter && frame.cellOf(counter);
  const { path } = times;
  const stopped = (outcome: Outcome, round: number, rounds: number): Outcome =>
    outcome === PAUSED ? machine.threads.mark([round, rounds]) : outcome;

  function runFrom(start: number, rounds: number): Outcome {
    for (let round = start; round < rounds; round++) {
      machine.step(frame, path);
      if (cell) cell.value = round;
      const outcome = run();
      if (outcome !== DONE) return stopped(outcome, round, rounds);
    }
    return DONE;
  }
  return {
    run: () => runFrom(0, wholeCount(count())),
    resume(thread) {
      const mark = popMark(thread);
      const [round, rounds] = [numberIn(mark, 0), numberIn(mark, 1)];
      const outcome = resume(thread);
      return outcome === DONE ? runFrom(round + 1, rounds) : stopped(outcome, round, rounds);
    },
  };
}

export function compileWhile(
  frame: CallFrame,
  { test, nodes }: WhileStatement,
  { run, resume }: CompiledStep,
): CompiledStep {
  const { machine } = frame;
  const holds = compileHeader(frame, test);
  // The loop ends when one of these nodes is destroyed. First instances are left out, since each test binds them anew.
  const held = nodes
    .filter((local) => !test.firsts.some((level) => level.local === local))
    .map((local) => frame.cellOf(local));
  const { path } = test;

  function loop(): Outcome {
    while (held.every(({ node }) => node.alive || node.isNothing) && holds() === true) {
      machine.step(frame, path);
      const outcome = run();
      if (outcome !== DONE) return outcome;
    }
    return DONE;
  }
  return {
    run: loop,
    resume(thread) {
      const outcome = resume(thread);
      return outcome === DONE ? loop() : outcome;
    },
  };
}

export function compileFor(
  frame: CallFrame,
  { items, item, counter }: ForStatement,
  { run, resume }: CompiledStep,
): CompiledStep {
  const { machine } = frame;
  // Reading a list marks it as shared, so steps that change its variable make a copy and leave this one as it was.
  const listOf = compileHeader(frame, items, (whole) => {
    if (Array.isArray(whole) || isNone(whole)) return whole;
    if (!(whole instanceof Map))
      throw new Fault(`This loop goes through a list or a record, but got ${TYPE_PHRASES[typeOf(whole)]}.`);
    machine.visit(whole.size);
    return [...whole.keys()];
  });
  const [itemCell, counterCell] = [frame.cellOf(item), counter && frame.cellOf(counter)];
  const stopped = (outcome: Outcome, round: number, list: List): Outcome =>
    outcome === PAUSED ? machine.threads.mark([round, list]) : outcome;

  function runFrom(start: number, list: List): Outcome {
    for (let round = start; round < list.length; round++) {
      machine.step(frame, items.path);
      itemCell.value = list[round] ?? null;
      if (counterCell) counterCell.value = round;
      const outcome = run();
      if (outcome !== DONE) return stopped(outcome, round, list);
    }
    return DONE;
  }
  return {
    run() {
      const list = listOf();
      return Array.isArray(list) ? runFrom(0, list) : DONE;
    },
    resume(thread) {
      const mark = popMark(thread);
      const [round, list] = [numberIn(mark, 0), Array.isArray(mark[1]) ? mark[1] : cannotResume()];
      const outcome = resume(thread);
      return outcome === DONE ? runFrom(round + 1, list) : stopped(outcome, round, list);
    },
  };
}
