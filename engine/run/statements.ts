/** Compiles statements: lists of steps, events and loops. They nest within each other, and so share a file. */
import type { EachStatement, EventStatement, LineStatement, Statement } from '../check/program.ts';
import { Fault } from '../fault.ts';
import { VISITS_PER } from '../limits.ts';
import { GameNode } from '../values/node.ts';
import { order } from '../values/operators.ts';
import { TYPE_PHRASES, typeOf, type Value } from '../values/value.ts';
import type { CallFrame } from './frame.ts';
import { compileHeader, compileLine } from './lines.ts';
import { compileFor, compileRepeat, compileWhile, wholeCount } from './loops.ts';
import { Matcher, type Loop } from './matcher.ts';
import { matchKey } from './memory.ts';
import { allOf, compileEventSearch, type Search } from './queries.ts';
import {
  cannotResume,
  catching,
  DONE,
  lazily,
  LOOP_ENDED,
  numberIn,
  PAUSED,
  popMark,
  ROUND_ENDED,
  type CompiledStep,
  type Outcome,
} from './threads.ts';

/** Wraps the steps that a block runs for each match. At the top level, the wrapper makes each run a thread of its own. */
type Branching = (body: CompiledStep) => CompiledStep;

const inTurn: Branching = (body) => body;

export function compileStatement(frame: CallFrame, statement: Statement, branching = inTurn): CompiledStep {
  switch (statement.op) {
    case 'line': {
      const step = compileLine(frame, statement);
      return branching(frame.machine.tracer?.line(frame, statement, step) ?? step);
    }
    case 'event':
      return compileEvent(frame, statement, branching);
    default:
      return compileLoop(frame, statement, branching);
  }
}

