import { Random } from '../../../engine/index.ts';
import { buildLayers } from './build.ts';
import { floatsFromText, floatsToText, gaussian, NetworkError, Scratch } from './floats.ts';
import type { Layer, LayerArrays } from './layer.ts';
import { measureLoss } from './losses.ts';
import { Optimizer } from './optimizer.ts';
import { shapeOf, sizeOf, type NetworkSpec } from './spec.ts';

export interface SavedNetwork extends NetworkSpec {
  readonly weights: string;
}

export interface Mutation {
  /** The chance that a weight changes. 0.1 unless given. */
  readonly chance?: number;
  /** The standard deviation of a change. 0.3 unless given. */
  readonly amount?: number;
}

interface Stage {
  readonly layer: Layer;
  readonly own: LayerArrays;
  readonly size: number;
  readonly outputs: Scratch;
  readonly inputGradients: Scratch;
  x: Float32Array;
  y: Float32Array;
}

export class Network {
  readonly spec: NetworkSpec;
  readonly inputSize: number;
  readonly outputSize: number;
  /** All weights and biases, layer by layer. They may be read and written at any time. */
  readonly parameters: Float32Array;
  /** One for each parameter. `backward` adds to them, and an optimizer's step clears them. */
  readonly gradients: Float32Array;
  private readonly random: Random;
  private readonly stages: Stage[];
  private readonly inputs = new Scratch();
  private readonly slopes = new Scratch();
  private ownOptimizer: Optimizer | undefined;

  /** With `weights` in place of a seed, it starts from a copy of those parameters. */
  constructor(spec: NetworkSpec, start: { readonly seed?: number | string; readonly weights?: Float32Array } = {}) {
    const layers = buildLayers(spec);
    this.spec = spec;
    this.random = new Random(start.seed ?? 0);
    this.inputSize = sizeOf(shapeOf(spec.inputs));
    this.parameters = new Float32Array(layers.reduce((sum, layer) => sum + (layer.parameterCount ?? 0), 0));
    this.gradients = new Float32Array(this.parameters.length);
    let at = 0;
    this.stages = layers.map((layer) => {
      const [from, to] = [at, (at += layer.parameterCount ?? 0)];
      const none = new Float32Array(0);
      const own = {
        parameters: this.parameters.subarray(from, to),
        gradients: this.gradients.subarray(from, to),
        statistics: none,
      };
      if (!start.weights) layer.initialize?.(own, this.random);
      return {
        layer,
        own,
        size: sizeOf(layer.output),
        outputs: new Scratch(),
        inputGradients: new Scratch(),
        x: none,
        y: none,
      };
    });
    if (start.weights) this.parameters.set(start.weights);
    this.outputSize = this.stages.at(-1)?.size ?? this.inputSize;
  }

  static load({ weights, ...spec }: SavedNetwork): Network {
    const network = new Network(spec, { weights: new Float32Array(0) });
    network.parameters.set(floatsFromText(weights, network.parameters.length));
    return network;
  }

  save(): SavedNetwork {
    return { ...this.spec, weights: floatsToText(this.parameters) };
  }

  /**
   * Runs the first `count` rows of `inputs`, and returns their outputs row by row. The result is the network's own
   * array, which the next call overwrites. `inputs` must stay as it is until `backward`.
   */
  forward(inputs: Float32Array, count = inputs.length / this.inputSize): Float32Array {
    const length = count * this.inputSize;
    if (!Number.isInteger(count) || inputs.length < length)
      throw new NetworkError(`The network takes ${this.inputSize} inputs.`);
    let x = inputs.length === length ? inputs : inputs.subarray(0, length);
    for (const stage of this.stages) {
      stage.x = x;
      x = stage.y = stage.outputs.of(count * stage.size);
      stage.layer.forward(stage.x, stage.y, stage.own, undefined);
    }
    return x;
  }

  /** Adds to `gradients`, given the slope of the loss at each output of the latest `forward`. Rows are summed, not averaged. */
  backward(outputGradients: Float32Array): void {
    let dy = outputGradients;
    for (let index = this.stages.length - 1; index >= 0; index--) {
      const stage = this.stages[index];
      if (!stage) break;
      if (dy.length > stage.y.length) dy = dy.subarray(0, stage.y.length);
      const dx = index > 0 ? stage.inputGradients.of(stage.x.length) : undefined;
      stage.layer.backward(stage.x, stage.y, dy, dx, stage.own);
      if (dx) dy = dx;
    }
  }

  predict(inputs: ArrayLike<number>): number[] {
    const x = this.inputs.of(inputs.length);
    x.set(inputs);
    return [...this.forward(x, 1)];
  }

  /** One step on one example, or on several laid end to end. Returns the loss before the step. */
  train(inputs: ArrayLike<number>, targets: ArrayLike<number>): number {
    const x = this.inputs.of(inputs.length);
    x.set(inputs);
    const y = this.forward(x);
    const slopes = this.slopes.of(y.length);
    const loss = measureLoss(this.spec.loss ?? 'meanSquared', y, targets, y.length / this.outputSize, slopes);
    this.backward(slopes);
    (this.ownOptimizer ??= new Optimizer([this], this.spec.optimizer)).step();
    return loss;
  }

  copy(): Network {
    return new Network(this.spec, { weights: this.parameters });
  }

  /** Changes some weights, in place. */
  mutate(mutation: Mutation = {}, random = this.random): this {
    mutateWeights(this.parameters, mutation, random);
    return this;
  }

  /** A new network that has each weight from one of the two. */
  cross(other: Network, random = this.random): Network {
    const child = this.copy();
    crossWeights(child.parameters, other.parameters, random);
    return child;
  }
}

/**
 * Adds normal noise to some weights, in place.
 * @example mutateWeights(network.parameters, { chance: 0.2 }, new Random(1));
 */
export function mutateWeights(weights: Float32Array, { chance = 0.1, amount = 0.3 }: Mutation, random: Random): void {
  for (let at = 0; at < weights.length; at++) {
    if (random.next() < chance) weights[at] = (weights[at] ?? 0) + amount * gaussian(random);
  }
}

/**
 * Replaces each weight by the other's with even chances, in place.
 * @example crossWeights(child.parameters, father.parameters, new Random(1));
 */
export function crossWeights(weights: Float32Array, other: Float32Array, random: Random): void {
  for (let at = 0; at < weights.length; at++) if (random.next() < 0.5) weights[at] = other[at] ?? 0;
}
