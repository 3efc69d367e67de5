import { afterEach, describe, expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import {
  ACTIVATIONS,
  augmentPicture,
  denseLayers,
  LOSSES,
  measureLoss,
  Network,
  Optimizer,
  OPTIMIZERS,
  pictureLayers,
  setSimd,
} from './index.ts';

const numbers = (length, seed = 1) => {
  const random = new Random(seed);
  return Float32Array.from({ length }, () => random.between(-1, 1));
};
const picture = { width: 5, height: 4, channels: 2 };
const bitsOf = (floats) => Buffer.from(floats.buffer).toString('base64');

afterEach(() => void setSimd(true));

/** The distance between two vectors, as a share of the first one's length. */
const gap = (a, b) => Math.hypot(...Array.from(a, (value, at) => value - b[at])) / Math.hypot(...a);

function slopesOf(values, measure, step = 1e-3) {
  return Array.from(values, (value, at) => {
    const [above, below] = [step, -step].map((change) => ((values[at] = value + change), measure()));
    values[at] = value;
    return (above - below) / (2 * step);
  });
}

describe('gradients agree with finite differences', () => {
  // The convolution before each layer gets its gradients through that layer.
  test.each([
    ...ACTIVATIONS.map((activation) => ({ type: 'dense', size: 3, activation })),
    { type: 'convolution', filters: 3 },
    { type: 'convolution', filters: 2, window: [2, 3], stride: 2, padding: 'valid' },
    { type: 'maxPool' },
    { type: 'maxPool', window: 3, stride: 1, padding: 'same' },
    { type: 'averagePool', padding: 1 },
    { type: 'dropout', rate: 0.3 },
    { type: 'batchNorm' },
    { type: 'flatten' },
    { type: 'softmax' },
  ])('through %j', (layer) => {
    const network = new Network({ inputs: picture, layers: [{ type: 'convolution', filters: 2 }, layer] }, { seed: 3 });
    const [inputs, weights] = [numbers(120), numbers(3 * network.outputSize, 2)];
    const draws = network.random.save();
    function measure() {
      network.random.load(draws);
      return network.forward(inputs, 3, true).reduce((sum, value, at) => sum + value * weights[at], 0);
    }
    measure();
    network.backward(weights);
    expect(gap(slopesOf(network.parameters, measure), network.gradients)).toBeLessThan(0.01);
  });

  test.each([
    ...LOSSES.map((loss) => [loss, { type: 'activation', activation: 'sigmoid' }]),
    ['crossEntropy', { type: 'softmax' }],
  ])('of the loss %s after %j', (loss, last) => {
    const network = new Network({
      inputs: 3,
      layers: [...denseLayers([4], 2), last],
      loss,
      optimizer: { method: 'sgd', rate: 1 },
    });
    const [inputs, targets, before] = [numbers(6), [1, 0, 0.25, 0.75], network.parameters.slice()];
    const expected = slopesOf(network.parameters, () =>
      measureLoss(loss, network.forward(inputs), targets, 2, new Float32Array(4)),
    );
    network.train(inputs, targets);
    expect(
      gap(
        expected,
        before.map((value, at) => value - network.parameters[at]),
      ),
    ).toBeLessThan(0.01);
  });
});

test.each([
  ['tanh', Math.tanh],
  ['arctan', Math.atan],
  ['sigmoid', (x) => 1 / (1 + Math.exp(-x))],
  ['softplus', (x) => Math.log1p(Math.exp(x))],
])('%s has the right values', (activation, expected) => {
  const inputs = numbers(200).map((x) => 12 * x * x * x);
  const outputs = new Network({ inputs: 200, layers: [{ type: 'activation', activation }] }).predict(inputs);
  expect(Math.max(...outputs.map((y, at) => Math.abs(y - expected(inputs[at]))))).toBeLessThan(1e-6);
});

test.each([
  [{ inputs: 7, layers: denseLayers([37, 16, 1, 6], 3, 'tanh'), optimizer: { clipNorm: 0.1 } }, 7],
  [{ inputs: 130, layers: denseLayers([133], 2, 'relu'), optimizer: { method: 'amsgrad' } }, 5],
  [{ inputs: 2, layers: denseLayers([5], 1, 'tanh') }, 14_001],
  [{ inputs: { width: 9, height: 8, channels: 3 }, layers: pictureLayers(2), augment: { turn: 30 } }, 3],
])('training gives the same bits with and without SIMD: %#', (spec, batch) => {
  const [plain, fast] = [false, true].map((enabled) => {
    expect(setSimd(enabled)).toBe(enabled);
    const network = new Network(spec);
    for (let step = 0; step < 3; step++)
      network.train(numbers(batch * network.inputSize, step), numbers(batch * network.outputSize).map(Math.abs));
    return network.save({ training: true });
  });
  expect(fast).toEqual(plain);
});

// Worked out by hand from the published rules, for gradients of 4 and then 0 at a rate of 0.1.
test.each([
  [{ method: 'sgd' }, -0.4],
  [{ method: 'sgd', clipNorm: 1 }, -0.1],
  [{ method: 'sgd', clipValue: 2 }, -0.2],
  [{ method: 'momentum' }, -0.76],
  [{ method: 'adam', beta2: 0.5 }, -0.1 - (0.1 * (0.36 / 0.19)) / Math.sqrt(4 / 0.75)],
  [{ method: 'amsgrad', beta2: 0.5 }, -0.1 - (0.1 * (0.36 / 0.19)) / Math.sqrt(8 / 0.75)],
])('two steps of %j', (options, expected) => {
  const part = { parameters: new Float32Array(1), gradients: Float32Array.of(4) };
  const optimizer = new Optimizer([part], { ...options, rate: 0.1 });
  optimizer.step();
  optimizer.step();
  expect(part.parameters[0]).toBeCloseTo(expected, 5);
});

const XOR = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
].map((inputs) => ({ inputs, target: [inputs[0] ^ inputs[1]] }));

