/**
 * Runs the kernels in WebAssembly. Its memory is only a workbench: each call copies its arrays in and its results out,
 * which costs little beside a product of matrices. So networks are ordinary objects that nobody has to free, and the
 * memory never holds more than one layer's weights three times over and a few rows.
 */
import type { Kernels } from '../plain-kernels.ts';
import { ADAM_SETTINGS, CONSTANTS, moduleBytes } from './module.ts';

const PAGE = 65_536;
const FLOAT = 4;
/** Where the room for arrays starts, in floats. */
const FIRST = 32;
const ONE = CONSTANTS.indexOf(1);
/** A batch is worked on in pieces of about this many floats, which fit the processor's cache. */
const PIECE = 65_536;

type Exported = (...values: number[]) => void;
const isExported = (value: unknown): value is Exported => typeof value === 'function';

const part = (floats: Float32Array, from: number, length: number): Float32Array =>
  length === floats.length ? floats : floats.subarray(from, from + length);
const padded = (length: number): number => (length + 3) & ~3;

/** Throws where there is no WebAssembly, no SIMD, or a Content Security Policy that forbids it. */
export function createSimdKernels(): Kernels {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(moduleBytes()), { host: { memory } });
  let heap = new Float32Array(memory.buffer);
  heap.set(CONSTANTS);

  function exported(name: string): Exported {
    const found = exports[name];
    if (!isExported(found)) throw new TypeError(`The module lacks "${name}".`);
    return found;
  }
  const [product, transpose] = [exported('multiply'), exported('transpose')];
  const [adam, amsgrad] = [exported('adam'), exported('amsgrad')];

  function reserve(end: number): void {
    if (end <= heap.length) return;
    memory.grow(Math.ceil(((end - heap.length) * FLOAT) / PAGE));
    heap = new Float32Array(memory.buffer);
  }

  const copyOut = (to: Float32Array, at: number, from: number, length: number): void =>
    to.set(heap.subarray(from, from + length), at);

  /** The module's `multiply` in floats, for an `a` of m × k and a `b` of k × n. */
  function multiply(
    a: number,
    aRow: number,
    aStep: number,
    b: number,
    start: number,
    startRow: number,
    c: number,
    m: number,
    k: number,
    n: number,
  ): void {
    product(
      a * FLOAT,
      aRow * FLOAT,
      aStep * FLOAT,
      b * FLOAT,
      start * FLOAT,
      startRow * FLOAT,
      c * FLOAT,
      m,
      n * FLOAT,
      (b + k * n) * FLOAT,
    );
  }

  const rowsAtOnce = (inputs: number, outputs: number, rows: number): number =>
    Math.min(rows, padded(Math.ceil(PIECE / (inputs + outputs))));

  /** Calls a function that works in place on one array, or on the first of two. */
  function map(kernel: Exported, first: Float32Array, second: Float32Array | undefined, result: Float32Array): void {
    for (let at = 0; at < result.length; at += PIECE) {
      const length = Math.min(PIECE, result.length - at);
      const room = padded(length);
      reserve(FIRST + 2 * room);
      heap.set(part(first, at, length), FIRST);
      if (second) heap.set(part(second, at, length), FIRST + room);
      kernel(FIRST * FLOAT, room * FLOAT);
      copyOut(result, at, FIRST, length);
    }
  }
  const unary = (kernel: Exported) => (x: Float32Array, y: Float32Array) => map(kernel, x, undefined, y);
  const binary = (kernel: Exported) => (y: Float32Array, dy: Float32Array, dx: Float32Array) => map(kernel, y, dy, dx);

  return {
    affine(x, parameters, y, inputs, outputs) {
      const total = y.length / outputs;
      const most = rowsAtOnce(inputs, outputs, total);
      const xAt = FIRST + padded(parameters.length);
      const yAt = xAt + padded(most * inputs);
      reserve(yAt + most * outputs);
      heap.set(parameters, FIRST);
      for (let row = 0; row < total; row += most) {
        const rows = Math.min(most, total - row);
        heap.set(part(x, row * inputs, rows * inputs), xAt);
        multiply(xAt, inputs, 1, FIRST, FIRST + inputs * outputs, 0, yAt, rows, inputs, outputs);
        copyOut(y, row * outputs, yAt, rows * outputs);
      }
    },

    affineBackward(x, parameters, dy, gradients, dx, inputs, outputs) {
      const total = dy.length / outputs;
      const most = rowsAtOnce(inputs, outputs, total);
      const size = inputs * outputs;
      const weightsAt = FIRST + padded(gradients.length);
      const turnedAt = weightsAt + size;
      const zerosAt = padded(turnedAt + size);
      const xAt = zerosAt + padded(inputs);
      const dyAt = xAt + padded(most * inputs);
      reserve(dyAt + most * outputs);
      heap.set(gradients, FIRST);
      if (dx) {
        heap.set(parameters, weightsAt);
        transpose(weightsAt * FLOAT, turnedAt * FLOAT, outputs * FLOAT);
        heap.fill(0, zerosAt, xAt);
      }
      for (let row = 0; row < total; row += most) {
        const rows = Math.min(most, total - row);
        heap.set(part(x, row * inputs, rows * inputs), xAt);
        heap.set(part(dy, row * outputs, rows * outputs), dyAt);
        multiply(xAt, 1, inputs, dyAt, FIRST, outputs, FIRST, inputs, rows, outputs);
        multiply(ONE, 0, 0, dyAt, FIRST + size, 0, FIRST + size, 1, rows, outputs);
        if (!dx) continue;
        multiply(dyAt, outputs, 1, turnedAt, zerosAt, 0, xAt, rows, outputs, inputs);
        copyOut(dx, row * inputs, xAt, rows * inputs);
      }
      copyOut(gradients, 0, FIRST, gradients.length);
    },

    tanh: unary(exported('tanh')),
    relu: unary(exported('relu')),
    tanhBackward: binary(exported('tanhBackward')),
    reluBackward: binary(exported('reluBackward')),

    adam(parameters, gradients, moments, step) {
      const size = parameters.length;
      const kinds = moments.length / size;
      ADAM_SETTINGS.forEach((name, index) => (heap[CONSTANTS.length + index] = step[name]));
      for (let at = 0; at < size; at += PIECE / 4) {
        const length = Math.min(PIECE / 4, size - at);
        const room = padded(length);
        reserve(FIRST + 5 * room);
        heap.set(part(parameters, at, length), FIRST);
        heap.set(part(gradients, at, length), FIRST + room);
        for (let kind = 0; kind < kinds; kind++)
          heap.set(part(moments, kind * size + at, length), FIRST + (2 + kind) * room);
        (kinds === 2 ? adam : amsgrad)(FIRST * FLOAT, room * FLOAT);
        copyOut(parameters, at, FIRST, length);
        for (let kind = 0; kind < kinds; kind++) copyOut(moments, kind * size + at, FIRST + (2 + kind) * room, length);
      }
    },
  };
}
