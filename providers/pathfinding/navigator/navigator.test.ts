import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { diagnosticsOf } from '../../../engine/testing/games.ts';
import { registerAlgorithm } from '../index.ts';
import { ALGORITHMS } from '../testing/grids.ts';
import { DIVIDER, DOOR, gameOf, outcomeOf, scene, wall, watch } from '../testing/scenes.ts';
import { navigation } from './trips.ts';

const ARRIVED = { x: 280, y: 40, reached: 1, failed: 0, stuck: 0, faults: [] };
const TARGET = { name: 'Target', x: 280, y: 40, width: 8, height: 8 };

function outcomeAfter(ticks, parts) {
  const game = gameOf(parts);
  game.step(ticks);
  return outcomeOf(game);
}

describe('going to a point', () => {
  test.each(ALGORITHMS.flatMap((algorithm) => [true, false].map((smooth) => ({ algorithm, smooth }))))(
    'leads around a wall and ends on the point, by $algorithm with smoothing $smooth',
    (settings) => {
      const game = gameOf({ settings, nodes: [DIVIDER], start: ['Guard.navigateTo(vec(283.3, 41.7))'] });
      expect(watch(game, 130).ticksInWalls).toBe(0);
      expect(outcomeOf(game)).toEqual({ ...ARRIVED, x: 283.3, y: 41.7 });
      expect(game.get('Guard.isNavigating()')).toBe(false);
    },
  );

  test('open ground is crossed in a straight line at the set speed, facing the way', () => {
    const game = gameOf({ settings: { speed: 100, turnSpeed: 720 }, start: ['Guard.navigateTo(vec(200, 160))'] });
    game.step(60);
    const told = game.get('[Guard.x, Guard.y, Guard.angle, Guard.pathLeft, Guard.pathDirection.x]');
    expect(told).toEqual([120, 100, 36.87, 100, 0.8].map((value) => expect.closeTo(value)));
    expect(game.get('Guard.waypoints')).toEqual([{ x: 200, y: 160 }]);
  });

  test('being told on every tick is the same as being told once', () => {
    const events = [{ if: ['Guard.x != 280'], do: ['Guard.navigateTo(vec(280, 40))'] }];
    expect(watch(gameOf({ nodes: [DIVIDER], events }), 120)).toEqual(watch(gameOf({ nodes: [DIVIDER] }), 120));
  });

  test('without diagonals or smoothing it keeps to rows and columns', () => {
    const game = gameOf({ settings: { smooth: false }, grid: { diagonals: false }, nodes: [DIVIDER] });
    expect(watch(game, 130).track.filter(({ x, y }) => x % 16 !== 8 && y % 16 !== 8)).toEqual([]);
    expect(outcomeOf(game)).toEqual(ARRIVED);
  });

  test('it stops short by its stop distance, which is measured along the path', () => {
    expect(outcomeAfter(90, { settings: { stopDistance: 50 } })).toEqual({ ...ARRIVED, x: expect.closeTo(230) });
    const behindWall = outcomeAfter(120, { settings: { stopDistance: 250 }, nodes: [DIVIDER] });
    expect(behindWall).toMatchObject({ reached: 1, y: expect.toSatisfy((y) => y > 120) });
  });

  test('it can be stopped', () => {
    const events = [{ if: ['tick == 11'], do: ['Guard.stopNavigating()'] }];
    expect(outcomeAfter(90, { events })).toEqual({ ...ARRIVED, x: expect.closeTo(90), reached: 0 });
  });

  test('where it stands is reached at once', () => {
    expect(outcomeAfter(2, { start: ['Guard.navigateTo(Guard.position)'] })).toEqual({ ...ARRIVED, x: 40 });
  });

  test.each([
    ['within a wall', 'vec(150, 100)'],
    ['off the grid', 'vec(-60, 300)'],
  ])('from %s it takes the shortest way out', (_, place) => {
    const game = gameOf({ nodes: [DIVIDER], start: [`Guard.moveTo(${place})`, 'Guard.navigateTo(vec(280, 40))'] });
    expect(watch(game, 150).ticksInWalls).toBeLessThan(5);
    expect(outcomeOf(game)).toEqual(ARRIVED);
  });

  test('agents of any size never touch walls of any shape', () => {
    const random = new Random(1);
    let reached = 0;
    for (let round = 0; round < 60; round++) {
      const nodes = Array.from({ length: 7 }, (_, place) => ({
        type: 'Wall',
        x: random.between(125, 200),
        y: random.between(0, 240),
        width: random.between(2, 60),
        height: random.between(2, 60),
        angle: place % 2 === 0 ? 0 : random.between(0, 180),
        shape: place % 3 === 0 ? 'circle' : 'box',
      }));
      const size = random.between(2, 34);
      const settings = { algorithm: ALGORITHMS[round % 6], smooth: round % 4 > 0, goNear: true };
      const game = gameOf({
        nodes,
        settings,
        guard: { width: size, height: size },
        grid: { cellSize: 5 + (round % 9) },
      });
      const canReach = game.get('Guard.canReach(vec(280, 40))');
      expect(watch(game, 150).ticksInWalls).toBe(0);
      expect(outcomeOf(game)).toMatchObject(canReach ? ARRIVED : { reached: 0, failed: 1, stuck: 0 });
      reached += Number(canReach);
    }
    expect(reached).toBeGreaterThan(30);
  });
});

