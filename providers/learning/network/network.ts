import { didYouMean, isArray, isObject, Random } from '../../../engine/index.ts';
import { augmentPicture } from './augment.ts';
import { buildLayers, type BuiltLayer } from './build.ts';
import { assertSpec } from './check-spec.ts';
import { floatsFromText, floatsToText, NetworkError, Scratch } from './floats.ts';
import type { LayerArrays } from './layer.ts';
import { measureLoss, termsOf } from './losses.ts';
import { Optimizer, type SavedOptimizer } from './optimizer.ts';
import { shapeOf, sizeOf, type NetworkSpec } from './spec.ts';
import { crossWeights, mutateWeights, type Mutation } from './variation.ts';

export interface SavedNetwork extends NetworkSpec {
  readonly weights: string;
  /** What batch normalisation has measured. */
  readonly statistics?: string;
  /** What training needs to go on exactly as it would have. */
  readonly training?: SavedOptimizer & { readonly rate: number; readonly random: readonly number[] };
}

/** The outputs that are right, or the label that is. */
export type Target = ArrayLike<number> | string;

export interface Example {
  readonly inputs: ArrayLike<number>;
  readonly target: Target;
}

export interface Classification {
  /** The likeliest label. */
  readonly label: string;
  /** Its output, which after a softmax is its chance from 0 to 1. */
  readonly chance: number;
}

export interface FitOptions {
  /** How many times each example is trained on. 1 unless given. */
  readonly epochs?: number;
  /** How many examples make one step. 16 unless given. */
  readonly batch?: number;
}

interface Stage extends BuiltLayer {
  readonly own: LayerArrays;
  readonly size: number;
  readonly outputs: Scratch;
  readonly inputGradients: Scratch;
  x: Float32Array;
  y: Float32Array;
}

const NONE = new Float32Array(0);

/** Deals out an array in runs, from its start. */
function dealer(floats: Float32Array): (length?: number) => Float32Array {
  let at = 0;
  return (length = 0) => floats.subarray(at, (at += length));
}

/**
 * A neural network of any depth. The same description, seed and calls give the same bits in every JavaScript engine.
 * @example
 * const network = new Network({ inputs: 2, layers: denseLayers([8], 1, 'tanh', 'sigmoid') }, { seed: 1 });
 * network.train([0, 1], [1]);
 * network.predict([0, 1]);
 */
export class Network {
  readonly spec: NetworkSpec;
  readonly inputSize: number;
  readonly outputSize: number;
  /** All weights and biases, layer by layer. They may be read and written at any time. */
  readonly parameters: Float32Array;
  /** One for each parameter. `backward` adds to them, and an optimizer's step clears them. */
  readonly gradients: Float32Array;
  /** The running means and variances of batch normalisation. */
  readonly statistics: Float32Array;
  /** It draws for dropout, augmentation and shuffling, and for mutating and crossing unless those are given another. */
  readonly random: Random;
  private readonly stages: Stage[];
  private readonly inputs = new Scratch();
  private readonly targets = new Scratch();
  private readonly slopes = new Scratch();
  private ownOptimizer: Optimizer | undefined;

  /** With `weights`, it starts from a copy of those parameters. Throws a `NetworkError` if the description is at fault. */
  constructor(
    spec: NetworkSpec,
    { seed = 0, weights }: { readonly seed?: number | string; readonly weights?: Float32Array } = {},
  ) {
    const built = buildLayers(spec);
    this.spec = spec;
    this.random = new Random(seed);
    this.inputSize = sizeOf(shapeOf(spec.inputs));
    this.parameters = new Float32Array(built.reduce((sum, { layer }) => sum + (layer.parameterCount ?? 0), 0));
    this.gradients = new Float32Array(this.parameters.length);
    this.statistics = new Float32Array(built.reduce((sum, { layer }) => sum + (layer.statisticCount ?? 0), 0));
    const [parameters, gradients, statistics] = [
      dealer(this.parameters),
      dealer(this.gradients),
      dealer(this.statistics),
    ];
    this.stages = built.map(({ spec: layerSpec, input, layer }) => {
      const { parameterCount, statisticCount } = layer;
      const own = {
        parameters: parameters(parameterCount),
        gradients: gradients(parameterCount),
        statistics: statistics(statisticCount),
      };
      if (!weights || statisticCount) layer.initialize?.(own, this.random);
      const size = sizeOf(layer.output);
      return {
        spec: layerSpec,
        input,
        layer,
        own,
        size,
        outputs: new Scratch(),
        inputGradients: new Scratch(),
        x: NONE,
        y: NONE,
      };
    });
    this.outputSize = this.stages.at(-1)?.size ?? this.inputSize;
    if (!weights) return;
    if (weights.length !== this.parameters.length)
      throw new NetworkError(
        `There are ${weights.length} weights, but the network's layers need ${this.parameters.length}.`,
      );
    this.parameters.set(weights);
  }

