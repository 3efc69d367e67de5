/** `playsheet/grids`: values in rows and columns. A grid is a list of rows, so all that works on lists works on it. */
import {
  action,
  asList,
  checkSize,
  condition,
  defineProvider,
  equals,
  expression,
  Fault,
  input,
  Vec,
  weightOf,
  type GameContext,
  type List,
  type Value,
} from '../../engine/index.ts';

const SIDES = [new Vec(0, -1), new Vec(-1, 0), new Vec(1, 0), new Vec(0, 1)];
const CORNERS = [new Vec(-1, -1), new Vec(1, -1), new Vec(-1, 1), new Vec(1, 1)];

/** Gives `undefined` outside the grid. */
function valueAt(rows: List, x: number, y: number): Value | undefined {
  const row = rows[y];
  return row === undefined ? undefined : asList(row)[x];
}

const widthOf = (rows: List): number => asList(rows[0] ?? []).length;

function requireCell(rows: List, x: number, y: number): Value {
  const found = valueAt(rows, x, y);
  if (found !== undefined) return found;
  throw new Fault(
    `There is no cell ${x}, ${y} in this grid of ${widthOf(rows)} by ${rows.length}. Cells count from 0.`,
  );
}

function withCell(game: GameContext, rows: List, x: number, y: number, value: Value): List {
  requireCell(rows, x, y);
  const row = asList(rows[y] ?? []);
  game.visit(rows.length + row.length);
  return rows.with(y, row.with(x, value));
}

/** In reading order. */
function cellsWhere(game: GameContext, rows: List, holds: (value: Value, x: number, y: number) => boolean): Vec[] {
  game.visit(weightOf(rows));
  return rows.flatMap((row, y) => asList(row).flatMap((value, x) => (holds(value, x, y) ? [new Vec(x, y)] : [])));
}

function neighborsOf(rows: List, x: number, y: number, diagonals: boolean): Vec[] {
  return (diagonals ? [...SIDES, ...CORNERS] : SIDES)
    .map((step) => new Vec(x + step.x, y + step.y))
    .filter((cell) => valueAt(rows, cell.x, cell.y) !== undefined);
}

function areaRound(game: GameContext, rows: List, x: number, y: number, diagonals: boolean): Vec[] {
  const value = requireCell(rows, x, y);
  const area = new Map([[y + x * rows.length, new Vec(x, y)]]);
  for (const cell of area.values()) {
    game.visit(8 * weightOf(value));
    for (const next of neighborsOf(rows, cell.x, cell.y, diagonals))
      if (equals(valueAt(rows, next.x, next.y) ?? null, value)) area.set(next.y + next.x * rows.length, next);
  }
  return [...area.values()];
}

function cellsInRuns(
  game: GameContext,
  rows: List,
  least: number,
  diagonals: boolean,
  empty: Value | undefined,
): Vec[] {
  const steps = [new Vec(1, 0), new Vec(0, 1), ...(diagonals ? [new Vec(1, 1), new Vec(1, -1)] : [])];
  return cellsWhere(game, rows, (value, x, y) => {
    if (value === null || (empty !== undefined && equals(value, empty))) return false;
    function alike(across: number, down: number): number {
      let count = 0;
      while (count < least && equals(valueAt(rows, x + across * (count + 1), y + down * (count + 1)) ?? null, value))
        count++;
      game.visit(count + 1);
      return count;
    }
    return steps.some((step) => alike(step.x, step.y) + 1 + alike(-step.x, -step.y) >= least);
  });
}

const grid = input.list('grid');
const variable = input.listVariable('grid');
const x = input.number('x', { example: '0', help: 'The column, from 0.' });
const y = input.number('y', { example: '0', help: 'The row, from 0.' });
const value = input.any('value');
const diagonals = input.boolean('diagonals', { default: false });
const common = { reads: 'inputs' } as const;

