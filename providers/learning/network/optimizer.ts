import { pow } from '../../../engine/index.ts';
import { floatsFromText, floatsToText, NetworkError } from './floats.ts';
import { kernels } from './kernels.ts';
import type { AdamStep } from './plain-kernels.ts';
import type { OptimizerMethod, OptimizerOptions } from './spec.ts';

/** A network, or any other numbers that are learned. */
export interface Trainable {
  readonly parameters: Float32Array;
  readonly gradients: Float32Array;
}

export interface SavedOptimizer {
  readonly steps: number;
  /** One text for each part. */
  readonly moments: readonly string[];
}

const MOMENTS: Record<OptimizerMethod, number> = { sgd: 0, momentum: 1, adam: 2, amsgrad: 3 };

function sumOfSquares(values: Float32Array): number {
  // Two sums, so that an addition need not wait for the one before it.
  let even = 0;
  let odd = 0;
  let at = values.length % 2;
  if (at === 1) odd = (values[0] ?? 0) * (values[0] ?? 0);
  for (; at < values.length; at += 2) {
    const first = values[at] ?? 0;
    const second = values[at + 1] ?? 0;
    even += first * first;
    odd += second * second;
  }
  return even + odd;
}

/**
 * Moves parameters against their gradients. Several parts share one step count and are clipped as one.
 * @example
 * const optimizer = new Optimizer([actor, critic], { rate: 0.0003, clipNorm: 0.5 });
 * actor.forward(observations, 64);
 * actor.backward(outputGradients);
 * optimizer.step();
 */
export class Optimizer {
  /** The learning rate, which may be changed between steps. */
  rate: number;
  steps = 0;
  /** For each part, what the method remembers of earlier gradients. */
  readonly moments: readonly Float32Array[];
  private readonly parts: readonly Trainable[];
  private readonly options: OptimizerOptions;
  private readonly method: OptimizerMethod;
  private readonly adam: AdamStep;

  constructor(parts: readonly Trainable[], options: OptimizerOptions = {}) {
    const { method = 'adam', momentum = 0.9, beta2 = 0.999 } = options;
    this.parts = parts;
    this.options = options;
    this.method = method;
    this.rate = options.rate ?? (MOMENTS[method] < 2 ? 0.01 : 0.001);
    this.moments = parts.map(({ parameters }) => new Float32Array(parameters.length * MOMENTS[method]));
    this.adam = { scale: 1, beta1: Math.fround(momentum), beta2: Math.fround(beta2), rate: 0, epsilon: 0 };
  }

  /**
   * Takes one step, clears the gradients, and returns their length before `clipNorm`. If that is not finite, learning
   * has diverged, and the parameters are left as they were.
   */
  step(): number {
    const { clipNorm = Infinity, clipValue } = this.options;
    let squares = 0;
    for (const { gradients } of this.parts) {
      for (let at = 0; clipValue !== undefined && at < gradients.length; at++) {
        gradients[at] = Math.max(-clipValue, Math.min(clipValue, gradients[at] ?? 0));
      }
      squares += sumOfSquares(gradients);
    }
    // A square that 32 bits cannot hold would spoil Adam's moments for good.
    const norm = Math.sqrt(squares);
    const sound = Number.isFinite(norm) && Math.min(norm, clipNorm) < 1e19;
    if (sound) this.update(norm > clipNorm ? clipNorm / norm : 1);
    for (const { gradients } of this.parts) gradients.fill(0);
    return sound || Number.isNaN(norm) ? norm : Infinity;
  }

  private update(scale: number): void {
    const { adam, method, rate } = this;
    this.steps++;
    const correction = Math.sqrt(1 - pow(adam.beta2, this.steps));
    adam.scale = Math.fround(scale);
    adam.rate = Math.fround((rate * correction) / (1 - pow(adam.beta1, this.steps)));
    adam.epsilon = Math.fround((this.options.epsilon ?? 1e-8) * correction);
    this.parts.forEach(({ parameters, gradients }, index) => {
      const moments = this.moments[index];
      if (!moments) return;
      if (method === 'adam' || method === 'amsgrad') return kernels().adam(parameters, gradients, moments, adam);
      for (let at = 0; at < parameters.length; at++) {
        let change = scale * (gradients[at] ?? 0);
        if (method === 'momentum') moments[at] = change += adam.beta1 * (moments[at] ?? 0);
        parameters[at] = (parameters[at] ?? 0) - rate * change;
      }
    });
  }

  save(): SavedOptimizer {
    return { steps: this.steps, moments: this.moments.map(floatsToText) };
  }

  /** Takes what an optimizer of the same method and parts saved. */
  load({ steps, moments }: SavedOptimizer): void {
    if (moments.length !== this.moments.length) throw new NetworkError('The saved optimizer is for other networks.');
    const read = moments.map((text, index) => floatsFromText(text, this.moments[index]?.length));
    read.forEach((floats, index) => this.moments[index]?.set(floats));
    this.steps = steps;
  }
}
