/** Layers that slide a window over a picture: convolution and pooling. */
import { initializeWeights } from './dense.ts';
import { NetworkError, Scratch } from './floats.ts';
import { kernels } from './kernels.ts';
import type { Layer } from './layer.ts';
import { sizeOf, type ConvolutionSpec, type PoolingSpec, type Shape } from './spec.ts';

/** How a window moves along one side of a picture. `before` and `after` are the padding. */
export interface Slide {
  readonly window: number;
  readonly stride: number;
  readonly before: number;
  readonly after: number;
}

export interface Slides {
  readonly across: Slide;
  readonly down: Slide;
}

/** The most numbers that a layer may gather from one picture. */
const MOST_GATHERED = 16_000_000;

export function slideAlong(length: number, window: number, stride: number, padding: 'same' | 'valid' | number): Slide {
  if (padding !== 'same') {
    const each = padding === 'valid' ? 0 : padding;
    return { window, stride, before: each, after: each };
  }
  const total = Math.max(0, (Math.ceil(length / stride) - 1) * stride + window - length);
  return { window, stride, before: Math.floor(total / 2), after: Math.ceil(total / 2) };
}

export function slidesOf(spec: ConvolutionSpec | PoolingSpec, input: Shape): Slides {
  const pools = spec.type !== 'convolution';
  const { window = pools ? 2 : 3, stride, padding = pools ? 'valid' : 'same' } = spec;
  const [width, height] = typeof window === 'number' ? [window, window] : window;
  return {
    across: slideAlong(input.width, width, stride ?? (pools ? width : 1), padding),
    down: slideAlong(input.height, height, stride ?? (pools ? height : 1), padding),
  };
}

const stopsAlong = (length: number, { window, stride, before, after }: Slide): number =>
  Math.floor((length + before + after - window) / stride) + 1;

/** For each stop of the window and each pixel under it, where that pixel starts in the input, or -1 in the padding. */
function windowsOver(
  input: Shape,
  { across, down }: Slides,
): { width: number; height: number; pixels: () => Int32Array } {
  const width = stopsAlong(input.width, across);
  const height = stopsAlong(input.height, down);
  if (width < 1 || height < 1) {
    throw new NetworkError(
      `Its window of ${across.window} × ${down.window} does not fit the ${input.width} × ${input.height} pixels that reach it.`,
    );
  }
  if ([across, down].some(({ window, before, after }) => Math.max(before, after) >= window))
    throw new NetworkError('Its padding must be less than its window.');
  const area = across.window * down.window;
  if (width * height * area * input.channels > MOST_GATHERED)
    throw new NetworkError('Its picture and window are too large.');
  let table: Int32Array | undefined;
  const pixelAt = (_: unknown, index: number): number => {
    const [stop, within] = [Math.floor(index / area), index % area];
    const x = (stop % width) * across.stride - across.before + (within % across.window);
    const y = Math.floor(stop / width) * down.stride - down.before + Math.floor(within / across.window);
    return x < 0 || y < 0 || x >= input.width || y >= input.height ? -1 : (y * input.width + x) * input.channels;
  };
  return { width, height, pixels: () => (table ??= new Int32Array(width * height * area).map(pixelAt)) };
}

/** Lays out what each stop of the window sees as a row, which makes a convolution one product of matrices. */
function gather(pixels: Int32Array, channels: number, x: Float32Array, start: number, rows: Float32Array): void {
  for (let index = 0, to = 0; index < pixels.length; index++) {
    const from = pixels[index] ?? -1;
    if (from < 0) for (let channel = 0; channel < channels; channel++) rows[to++] = 0;
    else for (let channel = 0; channel < channels; channel++) rows[to++] = x[start + from + channel] ?? 0;
  }
}

function scatter(pixels: Int32Array, channels: number, dx: Float32Array, start: number, rows: Float32Array): void {
  for (let index = 0; index < pixels.length; index++) {
    const to = start + (pixels[index] ?? -1);
    if (to < start) continue;
    for (let channel = 0; channel < channels; channel++) {
      dx[to + channel] = (dx[to + channel] ?? 0) + (rows[index * channels + channel] ?? 0);
    }
  }
}

