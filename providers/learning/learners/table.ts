/**
 * A table of worths by tile coding. Each tiling cuts the inputs into cells, and a situation's worth is the sum over its
 * cells. Only cells that were visited are stored, so no input needs bounds.
 */

export interface Tilings {
  /** For each tiling, the width of a cell along each input. With 0, the input is ignored. */
  readonly widths: Float32Array;
  readonly offsets: Float32Array;
  /** For each tiling, its share of a change. */
  readonly shares: Float32Array;
}

export interface Table extends Tilings {
  /** How many worths a cell has. */
  readonly size: number;
  used: number;
  /** The cells' hashes, with open addressing. 0 is a free place. */
  keys: Int32Array;
  values: Float32Array;
}

const FIRST_ROOM = 64;

export function newTable({ widths, offsets, shares }: Tilings, size: number): Table {
  const [keys, values] = [new Int32Array(FIRST_ROOM), new Float32Array(FIRST_ROOM * size)];
  return { widths, offsets, shares, size, used: 0, keys, values };
}

function keyOf({ widths, offsets, shares }: Tilings, tiling: number, rows: ArrayLike<number>, from: number): number {
  const inputs = widths.length / shares.length;
  let hash = Math.imul(tiling + 1, 0x9e3779b1);
  for (let at = 0; at < inputs; at++) {
    const width = widths[tiling * inputs + at] ?? 0;
    const cell = width === 0 ? 0 : Math.floor(((rows[from + at] ?? 0) - (offsets[tiling * inputs + at] ?? 0)) / width);
    hash = Math.imul(hash ^ cell, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
    hash ^= hash >>> 13;
  }
  return hash || 1;
}

/** The place that has a key, or else the free one where it belongs. */
function placeOf(keys: Int32Array, key: number): number {
  let place = key & (keys.length - 1);
  while (keys[place] !== key && keys[place] !== 0) place = (place + 1) & (keys.length - 1);
  return place;
}

/** Where a cell's worths begin. The cell is made if it is new. */
export function cellOf(table: Table, key: number): number {
  if (table.used * 2 >= table.keys.length) {
    const { keys, values, size } = table;
    table.keys = new Int32Array(keys.length * 2);
    table.values = new Float32Array(values.length * 2);
    for (const [old, each] of keys.entries()) {
      if (each === 0) continue;
      const place = placeOf(table.keys, each);
      table.keys[place] = each;
      table.values.set(values.subarray(old * size, (old + 1) * size), place * size);
    }
  }
  const place = placeOf(table.keys, key);
  if (table.keys[place] === 0) table.used++;
  table.keys[place] = key;
  return place * table.size;
}

/** Writes the worths of the situation in `rows` at `from` into `worths` at `to`. */
export function lookUp(table: Table, rows: ArrayLike<number>, from: number, worths: Float32Array, to = 0): void {
  const { keys, values, size } = table;
  worths.fill(0, to, to + size);
  for (let tiling = 0; tiling < table.shares.length; tiling++) {
    const start = placeOf(keys, keyOf(table, tiling, rows, from)) * size;
    for (let at = 0; at < size; at++) worths[to + at] = (worths[to + at] ?? 0) + (values[start + at] ?? 0);
  }
}

/** Adds to one worth of a situation. */
export function adjust(table: Table, rows: ArrayLike<number>, from: number, option: number, change: number): void {
  for (let tiling = 0; tiling < table.shares.length; tiling++) {
    const at = cellOf(table, keyOf(table, tiling, rows, from)) + option;
    table.values[at] = (table.values[at] ?? 0) + change * (table.shares[tiling] ?? 0);
  }
}

/** What has been seen of one input. */
export interface Extent {
  least: number;
  most: number;
  /** Its different values, in order, until there are too many. */
  values: number[] | null;
}

const MOST_VALUES = 1024;
/** Up to this many situations each get a cell, and nothing else. */
const PLAIN_TABLE = 400;
/** Up to this many, each gets a cell beside the coarse ones. */
const EXACT_TABLE = 10_000;
/** An input with no more values than this is never blurred. */
const FEW_VALUES = 8;
const FINE_TILINGS = 8;
const COARSE_TILINGS = 4;

/** Returns whether the value tells anything new. */
export function noteValue(extent: Extent, value: number): boolean {
  const { least, most, values } = extent;
  extent.least = Math.min(least, value);
  extent.most = Math.max(most, value);
  if (!values) return value < least || value > most;
  const place = values.findIndex((other) => other >= value);
  if (values[place] === value) return false;
  values.splice(place < 0 ? values.length : place, 0, value);
  if (values.length > MOST_VALUES) extent.values = null;
  return true;
}

/** The step of an input that takes evenly spaced values, as the cells of a board do in any unit. */
function stepOf({ least, most, values }: Extent): { step: number; levels: number } {
  const span = most - least;
  if (!(span > 0)) return { step: 0, levels: 1 };
  const gaps = values?.slice(1).map((value, at) => value - (values[at] ?? 0)) ?? [];
  // Smaller gaps are errors of rounding.
  const real = gaps.filter((gap) => gap > span * 1e-5);
  const step = Math.min(...real);
  const levels = Math.round(span / step) + 1;
  return real.length > 0 && levels <= (real.length + 1) * 8 ? { step, levels } : { step: span, levels: Infinity };
}

/** Chooses cells for what has been seen: one for each situation where those are few, and overlapping ones otherwise. */
export function tilingsFor(extents: readonly Extent[]): Tilings {
  const inputs = extents.map((extent) => ({ ...extent, ...stepOf(extent) }));
  const situations = inputs.reduce((count, { levels }) => count * levels, 1);
  const blurred = inputs.filter(({ levels }) => levels > FEW_VALUES).length;
  const exactly = ({ step, least }: (typeof inputs)[number]) => ({
    width: step,
    offset: step > 0 ? least - step / 2 : 0,
  });
  const overlapping = (count: number, cells: number) =>
    Array.from({ length: count }, (_, tiling) =>
      inputs.map((input, at) => {
        if (input.levels <= FEW_VALUES) return exactly(input);
        const width = (input.most - input.least) / cells;
        // Odd multiples, so that the tilings are not all shifted along one diagonal.
        return { width, offset: input.least + (width * (((tiling * (2 * at + 1)) % count) + 0.5)) / count };
      }),
    );
  const cells = [16, 10, 7, 5][blurred - 1] ?? 4;
  const isPlain = blurred === 0 || situations <= PLAIN_TABLE;
  const exact = isPlain || situations <= EXACT_TABLE ? [inputs.map(exactly)] : [];
  const blurry = isPlain ? [] : [...overlapping(FINE_TILINGS, cells), ...overlapping(COARSE_TILINGS, cells / 2.5)];
  const all = [...exact, ...blurry].flat();
  const exactShare = isPlain ? 1 : exact.length * 0.3;
  return {
    widths: Float32Array.from(all, ({ width }) => width),
    offsets: Float32Array.from(all, ({ offset }) => offset),
    shares: Float32Array.from([...exact.map(() => exactShare), ...blurry.map(() => (1 - exactShare) / blurry.length)]),
  };
}

/** Whether two sets of tilings are so unlike that a table should move from one to the other. */
export function areUnlike(one: Tilings, other: Tilings): boolean {
  if (one.widths.length !== other.widths.length) return true;
  return one.widths.some((width, at) => {
    const theirs = other.widths[at] ?? 0;
    return Math.max(width, theirs) > Math.min(width, theirs) * 1.4;
  });
}
