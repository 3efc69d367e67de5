/** Runs tests in games of their own, a slice at a time, so that the page goes on answering. */
import { create } from 'zustand';
import { checkTest, type TestResult } from '../../../engine/debug/index.ts';
import type { CheckedProject } from '../../../engine/index.ts';
import { testRun } from '../../../engine/internal.ts';
import type { Diagnostic } from '../../../sheets/diagnostic.ts';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import { areSameButForTests, type GameTest } from '../../../sheets/tests.ts';
import { getChecked } from '../../core/document/checked.ts';
import { getProject, useDocument } from '../../core/document/store.ts';
import { showProblems } from '../../core/game/visit-problems.ts';
import { toast } from '../../ui/toasts.tsx';

export interface TestOutcome {
  readonly project: Project;
  /** A test that has any is not played. */
  readonly mistakes: readonly Diagnostic[];
  readonly result: TestResult | undefined;
}

interface TestsState {
  /** Results are keyed by the test object, so that they survive a rename and an undo, and go when the test is edited. */
  outcomes: ReadonlyMap<GameTest, TestOutcome>;
  /** The tests of the latest run, and the one that is being played with how many of its ticks are done. */
  run: readonly GameTest[];
  progress: { test: GameTest; ticks: number } | undefined;
  selected: string | undefined;
}

const NO_TESTS: TestsState = { outcomes: new Map(), run: [], progress: undefined, selected: undefined };
const SLICE_MS = 10;

export const useTests = create<TestsState>(() => NO_TESTS);
let lastRun = new AbortController();

useDocument.subscribe(({ opening }, before) => {
  if (opening === before.opening) return;
  lastRun.abort();
  useTests.setState(NO_TESTS);
});

export const hasPassed = ({ result }: TestOutcome): boolean => result?.passed ?? false;

export const isOutdated = ({ project }: TestOutcome, now: Project): boolean => !areSameButForTests(project, now);

/** `goesOn` is told the ticks done after each slice. If it says no, there is no result. */
export async function runInSlices(
  checked: CheckedProject,
  test: GameTest,
  goesOn: (ticks: number) => boolean,
): Promise<TestResult | undefined> {
  const run = testRun(checked, test);
  let ticks = 0;
  while (goesOn(ticks)) {
    for (const until = performance.now() + SLICE_MS; performance.now() < until; ticks++) {
      const { done, value } = run.next();
      if (done) return value;
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  // The test fails at the step that it has reached, and so frees its game.
  if (ticks > 0) run.throw(new Error('The test was stopped.'));
  return undefined;
}

/** The project, if it can run. */
export function runnable(): CheckedProject | undefined {
  const checked = getChecked();
  if (checked.ok) return checked;
  toast('Tests can run once the errors in the project are mended.', { action: { label: 'Show', run: showProblems } });
  return undefined;
}

export function stopTests(): void {
  lastRun.abort();
  useTests.setState({ progress: undefined });
}

export async function runTests(names: readonly string[] = namesOf(getProject().tests)): Promise<void> {
  const checked = runnable();
  if (!checked) return;
  const { project } = checked;
  const run = names.flatMap((name) => entryOf(project.tests, name) ?? []);
  const isKept = (test: GameTest) => !run.includes(test) && Object.values(project.tests ?? {}).includes(test);
  lastRun.abort();
  const { signal } = (lastRun = new AbortController());
  useTests.setState(({ outcomes }) => ({ run, outcomes: new Map([...outcomes].filter(([test]) => isKept(test))) }));
  for (const test of run) {
    const goesOn = (ticks: number): boolean => {
      if (!signal.aborted) useTests.setState({ progress: { test, ticks } });
      return !signal.aborted;
    };
    const mistakes = checkTest(checked, test);
    const result = mistakes.length > 0 ? undefined : await runInSlices(checked, test, goesOn);
    if (signal.aborted) return;
    useTests.setState(({ outcomes }) => ({ outcomes: new Map(outcomes).set(test, { project, mistakes, result }) }));
  }
  const { outcomes, selected } = useTests.getState();
  const failed = names.find((name) => {
    const test = entryOf(project.tests, name);
    const outcome = test && outcomes.get(test);
    return outcome && !hasPassed(outcome);
  });
  useTests.setState({ progress: undefined, selected: failed ?? selected });
}