  /** Makes a network of what `save` gave. Throws a `NetworkError` if that is damaged. */
  static load(saved: unknown): Network {
    if (!isObject(saved) || typeof saved.weights !== 'string')
      throw new NetworkError('This is no saved network: it has no "weights".');
    const { weights, statistics = '', training, ...spec } = saved;
    assertSpec(spec);
    const network = new Network(spec, { seed: weights.slice(0, 64), weights: floatsFromText(weights) });
    network.statistics.set(floatsFromText(String(statistics), network.statistics.length));
    if (!network.parameters.every(Number.isFinite) || !network.statistics.every(Number.isFinite))
      throw new NetworkError('Some of the saved weights are not numbers.');
    if (training === undefined) return network;
    const { steps, rate, moments, random } = isObject(training) ? training : {};
    if (
      typeof steps !== 'number' ||
      typeof rate !== 'number' ||
      !isArray(moments) ||
      !isArray(random) ||
      random.length !== 4
    )
      throw new NetworkError('What was saved of the training is damaged.');
    network.optimizer.load({ steps, moments: moments.map(String) });
    network.optimizer.rate = rate;
    network.random.load(random.map(Number));
    return network;
  }

  /** Gives plain JSON. With `training`, that also holds the optimizer's moments, which make it three times as long. */
  save({ training = false } = {}): SavedNetwork {
    return {
      ...this.spec,
      weights: floatsToText(this.parameters),
      ...(this.statistics.length > 0 && { statistics: floatsToText(this.statistics) }),
      ...(training && {
        training: { ...this.optimizer.save(), rate: this.optimizer.rate, random: this.random.save() },
      }),
    };
  }

  /** The one that `train` and `fit` use. Its `rate` may be changed. */
  get optimizer(): Optimizer {
    return (this.ownOptimizer ??= new Optimizer([this], this.spec.optimizer));
  }

  /**
   * Runs the first `count` rows of `inputs`, and returns their outputs row by row. The result is the network's own
   * array, which the next call overwrites. `inputs` must stay as it is until `backward`.
   */
  forward(inputs: Float32Array, count = inputs.length / this.inputSize, isTraining = false): Float32Array {
    const length = count * this.inputSize;
    if (!Number.isInteger(count) || inputs.length < length) throw this.misfit(inputs.length);
    let x = inputs.length === length ? inputs : inputs.subarray(0, length);
    for (const stage of this.stages) {
      stage.x = x;
      x = stage.y = stage.outputs.of(count * stage.size);
      stage.layer.forward(stage.x, stage.y, stage.own, isTraining ? this.random : undefined);
    }
    return x;
  }

  /** Adds to `gradients`, given the slope of the loss at each output of the latest `forward`. Rows are summed, not averaged. */
  backward(outputGradients: Float32Array): void {
    this.backwardFrom(this.stages.length - 1, outputGradients);
  }

  predict(inputs: ArrayLike<number>): number[] {
    if (inputs.length !== this.inputSize) throw this.misfit(inputs.length);
    const x = this.inputs.of(inputs.length);
    x.set(inputs);
    const y = this.forward(x, 1);
    const outputs: number[] = [];
    for (let at = 0; at < y.length; at++) outputs.push(y[at] ?? 0);
    return outputs;
  }

  classify(inputs: ArrayLike<number>): Classification {
    return likeliest(this.predict(inputs), this.spec.labels);
  }

  /** Takes one step on one example, or on several laid end to end, and returns the loss before it. */
  train(inputs: ArrayLike<number>, target: Target): number {
    const count = inputs.length / this.inputSize;
    if (!Number.isInteger(count) || count === 0) throw this.misfit(inputs.length);
    const [x, targets] = [this.inputs.of(inputs.length), this.targets.of(count * this.outputSize)];
    x.set(inputs);
    this.writeTarget(target, targets);
    return this.step(x, targets);
  }

  /** Takes one step on some examples together, and returns their mean loss before it. */
  trainBatch(examples: readonly Example[]): number {
    if (examples.length === 0) throw new NetworkError('There are no examples to train on.');
    const { inputSize, outputSize } = this;
    const [x, targets] = [this.inputs.of(examples.length * inputSize), this.targets.of(examples.length * outputSize)];
    examples.forEach(({ inputs, target }, index) => {
      if (inputs.length !== inputSize) throw this.misfit(inputs.length);
      x.set(inputs, index * inputSize);
      this.writeTarget(target, targets.subarray(index * outputSize, (index + 1) * outputSize));
    });
    return this.step(x, targets);
  }

