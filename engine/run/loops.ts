import type { EachStatement, RepeatStatement, WhileStatement } from '../check/program.ts';
import { Fault } from '../fault.ts';
import { VISITS_PER } from '../limits.ts';
import { order } from '../values/operators.ts';
import { TYPE_PHRASES, typeOf, type Value } from '../values/value.ts';
import { GameNode } from '../values/node.ts';
import { compileEvent } from './events.ts';
import type { CallFrame } from './frame.ts';
import { compileHeader } from './lines.ts';
import { compileBody, type Branching } from './steps.ts';
import { cannotResume, DONE, numberIn, PAUSED, popMark, type Outcome, type CompiledStep } from './threads.ts';

/** Rounds a count down, allowing for rounding errors in sums that are meant to be whole, such as 0.1 * 30. */
function wholeCount(value: Value): number {
  return typeof value === 'number' ? Math.floor(value + 1e-9) : 0;
}

export function compileRepeat(frame: CallFrame, { path: own, times, counter, body }: RepeatStatement): CompiledStep {
  const { machine } = frame;
  const count = compileHeader(frame, times);
  const cell = counter && frame.cellOf(counter);
  const { run, resume } = compileBody(frame, own, body);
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

export function compileWhile(frame: CallFrame, { path: own, test, nodes, body }: WhileStatement): CompiledStep {
  const { machine } = frame;
  const holds = compileHeader(frame, test);
  // The loop ends when one of these nodes is destroyed. First instances are left out, since each test binds them anew.
  const held = nodes
    .filter((local) => !test.firsts.some((level) => level.local === local))
    .map((local) => frame.cellOf(local));
  const { run, resume } = compileBody(frame, own, body);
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

function compileOrder(frame: CallFrame, { level, orderBy, descending }: EachStatement): () => GameNode[] {
  const { machine } = frame;
  const set = machine.world.named(level.set);
  const cell = frame.cellOf(level.local);
  if (!orderBy) return () => (descending ? set.nodes().toReversed() : [...set.nodes()]);

  const keyOf = compileHeader(frame, orderBy, (key) => {
    if (typeof key === 'number' || typeof key === 'string') return key;
    throw new Fault(`The order must be a number or text, but is ${TYPE_PHRASES[typeOf(key)]}.`);
  });
  const direction = descending ? -1 : 1;
  return () => {
 machine.visit(VISITS_PER.sortedNode * set.count);
 const keyed = [...set.nodes()].flatMap((node) => {
      cell.node = node;
      const key = keyOf();
      return key === null ? [] : [{ node, key }];
    });
    try {
      return keyed.toSorted((first, second) => direction * order(first.key, second.key)).map(({ node }) => node);
    } catch (error) {
      machine.fail(error, frame, orderBy.path);
      return [];
    }
  };
}

export function compileEach(frame: CallFrame, each: EachStatement, branching: Branching): CompiledStep {
  const { path, scope, level, orderBy, descending, limit, body } = each;
  if (!orderBy && !descending && !limit) {
    return compileEvent(
      frame,
      { op: 'event', path, scope, query: { levels: [level], tests: [] }, bindsSubject: true, body, otherwise: [] },
      branching,
    );
  }

  const { machine } = frame;
  const cell = frame.cellOf(level.local);
  const ordered = compileOrder(frame, each);
  const most = limit && compileHeader(frame, limit);
  const { run, resume } = branching(compileBody(frame, path, body));
  const stopped = (outcome: Outcome, nodes: readonly Value[], left: number): Outcome =>
    outcome === PAUSED
      ? machine.threads.mark([left, nodes.filter((node) => node instanceof GameNode && node.alive)])
      : outcome;

  function runThrough(nodes: readonly Value[], allowed: number): Outcome {
    machine.visit(nodes.length);
    let left = allowed;
    for (const [place, node] of nodes.entries()) {
      if (left <= 0) break;
      if (!(node instanceof GameNode) || !node.alive) continue;
      left--;
      cell.node = node;
      const outcome = run();
      if (outcome !== DONE) return stopped(outcome, nodes.slice(place + 1), left);
    }
    return DONE;
  }
  return {
    run() {
      const allowed = most ? wholeCount(most()) : undefined;
      const nodes = ordered();
      return runThrough(nodes, allowed ?? nodes.length);
    },
    resume(thread) {
      const mark = popMark(thread);
      const [left, nodes] = [numberIn(mark, 0), Array.isArray(mark[1]) ? mark[1] : cannotResume()];
      const outcome = resume(thread);
      return outcome === DONE ? runThrough(nodes, left) : stopped(outcome, nodes, left);
    },
  };
}
