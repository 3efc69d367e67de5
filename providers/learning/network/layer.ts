import type { Random } from '../../../engine/index.ts';
import type { Shape } from './spec.ts';

/** A layer's own parts of its network's arrays. */
export interface LayerArrays {
  readonly parameters: Float32Array;
  readonly gradients: Float32Array;
  /** What is measured and not learned by gradients. */
  readonly statistics: Float32Array;
}

/** A step from a batch `x` to a batch `y`, both of exactly the batch's length. */
export interface Layer {
  readonly output: Shape;
  readonly parameterCount?: number;
  readonly statisticCount?: number;
  initialize?(own: LayerArrays, random: Random): void;
  /** It gets `random` only in training. */
  forward(x: Float32Array, y: Float32Array, own: LayerArrays, random: Random | undefined): void;
  /** Follows a `forward` of the same `x` and `y`. It adds to its gradients, and sets `dx`, which the first layer may lack. */
  backward(x: Float32Array, y: Float32Array, dy: Float32Array, dx: Float32Array | undefined, own: LayerArrays): void;
}
