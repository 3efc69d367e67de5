/** Operators with weights or windows, which run on the networks' own kernels and layers. */
import { kernels } from '../network/kernels.ts';
import type { Layer } from '../network/layer.ts';
import { BATCH_NORM_EPSILON } from '../network/regularizers.ts';
import type { Shape } from '../network/spec.ts';
import { convolutionLayer, poolingLayer, slideAlong, type Slide, type Slides } from '../network/windows.ts';
import { ATTRIBUTE } from './format.ts';
import {
  countOf,
  describe,
  ensure,
  stretched,
  transposed,
  type Operation,
  type Operator,
  type Tensor,
} from './tensors.ts';

/** Puts weights and biases in one array, as the kernels take them. That is done only once if both are constant. */
function parametersOf(
  operation: Operation,
  weights: Tensor,
  order: number[],
  outputs: number,
  biases?: Tensor,
): Float32Array {
  const isFixed = weights.isConstant && (biases?.isConstant ?? true);
  const run = isFixed ? (work: () => void) => work() : operation.run;
  const turned = transposed({ ...operation, run }, weights, order).data;
  const { data } = operation.create([turned.length + outputs]);
  run(() => {
    data.set(turned);
    if (biases) data.set(biases.data, turned.length);
  });
  return data;
}

function product(operation: Operation, x: Tensor, weights: Tensor, isTurned: boolean, biases?: Tensor): Tensor {
  ensure(weights.dims.length === 2, `It can multiply only by a matrix, not by the shape ${describe(weights.dims)}.`);
  const [inputs = 0, outputs = 0] = isTurned ? weights.dims.toReversed() : weights.dims;
  ensure(
    x.dims.at(-1) === inputs && inputs * outputs > 0,
    `The shapes ${describe(x.dims)} and ${describe(weights.dims)} cannot be multiplied.`,
  );
  const parameters = parametersOf(operation, weights, isTurned ? [1, 0] : [0, 1], outputs, biases);
  const result = operation.create(x.dims.with(-1, outputs));
  operation.run(() => kernels().affine(x.data, parameters, result.data, inputs, outputs), x.data.length * outputs);
  return result;
}

function gemm(operation: Operation): Tensor {
  const { input, inputs, number, run } = operation;
  ensure(input(0).dims.length === 2, `It needs a matrix, not the shape ${describe(input(0).dims)}.`);
  const x = number('transA', 0) ? transposed(operation, input(0), [1, 0]) : input(0);
  const [isTurned, alpha, beta, addend] = [number('transB', 0) !== 0, number('alpha', 1), number('beta', 1), inputs[2]];
  const outputs = input(1).dims[isTurned ? 0 : 1];
  const isRow = !addend || (addend.data.length === outputs && addend.dims.at(-1) === outputs);
  if (alpha === 1 && beta === 1 && isRow) return product(operation, x, input(1), isTurned, addend);
  const result = product(operation, x, input(1), isTurned);
  const added = addend && stretched(operation, addend, result.dims).data;
  run(() => result.data.forEach((value, at) => (result.data[at] = alpha * value + beta * (added?.[at] ?? 0))));
  return result;
}

function pictureIn({ input }: Operation): Shape {
  const { dims } = input(0);
  const [, channels = 0, height = 0, width = 0] = dims;
  ensure(
    dims.length === 4 && countOf(dims) > 0,
    `It is supported only for pictures, not for the shape ${describe(dims)}.`,
  );
  return { width, height, channels };
}

