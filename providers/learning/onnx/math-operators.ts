/** Operators that work value by value, or along axes. */
import { exp, log, pow } from '../../../engine/index.ts';
import { arctan, sigmoid, softmax, softplus } from '../network/activations.ts';
import { kernels } from '../network/kernels.ts';
import { ELEMENT } from './format.ts';
import { listed } from './shape-operators.ts';
import {
  axisOf,
  commonDims,
  countOf,
  isWholeType,
  stretched,
  transposed,
  type Operation,
  type Operator,
  type Tensor,
} from './tensors.ts';

function mapped(
  { input, create, run }: Operation,
  work: (x: Float32Array, y: Float32Array) => void,
  isWhole?: boolean,
): Tensor {
  const [from, result] = [input(0), create(input(0).dims, isWhole)];
  run(() => work(from.data, result.data));
  return result;
}

function each(operation: Operation, value: (x: number) => number, isWhole?: boolean): Tensor {
  const work = (x: Float32Array, y: Float32Array): void => {
    for (let at = 0; at < y.length; at++) y[at] = value(x[at] ?? 0);
  };
  return mapped(operation, work, isWhole);
}

function paired(
  operation: Operation,
  left: Tensor,
  right: Tensor,
  value: (a: number, b: number) => number,
  isWhole = left.isWhole,
): Tensor {
  const dims = commonDims(left.dims, right.dims);
  const [a, b] = [stretched(operation, left, dims).data, stretched(operation, right, dims).data];
  const result = operation.create(dims, isWhole);
  const { data } = result;
  operation.run(() => {
    for (let at = 0; at < data.length; at++) data[at] = value(a[at] ?? 0, b[at] ?? 0);
  });
  return result;
}

const unary =
  (value: (x: number) => number): Operator =>
  (operation) =>
    each(operation, value);

/** Some of these take any number of inputs. */
const folding =
  (value: (a: number, b: number) => number, isWhole?: boolean): Operator =>
  (operation) =>
    operation.inputs
      .slice(1)
      .reduce<Tensor>(
        (left, _, index) => paired(operation, left, operation.input(index + 1), value, isWhole),
        operation.input(0),
      );

const comparing = (holds: (a: number, b: number) => boolean): Operator => folding((a, b) => Number(holds(a, b)), true);

/** Moves some axes to the end, so that the values which they span lie side by side. */
function inRows(operation: Operation, axes: readonly number[]): { rows: Tensor; size: number; order: number[] } {
  const from = operation.input(0);
  const order = [...[...from.dims.keys()].filter((axis) => !axes.includes(axis)), ...axes];
  const rows = order.every((axis, place) => axis === place) ? from : transposed(operation, from, order);
  return { rows, size: countOf(axes.map((axis) => from.dims[axis] ?? 1)), order };
}

function reduced(
  operation: Operation,
  given: readonly number[],
  value: (row: Float32Array) => number,
  isWhole?: boolean,
): Tensor {
  const { dims } = operation.input(0);
  const axes = [...new Set(given.map((axis) => axisOf(axis, dims.length)))];
  const { rows, size } = inRows(operation, axes);
  const keeps = operation.number('keepdims', 1) !== 0;
  const result = operation.create(
    dims.flatMap((length, axis) => (axes.includes(axis) ? (keeps ? [1] : []) : [length])),
    isWhole,
  );
  operation.run(() => {
    for (let at = 0; at < result.data.length; at++)
      result.data[at] = value(rows.data.subarray(at * size, (at + 1) * size));
  }, rows.data.length);
  return result;
}

const reducing =
  (value: (row: Float32Array) => number): Operator =>
  (operation) => {
    const axes = listed(operation, 'axes', 1) ?? [];
    if (axes.length === 0 && operation.number('noop_with_empty_axes', 0)) return operation.input(0);
    return reduced(operation, axes.length > 0 ? axes : [...operation.input(0).dims.keys()], value);
  };

const sumOf = (row: Float32Array): number => row.reduce((sum, value) => sum + value, 0);
const meanOf = (row: Float32Array): number => sumOf(row) / row.length;
const largestOf = (row: Float32Array): number => row.reduce((most, value) => Math.max(most, value), -Infinity);
const smallestOf = (row: Float32Array): number => row.reduce((least, value) => Math.min(least, value), Infinity);

function logSumExp(row: Float32Array): number {
  const largest = largestOf(row);
  return largest + log(row.reduce((sum, value) => sum + exp(value - largest), 0));
}