describe.each(['astar', 'jps', 'flow'])('a goal out of reach, by %s', (algorithm) => {
  test.each([
    ['in a wall', 'vec(150, 40)', { x: 136, y: 40 }],
    ['walled off', 'vec(280, 40)', { x: 136, y: 40 }],
    ['off the grid', 'vec(40, 1e300)', { x: 40, y: 232 }],
  ])('that is %s is told once, and can be gone near', (_, goal, near) => {
    const parts = { nodes: [DIVIDER, DOOR], start: [`Guard.navigateTo(${goal})`] };
    const failed = { ...ARRIVED, reached: 0, failed: 1 };
    expect(outcomeAfter(120, { ...parts, settings: { algorithm } })).toEqual({ ...failed, x: 40 });
    expect(outcomeAfter(120, { ...parts, settings: { algorithm, goNear: true } })).toEqual({ ...failed, ...near });
  });

  test.each(['Door.destroy()', 'Door.solid.enabled = false', 'Door.x = 500'])('is reached after %s', (opening) => {
    const events = [{ if: ['tick == 40'], do: [opening] }];
    const outcome = outcomeAfter(200, { settings: { algorithm }, nodes: [DIVIDER, DOOR], events });
    expect(outcome).toEqual({ ...ARRIVED, failed: 1 });
  });

  test('a solid goal is reached by standing beside it', () => {
    const game = gameOf({ settings: { algorithm }, nodes: [DIVIDER, DOOR], start: ['Guard.navigateTo(Door)'] });
    expect(watch(game, 90).ticksInWalls).toBe(0);
    expect(outcomeOf(game)).toMatchObject({ x: 136, reached: 1, failed: 0 });
  });
});

