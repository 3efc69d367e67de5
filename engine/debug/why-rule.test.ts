import { expect, test } from 'vitest';
import { createGame } from '../../index.ts';
import { debug } from './index.ts';

const FLEE = { name: 'Flee', if: ['Numeric', '-inf', 1, '^.', 'hp'], then: [['Do', 'fled += 1']] };
const REST = { if: ['Expression', 'true'], then: [] };
const rule = (place) => `/rules/Guard/Rules/${place}`;

function watch(settings = {}, Rules = [FLEE, REST, { ...REST, disabled: true }]) {
  const game = createGame({
    playsheet: 1,
    variables: { fled: 0 },
    types: {
      Guard: { variables: { hp: 3 }, behaviors: { rules: { list: 'Guard', update: 'everyTick', ...settings } } },
    },
    scenes: { Main: { nodes: [{ type: 'Guard', name: 'Ann' }, { type: 'Guard' }, { name: 'Wall' }] } },
    rules: { Guard: { Rules }, Unused: { Rules: [REST] } },
  });
  return { game, watcher: debug(game) };
}

test('it names the condition that fails, what it saw, and when the rule last ran', () => {
  const { game, watcher } = watch();
  game.step();
  expect(watcher.why(rule(0), 1, () => '“weak”')).toMatchObject({
    reason: 'conditionFailed',
    path: `${rule(0)}/if`,
    message: expect.stringMatching(/^The condition “weak” \(it saw 3\) does not hold for Ann.* now\.$/),
  });
  watcher.run('Ann.hp = 1');
  game.step();
  expect(watcher.why(rule(0)).reason).toBe('ran');
  expect(watcher.why(rule(0), 2).reason).toBe('conditionFailed');
  watcher.run('Ann.hp = 2');
  game.step(60);
  expect(watcher.why(rule(0), 1).message).toMatch(/It last ran 1(\.0)? s/);
  watcher.seek(0);
  expect(watcher.why(rule(0), 1).message).not.toContain('last ran');
});

test('it names the rule that comes first, or that the arbiter chose', () => {
  const first = watch();
  first.watcher.run('Ann.hp = 0');
  first.game.step();
  expect(first.watcher.why(rule(1), 1)).toMatchObject({
    reason: 'notReached',
    path: rule(0),
    message: expect.stringContaining('Rule 1 ("Flee"), which comes first'),
  });
  const inTurn = watch({ arbiter: 'leastRecentlyUsed' });
  inTurn.watcher.run('Ann.hp = 0');
  inTurn.game.step(2);
  expect(inTurn.watcher.why(rule(0), 1).message).toContain('the arbiter "Least recently used" chose Rule 2');
});

test('it says when a node decides, and who does not run the list', () => {
  expect(watch({ update: 'timer', interval: 2 }).watcher.why(rule(1)).message).toContain('decides every 2 s');
  const { watcher } = watch({ update: 'call' });
  expect(watcher.why(rule(1)).message).toContain('only when an action tells it to');
  expect(watcher.why(rule(1), 3).message).toMatch(/^Wall.* does not run the rule list "Guard"/);
  expect(watcher.why('/rules/Unused/Rules/0').reason).toBe('noSuchNode');
  expect([2, 3].map((place) => watcher.why(rule(place)).reason)).toEqual(['disabled', 'notAnEvent']);
});

test('asking changes nothing, not even the random numbers', () => {
  const { game, watcher } = watch({ arbiter: 'random' }, [
    { if: ['Expression', 'random(0, 1) < 0.5'], then: [] },
    REST,
  ]);
  game.step(3);
  const before = game.hash();
  for (const place of [0, 1]) watcher.why(rule(place));
  expect(game.hash()).toBe(before);
});
