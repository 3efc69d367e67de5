import { action, defineState, input, TICKS_PER_SECOND, trigger, type GameContext } from '../../engine/index.ts';
import { timeScaleOf } from '../layers/service.ts';
import { actions, conditions, drop, ofNode, put, readings, type ByOwner, type Owner } from './owned.ts';

/** The tolerance, in ticks, that makes 0.1 s last 6 ticks although neither 0.1 nor a sum of scaled ticks is exact. */
const TOLERANCE = 1e-6;

interface Timer {
  /** The time left and the full length are both in ticks at normal speed. */
  left: number;
  readonly length: number;
  readonly repeats: boolean;
  isPaused: boolean;
}

export const timers = defineState('timers', 'scene', (): { all: ByOwner<Timer> } => ({ all: new Map() }));

const name = input.text('name', { example: "'timer'" });
const target = input.target();

function timerOf(game: GameContext, owner: Owner, own: string): Timer | undefined {
  return timers.of(game).all.get(owner)?.get(own);
}

const timingOut = {
  id: 'timeout',
  title: 'On timeout of a timer',
  help: 'When a timer runs out.',
  sentence: 'When the timer {name} runs out',
};
const timeout = trigger({ ...timingOut, inputs: [name] });
const nodeTimeout = trigger({ ...timingOut, ...ofNode(timingOut), inputs: [target, name] });

const starting = {
  id: 'startTimer',
  title: 'Start a timer',
  help: 'Starts it anew if it is running. It follows the time scale, and ends with the scene.',
  sentence: 'Start the timer {name} for {seconds}[, repeating: {repeat}]',
};
const seconds = input.number('seconds', { unit: 's', min: 0, example: '1' });
const repeat = input.boolean('repeat', { default: false });

function start(game: GameContext, owner: Owner, own: string, duration: number, repeats: boolean): void {
  const length = duration * TICKS_PER_SECOND;
  put(timers.of(game).all, owner, own, { left: length, length, repeats, isPaused: false });
}

function pausing(isPaused: boolean) {
  return (game: GameContext, owner: Owner, own: string): void => {
    const timer = timerOf(game, owner, own);
    if (timer) timer.isPaused = isPaused;
  };
}

export const timerInstructions = [
  timeout,
  nodeTimeout,
  action({ ...starting, inputs: [name, seconds, repeat], run: (game, ...rest) => start(game, null, ...rest) }),
  action({ ...starting, ...ofNode(starting), inputs: [target, name, seconds, repeat], run: start }),
  ...actions(name, {
    id: 'stopTimer',
    title: 'Stop a timer',
    help: 'Ends it, with no timeout.',
    sentence: 'Stop the timer {name}',
    run: (game, owner, own) => drop(timers.of(game).all, owner, own),
  }),
  ...actions(name, {
    id: 'pauseTimer',
    title: 'Pause a timer',
    help: 'It keeps the time that it has left.',
    sentence: 'Pause the timer {name}',
    run: pausing(true),
  }),
  ...actions(name, {
    id: 'resumeTimer',
    title: 'Resume a timer',
    help: 'Lets a paused timer go on.',
    sentence: 'Resume the timer {name}',
    run: pausing(false),
  }),
  ...conditions(name, {
    id: 'timerRunning',
    title: 'Running timer',
    help: 'Holds from its start until it runs out, is stopped or is paused. Invert it for a cooldown.',
    sentence: 'the timer {name} is running',
    run: (game, owner, own) => timerOf(game, owner, own)?.isPaused === false,
  }),
  ...readings(name, {
    id: 'timeLeft',
    title: 'Time left on a timer',
    help: 'In seconds. It is 0 for a timer that has run out or was never started.',
    sentence: 'the time left on {name}',
    run: (game, owner, own) => (timerOf(game, owner, own)?.left ?? 0) / TICKS_PER_SECOND,
  }),
];

export function advanceTimers(game: GameContext, pace: number): void {
  const { all } = timers.of(game);
  for (const [owner, owned] of all) {
    const passed = owner ? pace * timeScaleOf(game, owner) : pace;
    for (const [own, timer] of owned) {
      if (timer.isPaused || (timer.left -= passed) > TOLERANCE) continue;
      // The overshoot carries over so that the timer does not drift, but missed firings do not pile up.
      if (timer.repeats) timer.left = Math.max(0, timer.left + timer.length);
      else drop(all, owner, own);
      if (owner) game.fire(nodeTimeout, owner, own);
      else game.fire(timeout, own);
    }
  }
}