const finding =
  (extreme: (row: Float32Array) => number): Operator =>
  (operation) => {
    const findsLast = operation.number('select_last_index', 0) !== 0;
    const place = (row: Float32Array) =>
      Math.max(0, findsLast ? row.lastIndexOf(extreme(row)) : row.indexOf(extreme(row)));
    return reduced(operation, [operation.number('axis', 0)], place, true);
  };

/** Before version 13, these spanned all axes from the given one on. */
const normalizing =
  (work: (x: Float32Array, y: Float32Array, size: number) => void): Operator =>
  (operation) => {
    const all = [...operation.input(0).dims.keys()];
    const axis = axisOf(operation.number('axis', operation.opset < 13 ? 1 : -1), all.length);
    const { rows, size, order } = inRows(operation, operation.opset < 13 ? all.slice(axis) : [axis]);
    const result = operation.create(rows.dims);
    operation.run(() => work(rows.data, result.data, size));
    return rows === operation.input(0)
      ? result
      : transposed(
          operation,
          result,
          all.map((one) => order.indexOf(one)),
        );
  };

function logSoftmax(x: Float32Array, y: Float32Array, size: number): void {
  for (let start = 0; start < x.length; start += size) {
    const total = logSumExp(x.subarray(start, start + size));
    for (let at = start; at < start + size; at++) y[at] = (x[at] ?? 0) - total;
  }
}

export const MATH_OPERATORS: Record<string, Operator> = {
  Relu: (operation) => mapped(operation, (x, y) => kernels().relu(x, y)),
  Tanh: (operation) => mapped(operation, (x, y) => kernels().tanh(x, y)),
  Sigmoid: unary(sigmoid),
  Softplus: unary(softplus),
  Softsign: unary((x) => x / (1 + Math.abs(x))),
  Atan: unary(arctan),
  Exp: unary(exp),
  Log: unary(log),
  Sqrt: unary(Math.sqrt),
  Abs: unary(Math.abs),
  Floor: unary(Math.floor),
  Ceil: unary(Math.ceil),
  Neg: unary((x) => -x),
  Reciprocal: unary((x) => 1 / x),
  Not: unary((x) => Number(x === 0)),
  LeakyRelu(operation) {
    const slope = operation.number('alpha', 0.01);
    return each(operation, (x) => (x < 0 ? slope * x : x));
  },
  Elu(operation) {
    const depth = operation.number('alpha', 1);
    return each(operation, (x) => (x < 0 ? depth * (exp(x) - 1) : x));
  },
  Cast(operation) {
    const type = operation.number('to', 0);
    if (!isWholeType(type)) return { ...operation.input(0), isWhole: false };
    return each(operation, type === ELEMENT.bool ? (x) => Number(x !== 0) : Math.trunc, true);
  },
  Clip(operation) {
    const [, least, most] = operation.inputs;
    const [low, high] = [operation.number('min', -Infinity), operation.number('max', Infinity)];
    return each(operation, (x) => Math.min(most?.data[0] ?? high, Math.max(least?.data[0] ?? low, x)));
  },

  Add: folding((a, b) => a + b),
  Sum: folding((a, b) => a + b),
  Sub: folding((a, b) => a - b),
  Mul: folding((a, b) => a * b),
  Div: (operation) => folding(operation.input(0).isWhole ? (a, b) => Math.trunc(a / b) : (a, b) => a / b)(operation),
  Pow: folding(pow),
  Min: folding(Math.min),
  Max: folding(Math.max),
  PRelu: folding((x, slope) => (x < 0 ? slope * x : x)),
  Equal: comparing((a, b) => a === b),
  Less: comparing((a, b) => a < b),
  Greater: comparing((a, b) => a > b),
  Where(operation) {
    const parts = [0, 1, 2].map(operation.input);
    const dims = commonDims(...parts.map((part) => part.dims));
    const [test, yes, no] = parts.map((part) => stretched(operation, part, dims).data);
    const result = operation.create(dims, operation.input(1).isWhole);
    operation.run(() => result.data.forEach((_, at) => (result.data[at] = (test?.[at] ? yes : no)?.[at] ?? 0)));
    return result;
  },

  ReduceSum: reducing(sumOf),
  ReduceMean: reducing(meanOf),
  ReduceMax: reducing(largestOf),
  ReduceMin: reducing(smallestOf),
  ReduceLogSumExp: reducing(logSumExp),
  GlobalAveragePool: (operation) => reduced(operation, [...operation.input(0).dims.keys()].slice(2), meanOf),
  GlobalMaxPool: (operation) => reduced(operation, [...operation.input(0).dims.keys()].slice(2), largestOf),
  ArgMax: finding(largestOf),
  ArgMin: finding(smallestOf),
  Softmax: normalizing(softmax),
  LogSoftmax: normalizing(logSoftmax),
};
