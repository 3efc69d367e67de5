import { expect, test } from 'vitest';
import { createGame } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { debug } from './index.ts';

const WORLD = {
  variables: { n: 0 },
  types: { Enemy: { variables: { hp: 1 } } },
  nodes: [{ type: 'Enemy' }, { type: 'Enemy', x: 100, variables: { hp: 10 } }],
};
const EVENT = '/sheets/Main/events/0';

function watched(events, world = WORLD) {
  const game = createGame(projectOf({ ...world, events }));
  return { game, watcher: debug(game) };
}

const numbersOf = (probe, ticks = 3) => probe.read(ticks).trails.map(({ numbers }) => numbers);

test('a pinned probe remembers the numbers of each instance, and follows a seek back and ahead', () => {
  const { game, watcher } = watched([{ do: ['Enemy.hp += 1'] }]);
  const probe = watcher.pin('Enemy.hp');
  game.step(2);
  expect(numbersOf(probe)).toEqual([
    [null, 2, 3],
    [null, 11, 12],
  ]);
  game.step(198);
  watcher.seek(61);
  expect(numbersOf(probe)[0]).toEqual([60, 61, 62]);
  watcher.seek(181);
  expect(numbersOf(probe)[0]).toEqual([180, 181, 182]);
});

test('what a probe read in a future that an edit has changed is not shown', () => {
  const { game, watcher } = watched([{ do: ['n += 1'] }]);
  const probe = watcher.pin('n');
  game.step(100);
  watcher.seek(10);
  game.reload(projectOf({ ...WORLD, events: [{ do: ['n += 2'] }] }));
  watcher.seek(100);
  expect(numbersOf(probe, 92)[0]).toEqual([9, ...Array.from({ length: 91 }, (_, at) => 10 + 2 * at)]);
});

test('a probe on a line sees its locals, for each instance that reaches it, and changes nothing', () => {
  const events = [{ if: ['Enemy.hp > 0', 'tick % 10 == 0'], do: ['let bonus = Enemy.hp * tick', 'n += bonus'] }];
  const { game, watcher } = watched(events);
  const probe = watcher.pin('bonus + random() * 0', `${EVENT}/do/1`);
  const seen = () => probe.read().trails.map(({ reading, tick }) => [reading.node.id, reading.value, tick]);
  game.step(9);
  expect(seen()).toEqual([]);
  game.step(86);
  expect(seen()).toEqual([
    [1, 90, 90],
    [2, 900, 90],
  ]);
  const alone = createGame(game.project);
  alone.step(95);
  expect(game.hash()).toBe(alone.hash());
  watcher.seek(35);
  expect(seen()[0]).toEqual([1, 30, 30]);
});

test('a probe on a condition is read for those that fail it too', () => {
  const { game, watcher } = watched([{ if: ['(Enemy as Foe).hp > 5'] }]);
  const probe = watcher.pin('Foe.hp', `${EVENT}/if/0`);
  game.step();
  expect(numbersOf(probe, 1)).toEqual([[1], [10]]);
});

test('a probe says why it cannot be read, until an edit mends that', () => {
  const { game, watcher } = watched([{ do: ['n += 1'] }]);
  const probes = [watcher.pin('lives'), watcher.pin('lives', `${EVENT}/do/0`)];
  game.step();
  for (const probe of probes) expect(probe.read().problem).toContain('"lives"');
  game.reload({ ...game.project, variables: { n: 0, lives: 3 } });
  game.step();
  for (const probe of probes) expect(numbersOf(probe, 1)).toEqual([[3]]);
});

test('of very many instances it reads the first twenty and the focus', () => {
  const { watcher } = watched([], { ...WORLD, nodes: Array.from({ length: 50 }, () => ({ type: 'Enemy' })) });
  watcher.focus = 40;
  const ids = watcher
    .pin('Enemy.hp')
    .read()
    .trails.map(({ reading }) => reading.node.id);
  expect(ids.slice(18)).toEqual([19, 20, 40]);
});

test('a probe on a nearness test is also read for the nodes that are far off', () => {
  const near = 'Enemy.within(Player, 60)';
  const events = [{ if: [near], do: ['n += 1'] }, { do: ['Player.x += 100'] }];
  const { game, watcher } = watched(events, { ...WORLD, nodes: [...WORLD.nodes, { name: 'Player' }] });
  const probe = watcher.pin(near, `${EVENT}/if/0`);
  const valuesAfterTick = () => (game.step(), probe.read().trails.map(({ reading }) => reading.value));
  expect(valuesAfterTick()).toEqual([true, false]);
  expect(valuesAfterTick()).toEqual([false, true]);
  expect(valuesAfterTick()).toEqual([false, false]);
  expect(game.get('n')).toBe(2);
});
