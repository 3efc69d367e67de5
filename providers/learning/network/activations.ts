import { atan2, exp, log } from '../../../engine/index.ts';
import { kernels } from './kernels.ts';
import type { Layer } from './layer.ts';
import { sizeOf, type Activation, type Shape } from './spec.ts';

export const LEAKY_SLOPE = 0.01;

export const arctan = (x: number): number => (atan2(x, 1) * Math.PI) / 180;
export const sigmoid = (x: number): number => 1 / (1 + exp(-x));
export const softplus = (x: number): number => Math.max(x, 0) + log(1 + exp(-Math.abs(x)));

interface Curve {
  value(x: number): number;
  slope(x: number, y: number): number;
}

const CURVES: Record<Exclude<Activation, 'tanh' | 'relu'>, Curve> = {
  linear: { value: (x) => x, slope: () => 1 },
  leakyRelu: { value: (x) => (x < 0 ? LEAKY_SLOPE * x : x), slope: (x) => (x < 0 ? LEAKY_SLOPE : 1) },
  elu: { value: (x) => (x < 0 ? exp(x) - 1 : x), slope: (x, y) => (x < 0 ? y + 1 : 1) },
  sigmoid: { value: sigmoid, slope: (_, y) => y * (1 - y) },
  arctan: { value: arctan, slope: (x) => 1 / (1 + x * x) },
  softplus: { value: softplus, slope: sigmoid },
  swish: { value: (x) => x * sigmoid(x), slope: (x, y) => y + sigmoid(x) * (1 - y) },
};

export function activationLayer(activation: Activation, output: Shape): Layer {
  if (activation === 'tanh' || activation === 'relu') {
    const backward = `${activation}Backward` as const;
    return {
      output,
      forward: (x, y) => kernels()[activation](x, y),
      backward: (_, y, dy, dx) => dx && kernels()[backward](y, dy, dx),
    };
  }
  const curve = CURVES[activation];
  return {
    output,
    forward(x, y) {
      for (let at = 0; at < y.length; at++) y[at] = curve.value(x[at] ?? 0);
    },
    backward(x, y, dy, dx) {
      if (dx) for (let at = 0; at < y.length; at++) dx[at] = (dy[at] ?? 0) * curve.slope(x[at] ?? 0, y[at] ?? 0);
    },
  };
}

/**
 * Turns each run of `size` scores into chances that add up to 1. `x` and `y` may be the same array.
 * @example softmax(scores, chances, 4);
 */
export function softmax(x: Float32Array, y: Float32Array, size: number): void {
  for (let start = 0; start < y.length; start += size) {
    const end = start + size;
    let largest = -Infinity;
    let sum = 0;
    for (let at = start; at < end; at++) largest = Math.max(largest, x[at] ?? 0);
    for (let at = start; at < end; at++) sum += y[at] = exp((x[at] ?? 0) - largest);
    for (let at = start; at < end; at++) y[at] = (y[at] ?? 0) / sum;
  }
}

export function softmaxLayer(output: Shape): Layer {
  const size = sizeOf(output);
  return {
    output,
    forward: (x, y) => softmax(x, y, size),
    backward(_, y, dy, dx) {
      for (let start = 0; dx && start < y.length; start += size) {
        let mean = 0;
        for (let at = start; at < start + size; at++) mean += (y[at] ?? 0) * (dy[at] ?? 0);
        for (let at = start; at < start + size; at++) dx[at] = (y[at] ?? 0) * ((dy[at] ?? 0) - mean);
      }
    },
  };
}
