/** What the tools do to a map's rows. Each gives the same rows if it changes nothing. */
import { cellBeside, isSide, latticeOf } from '../../../providers/tiles/lattice.ts';
import {
  columnsOf,
  rangeBetween,
  symbolAt,
  withRangeFilled,
  type Cell,
  type Rows,
} from '../../../providers/tiles/rows.ts';
import { NO_TILE } from '../../../providers/tiles/section.ts';

export function withRectangle(rows: Rows, from: Cell, to: Cell, symbol: string): Rows {
  return withRangeFilled(rows, rangeBetween(from, to, columnsOf(rows), rows.length), symbol);
}

/** A pointer that moves fast skips cells, so a stroke is made of lines. */
export function withLine(rows: Rows, from: Cell, to: Cell, symbol: string): Rows {
  const [across, down] = [to.column - from.column, to.row - from.row];
  const steps = Math.max(1, Math.abs(across), Math.abs(down));
  const columns = columnsOf(rows);
  let painted = rows;
  for (let step = 0; step <= steps; step++) {
    const cell = {
      column: from.column + Math.round((across * step) / steps),
      row: from.row + Math.round((down * step) / steps),
    };
    painted = withRangeFilled(painted, rangeBetween(cell, cell, columns, rows.length), symbol);
  }
  return painted;
}

/** Replaces the patch of like tiles around a cell. It spreads by sides, and not by corners. */
export function withFlood(rows: Rows, start: Cell, symbol: string, lattice = latticeOf({})): Rows {
  const columns = columnsOf(rows);
  const sides = lattice.steps.flatMap((step, part) => (step && isSide(lattice, part) ? [step] : []));
  const cells = rows.map((_, row) => Array.from({ length: columns }, (__, column) => symbolAt(rows, { column, row })));
  const replaced = cells[start.row]?.[start.column];
  if (replaced === undefined || replaced === symbol) return rows;
  const waiting = [start];
  for (let cell = waiting.pop(); cell; cell = waiting.pop()) {
    const { column, row } = cell;
    const line = cells[row];
    if (line?.[column] !== replaced) continue;
    line[column] = symbol;
    for (const step of sides) waiting.push(cellBeside(lattice, cell, step));
  }
  return cells.map((line) => line.join(''));
}

/** The top left corner stays. */
export function resized(rows: Rows, columns: number, count: number): Rows {
  return Array.from({ length: count }, (_, row) => (rows[row] ?? '').slice(0, columns).padEnd(columns, NO_TILE));
}
