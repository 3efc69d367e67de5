import { flushSync } from 'react-dom';
import { showPanel } from '../shell/panels.ts';
import { focusRegion } from '../shell/region.tsx';
import { setPaused } from './player.ts';

/** Lets the game run, with the keys going to it. */
export function playInGame(): void {
  flushSync(() => showPanel('side'));
  setPaused(false);
  focusRegion('game');
}
