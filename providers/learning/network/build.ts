import { activationLayer, softmaxLayer } from './activations.ts';
import { denseLayer } from './dense.ts';
import type { Layer } from './layer.ts';
import { shapeOf, sizeOf, type NetworkSpec } from './spec.ts';

/** An activation becomes a layer of its own. */
export function buildLayers({ inputs, layers }: NetworkSpec): Layer[] {
  const built: Layer[] = [];
  const shape = () => built.at(-1)?.output ?? shapeOf(inputs);
  for (const spec of layers) {
    if (spec.type === 'softmax') built.push(softmaxLayer(shape()));
    if (spec.type === 'dense') built.push(denseLayer(spec, sizeOf(shape())));
    if ('activation' in spec && spec.activation && spec.activation !== 'linear')
      built.push(activationLayer(spec.activation, shape()));
  }
  return built;
}
