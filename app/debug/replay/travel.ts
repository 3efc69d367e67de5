/** Moving the running game through its history. */
import { create } from 'zustand';
import type { Debugger } from '../../../engine/debug/index.ts';
import type { Game } from '../../../engine/index.ts';
import { refreshLiveValues, useWatcher } from '../../core/game/watcher.ts';
import { playInGame } from '../../core/game/play-in-game.ts';
import { setPaused } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import type { Activity } from './activity.ts';

/** The state of time travel. Its times are ticks plus the history's `shift`, so loading a saved game does not move them. */
export interface TravelState {
  activity: Activity | undefined;
  /** Where a replay begins again when it ends. */
  loopFrom: number | undefined;
  recordingFrom: number | undefined;
  /** The test or example that is being played back. */
  playing: { name: string; from: number; isFromHere: boolean } | undefined;
  /** The tick that the game is fast-forwarding to, when that tick has yet to be simulated. */
  heading: { to: number; thenPlays: boolean } | undefined;
}

export const AT_REST = { loopFrom: undefined, recordingFrom: undefined, playing: undefined, heading: undefined };

export const useTravel = create<TravelState>(() => ({ ...AT_REST, activity: undefined }));

export interface Watched {
  watcher: Debugger;
  game: Game;
}

export function watched(): Watched | undefined {
  const [{ watcher }, { game }] = [useWatcher.getState(), useGame.getState()];
  return watcher && game && { watcher, game };
}

export const placeOf = ({ watcher, game }: Watched): number => game.tick + watcher.history.shift;
export const isInThePast = (): boolean => watched()?.watcher.isReplaying ?? false;

const SLICE_MS = 12;

/** Ticks that have never run under this logic are run in slices, so that the page goes on answering. */
function hurry(heading: NonNullable<TravelState['heading']>): void {
  const current = watched();
  if (!current || useTravel.getState().heading !== heading) return;
  const { watcher, game } = current;
  const isOnTheWay = () =>
    useGame.getState().isPaused && watcher.isReplaying && !watcher.stop && placeOf(current) < heading.to;
  for (const until = performance.now() + SLICE_MS; isOnTheWay() && performance.now() < until;) game.step();
  if (isOnTheWay()) return void setTimeout(() => hurry(heading));
  useTravel.setState({ heading: undefined });
  if (heading.thenPlays && !watcher.stop) setPaused(false);
}

/** Pauses the game as it was after a tick. */
export function scrubTo(tick: number, { thenPlays = false } = {}): void {
  const current = watched();
  if (!current) return;
  const { watcher, game } = current;
  const { played, shift, end } = watcher.history;
  const heading = { to: Math.min(Math.round(tick), end) + shift, thenPlays };
  setPaused(true);
  if (tick <= played || game.tick !== played || watcher.stop) watcher.seek(Math.min(tick, played));
  useTravel.setState({ heading });
  hurry(heading);
}

export function scrubBy(ticks: number): void {
  const current = watched();
  const { heading } = useTravel.getState();
  if (current) scrubTo((heading?.to ?? placeOf(current)) - current.watcher.history.shift + ticks);
}

export function takeOver(): void {
  useTravel.setState({ loopFrom: undefined, playing: undefined, heading: undefined });
  watched()?.watcher.takeOver();
  refreshLiveValues();
  playInGame();
}

/** A loop begins at the playhead, or with the example that is being played. */
export function toggleLoop(): void {
  const current = watched();
  const { loopFrom, playing } = useTravel.getState();
  if (!current || loopFrom !== undefined) return useTravel.setState({ loopFrom: undefined });
  useTravel.setState({ loopFrom: playing?.from ?? placeOf(current) });
  setPaused(false);
}
