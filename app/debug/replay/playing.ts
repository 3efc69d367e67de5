/** Tests and examples in the game beside the editor. */
import { messageOf, runtimeOf, snapshotAtStartOf } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { GameTest } from '../../../sheets/tests.ts';
import { getProject } from '../../core/document/store.ts';
import { playInGame } from '../../core/game/play-in-game.ts';
import { setPaused } from '../../core/game/player.ts';
import { AT_REST, placeOf, scrubTo, useTravel, watched } from './travel.ts';
import { toast } from '../../ui/toasts.tsx';

interface PlayOptions {
  loops?: boolean;
  /** Gives its input to the game as it is, whatever the test would start from. */
  isFromHere?: boolean;
}

let played: GameTest | undefined;
let isBetweenStartAndSteps = false;

/**
 * Whether a test's start has been restored but its steps are not yet queued. The keys that it holds must not be
 * released meanwhile.
 */
export const isSettingUp = (): boolean => isBetweenStartAndSteps;

/** Puts the game at a test's start, with its steps as the input to come. Gives whether that worked. */
export function playTest(name: string, { loops = false, isFromHere = false }: PlayOptions = {}): boolean {
  const [current, test] = [watched(), entryOf(getProject().tests, name)];
  if (!current || !test) return false;
  const { watcher, game } = current;
  isBetweenStartAndSteps = true;
  try {
    if (isFromHere) watcher.takeOver();
    else game.restore(snapshotAtStartOf(runtimeOf(game).checked, test));
    watcher.play(test.steps ?? []);
  } catch (error) {
    watcher.takeOver();
    useTravel.setState(AT_REST);
    toast(`“${name}” cannot be played. ${messageOf(error)}`, { tone: 'error' });
    return false;
  } finally {
    isBetweenStartAndSteps = false;
  }
  played = test;
  const from = placeOf(current);
  const playback = { playing: { name, from, isFromHere }, loopFrom: loops ? from : undefined };
  useTravel.setState({ ...AT_REST, ...(watcher.isReplaying && playback) });
  return true;
}

/**
 * Restarts a looping test if it was edited or its start has left the history, and returns whether it did. Otherwise a
 * loop rewinds, which keeps edited values.
 */
export function loopTestAgain(): boolean {
  const { playing } = useTravel.getState();
  const history = watched()?.watcher.history;
  if (!playing || !history || playing.isFromHere) return false;
  const test = entryOf(getProject().tests, playing.name);
  const isStale = test !== played || playing.from < history.start + history.shift;
  return isStale && playTest(playing.name, { loops: true });
}

export function watchTest(name: string, options?: PlayOptions): void {
  if (!playTest(name, options)) return;
  if (useTravel.getState().playing) setPaused(false);
  else playInGame();
}

/** Pauses the game so many ticks into a test. */
export function showTestAfter(name: string, ticks: number): void {
  if (playTest(name)) scrubTo((watched()?.game.tick ?? 0) + ticks);
}
