import { Plus } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { useProject } from '../../core/document/store.ts';
import { recordCommand, saveMomentCommand, saveTestCommand } from './save-commands.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Menu } from '../../ui/menu.tsx';
import { runAllTests, writeTestCommand } from './actions.ts';
import { stopTests, useTests } from './running.ts';

export function TestsTools() {
  const hasTests = useProject((project) => namesOf(project.tests).length > 0);
  const isRunning = useTests((state) => state.progress !== undefined);
  return (
    <>
      <Button variant="quiet" disabled={!hasTests} onClick={isRunning ? stopTests : runAllTests}>
        {isRunning ? 'Stop' : 'Run all'}
      </Button>
      <Menu align="end" entries={() => [saveTestCommand, saveMomentCommand, recordCommand(false), writeTestCommand]}>
        <IconButton icon={Plus} label="Add a test or an example" />
      </Menu>
    </>
  );
}