function compileLoop(
  frame: CallFrame,
  loop: Exclude<Statement, LineStatement | EventStatement>,
  branching: Branching,
): CompiledStep {
  const round: Branching = (step) => (loop.hasJumps ? catching(ROUND_ENDED, step) : step);
  const whole: Branching = (step) => (loop.hasJumps ? catching(LOOP_ENDED, step) : step);
  if (loop.op === 'each') return whole(compileEach(frame, loop, (steps) => branching(round(steps))));
  const body = round(compileBody(frame, loop.path, loop.body));
  if (loop.op === 'repeat') return branching(whole(compileRepeat(frame, loop, body)));
  return branching(whole(loop.op === 'for' ? compileFor(frame, loop, body) : compileWhile(frame, loop, body)));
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

const IN_DO = 0;
const IN_ELSE = 1;

/** Implements `once`: skips a match that also passed in the previous tick, or earlier in this one. */
function onlyOnce(
  frame: CallFrame,
  { memory, nodes }: NonNullable<EventStatement['once']>,
  body: CompiledStep,
): CompiledStep {
  const passed = frame.memories[memory] ?? cannotResume();
  const key = matchKey(nodes.map((local) => frame.cellOf(local)));
  const { clock } = frame.machine.game;
  const run = (): Outcome => {
    passed.round = clock.tick;
    const tally = passed.recall(key());
    if (tally.value !== 0) return DONE;
    tally.value = 1;
    return body.run();
  };
  return { run, resume: body.resume };
}

/**
 * Splits a search into a loop over the event's subject and a search for each subject's matches, so `else` can run for
 * each.
 */
function bySubject(
  frame: CallFrame,
  search: Search,
  subject: Loop,
  opening: (() => boolean) | undefined,
): [Matcher, Matcher] {
  const { cell, holds } = subject;
  const isThere = (): boolean => cell.node.alive || cell.node.id === 0;
  return [
    new Matcher(frame.machine, undefined, [{ ...subject, holds: undefined }], search),
    new Matcher(frame.machine, allOf([isThere, opening, holds]), search.loops.slice(1), search),
  ];
}

/**
 * Compiles an event with its conditions, `do` and `else`. `isLive` is tested before each match, and tells whether the
 * nodes that the trigger bound still exist.
 */
export function compileEvent(
  frame: CallFrame,
  event: EventStatement,
  branching: Branching,
  isLive?: () => boolean,
): CompiledStep {
  const { tracer } = frame.machine;
  const traced = (part: 'event' | 'match' | 'do' | 'else', step: CompiledStep): CompiledStep =>
    tracer?.event(frame, event, part, step) ?? step;
  const loop = event.isWrapper ? event.body[0] : undefined;
  const plainBody = loop
    ? compileStatement(frame, loop, branching)
    : branching(
        traced(
          'do',
          lazily(() => compileSteps(frame, event.body)),
        ),
      );
  const body = traced('match', event.once ? onlyOnce(frame, event.once, plainBody) : plainBody);
  const otherwise =
    event.otherwise.length > 0
      ? branching(
          traced(
            'else',
            lazily(() => compileSteps(frame, event.otherwise)),
          ),
        )
      : undefined;
  const batch = tracer ? undefined : frame.machine.batching.compileBatch(frame, event);
  if (!batch) return traced('event', compileMatches(frame, event, body, otherwise, isLive));
  const oneByOne = lazily(() => compileMatches(frame, event, body, otherwise, isLive));
  return { run: () => (batch() ? DONE : oneByOne.run()), resume: oneByOne.resume };
}

function compileMatches(
  frame: CallFrame,
  event: EventStatement,
  body: CompiledStep,
  otherwise: CompiledStep | undefined,
  isLive: (() => boolean) | undefined,
): CompiledStep {
  const { machine } = frame;
  const hasElse = otherwise !== undefined;
  const search = compileEventSearch(frame, event.query, hasElse && event.bindsSubject, event);
  const opening = allOf([isLive, search.opening]);
  const [subjectLoop] = search.loops;
  const [subjects, matches] =
    hasElse && event.bindsSubject && subjectLoop
      ? bySubject(frame, search, subjectLoop, opening)
      : [undefined, new Matcher(machine, opening, search.loops, search)];

  const stopped = (outcome: Outcome, branch: number): Outcome =>
    outcome === PAUSED ? machine.threads.mark([branch, ...search.save()]) : outcome;

  function runFurtherMatches(): Outcome {
    while (matches.next()) {
      const outcome = body.run();
      if (outcome !== DONE) return stopped(outcome, IN_DO);
    }
    return DONE;
  }

  function runMatchesOrElse(hasMatch: boolean): Outcome {
    if (!hasMatch) return otherwise ? stopped(otherwise.run(), IN_ELSE) : DONE;
    const outcome = body.run();
    return outcome === DONE ? runFurtherMatches() : stopped(outcome, IN_DO);
  }

  function runSubjects(hasSubject: boolean): Outcome {
    for (let isThere = hasSubject; isThere && subjects; isThere = subjects.next()) {
      const outcome = runMatchesOrElse(matches.first());
      if (outcome !== DONE) return outcome;
    }
    return DONE;
  }

  function runOneByOne(): Outcome {
    if (subjects) {
      search.begin();
      return runSubjects(subjects.first());
    }
    // Joins are not worth building for an event that fails before its first loop.
    if (!matches.opens()) return runMatchesOrElse(false);
    search.begin();
    return runMatchesOrElse(matches.firstOnceOpen());
  }

  return {
    run: runOneByOne,
    resume(thread) {
      const mark = popMark(thread);
      const branch = numberIn(mark, 0);
      search.load(mark.slice(1));
      let outcome = stopped(((branch === IN_DO ? body : otherwise) ?? cannotResume()).resume(thread), branch);
      if (outcome === DONE && branch === IN_DO) outcome = runFurtherMatches();
      return outcome === DONE && subjects ? runSubjects(subjects.next()) : outcome;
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

function compileEach(frame: CallFrame, each: EachStatement, branching: Branching): CompiledStep {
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
