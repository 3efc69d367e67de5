import { CircleDot, CircleOff, CircleQuestionMark } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import type { MenuItem } from '../../ui/menu.tsx';
import { BlockMark } from './block-mark.tsx';
import { breakpointAt, keepBreakpoints, nextEventCommand, toggleBreakpoint, useBreakpoints } from './breakpoints.ts';
import { LinePill } from './line-pill.tsx';
import { liveValuesCommand, LiveValuesSwitch } from './live-values.tsx';
import { blockRound, takesBreakpoint } from './places.ts';
import { RowButtons } from './row-buttons.tsx';
import { StopBar, StopNote } from './stop-note.tsx';
import { useWatcher } from '../../core/game/watcher.ts';
import { watchGames } from './watching.ts';
import { askWhyNot, keepQuestion, WhyNote } from './why-note.tsx';
import { BreakpointDialog } from './breakpoint-dialog.tsx';
import { isAmongEvents } from '../../../sheets/holders.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';

function lineMenu(pointer: string): MenuItem[] {
  const block = blockRound(pointer);
  if (block === undefined) return [];
  return [
    { label: 'Why did this not run?', icon: CircleQuestionMark, keys: ['W'], run: () => askWhyNot(block) },
    {
      label: breakpointAt(block) ? 'Remove the breakpoint' : 'Stop the game here',
      icon: CircleDot,
      keys: ['F9'],
      isEnabled: () => takesBreakpoint(block),
      run: () => toggleBreakpoint(block),
    },
    {
      label: 'Stop here only if…',
      icon: CircleDot,
      keys: ['Shift+F9'],
      isEnabled: () => takesBreakpoint(block) && isAmongEvents(block),
      run: () => void showDialog((close) => <BreakpointDialog pointer={block} onClose={close} />),
    },
  ];
}

function ruleMenu(pointer: string): MenuItem[] {
  const rule = toPointer(fromPointer(pointer).slice(0, 4));
  return [{ label: 'Why did this not run?', icon: CircleQuestionMark, keys: ['W'], run: () => askWhyNot(rule) }];
}

function commands(): Command[] {
  const { watcher } = useWatcher.getState();
  return [
    nextEventCommand,
    liveValuesCommand(watcher?.watchesLines),
    {
      group: 'Game',
      label: 'Remove all breakpoints',
      icon: CircleOff,
      isEnabled: () => useBreakpoints.getState().pins.length > 0,
      run: () => useBreakpoints.setState({ pins: [] }),
    },
  ];
}

/** The sheet as the game runs it: glow, counts and values, "why not", and breakpoints. */
export const liveFeature: Feature = {
  start() {
    watchGames();
    keepBreakpoints();
    keepQuestion();
  },
  commands,
  lineMenu,
  ruleMenu,
  ruleNotes: [WhyNote, RowButtons],
  tabTools: [LiveValuesSwitch],
  lineNotes: [LinePill],
  blockMarks: [BlockMark],
  blockNotes: [StopNote, WhyNote, RowButtons],
  gameLayers: [StopBar],
};
