/** What a network is made of, as plain JSON. */

export const ACTIVATIONS = [
  'linear',
  'relu',
  'leakyRelu',
  'elu',
  'tanh',
  'sigmoid',
  'arctan',
  'softplus',
  'swish',
] as const;
export type Activation = (typeof ACTIVATIONS)[number];

export const LOSSES = ['meanSquared', 'meanAbsolute', 'huber', 'crossEntropy', 'binaryCrossEntropy'] as const;
export type Loss = (typeof LOSSES)[number];

export const OPTIMIZERS = ['sgd', 'momentum', 'adam', 'amsgrad'] as const;
export type OptimizerMethod = (typeof OPTIMIZERS)[number];

/** A picture's numbers go row by row from the top left, with a pixel's channels side by side. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
}

interface Weighted {
  /** `linear` unless given. */
  readonly activation?: Activation;
  /** `scaled`, the default, draws evenly, from He's range before a rectifier and from Glorot's otherwise. */
  readonly init?: 'scaled' | 'orthogonal';
  /** What the first weights are multiplied by. */
  readonly gain?: number;
}

export interface DenseSpec extends Weighted {
  readonly type: 'dense';
  readonly size: number;
}

export type LayerSpec =
  DenseSpec | { readonly type: 'activation'; readonly activation: Activation } | { readonly type: 'softmax' };

export interface OptimizerOptions {
  /** `adam` unless given. */
  readonly method?: OptimizerMethod;
  /** The learning rate: 0.001 for Adam and AMSGrad, and 0.01 for the others, unless given. */
  readonly rate?: number;
  /** The gradients are scaled down together, so that their length is at most this. */
  readonly clipNorm?: number;
  /** Each gradient is kept between minus this and this. */
  readonly clipValue?: number;
  /** How much of the earlier gradients is kept, which Adam calls β₁. 0.9 unless given. */
  readonly momentum?: number;
  /** 0.999 unless given. */
  readonly beta2?: number;
  /** 1e-8 unless given. */
  readonly epsilon?: number;
}

export interface NetworkSpec {
  /** How many numbers go in, or the size of a picture. */
  readonly inputs: number | Shape;
  readonly layers: readonly LayerSpec[];
  /** A name for each output. */
  readonly labels?: readonly string[];
  /** `crossEntropy` after a softmax, and otherwise `meanSquared`, unless given. */
  readonly loss?: Loss;
  readonly optimizer?: OptimizerOptions;
}

/**
 * The layers of a plain network: hidden layers of these sizes, and an output layer.
 * @example new Network({ inputs: 16, layers: denseLayers([64, 64], 4, 'tanh') });
 */
export function denseLayers(
  hidden: readonly number[],
  outputs: number,
  activation: Activation = 'tanh',
  last: Activation = 'linear',
): DenseSpec[] {
  const layers = hidden.map((size): DenseSpec => ({ type: 'dense', size, activation }));
  return [...layers, { type: 'dense', size: outputs, activation: last }];
}

export const sizeOf = ({ width, height, channels }: Shape): number => width * height * channels;
export const flat = (size: number): Shape => ({ width: 1, height: 1, channels: size });
export const shapeOf = (inputs: number | Shape): Shape => (typeof inputs === 'number' ? flat(inputs) : inputs);