  /** Trains on all examples in shuffled batches, and returns the mean loss of the last epoch. */
  fit(examples: readonly Example[], { epochs = 1, batch = 16 }: FitOptions = {}): number {
    if (!(Number.isInteger(batch) && batch >= 1))
      throw new NetworkError('A batch needs a whole number of examples, 1 or more.');
    if (examples.length === 0) throw new NetworkError('There are no examples to train on.');
    let sum = 0;
    for (let epoch = 0; epoch < epochs; epoch++) {
      const keyed = examples.map((example) => ({ example, key: this.random.next() }));
      const shuffled = keyed.sort((one, other) => one.key - other.key).map(({ example }) => example);
      sum = 0;
      for (let at = 0; at < shuffled.length; at += batch) {
        const some = shuffled.slice(at, at + batch);
        sum += this.trainBatch(some) * some.length;
      }
    }
    return sum / examples.length;
  }

  /** Each copy draws other random numbers, so that copies mutate differently. With `training`, it goes on exactly as this one would. */
  copy({ training = false } = {}): Network {
    if (training) return Network.load(this.save({ training }));
    const copy = new Network(this.spec, { seed: this.random.next(), weights: this.parameters });
    copy.statistics.set(this.statistics);
    return copy;
  }

  /** Changes some weights, in place. */
  mutate(mutation: Mutation = {}, random = this.random): this {
    mutateWeights(this.parameters, mutation, random);
    return this;
  }

  /** Gives a new network that has each weight from one of the two. */
  cross(other: Network, random = this.random): Network {
    const sizes = ({ stages }: Network) => stages.map(({ own, size }) => `${size} ${own.parameters.length}`).join();
    if (sizes(this) !== sizes(other)) throw new NetworkError('Only networks with the same layers can be crossed.');
    const child = this.copy();
    crossWeights(child.parameters, other.parameters, random);
    return child;
  }

  private misfit(length: number): NetworkError {
    return new NetworkError(`The network takes ${this.inputSize} inputs, but got ${length}.`);
  }

  private writeTarget(target: Target, to: Float32Array): void {
    const { labels = [] } = this.spec;
    if (typeof target !== 'string') {
      if (target.length !== to.length)
        throw new NetworkError(`The network gives ${to.length} outputs, but the target has ${target.length}.`);
      return to.set(target);
    }
    const index = placeOfLabel(target, labels);
    for (let at = 0; at < to.length; at++) to[at] = at % this.outputSize === index ? 1 : 0;
  }

  private step(x: Float32Array, targets: Float32Array): number {
    const { inputs, augment } = this.spec;
    const count = x.length / this.inputSize;
    for (let at = 0; augment && at < x.length; at += this.inputSize) {
      const picture = x.subarray(at, at + this.inputSize);
      augmentPicture(picture.slice(), picture, shapeOf(inputs), augment, this.random);
    }
    const y = this.forward(x, count, true);
    const last = this.stages.at(-1)?.spec;
    const ending = last?.type === 'activation' ? last.activation : last?.type;
    const { loss = ending === 'softmax' ? 'crossEntropy' : 'meanSquared' } = this.spec;
    const slopes = this.slopes.of(y.length);
    const value = measureLoss(loss, y, targets, count, slopes);
    // Through these pairs the slope is simply the error. Worked out in two steps, it vanishes when the network is sure and wrong.
    const isPaired =
      (loss === 'crossEntropy' && ending === 'softmax') || (loss === 'binaryCrossEntropy' && ending === 'sigmoid');
    const terms = termsOf(loss, y.length, count);
    for (let at = 0; isPaired && at < y.length; at++) slopes[at] = ((y[at] ?? 0) - (targets[at] ?? 0)) / terms;
    this.backwardFrom(this.stages.length - (isPaired ? 2 : 1), slopes);
    if (Number.isFinite(this.optimizer.step())) return value;
    throw new NetworkError(
      'Learning has diverged, so this step was not taken. Lower the rate, clip the gradients, or scale the inputs to about 1.',
    );
  }

  private backwardFrom(last: number, slopes: Float32Array): void {
    let dy = slopes;
    for (let index = last; index >= 0; index--) {
      const stage = this.stages[index];
      if (!stage) return;
      if (dy.length < stage.y.length)
        throw new NetworkError(`The latest pass gave ${stage.y.length} outputs, but there are ${dy.length} gradients.`);
      if (dy.length > stage.y.length) dy = dy.subarray(0, stage.y.length);
      const dx = index > 0 ? stage.inputGradients.of(stage.x.length) : undefined;
      stage.layer.backward(stage.x, stage.y, dy, dx, stage.own);
      if (dx) dy = dx;
    }
  }
}

export function placeOfLabel(label: string, labels: readonly string[] = []): number {
  const index = labels.indexOf(label);
  if (index < 0) throw new NetworkError(`The network has no label "${label}".${didYouMean(label, labels)}`);
  return index;
}

export function likeliest(outputs: readonly number[], labels: readonly string[] = []): Classification {
  if (labels.length === 0) throw new NetworkError('The network has no labels.');
  const chance = outputs.reduce((most, output) => Math.max(most, output));
  return { label: labels[outputs.indexOf(chance)] ?? '', chance };
}
