/**
 * The inner loops of a batch. A lane is one node's slot, and each loop goes through a list of lanes. Operands and
 * results are indexed by slot. An operand's mask is -1 if it has a value for each slot, and 0 if one value serves all.
 * A result that is not finite marks a lane whose line must be run by the ordinary interpreter, which then reports any
 * fault.
 */
import type { Arithmetic } from '../../sheets/lines/syntax.ts';
import { modulo } from '../values/operators.ts';

export type Lanes = Int32Array;
type Numbers = Float64Array;

type Combine = (
  lanes: Lanes,
  count: number,
  left: Numbers,
  leftMask: number,
  right: Numbers,
  rightMask: number,
  out: Numbers,
) => void;

export const COMBINE: Record<Arithmetic, Combine> = {
  '+'(lanes, count, left, leftMask, right, rightMask, out) {
    for (let lane = 0; lane < count; lane++) {
      const slot = lanes[lane] ?? 0;
      out[slot] = (left[slot & leftMask] ?? 0) + (right[slot & rightMask] ?? 0);
    }
  },
  '-'(lanes, count, left, leftMask, right, rightMask, out) {
    for (let lane = 0; lane < count; lane++) {
      const slot = lanes[lane] ?? 0;
      out[slot] = (left[slot & leftMask] ?? 0) - (right[slot & rightMask] ?? 0);
    }
  },
  '*'(lanes, count, left, leftMask, right, rightMask, out) {
    for (let lane = 0; lane < count; lane++) {
      const slot = lanes[lane] ?? 0;
      out[slot] = (left[slot & leftMask] ?? 0) * (right[slot & rightMask] ?? 0);
    }
  },
  // Dividing by infinity gives a finite result, which would hide a failed lane. Subtracting `divisor - divisor` keeps
  // it NaN.
  '/'(lanes, count, left, leftMask, right, rightMask, out) {
    for (let lane = 0; lane < count; lane++) {
      const slot = lanes[lane] ?? 0;
      const divisor = right[slot & rightMask] ?? 0;
      out[slot] = (left[slot & leftMask] ?? 0) / divisor - (divisor - divisor);
    }
  },
  '%'(lanes, count, left, leftMask, right, rightMask, out) {
    for (let lane = 0; lane < count; lane++) {
      const slot = lanes[lane] ?? 0;
      const divisor = right[slot & rightMask] ?? 0;
      out[slot] = modulo(left[slot & leftMask] ?? 0, divisor) - (divisor - divisor);
    }
  },
};

/** Writes the lanes whose values lie from `low` to `high` to `out`, and says how many they are. */
export function selectInside(
  lanes: Lanes,
  count: number,
  values: Numbers,
  low: number,
  high: number,
  out: Lanes,
): number {
  let passed = 0;
  for (let lane = 0; lane < count; lane++) {
    const slot = lanes[lane] ?? 0;
    const value = values[slot] ?? 0;
    if (value >= low && value <= high) out[passed++] = slot;
  }
  return passed;
}

export function copyLanes(slots: ArrayLike<number>, start: number, count: number, out: Lanes): void {
  for (let lane = 0; lane < count; lane++) out[lane] = slots[start + lane] ?? 0;
}

export function selectOutside(
  lanes: Lanes,
  count: number,
  values: Numbers,
  low: number,
  high: number,
  out: Lanes,
): number {
  let passed = 0;
  for (let lane = 0; lane < count; lane++) {
    const slot = lanes[lane] ?? 0;
    const value = values[slot] ?? 0;
    if (value < low || value > high) out[passed++] = slot;
  }
  return passed;
}

export function areFinite(lanes: Lanes, count: number, values: Numbers): boolean {
  for (let lane = 0; lane < count; lane++) {
    const value = values[lanes[lane] ?? 0] ?? 0;
    if (value - value !== 0) return false;
  }
  return true;
}

export function copy(lanes: Lanes, count: number, values: Numbers, mask: number, out: Numbers): void {
  for (let lane = 0; lane < count; lane++) {
    const slot = lanes[lane] ?? 0;
    out[slot] = values[slot & mask] ?? 0;
  }
}

/** Stores the finite values, lists the other lanes in `failed`, and says how many those are. */
export function store(
  lanes: Lanes,
  count: number,
  values: Numbers,
  mask: number,
  column: Numbers,
  failed: Lanes,
): number {
  let failures = 0;
  for (let lane = 0; lane < count; lane++) {
    const slot = lanes[lane] ?? 0;
    const value = values[slot & mask] ?? 0;
    if (value - value === 0) column[slot] = value;
    else failed[failures++] = slot;
  }
  return failures;
}

/** Like `store`, for `column += values * factor`, which is the form of nearly all movement. */
export function addScaled(
  lanes: Lanes,
  count: number,
  values: Numbers,
  mask: number,
  factor: number,
  column: Numbers,
  failed: Lanes,
): number {
  let failures = 0;
  for (let lane = 0; lane < count; lane++) {
    const slot = lanes[lane] ?? 0;
    const value = (column[slot] ?? 0) + (values[slot & mask] ?? 0) * factor;
    if (value - value === 0) column[slot] = value;
    else failed[failures++] = slot;
  }
  return failures;
}

/** Adds in lane order, as running the line for each node would. */
export function total(lanes: Lanes, count: number, values: Numbers, mask: number, sign: number, start: number): number {
  let sum = start;
  for (let lane = 0; lane < count; lane++) sum += (values[(lanes[lane] ?? 0) & mask] ?? 0) * sign;
  return sum;
}

/**
 * Writes the lanes that are not in `part` to `out`, and returns their number. `part` must be a subsequence of `lanes`.
 */
export function without(lanes: Lanes, count: number, part: Lanes, partCount: number, out: Lanes): number {
  let kept = 0;
  let taken = 0;
  for (let lane = 0; lane < count; lane++) {
    const slot = lanes[lane] ?? 0;
    if (taken < partCount && part[taken] === slot) taken++;
    else out[kept++] = slot;
  }
  return kept;
}

/** Writes the union of two selections to `out`, in the order of their nodes' ids, and returns its length. */
export function merge(
  first: Lanes,
  firstCount: number,
  second: Lanes,
  secondCount: number,
  ids: Numbers,
  out: Lanes,
): number {
  let [inFirst, inSecond, count] = [0, 0, 0];
  while (inFirst < firstCount || inSecond < secondCount) {
    const firstId = inFirst < firstCount ? (ids[first[inFirst] ?? 0] ?? 0) : Infinity;
    const secondId = inSecond < secondCount ? (ids[second[inSecond] ?? 0] ?? 0) : Infinity;
    out[count++] = (firstId <= secondId ? first[inFirst] : second[inSecond]) ?? 0;
    if (firstId <= secondId) inFirst++;
    if (secondId <= firstId) inSecond++;
  }
  return count;
}
