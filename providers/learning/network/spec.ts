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

export interface ConvolutionSpec extends Weighted {
  readonly type: 'convolution';
  readonly filters: number;
  /** The side of a filter, or its width and height. 3 unless given. */
  readonly window?: number | readonly [number, number];
  /** 1 unless given. */
  readonly stride?: number;
  /** `same`, the default, puts zeros round the picture so that it keeps its size. A number is that many on each side. */
  readonly padding?: 'same' | 'valid' | number;
}

export interface PoolingSpec {
  readonly type: 'maxPool' | 'averagePool';
  /** 2 unless given. */
  readonly window?: number | readonly [number, number];
  /** The window's size unless given. */
  readonly stride?: number;
  /** `valid` unless given. What lies outside the picture does not count. */
  readonly padding?: 'same' | 'valid' | number;
}

export type LayerSpec =
  | DenseSpec
  | ConvolutionSpec
  | PoolingSpec
  | { readonly type: 'activation'; readonly activation: Activation }
  /** In training, this share of its inputs becomes 0. */
  | { readonly type: 'dropout'; readonly rate: number }
  /** Brings each channel to a mean of 0 and a variance of 1, and then scales and shifts it. `epsilon` is 1e-5 unless given. */
  | { readonly type: 'batchNorm'; readonly epsilon?: number }
  | { readonly type: 'flatten' }
  | { readonly type: 'softmax' };

/** How a picture is varied at random each time that it is trained on. */
export interface Augmentation {
  /** By up to this many degrees either way. 180 allows any angle. */
  readonly turn?: number;
  /** Left and right change places in half of the cases. */
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  /** By up to this share of its size. */
  readonly shift?: number;
  /** Its width and its height each grow or shrink by up to this share. */
  readonly stretch?: number;
}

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
  readonly augment?: Augmentation;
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

/**
 * The layers of a network that tells pictures apart: two rounds of convolution and pooling, and a chance for each label.
 * @example new Network({ inputs: { width: 28, height: 28, channels: 1 }, layers: pictureLayers(2), labels: ['O', 'X'] });
 */
export function pictureLayers(labels: number): LayerSpec[] {
  return [
    { type: 'convolution', filters: 8, activation: 'relu' },
    { type: 'maxPool' },
    { type: 'convolution', filters: 16, activation: 'relu' },
    { type: 'maxPool' },
    { type: 'flatten' },
    { type: 'dense', size: 32, activation: 'relu' },
    { type: 'dropout', rate: 0.1 },
    { type: 'dense', size: labels },
    { type: 'softmax' },
  ];
}

export const sizeOf = ({ width, height, channels }: Shape): number => width * height * channels;
export const flat = (size: number): Shape => ({ width: 1, height: 1, channels: size });
export const shapeOf = (inputs: number | Shape): Shape => (typeof inputs === 'number' ? flat(inputs) : inputs);
