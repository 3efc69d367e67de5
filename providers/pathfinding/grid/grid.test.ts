import { describe, expect, test } from 'vitest';
import { createGrid, registerAlgorithm, registerHeuristic } from '../index.ts';
import { ALGORITHMS, drawn, expectSound, HEURISTICS } from '../testing/grids.ts';

const at = (x, y) => ({ x, y });

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test('a second search on the same grid gives what the first did', () => {
    const { grid, from, to } = drawn('S.#..', '..#.G', '.....');
    const first = grid.findPath(from, to, { algorithm });
    expectSound(grid, first, from, to);
    expectSound(grid, grid.findPath(to, from, { algorithm }), to, from);
    expect(grid.findPath(from, to, { algorithm })).toEqual(first);
  });

  test('a path from a cell to itself is that cell', () => {
    expect(createGrid(3, 3).findPath(at(1, 1), at(1, 1), { algorithm })).toEqual({ cells: [at(1, 1)], cost: 0 });
  });

  test('a start in a wall or off the grid has no path, unless it may escape', () => {
    const { grid, to } = drawn('###..', '###.G', '###..');
    for (const from of [at(1, 1), at(-4, 1)]) {
      expect(grid.findPath(from, to, { algorithm })).toBeNull();
      expect(grid.findPath(from, to, { algorithm, escape: true })).toEqual({ cells: [at(3, 1), to], cost: 1 });
    }
    expect(drawn('##').grid.findPath(at(0, 0), at(1, 0), { algorithm, escape: true, nearest: true })).toBeNull();
  });

  test.each([
    ['blocked', at(3, 1), at(2, 1)],
    ['walled in', at(5, 2), at(2, 2)],
    ['off the grid', at(1, 1_000_000), at(1, 2)],
    ['off the grid where its number would wrap around', at(-6, 1), at(0, 1)],
  ])('a goal that is %s has no path, or one that ends as near as possible', (_, to, nearest) => {
    const { grid, from } = drawn('S..#...', '...#...', '...#...');
    expect(grid.findPath(from, to, { algorithm })).toBeNull();
    expectSound(grid, grid.findPath(from, to, { algorithm, nearest: true }), from, nearest);
  });

  test.each(HEURISTICS)('open ground is crossed without detours, by %s', (heuristic) => {
    const grid = createGrid(15, 15);
    for (let cell = 0; cell < 15 * 15; cell++) {
      const to = at(cell % 15, Math.floor(cell / 15));
      const [across, down] = [Math.abs(to.x - 4), Math.abs(to.y - 6)];
      const shortest = Math.abs(across - down) + Math.min(across, down) * Math.SQRT2;
      expect(grid.findPath(at(4, 6), to, { algorithm, heuristic }).cost).toBeCloseTo(shortest, 9);
    }
  });

  test('no corner is cut', () => {
    expect(drawn('.#', '#.').grid.findPath(at(0, 0), at(1, 1), { algorithm })).toBeNull();
    expect(drawn('.#', '..').grid.findPath(at(0, 0), at(1, 1), { algorithm }).cost).toBe(2);
  });

  test('a wide agent takes the wide gap', () => {
    const { grid, from, to } = drawn('S..#.G.', '.......', '...#...', '.......', '.......');
    expect(grid.findPath(from, to, { algorithm }).cells).toContainEqual(at(3, 1));
    expect(grid.findPath(from, to, { algorithm, clearance: 2 }).cells).toContainEqual(at(3, 3));
    expect(grid.findPath(from, at(4, 0), { algorithm, clearance: 3 })).toBeNull();
  });

  test('a search in parts keeps to its budget, and to the grid as it was', () => {
    const grid = createGrid(60, 60);
    for (let y = 0; y < 59; y++) grid.setCost(30, y, Infinity);
    const whole = grid.findPath(at(0, 0), at(59, 0), { algorithm });
    const search = grid.startSearch(at(0, 0), at(59, 0), { algorithm });
    expect(search.advance(10)).toBe(false);
    expect(search.cells).toBeLessThan(100);
    expect(search.path).toBeUndefined();
    grid.setCost(30, 59, Infinity);
    while (!search.advance(500)) expect(grid.findPath(at(0, 0), at(59, 0), { algorithm })).toBeNull();
    expect(search.path).toEqual(whole);
  });
});

function cellsLookedAt(grid, from, to, options) {
  const search = grid.startSearch(from, to, options);
  search.advance(Infinity);
  return search.cells;
}

test('jump point search gives way to A* while costs are not uniform', () => {
  const grid = createGrid(60, 60);
  for (let y = 0; y < 59; y++) grid.setCost(30, y, Infinity);
  const work = (algorithm) => cellsLookedAt(grid, at(0, 0), at(59, 0), { algorithm });
  expect(work('jps')).toBeLessThan(work('astar') / 5);
  grid.setCost(5, 5, 9);
  expect(work('jps')).toBe(work('astar'));
  grid.setCost(5, 5, 1);
  expect(work('jps')).toBeLessThan(work('astar') / 5);
});

