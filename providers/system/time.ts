import { action, input, property, TICKS_PER_SECOND, trigger, wait, type GameContext } from '../../engine/index.ts';

/** The tolerance, in ticks, that makes 0.1 s last 6 ticks although neither 0.1 nor a sum of scaled ticks is exact. */
const TOLERANCE = 1e-6;
const FASTEST = 100;

function reading(id: string, title: string, help: string, read: (game: GameContext) => number) {
  return property({
    id,
    title,
    help,
    sentence: title.toLowerCase(),
    inputs: [],
    returns: 'number',
    reads: 'state',
    run: read,
  });
}

function pauseTrigger(id: string, done: 'paused' | 'resumed', icon: string) {
  return trigger({
    id,
    title: `On game ${done}`,
    help: `When the game is ${done}, by an event or by a panel. Good for showing and hiding a pause menu.`,
    sentence: `When the game is ${done}`,
    icon,
    inputs: [],
    poll({ clock }, wasPaused) {
      const hasChanged = wasPaused.value !== Number(clock.paused);
      wasPaused.value = Number(clock.paused);
      return hasChanged && clock.paused === (done === 'paused');
    },
  });
}

export const timeInstructions = [
  trigger({
    id: 'every',
    title: 'Every few seconds',
    help: 'First after that long, then again and again without drift, at most once a tick.',
    sentence: 'Every {seconds}',
    inputs: [input.number('seconds', { unit: 's', min: 0, example: '1' })],
    poll({ clock }, elapsed, seconds) {
      const period = seconds * TICKS_PER_SECOND;
      elapsed.value += clock.pace;
      if (clock.pace === 0 || elapsed.value < period - TOLERANCE) return false;
      // Time beyond the period carries over, but never a whole period, so that missed firings do not pile up.
      const over = elapsed.value - period;
      elapsed.value = over < period ? over : 0;
      return true;
    },
  }),
  wait({
    id: 'wait',
    title: 'Wait',
    help: 'Pauses these steps, with their nodes and locals, for at least one tick. The rest of the game goes on.',
    sentence: 'Wait {seconds}',
    icon: 'hourglass',
    inputs: [input.number('seconds', { unit: 's', example: '1' })],
    start: (_, seconds) => Math.max(seconds * TICKS_PER_SECOND - TOLERANCE, TOLERANCE),
    advance: ({ clock }, remaining) => remaining - clock.pace,
  }),
  wait({
    id: 'waitFrames',
    title: 'Wait for frames',
    help: 'Pauses these steps for a number of ticks, whatever the time scale and even while the game is paused.',
    sentence: 'Wait {frames}',
    icon: 'hourglass',
    inputs: [input.number('frames', { unit: 'frames', default: 1 })],
    start: (_, frames) => frames - TOLERANCE,
    advance: (_, remaining) => remaining - 1,
  }),
  wait({
    id: 'waitUntil',
    title: 'Wait until',
    help: 'Goes on at once if the condition holds. Otherwise it is tried again at the start of each tick.',
    sentence: 'Wait until {condition}',
    icon: 'hourglass',
    inputs: [input.boolean('condition')],
    until: (_, holds) => holds,
  }),
  action({
    id: 'setTimeScale',
    command: { name: 'timescale' },
    title: 'Set the time scale',
    help: '1 is normal speed and 0.5 slow motion. It scales dt, time, waits and "every". A new scene starts at 1.',
    sentence: 'Run time at {scale} speed',
    icon: 'gauge',
    inputs: [input.number('scale', { unit: '×', min: 0, max: FASTEST, example: '0.5' })],
    run({ clock }, scale) {
      clock.timeScale = scale;
    },
  }),
  action({
    id: 'pause',
    title: 'Pause the game',
    help: 'Time stands still: dt is 0, and nothing moves by itself. Events still run, so one of them can resume it.',
    sentence: 'Pause the game',
    icon: 'pause',
    inputs: [],
    run({ clock }) {
      clock.paused = true;
    },
  }),
  action({
    id: 'resume',
    title: 'Resume the game',
    help: 'Ends a pause.',
    sentence: 'Resume the game',
    icon: 'play',
    inputs: [],
    run({ clock }) {
      clock.paused = false;
    },
  }),
  pauseTrigger('gamePaused', 'paused', 'pause'),
  pauseTrigger('gameResumed', 'resumed', 'play'),
  property({
    id: 'paused',
    title: 'The game is paused',
    help: 'Whether the game is paused.',
    sentence: 'the game is paused',
    inputs: [],
    returns: 'boolean',
    reads: 'state',
    run: ({ clock }) => clock.paused,
  }),
  reading(
    'tick',
    'Tick',
    'The number of this tick, from 1. It goes on through pauses and scenes.',
    ({ clock }) => clock.tick,
  ),
  reading(
    'dt',
    'dt',
    'The seconds that pass in a tick: 1/60 at normal speed. Multiply speeds by it.',
    ({ clock }) => clock.dt,
  ),
  reading(
    'time',
    'Time',
    'Seconds of game time since the game began.',
    ({ clock }) => clock.elapsed / TICKS_PER_SECOND,
  ),
  reading(
    'sceneTime',
    'Scene time',
    'Seconds of game time since the scene began.',
    ({ clock }) => clock.sceneElapsed / TICKS_PER_SECOND,
  ),
  reading('timeScale', 'Time scale', 'How fast game time runs; 1 is normal.', ({ clock }) => clock.timeScale),
];
