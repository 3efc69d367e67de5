import { Plus } from 'lucide-react';
import { namesOf } from '../../sheets/dictionary.ts';
import { useProject } from '../document/store.ts';
import { recordCommand, saveMomentCommand, saveTestCommand } from '../timeline/commands.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Menu } from '../ui/menu.tsx';
import { runAllTests, writeTestCommand } from './actions.ts';
import { hasPassed, stopTests, useTests } from './running.ts';
import './tests.css';

export default function TestsTools() {
  const hasTests = useProject((project) => namesOf(project.tests).length > 0);
  const isRunning = useTests((state) => state.progress !== undefined);
  const summary = useTests(({ run, outcomes }) => {
    const done = run.flatMap((test) => outcomes.get(test) ?? []);
    return done.length > 0 ? `${done.filter(hasPassed).length} of ${run.length} passed` : '';
  });
  return (
    <>
      <span className="tests-note" role="status" aria-label="Test results">
        {summary}
      </span>
      <Button variant="quiet" disabled={!hasTests} onClick={isRunning ? stopTests : runAllTests}>
        {isRunning ? 'Stop' : 'Run all'}
      </Button>
      <Menu align="end" entries={() => [saveTestCommand, saveMomentCommand, recordCommand(false), writeTestCommand]}>
        <IconButton icon={Plus} label="Add a test or an example" />
      </Menu>
    </>
  );
}
