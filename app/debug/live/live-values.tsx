/** Whether lines are watched. That takes a game off its fast paths, so a large one goes without until the user asks. */
import { Activity } from 'lucide-react';
import type { Debugger } from '../../../engine/debug/index.ts';
import type { Project } from '../../../sheets/project.ts';
import { topBlocksOf } from '../../../sheets/refactor/walk.ts';
import { CommandButton } from '../../core/commands/command-button.tsx';
import type { Command } from '../../core/commands/command.ts';
import { useDocument } from '../../core/document/store.ts';
import { useGame } from '../../core/game/running.ts';
import type { NoteProps } from '../../core/shell/feature.ts';
import { toast } from '../../ui/toasts.tsx';
import { refreshLiveValues, useWatched, useWatcher } from '../../core/game/watcher.ts';

/** A watched line costs about a microsecond, so these keep watching within a quarter of a frame. */
const MOST_LINES_A_TICK = 4000;
const MOST_EVENTS = 2000;
const TICKS_OF_GRACE = 10;

/** What was chosen for the open project, by the user or for its size. */
let choice: { opening: number; isOn: boolean } | undefined;

function chosen(): boolean | undefined {
  return choice?.opening === useDocument.getState().opening ? choice.isOn : undefined;
}

/** Makes a change in what is watched show at once, since a paused game has no next tick that would. */
export function recount(watcher: Debugger): void {
  if (useGame.getState().isPaused && watcher.watchesLines) watcher.recount();
  refreshLiveValues();
}

export function showLiveValues(isOn: boolean): void {
  const { watcher } = useWatcher.getState();
  choice = { opening: useDocument.getState().opening, isOn };
  if (!watcher || watcher.watchesLines === isOn) return;
  watcher.watchesLines = isOn;
  recount(watcher);
}

export function startsWithLiveValues(project: Project): boolean {
  return chosen() ?? [...topBlocksOf(project)].length <= MOST_EVENTS;
}

export function stopWatchingIfSlow(watcher: Debugger): void {
  let seen = watcher.live.linesSeen;
  let heavyTicks = 0;
  watcher.subscribe('tick', () => {
    heavyTicks = watcher.live.linesSeen - seen > MOST_LINES_A_TICK ? heavyTicks + 1 : 0;
    seen = watcher.live.linesSeen;
    if (heavyTicks < TICKS_OF_GRACE || chosen() !== undefined) return;
    showLiveValues(false);
    toast('Live values are off, since they would slow a game this large.', {
      action: { label: 'Show them anyway', run: () => showLiveValues(true) },
    });
  });
}

export function liveValuesCommand(isOn: boolean | undefined) {
  return {
    group: 'Game',
    label: 'Show live values',
    icon: Activity,
    keywords: ['glow', 'counts', 'watch', 'debug'],
    isEnabled: () => isOn !== undefined,
    isChecked: () => isOn === true,
    run: () => showLiveValues(!isOn),
  } satisfies Command;
}

export function LiveValuesSwitch({ pointer }: NoteProps) {
  const isOn = useWatched((watcher) => watcher.watchesLines, []);
  return /^\/(sheets|behaviors|types|graphs)\//.test(pointer) && <CommandButton command={liveValuesCommand(isOn)} />;
}
