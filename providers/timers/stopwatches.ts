import { defineState, expression, input, TICKS_PER_SECOND, type GameContext } from '../../engine/index.ts';
import { timeScaleOf } from '../layers/service.ts';
import { actions, drop, put, readings, type ByOwner, type Owner } from './owned.ts';

interface Stopwatch {
  /** The time measured so far, in ticks at normal speed. */
  elapsed: number;
  isPaused: boolean;
}

const none = (): { all: ByOwner<Stopwatch> } => ({ all: new Map() });
export const gameStopwatches = defineState('stopwatches', 'game', none);
export const nodeStopwatches = defineState('nodeStopwatches', 'scene', none);

const name = input.text('name', { example: "'run'" });

function homeOf(game: GameContext, owner: Owner): ByOwner<Stopwatch> {
  return (owner ? nodeStopwatches : gameStopwatches).of(game).all;
}

function stopwatchOf(game: GameContext, owner: Owner, own: string): Stopwatch | undefined {
  return homeOf(game, owner).get(owner)?.get(own);
}

function pausing(isPaused: boolean) {
  return (game: GameContext, owner: Owner, own: string): void =>
    put(homeOf(game, owner), owner, own, { elapsed: stopwatchOf(game, owner, own)?.elapsed ?? 0, isPaused });
}

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** Rounds first, so that 59.999 reads 1:00.00. */
function formatTime(seconds: number, decimals: number): string {
  const places = Math.round(decimals);
  const scale = Number(`1e${places}`);
  const units = Math.round(Math.abs(seconds) * scale);
  const whole = Math.floor(units / scale);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const front = hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes;
  const fraction = places > 0 ? `.${String(units % scale).padStart(places, '0')}` : '';
  return `${seconds < 0 && units > 0 ? '-' : ''}${front}:${twoDigits(whole % 60)}${fraction}`;
}

export const stopwatchInstructions = [
  ...actions(name, {
    id: 'startStopwatch',
    title: 'Start a stopwatch',
    help: "Counts game time from 0. The game's own stopwatches go on from scene to scene.",
    sentence: 'Start the stopwatch {name}',
    run: (game, owner, own) => put(homeOf(game, owner), owner, own, { elapsed: 0, isPaused: false }),
  }),
  ...actions(name, {
    id: 'pauseStopwatch',
    title: 'Pause a stopwatch',
    help: 'It keeps its time.',
    sentence: 'Pause the stopwatch {name}',
    run: pausing(true),
  }),
  ...actions(name, {
    id: 'resumeStopwatch',
    title: 'Resume a stopwatch',
    help: 'Counts on from the time that it has.',
    sentence: 'Resume the stopwatch {name}',
    run: pausing(false),
  }),
  ...actions(name, {
    id: 'resetStopwatch',
    title: 'Reset a stopwatch',
    help: 'Stops it at 0.',
    sentence: 'Reset the stopwatch {name}',
    run: (game, owner, own) => drop(homeOf(game, owner), owner, own),
  }),
  ...readings(name, {
    id: 'stopwatch',
    title: 'Time on a stopwatch',
    help: 'In seconds. It is 0 for one that was never started.',
    sentence: 'the time on {name}',
    run: (game, owner, own) => (stopwatchOf(game, owner, own)?.elapsed ?? 0) / TICKS_PER_SECOND,
  }),
  expression({
    id: 'formatTime',
    title: 'Time as text',
    help: "Minutes and seconds, such as '1:05.20', with hours if there are any.",
    sentence: '{seconds} as a time[ with {decimals} decimals]',
    inputs: [input.number('seconds', { unit: 's' }), input.number('decimals', { default: 2, min: 0, max: 3 })],
    returns: 'text',
    reads: 'inputs',
    run: (_, seconds, decimals) => formatTime(seconds, decimals),
  }),
];

export function advanceStopwatches(game: GameContext, pace: number): void {
  for (const state of [gameStopwatches, nodeStopwatches]) {
    for (const [owner, owned] of state.of(game).all) {
      const passed = owner ? pace * timeScaleOf(game, owner) : pace;
      for (const stopwatch of owned.values()) if (!stopwatch.isPaused) stopwatch.elapsed += passed;
    }
  }
}
