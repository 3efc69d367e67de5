import { TICKS_PER_SECOND } from '../../../engine/index.ts';
import { useWatched } from '../../core/game/watcher.ts';
import { useGame } from '../../core/game/running.ts';
import { useTravel } from './travel.ts';

export interface Mode {
  kind: 'live' | 'recording' | 'past' | 'replay';
  words: string;
}

/** Such as "2.5 s" or "1 min 20 s". */
export function durationOf(ticks: number): string {
  const seconds = ticks / TICKS_PER_SECOND;
  if (seconds < 10) return `${Number(seconds.toFixed(seconds < 0.1 ? 2 : 1))} s`;
  const [minutes, rest] = [Math.floor(Math.round(seconds) / 60), Math.round(seconds) % 60];
  return [minutes > 0 && `${minutes} min`, rest > 0 && `${rest} s`].filter(Boolean).join(' ');
}

/** Whose input the game is taking, in words. */
export function useMode(): Mode {
  const isPaused = useGame((state) => state.isPaused);
  const { playing, loopFrom, recordingFrom, heading } = useTravel();
  const behind = useWatched(
    ({ isReplaying, history }, { tick }) => isReplaying && (isPaused ? history.end - tick : 1),
    [isPaused],
  );
  if (behind && heading) return { kind: 'past', words: 'Playing ahead…' };
  if (behind && isPaused) {
    const words = playing ? `Paused in “${playing.name}”` : `${durationOf(behind)} in the past`;
    return { kind: 'past', words };
  }
  const what = playing ? `“${playing.name}”` : 'your recorded input';
  if (behind) return { kind: 'replay', words: `${loopFrom === undefined ? 'Replaying' : 'Looping'} ${what}` };
  if (recordingFrom !== undefined) return { kind: 'recording', words: 'Recording an example' };
  return { kind: 'live', words: isPaused ? 'Paused at the present' : 'Live: the game takes your input' };
}
