import { defineBehavior, Fault, screenOf, setting, type GameContext, type Point } from '../../../engine/index.ts';
import type { Box } from '../../collision/service.ts';
import { clamp, type Cell } from '../grid/cells.ts';
import { sizeProblem } from '../grid/cost-map.ts';

const cellSize = setting.number('cellSize', {
  title: 'Cell size',
  help: 'Smaller cells follow walls more closely, and take longer to search.',
  default: 16,
  unit: 'px',
  min: 1,
});
const diagonals = setting.boolean('diagonals', {
  title: 'Diagonals',
  help: 'Without them, and without smoothing, navigators go only along rows and columns.',
  default: true,
});
const budget = setting.number('budget', {
  title: 'Search budget',
  help: 'All navigators share this much searching in a tick. A search that needs more goes on in the next tick.',
  default: 5000,
  unit: 'cells',
  min: 1,
});

export const gridBehavior = defineBehavior({
  id: 'navigationGrid',
  title: 'Navigation grid',
  help: "Paths are found within this node's box. A scene needs none if the screen, in cells of 16 px, will do.",
  settings: [cellSize, diagonals, budget],
});

export type { Box };

/** The position, cell size and dimensions of the navigation grid in the scene. */
export interface GridBounds {
  readonly left: number;
  readonly top: number;
  readonly cellSize: number;
  readonly columns: number;
  readonly rows: number;
  readonly diagonals: boolean;
}

/** A fraction of a cell that is small enough to be a rounding error. */
export const CELL_TOLERANCE = 1e-6;
/** Coordinates are clamped to this many cells, so that squared distances stay exact. */
const FARTHEST = 1e7;

export function cellsAcross(length: number, size = cellSize.initial): number {
  return Math.max(1, Math.ceil(Math.abs(length) / size - CELL_TOLERANCE));
}

export function frameProblem(columns: number, rows: number): string | undefined {
  const problem = sizeProblem(columns, rows);
  return problem && `${problem} Give the navigation grid larger cells or a smaller box.`;
}

/** Returns the bounds of the scene's grid. Throws a `Fault` if the grid would be too large. */
export function gridBoundsOf(game: GameContext): GridBounds {
  const node = game.world.withBehavior(gridBehavior.id).first();
  const { width, height } = node ?? screenOf(game.project);
  const size = node ? cellSize.get(node) : cellSize.initial;
  const [columns, rows] = [cellsAcross(width, size), cellsAcross(height, size)];
  const problem = frameProblem(columns, rows);
  if (problem) throw new Fault(problem);
  return {
    left: node ? node.center.x - width / 2 : 0,
    top: node ? node.center.y - height / 2 : 0,
    cellSize: size,
    columns,
    rows,
    diagonals: !node || diagonals.get(node),
  };
}

export function areSameBounds(first: GridBounds, second: GridBounds): boolean {
  return (
    first.left === second.left &&
    first.top === second.top &&
    first.cellSize === second.cellSize &&
    first.columns === second.columns &&
    first.rows === second.rows &&
    first.diagonals === second.diagonals
  );
}

/** Returns a key that is equal for equal bounds. */
export function textOfBounds(frame: GridBounds): string {
  return [frame.left, frame.top, frame.cellSize, frame.columns, frame.rows, frame.diagonals].join();
}

export function budgetOf(game: GameContext): number {
  const node = game.world.withBehavior(gridBehavior.id).first();
  return node ? budget.get(node) : budget.initial;
}

/** Converts the centre of a body, which is `clearance` cells wide, to grid coordinates. They may be fractional. */
export function placeOf(frame: GridBounds, { x, y }: Point, clearance = 1): Cell {
  return {
    x: clamp((x - frame.left) / frame.cellSize - clearance / 2, -FARTHEST, FARTHEST),
    y: clamp((y - frame.top) / frame.cellSize - clearance / 2, -FARTHEST, FARTHEST),
  };
}

export function pointOf(frame: GridBounds, { x, y }: Cell, clearance = 1): Point {
  return {
    x: frame.left + (x + clearance / 2) * frame.cellSize,
    y: frame.top + (y + clearance / 2) * frame.cellSize,
  };
}

export function rounded({ x, y }: Cell): Cell {
  return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
}

export function cellOf(frame: GridBounds, point: Point): Cell {
  return rounded(placeOf(frame, point));
}

/** The first and last columns and rows of the grid that a box reaches into. */
export function cellsUnder({ left, top, cellSize: size, columns, rows }: GridBounds, box: Box): Box {
  return {
    left: Math.max(0, Math.floor((box.left - left) / size + CELL_TOLERANCE)),
    top: Math.max(0, Math.floor((box.top - top) / size + CELL_TOLERANCE)),
    right: Math.min(columns, Math.ceil((box.right - left) / size - CELL_TOLERANCE)) - 1,
    bottom: Math.min(rows, Math.ceil((box.bottom - top) / size - CELL_TOLERANCE)) - 1,
  };
}