describe('a changing world', () => {
  test('a wall that appears across the path is avoided at once, not at the next refresh', () => {
    const events = [{ if: ['tick == 15'], do: ['create(Wall, 160, 40)'] }];
    const game = gameOf({ settings: { refreshTime: 100 }, events });
    expect(watch(game, 90).ticksInWalls).toBe(0);
    expect(outcomeOf(game)).toEqual(ARRIVED);
  });

  test('a node that is put elsewhere does not walk through walls to its old waypoint', () => {
    const events = [{ if: ['tick == 5'], do: ['Guard.moveTo(vec(200, 20))'] }];
    const game = gameOf({ nodes: [DIVIDER], events });
    expect(watch(game, 40).ticksInWalls).toBe(0);
    expect(outcomeOf(game)).toEqual(ARRIVED);
  });

  test('a goal that moves is noticed at the next refresh', () => {
    const events = [{ if: ['tick == 2'], do: ['Target.y = 200'] }];
    const game = gameOf({ settings: { speed: 60 }, nodes: [TARGET], start: ['Guard.navigateTo(Target)'], events });
    const { track } = watch(game, 40);
    expect(track.findIndex(({ y }) => y > 40)).toBe(30);
  });

  test('a chase goes on after the goal is caught', () => {
    const events = [{ if: ['tick == 150'], do: ['Target.x = 20'] }];
    const game = gameOf({ nodes: [DIVIDER, TARGET], start: ['Guard.chase(Target)'], events });
    game.step(149);
    expect(outcomeOf(game)).toEqual(ARRIVED);
    expect(watch(game, 150).ticksInWalls).toBe(0);
    expect(outcomeOf(game)).toEqual({ ...ARRIVED, x: 20, reached: 2 });
  });

  test('a goal that keeps moving is caught', () => {
    const events = [{ if: ['reached == 0'], do: ['Target.y += 1'] }];
    const game = gameOf({ nodes: [DIVIDER, TARGET], start: ['Guard.navigateTo(Target)'], events });
    game.step(120);
    expect(game.get('[reached, Guard.distanceTo(Target)]')).toEqual([1, 1]);
  });

  test('a goal that hugs a wall is reached from its own side', () => {
    const nodes = [wall(158, 0, 166, 176), { ...TARGET, x: 170.5 }];
    const game = gameOf({ nodes, guard: { width: 24, height: 24 }, start: ['Guard.navigateTo(Target)'] });
    expect(watch(game, 120).ticksInWalls).toBe(0);
    expect(outcomeOf(game)).toMatchObject({ x: expect.closeTo(188), reached: 1, failed: 0 });
  });

  test('a goal that is destroyed leaves no path, and a navigator that is destroyed leaves no trace', () => {
    const parts = (victim) => ({
      nodes: [TARGET],
      start: ['Guard.chase(Target)'],
      events: [{ if: ['tick == 5'], do: [`${victim}.destroy()`] }],
    });
    expect(outcomeAfter(60, parts('Target'))).toMatchObject({ x: expect.closeTo(60), failed: 1, faults: [] });
    const game = gameOf(parts('Guard'));
    game.step(6);
    expect(navigation.of(game.context).trips.size).toBe(0);
  });
});

describe('what a navigator minds', () => {
  test('a wide one leaves narrow gaps alone', () => {
    const nodes = [wall(144, 0, 176, 32), wall(144, 48, 176, 176)];
    expect(watch(gameOf({ nodes }), 120).lowest).toBe(40);
    expect(watch(gameOf({ nodes, settings: { clearance: 40 } }), 120).lowest).toBeGreaterThan(190);
    expect(outcomeAfter(5, { nodes, settings: { clearance: 65 } }).failed).toBe(1);
  });

  test('each minds a layer by its own importance', () => {
    const lava = { ...DIVIDER, type: undefined, behaviors: { costArea: { cost: 3, layer: 'lava' } } };
    const lowestWith = (parts) => watch(gameOf({ nodes: [lava], ...parts }), 120).lowest;
    expect(lowestWith({})).toBe(40);
    expect(lowestWith({ settings: { importance: { lava: 5 } } })).toBeGreaterThan(176);
    const start = ["Guard.setImportance('lava', 5)", 'Guard.navigateTo(vec(280, 40))'];
    expect(lowestWith({ start })).toBeGreaterThan(176);
  });

  test('in a side view it climbs only so high', () => {
    const start = ['Guard.moveTo(vec(40, 232))', 'Guard.navigateTo(vec(280, 232))'];
    const climbing = (maxClimb) =>
      outcomeAfter(120, { settings: { maxClimb }, nodes: [wall(144, 192, 176, 240)], start });
    expect(climbing(3)).toEqual({ ...ARRIVED, y: 232 });
    expect(climbing(2)).toMatchObject({ x: 40, failed: 1 });
  });
});

