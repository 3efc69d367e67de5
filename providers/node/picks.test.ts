import { expect, test } from 'vitest';
import { debug } from '../../engine/debug/index.ts';
import { diagnosticsOf, play, projectOf } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';

const field = {
  variables: { log: [] },
  types: { Tower: {}, Enemy: { variables: { hp: 0 } } },
  nodes: [
    ...[0, 100].map((x) => ({ type: 'Tower', x })),
    ...[5, 9, 1].map((hp, place) => ({ type: 'Enemy', x: 10 + 35 * place, variables: { hp } })),
  ],
};

test.each([
  [['pickNearest(Enemy, Tower)'], [10, 80]],
  [['pickFarthest(Enemy, Tower)'], [80, 10]],
  [['pickNearest(Enemy, Tower, Enemy.hp > 5)'], [45, 45]],
  [['pickNearest(Enemy, Tower)', 'Tower.within(Enemy, 15)'], [10]],
  [['pickHighest(Enemy, Enemy.hp)'], [45]],
  [['pickLowest(Enemy, Enemy.hp)'], [80]],
  [
    ['pickLowest(Enemy, Enemy.hp, Enemy.x < 50)', 'Tower.visible'],
    [10, 10],
  ],
  [['pickRandom(Enemy, Enemy.hp == 9)'], [45]],
  [['pickRandom(Enemy, Enemy.hp > 9)'], []],
  [['Enemy.hp == 9', 'pickNearest(Enemy as Other, Enemy, Other != Enemy) and Other.hp == 5'], [45]],
])('%j runs for the enemies at %j', (conditions, places) => {
  const game = play({ ...field, events: [{ if: conditions, do: ['log += Enemy.x'] }] });
  expect([game.get('log'), game.faults]).toEqual([places, []]);
});

test('it picks once, whatever its actions do, and keeps its node through a wait', () => {
  const steps = [
    'Enemy.hp = 0',
    { if: ['pickRandom(Tower)'], do: ['waitFrames(2)', 'Tower.destroy()'] },
    'log += Enemy.x',
  ];
  const game = play({ ...field, events: [{ on: 'start()', if: ['pickHighest(Enemy, Enemy.hp)'], do: steps }] }, 4);
  expect(game.get('[log, count(Tower), sum(Enemy, Enemy.hp)]')).toEqual([[45], 1, 6]);
});

test('one of many is picked at random in each tick, and not always the same', () => {
  const nodes = Array.from({ length: 40 }, () => ({ type: 'Enemy' }));
  const game = play({ ...field, nodes, events: [{ if: ['pickRandom(Enemy)'], do: ['Enemy.hp += 1'] }] }, 10);
  expect(game.get('[sum(Enemy, Enemy.hp), count(Enemy, Enemy.hp > 0) > 4]')).toEqual([10, true]);
});

test('else runs for each subject with nothing to pick, or once if there is no subject', () => {
  const events = [
    { if: ['pickNearest(Enemy, Tower, Enemy.within(Tower, 15))'], else: ['log += Tower.x'] },
    { if: ['pickHighest(Enemy, Enemy.hp)', 'Enemy.hp > 9'], else: ["log += 'none'"] },
  ];
  expect(play({ ...field, events }).get('log')).toEqual([100, 'none']);
});

test.each([
  [{ if: ['Enemy.hp > 0', 'pickNearest(Enemy, Tower)'] }, '"Enemy" is one node already here'],
  [{ do: ['print(pickRandom(Enemy))'] }, 'For a value, write "randomNode(…)"'],
])('%j is refused', (event, message) => {
  expect(diagnosticsOf({ ...field, events: [event] })).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test('why-not names a pick that found nothing', () => {
  const game = createGame(projectOf({ ...field, events: [{ if: ['pickNearest(Enemy, Tower, Enemy.hp > 9)'] }] }));
  const watcher = debug(game);
  game.step(2);
  const answer = watcher.why('/sheets/Main/events/0');
  expect(answer).toMatchObject({ reason: 'conditionFailed', path: '/sheets/Main/events/0/if/0' });
});

test('a project’s own function keeps a name that a line has too', () => {
  const own = { function: 'pickNearest(a: number)', do: ['return a > 0'] };
  expect(play({ ...field, events: [own, { if: ['pickNearest(1)'], do: ['log += 1'] }] }).get('log')).toEqual([1]);
});

test('the mouse and each finger press the scene, and the nodes under them that nothing covers', () => {
  const nodes = [...field.nodes.slice(0, 2), { x: 100, z: 1, behaviors: { panel: {} } }];
  const events = [
    { on: 'pointerPressed()', do: ['log += event.at.x'] },
    { on: 'Tower.pointerPressed()', do: ["log += 'tower ' + Tower.x"] },
    { on: 'pointerReleased()', do: ["log += 'up'"] },
  ];
  const game = createGame(projectOf({ ...field, nodes, events }));
  game.input.movePointer(100, 0);
  game.input.press('MouseLeft');
  game.step();
  game.input.report({ touch: 7, at: [3, 0] });
  game.step();
  game.input.release('MouseLeft');
  game.step();
  expect(game.get('log')).toEqual([100, 3, 'tower 0', 'up']);
});
