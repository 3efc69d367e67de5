import { Camera, CircleCheck, CircleDashed, CircleX, Ellipsis, ListChecks, LoaderCircle, Video } from 'lucide-react';
import { ticksOf } from '../../../engine/internal.ts';
import { entriesOf } from '../../../sheets/dictionary.ts';
import type { GameTest } from '../../../sheets/tests.ts';
import { commandForKey } from '../../core/commands/command.ts';
import { useProject } from '../../core/document/store.ts';
import { saveTestCommand } from './save-commands.tsx';
import { durationOf } from '../replay/mode.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { ContextMenu, Menu } from '../../ui/menu.tsx';
import { menuOfTest, watchItem, writeTestCommand } from './actions.ts';
import { expectationsOf } from './expectations.ts';
import { hasPassed, isOutdated, runTests, useTests } from './running.ts';
import { TestDetails } from './test-details.tsx';
import './tests.css';

function useLook(test: GameTest) {
  const outcome = useTests(({ outcomes }) => outcomes.get(test));
  const ticks = ticksOf(test.steps);
  const percent = useTests(({ progress }) =>
    progress?.test === test ? Math.floor((100 * progress.ticks) / Math.max(ticks, 1)) : undefined,
  );
  const isOld = useProject((project) => outcome !== undefined && isOutdated(outcome, project));
  if (percent !== undefined) return { state: 'running', icon: LoaderCircle, note: `${percent}%` };
  if (outcome) {
    const [verdict, icon] = hasPassed(outcome) ? ['passed', CircleCheck] : ['failed', CircleX];
    return isOld ? { state: 'idle', icon, note: `${verdict} before an edit` } : { state: verdict, icon, note: verdict };
  }
  if (expectationsOf(test).length > 0) return { state: 'idle', icon: CircleDashed, note: `test, ${durationOf(ticks)}` };
  if (ticks === 0) return { state: 'idle', icon: Camera, note: 'moment' };
  return { state: 'idle', icon: Video, note: `recording, ${durationOf(ticks)}` };
}

function TestRow({ name, test, isSelected }: { name: string; test: GameTest; isSelected: boolean }) {
  const { state, icon: Icon, note } = useLook(test);
  const menu = () => menuOfTest(name, test);
  const watch = watchItem(name, test);
  const select = () => useTests.setState({ selected: name });
  return (
    <ContextMenu entries={menu}>
      <li className="tests-row" aria-label={name} aria-current={isSelected} data-state-of-test={state}>
        <button
          type="button"
          className="tests-name"
          onFocus={select}
          onClick={select}
          onKeyDown={(event) => {
            const item = commandForKey(
              menu().filter((entry) => entry !== 'separator'),
              event.nativeEvent,
            );
            if (!item) return;
            event.preventDefault();
            void item.run();
          }}
        >
          <Icon aria-hidden />
          <span className="truncated">{name}</span>
          <span className="tests-note">{note}</span>
        </button>
        <IconButton
          icon={ListChecks}
          label="Run"
          onClick={() => {
            select();
            void runTests([name]);
          }}
        />
        <IconButton icon={watch.icon} label={watch.label} onClick={watch.run} />
        <Menu entries={menu} align="end">
          <IconButton icon={Ellipsis} label="More" />
        </Menu>
      </li>
    </ContextMenu>
  );
}

function Summary() {
  const summary = useTests(({ run, outcomes }) => {
    const done = run.flatMap((test) => outcomes.get(test) ?? []);
    return done.length > 0 ? `${done.filter(hasPassed).length} of ${run.length} passed` : '';
  });
  return (
    <p className="tests-note tests-summary" role="status" aria-label="Test results">
      {summary}
    </p>
  );
}

export function TestsPanel() {
  const tests = entriesOf(useProject((project) => project.tests));
  const selected = useTests((state) => state.selected);
  const shown = tests.find(([name]) => name === selected) ?? tests[0];
  if (!shown) {
    return (
      <div className="messages-empty">
        <p>No tests yet. Play the game, then keep what you did as a test that tells you when an edit breaks it.</p>
        <Button onClick={saveTestCommand.run}>{saveTestCommand.label}</Button>
        <Button onClick={writeTestCommand.run}>Write one as JSON</Button>
      </div>
    );
  }
  return (
    <div className="tests">
      <div className="tests-list">
        <ul aria-label="Tests and examples">
          {tests.map(([name, test]) => (
            <TestRow key={name} name={name} test={test} isSelected={name === shown[0]} />
          ))}
        </ul>
        <Summary />
      </div>
      <TestDetails key={shown[0]} name={shown[0]} test={shown[1]} />
    </div>
  );
}