test('A* goes straight over open ground, and a weight saves work elsewhere', () => {
  const grid = createGrid(200, 200);
  expect(cellsLookedAt(grid, at(0, 0), at(199, 80))).toBeLessThan(250);
  for (let y = 20; y < 60; y++) grid.setCost(100, y, Infinity);
  const work = (weight) => cellsLookedAt(grid, at(0, 40), at(199, 40), { weight });
  expect(work(2)).toBeLessThan(work(1) / 3);
});

test('a layer counts by its importance, whatever its name', () => {
  const grid = createGrid(3, 1);
  grid.setCost(1, 0, 10, 'constructor');
  const costWith = (importance) => grid.findPath(at(0, 0), at(2, 0), { importance })?.cost;
  expect([{}, { constructor: 0 }, { constructor: 2.5 }].map(costWith)).toEqual([12, 2, 27]);
  grid.setCost(1, 0, Infinity, '__proto__');
  expect([{}, { ['__proto__']: 0 }].map(costWith)).toEqual([undefined, 12]);
});

test('a path climbs only so far between two footholds', () => {
  const { grid, from, to } = drawn('....G', '....#', '....#', '...##', 'S..##');
  expect(grid.findPath(from, to, { maxClimb: 1 })).toBeNull();
  expect(grid.findPath(from, to, { maxClimb: 2 }).cells).toContainEqual(at(3, 2));
  expect(grid.findPath(at(3, 1), to, { maxClimb: 1 })).toBeNull();
});

test('a flow field leads every cell to the goal', () => {
  const { grid, to } = drawn('.#G#.', '.#5#.', '...#.');
  const field = grid.flowField(to);
  expect([at(0, 0), at(2, 1), to, at(4, 0), at(7, 0)].map(field.next)).toEqual([at(0, 1), to, null, null, null]);
  expect([at(0, 0), to, at(4, 0), at(7, 0)].map(field.costFrom)).toEqual([10, 0, Infinity, Infinity]);
});

test('smoothing cuts across open ground, but not across a wall or dear ground', () => {
  const smoothed = ({ grid, from, to }) => grid.smooth(grid.findPath(from, to).cells);
  expect(smoothed(drawn('S......', '.......', '......G'))).toEqual([at(0, 0), at(6, 2)]);
  expect(smoothed(drawn('S..#..G', '.......'))).toMatchObject([at(0, 0), { y: 1 }, { y: 1 }, at(6, 0)]);
  expect(smoothed(drawn('S.999.G', '..999..', '.......')).filter(({ y }) => y === 2)).toHaveLength(2);
});

test('users can register heuristics and algorithms', () => {
  const asked = [];
  registerHeuristic('noting', (across, down) => {
    asked.push([across, down]);
    return 0;
  });
  createGrid(2, 1).findPath(at(0, 0), at(1, 0), { heuristic: 'noting' });
  expect(asked).toEqual([[0, 0]]);

  registerAlgorithm('rightward', function* (problem) {
    const trail = [problem.start];
    for (; !problem.isGoal(trail.at(-1)); yield 1) trail.push(trail.at(-1) + 1);
    return trail;
  });
  const find = (row) => drawn(row).grid.findPath(at(0, 0), at(2, 0), { algorithm: 'rightward' });
  expect(find('.3.').cost).toBe(4);
  expect(() => find('.#.')).toThrow('"rightward" gave cells that do not lead step by step');
  expect(() => registerHeuristic('zero', () => 0)).toThrow('registered already');
});

test.each([
  [() => createGrid(0, 5), 'whole numbers above 0'],
  [() => createGrid(2.5, 5), 'whole numbers above 0'],
  [() => createGrid(5000, 5000), 'too large'],
  [() => createGrid(20_000, 1), 'too large'],
  [(grid) => grid.setCost(3, 0, 1), 'not on this grid'],
  [(grid) => grid.setCost(0, 0, 0), 'above 0'],
  [(grid) => grid.setCost(0, 0, NaN), 'above 0'],
  [(grid) => grid.setCost(0, 0, -1, 'lava'), 'at least 0'],
  [(grid) => grid.findPath(at(0.5, 0), at(1, 1)), 'whole numbers'],
  [(grid) => grid.findPath(at(0, 0), at(1, NaN)), 'whole numbers'],
  [(grid) => grid.findPath(at(0, 0), at(1, 1), { algorithm: 'astra' }), 'Did you mean'],
  [(grid) => grid.findPath(at(0, 0), at(1, 1), { heuristic: 'constructor' }), 'no heuristic'],
  [(grid) => grid.findPath(at(0, 0), at(1, 1), { weight: -1 }), 'weight'],
  [(grid) => grid.findPath(at(0, 0), at(1, 1), { clearance: 0 }), 'Clearance'],
  [(grid) => grid.findPath(at(0, 0), at(1, 1), { maxClimb: -1 }), 'climbing'],
  [(grid) => Array.from({ length: 33 }, (_, layer) => grid.setCost(0, 0, 1, `${layer}`)), 'one too many'],
])('bad input is refused with its cause (%#)', (misuse, cause) => {
  expect(() => misuse(createGrid(3, 3))).toThrow(cause);
});
