import { expect, test } from 'vitest';
import { action, createGame, defineProvider, input, Random } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { debug } from './index.ts';
import { at } from './testing/arena.ts';

/** A game in which `spend(ms)` takes that long, on a clock that takes `cost` to read and moves in steps of `step`. */
function timed(parts, { cost = 0, step = 0 } = {}) {
  let time = 0;
  const spend = action({
    id: 'spend',
    title: '',
    help: '',
    sentence: '{ms}',
    inputs: [input.number('ms')],
    run: (_, ms) => void (time += ms),
  });
  const slow = defineProvider({
    id: 'slow',
    title: '',
    help: '',
    instructions: [spend],
    move: () => void (time += 0.01),
    betweenTicks: () => void (time += 0.03),
  });
  const game = createGame(projectOf(parts), { providers: [slow] });
  const watcher = debug(game, { watchLines: false });
  const profiler = watcher.profile(() => ((time += cost), step ? Math.floor(time / step) * step : time));
  const random = new Random(1);
  watcher.subscribe('tick', () => (time += 16 * random.next()));
  const part = (name) => profiler.summary().parts.find((each) => each.name === name);
  return { game, watcher, profiler, part };
}

test('groups add up their events, nested and included ones too, and the other parts make up the tick', () => {
  const { game, profiler, part } = timed({
    events: [
      { group: 'A', events: [{ do: ['spend(1)'] }, { group: 'B', events: [{ include: 'More' }] }] },
      { do: ['spend(0.96)'] },
    ],
    sheets: { More: { events: [{ do: ['spend(2)'] }] } },
  });
  game.step(5);
  const { ticks, milliseconds, parts } = profiler.summary();
  expect([ticks, milliseconds]).toEqual([5, expect.closeTo(4)]);
  expect(part(at(0))).toMatchObject({ kind: 'group', milliseconds: expect.closeTo(3), share: expect.closeTo(0.75) });
  expect(part(at('0/events/1'))).toMatchObject({ kind: 'group', milliseconds: expect.closeTo(2) });
  expect(part('')).toMatchObject({ kind: 'engine', milliseconds: expect.closeTo(0.03, 6) });
  expect(parts.reduce((sum, { kind, share }) => sum + (kind === 'group' ? 0 : share), 0)).toBeCloseTo(1);
});

test('ticks that a seek plays again are not counted, and an edit starts afresh', () => {
  const { game, watcher, profiler, part } = timed({ events: [{ do: ['spend(1)'] }] });
  game.step(20);
  watcher.seek(19);
  expect(part(at(0)).milliseconds).toBeCloseTo(1);
  game.reload(projectOf({ events: [{}, { do: ['spend(1)'] }] }));
  game.step();
  expect([profiler.ticks, part(at(0)).milliseconds]).toEqual([1, 0]);
});

test('what reading the clock costs is left out', () => {
  const { game, profiler, part } = timed({ events: [{ do: ['spend(0.002)'] }, {}] }, { cost: 0.001 });
  profiler.calibrate();
  game.step(10);
  expect([at(0), at(1), ''].map((name) => part(name).milliseconds)).toEqual(
    [0.002, 0, 0.03].map((ms) => expect.closeTo(ms, 4)),
  );
});

test('a clock far coarser than an event gives its time within the margin, which shrinks', () => {
  const { game, profiler, part } = timed({ events: [{ do: ['spend(0.007)'] }] }, { cost: 0.0002, step: 0.1 });
  profiler.calibrate();
  const margins = [200, 2800].map((ticks) => {
    game.step(ticks);
    const { milliseconds, margin } = part(at(0));
    expect(Math.abs(milliseconds - 0.007)).toBeLessThan(margin);
    return margin;
  });
  expect(margins[1]).toBeLessThan(Math.min(margins[0] / 3, 0.0012));
});
