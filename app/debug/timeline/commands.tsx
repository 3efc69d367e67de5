import { Camera, CircleDot, CircleStop, FastForward, FlaskConical, Gamepad2, Play, Repeat, Rewind } from 'lucide-react';
import { TICKS_PER_SECOND } from '../../../engine/index.ts';
import type { Command } from '../../core/commands/command.ts';
import { playInGame } from '../../core/game/play-in-game.ts';
import { setPaused } from '../../core/game/player.ts';
import { showBottomPanel } from '../../core/shell/panels.ts';
import { pastOf } from '../tests/past.ts';
import type { SaveRequest } from '../tests/save-dialog.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { isInThePast, placeOf, scrubBy, takeOver, toggleLoop, useTravel, watched } from './travel.ts';
import { SaveDialog } from '../tests/save-dialog.tsx';

const timeCommand = { group: 'Time travel', isEnabled: () => watched() !== undefined };
const pastCommand = { group: 'Time travel', isEnabled: isInThePast };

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

function jump(seconds: number): void {
  showBottomPanel('Timeline');
  scrubBy(seconds * TICKS_PER_SECOND);
}

export const replayCommand = {
  ...pastCommand,
  label: 'Replay the recorded input',
  icon: Play,
  run: () => setPaused(false),
} satisfies Command;

export const takeOverCommand = {
  ...pastCommand,
  label: 'Take over from here',
  icon: Gamepad2,
  keywords: ['stop replay', 'play'],
  run: takeOver,
} satisfies Command;

export const loopCommand = {
  ...pastCommand,
  label: 'Loop the replay',
  icon: Repeat,
  isChecked: () => useTravel.getState().loopFrom !== undefined,
  run: toggleLoop,
} satisfies Command;

export function recordCommand(isRecording: boolean) {
  return isRecording
    ? { ...timeCommand, label: 'Stop recording', icon: CircleStop, run: () => askToSave('recording') }
    : { ...timeCommand, label: 'Record an example', icon: CircleDot, CircleStop, run: startRecording };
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

export function timelineCommands(): Command[] {
  return [
    {
      ...timeCommand,
      label: 'Go back a second',
      icon: Rewind,
      keywords: ['scrub', 'rewind', 'timeline'],
      run: () => jump(-1),
    },
    { ...pastCommand, label: 'Go forward a second', icon: FastForward, run: () => jump(1) },
    replayCommand,
    takeOverCommand,
    loopCommand,
    recordCommand(useTravel.getState().recordingFrom !== undefined),
    saveMomentCommand,
    saveTestCommand,
  ];
}
