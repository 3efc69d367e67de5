import { Redo2 } from 'lucide-react';
import * as v from 'valibot';
import type { Breakpoint, Stop } from '../../../engine/debug/index.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import type { Command } from '../../core/commands/command.ts';
import { getProject } from '../../core/document/store.ts';
import { setPaused } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { toast } from '../../ui/toasts.tsx';
import { createPins } from './pins.ts';
import { refreshLiveValues, useWatcher } from '../../core/game/watcher.ts';

const SECONDS_TO_NEXT_EVENT = 10;

export const useBreakpoints = createPins<Breakpoint>(
  'breakpoints',
  v.object({ path: v.string(), condition: v.optional(v.string()) }),
);

export function breakpointAt(path: string): Breakpoint | undefined {
  return useBreakpoints.getState().pins.find((breakpoint) => breakpoint.path === path);
}

export function useBreakpointAt(path: string): Breakpoint | undefined {
  return useBreakpoints(() => breakpointAt(path));
}

const allBut = (path: string) => useBreakpoints.getState().pins.filter((breakpoint) => breakpoint.path !== path);

export function setBreakpoint(path: string, condition = ''): void {
  useBreakpoints.setState({ pins: [...allBut(path), { path, ...(condition !== '' && { condition }) }] });
}

export function toggleBreakpoint(path: string): void {
  if (breakpointAt(path)) useBreakpoints.setState({ pins: allBut(path) });
  else setBreakpoint(path);
}

function stepToNextEvent(): void {
  const { watcher } = useWatcher.getState();
  setPaused(true);
  watcher?.stepEvent(SECONDS_TO_NEXT_EVENT * 60);
  if (!watcher?.stop) toast(`No event ran in ${SECONDS_TO_NEXT_EVENT} seconds of the game.`);
  refreshLiveValues();
}

export const nextEventCommand = {
  group: 'Game',
  label: 'Step to the next event',
  icon: Redo2,
  keys: ['Mod+F10'],
  isEnabled: () => useWatcher.getState().watcher !== undefined,
  run: stepToNextEvent,
} satisfies Command;

/** A stop's place in the document, which may be newer than the project that the game runs. */
export function placeOfStop({ path }: Stop): string | undefined {
  return followPlace(useGame.getState().game?.project, getProject(), path);
}

export function showStop(stop: Stop): void {
  const path = placeOfStop(stop);
  // The focus stays in the game if it is there, since the keys that the player still holds would edit the sheet.
  if (path !== undefined) reveal({ path, keepsFocus: document.activeElement?.matches('[data-takes-keys]') });
}

function handOver(): void {
  const { game } = useGame.getState();
  const breakpoints = useBreakpoints.getState().pins.flatMap((breakpoint) => {
    const path = followPlace(getProject(), game?.project, breakpoint.path);
    return path === undefined ? [] : [{ ...breakpoint, path }];
  });
  useWatcher.getState().watcher?.setBreakpoints(breakpoints);
}

function pauseAtStops(): void {
  let shown: Stop | undefined;
  useWatcher.getState().watcher?.subscribe('stopped', (stop) => {
    setPaused(true);
    const isTyping = document.activeElement?.closest('input, textarea, .monaco-editor, [role="dialog"]');
    if (stop !== shown && !isTyping) showStop(stop);
    shown = stop;
  });
}

export function keepBreakpoints(): void {
  const meetWatcher = () => (handOver(), pauseAtStops());
  meetWatcher();
  useWatcher.subscribe((now, before) => now.watcher !== before.watcher && meetWatcher());
  useGame.subscribe((now, before) => now.logic !== before.logic && handOver());
  useBreakpoints.subscribe(handOver);
}
