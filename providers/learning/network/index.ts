/** Neural networks that give the same bits in every JavaScript engine. */
export { softmax } from './activations.ts';
export { augmentPicture } from './augment.ts';
export { floatsFromText, floatsToText, gaussian, NetworkError } from './floats.ts';
export { setSimd } from './kernels.ts';
export { measureLoss } from './losses.ts';
export {
  Network,
  type Classification,
  type Example,
  type FitOptions,
  type SavedNetwork,
  type Target,
} from './network.ts';
export { Optimizer, type SavedOptimizer, type Trainable } from './optimizer.ts';
export { ACTIVATIONS, denseLayers, LOSSES, OPTIMIZERS, pictureLayers } from './spec.ts';
export type {
  Activation,
  Augmentation,
  LayerSpec,
  Loss,
  NetworkSpec,
  OptimizerMethod,
  OptimizerOptions,
  Shape,
} from './spec.ts';
export { crossWeights, mutateWeights, type Mutation } from './variation.ts';
