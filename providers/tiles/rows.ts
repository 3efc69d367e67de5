/** The cells of a map, as rows of one character a tile. Rows are never changed in place. */
import { NO_TILE } from './section.ts';

export type Rows = readonly string[];

export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** A rectangle of cells, given by its first and its last cell, both included. */
export interface CellRange {
  readonly first: Cell;
  readonly last: Cell;
}

/** Returns the length of the longest row. Shorter rows count as padded with empty cells. */
export function columnsOf(rows: Rows): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

export function symbolAt(rows: Rows, { column, row }: Cell): string {
  const symbol = rows[row]?.[column];
  return symbol === undefined || symbol === ' ' ? NO_TILE : symbol;
}

/** The part of the rectangle with these corners that is on a map. It may be empty. */
export function rangeBetween(one: Cell, other: Cell, columns: number, rows: number): CellRange {
  return {
    first: { column: Math.max(0, Math.min(one.column, other.column)), row: Math.max(0, Math.min(one.row, other.row)) },
    last: {
      column: Math.min(columns - 1, Math.max(one.column, other.column)),
      row: Math.min(rows - 1, Math.max(one.row, other.row)),
    },
  };
}

/** Fills a range of cells. It returns the same rows if nothing changes. */
export function withRangeFilled(rows: Rows, { first, last }: CellRange, symbol: string): Rows {
  if (first.column > last.column) return rows;
  const run = symbol.repeat(last.column - first.column + 1);
  const filled = rows.map((line, row) =>
    row < first.row || row > last.row
      ? line
      : line.slice(0, first.column).padEnd(first.column, NO_TILE) + run + line.slice(last.column + 1),
  );
  return filled.every((line, row) => line === rows[row]) ? rows : filled;
}