test.each(OPTIMIZERS)('%s learns exclusive or', (method) => {
  const network = new Network({ inputs: 2, layers: denseLayers([8], 1), optimizer: { method, rate: 0.05 } });
  network.fit(XOR, { epochs: 600 });
  expect(XOR.map(({ inputs }) => Math.abs(Math.round(network.predict(inputs)[0])))).toEqual([0, 1, 1, 0]);
});

test('batch normalisation learns from one example at a time', () => {
  const network = new Network({
    inputs: 1,
    layers: [{ type: 'batchNorm' }, { type: 'dense', size: 2 }, { type: 'softmax' }],
    labels: ['near', 'far'],
    optimizer: { rate: 0.02 },
  });
  for (let step = 0; step < 1000; step++) network.train([step % 2 ? 900 : 700], step % 2 ? 'far' : 'near');
  expect([720, 880].map((x) => network.classify([x]).label)).toEqual(['near', 'far']);
});

test('a network that is saved with its training goes on bit for bit', () => {
  const layers = [{ type: 'batchNorm' }, ...pictureLayers(2)];
  const network = new Network({ inputs: picture, layers, labels: ['a', 'b'], augment: { flipX: true, shift: 0.1 } });
  network.train(numbers(80), 'a');
  const loaded = Network.load(JSON.parse(JSON.stringify(network.save({ training: true }))));
  for (const each of [network, loaded]) each.train(numbers(80), 'b');
  expect(loaded.save()).toEqual(network.save());
  expect(Network.load(network.save()).predict(numbers(40))).toEqual(network.copy().predict(numbers(40)));
});

test('copies mutate apart, and a cross has weights of both parents', () => {
  const parent = new Network({ inputs: 20, layers: denseLayers([], 20) });
  const before = bitsOf(parent.parameters);
  const [one, other] = [1, 2].map(() => parent.copy().mutate({ chance: 1 }));
  const child = one.cross(other);
  const from = ({ parameters }) => child.parameters.filter((value, at) => value === parameters[at]).length;
  expect(bitsOf(parent.parameters)).toBe(before);
  expect(from(one) + from(other)).toBe(420);
  expect(Math.min(from(one), from(other))).toBeGreaterThan(170);
});

test('orthogonal weights keep the length of an input', () => {
  const network = new Network({ inputs: 2, layers: [{ type: 'dense', size: 9, init: 'orthogonal', gain: 2 }] });
  expect(Math.hypot(...network.predict([3, 4]))).toBeCloseTo(10, 4);
});

test('augmentation flips and turns', () => {
  const [random, varied] = [new Random(1), new Float32Array(4)];
  const vary = (how) =>
    Array.from(
      { length: 40 },
      () => (augmentPicture([1, 2, 3, 4], varied, { width: 2, height: 2, channels: 1 }, how, random), [...varied]),
    );
  expect(new Set(vary({ flipX: true, flipY: true }).map((each) => each.join('')))).toEqual(
    new Set(['1234', '2143', '3412', '4321']),
  );
  expect(new Set(vary({ turn: 180 }).map((each) => each.indexOf(Math.max(...each)))).size).toBe(4);
});

test('a step that diverges is refused, and the weights stay', () => {
  const network = new Network({ inputs: 1, layers: denseLayers([], 1) });
  const before = bitsOf(network.parameters);
  for (const input of [1e30, NaN]) expect(() => network.train([input], [0])).toThrow('diverged');
  expect(bitsOf(network.parameters)).toBe(before);
  expect(network.train([1], [0])).toBeLessThan(4);
});

const small = new Network({ inputs: 2, layers: denseLayers([], 2), labels: ['cat', 'dog'] });
test.each([
  [() => small.predict([1]), 'takes 2 inputs, but got 1'],
  [() => small.train([1, 2], 'cot'), 'no label "cot". Did you mean "cat"?'],
  [() => small.train([1, 2], [1]), 'gives 2 outputs, but the target has 1'],
  [() => small.cross(new Network({ inputs: 1, layers: denseLayers([], 3) })), 'same layers'],
  [() => Network.load({ ...small.save(), inputs: 3 }), "6 weights, but the network's layers need 8"],
  [() => Network.load({ ...small.save(), weights: '?' }), 'damaged'],
  [() => Network.load(null), 'no saved network'],
  [() => new Network({ inputs: 2, layers: [{ type: 'dense', size: 0 }] }), 'Layer 1: "size" is 0'],
  [
    () => new Network({ inputs: 2, layers: [{ type: 'dense', size: 1, activaton: 'relu' }] }),
    'Did you mean "activation"?',
  ],
  [() => new Network({ inputs: 2, layers: [{ type: 'maxPool' }] }), 'Layer 1: Its window of 2 × 2 does not fit'],
  [() => new Network({ inputs: 1e5, layers: denseLayers([], 1e5) }), 'too large'],
  [() => new Network({ ...small.spec, labels: ['cat'] }), 'There are 1 labels'],
])('a mistake is named: %#', (work, message) => expect(work).toThrow(message));
