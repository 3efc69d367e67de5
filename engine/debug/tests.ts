import { kindOf, stepListsOf } from '../../sheets/blocks.ts';
import { entriesOf, isArray, isObject } from '../../sheets/dictionary.ts';
import { blocksOf } from '../../sheets/graphs.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Json, Project, Step } from '../../sheets/project.ts';
import type { GameTest, TestStep } from '../../sheets/tests.ts';
import type { CheckedProject } from '../check/checked-project.ts';
import { messageOf, type FaultReport } from '../fault.ts';
import { Game } from '../game.ts';
import type { PlainValue } from '../node-handle.ts';
import type { Tracer } from '../run/observers.ts';
import type { Step as Compiled } from '../run/threads.ts';
import { runtimeOf } from '../runtime.ts';
import type { History } from './history.ts';

export interface TestFailure {
  /** A JSON pointer from the test. */
  readonly path: string;
  readonly tick: number;
  readonly message: string;
  readonly expected?: Json;
  readonly actual?: PlainValue;
}

export interface TestResult {
  readonly passed: boolean;
  readonly ticks: number;
  readonly failures: readonly TestFailure[];
  /** A fault fails a test too. */
  readonly faults: readonly FaultReport[];
  /** Pointers to the events, loops and functions whose steps ran. */
  readonly ran: ReadonlySet<string>;
}

/** People write 0.3 for what a game works out as 0.1 + 0.2. */
const TOLERANCE = 1e-9;

