import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { env, InferenceSession, Tensor } from 'onnxruntime-web';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { fuzz } from '../../../tooling/fuzz/testing/fuzz.ts';
import { ACTIVATIONS, denseLayers, Network, NetworkError } from '../network/index.ts';
import { GraphWriter } from './graph-writer.ts';
import { ONNX_OPERATORS, readOnnx, writeOnnx } from './index.ts';

env.wasm.numThreads = 1;
const random = new Random(1);
const numbers = (length, low = -1) => Float32Array.from({ length }, () => random.between(low, 1));

async function reference(bytes, inputs, dims) {
  const session = await InferenceSession.create(bytes, { graphOptimizationLevel: 'disabled', logSeverityLevel: 3 });
  const feeds = { [session.inputNames[0]]: new Tensor('float32', inputs, dims) };
  if (session.inputNames[1]) feeds[session.inputNames[1]] = new Tensor('float32', [0], [1]);
  const outputs = await session.run(feeds);
  await session.release();
  return Array.from(outputs[session.outputNames[0]].data, Number);
}

const near = (values) => values.map((value) => expect.closeTo(value, 4));

async function expectAsReference(bytes, low = -1) {
  const model = readOnnx(bytes);
  const inputs = numbers(model.inputSize, low);
  const outputs = model.predict(inputs);
  expect(outputs).toEqual(near(await reference(bytes, inputs, model.inputShape)));
  return { inputs, outputs };
}

const folder = process.env.PLAYSHEET_DATA && join(process.env.PLAYSHEET_DATA, 'onnx');
test.skipIf(!folder)('policies from other tools give what onnxruntime gives (needs PLAYSHEET_DATA)', async () => {
  const files = readdirSync(folder).filter((name) => name.endsWith('.onnx'));
  expect(files.length).toBeGreaterThan(0);
  for (const name of files) await expectAsReference(readFileSync(join(folder, name)));
});

const pictures = new Network({
  inputs: { width: 7, height: 6, channels: 2 },
  layers: [
    { type: 'convolution', filters: 3, window: [2, 3], activation: 'relu' },
    { type: 'batchNorm' },
    { type: 'maxPool', padding: 'same' },
    { type: 'convolution', filters: 4, stride: 2, padding: 1 },
    { type: 'averagePool', stride: 1, padding: 1 },
    { type: 'flatten' },
    { type: 'batchNorm' },
    { type: 'dropout', rate: 0.5 },
    { type: 'dense', size: 2 },
    { type: 'softmax' },
  ],
  labels: ['é', '猫'],
});
pictures.train(numbers(84 * 4), 'é');

describe('what is written runs alike in the network, in the reader and in onnxruntime', () => {
  test.each([
    ...ACTIVATIONS.map((name) => [name, new Network({ inputs: 3, layers: denseLayers([5], 2, name) })]),
    ['pictures', pictures],
  ])('%s', async (_, network) => {
    const { inputs, outputs } = await expectAsReference(writeOnnx(network));
    expect(outputs).toEqual(near(network.predict(inputs)));
  });

  test('with scaled inputs, as a policy for Godot', async () => {
    const network = new Network({ inputs: 2, layers: denseLayers([4], 3) });
    const bytes = writeOnnx(network, { godot: true, normalize: { mean: [100, 0], scale: [0.01, 50], limit: 5 } });
    await expectAsReference(bytes);
    expect(readOnnx(bytes).predict([150, 1])).toEqual(near(network.predict([0.5, 5])));
  });

  test('with its labels', () => expect(readOnnx(writeOnnx(pictures).buffer).metadata.get('labels')).toBe('["é","猫"]'));
});

/** A model of one input of 1 × 2 × 3 × 4, whose output is laid out in a row. */
function modelOf(build, opset = 13) {
  const graph = new GraphWriter();
  const result = graph.node('Cast', [build(graph, graph.input('x', [1, 2, 3, 4]))], { to: 1 });
  graph.output('y', graph.node('Reshape', [result, graph.integers([-1])]), ['n']);
  return graph.finish({}, opset);
}

