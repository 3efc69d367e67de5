import { FastForward, Gamepad2, Play, Repeat, Rewind } from 'lucide-react';
import { TICKS_PER_SECOND } from '../../../engine/index.ts';
import type { Command } from '../../core/commands/command.ts';
import { setPaused } from '../../core/game/player.ts';
import { showBottomPanel } from '../../core/shell/panels.ts';
import { isInThePast, scrubBy, takeOver, toggleLoop, useTravel } from '../replay/travel.ts';
import { recordCommand, saveMomentCommand, saveTestCommand, timeCommand } from '../tests/save-commands.tsx';

const pastCommand = { group: 'Time travel', isEnabled: isInThePast };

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
