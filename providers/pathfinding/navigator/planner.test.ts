import { describe, expect, test } from 'vitest';
import { play, projectOf, restored } from '../../../engine/testing/games.ts';
import { registerHeuristic } from '../index.ts';
import { ALGORITHMS } from '../testing/grids.ts';
import { DIVIDER, gameOf, outcomeOf, scene, wall } from '../testing/scenes.ts';
import { navigation } from './trips.ts';

function crowd(count) {
  return Array.from({ length: count }, (_, place) => ({
    type: 'Guard',
    x: 10 + (place % 12) * 10,
    y: 10 + (place % 23) * 9,
  }));
}

function ticksUntilAllHavePaths(game) {
  const start = game.tick;
  do game.step();
  while (game.get('any(Guard, Guard.pathLeft == 0)') && game.tick < 2000);
  return game.tick - start;
}

describe('the budget', () => {
  test('holds on every tick, and serves everyone in the end', () => {
    let estimates = 0;
    registerHeuristic('counted', () => {
      estimates++;
      return 0;
    });
    const settings = { speed: 0, heuristic: 'counted' };
    const game = gameOf({ settings, nodes: [DIVIDER, ...crowd(50)], grid: { budget: 200, cellSize: 8 } });
    const perTick = Array.from({ length: 400 }, () => ((estimates = 0), game.step(), estimates));
    // A cell that is looked at brings about one new neighbour to estimate.
    expect(Math.max(...perTick)).toBeGreaterThan(150);
    expect(Math.max(...perTick)).toBeLessThan(400);
    expect(game.get('all(Guard, Guard.pathLeft > 0)')).toBe(true);
  });

  test('goes much further with a flow field, which also serves those who come later', () => {
    const gameWith = (algorithm) =>
      gameOf({
        settings: { speed: 0, algorithm },
        nodes: [DIVIDER, ...crowd(100)],
        grid: { budget: 1000, cellSize: 4 },
      });
    const game = gameWith('flow');
    expect(ticksUntilAllHavePaths(game)).toBeLessThan(ticksUntilAllHavePaths(gameWith('astar')) / 5);
    game.run('create(Guard, 60, 60)');
    game.run('Guard.navigateTo(vec(280, 40))');
    expect(ticksUntilAllHavePaths(game)).toBe(1);
  });

  test('lets a long search end though the grid changes on every tick', () => {
    const events = [{ do: ['Lift.x = 200 + tick % 10 * 8'] }];
    const game = gameOf({
      nodes: [DIVIDER, wall(0, 224, 16, 240, { name: 'Lift' })],
      events,
      grid: { budget: 20, cellSize: 8 },
    });
    game.step(300);
    expect(outcomeOf(game)).toMatchObject({ x: 280, y: 40, reached: 1 });
  });
});

/** Searches are cut short while walls, costs and the goal change. */
function busyScene(settings) {
  return scene({
    settings: { refreshTime: 0.2, goNear: true, ...settings },
    grid: { budget: 60 },
    nodes: [DIVIDER, wall(200, 96, 264, 112, { name: 'Lift' }), { name: 'Target', x: 280, y: 40 }, ...crowd(2)],
    start: ['Guard.chase(Target)'],
    events: [
      { if: ['tick < 50'], do: ['Lift.x = 232 + 40 * sin(tick * 9)', 'Target.y += 1'] },
      { if: ['tick == 30'], do: ["setCellCost(vec(100, 180), 4, 'lava')", 'blockCell(vec(190, 190))'] },
      { if: ['tick == 90'], do: ['create(Guard, 20, 20)', 'Guard.chase(Target)'] },
      { if: ['tick % 7 == 0', 'Guard.canReach(Target)'], do: ['stuck += Guard.pathLengthTo(Target)'] },
    ],
  });
}

describe('snapshots', () => {
  test.each([...ALGORITHMS.map((algorithm) => ({ algorithm })), { choice: 'random' }, { maxClimb: 12 }])(
    'a restore after every tick changes nothing, with %o',
    { tags: 'long' },
    (settings) => {
      const game = play(busyScene(settings), 170);
      expect(game.get('reached')).toBeGreaterThan(0);
      expect(game.faults).toEqual([]);
    },
  );

  test('one taken in the middle of a search on a million cells is small, and goes on alike', () => {
    const nodes = [
      wall(150, -60, 170, 200),
      { x: 160, y: 120, width: 1000, height: 1000, behaviors: { navigationGrid: { cellSize: 1 } } },
    ];
    const game = gameOf({ nodes, guard: { width: 1, height: 1 } });
    const sizeAtRest = JSON.stringify(game.snapshot()).length;
    game.step(2);
    game.run('Wall.x += 5');
    expect(navigation.of(game.context).job).toMatchObject({ isSearched: false, cells: expect.closeTo(10_000, -2) });
    expect(JSON.stringify(game.snapshot()).length - sizeAtRest).toBeLessThan(1500);
    const copy = restored(game);
    for (const each of [game, copy]) each.step(120);
    expect(copy.hash()).toBe(game.hash());
    expect(outcomeOf(copy)).toMatchObject({ x: 280, reached: 1 });
  });
});

describe('a reload', () => {
  test('after every tick changes nothing', () => {
    const parts = busyScene({ algorithm: 'flow' });
    const [game, reloaded] = [play(parts, 0), play(parts, 0)];
    for (let tick = 0; tick < 120; tick++) {
      for (const each of [game, reloaded]) each.step();
      reloaded.reload(projectOf(parts));
    }
    expect(reloaded.hash()).toBe(game.hash());
  });

  test.each([2, 40])('that changes the grid at tick %d keeps the agents going', (tick) => {
    const game = gameOf({ nodes: [DIVIDER], grid: { budget: 20 } });
    game.step(tick);
    game.reload(projectOf(scene({ nodes: [DIVIDER], grid: { cellSize: 10 } })), { followEdits: true });
    game.step(150);
    expect(outcomeOf(game)).toMatchObject({ x: 280, y: 40, reached: 1, failed: 0, faults: [] });
  });
});