function slidesIn(operation: Operation, window: readonly number[]): Slides {
  const { attribute, number, numbers } = operation;
  const { width, height } = pictureIn(operation);
  const [strides, pads] = [numbers('strides') ?? [1, 1], numbers('pads') ?? [0, 0, 0, 0]];
  ensure(
    (numbers('dilations') ?? []).every((step) => step === 1),
    'Its "dilations" are not supported.',
  );
  ensure(number('group', 1) === 1, 'Its "group" is not supported.');
  ensure(number('ceil_mode', 0) === 0, 'Its "ceil_mode" is not supported.');
  ensure(
    number('count_include_pad', 0) === 0 || pads.every((pad) => pad === 0),
    'Its "count_include_pad" is not supported.',
  );
  const isSound = [...window, ...strides, ...pads.map((pad) => pad + 1)].every(
    (size) => Number.isInteger(size) && size >= 1,
  );
  ensure(isSound && window.length === 2, 'Its window, strides or padding make no sense.');
  const automatic = attribute('auto_pad')?.text(ATTRIBUTE.text) ?? '';
  function along(axis: number, length: number): Slide {
    const same = slideAlong(length, window[axis] ?? 1, strides[axis] ?? 1, 'same');
    if (automatic === 'SAME_UPPER') return same;
    if (automatic === 'SAME_LOWER') return { ...same, before: same.after, after: same.before };
    return { ...same, before: pads[axis] ?? 0, after: pads[axis + 2] ?? 0 };
  }
  return { down: along(0, height), across: along(1, width) };
}

/** ONNX keeps a picture's channels apart, and the layers keep them side by side. */
function throughLayer(
  operation: Operation,
  layer: Layer,
  costOfEach: number,
  parameters: Float32Array = new Float32Array(0),
): Tensor {
  const x = transposed(operation, operation.input(0), [0, 2, 3, 1]);
  const { width, height, channels } = layer.output;
  const y = operation.create([x.dims[0] ?? 1, height, width, channels]);
  const own = { parameters, gradients: new Float32Array(0), statistics: new Float32Array(0) };
  operation.run(() => layer.forward(x.data, y.data, own, undefined), y.data.length * costOfEach);
  return transposed(operation, y, [0, 3, 1, 2]);
}

const pooling =
  (type: 'maxPool' | 'averagePool'): Operator =>
  (operation) => {
    const window = operation.numbers('kernel_shape') ?? [];
    return throughLayer(
      operation,
      poolingLayer({ type }, pictureIn(operation), slidesIn(operation, window)),
      countOf(window),
    );
  };

export const LAYER_OPERATORS: Record<string, Operator> = {
  Gemm: gemm,
  MatMul: (operation) => product(operation, operation.input(0), operation.input(1), false),
  MaxPool: pooling('maxPool'),
  AveragePool: pooling('averagePool'),

  Conv(operation) {
    const [picture, weights, biases] = [pictureIn(operation), operation.input(1), operation.inputs[2]];
    const [filters = 0, channels, ...window] = weights.dims;
    const slides = slidesIn(operation, window);
    ensure(
      filters > 0 && channels === picture.channels && (biases?.data.length ?? filters) === filters,
      'Its weights do not fit its input.',
    );
    const layer = convolutionLayer({ type: 'convolution', filters }, picture, slides);
    return throughLayer(
      operation,
      layer,
      weights.data.length / filters,
      parametersOf(operation, weights, [2, 3, 1, 0], filters, biases),
    );
  },

  BatchNormalization({ input, number, create, run }) {
    const [x, scales, shifts, means, variances] = [
      input(0),
      input(1).data,
      input(2).data,
      input(3).data,
      input(4).data,
    ];
    const [channels, inner] = [x.dims[1] ?? 1, countOf(x.dims.slice(2))];
    ensure(
      [scales, shifts, means, variances].every(({ length }) => length === channels),
      'Its weights do not fit its input.',
    );
    const [epsilon, result] = [number('epsilon', BATCH_NORM_EPSILON), create(x.dims)];
    run(() =>
      x.data.forEach((value, at) => {
        const channel = Math.floor(at / inner) % channels;
        const scale = (scales[channel] ?? 1) / Math.sqrt((variances[channel] ?? 1) + epsilon);
        result.data[at] = (value - (means[channel] ?? 0)) * scale + (shifts[channel] ?? 0);
      }),
    );
    return result;
  },
};
