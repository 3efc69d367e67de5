import { expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { gameOf, wall } from '../testing/scenes.ts';
import { createGrid } from './grid.ts';

test('the reachable cells are just those whose cheapest paths cost no more', () => {
  const random = new Random(5);
  for (let round = 0; round < 20; round++) {
    const grid = createGrid(9, 9);
    const cells = Array.from({ length: 81 }, (_, at) => ({ x: at % 9, y: Math.floor(at / 9) }));
    for (const { x, y } of cells) grid.setCost(x, y, [1, 1, 0.5, 3, Infinity][Math.floor(random.next() * 5)]);
    grid.setCost(4, 4, 1);
    const [from, most, options] = [{ x: 4, y: 4 }, round / 2, { diagonals: round % 2 === 0 }];
    const expected = cells
      .map((cell) => ({ ...cell, cost: grid.findPath(from, cell, options)?.cost ?? Infinity }))
      .filter(({ cost }) => cost <= most + 1e-9);
    const found = grid.reachableCells(from, most, options);
    expect(found.map(({ cost }) => cost)).toEqual(found.map(({ cost }) => cost).toSorted((one, other) => one - other));
    expect(found.toSorted((one, other) => one.y - other.y || one.x - other.x)).toEqual(
      expected.map((cell) => ({ ...cell, cost: expect.closeTo(cell.cost) })),
    );
  }
});

test('a sheet gets the cells within reach, and the cost of a path', () => {
  const game = gameOf({
    grid: { diagonals: false },
    nodes: [wall(16, 32, 32, 48)],
    start: ['setCellCost(vec(56, 40), 3)'],
  });
  game.step();
  expect(game.get('sorted([Guard.reachableCells(1)[1].y, Guard.reachableCells(1)[2].y])')).toEqual([24, 56]);
  expect(game.get('[length(Guard.reachableCells(1)), Guard.reachableCells(0)]')).toEqual([3, [{ x: 40, y: 40 }]]);
  const costs = ['Guard', 'vec(56, 40)', 'vec(40, 104)', 'vec(24, 40)'].map((goal) =>
    game.get(`Guard.pathCostTo(${goal})`),
  );
  expect(costs).toEqual([0, 3, 4, -1]);
});

test('a limit on climbing keeps high cells out of reach', () => {
  const game = gameOf({
    settings: { maxClimb: 1 },
    grid: { diagonals: false },
    nodes: [wall(0, 48, 320, 64)],
    start: [],
  });
  expect(Math.min(...game.get('Guard.reachableCells(3)').map(({ y }) => y))).toBe(24);
});
