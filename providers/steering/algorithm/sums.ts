/** Each body has a row of sums over its neighbours. These are the offsets of the sums in a row. */
export const COUNT = 0;
export const SUM_X = 1;
export const SUM_Y = 2;
export const SUM_VELOCITY_X = 3;
export const SUM_VELOCITY_Y = 4;
export const PUSH_X = 5;
export const PUSH_Y = 6;
export const ON_ONE_SPOT = 7;
export const SUMS_PER_BODY = 8;

export function addTo(
  sums: Float64Array,
  at: number,
  count: number,
  x: number,
  y: number,
  velocityX: number,
  velocityY: number,
  pushX: number,
  pushY: number,
): void {
  sums[at + COUNT] = (sums[at + COUNT] ?? 0) + count;
  sums[at + SUM_X] = (sums[at + SUM_X] ?? 0) + x;
  sums[at + SUM_Y] = (sums[at + SUM_Y] ?? 0) + y;
  sums[at + SUM_VELOCITY_X] = (sums[at + SUM_VELOCITY_X] ?? 0) + velocityX;
  sums[at + SUM_VELOCITY_Y] = (sums[at + SUM_VELOCITY_Y] ?? 0) + velocityY;
  sums[at + PUSH_X] = (sums[at + PUSH_X] ?? 0) + pushX;
  sums[at + PUSH_Y] = (sums[at + PUSH_Y] ?? 0) + pushY;
}
