import { LEAKY_SLOPE } from '../network/activations.ts';
import { buildLayers, type BuiltLayer } from '../network/build.ts';
import type { Network } from '../network/network.ts';
import { BATCH_NORM_EPSILON } from '../network/regularizers.ts';
import { sizeOf, type Activation, type ConvolutionSpec, type PoolingSpec, type Shape } from '../network/spec.ts';
import { slidesOf } from '../network/windows.ts';
import { GraphWriter, type Attributes } from './graph-writer.ts';
import { ensure } from './tensors.ts';

export interface OnnxOptions {
  /** Each input first becomes (input − mean) × scale, and is then kept between minus `limit` and `limit`. */
  readonly normalize?: { readonly mean: ArrayLike<number>; readonly scale: ArrayLike<number>; readonly limit?: number };
  /** Names the input `obs` and passes `state_ins` on to `state_outs`, as Godot RL Agents expects of a policy. */
  readonly godot?: boolean;
  /** Texts to store with the model. A network's labels are stored as JSON under `labels`. */
  readonly metadata?: Readonly<Record<string, string>>;
}

const OPERATOR_OF = {
  linear: 'Identity',
  relu: 'Relu',
  elu: 'Elu',
  tanh: 'Tanh',
  sigmoid: 'Sigmoid',
  arctan: 'Atan',
  softplus: 'Softplus',
};

function activate(graph: GraphWriter, x: string, activation: Activation): string {
  if (activation === 'swish') return graph.node('Mul', [x, graph.node('Sigmoid', [x])]);
  if (activation === 'leakyRelu') return graph.node('LeakyRelu', [x], { alpha: { float: LEAKY_SLOPE } });
  return graph.node(OPERATOR_OF[activation], [x]);
}

function windowOf(spec: ConvolutionSpec | PoolingSpec, input: Shape): Attributes & { kernel_shape: number[] } {
  const { across, down } = slidesOf(spec, input);
  return {
    kernel_shape: [down.window, across.window],
    strides: [down.stride, across.stride],
    pads: [down.before, across.before, down.after, across.after],
  };
}

/** Between layers a value is either rows in the network's order, or pictures with their channels apart, as ONNX has them. */
interface Flow {
  readonly name: string;
  readonly isPicture: boolean;
}

function asRows(graph: GraphWriter, { name, isPicture }: Flow): string {
  return isPicture ? graph.node('Flatten', [graph.node('Transpose', [name], { perm: [0, 2, 3, 1] })]) : name;
}

function asPictures(graph: GraphWriter, { name, isPicture }: Flow, { width, height, channels }: Shape): string {
  if (isPicture) return name;
  return graph.node('Transpose', [graph.node('Reshape', [name, graph.integers([-1, height, width, channels])])], {
    perm: [0, 3, 1, 2],
  });
}

function addLayer(
  graph: GraphWriter,
  x: Flow,
  { spec, input, layer }: BuiltLayer,
  own: Float32Array,
  statistics: Float32Array,
): Flow {
  const { channels } = layer.output;
  const [weights, biases] = [own.subarray(0, -channels), own.subarray(-channels)];
  const rows = (operator: string, ...more: string[]): Flow => ({
    name: graph.node(operator, [asRows(graph, x), ...more]),
    isPicture: false,
  });
  const pictures = (operator: string, attributes: Attributes, ...more: string[]): Flow => ({
    name: graph.node(operator, [asPictures(graph, x, input), ...more], attributes),
    isPicture: true,
  });
  switch (spec.type) {
    case 'dense':
      return rows('Gemm', graph.floats(weights, [sizeOf(input), channels]), graph.floats(biases));
    case 'convolution': {
      const window = windowOf(spec, input);
      const seen = weights.length / channels;
      const area = seen / input.channels;
      // ONNX orders them by filter, channel, row and column.
      const turned = weights.map((_, at) => {
        const [filter, channel, pixel] = [Math.floor(at / seen), Math.floor((at % seen) / area), at % area];
        return weights[(pixel * input.channels + channel) * channels + filter] ?? 0;
      });
      return pictures(
        'Conv',
        window,
        graph.floats(turned, [channels, input.channels, ...window.kernel_shape]),
        graph.floats(biases),
      );
    }
    case 'maxPool':
      return pictures('MaxPool', windowOf(spec, input));
    case 'averagePool':
      return pictures('AveragePool', windowOf(spec, input));
    case 'batchNorm': {
      const parts = [weights, biases, statistics.subarray(0, channels), statistics.subarray(channels)].map((part) =>
        graph.floats(part),
      );
      return pictures('BatchNormalization', { epsilon: { float: spec.epsilon ?? BATCH_NORM_EPSILON } }, ...parts);
    }
    case 'activation':
      return { ...x, name: activate(graph, x.name, spec.activation) };
    case 'softmax':
      return rows('Softmax');
    case 'flatten':
      return rows('Identity');
    case 'dropout':
      return x;
  }
}

/**
 * Writes a network as an ONNX model that maps `input` to `output`, for batches of any size. Pictures go in by row,
 * column and channel.
 * @example writeFileSync('reader.onnx', writeOnnx(network));
 */
export function writeOnnx(
  network: Network,
  { normalize, godot = false, metadata }: OnnxOptions = {},
): Uint8Array<ArrayBuffer> {
  const { inputs, labels } = network.spec;
  const graph = new GraphWriter();
  const dims = typeof inputs === 'number' ? [inputs] : [inputs.height, inputs.width, inputs.channels];
  let name = graph.input(godot ? 'obs' : 'input', ['batch_size', ...dims]);
  if (dims.length > 1) name = graph.node('Flatten', [name]);
  if (normalize) {
    const { mean, scale, limit } = normalize;
    ensure(
      mean.length === network.inputSize && scale.length === mean.length,
      `Each of the ${network.inputSize} inputs needs a mean and a scale.`,
    );
    name = graph.node('Mul', [graph.node('Sub', [name, graph.floats(mean)]), graph.floats(scale)]);
    if (limit !== undefined) name = graph.node('Clip', [name, graph.floats([-limit], []), graph.floats([limit], [])]);
  }
  let flow: Flow = { name, isPicture: false };
  let [parameter, statistic] = [0, 0];
  for (const built of buildLayers(network.spec)) {
    const own = network.parameters.subarray(parameter, (parameter += built.layer.parameterCount ?? 0));
    flow = addLayer(
      graph,
      flow,
      built,
      own,
      network.statistics.subarray(statistic, (statistic += built.layer.statisticCount ?? 0)),
    );
  }
  graph.output('output', asRows(graph, flow), ['batch_size', network.outputSize]);
  if (godot) graph.output('state_outs', graph.input('state_ins', ['batch_size']), ['batch_size']);
  return graph.finish({ ...(labels && { labels: JSON.stringify(labels) }), ...metadata });
}
