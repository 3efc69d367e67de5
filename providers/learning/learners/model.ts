/**
 * Learners keep their networks as plain data, so that snapshots and other threads can take them as they are. To run or
 * train one, its weights are copied into a `Network` of its shape, which all share.
 */
import { denseLayers, Network, Optimizer, type NetworkSpec, type Trainable } from '../network/index.ts';
import { diverged } from './options.ts';

export interface Model {
  /** The number of inputs, the hidden sizes, and the number of outputs. */
  readonly layers: readonly number[];
  readonly activation: 'tanh' | 'relu';
  readonly weights: Float32Array;
}

/** What Adam remembers between updates. */
export interface Moments {
  steps: number;
  values: Float32Array[];
}

export const newMoments = (): Moments => ({ steps: 0, values: [] });

export function specOf({ layers, activation }: Omit<Model, 'weights'>): NetworkSpec {
  return { inputs: layers[0] ?? 0, layers: denseLayers(layers.slice(1, -1), layers.at(-1) ?? 0, activation) };
}

export function parameterCountOf(layers: readonly number[]): number {
  return layers.slice(1).reduce((count, size, at) => count + ((layers[at] ?? 0) + 1) * size, 0);
}

/** Where the weights of the last layer begin. */
export const lastLayerAt = ({ layers }: Model): number => parameterCountOf(layers.slice(0, -1));

/** `gain` multiplies the last layer's weights. */
export function newModel(layers: readonly number[], activation: Model['activation'], seed: string, gain = 1): Model {
  const model = { layers, activation, weights: new Network(specOf({ layers, activation }), { seed }).parameters };
  const last = model.weights.subarray(lastLayerAt(model));
  last.set(last.map((weight) => weight * gain));
  return model;
}

const MOST_SHAPES = 16;
const byShape = new Map<string, Network>();
const byLayers = new WeakMap<Model['layers'], Network>();

/** The result is good until the next call. */
export function networkOf(model: Model, weights = model.weights): Network {
  let network = byLayers.get(model.layers);
  if (!network) {
    const shape = `${model.activation} ${model.layers.join()}`;
    if (byShape.size > MOST_SHAPES) byShape.clear();
    network = byShape.get(shape) ?? new Network(specOf(model), { weights });
    byShape.set(shape, network);
    byLayers.set(model.layers, network);
  }
  network.parameters.set(weights);
  return network;
}

const ROWS_AT_ONCE = 256;

/** The outputs for many rows of scaled inputs, in a new array. */
export function runModel(model: Model, rows: Float32Array): Float32Array {
  const network = networkOf(model);
  const { inputSize, outputSize } = network;
  const count = rows.length / inputSize;
  const outputs = new Float32Array(count * outputSize);
  for (let row = 0; row < count; row += ROWS_AT_ONCE)
    outputs.set(network.forward(rows.subarray(row * inputSize, (row + ROWS_AT_ONCE) * inputSize)), row * outputSize);
  return outputs;
}

/** With scaled inputs and rewards, sound weights are about 1 or less. */
const LARGEST_WEIGHT = 100;

export const areSound = (weights: Float32Array): boolean =>
  weights.every((weight) => Math.abs(weight) < LARGEST_WEIGHT);

/** Trains a model, and other numbers with it, by Adam. If that diverges, it throws and leaves them as they were. */
export function fit(
  model: Model,
  moments: Moments,
  rate: number,
  work: (network: Network, step: () => void) => void,
  others: readonly Trainable[] = [],
): void {
  const network = networkOf(model);
  const parts = [network, ...others];
  const optimizer = new Optimizer(parts, { rate, clipNorm: 1, epsilon: 1e-6 });
  optimizer.steps = moments.steps;
  moments.values.forEach((values, part) => optimizer.moments[part]?.set(values));
  work(network, () => {
    if (!Number.isFinite(optimizer.step())) throw diverged();
  });
  if (!areSound(network.parameters)) throw diverged();
  model.weights.set(network.parameters);
  moments.steps = optimizer.steps;
  moments.values = [...optimizer.moments];
}

/** From 1 at the start of a training to a tenth at its end. */
export const rateShareAt = (progress: number): number => 1 - 0.9 * Math.min(1, progress);
