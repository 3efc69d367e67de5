/** A column and a row, counted from 0 at the top left. Searches number cells instead: `y * width + x`. */
export interface Cell {
  readonly x: number;
  readonly y: number;
}

/** The eight steps: right, down, left, up, and then the diagonal that follows each of those clockwise. */
export const STEP_X = Int8Array.of(1, 0, -1, 0, 1, -1, -1, 1);
export const STEP_Y = Int8Array.of(0, 1, 0, -1, 1, 1, -1, -1);
export const FIRST_DIAGONAL = 4;
export const DOWN = 1;

export function lengthOfStep(step: number): number {
  return step < FIRST_DIAGONAL ? 1 : Math.SQRT2;
}

/** The first of a set of steps, which has one bit for each. `steps &= steps - 1` drops it. */
export function firstStepOf(steps: number): number {
  return 31 - Math.clz32(steps & -steps);
}

export function oppositeOf(step: number): number {
  return step ^ 2;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function checkCell({ x, y }: Cell): void {
  if (Number.isSafeInteger(x) && Number.isSafeInteger(y)) return;
  throw new RangeError(`A cell's x and y must be whole numbers, not ${x} and ${y}.`);
}
