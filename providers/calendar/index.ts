/** `playsheet/calendar`: the real date and time, which reach a game as recorded input. */
import {
  defineChannel,
  defineProvider,
  defineState,
  expression,
  input,
  isObject,
  property,
  TICKS_PER_SECOND,
  type GameContext,
} from '../../engine/index.ts';
import { dateAt, formatDate } from './dates.ts';

/** The game counts on by itself, and is told the time anew when it is this many seconds off. */
const MOST_DRIFT = 1;

/** `offset` is the minutes by which the local clock is ahead of UTC. `ticks` have passed since the game was told `time`. */
const wallClock = defineState('clock', 'session', (): { time?: number; offset: number; ticks: number } => ({
  offset: 0,
  ticks: 0,
}));

/** A game that has not been told the time, as in a test, began at the start of 1970. */
function realTimeOf(game: GameContext): number {
  const { time, ticks } = wallClock.of(game);
  return time === undefined ? game.clock.tick / TICKS_PER_SECOND : time + ticks / TICKS_PER_SECOND;
}

const localTime = (game: GameContext, time: number): number => time + wallClock.of(game).offset * 60;
const recordAt = (game: GameContext, time: number) => new Map(Object.entries(dateAt(localTime(game, time))));

function readHostClock(): { time: number; offset: number } {
  // oxlint-disable-next-line no-restricted-globals -- This runs in the host, and its answer is recorded.
  const now = new Date();
  return { time: now.getTime() / 1000, offset: 0 - now.getTimezoneOffset() };
}

const realTimeChannel = defineChannel({
  id: 'realTime',
  onDemand: true,
  open({ answer }) {
    let told = { time: 0, offset: 0 };
    let ticks = 0;
    function tell(): void {
      [told, ticks] = [readHostClock(), 0];
      answer(told);
    }
    tell();
    return {
      resync: tell,
      follow() {
        const { time, offset } = readHostClock();
        if (Math.abs(time - told.time - ++ticks / TICKS_PER_SECOND) > MOST_DRIFT || offset !== told.offset) tell();
      },
    };
  },
  receive(game, answer) {
    const { time, offset = 0 } = isObject(answer) ? answer : {};
    if (typeof time !== 'number' || typeof offset !== 'number' || !Number.isFinite(time + offset))
      return game.report('The real time must be given as {"time": SECONDS, "offset": MINUTES}.');
    // The count goes up later in this very tick.
    Object.assign(wallClock.of(game), { time, offset, ticks: -1 });
  },
});

const time = input.number('time', { example: 'realTime', help: 'In seconds since 1970, as realTime gives it.' });
const FIELDS =
  'year, month, day, hour, minute, second, weekday (1 is Monday) and dayNumber, which goes up by one at each midnight';

export const calendar = defineProvider({
  id: 'calendar',
  title: 'Real date and time',
  help: "The player's clock, for daily rewards and for time away. It is recorded like a key press, so replays stay the same.",
  icon: 'calendar-clock',
  state: [wallClock],
  channels: [realTimeChannel],
  instructions: [
    property({
      id: 'realTime',
      title: 'Real time',
      help: 'Seconds since 1970, to within a second. It goes on in a pause, jumps after the page was hidden, and goes back if the player sets the clock back.',
      sentence: 'the real time',
      returns: 'number',
      reads: 'state',
      run: realTimeOf,
    }),
    property({
      id: 'realDate',
      title: 'Real date',
      help: `Now, where the player is, as a record of ${FIELDS}.`,
      sentence: 'the real date',
      returns: 'record',
      reads: 'state',
      run: (game) => recordAt(game, realTimeOf(game)),
    }),
    expression({
      id: 'dateAt',
      title: 'Date at a time',
      help: "A record like realDate, for any time, by the player's present time zone.",
      sentence: 'the date at {time}',
      inputs: [time],
      returns: 'record',
      reads: 'state',
      run: recordAt,
    }),
    expression({
      id: 'formatDate',
      title: 'Date as text',
      help: "By a pattern of YYYY, YY, MM, M, DD, D, HH, H, hh, h, mm, ss and A (AM or PM), in the player's time zone. Words go within [ ].",
      sentence: '{time} as a date[ like {pattern}]',
      inputs: [time, input.text('pattern', { default: 'YYYY-MM-DD HH:mm' })],
      returns: 'text',
      reads: 'state',
      run(game, seconds, pattern) {
        game.visit(pattern.length);
        return formatDate(localTime(game, seconds), pattern);
      },
    }),
  ],
  sense(game) {
    const clock = wallClock.of(game);
    if (clock.time !== undefined) clock.ticks++;
  },
});
