import { log } from '../../../engine/index.ts';
import type { Loss } from './spec.ts';

/** Keeps a chance off 0, where the logarithm has no value. */
const some = (chance: number): number => Math.max(chance, 1e-12);

interface Measure {
  value(output: number, target: number): number;
  slope(output: number, target: number): number;
}

const MEASURES: Record<Loss, Measure> = {
  meanSquared: { value: (y, t) => (y - t) * (y - t), slope: (y, t) => 2 * (y - t) },
  meanAbsolute: { value: (y, t) => Math.abs(y - t), slope: (y, t) => Math.sign(y - t) },
  huber: {
    value: (y, t) => (Math.abs(y - t) < 1 ? ((y - t) * (y - t)) / 2 : Math.abs(y - t) - 0.5),
    slope: (y, t) => Math.max(-1, Math.min(1, y - t)),
  },
  crossEntropy: { value: (y, t) => (t === 0 ? 0 : -t * log(some(y))), slope: (y, t) => -t / some(y) },
  binaryCrossEntropy: {
    value: (y, t) => -t * log(some(y)) - (1 - t) * log(some(1 - y)),
    slope: (y, t) => (1 - t) / some(1 - y) - t / some(y),
  },
};

/** What a batch's sum is divided by. Cross entropy is a mean over the examples, and the others over all outputs. */
export const termsOf = (loss: Loss, outputs: number, count: number): number =>
  loss === 'crossEntropy' ? count : outputs;

/**
 * Returns the mean loss of a batch of `count` examples, and sets `gradients` to its slope at each output.
 * @example const loss = measureLoss('huber', outputs, targets, 64, slopes);
 */
export function measureLoss(
  loss: Loss,
  outputs: Float32Array,
  targets: ArrayLike<number>,
  count: number,
  gradients: Float32Array,
): number {
  const measure = MEASURES[loss];
  const terms = termsOf(loss, outputs.length, count);
  let sum = 0;
  for (let at = 0; at < outputs.length; at++) {
    sum += measure.value(outputs[at] ?? 0, targets[at] ?? 0);
    gradients[at] = measure.slope(outputs[at] ?? 0, targets[at] ?? 0) / terms;
  }
  return sum / terms;
}
