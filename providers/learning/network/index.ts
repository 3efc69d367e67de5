/** Neural networks that give the same bits in every JavaScript engine. */
export { softmax } from './activations.ts';
export { floatsFromText, floatsToText, gaussian, NetworkError } from './floats.ts';
export { measureLoss } from './losses.ts';
export { crossWeights, mutateWeights, Network, type Mutation, type SavedNetwork } from './network.ts';
export { Optimizer, type SavedOptimizer, type Trainable } from './optimizer.ts';
export { ACTIVATIONS, denseLayers, LOSSES, OPTIMIZERS } from './spec.ts';
export type { Activation, LayerSpec, Loss, NetworkSpec, OptimizerMethod, OptimizerOptions, Shape } from './spec.ts';
