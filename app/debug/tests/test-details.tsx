import { Check, CircleAlert, CircleCheck, CircleDashed, CircleX, X } from 'lucide-react';
import { useMemo } from 'react';
import { blocksThatNeverRan } from '../../../engine/debug/index.ts';
import { ticksOf } from '../../../engine/internal.ts';
import { describeBlock } from '../../../sheets/block-names.ts';
import { entryOf, namesOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import { printValue } from '../../../sheets/lines/print.ts';
import { toPointer, withValueAt } from '../../../sheets/pointer.ts';
import type { Json } from '../../../sheets/project.ts';
import type { GameTest } from '../../../sheets/tests.ts';
import { wordsAt } from '../live/words.ts';
import { getProject, useProject } from '../../core/document/store.ts';
import { parseLiteral } from '../../core/document/literal.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { IconButton } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { TextField } from '../../ui/fields.tsx';
import { pointerOfTest, putTest } from './actions.ts';
import { expectationsOf, firstTickOf, withExpectation } from './expectations.ts';
import { ExpressionAdder } from './expression-adder.tsx';
import { firstSceneOf } from '../../logic/search/sources/test-lines.ts';
import { showTestAfter } from '../replay/playing.ts';
import { isOutdated, runInSlices, runnable, runTests, useTests, type TestOutcome } from './running.ts';

interface TestProps {
  name: string;
  test: GameTest;
}

type Listed = ReturnType<typeof expectationsOf>[number];

const MOST_LISTED = 100;

const pathOf = ({ step, expression }: Listed): string => toPointer(['steps', step, 'expect', expression]);

function changeTest(label: string, name: string, test: GameTest): void {
  putTest(label, name, test);
  void runTests([name]);
}

/** Plays the test to find what an expression is worth at that time, and expects that. */
async function expectAsItIs(name: string, test: GameTest, after: number, expression: string): Promise<void> {
  const checked = runnable();
  const trial = withExpectation(test, { after, expression, value: null });
  const isUnchanged = () => entryOf(getProject().tests, name) === test;
  const result = checked && (await runInSlices(checked, trial, isUnchanged));
  const added = expectationsOf(trial).find((each) => each.after === after && each.expression === expression);
  if (!result || !added) return;
  const failure = result.failures.find(({ path, expected }) => path === pathOf(added) || expected === undefined);
  if (failure && failure.actual === undefined) throw new Error(failure.message);
  changeTest('Add expectation', name, withExpectation(test, { ...added, value: failure?.actual ?? null }));
}

function ExpectationRow({
  name,
  test,
  expectation,
  outcome,
}: TestProps & { expectation: Listed; outcome?: TestOutcome }) {
  const { step, after, expression, value } = expectation;
  const failures = outcome?.result?.failures;
  const failure = failures?.find(({ path }) => path === pathOf(expectation));
  const actual = failure?.actual;
  // A step that could not be played ends the run, and leaves later expectations unchecked.
  const wasChecked = failures?.every(({ expected }) => expected !== undefined) ?? false;
  const [state, Icon] = failure ? ['failed', CircleX] : wasChecked ? ['passed', CircleCheck] : ['idle', CircleDashed];

  function change(label: string, to: Json | undefined): void {
    const own = test.steps?.[step]?.expect;
    const expect = to === undefined ? withoutEntry(own, expression) : withEntry(own, expression, to);
    changeTest(
      label,
      name,
      withValueAt(test, ['steps', step, 'expect'], namesOf(expect).length > 0 ? expect : undefined),
    );
  }

  return (
    <li className="tests-expectation" aria-label={expression} data-state-of-test={state}>
      <Icon aria-hidden />
      <button
        type="button"
        className="tests-tick"
        title="Show this tick in the game"
        onClick={() => showTestAfter(name, after)}
      >
        tick {firstTickOf(test) + after}
      </button>
      <code className="truncated" title={expression}>
        {expression}
      </code>
      <TextField
        label={`Expected value of ${expression}`}
        value={printValue(value)}
        validate={(text) => (parseLiteral(text) === undefined ? 'Close its brackets and quotes.' : undefined)}
        onCommit={(text) => change('Edit expectation', parseLiteral(text))}
      />
      <span className="tests-actual" title={failure?.message}>
        {failure && (
          <span className="truncated">{actual === undefined ? failure.message : `but is ${printValue(actual)}`}</span>
        )}
        {actual !== undefined && (
          <IconButton
            icon={Check}
            label="Expect this value instead"
            onClick={() => change('Edit expectation', actual)}
          />
        )}
      </span>
      <IconButton icon={X} label="Remove the expectation" onClick={() => change('Remove expectation', undefined)} />
    </li>
  );
}

/** What went wrong apart from expectations: mistakes in the test, steps that could not be played, and faults. */
function Troubles({ name, outcome: { mistakes, result } }: { name: string; outcome: TestOutcome }) {
  const inTest = [...mistakes, ...(result?.failures.filter(({ expected }) => expected === undefined) ?? [])];
  const troubles = [
    ...inTest.map(({ path, message }) => ({ path: pointerOfTest(name) + path, message })),
    ...(result?.faults ?? []).map(({ path, tick, message }) => ({ path, message: `At tick ${tick}: ${message}` })),
  ];
  return troubles.slice(0, MOST_LISTED).map(({ path, message }, place) => (
    <button key={place} type="button" className="message-row" data-severity="error" onClick={() => reveal({ path })}>
      <CircleAlert aria-hidden />
      <span className="message-text">{message}</span>
    </button>
  ));
}

/** Of the whole of the latest run, if this test was in it. */
function NeverRan({ test }: { test: GameTest }) {
  const project = useProject((whole) => whole);
  const run = useTests((state) => state.run);
  const outcomes = useTests((state) => state.outcomes);
  const never = useMemo(() => {
    const played = run.flatMap((each) => {
      const outcome = outcomes.get(each);
      return outcome && !isOutdated(outcome, project) ? [outcome.result] : [];
    });
    if (!run.includes(test) || played.length < run.length || !played.some(Boolean)) return undefined;
    return blocksThatNeverRan(project, new Set(played.flatMap((result) => [...(result?.ran ?? [])])));
  }, [run, outcomes, project, test]);
  if (!never) return null;
  const where = run.length === 1 ? 'this test' : `these ${countOf(run.length, 'test')}`;
  if (never.length === 0) return <p className="muted">Every event ran in {where}.</p>;
  return (
    <div role="group" aria-label="Never ran">
      <h3 className="caption">
        Never ran in {where}: {never.length}
      </h3>
      {never.slice(0, MOST_LISTED).map((path) => (
        <button key={path} type="button" className="message-row tests-never" onClick={() => reveal({ path })}>
          {describeBlock(project, path)}
          <span className="muted truncated">{wordsAt(`${path}/on`) || wordsAt(`${path}/if/0`)}</span>
        </button>
      ))}
    </div>
  );
}

export function TestDetails({ name, test }: TestProps) {
  const outcome = useTests(({ outcomes }) => outcomes.get(test));
  const scene = useProject((project) => firstSceneOf(project, test));
  const expectations = expectationsOf(test);
  const first = firstTickOf(test);
  const noteOn = ({ step }: Listed, place: number) => {
    const comment = expectations[place - 1]?.step === step ? undefined : test.steps?.[step]?.comment;
    return (
      typeof comment === 'string' && (
        <li key={step} className="tests-comment">
          {comment}
        </li>
      )
    );
  };
  return (
    <div className="tests-details" role="group" aria-label={`Details of ${name}`}>
      {typeof test.comment === 'string' && <p className="muted">{test.comment}</p>}
      {outcome && <Troubles name={name} outcome={outcome} />}
      <ul aria-label="Expectations">
        {expectations.flatMap((each, place) => [
          noteOn(each, place),
          <ExpectationRow key={pathOf(each)} name={name} test={test} expectation={each} outcome={outcome} />,
        ])}
      </ul>
      {expectations.length === 0 && <p className="muted">It expects nothing yet. An expectation makes it a test.</p>}
      <ExpressionAdder
        scene={scene}
        firstTick={first}
        usualTick={first + ticksOf(test.steps)}
        onAdd={(tick, expression) => expectAsItIs(name, test, tick - first, expression)}
      />
      <NeverRan test={test} />
    </div>
  );
}