function isExpected(actual: unknown, expected: unknown): boolean {
  if (typeof actual === 'number' && typeof expected === 'number')
    return Math.abs(actual - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
  if (isArray(actual) && isArray(expected))
    return actual.length === expected.length && actual.every((item, place) => isExpected(item, expected[place]));
  if (!isObject(actual) || !isObject(expected)) return actual === expected;
  const fields = entriesOf(actual);
  return (
    fields.length === entriesOf(expected).length &&
    fields.every(([key, field]) => Object.hasOwn(expected, key) && isExpected(field, expected[key]))
  );
}

/** Gives a game what a step does before its ticks. Throws if one of its actions does not check. */
export function beginStep(game: Game, step: TestStep): void {
  const { run = [], pointer, press = [], release = [], devices = [], notices = [] } = step;
  for (const line of run) game.run(line);
  if (pointer) game.input.movePointer(...pointer);
  for (const key of press) game.input.press(key);
  for (const key of release) game.input.release(key);
  for (const change of devices) game.input.report(change);
  for (const { topic, value } of notices) game.input.notify(topic, value);
}

/** The expectations of a step that do not hold now. Their paths lead from the step. */
export function unmetExpectations(game: Game, { expect }: TestStep): TestFailure[] {
  return entriesOf(expect).flatMap(([expression, expected]): TestFailure[] => {
    const place = { path: toPointer(['expect', expression]), tick: game.tick, expected };
    try {
      const actual = game.get(expression);
      const message = `${expression} should be ${JSON.stringify(expected)}, but is ${JSON.stringify(actual)}.`;
      return isExpected(actual, expected) ? [] : [{ ...place, actual, message }];
    } catch (error) {
      return [{ ...place, message: `${expression} cannot be worked out: ${messageOf(error)}` }];
    }
  });
}

function coverageTracer(ran: Set<string>): Tracer {
  const noting: Tracer['body'] = (frame, path, step): Compiled => ({
    run: () => (ran.add(frame.path + path), step.run()),
    resume: (thread) => step.resume(thread),
  });
  return {
    line: (_, __, step) => step,
    test: (_, __, ___, holds) => holds,
    joinedLoop: (_, __, ___, after) => after,
    event: (frame, { path }, part, step) =>
      path !== undefined && (part === 'do' || part === 'else') ? noting(frame, path, step) : step,
    body: noting,
    ruleActs() {},
    heard() {},
  };
}

/** A game at the start of a test. Throws if its scene or its moment does not fit the project. */
export function startOfTest(checked: CheckedProject, { seed, scene, moment }: GameTest): Game {
  const game = new Game(checked, { seed, scene: moment === undefined ? scene : undefined });
  if (moment !== undefined) game.restore(moment);
  return game;
}

export function runTest(checked: CheckedProject, test: GameTest): TestResult {
  const ran = new Set<string>();
  const failures: TestFailure[] = [];
  let game: Game | undefined;
  let path = test.moment === undefined ? '/scene' : '/moment';
  let faultsBefore = 0;
  try {
    game = startOfTest(checked, test);
    faultsBefore = game.faults.length;
    // Nothing has been compiled yet, so every step gets it.
    runtimeOf(game).machine.tracer = coverageTracer(ran);
    for (const [place, step] of (test.steps ?? []).entries()) {
      path = `/steps/${place}`;
      beginStep(game, step);
      game.step(step.ticks ?? 0);
      failures.push(...unmetExpectations(game, step).map((failure) => ({ ...failure, path: path + failure.path })));
    }
  } catch (error) {
    failures.push({ path, tick: game?.tick ?? 0, message: messageOf(error) });
  }
  const faults = game?.faults.slice(faultsBefore) ?? [];
  return { passed: failures.length === 0 && faults.length === 0, ticks: game?.tick ?? 0, failures, faults, ran };
}

/** Pointers to the blocks that could run and did not. One within a block that never ran is not listed again. */
export function blocksThatNeverRan({ sheets, graphs }: Project, ran: ReadonlySet<string>): string[] {
  function within(steps: readonly Step[], path: string): string[] {
    return steps.flatMap((step, place) => {
      if (typeof step === 'string' || step.disabled || kindOf(step) === 'comment' || kindOf(step) === 'include')
        return [];
      const own = `${path}/${place}`;
      if (kindOf(step) !== 'group' && !ran.has(own)) return [own];
      return stepListsOf(step).flatMap(([field, inner]) => within(inner, `${own}/${field}`));
    });
  }
  const inGraphs = entriesOf(graphs).flatMap(([name, graph]) =>
    blocksOf(graph).flatMap(({ block, at }) => {
      const own = toPointer(['graphs', name]) + at;
      if (block.disabled || !block.do?.length) return [];
      return ran.has(own) ? within(block.do, `${own}/do`) : [own];
    }),
  );
  return [
    ...entriesOf(sheets).flatMap(([name, { events = [] }]) => within(events, toPointer(['sheets', name, 'events']))),
    ...inGraphs,
  ];
}

/**
 * The input of a stretch of history as a test's steps, which play it from the state after the tick `from`. A step ends at
 * each tick that has expectations.
 */
export function stepsFromHistory(
  history: History,
  from: number,
  to: number,
  expectations: ReadonlyMap<number, TestStep['expect']> = new Map(),
): TestStep[] {
  const steps: TestStep[] = [];
  let open: TestStep | undefined;
  const begin = (step: TestStep): TestStep => {
    steps.push(step);
    return (open = step);
  };
  if (expectations.has(from)) steps.push({ expect: expectations.get(from) });
  for (let tick = from + 1; tick <= to; tick++) {
    const moment = history.momentBefore(tick);
    if (!moment) break;
    const { waiting, pointer, waitingPointer, waitingDevices, notices } = moment.input;
    const hasMoved = pointer.some((coordinate, axis) => coordinate !== waitingPointer[axis]);
    if (moment.lines.length > 0 || hasMoved || waiting.length > 0 || waitingDevices || notices) {
      begin({
        ...(moment.lines.length > 0 && { run: [...moment.lines] }),
        ...(hasMoved && { pointer: waitingPointer }),
      });
    }
    let step = open ?? begin({});
    for (const { key, down } of waiting) {
      // A step presses before it releases, so a press after a release needs a step of its own.
      if (down && step.release) step = begin({});
      (down ? (step.press ??= []) : (step.release ??= [])).push(key);
    }
    if (waitingDevices) step.devices = [...waitingDevices];
    if (notices) step.notices = [...notices];
    step.ticks = (step.ticks ?? 0) + 1;
    if (!expectations.has(tick)) continue;
    step.expect = expectations.get(tick);
    open = undefined;
  }
  return steps;
}
