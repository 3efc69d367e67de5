/**
 * The loops that training spends its time in. Each rounds to 32 bits after every operation and adds in a fixed order,
 * so that WebAssembly, which does four at a time, gives the same bits.
 */
const f = Math.fround;

/** One update of Adam. Every field is already rounded to 32 bits. */
export interface AdamStep {
  /** What the gradients are multiplied by, to clip them. */
  scale: number;
  beta1: number;
  beta2: number;
  /** With the correction for the moments' start at zero, as is `epsilon`. */
  rate: number;
  epsilon: number;
}

/** Matrices are stored row by row. `x` is rows × inputs, `weights` inputs × outputs, and `y` rows × outputs. */
export interface Kernels {
  /** y = biases + x · weights. `parameters` holds the weights and then the biases. */
  affine(x: Float32Array, parameters: Float32Array, y: Float32Array, inputs: number, outputs: number): void;
  /** Adds to the gradients of the weights and biases, and sets those of `x` if there is a `dx`. */
  affineBackward(
    x: Float32Array,
    parameters: Float32Array,
    dy: Float32Array,
    gradients: Float32Array,
    dx: Float32Array | undefined,
    inputs: number,
    outputs: number,
  ): void;
  tanh(x: Float32Array, y: Float32Array): void;
  tanhBackward(y: Float32Array, dy: Float32Array, dx: Float32Array): void;
  relu(x: Float32Array, y: Float32Array): void;
  reluBackward(y: Float32Array, dy: Float32Array, dx: Float32Array): void;
  /** `moments` holds the means, the mean squares and, for AMSGrad, the largest mean squares so far. */
  adam(parameters: Float32Array, gradients: Float32Array, moments: Float32Array, step: AdamStep): void;
}

/** tanh x is x · P(x²) / Q(x²) to within 4e-7 up to this limit, where it rounds to 1. Highest powers come first. */
export const TANH_LIMIT = f(7.905311);
export const TANH_P = [
  -2.76076847742355e-16, 2.00018790482477e-13, -8.60467152213735e-11, 5.12229709037114e-8, 1.48572235717979e-5,
  6.37261928875436e-4, 4.89352455891786e-3,
].map(f);
export const TANH_Q = [1.19825839466702e-6, 1.18534705686654e-4, 2.268434632439e-3, 4.89352518554385e-3].map(f);

/** A moment below this becomes 0. It would otherwise decay into the subnormal numbers, which are many times slower. */
export const SMALLEST_MOMENT = f(1e-30);

function polynomial(coefficients: readonly number[], x: number): number {
  let sum = coefficients[0] ?? 0;
  for (let at = 1; at < coefficients.length; at++) sum = f(f(sum * x) + (coefficients[at] ?? 0));
  return sum;
}

/** A matrix within an array: how far it is to the next row and to the next column. */
type Matrix = readonly [values: Float32Array, row: number, column: number];

const ONES: Matrix = [Float32Array.of(1), 0, 0];

/** Adds a · b to the m × n floats from `at` in `c`. It does four columns at a time, so that no sum waits for another. */
function multiply(left: Matrix, right: Matrix, c: Float32Array, at: number, m: number, k: number, n: number): void {
  const [a, aRow, aColumn] = left;
  const [b, bRow, bColumn] = right;
  for (let row = 0; row < m; row++) {
    for (let column = 0; column < n; column += 4) {
      // Past the last column, the last is worked out again.
      const second = Math.min(1, n - column - 1);
      const third = Math.min(2, n - column - 1);
      const fourth = Math.min(3, n - column - 1);
      const to = at + row * n + column;
      let sum1 = c[to] ?? 0;
      let sum2 = c[to + second] ?? 0;
      let sum3 = c[to + third] ?? 0;
      let sum4 = c[to + fourth] ?? 0;
      for (let step = 0, from = column * bColumn; step < k; step++, from += bRow) {
        const factor = a[row * aRow + step * aColumn] ?? 0;
        sum1 = f(sum1 + f(factor * (b[from] ?? 0)));
        sum2 = f(sum2 + f(factor * (b[from + second * bColumn] ?? 0)));
        sum3 = f(sum3 + f(factor * (b[from + third * bColumn] ?? 0)));
        sum4 = f(sum4 + f(factor * (b[from + fourth * bColumn] ?? 0)));
      }
      c[to] = sum1;
      c[to + second] = sum2;
      c[to + third] = sum3;
      c[to + fourth] = sum4;
    }
  }
}

export const plainKernels: Kernels = {
  affine(x, parameters, y, inputs, outputs) {
    for (let at = 0; at < y.length; at++) y[at] = parameters[inputs * outputs + (at % outputs)] ?? 0;
    multiply([x, inputs, 1], [parameters, outputs, 1], y, 0, y.length / outputs, inputs, outputs);
  },

  affineBackward(x, parameters, dy, gradients, dx, inputs, outputs) {
    const rows = dy.length / outputs;
    const slopes: Matrix = [dy, outputs, 1];
    multiply([x, 1, inputs], slopes, gradients, 0, inputs, rows, outputs);
    multiply(ONES, slopes, gradients, inputs * outputs, 1, rows, outputs);
    if (dx) multiply(slopes, [parameters, 1, outputs], dx.fill(0), 0, rows, outputs, inputs);
  },

  tanh(x, y) {
    for (let at = 0; at < y.length; at++) {
      const value = Math.max(-TANH_LIMIT, Math.min(TANH_LIMIT, x[at] ?? 0));
      const square = f(value * value);
      y[at] = f(value * polynomial(TANH_P, square)) / polynomial(TANH_Q, square);
    }
  },

  tanhBackward(y, dy, dx) {
    for (let at = 0; at < dx.length; at++) dx[at] = (dy[at] ?? 0) * f(1 - f((y[at] ?? 0) * (y[at] ?? 0)));
  },

  relu(x, y) {
    for (let at = 0; at < y.length; at++) y[at] = (x[at] ?? 0) < 0 ? 0 : (x[at] ?? 0);
  },

  reluBackward(y, dy, dx) {
    for (let at = 0; at < dx.length; at++) dx[at] = (y[at] ?? 0) > 0 ? (dy[at] ?? 0) : 0;
  },

  adam(parameters, gradients, moments, { scale, beta1, beta2, rate, epsilon }) {
    const size = parameters.length;
    const keepsLargest = moments.length > 2 * size;
    const rest1 = f(1 - beta1);
    const rest2 = f(1 - beta2);
    for (let at = 0; at < size; at++) {
      const gradient = f((gradients[at] ?? 0) * scale);
      let mean = f(f(beta1 * (moments[at] ?? 0)) + f(rest1 * gradient));
      let square = f(f(beta2 * (moments[size + at] ?? 0)) + f(rest2 * f(gradient * gradient)));
      if (Math.abs(mean) < SMALLEST_MOMENT) mean = 0;
      if (square < SMALLEST_MOMENT) square = 0;
      moments[at] = mean;
      moments[size + at] = square;
      if (keepsLargest) moments[2 * size + at] = square = Math.max(square, moments[2 * size + at] ?? 0);
      parameters[at] = (parameters[at] ?? 0) - f(f(rate * mean) / f(f(Math.sqrt(square)) + epsilon));
    }
  },
};
