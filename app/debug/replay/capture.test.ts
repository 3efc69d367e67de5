import { expect, test } from 'vitest';
import { debug, runTest } from '../../../engine/debug/index.ts';
import { projectOf } from '../../../engine/testing/games.ts';
import { createChecker, createGame } from '../../../index.ts';
import { changesBetween, readingsOf, recordingOf, startHere } from './capture.ts';
import { expectationsOf, withExpectation } from '../tests/expectations.ts';

const checked = createChecker().check(
  projectOf({
    variables: { 'my score': 0, still: 1 },
    items: { key: {} },
    types: { Coin: {} },
    nodes: [{ name: 'Hero', variables: { hp: 3 }, behaviors: { inventory: {} } }, { type: 'Coin' }, { type: 'Coin' }],
    events: [
      { if: ["keyDown('Right')"], do: ['Hero.x += 1'] },
      { if: ['tick == 5'], do: ['`my score` += 1', 'Hero.hp = 2', 'Coin.destroy()', "Hero.give('key')"] },
    ],
  }),
);

test('a scene that has yet to run is saved without a moment', () => {
  const game = createGame(checked);
  game.input.press('Right');
  expect(startHere(game)).toEqual({});
  game.run('still = 2');
  expect(startHere(game).moment.input.waiting).toEqual([]);
});

test('what changed is suggested, with places marked', () => {
  const game = createGame(checked);
  const before = readingsOf(game);
  game.input.press('Right');
  game.step(9);
  const changes = changesBetween(before, readingsOf(game));
  expect(changes.map(({ expression, was, value, isPlace }) => [expression, was, value, isPlace])).toEqual([
    ['`my score`', 0, 1, false],
    ['count(Coin)', 2, 0, false],
    ['Hero.hp', 3, 2, false],
    ["Hero.itemCount('key')", 0, 1, false],
    ['round(Hero.x)', 0, 9, true],
  ]);
});

test('a recording holds the keys that were down when it began', () => {
  const game = createGame(checked);
  const { history } = debug(game);
  game.input.press('Right');
  game.step(20);
  const steps = [...recordingOf(history, 12, 20), { expect: { 'Hero.x': 8 } }];
  expect(runTest(checked, { steps }).failures).toEqual([]);
});

test.each([0, 3, 10, 12, 15, 40])(
  'an expectation after %i ticks leaves the input and the others as they were',
  (after) => {
    const steps = [
      { press: ['Right'], ticks: 10, expect: { 'Hero.x': 10 } },
      { release: ['Right'], ticks: 5, expect: { tick: 15 } },
    ];
    const added = withExpectation(
      { steps },
      { after, expression: '[tick, Hero.x]', value: [after, Math.min(after, 10)] },
    );
    expect(expectationsOf(added).map((each) => each.after)).toEqual(
      [after, 10, 15].toSorted((one, other) => one - other),
    );
    expect(runTest(checked, added).failures).toEqual([]);
  },
);
