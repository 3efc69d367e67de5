import { Camera, CircleDot, CircleStop, FlaskConical } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';
import { playInGame } from '../../core/game/play-in-game.ts';
import { setPaused } from '../../core/game/player.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { isInThePast, placeOf, takeOver, useTravel, watched } from '../replay/travel.ts';
import { pastOf } from './past.ts';
import { SaveDialog, type SaveRequest } from './save-dialog.tsx';

export const timeCommand = { group: 'Time travel', isEnabled: () => watched() !== undefined };

function askToSave(kind: SaveRequest['kind']): void {
  const current = watched();
  if (!current) return;
  const { recordingFrom } = useTravel.getState();
  setPaused(true);
  useTravel.setState({ recordingFrom: undefined, heading: undefined });
  const past = pastOf(current, recordingFrom);
  const suggestions = kind === 'test' ? past.suggest(past.first, past.now, { choosesSome: true }) : [];
  showDialog((close) => <SaveDialog kind={kind} past={past} suggestions={suggestions} onClose={close} />);
}

function startRecording(): void {
  const current = watched();
  if (!current) return;
  if (isInThePast()) takeOver();
  useTravel.setState({ recordingFrom: placeOf(current) });
  playInGame();
}

export function recordCommand(isRecording: boolean) {
  return isRecording
    ? { ...timeCommand, label: 'Stop recording', icon: CircleStop, run: () => askToSave('recording') }
    : { ...timeCommand, label: 'Record an example', icon: CircleDot, run: startRecording };
}

export const saveMomentCommand = {
  ...timeCommand,
  label: 'Save a moment or a recording',
  icon: Camera,
  keywords: ['example', 'snapshot'],
  run: () => askToSave('moment'),
} satisfies Command;

export const saveTestCommand = {
  ...timeCommand,
  label: 'Save as test',
  icon: FlaskConical,
  run: () => askToSave('test'),
} satisfies Command;
