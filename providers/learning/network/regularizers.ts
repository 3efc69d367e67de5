/** Layers that act differently in training: dropout and batch normalisation. */
import { Scratch } from './floats.ts';
import type { Layer } from './layer.ts';
import type { Shape } from './spec.ts';

export const BATCH_NORM_EPSILON = 1e-5;
/** How far one batch moves the running mean and variance. */
const FOLLOWING = 0.1;

/** What is kept is scaled up, so that nothing needs scaling outside training. */
export function dropoutLayer(rate: number, output: Shape): Layer {
  const room = new Scratch();
  let mask: Float32Array | undefined;
  function apply(from: Float32Array, to: Float32Array): void {
    if (!mask) return to.set(from);
    for (let at = 0; at < to.length; at++) to[at] = (from[at] ?? 0) * (mask[at] ?? 0);
  }
  return {
    output,
    forward(x, y, _, random) {
      mask = random && room.of(x.length);
      if (mask && random) for (let at = 0; at < x.length; at++) mask[at] = random.next() < rate ? 0 : 1 / (1 - rate);
      apply(x, y);
    },
    backward: (_x, _y, dy, dx) => dx && apply(dy, dx),
  };
}

/** Its parameters are each channel's scale and then its shift, and its statistics the running means and then the variances. */
export function batchNormLayer(epsilon: number, output: Shape): Layer {
  const { channels } = output;
  const means = new Float64Array(channels);
  const spreads = new Float64Array(channels);
  let usesBatch = false;
  return {
    output,
    parameterCount: 2 * channels,
    statisticCount: 2 * channels,
    initialize({ parameters, statistics }) {
      parameters.fill(1, 0, channels);
      statistics.fill(1, channels);
    },
    forward(x, y, { parameters, statistics }, random) {
      const count = x.length / channels;
      // A single value has no spread of its own, so training on one example at a time goes by the running figures.
      usesBatch = random !== undefined && count > 1;
      for (let channel = 0; channel < channels; channel++) {
        const [runningMean, runningVariance] = [statistics[channel] ?? 0, statistics[channels + channel] ?? 1];
        let [mean, variance] = [runningMean, runningVariance];
        if (random) {
          let [sum, squares] = [0, 0];
          for (let at = channel; at < x.length; at += channels) sum += x[at] ?? 0;
          if (usesBatch) mean = sum / count;
          for (let at = channel; at < x.length; at += channels)
            squares += ((x[at] ?? 0) - mean) * ((x[at] ?? 0) - mean);
          if (usesBatch) variance = squares / count;
          const pace = usesBatch ? FOLLOWING : FOLLOWING / 10;
          if (Number.isFinite(Math.fround(squares))) {
            statistics[channel] = runningMean + pace * (sum / count - runningMean);
            statistics[channels + channel] =
              runningVariance + pace * (squares / Math.max(1, count - 1) - runningVariance);
          }
        }
        const spread = Math.sqrt(variance + epsilon);
        const [scale, shift] = [(parameters[channel] ?? 1) / spread, parameters[channels + channel] ?? 0];
        means[channel] = mean;
        spreads[channel] = spread;
        for (let at = channel; at < x.length; at += channels) y[at] = ((x[at] ?? 0) - mean) * scale + shift;
      }
    },
    backward(x, _, dy, dx, { parameters, gradients }) {
      const count = x.length / channels;
      for (let channel = 0; channel < channels; channel++) {
        const [mean, spread] = [means[channel] ?? 0, spreads[channel] ?? 1];
        let [ofScale, ofShift] = [0, 0];
        for (let at = channel; at < x.length; at += channels) {
          ofScale += ((dy[at] ?? 0) * ((x[at] ?? 0) - mean)) / spread;
          ofShift += dy[at] ?? 0;
        }
        gradients[channel] = (gradients[channel] ?? 0) + ofScale;
        gradients[channels + channel] = (gradients[channels + channel] ?? 0) + ofShift;
        for (let at = channel; dx && at < x.length; at += channels) {
          const throughBatch = usesBatch ? (ofShift + (ofScale * ((x[at] ?? 0) - mean)) / spread) / count : 0;
          dx[at] = (((dy[at] ?? 0) - throughBatch) * (parameters[channel] ?? 1)) / spread;
        }
      }
    },
  };
}
