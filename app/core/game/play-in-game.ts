import { flushSync } from 'react-dom';
import { showPanel } from '../shell/panels.ts';
import { focusRegion } from '../shell/region.tsx';
import { useOwnWindow } from './own-window.ts';
import { setPaused } from './player.ts';

/** Lets the game run, with the keys going to it. */
export function playInGame(): void {
  setPaused(false);
  const { own } = useOwnWindow.getState();
  if (own) return own.focus();
  flushSync(() => showPanel('side'));
  focusRegion('game');
}
