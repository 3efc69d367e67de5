import type { Random } from '../../../engine/index.ts';
import { gaussian } from './floats.ts';
import { kernels } from './kernels.ts';
import type { Layer } from './layer.ts';
import { flat, type DenseSpec } from './spec.ts';

/** Makes random rows or columns, whichever are fewer, of length 1 and at right angles, by Gram and Schmidt's method. */
function orthogonal(weights: Float32Array, inputs: number, outputs: number, gain: number, random: Random): void {
  const vectors: Float64Array[] = [];
  while (vectors.length < Math.min(inputs, outputs)) {
    const vector = Float64Array.from({ length: Math.max(inputs, outputs) }, () => gaussian(random));
    for (const other of vectors) {
      const along = dot(vector, other);
      for (let at = 0; at < vector.length; at++) vector[at] = (vector[at] ?? 0) - along * (other[at] ?? 0);
    }
    const length = Math.sqrt(dot(vector, vector));
    if (length > 1e-6) vectors.push(vector.map((value) => value / length));
  }
  vectors.forEach((vector, index) => {
    vector.forEach((value, at) => {
      weights[inputs < outputs ? index * outputs + at : at * outputs + index] = gain * value;
    });
  });
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] ?? 0) * (b[at] ?? 0);
  return sum;
}

export function initializeWeights(
  weights: Float32Array,
  inputs: number,
  outputs: number,
  { init, gain = 1, activation = 'linear' }: Pick<DenseSpec, 'init' | 'gain' | 'activation'>,
  random: Random,
): void {
  if (init === 'orthogonal') return orthogonal(weights, inputs, outputs, gain, random);
  const rectified = ['relu', 'leakyRelu', 'elu', 'swish'].includes(activation);
  const limit = gain * Math.sqrt(6 / (rectified ? inputs : inputs + outputs));
  for (let at = 0; at < inputs * outputs; at++) weights[at] = random.between(-limit, limit);
}

/** Its parameters are the weights, a row for each input, and then the biases. */
export function denseLayer(spec: DenseSpec, inputs: number): Layer {
  const { size } = spec;
  return {
    output: flat(size),
    parameterCount: (inputs + 1) * size,
    initialize: (own, random) => initializeWeights(own.parameters, inputs, size, spec, random),
    forward: (x, y, own) => kernels().affine(x, own.parameters, y, inputs, size),
    backward: (x, _, dy, dx, own) => kernels().affineBackward(x, own.parameters, dy, own.gradients, dx, inputs, size),
  };
}
