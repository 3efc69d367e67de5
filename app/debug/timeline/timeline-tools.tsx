import { CommandButton } from '../../core/commands/command-button.tsx';
import { useWatcher } from '../../core/game/watcher.ts';
import { Button } from '../../ui/button.tsx';
import { recordCommand, saveMomentCommand, saveTestCommand } from '../tests/save-commands.tsx';
import { useTravel } from '../replay/travel.ts';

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
