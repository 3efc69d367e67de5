import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { createGrid } from '../index.ts';
import { ALGORITHMS, expectSound, plainDijkstra, stepCost } from '../testing/grids.ts';
import { evenSample, gridOfWalls, LENGTH_TOLERANCE, readMovingAi } from '../testing/moving-ai.js';
import { CostMap } from './cost-map.ts';
import { pack, unpack } from './packing.ts';

const OPTIMAL = ['astar', 'jps', 'flow', 'dijkstra'];
const ROUNDS = 60;

/** Hands `check` random questions about random grids, which change between two questions. */
function onRandomGrids({ costs, layered = false }, check) {
  const random = new Random(1);
  const pick = (items) => items[random.below(items.length)];
  for (let round = 0; round < ROUNDS; round++) {
    const grid = createGrid(1 + random.below(18), 1 + random.below(18));
    const anyCell = () => ({ x: random.below(grid.width), y: random.below(grid.height) });
    const change = () => {
      const { x, y } = anyCell();
      if (layered && random.next() < 0.4) grid.setCost(x, y, pick([0, 0.5, 7, Infinity]), pick(['lava', 'water']));
      else grid.setCost(x, y, pick(costs));
    };
    for (let count = random.below(grid.width * grid.height); count > 0; count--) change();
    const agent = { clearance: pick([1, 1, 1, 2, 3]), diagonals: pick([true, true, false]) };
    const importance = { lava: pick([0, 1, 2.5]), water: pick([0, 1]) };
    for (let question = 0; question < 5; question++, change())
      check(grid, anyCell(), anyCell(), { ...agent, importance });
  }
}

const WEIGHTED = { costs: [0.25, 1, 2, 3.7, 20, Infinity], layered: true };

test.each([
  ['weighted grids', WEIGHTED],
  ['grids of walls', { costs: [1, Infinity] }],
])('random %s agree with a plain Dijkstra', (_, kind) => {
  let found = 0;
  onRandomGrids(kind, (grid, from, to, agent) => {
    const least = plainDijkstra(grid, from, agent).get(`${to.x},${to.y}`);
    for (const algorithm of ALGORITHMS) {
      for (const heuristic of ['octile', 'euclidean', 'chebyshev', 'zero']) {
        const path = grid.findPath(from, to, { ...agent, algorithm, heuristic });
        expect(path === null).toBe(least === undefined);
        if (!path) continue;
        expectSound(grid, path, from, to, agent);
        if (OPTIMAL.includes(algorithm)) expect(path.cost).toBeCloseTo(least, 6);
      }
    }
    if (least === undefined) return;
    found++;
    expect(grid.findPath(from, to, { ...agent, weight: 2 }).cost).toBeLessThanOrEqual(least * 2 + 1e-6);
  });
  expect(found).toBeGreaterThan(ROUNDS);
});

test('breadth-first search takes the fewest steps', () => {
  const oneEach = (...step) => (stepCost(...step) === Infinity ? Infinity : 1);
  onRandomGrids(WEIGHTED, (grid, from, to, agent) => {
    const fewest = plainDijkstra(grid, from, agent, oneEach).get(`${to.x},${to.y}`) ?? -1;
    expect(grid.findPath(from, to, { ...agent, algorithm: 'bfs' })?.cells ?? []).toHaveLength(fewest + 1);
  });
});

test('paths with a limit on climbing are the cheapest that keep to it', () => {
  onRandomGrids(WEIGHTED, (grid, from, to, agent) => {
    for (const maxClimb of [0, 2]) {
      const least = plainDijkstra(grid, from, { ...agent, maxClimb }).get(`${to.x},${to.y}`);
      expect(grid.findPath(from, to, { ...agent, maxClimb })?.cost ?? -1).toBeCloseTo(least ?? -1, 6);
    }
  });
});

test('no cell that can be reached is nearer to the goal than where "nearest" ends', () => {
  onRandomGrids({ costs: [1, Infinity, Infinity] }, (grid, from, near, agent) => {
    const to = { x: near.x * 2 - 5, y: near.y * 2 - 5 };
    const distanceFrom = (x, y) => (x - to.x) ** 2 + (y - to.y) ** 2;
    const distances = Array.from(plainDijkstra(grid, from, agent).keys(), (key) => distanceFrom(...key.split(',')));
    for (const algorithm of ALGORITHMS) {
      const end = grid.findPath(from, to, { ...agent, algorithm, nearest: true })?.cells.at(-1);
      expect(end ? distanceFrom(end.x, end.y) : Infinity).toBe(Math.min(...distances));
    }
  });
});

test('a packed terrain comes back as it was', () => {
  onRandomGrids(WEIGHTED, (grid) => {
    const map = new CostMap(grid.width, grid.height);
    for (let y = 0; y < grid.height; y++) for (let x = 0; x < grid.width; x++) map.set(x, y, '', grid.getCost(x, y));
    const terrain = map.terrainFor({});
    expect([...unpack(JSON.parse(JSON.stringify(pack(terrain)))).costs]).toEqual([...terrain.costs]);
  });
});

const maps = readMovingAi();

describe('the Moving AI benchmarks', () => {
  if (maps.length === 0) test.skip('were skipped, because PLAYSHEET_DATA is unset');

  test.each(maps)('a sample of $name has optimal lengths', ({ walls, scenarios }) => {
    const grid = gridOfWalls(createGrid, walls);
    for (const [algorithm, count] of Object.entries({ jps: 60, astar: 20, dijkstra: 3, flow: 2 })) {
      for (const { from, to, length } of evenSample(scenarios, count)) {
        const path = grid.findPath(from, to, { algorithm });
        expectSound(grid, path, from, to);
        expect(Math.abs(path.cost - length)).toBeLessThan(LENGTH_TOLERANCE);
      }
    }
  });
});
