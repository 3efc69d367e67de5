import { clamp } from '../../ui/clamp.ts';

export interface Spot {
  readonly row: number;
  readonly column: number;
}

/** `cursor` is the cell that typing changes. The selected cells are those between it and `corner`. */
export interface Selection {
  readonly cursor: Spot;
  readonly corner: Spot;
}

export interface Range {
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;
}

export function rangeOf({ cursor, corner }: Selection): Range {
  const [top, left] = [Math.min(cursor.row, corner.row), Math.min(cursor.column, corner.column)];
  return {
    top,
    left,
    height: Math.abs(cursor.row - corner.row) + 1,
    width: Math.abs(cursor.column - corner.column) + 1,
  };
}

export function isInRange({ top, left, height, width }: Range, { row, column }: Spot): boolean {
  return row >= top && row < top + height && column >= left && column < left + width;
}

export function mapRange<Item>({ top, left, height, width }: Range, map: (spot: Spot) => Item): Item[][] {
  return Array.from({ length: height }, (_, down) =>
    Array.from({ length: width }, (__, across) => map({ row: top + down, column: left + across })),
  );
}

export function keptWithin({ row, column }: Spot, last: Spot): Spot {
  return { row: clamp(row, 0, last.row), column: clamp(column, 0, last.column) };
}

const PAGE = 15;
const STEPS = new Map<string, readonly [down: number, across: number]>([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
  ['PageUp', [-PAGE, 0]],
  ['PageDown', [PAGE, 0]],
  ['Home', [0, -1e9]],
  ['End', [0, 1e9]],
]);

/** Where a key leads, if it is one that moves. With `isFar` it goes to the edge. */
export function spotAfter(key: string, { row, column }: Spot, isFar: boolean): Spot | undefined {
  const [down, across] = STEPS.get(key) ?? [];
  const times = isFar ? 1e9 : 1;
  return down === undefined || across === undefined
    ? undefined
    : { row: row + down * times, column: column + across * times };
}
