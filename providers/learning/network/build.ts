import { activationLayer, softmaxLayer } from './activations.ts';
import { assertSpec } from './check-spec.ts';
import { denseLayer } from './dense.ts';
import { NetworkError } from './floats.ts';
import type { Layer } from './layer.ts';
import { BATCH_NORM_EPSILON, batchNormLayer, dropoutLayer } from './regularizers.ts';
import { flat, shapeOf, sizeOf, type LayerSpec, type NetworkSpec, type Shape } from './spec.ts';
import { convolutionLayer, poolingLayer } from './windows.ts';

/** The most parameters of a network, and the most numbers between two layers. A typing slip should not exhaust memory. */
const MOST_NUMBERS = 8_000_000;

export interface BuiltLayer {
  readonly spec: LayerSpec;
  readonly input: Shape;
  readonly layer: Layer;
}

function layerOf(spec: LayerSpec, input: Shape): Layer {
  switch (spec.type) {
    case 'dense':
      return denseLayer(spec, sizeOf(input));
    case 'convolution':
      return convolutionLayer(spec, input);
    case 'maxPool':
    case 'averagePool':
      return poolingLayer(spec, input);
    case 'activation':
      return activationLayer(spec.activation, input);
    case 'dropout':
      return dropoutLayer(spec.rate, input);
    case 'batchNorm':
      return batchNormLayer(spec.epsilon ?? BATCH_NORM_EPSILON, input);
    case 'flatten':
      return { output: flat(sizeOf(input)), forward: (x, y) => y.set(x), backward: (_x, _y, dy, dx) => dx?.set(dy) };
    case 'softmax':
      return softmaxLayer(input);
  }
}

/** Checks a description and makes its layers, among which each activation is one of its own. */
export function buildLayers(network: NetworkSpec): BuiltLayer[] {
  assertSpec(network);
  const built: BuiltLayer[] = [];
  let input = shapeOf(network.inputs);
  let parameters = 0;
  function checkSize(): void {
    if (Math.max(parameters, sizeOf(input)) > MOST_NUMBERS)
      throw new NetworkError('The network is too large: it can have 8,000,000 weights, and as many values in a layer.');
  }
  function add(spec: LayerSpec): void {
    const layer = layerOf(spec, input);
    built.push({ spec, input, layer });
    input = layer.output;
    parameters += layer.parameterCount ?? 0;
    checkSize();
  }
  checkSize();
  network.layers.forEach((spec, index) => {
    try {
      add(spec);
      if ((spec.type === 'dense' || spec.type === 'convolution') && spec.activation && spec.activation !== 'linear')
        add({ type: 'activation', activation: spec.activation });
    } catch (error) {
      throw error instanceof NetworkError ? new NetworkError(`Layer ${index + 1}: ${error.message}`) : error;
    }
  });
  const { labels = [] } = network;
  if (labels.length > 0 && labels.length !== sizeOf(input))
    throw new NetworkError(
      `There are ${labels.length} labels, but the last layer gives ${sizeOf(input)} numbers. It must give one for each.`,
    );
  return built;
}
