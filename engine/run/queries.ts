import { mentions, type EventStatement, type Query, type Test } from '../check/program.ts';
import { LimitFault, NOTHING } from '../fault.ts';
import type { Value } from '../values/value.ts';
import type { CallFrame, Reentrant } from './frame.ts';
import { Join, nearCallOf, reachOf } from './join.ts';
import { Matcher, type IdLimit, type Loop } from './matcher.ts';
import { booleanTerm, valueTerm } from './terms.ts';
import { numberIn } from './threads.ts';

type Check = () => boolean;

export function allOf(checks: readonly (Check | undefined)[]): Check | undefined {
  const present = checks.filter((check) => check !== undefined);
  const [first, second] = present;
  if (!first || !second) return first;
  return present.length === 2 ? () => first() && second() : () => present.every((check) => check());
}

/** Compiles a test whose faults are thrown to the caller. */
function compileTest(frame: CallFrame, { condition, needs, picks }: Test): Check {
  const isReady = frame.compilePrecondition({ firsts: [], needs });
  let holds: Check;
  if (condition.op === 'term' && picks) {
    const [cell, pick] = [frame.cellOf(picks), valueTerm(frame, condition.term)];
    holds = () => {
      // The test is repeated after each match of the inner loops, and must then keep its node.
      if (cell.node.id !== 0) return true;
      cell.set(pick());
      return cell.node.id !== 0;
    };
  } else if (condition.op === 'term') {
    holds = booleanTerm(frame, condition.term);
  } else if (condition.op === 'none') {
    const operand = compileOperand(frame, condition.operand, condition.operand.levels.length > 0);
    holds = () => !operand();
  } else {
    holds = condition.operands
      .map((operand) => compileOperand(frame, operand, true))
      .reduce((earlier, later) => () => earlier() || later());
  }
  return isReady ? () => isReady() && holds() : holds;
}

/** Compiles a test of an event. A fault anywhere in it is reported, and makes it false. */
export function compileEventTest(frame: CallFrame, test: Test): Check {
  const holds = compileTest(frame, test);
  const { path } = test;
  return () => {
    try {
      return holds();
    } catch (error) {
      frame.machine.fail(error, frame, path);
      return false;
    }
  };
}

function unlessNothing(error: unknown): false {
  if (error !== NOTHING) throw error;
  return false;
}

/**
 * Groups the tests by the loop depth at which they can be made, from depth 0. Random tests go last, so they draw only
 * for real matches.
 */
function testsByDepth({ levels, tests }: Query): Test[][] {
  const steady = tests.filter((test) => !test.random);
  const depths = Array.from({ length: levels.length + 1 }, (_, depth) =>
    steady.filter((test) => test.levelsAfter === depth),
  );
  depths.at(-1)?.push(...tests.filter((test) => test.random));
  return depths;
}

interface SearchOptions {
  readonly skips: boolean;
  readonly visitsEverySubject: boolean;
  /** Wraps the first loop of each joined test. */
  readonly traceJoin?: (test: Test, after: Loop['after']) => Loop['after'];
}

/** A search is a compiled query: its loops, its joins, and the state of the current pass through them. */
export class Search implements IdLimit, Reentrant {
  nextId = 0;
  readonly opening: Check | undefined;
  readonly loops: readonly Loop[];
  private readonly frame: CallFrame;
  private readonly joins: readonly Join[];

  /** With `visitsEverySubject`, the first loop goes through all instances, and not only those that may match. */
  constructor(
    frame: CallFrame,
    query: Query,
    compile: (test: Test) => Check,
    joins: ReadonlyMap<Test, Join>,
    options: SearchOptions,
  ) {
    this.frame = frame;
    this.joins = [...joins.values()];
    const [openingTests = [], ...loopTests] = testsByDepth(query);
    this.opening = allOf(openingTests.map(compile));
    this.loops = query.levels.map((level, depth): Loop => {
      const set = frame.machine.world.named(level.set);
      const tests = loopTests[depth] ?? [];
      const isWhole = depth === 0 && options.visitsEverySubject;
      const [joined, join] = [...joins].find(([test]) => test.levelsBefore <= depth && depth < test.levelsAfter) ?? [];
      const column = join?.levels.indexOf(level) ?? 0;
      const cell = frame.cellOf(level.local);
      if (level.isPicked)
        return { cell, after: () => undefined, holds: allOf(tests.map(compile)), standsForNothing: () => true };
      const isJoined = join && isWhole ? () => join.after(column, cell.node.id - 1) === cell.node : undefined;
      const after: Loop['after'] = join && !isWhole ? (id) => join.after(column, id) : (id) => set.after(id);
      return {
        cell,
        after: (joined?.levelsBefore === depth && options.traceJoin?.(joined, after)) || after,
        holds: allOf([isJoined, ...tests.map(compile)]),
        skip: options.skips && !join && !isWhole ? frame.machine.batching.compileSkip(frame, level, tests) : undefined,
        standsForNothing: level.local.mayBeNothing ? () => (set.first()?.id ?? Infinity) >= this.nextId : undefined,
      };
    });
    frame.keep(this);
  }

