// Training beside TensorFlow.js, one prediction beside onnxruntime-web, and a convolutional network on digits.
// `node bench/suites/networks.js digits` runs one part: speed or digits.
import { createRequire } from 'node:module';
import * as ort from 'onnxruntime-web';
import {
  denseLayers,
  Network,
  pictureLayers,
  readOnnx,
  setSimd,
  writeOnnx,
} from '../../dist/lib/providers/learning.js';
import { figure, median, millisecondsOf, printTable, seededRandom, verdict } from '../support/measure.js';

const require = createRequire(import.meta.url);
const [INPUTS, OUTPUTS, BATCH, ROUNDS] = [16, 4, 64, 7];
const spec = { inputs: INPUTS, layers: denseLayers([64, 64], OUTPUTS, 'tanh') };
const random = seededRandom(1);
const numbers = (length) => Float32Array.from({ length }, () => 2 * random() - 1);

/** Microseconds a call for each contender. They take turns, so that a busy moment hits all alike; the first round warms up. */
async function race(contenders, calls) {
  const times = contenders.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [place, { work, simd = true, isAsync }] of contenders.entries()) {
      setSimd(simd);
      const start = performance.now();
      if (isAsync) for (let call = 0; call < calls; call++) await work();
      else for (let call = 0; call < calls; call++) work();
      if (round > 0) times[place].push((1000 * (performance.now() - start)) / calls);
    }
  }
  setSimd(true);
  const peer = median(times.at(-1));
  printTable(
    contenders.map(({ name, target }, place) => {
      const ratio = peer / median(times[place]);
      const goal = target ? `${target}×, ${verdict(ratio >= target)}` : '';
      return { Runs: name, µs: figure(median(times[place])), 'Times as fast': figure(ratio), Target: goal };
    }),
  );
}

async function training() {
  const tf = require('@tensorflow/tfjs-core');
  const { layers, sequential } = require('@tensorflow/tfjs-layers');
  require('@tensorflow/tfjs-backend-wasm');
  if (!(await tf.setBackend('wasm'))) throw new Error("TensorFlow.js's wasm backend did not start.");
  const [inputs, targets] = [numbers(BATCH * INPUTS), numbers(BATCH * OUTPUTS)];
  const model = sequential({
    layers: spec.layers.map(({ size, activation }, place) =>
      layers.dense({ units: size, activation, ...(place === 0 && { inputShape: [INPUTS] }) }),
    ),
  });
  model.compile({ optimizer: tf.train.adam(0.001), loss: 'meanSquaredError' });
  const [x, y] = [tf.tensor(inputs, [BATCH, INPUTS]), tf.tensor(targets, [BATCH, OUTPUTS])];
  const [fast, plain] = [new Network(spec), new Network(spec)];
  console.log(`One step of Adam on a batch of ${BATCH}, 16-64-64-4:\n`);
  await race(
    [
      { name: 'Playsheet', work: () => fast.train(inputs, targets), target: 4 },
      { name: 'Playsheet without SIMD', work: () => plain.train(inputs, targets), simd: false },
      { name: 'TensorFlow.js, wasm', work: () => model.trainOnBatch(x, y), isAsync: true },
    ],
    100,
  );
  if (fast.save().weights !== plain.save().weights) throw new Error('The weights differ with and without SIMD.');
}

async function predicting() {
  const network = new Network(spec);
  const bytes = writeOnnx(network);
  const model = readOnnx(bytes);
  ort.env.wasm.numThreads = 1;
  const session = await ort.InferenceSession.create(bytes);
  const inputs = numbers(INPUTS);
  const feeds = { input: new ort.Tensor('float32', inputs, [1, INPUTS]) };
  console.log('\nOne prediction:\n');
  await race(
    [
      { name: 'Playsheet', work: () => network.predict(inputs), target: 2 },
      { name: 'Playsheet, read from ONNX', work: () => model.predict(inputs), target: 2 },
      { name: 'Playsheet without SIMD', work: () => network.predict(inputs), simd: false },
      { name: 'onnxruntime-web', work: () => session.run(feeds), isAsync: true },
    ],
    4000,
  );
}

/** Every fifth of the package's 10,000 digits is kept out of training. */
function digits() {
  const labels = Array.from({ length: 10 }, (_, digit) => String(digit));
  const all = labels.flatMap((target) => {
    const pixels = Float32Array.from(require(`mnist/src/digits/${target}.json`).data);
    return Array.from({ length: pixels.length / 784 }, (_, at) => ({
      inputs: pixels.subarray(784 * at, 784 * (at + 1)),
      target,
    }));
  });
  const [seen, unseen] = [all.filter((_, at) => at % 5 !== 0), all.filter((_, at) => at % 5 === 0)];
  const network = new Network({
    inputs: { width: 28, height: 28, channels: 1 },
    layers: pictureLayers(labels.length),
    labels,
    augment: { turn: 10, shift: 0.05 },
  });
  const time = millisecondsOf(() => {
    for (const [rate, epochs] of [
      [0.003, 3],
      [0.0005, 2],
    ]) {
      network.optimizer.rate = rate;
      network.fit(seen, { epochs });
    }
  });
  const right =
    (100 * unseen.filter(({ inputs, target }) => network.classify(inputs).label === target).length) / unseen.length;
  printTable([
    {
      'Trained on': `${seen.length}, 5 times`,
      Seconds: figure(time / 1000),
      Unseen: unseen.length,
      Right: `${figure(right)}%`,
      Target: `97%, ${verdict(right >= 97)}`,
    },
  ]);
}

const parts = new Map([
  ['speed', () => training().then(predicting)],
  ['digits', async () => digits()],
]);

for (const name of process.argv.length > 2 ? process.argv.slice(2) : parts.keys()) {
  if (!parts.has(name)) throw new Error(`There is no part "${name}". There are: ${[...parts.keys()].join(', ')}.`);
  await parts.get(name)();
  console.log();
}
