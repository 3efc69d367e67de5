import { expect, test } from 'vitest';
import { projectOf } from '../../engine/testing/games.ts';
import { checkProject, createGame, formatProject } from '../../index.ts';
import { READY_MADE } from './index.ts';

/** A game in which the node N has one of the behaviors, and `heard` lists the signals of N that the sheet hears. */
function gameWith(id, settings, { node = {}, others = [], signals = [], types } = {}) {
  const project = projectOf({
    behaviors: { [id]: READY_MADE[id] },
    variables: { heard: [] },
    types: { Foe: {}, Shot: {}, ...types },
    nodes: [{ name: 'N', x: 100, y: 100, behaviors: { [id]: settings }, ...node }, ...others],
    events: signals.map((name) => ({ on: `N.signal('${String(name)}')`, do: [`heard += '${String(name)}'`] })),
  });
  expect(checkProject(project)).toEqual([]);
  const game = createGame(project);
  const after = (ticks, ...lines) => {
    if (ticks > 0) game.step(ticks);
    expect(game.faults).toEqual([]);
    return lines
      .map((line) => game.get(line))
      .map((value) => (typeof value === 'number' ? Number(value.toFixed(3)) + 0 : value));
  };
  return { game, after };
}

test('they are in canonical form, check before any node has them, and explain every setting', async () => {
  const project = { playsheet: 1, behaviors: READY_MADE };
  expect(checkProject(project)).toEqual([]);
  await expect(formatProject(project)).toMatchFileSnapshot('behaviors.playsheet.json');
  for (const { settings, options } of Object.values(READY_MADE))
    expect(Object.keys(settings).filter((name) => !options[name].help)).toEqual([]);
});

test('Turret turns to the nearest target in range, and fires at its own pace', () => {
  const others = [
    { type: 'Foe', x: 100, y: 300 },
    { type: 'Foe', x: 340, y: 100 },
  ];
  const { game, after } = gameWith('Turret', { target: 'Foe', bullet: 'Shot' }, { others, signals: ['fired'] });
  expect(after(20, 'N.angle', 'count(Shot)')).toEqual([60, 0]);
  expect(after(50, 'N.angle', 'count(Shot)', 'highest(Shot, Shot.id).angle', 'heard')).toEqual([
    90,
    2,
    90,
    ['fired', 'fired'],
  ]);
  game.run('Foe.x += 900');
  expect(after(60, 'count(Shot)')).toEqual([2]);
});

test('Patrol walks its distance, turns and comes back', () => {
  const { game, after } = gameWith('Patrol', { distance: 30 }, { signals: ['turned'] });
  expect(after(40, 'N.x', 'N.y', 'N.flipX', 'heard')).toEqual([120, 100, true, ['turned']]);
  game.run('N.turnAround()');
  expect(after(15, 'N.x')).toEqual([125]);
});

test('Health is safe after a hit, heals up to its maximum, and is heard of before it is destroyed', () => {
  const { game, after } = gameWith('Health', {}, { signals: ['hurt', 'died'] });
  for (const line of ['N.hurt(1)', 'N.hurt(1)']) game.run(line);
  expect(after(40, 'N.health()')).toEqual([2]);
  game.run('N.heal(5)');
  expect(after(0, 'N.health()')).toEqual([3]);
  game.run('N.hurt(9)');
  expect(after(4, 'count(N)', 'heard')).toEqual([0, ['hurt', 'hurt', 'died']]);
});

test('Orbit circles its first place, or the nearest other node of a name', () => {
  expect(gameWith('Orbit', {}).after(60, 'N.x', 'N.y')).toEqual([100, 180]);
  const parts = { node: { type: 'Foe' }, others: [{ type: 'Foe', x: 300, y: 300 }] };
  expect(gameWith('Orbit', { around: 'Foe', speed: -90 }, parts).after(60, 'N.x', 'N.y')).toEqual([300, 220]);
});

test('Bob rises and falls on top of other movement', () => {
  const { game, after } = gameWith('Bob', { period: 1 });
  expect(after(15, 'N.y')).toEqual([92]);
  game.run('N.y += 50');
  expect(after(45, 'N.y')).toEqual([150]);
});

test('Wrap brings a node back at the other edge, on the axes that it is told to', () => {
  const { after } = gameWith('Wrap', { upAndDown: false }, { node: { x: 820, y: 900 }, signals: ['wrapped'] });
  expect(after(3, 'N.x', 'N.y', 'heard')).toEqual([-12, 900, ['wrapped']]);
});

test('Homing curves onto its target, and flies straight without one', () => {
  const { game, after } = gameWith('Homing', { target: 'Foe' }, { others: [{ type: 'Foe', x: 100, y: 500 }] });
  expect(after(60, 'N.isFacing(first(Foe), 1)', 'N.distanceTo(first(Foe)) < 250')).toEqual([true, true]);
  game.run('Foe.destroy()');
  const heading = after(0, 'N.angle');
  expect(after(30, 'N.angle')).toEqual(heading);
  expect(gameWith('Homing', {}).after(30, 'N.x', 'N.y')).toEqual([200, 100]);
});

test('Lifetime fades a node and then destroys it', () => {
  const { after } = gameWith('Lifetime', { seconds: 1 });
  expect(after(30, 'N.opacity')).toEqual([1]);
  expect(after(15, 'N.opacity', 'N.lifeLeft()')).toEqual([0.5, 0.25]);
  expect(after(16, 'count(N)')).toEqual([0]);
});

test('SnapToGrid puts a node in the middle of its cell', () => {
  expect(gameWith('SnapToGrid', { top: 10 }, { node: { x: -1, y: 70 } }).after(2, 'N.x', 'N.y')).toEqual([-16, 58]);
});

test('Follow goes after its target and keeps its distance', () => {
  const { after } = gameWith('Follow', { target: 'Foe' }, { others: [{ type: 'Foe', x: 300, y: 100 }] });
  expect(after(30, 'N.x')).toEqual([160]);
  expect(after(90, 'N.x', 'N.y')).toEqual([260, 100]);
});