describe('the choice of algorithm', () => {
  function algorithmsUsed(settings, goals) {
    const game = gameOf({ settings: { speed: 0, ...settings }, start: [] });
    return goals.map((x) => {
      game.run(`Guard.navigateTo(vec(${x}, 40))`);
      game.step();
      return [...navigation.of(game.context).trips.values()][0].algorithm;
    });
  }

  test('can go by distance', () => {
    const settings = { choice: 'distance', algorithm: 'bfs', farAlgorithm: 'jps', farDistance: 100 };
    expect(algorithmsUsed(settings, [100, 200, 139])).toEqual(['bfs', 'jps', 'bfs']);
  });

  test('can be random', () => {
    const goals = Array.from({ length: 12 }, (_, place) => 70 + place * 20);
    const used = algorithmsUsed({ choice: 'random', randomAlgorithms: ['dijkstra', 'flow'] }, goals);
    expect(new Set(used)).toEqual(new Set(['dijkstra', 'flow']));
  });

  test("can be a user's, whose failure is a fault of that navigator alone", () => {
    registerAlgorithm('broken', function* () {
      yield 1;
      throw new Error('Out of ideas.');
    });
    const other = { type: 'Guard', x: 40, y: 80, behaviors: { navigator: { algorithm: 'astar' } } };
    const outcome = outcomeAfter(90, { settings: { algorithm: 'broken' }, nodes: [other] });
    expect(outcome).toMatchObject({ x: 40, reached: 1, faults: ['Guard cannot navigate. Out of ideas.'] });
  });

  test('is checked, as are importances', () => {
    const problems = diagnosticsOf(
      scene({ settings: { randomAlgorithms: ['bfs', 'astra'], importance: { lava: -1 } } }),
    );
    expect(problems.map(({ path }) => path.split('navigator/')[1])).toEqual(['randomAlgorithms/1', 'importance/lava']);
  });
});

describe('being stuck', () => {
  // Stands for an obstacle that the grid does not know.
  const snag = { if: ['Guard.x > 100', 'Guard.x < 108', 'abs(Guard.y - 40) < 6'], do: ['Guard.x = 100'] };

  test('is told each time, and worked free from', () => {
    const events = [snag];
    const stays = outcomeAfter(200, { events, settings: { recover: false } });
    expect(stays).toMatchObject({ x: expect.closeTo(105), reached: 0, stuck: 3 });
    expect(outcomeAfter(600, { events })).toEqual({ ...ARRIVED, stuck: expect.toSatisfy((times) => times > 0) });
    expect(outcomeAfter(200, { events, settings: { stuckTime: 0 } }).stuck).toBe(0);
  });

  test.each([0, 2])('is not the same as going at %d px/s', (speed) => {
    expect(outcomeAfter(200, { settings: { speed } }).stuck).toBe(0);
  });
});

describe('leaving the moving to others', () => {
  test('a sheet can move the node by its path direction', () => {
    const parts = { settings: { moves: false }, nodes: [DIVIDER] };
    expect(outcomeAfter(30, parts).x).toBe(40);
    const events = [{ do: ['Guard.move(Guard.pathDirection.x * 200, Guard.pathDirection.y * 200)'] }];
    expect(outcomeAfter(200, { ...parts, events })).toEqual({
      ...ARRIVED,
      x: expect.closeTo(280, -1),
      y: expect.closeTo(40, -1),
    });
  });

  test('a steered crowd with no path comes to rest near the goal', () => {
    const nodes = [DIVIDER, DOOR, ...[80, 120].map((y) => ({ type: 'Guard', x: 40, y }))];
    const guard = { behaviors: { steering: { separation: 1, separationDistance: 24 } } };
    const game = gameOf({ settings: { goNear: true, stopDistance: 40 }, guard, nodes });
    game.step(300);
    expect(game.get('[count(Guard, Guard.isNavigating()), failed, stuck, all(Guard, Guard.x > 80)]')).toEqual([
      0,
      3,
      0,
      true,
    ]);
  });

  test('steering takes it around the wall, and stops it at the goal', () => {
    const game = gameOf({ settings: { speed: 0 }, guard: { behaviors: { steering: {} } }, nodes: [DIVIDER] });
    const { track } = watch(game, 400);
    expect(track.filter(({ x, y }) => x > 144 && x < 176 && y < 176)).toEqual([]);
    expect(outcomeOf(game)).toEqual({ ...ARRIVED, x: expect.closeTo(280, -1), y: expect.closeTo(40, -1) });
  });
});

test('sheets can ask about paths without setting out', () => {
  const game = gameOf({ nodes: [DIVIDER], start: [] });
  const ask = () =>
    game.get('[Guard.canReach(vec(280, 40)), Guard.pathLengthTo(vec(280, 40)), Guard.pathTo(vec(280, 40))]');
  const around = [
    { x: 136, y: 184 },
    { x: 184, y: 184 },
    { x: 280, y: 40 },
  ];
  expect(ask()).toEqual([true, expect.closeTo(48 + 2 * Math.sqrt(96 ** 2 + 144 ** 2)), around]);
  game.run('Wall.height = 600');
  expect(ask()).toEqual([false, -1, []]);
});
