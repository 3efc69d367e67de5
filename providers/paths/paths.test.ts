import { expect, test } from 'vitest';
import { diagnosticsOf, onStart, play, projectOf } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';

const points = [
  { x: 0, y: 0 },
  { x: 100, y: 0 },
  { x: 100, y: 100 },
];
const road = (settings, node) => ({
  name: 'Road',
  x: 10,
  y: 20,
  shape: 'none',
  ...node,
  behaviors: { path: { points, ...settings } },
});
const countEnds = { on: 'Car.pathEnded()', do: ['ends += 1'] };
const partsOf = (path, ...events) => ({
  variables: { ends: 0 },
  nodes: [path, { name: 'Car' }],
  events: [...events, countEnds],
});

test.each([
  ["600, 'stop', true", 15, [110, 70, 90, 0, true]],
  ['600', 25, [110, 120, 0, 1, false]],
  ["600, 'loop'", 25, [60, 20, 0, 1, true]],
  ["600, 'turn back', true", 25, [110, 70, -90, 1, true]],
  ["600, 'turn back'", 45, [60, 20, 0, 2, true]],
  ["-600, 'stop', true", 15, [60, 20, 180, 0, true]],
  ["27000, 'turn back'", 1, [60, 20, 0, 0, true]],
])('moveAlong(Road, %s) after %i ticks', (inputs, ticks, [x, y, angle, ...rest]) => {
  // The line runs on every tick, which must not start the ride again.
  const game = play(partsOf(road(), { do: [`Car.moveAlong(Road, ${inputs})`] }), ticks);
  const near = [x, y, Math.abs(angle)].map((value) => expect.closeTo(value, 6));
  expect(game.get('[Car.x, Car.y, abs(Car.angle), ends, Car.isOnPath()]')).toEqual([...near, ...rest]);
});

test('a path moves, turns and grows with its node, and the speed stays in pixels of the scene', () => {
  const game = play(partsOf(road({}, { angle: 90, scale: 2 }), onStart('Car.moveAlong(Road, 600)')), 5);
  expect(game.get('[round(Car.x), round(Car.y), Road.pathLength, Road.angleAlong(0.1)]')).toEqual([10, 70, 400, 90]);
  expect(game.get('Road.pointAlong(1)')).toEqual({ x: -190, y: 220 });
});

test('a smooth, closed path runs through its points at an even speed', () => {
  const game = createGame(
    projectOf(partsOf(road({ smooth: true, closed: true }), onStart("Car.moveAlong(Road, 60, 'loop')"))),
  );
  for (const { x, y } of points) expect(game.get('Road.pathPoints')).toContainEqual({ x: x + 10, y: y + 20 });
  game.step();
  const car = game.context.world.find(2);
  for (let tick = 0; tick < 450; tick++) {
    const { x, y } = car;
    game.step();
    expect(Math.hypot(car.x - x, car.y - y)).toBeCloseTo(1, 1);
  }
  expect(game.get('ends')).toBe(1);
});

test('a node that is created later joins its path, and stays when the path is destroyed', () => {
  const game = play(
    {
      types: { Foe: { behaviors: { pathFollower: { path: 'Road', speed: 600, start: 0.25 } } } },
      nodes: [road()],
      events: [
        { if: ['tick == 3'], do: ['create(Foe, vec(500, 500))'] },
        { if: ['tick == 5'], do: ['Foe.pathSpeed = 60'] },
        { if: ['tick == 7'], do: ['Road.destroy()'] },
      ],
    },
    10,
  );
  expect(game.get('[round(Foe.x), Foe.y, Foe.isOnPath(), Foe.pathFollower.speed]')).toEqual([82, 20, false, 60]);
  expect(game.faults).toEqual([]);
});

test('a platform on a path carries its rider', () => {
  const lift = {
    name: 'Lift',
    x: 10,
    y: 20,
    width: 100,
    behaviors: { solid: {}, pathFollower: { path: 'Road', speed: 60 } },
  };
  const game = createGame(
    projectOf({ nodes: [road(), lift, { name: 'Hero', x: 10, y: -12, behaviors: { platformer: {} } }] }),
  );
  game.step(60);
  expect(game.get('Hero.x')).toBeGreaterThan(66);
  expect(game.get('Hero.y')).toBeCloseTo(-12);
});

test('mistakes are named, and an empty path does no harm', () => {
  const follower = { behaviors: { pathFollower: { path: 'Raod' } } };
  expect(diagnosticsOf({ nodes: [road(), follower] })).toMatchObject([
    { message: expect.stringContaining('Did you mean "Road"?') },
  ]);
  const empty = play(partsOf(road({ points: [] }), onStart('Car.moveAlong(Road)', 'Road.moveAlong(Road)')), 2);
  expect(empty.get('[Car.x, Car.y, ends]')).toEqual([10, 20, 1]);
  expect(empty.faults).toMatchObject([{ message: expect.stringContaining('a path that moves with it') }]);
});
