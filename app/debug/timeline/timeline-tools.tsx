import { CommandButton } from '../../core/commands/command-button.tsx';
import { useWatcher } from '../live/watcher.ts';
import { Button } from '../../ui/button.tsx';
import { recordCommand, saveMomentCommand, saveTestCommand } from './commands.tsx';
import { useTravel } from './travel.ts';

export function TimelineTools() {
  const isRecording = useTravel((state) => state.recordingFrom !== undefined);
  const hasWatcher = useWatcher((state) => state.watcher !== undefined);
  return (
    <>
      <CommandButton command={recordCommand(isRecording)} />
      <CommandButton command={saveMomentCommand} />
      <Button variant="quiet" disabled={!hasWatcher} onClick={saveTestCommand.run}>
        {saveTestCommand.label}
      </Button>
    </>
  );
}