  begin(): void {
    this.nextId = this.frame.machine.world.nextId;
    for (const join of this.joins) join.build();
  }

  save(): Value[] {
    return [this.nextId, ...this.joins.map((join) => join.save())];
  }

  load(saved: readonly Value[]): void {
    this.nextId = numberIn(saved, 0);
    this.joins.forEach((join, place) => join.load(saved[place + 1]));
  }

  saveState(): () => void {
    const { nextId } = this;
    const restorers = this.joins.map((join) => join.saveState());
    return () => {
      this.nextId = nextId;
      for (const restoreState of restorers) restoreState();
    };
  }
}

/**
 * Compiles an operand of `or` or `not`. It holds if there are any instances of its new names for which its tests hold.
 */
export function compileOperand(frame: CallFrame, query: Query, absorbsNothing: boolean): Check {
  const compile = (test: Test): Check => {
    const holds = compileTest(frame, test);
    if (!absorbsNothing) return holds;
    return () => {
      try {
        return holds();
      } catch (error) {
        return unlessNothing(error);
      }
    };
  };
  if (query.levels.length === 0) return allOf(testsByDepth(query).flat().map(compile)) ?? (() => true);

  const joins = new Map(operandJoins(frame, query));
  const search = new Search(frame, query, compile, joins, { skips: false, visitsEverySubject: false });
  const matcher = new Matcher(frame.machine, search.opening, search.loops, search);
  return () => {
    search.begin();
    return matcher.first();
  };
}

/**
 * A fault within an operand changes its result, so the index is used only where plain loops could not meet a fault that
 * it would miss.
 */
function operandJoins(frame: CallFrame, query: Query): [Test, Join][] {
  const [test] = query.tests;
  const call = test && frame.machine.fastPaths ? nearCallOf(test) : undefined;
  const reach = call && reachOf(call);
  const isPlain = call?.inputs.slice(0, 2).every((given) => given.form === 'term' && given.term.op === 'local');
  if (!test || !call || !isPlain || query.levels.some(({ local }) => reach && mentions(reach, local))) return [];
  return [[test, new Join(frame, query, test, call, compileTest(frame, test), unlessNothing)]];
}

function eventJoin(frame: CallFrame, query: Query, test: Test): Join | undefined {
  const call = nearCallOf(test);
  if (!call) return undefined;
  const isKnownHere = (earlier: Test): boolean =>
    !earlier.random && query.levels.every(({ local }) => test.uses.includes(local) || !earlier.uses.includes(local));
  const guards = query.tests.slice(0, query.tests.indexOf(test)).filter(isKnownHere);
  const couldMatch = allOf(guards.map((earlier) => compileEventTest(frame, earlier)));
  return new Join(frame, query, test, call, compileTest(frame, test), (error) => {
    // An earlier condition may exist just to rule out this fault, so it is reported only if those conditions hold.
    if (error instanceof LimitFault || !couldMatch || couldMatch()) frame.machine.fail(error, frame, test.path);
  });
}

/** Compiles the search for a query. If `event` is given and there is a tracer, the tests are traced. */
export function compileEventSearch(
  frame: CallFrame,
  query: Query,
  visitsEverySubject: boolean,
  event?: EventStatement,
): Search {
  const joins = new Map<Test, Join>();
  for (const test of query.tests) {
    const join = eventJoin(frame, query, test);
    if (join) joins.set(test, join);
  }
  const { tracer, fastPaths } = frame.machine;
  if (!tracer || !event)
    return new Search(frame, query, (test) => compileEventTest(frame, test), joins, {
      skips: fastPaths,
      visitsEverySubject,
    });
  return new Search(frame, query, (test) => tracer.test(frame, event, test, compileEventTest(frame, test)), joins, {
    skips: false,
    visitsEverySubject,
    traceJoin: (test, after) => tracer.joinedLoop(frame, event, test, after),
  });
}