/** All convolutions share these, since none needs them between two calls. */
const patches = new Scratch();
const patchGradients = new Scratch();

/** Its parameters are the weights by row, column, channel and filter, and then a bias for each filter. */
export function convolutionLayer(spec: ConvolutionSpec, input: Shape, slides = slidesOf(spec, input)): Layer {
  const { filters } = spec;
  const { channels } = input;
  const { width, height, pixels } = windowsOver(input, slides);
  const output = { width, height, channels: filters };
  const [inputSize, outputSize] = [sizeOf(input), sizeOf(output)];
  const seen = slides.across.window * slides.down.window * channels;
  const ofPicture = (batch: Float32Array, index: number) =>
    batch.subarray(index * outputSize, (index + 1) * outputSize);
  return {
    output,
    parameterCount: (seen + 1) * filters,
    initialize: (own, random) => initializeWeights(own.parameters, seen, filters, spec, random),
    forward(x, y, own) {
      const rows = patches.of(width * height * seen);
      for (let index = 0; index * inputSize < x.length; index++) {
        gather(pixels(), channels, x, index * inputSize, rows);
        kernels().affine(rows, own.parameters, ofPicture(y, index), seen, filters);
      }
    },
    backward(x, _, dy, dx, own) {
      const rows = patches.of(width * height * seen);
      const slopes = dx && patchGradients.of(rows.length);
      dx?.fill(0);
      for (let index = 0; index * inputSize < x.length; index++) {
        gather(pixels(), channels, x, index * inputSize, rows);
        kernels().affineBackward(rows, own.parameters, ofPicture(dy, index), own.gradients, slopes, seen, filters);
        if (dx && slopes) scatter(pixels(), channels, dx, index * inputSize, slopes);
      }
    },
  };
}

export function poolingLayer(spec: PoolingSpec, input: Shape, slides = slidesOf(spec, input)): Layer {
  const { channels } = input;
  const { width, height, pixels } = windowsOver(input, slides);
  const area = slides.across.window * slides.down.window;
  const inputSize = sizeOf(input);
  const takesLargest = spec.type === 'maxPool';
  const under = new Int32Array(area);

  /** Calls back for each stop in a batch, with how many pixels it has put in `under` and where its outputs start. */
  function eachStop(inputs: number, visit: (count: number, at: number) => void): void {
    const table = pixels();
    for (let start = 0, at = 0; start < inputs; start += inputSize) {
      for (let first = 0; first < table.length; first += area, at += channels) {
        let count = 0;
        for (let index = first; index < first + area; index++) {
          const pixel = table[index] ?? -1;
          if (pixel >= 0) under[count++] = start + pixel;
        }
        visit(count, at);
      }
    }
  }

  return {
    output: { width, height, channels },
    forward: (x, y) =>
      eachStop(x.length, (count, at) => {
        for (let channel = 0; channel < channels; channel++) {
          let result = x[(under[0] ?? 0) + channel] ?? 0;
          for (let index = 1; index < count; index++) {
            const value = x[(under[index] ?? 0) + channel] ?? 0;
            result = takesLargest ? Math.max(result, value) : result + value;
          }
          y[at + channel] = takesLargest ? result : result / count;
        }
      }),
    backward(x, y, dy, dx) {
      if (!dx) return;
      dx.fill(0);
      eachStop(x.length, (count, at) => {
        for (let channel = 0; channel < channels; channel++) {
          const slope = (dy[at + channel] ?? 0) / (takesLargest ? 1 : count);
          for (let index = 0; index < count; index++) {
            const place = (under[index] ?? 0) + channel;
            if (takesLargest && x[place] !== y[at + channel]) continue;
            dx[place] = (dx[place] ?? 0) + slope;
            if (takesLargest) break;
          }
        }
      });
    },
  };
}