const alone = (name, attributes?, opset?) => [name, modelOf((g, x) => g.node(name, [x], attributes), opset)];
const beside = (name, ...more) => [
  name,
  modelOf((g, x) => g.node(name, [x, ...more.map((values) => g.integers(values))])),
];
const matrix = (g, x) => g.node('Flatten', [x], { axis: -1 });
const cases = [
  ...'Identity Dropout Relu Tanh Sigmoid Softplus Softsign Atan Exp Log Sqrt Abs Floor Ceil Neg Reciprocal LeakyRelu Elu Shape Squeeze Transpose GlobalAveragePool GlobalMaxPool ReduceSum'
    .split(' ')
    .map((name) => alone(name)),
  ...['Softmax', 'LogSoftmax', 'ArgMax', 'ArgMin'].flatMap((name) => [
    alone(name, { axis: 1 }),
    alone(name, { axis: 2 }, 11),
  ]),
  ...['ReduceMean', 'ReduceMax', 'ReduceMin', 'ReduceLogSumExp'].map((name) =>
    alone(name, { axes: [1, -1], keepdims: 0 }),
  ),
  ...'Add Sum Sub Mul Div Pow Min Max PRelu Equal Less Greater'
    .split(' ')
    .map((name) => [name, modelOf((g, x) => g.node(name, [x, g.floats([0.5, -2, 0.75], [3, 1])]))]),
  alone('Clip', { min: { float: 0.4 }, max: { float: 0.6 } }, 9),
  alone('Constant').with(
    1,
    modelOf((g, x) => g.node('Add', [x, g.node('Constant', [], { value_float: { float: 2 } })])),
  ),
  alone('Slice', { starts: [1], ends: [-1], axes: [3] }, 9),
  alone('MaxPool', { kernel_shape: [2, 2] }),
  alone('AveragePool', { kernel_shape: [2, 3], pads: [1, 0, 0, 1] }),
  beside('Slice', [-1, 0], [-99, 2 ** 60], [3, 2], [-2, 2]),
  beside('Gather', [0, -1]),
  beside('Unsqueeze', [-1, 0]),
  beside('Reshape', [0, 0, -1]),
  beside('Expand', [2, 1, 1, 1]),
  ['Split', modelOf((g, x) => (g.node('Split', [x, g.integers([1, 3])], { axis: 3 }, ['a', 'b']), 'b'))],
  ['Concat', modelOf((g, x) => g.node('Concat', [x, g.node('Neg', [x])], { axis: 2 }))],
  [
    'Where',
    modelOf((g, x) => g.node('Where', [g.node('Not', [g.node('Less', [x, g.floats([0.5])])]), x, g.floats([9])])),
  ],
  ['ConstantOfShape', modelOf((g, x) => g.node('Add', [x, g.node('ConstantOfShape', [g.node('Shape', [x])])]))],
  ['Div', modelOf((g, x) => g.node('Div', [g.node('Shape', [x]), g.integers([2])]))],
  ['MatMul', modelOf((g, x) => g.node('MatMul', [x, g.floats(numbers(20), [4, 5])]))],
  [
    'Gemm',
    modelOf((g, x) =>
      g.node('Gemm', [matrix(g, x), matrix(g, x), g.floats([1, 2, 3, 4], [4, 1])], {
        transA: 1,
        alpha: { float: 2 },
        beta: { float: 3 },
      }),
    ),
  ],
];

test.each(cases)('%s gives what onnxruntime gives', (_, bytes) => expectAsReference(bytes, 0.1));

test('every operator is compared above', () => {
  const others = ['Not', 'Cast', 'Flatten', 'Conv', 'BatchNormalization'];
  expect(new Set([...cases.map(([name]) => name), ...others])).toEqual(new Set(ONNX_OPERATORS));
});

test.each([
  [modelOf((g, x) => g.node('LSTM', [g.node('Erf', [x])])), 'The ONNX operators "Erf", "LSTM" are not supported.'],
  [
    modelOf((g, x) => g.node('MaxPool', [x], { kernel_shape: [2, 2], ceil_mode: 1 })),
    /MaxPool .* "ceil_mode" is not supported/,
  ],
  [modelOf((g, x) => g.node('Expand', [x, g.integers([1e5, 1e5, 1, 1, 1])])), /too large/],
  [writeOnnx(pictures).subarray(0, 500), /cut off/],
  [Buffer.from('version https://git-lfs.github.com/spec/v1'), /no ONNX model/],
  [new Uint8Array(0), /no ONNX model/],
])('a model that cannot be run is refused with its cause: %#', (bytes, message) =>
  expect(() => readOnnx(bytes)).toThrow(message),
);

const samples = cases.map(([, bytes]) => bytes);
const large = writeOnnx(pictures);

function damage(dice) {
  const bytes = (dice.chance(0.2) ? large : dice.pick(samples)).slice();
  dice.some(3, () => (bytes[dice.below(bytes.length)] = dice.below(dice.pick([8, 256]))));
  return bytes;
}

fuzz('damaged models give a NetworkError or a prediction, and nothing else', 800, damage, (bytes) => {
  try {
    const model = readOnnx(bytes);
    expect(model.predict(new Float32Array(model.inputSize)).length).toBe(model.outputSize);
    return true;
  } catch (error) {
    if (error instanceof NetworkError) return false;
    throw error;
  }
});
