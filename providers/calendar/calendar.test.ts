import { afterEach, expect, test, vi } from 'vitest';
import { onStart, projectOf } from '../../engine/testing/games.ts';
import { createGame, Random } from '../../index.ts';
import { dateAt, formatDate } from './dates.ts';

afterEach(() => vi.useRealTimers());

test("dates agree with JavaScript's", () => {
  const random = new Random(1);
  const leapDays = [1900, 2000, 2024, 2100, 2400].flatMap((year) =>
    [28, 29, 30].map((day) => Date.UTC(year, 1, day) / 1000),
  );
  for (const seconds of [...leapDays, ...Array.from({ length: 2000 }, () => (random.next() - 0.3) * 3e10)]) {
    const date = new Date(Math.floor(seconds) * 1000);
    expect([formatDate(seconds, 'YYYY-MM-DD[T]HH:mm:ss'), dateAt(seconds).weekday]).toEqual([
      date.toISOString().slice(0, 19),
      date.getUTCDay() || 7,
    ]);
  }
  expect(formatDate(0, 'D/M/YY h:mm A')).toBe('1/1/70 12:00 AM');
});

test('the time is known from the first tick, follows a jump of the clock, and plays again from its notices', () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1e12 });
  const project = projectOf({ variables: { began: 0 }, events: [onStart('began = realTime', 'pause()')] });
  const [game, replay] = [createGame(project), createGame(project)];
  game.connect();
  let told = 0;
  for (let tick = 1; tick <= 120; tick++) {
    game.step();
    for (const { topic, value } of game.context.input.notices) replay.input.notify(topic, value);
    told += game.context.input.notices.length;
    replay.step();
    vi.setSystemTime(1e12 + (tick * 1000) / 60 + (tick >= 60 ? 3_600_000 : 0));
  }
  expect([game.get('began'), game.get('round(realTime - began)'), told]).toEqual([1e9, 3602, 2]);
  expect(replay.hash()).toBe(game.hash());
});

test("dates are in the player's time zone", () => {
  const game = createGame(projectOf());
  game.input.notify('channel:realTime', '{"time": 84600, "offset": 60}');
  game.step();
  expect(game.get('realDate')).toMatchObject({ day: 2, hour: 0, minute: 30, weekday: 5, dayNumber: 1 });
});

test('a game that does not ask for the time is not told it, until an edit does', () => {
  const project = projectOf({ variables: { realTime: 0 }, events: [{ do: ['realTime += 1'] }] });
  const [connected, alone] = [createGame(project), createGame(project)];
  connected.connect();
  for (const game of [connected, alone]) game.step(2);
  expect(connected.hash()).toBe(alone.hash());
  connected.reload(projectOf({ variables: { year: 0 }, events: [{ do: ['year = realDate.year'] }] }));
  connected.step();
  expect(connected.get('year')).toBeGreaterThan(2020);
});
