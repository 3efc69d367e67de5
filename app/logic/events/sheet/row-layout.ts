/** Where rows stand, from the heights of those that have been shown and a guess for the rest. */
import { isEvent } from '../../../../sheets/blocks.ts';
import type { Block } from '../../../../sheets/project.ts';
import type { Row } from './rows.ts';

const LINE_HEIGHT = 26;
const EVENT_MARGINS = 18;
const OTHER_ROW_HEIGHT = 35;

/** By block, since an edit changes the pointers of all the rows after it. */
const measured = new WeakMap<Block, Map<string, number>>();

const partOf = ({ kind, firstAction, list }: Row): string => `${kind}${firstAction}${list?.endsWith('else')}`;

function heightOf(row: Row): number {
  const known = measured.get(row.block)?.get(partOf(row));
  if (known !== undefined) return known;
  const { kind, block, number, actions } = row;
  if (number === undefined && (kind === 'block' || kind === 'add')) return OTHER_ROW_HEIGHT;
  const heads = kind === 'block' && isEvent(block) ? (block.if?.length ?? 0) + Number(block.on !== undefined) : 1;
  return EVENT_MARGINS + LINE_HEIGHT * Math.max(1, heads, actions.length);
}

/** Records a row's measured height, and returns whether it has changed. */
export function noteHeight(row: Row, height: number): boolean {
  if (heightOf(row) === height) return false;
  measured.set(row.block, (measured.get(row.block) ?? new Map<string, number>()).set(partOf(row), height));
  return true;
}

/** The top of each row, and then the bottom of the last. */
export function topsOf(rows: readonly Row[]): Float64Array {
  const tops = new Float64Array(rows.length + 1);
  for (const [index, row] of rows.entries()) tops[index + 1] = (tops[index] ?? 0) + heightOf(row);
  return tops;
}

/** The row that lies at a height, or the nearest. */
export function rowAtHeight(tops: Float64Array, height: number): number {
  let [low, high] = [0, tops.length - 2];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((tops[middle] ?? 0) <= height) low = middle;
    else high = middle - 1;
  }
  return low;
}
