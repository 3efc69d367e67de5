import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { getProject } from '../document/store.ts';
import type { Place } from '../document/view.ts';
import { reveal } from '../shell/reveal.ts';
import { useGame } from './running.ts';

/** Shows a place of the running game's project, which is behind the document while that has errors. */
export function revealRunning(path: string, options?: Omit<Place, 'path'>): void {
  reveal({ ...options, path: followPlace(useGame.getState().logic?.project, getProject(), path) ?? path });
}
