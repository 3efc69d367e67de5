import { expect, it } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';

function nest(settings, events = [], shape = {}) {
  const behaviors = { spawner: { type: 'Bat', every: 0.05, ...settings } };
  const nodes = [{ name: 'Nest', x: 100, y: 50, width: 80, height: 20, ...shape, behaviors }];
  return { types: { Bat: { variables: { hp: 0 } } }, nodes, events };
}

function offsetsOf(settings, shape) {
  const game = play(nest({ every: 0, ...settings }, [onStart('Nest.spawn(200)')], shape));
  return game.nodes('Bat').map((bat) => [bat.get('x') - 100, bat.get('y') - 50]);
}

it('spawns by the clock, and not while inactive or paused', () => {
  expect(play(nest({ count: 2 }), 9).get('count(Bat)')).toBe(6);
  expect(play(nest({ active: false }), 9).get('count(Bat)')).toBe(0);
  expect(play(nest({}, [onStart('pause()')]), 9).get('count(Bat)')).toBe(0);
});

it('keeps to its limit of living nodes, and to its total', () => {
  const game = play(nest({ limit: 2, total: 3 }), 15);
  expect(game.get('[count(Bat), Nest.spawnedAlive]')).toEqual([2, 2]);
  game.run('Bat.destroy()');
  game.step(15);
  expect(game.get('[count(Bat), Nest.spawnedAlive, Nest.spawnedTotal]')).toEqual([1, 1, 3]);
});

it('lets a sheet set up each new node at once', () => {
  const events = [{ on: 'Nest.spawned(Bat)', do: ['Bat.hp = Nest.spawnedTotal'] }];
  expect(play(nest({ count: 3 }, events), 3).get('sum(Bat, Bat.hp)')).toBe(6);
});

it('fills its turned box', () => {
  const offsets = offsetsOf({}, { angle: 90 });
  const reach = (axis) => Math.max(...offsets.map((offset) => Math.abs(offset[axis])));
  expect([reach(0), reach(1)].map(Math.ceil)).toEqual([10, 40]);
});

it('keeps to the edge of a box or a circle', () => {
  for (const [x, y] of offsetsOf({ area: 'edge' })) expect(Math.max(Math.abs(x) / 40, Math.abs(y) / 10)).toBeCloseTo(1);
  for (const [x, y] of offsetsOf({ area: 'edge' }, { shape: 'circle' })) expect(Math.hypot(x, y)).toBeCloseTo(10);
});

it('says so when it has nothing to spawn', () => {
  expect(play(nest({ type: '' }, [onStart('Nest.spawn()')]), 5).faults).toEqual([
    { message: 'Nest has no type to spawn.', path: '/sheets/Main/events/0/do/0' },
  ]);
});
