import { useMemo } from 'react';
import type { Debugger } from '../../../engine/debug/index.ts';
import { messageOf } from '../../../engine/internal.ts';
import type { Game } from '../../../index.ts';
import type { Json } from '../../../sheets/project.ts';
import { refreshLiveValues, useWatcher } from './watcher.ts';
import { redrawIfPaused, useGameReading } from './player.ts';
import { useGame } from './running.ts';
import { toast } from '../../ui/toasts.tsx';
import { isJson } from '../document/literal.ts';

/** Data from the running game. The component renders again only when it has changed. */
export function useLive(read: (game: Game) => unknown): Json | undefined {
  const textOf = (game: Game): string | undefined => JSON.stringify(read(game));
  const game = useGame((state) => state.game);
  const text = useGameReading(textOf) ?? (game && textOf(game));
  return useMemo(() => {
    const value: unknown = text === undefined ? undefined : JSON.parse(text);
    return isJson(value) ? value : undefined;
  }, [text]);
}

/** Whether the running game may be changed now. If it may not, the user is told why. */
export function mayChangeLive(): boolean {
  if (!useWatcher.getState().watcher?.stop) return true;
  toast('Continue from the breakpoint first. This tick will be played again, so a change now would be lost.');
  return false;
}

/** Changes the running game, not the project. Make the change through the watcher, so that replays keep it. */
export function changeLive(change: (watcher: Debugger, game: Game) => void): void {
  const { game } = useGame.getState();
  const { watcher } = useWatcher.getState();
  if (!game || !watcher || !mayChangeLive()) return;
  try {
    change(watcher, game);
  } catch (error) {
    toast(messageOf(error), { tone: 'error' });
  }
  redrawIfPaused();
  refreshLiveValues();
}
