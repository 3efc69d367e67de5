import { useRef, useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Debugger } from '../../../engine/debug/index.ts';
import type { Game } from '../../../engine/index.ts';
import { useGame } from './running.ts';

interface WatcherState {
  /** The one debugger of the running game, new for each game. */
  watcher: Debugger | undefined;
  /** Counts the refreshes of live values. A component that shows one reads it again whenever this changes. */
  refreshes: number;
}

export const useWatcher = create<WatcherState>(() => ({ watcher: undefined, refreshes: 0 }));

/** Has every live value read again. A tick, a seek or an edit does so by itself. */
export function refreshLiveValues(): void {
  useWatcher.setState(({ refreshes }) => ({ refreshes: refreshes + 1 }));
}

type Read<Reading> = (watcher: Debugger, game: Game) => Reading;

interface CachedReading<Reading> {
  state: WatcherState;
  uses: readonly unknown[];
  reading: Reading | undefined;
  text: string;
}

/**
 * Reads plain data from the debugger at each refresh, and when one of `uses` has changed. Without `uses` it reads at
 * each render too. The component renders again only when the data differs.
 */
export function useWatched<Reading>(read: Read<Reading>, uses: readonly unknown[] = [read]): Reading | undefined {
  const last = useRef<CachedReading<Reading>>(undefined);
  return useSyncExternalStore(useWatcher.subscribe, () => {
    const state = useWatcher.getState();
    if (last.current?.state === state && shallow(last.current.uses, uses)) return last.current.reading;
    const { game } = useGame.getState();
    const fresh = state.watcher && game && read(state.watcher, game);
    const text = JSON.stringify(fresh);
    const reading = last.current && last.current.text === text ? last.current.reading : fresh;
    last.current = { state, uses, reading, text };
    return reading;
  });
}
