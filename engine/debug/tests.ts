import { entriesOf, isArray, isObject } from '../../sheets/dictionary.ts';
import { toPointer } from '../../sheets/pointer.ts';
import { mouseImpliedBy } from '../input.ts';
import type { Json } from '../../sheets/project.ts';
import type { GameTest, TestStep } from '../../sheets/tests.ts';
import type { CheckedProject } from '../check/checked-project.ts';
import { messageOf, type FaultReport, type Trace } from '../fault.ts';
import { Game } from '../game.ts';
import type { PlainValue } from '../node-handle.ts';
import { runtimeOf } from '../runtime.ts';
import { coverageTracer } from './coverage.ts';
import { linesOf } from './replay-commands.ts';
import type { History } from './history.ts';
import { feed } from './playback.ts';
import type { Snapshot } from '../snapshot/format.ts';

export interface TestFailure {
  /** A JSON pointer from the test. */
  readonly path: string;
  readonly tick: number;
  readonly message: string;
  readonly expected?: Json;
  readonly actual?: PlainValue;
}

export interface TestFault extends FaultReport {
  readonly tick: number;
}

export interface TestOptions {
  /** Called with what the game prints. Faults are not sent here, but are in the result. */
  readonly onTrace?: (trace: Trace) => void;
}

export interface TestResult {
  readonly passed: boolean;
  readonly ticks: number;
  readonly failures: readonly TestFailure[];
  /** A fault fails a test too. */
  readonly faults: readonly TestFault[];
  /** Pointers to the events, loops, functions, rules and `else` branches whose steps ran. */
  readonly ran: ReadonlySet<string>;
}

/** Numbers are compared with a tolerance, since people write 0.3 for what a game works out as 0.1 + 0.2. */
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

/**
 * Runs a step's actions and applies its input, but runs none of its ticks. Throws if an action does not check.
 * @example
 * beginStep(game, step);
 * game.step(step.ticks ?? 0);
 */
export function beginStep(game: Game, step: TestStep): void {
  for (const line of step.run ?? []) game.run(line);
  feed(game.input, step);
}

/**
 * Returns the expectations of a step that do not hold now. Their paths lead from the step.
 * @example unmetExpectations(game, { expect: { score: 10 } }); // [] if the score is 10
 */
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

/**
 * Makes a game as it is at the start of a test. Throws if the test's scene or moment does not fit the project.
 * Dispose of the game when you are done with it.
 * @example const game = startOfTest(checked, { scene: 'Cave', seed: 7 });
 */
export function startOfTest(checked: CheckedProject, { seed, scene, moment }: GameTest): Game {
  const game = new Game(checked, { seed, scene: moment === undefined ? scene : undefined });
  try {
    if (moment !== undefined) game.restore(moment);
  } catch (error) {
    game.dispose();
    throw error;
  }
  return game;
}

/** Returns a list to which the game's faults will be added. `game.faults` will not do, since a restore replaces it. */
function gatherFaults(game: Game, isFresh: boolean, onTrace: TestOptions['onTrace']): TestFault[] {
  const faults = isFresh ? game.faults.map((fault) => ({ ...fault, tick: game.tick })) : [];
  game.subscribe('fault', (fault) => faults.push({ ...fault, tick: game.tick }));
  game.subscribe('trace', (trace) => {
    const last = faults.at(-1);
    if (last?.tick !== trace.tick || last.path !== trace.path || last.message !== trace.message) onTrace?.(trace);
  });
  return faults;
}

/** The state in which a test begins. */
export function snapshotAtStartOf(checked: CheckedProject, test: GameTest): Snapshot {
  const game = startOfTest(checked, test);
  try {
    return game.snapshot();
  } finally {
    game.dispose();
  }
}

/**
 * Plays a test to its end, and returns what failed and which blocks ran.
 * @example
 * const checked = createChecker().check(project);
 * const { passed } = runTest(checked, { steps: [{ press: ['Space'], ticks: 1, expect: { jumps: 1 } }] });
 */
export function runTest(checked: CheckedProject, test: GameTest, options?: TestOptions): TestResult {
  const run = testRun(checked, test, options);
  for (;;) {
    const { done, value } = run.next();
    if (done) return value;
  }
}

/** Runs a test a tick at a time, for a host that has other things to do. Leaving a `for…of` over it early ends its game. */
export function* testRun(
  checked: CheckedProject,
  test: GameTest,
  { onTrace }: TestOptions = {},
): Generator<undefined, TestResult> {
  const ran = new Set<string>();
  const failures: TestFailure[] = [];
  let faults: TestFault[] = [];
  let game: Game | undefined;
  let path = test.moment === undefined ? '/scene' : '/moment';
  try {
    game = startOfTest(checked, test);
    faults = gatherFaults(game, test.moment === undefined, onTrace);
    // Nothing has been compiled yet, so every step gets it.
    runtimeOf(game).machine.tracer = coverageTracer(ran);
    for (const [place, step] of (test.steps ?? []).entries()) {
      path = `/steps/${place}`;
      beginStep(game, step);
      for (let left = step.ticks ?? 0; left > 0; left--) {
        game.step();
        yield;
      }
      failures.push(...unmetExpectations(game, step).map((failure) => ({ ...failure, path: path + failure.path })));
    }
  } catch (error) {
    failures.push({ path, tick: game?.tick ?? 0, message: messageOf(error) });
  } finally {
    game?.dispose();
  }
  return { passed: failures.length === 0 && faults.length === 0, ticks: game?.tick ?? 0, failures, faults, ran };
}

/**
 * Turns the recorded input between two ticks into a test's steps, which play it from the state after the tick `from`. A
 * step ends at each tick that has expectations.
 * @example
 * const { history } = watcher;
 * const steps = stepsFromHistory(history, history.start, history.end);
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
    const moment = history.inputBefore(tick);
    if (!moment) break;
    const { waiting, waitingPointer, waitingDevices, notices } = moment.input;
    const { hasMoved } = moment.input.mouse ?? mouseImpliedBy(moment.input);
    const lines = linesOf(moment.commands ?? moment.lines);
    if (lines.length > 0 || hasMoved || waiting.length > 0 || waitingDevices || notices) {
      begin({
        ...(lines.length > 0 && { run: lines }),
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
    const afterwards = linesOf(history.commandsAfter(tick));
    if (afterwards.length > 0) step = begin({ run: afterwards });
    if (!expectations.has(tick)) continue;
    step.expect = expectations.get(tick);
    open = undefined;
  }
  return steps;
}
