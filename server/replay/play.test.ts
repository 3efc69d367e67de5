import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { debug } from '../../engine/debug/index.ts';
import { LOTTERY, recordRun, tap } from '../testing/lottery.ts';
import { checkedForReplay, replay } from './play.ts';

const ticket = { id: 'run', board: 'Luck', seed: 'of the server', ticks: 600 };
let checked;
beforeAll(async () => (checked = await checkedForReplay(LOTTERY)));
const replayed = (recording, own = ticket) => replay(checked, own, JSON.stringify(recording));
const draw = (game) => tap(game, 'Space');

const keys = fc.constantFrom('Space', 'ArrowRight', 'MouseLeft', 'PadA');
const coordinate = fc.double({ min: -50, max: 500, noNaN: true });
const moves = fc.array(
  fc.oneof(
    fc.tuple(fc.constantFrom('press', 'release'), keys),
    fc.tuple(fc.constant('movePointer'), coordinate, coordinate),
    fc.tuple(fc.constant('notify'), fc.constant('window'), fc.constantFrom('900 300', '400 800')),
    fc.tuple(fc.constant('notify'), fc.constant('mouseOut')),
    fc.tuple(fc.constant('report'), fc.record({ touch: fc.nat(1), at: fc.option(fc.tuple(coordinate, coordinate)) })),
    fc.tuple(
      fc.constant('report'),
      fc.record({ pad: fc.constant(1), control: fc.constant('PadRight'), value: fc.constantFrom(0, 0.4, 1) }),
    ),
    fc.constant(['step']),
  ),
  { maxLength: 25, size: 'max' },
);

test('whatever a player does before and during a run, its replay gives their score', () => {
  const perform = (list) => (game) => {
    for (const [method, ...inputs] of list) (method === 'step' ? game : game.input)[method](...inputs);
    draw(game);
  };
  const holds = (before, during) => {
    const { recording, score, game } = recordRun(ticket, perform(during), perform(before));
    expect([replayed(recording), game.faults]).toEqual([score, []]);
  };
  fc.assert(fc.property(moves, moves, holds), { seed: 1, numRuns: 25 });
});

test('a run begins anew but for the variables that its board keeps, and has the keys that the player bound', () => {
  const holdJ = (game) => (game.input.press('J'), game.step(9));
  const { recording, score, game } = recordRun(ticket, holdJ, (menu) => menu.run("bindKey('right', 'J')"));
  expect([game.get('[best, coins, tick]'), score, replayed(recording)]).toEqual([[3, 0, 10], 10, 10]);
});

test('a run that was scrubbed back and played on is recorded as it came out', () => {
  let watcher;
  function play(game) {
    for (let count = 0; count < 5; count++) draw(game);
    watcher.seek(2);
    watcher.takeOver();
    game.step(2);
    draw(game);
  }
  const { recording, score } = recordRun(ticket, play, (game) => (watcher = debug(game)));
  expect([recording.steps.filter(({ press }) => press?.includes('Space')).length, replayed(recording)]).toEqual([
    3,
    score,
  ]);
});

const withStep = (step) => (recording) => ({ ...recording, steps: [step, ...recording.steps] });
const withStart = (part) => (recording) => ({ ...recording, start: { ...recording.start, ...part(recording.start) } });

test.each([
  ['lines of its own', withStep({ run: ['score = 9999'] }), /runs lines of its own/],
  ['a snapshot to start from', (recording) => ({ ...recording, moment: {} }), /other than input at "moment"/],
  ['stored values', withStep({ notices: [{ topic: 'storage', value: '{}' }] }), /"storage"/],
  ['answers of a server', withStep({ notices: [{ topic: 'channel:online', value: '{}' }] }), /"channel:online"/],
  ['a stick beyond its end', withStep({ devices: [{ pad: 1, control: 'PadRight', value: 99 }] }), /between 0 and 1/],
  [
    'the same at the start',
    withStart(({ input }) => ({ input: { ...input, pads: [{ pad: 1, style: 'xbox', values: [['PadRight', 99]] }] } })),
    /no device/,
  ],
  [
    'a notice at the start',
    withStart(({ input }) => ({ input: { ...input, notices: [{ topic: 'storage', value: '{}' }] } })),
    /no device/,
  ],
  ['a hundred presses in a tick', withStep({ press: Array(100).fill('Space') }), /more keys/],
  ['too many ticks', withStep({ ticks: 1e12 }), /longer/],
  ['no end', (recording) => ({ ...recording, steps: recording.steps.slice(0, -1) }), /without submitting/],
  ['more after its end', (recording) => ({ ...recording, steps: [...recording.steps, { ticks: 1 }] }), /ended before/],
  ['another seed', (recording) => ({ ...recording, seed: 'mine' }), /another run/],
  ['no shape at all', () => null, /other than input/],
])('a recording with %s is refused', (_, forge, reason) => {
  expect(() => replayed(forge(recordRun(ticket, draw).recording))).toThrow(reason);
});

test('input that is copied under another seed is refused, even if the run drew no random number', () => {
  const { recording } = recordRun(ticket, (game) => game.step(3));
  expect(() => replayed({ ...recording, seed: 'other' }, { ...ticket, seed: 'other' })).toThrow(/another course/);
});

test('variables, stored values and on-screen controls that a recording brings along count for nothing', () => {
  function cheat(game) {
    game.run("store('bonus', 5000)");
    game.step();
  }
  const { recording, game } = recordRun(ticket, (run) => (draw(run), tap(run, 'G')), cheat);
  const { providers } = game.snapshot();
  const controls = JSON.parse(JSON.stringify(providers.controls));
  const forged = withStart((start) => ({
    variables: [
      ['coins', 5000],
      ['score', 5000],
    ],
    providers: { ...start.providers, controls, saves: providers.saves },
  }));
  expect(replayed(forged(recording))).toBe(game.get('score') - 5000);
});

test('any damage to a recording gives a score or a refusal', () => {
  const text = JSON.stringify(recordRun(ticket, draw).recording);
  const parts = fc.constantFrom('', '[', '}', '"', 'null', '1e999', '-1', '"__proto__":{},', '[]', '{}');
  const holds = (at, length, part) => {
    try {
      expect(replay(checked, ticket, text.slice(0, at) + part + text.slice(at + length))).toBeTypeOf('number');
    } catch (error) {
      expect(error).toMatchObject({ code: 'unverified' });
    }
  };
  fc.assert(fc.property(fc.nat(text.length), fc.nat(6), parts, holds), { seed: 1, numRuns: 200 });
});