export const grids = defineProvider({
  id: 'grids',
  title: 'Grids of values',
  help: 'A grid is a list of rows, kept in a list variable. grid[y][x] is a cell, and places are given as points.',
  icon: 'grid-3x3',
  instructions: [
    expression({
      ...common,
      id: 'grid',
      title: 'New grid',
      help: 'A grid with the same value in every cell.',
      sentence: 'a grid of {width} by {height}[ filled with {value}]',
      inputs: [
        input.number('width', { min: 0 }),
        input.number('height', { min: 0 }),
        input.any('value', { default: 0 }),
      ],
      returns: 'list',
      run(game, width, height, filling) {
        checkSize(Math.floor(height) * (1 + Math.floor(width) * weightOf(filling)));
        game.visit(width + height);
        const row = Array.from({ length: height < 1 ? 0 : width }, () => filling);
        return Array.from({ length: height }, () => row);
      },
    }),
    action({
      id: 'setGridCell',
      title: 'Set a cell of a grid',
      help: 'Puts a value into one cell.',
      sentence: 'Set the cell {x}, {y} of {grid} to {value}',
      inputs: [variable, x, y, value],
      run: withCell,
    }),
    action({
      id: 'swapGridCells',
      title: 'Swap two cells of a grid',
      help: "Each gets the other's value.",
      sentence: 'Swap the cells {x}, {y} and {otherX}, {otherY} of {grid}',
      inputs: [variable, x, y, input.number('otherX'), input.number('otherY')],
      run(game, rows, column, row, otherColumn, otherRow) {
        const [one, other] = [requireCell(rows, column, row), requireCell(rows, otherColumn, otherRow)];
        return withCell(game, withCell(game, rows, column, row, other), otherColumn, otherRow, one);
      },
    }),
    expression({
      ...common,
      id: 'gridCell',
      title: 'Cell of a grid',
      help: 'The value in a cell. Outside the grid, the fallback, or else a fault.',
      sentence: 'the cell {x}, {y} of {grid}[, or else {fallback}]',
      inputs: [grid, x, y, input.optional(input.any('fallback'))],
      returns: 'any',
      run: (_, rows, column, row, fallback) =>
        fallback !== undefined && valueAt(rows, column, row) === undefined ? fallback : requireCell(rows, column, row),
    }),
    condition({
      ...common,
      id: 'hasGridCell',
      title: 'Grid has a cell',
      help: 'Whether a place lies within the grid.',
      sentence: '{grid} has the cell {x}, {y}',
      inputs: [grid, x, y],
      run: (_, rows, column, row) => valueAt(rows, column, row) !== undefined,
    }),
    expression({
      ...common,
      id: 'gridWidth',
      title: 'Width of a grid',
      help: 'How many columns it has.',
      sentence: 'the width of the grid {grid}',
      inputs: [grid],
      returns: 'number',
      run: (_, rows) => widthOf(rows),
    }),
    expression({
      ...common,
      id: 'gridHeight',
      title: 'Height of a grid',
      help: 'How many rows it has.',
      sentence: 'the height of the grid {grid}',
      inputs: [grid],
      returns: 'number',
      run: (_, rows) => rows.length,
    }),
    expression({
      ...common,
      id: 'gridColumn',
      title: 'Column of a grid',
      help: 'A list of its values from top to bottom. A row is grid[y].',
      sentence: 'the column {x} of the grid {grid}',
      inputs: [grid, x],
      returns: 'list',
      run(game, rows, column) {
        game.visit(rows.length);
        return rows.map((_, row) => requireCell(rows, column, row));
      },
    }),
    expression({
      ...common,
      id: 'gridCells',
      title: 'Places in a grid',
      help: 'A list of the places of all cells, or of those that hold a value, row by row.',
      sentence: 'the cells of {grid}[ that hold {value}]',
      inputs: [grid, input.optional(value)],
      returns: 'list',
      run: (game, rows, sought) => cellsWhere(game, rows, (each) => sought === undefined || equals(each, sought)),
    }),
    expression({
      ...common,
      id: 'gridNeighbors',
      title: 'Neighbours in a grid',
      help: 'A list of the places beside a cell that lie within the grid.',
      sentence: 'the cells beside {x}, {y} of {grid}[, diagonals: {diagonals}]',
      inputs: [grid, x, y, diagonals],
      returns: 'list',
      run: (_, rows, column, row, withDiagonals) => neighborsOf(rows, column, row, withDiagonals),
    }),
    expression({
      ...common,
      id: 'gridArea',
      title: 'Connected cells of a grid',
      help: 'A list of the places that are joined to a cell by cells of its value, the nearest first: a flood fill.',
      sentence: 'the cells joined to {x}, {y} of {grid}[, diagonals: {diagonals}]',
      inputs: [grid, x, y, diagonals],
      returns: 'list',
      run: areaRound,
    }),
    expression({
      ...common,
      id: 'gridRuns',
      title: 'Cells in a line of equals',
      help: 'A list of the places that are part of a row or column of equal values, as in match-3. Cells that hold none, or the empty value, never are.',
      sentence: 'the cells of {grid} in lines of {length} or more[, diagonals: {diagonals}][, apart from {empty}]',
      inputs: [grid, input.number('length', { default: 3, min: 1 }), diagonals, input.optional(input.any('empty'))],
      returns: 'list',
      run: cellsInRuns,
    }),
  ],
});
