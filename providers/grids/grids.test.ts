import { expect, test } from 'vitest';
import { onStart, play, projectOf } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';

const board = [
  [1, 1, 1, 2],
  [0, 2, 1, 2],
  [0, 0, 2, 3],
  [0, 2, 3, 3],
];
const game = createGame(projectOf({ variables: { board } }));

test.each([
  ['gridCells(board, 3)', '3,2 2,3 3,3'],
  ['gridNeighbors(board, 0, 0, true)', '1,0 0,1 1,1'],
  ['gridArea(board, 0, 0)', '0,0 1,0 2,0 2,1'],
  ['gridArea(board, 1, 1, true)', '1,1 2,2 3,1 1,3 3,0'],
  ['gridRuns(board)', '0,0 1,0 2,0 0,1 0,2 0,3'],
  ['gridRuns(board, 3, true, 0)', '0,0 1,0 2,0 3,1 2,2 1,3'],
])('%s', (line, places) =>
  expect(
    game
      .get(line)
      .map(({ x, y }) => `${x},${y}`)
      .join(' '),
  ).toBe(places),
);

test('reads cells and sizes', () => {
  const line =
    '[gridCell(board, 3, 0), gridCell(board, -1, 0, 9), hasGridCell(board, 0.5, 0), gridColumn(board, 1), gridWidth(grid(3, 2)), gridHeight(grid(3, 2))]';
  expect(game.get(line)).toEqual([2, 9, false, [1, 2, 0, 2], 3, 2]);
  expect(() => game.get('gridCell(board, 4, 0)')).toThrow('There is no cell 4, 0 in this grid of 4 by 4.');
  expect(() => game.get('grid(1e6, 1e6)')).toThrow('at most');
});

test('a change reaches one cell of one grid', () => {
  const steps = [
    'a = grid(2, 2)',
    'b = a',
    'setGridCell(a, 1, 0, 5)',
    'a[1][1] = 7',
    'swapGridCells(a, 1, 0, 0, 1)',
    'swapGridCells(a, 0, 1, 9, 9)',
  ];
  expect(play({ variables: { a: [], b: [] }, events: [onStart(...steps)] }).get('[a, b]')).toEqual([
    [
      [0, 0],
      [5, 7],
    ],
    [
      [0, 0],
      [0, 0],
    ],
  ]);
});
