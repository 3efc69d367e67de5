/** Brings inputs and rewards of any unit to about the size of 1, from what has been seen of them so far. */
import { diverged } from './options.ts';

/** An input is scaled as `(input - shift) * scale`. */
export interface Scaling {
  readonly shift: Float32Array;
  readonly scale: Float32Array;
}

export interface InputStatistics {
  count: number;
  readonly means: Float64Array;
  /** The sums of squared differences from the means, by Welford's method. */
  readonly squares: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** A rare flag has a tiny deviation, and would come out huge. No value that was seen is scaled beyond this. */
const LARGEST_SCALED = 6;
/** How many decisions an earlier training's scaling counts for. */
const WEIGHT_OF_EARLIER = 50_000;

export function newStatistics(inputs: number, earlier?: Scaling): InputStatistics {
  const each = (value: (at: number) => number) => Float64Array.from({ length: inputs }, (_, at) => value(at));
  const variance = (scale = 0): number => (scale === 0 ? 0 : 1 / (scale * scale));
  return {
    count: earlier ? WEIGHT_OF_EARLIER : 0,
    means: each((at) => earlier?.shift[at] ?? 0),
    squares: each((at) => variance(earlier?.scale[at]) * WEIGHT_OF_EARLIER),
    least: each(() => Infinity),
    most: each(() => -Infinity),
  };
}

/** Takes in rows of inputs. */
export function noteInputs(statistics: InputStatistics, rows: readonly number[]): void {
  const { means, squares, least, most } = statistics;
  for (let start = 0; start < rows.length; start += means.length) {
    const count = ++statistics.count;
    for (let at = 0; at < means.length; at++) {
      const value = rows[start + at] ?? 0;
      const step = value - (means[at] ?? 0);
      const mean = (means[at] = (means[at] ?? 0) + step / count);
      squares[at] = (squares[at] ?? 0) + step * (value - mean);
      least[at] = Math.min(least[at] ?? 0, value);
      most[at] = Math.max(most[at] ?? 0, value);
    }
  }
}

/** An input that has never varied tells nothing yet, and is scaled to 0. */
export function rescale({ shift, scale }: Scaling, { count, means, squares, least, most }: InputStatistics): void {
  if (!squares.every(Number.isFinite)) throw diverged();
  for (let at = 0; count > 0 && at < shift.length; at++) {
    const span = (most[at] ?? 0) - (least[at] ?? 0);
    const deviation = Math.max(Math.sqrt((squares[at] ?? 0) / count), span / LARGEST_SCALED);
    shift[at] = means[at] ?? 0;
    scale[at] = deviation > 1e-20 ? 1 / deviation : 0;
  }
}

/** Writes `count` scaled rows from `rows` at `from` into `scaled` at `to`. */
export function scaleRows(
  { shift, scale }: Scaling,
  rows: ArrayLike<number>,
  from: number,
  scaled: Float32Array,
  to: number,
  count = 1,
): void {
  const size = shift.length;
  for (let start = 0; start < count * size; start += size)
    for (let at = 0; at < size; at++)
      scaled[to + start + at] = ((rows[from + start + at] ?? 0) - (shift[at] ?? 0)) * (scale[at] ?? 0);
}

/** The large losses of the first clumsy episodes are forgotten over about so many decisions. */
const REWARD_WINDOW = 30_000;

export interface RewardStatistics {
  count: number;
  /** Of the discounted sums of rewards. */
  meanSquare: number;
  largest: number;
}

export const newRewardStatistics = (): RewardStatistics => ({ count: 0, meanSquare: 0, largest: 0 });

/** `carried` is the discounted sum of the episode's earlier rewards. */
export function noteRewards(
  statistics: RewardStatistics,
  { rewards, carried }: { readonly rewards: readonly number[]; readonly carried: number },
  discount: number,
): void {
  let sum = carried;
  for (const reward of rewards) {
    sum = sum * discount + reward;
    statistics.count = Math.min(statistics.count + 1, REWARD_WINDOW);
    statistics.meanSquare += (sum * sum - statistics.meanSquare) / statistics.count;
    statistics.largest = Math.max(statistics.largest, Math.abs(reward));
  }
  if (!Number.isFinite(statistics.meanSquare)) throw diverged();
}

/** What to multiply rewards by. A rare reward is held to 2, however small the sums mostly are. */
export function rewardScaleOf({ meanSquare, largest }: RewardStatistics): number {
  return largest === 0 ? 1 : 1 / Math.max(Math.sqrt(meanSquare), largest / 2);
}
