/** Operators that only make, move or rename values. */
import { ATTRIBUTE } from './format.ts';
import {
  axisOf,
  commonDims,
  countOf,
  describe,
  ensure,
  picked,
  readTensor,
  stretched,
  stridesOf,
  transposed,
} from './tensors.ts';
import type { Dims, Operation, Operator, Tensor } from './tensors.ts';

const constant = (values: readonly number[], dims: Dims, isWhole: boolean): Tensor => ({
  dims,
  data: Float32Array.from(values),
  isConstant: true,
  isWhole,
});

function reshaped(tensor: Tensor, dims: Dims): Tensor {
  const fits = dims.every((size) => Number.isInteger(size) && size >= 0) && countOf(dims) === tensor.data.length;
  ensure(fits, `The shape ${describe(tensor.dims)} cannot become ${describe(dims)}.`);
  return { ...tensor, dims };
}

/** Later versions of ONNX give as inputs what earlier ones gave as attributes. */
export const listed = ({ known, numbers }: Operation, name: string, index: number): number[] | undefined =>
  numbers(name) ?? known(index);

function slice(operation: Operation): Tensor {
  const from = operation.input(0);
  const [starts = [], ends = [], axes, steps] = ['starts', 'ends', 'axes', 'steps'].map((name, index) =>
    listed(operation, name, index + 1),
  );
  const runs = from.dims.map((size) => ({ first: 0, step: 1, size }));
  starts.forEach((start, index) => {
    const axis = axisOf(axes?.[index] ?? index, runs.length);
    const [length, step] = [from.dims[axis] ?? 0, steps?.[index] ?? 1];
    ensure(step !== 0, 'Its step is 0.');
    const within = (place: number, least: number) =>
      Math.max(least, Math.min(step < 0 ? length - 1 : length, place < 0 ? place + length : place));
    const [first, end] = [within(start, 0), within(ends[index] ?? length, step < 0 ? -1 : 0)];
    runs[axis] = { first, step, size: Math.max(0, Math.ceil((end - first) / step)) };
  });
  const strides = stridesOf(from.dims);
  const offset = (axis: number, index: number) =>
    ((runs[axis]?.first ?? 0) + index * (runs[axis]?.step ?? 1)) * (strides[axis] ?? 0);
  return picked(
    operation,
    from,
    runs.map(({ size }) => size),
    offset,
  );
}

export const SHAPE_OPERATORS: Record<string, Operator> = {
  Identity: ({ input }) => input(0),
  Dropout: ({ input }) => input(0),
  Slice: slice,

  Constant({ attribute, numbers }) {
    const value = attribute('value');
    if (value) return readTensor(value.message(ATTRIBUTE.tensor));
    const name = ['value_float', 'value_floats', 'value_int', 'value_ints'].find(attribute);
    ensure(name, 'It holds no numbers.');
    const values = numbers(name) ?? [];
    return constant(values, name.endsWith('s') ? [values.length] : [], name.includes('int'));
  },

  ConstantOfShape({ attribute, known, create }) {
    const value = attribute('value');
    const filling = value && readTensor(value.message(ATTRIBUTE.tensor));
    const result = create(known(0) ?? [], filling?.isWhole ?? false);
    result.data.fill(filling?.data[0] ?? 0);
    return result;
  },

  Shape({ input, number }) {
    const dims = input(0).dims.slice(number('start', 0), number('end', Infinity));
    return constant(dims, [dims.length], true);
  },

  Flatten({ input, number }) {
    const { dims } = input(0);
    const axis = number('axis', 1);
    return reshaped(input(0), [countOf(dims.slice(0, axis)), countOf(dims.slice(axis))]);
  },

  Reshape({ input, known, number }) {
    const from = input(0);
    const given = (known(1) ?? []).map((size, axis) =>
      size === 0 && !number('allowzero', 0) ? (from.dims[axis] ?? 1) : size,
    );
    const rest = from.data.length / countOf(given.filter((size) => size !== -1));
    return reshaped(
      from,
      given.map((size) => (size === -1 ? rest : size)),
    );
  },

  Squeeze(operation) {
    const from = operation.input(0);
    const axes = listed(operation, 'axes', 1)?.map((axis) => axisOf(axis, from.dims.length));
    return reshaped(
      from,
      from.dims.filter((size, axis) => (axes ? !axes.includes(axis) : size !== 1)),
    );
  },

  Unsqueeze(operation) {
    const from = operation.input(0);
    const axes = listed(operation, 'axes', 1) ?? [];
    const places = axes.map((axis) => axisOf(axis, from.dims.length + axes.length)).sort((a, b) => a - b);
    return reshaped(
      from,
      places.reduce<Dims>((dims, axis) => dims.toSpliced(axis, 0, 1), from.dims),
    );
  },

  Expand: (operation) =>
    stretched(operation, operation.input(0), commonDims(operation.input(0).dims, operation.known(1) ?? [])),

  Transpose(operation) {
    const from = operation.input(0);
    const axes = [...from.dims.keys()];
    const order = operation.numbers('perm') ?? axes.toReversed();
    ensure(
      order.length === axes.length && axes.every((axis) => order.includes(axis)),
      'Its order does not name each axis once.',
    );
    return transposed(operation, from, order);
  },

  Concat({ inputs, input, number, create, run }) {
    const parts = inputs.map((_, index) => input(index));
    const { dims } = input(0);
    const axis = axisOf(number('axis', 0), dims.length);
    ensure(
      parts.every((part) => describe(part.dims.toSpliced(axis, 1)) === describe(dims.toSpliced(axis, 1))),
      'Its inputs do not fit each other.',
    );
    if (parts.length === 1) return input(0);
    const result = create(
      dims.with(
        axis,
        parts.reduce((sum, part) => sum + (part.dims[axis] ?? 0), 0),
      ),
    );
    const rows = result.data.length === 0 ? 0 : countOf(dims.slice(0, axis));
    run(() => {
      for (let row = 0, to = 0; row < rows; row++) {
        for (const { data } of parts) {
          const length = data.length / rows;
          for (let at = row * length; at < (row + 1) * length; at++) result.data[to++] = data[at] ?? 0;
        }
      }
    }, rows * parts.length);
    return result;
  },

  Split(operation) {
    const from = operation.input(0);
    const axis = axisOf(operation.number('axis', 0), from.dims.length);
    const [length, strides] = [from.dims[axis] ?? 0, stridesOf(from.dims)];
    const even = Math.ceil(length / operation.outputCount);
    const sizes =
      listed(operation, 'split', 1) ??
      Array.from({ length: operation.outputCount }, (_, index) => Math.min(even, length - index * even));
    ensure(sizes.reduce((sum, size) => sum + size, 0) === length, `Its parts do not add up to ${length}.`);
    let next = 0;
    return sizes.map((size) => {
      const first = (next += size) - size;
      return picked(
        operation,
        from,
        from.dims.with(axis, size),
        (each, index) => (index + (each === axis ? first : 0)) * (strides[each] ?? 0),
      );
    });
  },

  Gather({ input, number, create, run }) {
    const [from, indices] = [input(0), input(1)];
    const axis = axisOf(number('axis', 0), from.dims.length);
    const [length, inner] = [from.dims[axis] ?? 0, countOf(from.dims.slice(axis + 1))];
    const result = create(from.dims.toSpliced(axis, 1, ...indices.dims));
    run(() => {
      for (let start = 0, to = 0; to < result.data.length; start += length * inner) {
        for (const index of indices.data) {
          ensure(index >= -length && index < length, `The model asks for item ${index} of ${length}.`);
          const first = start + (index < 0 ? index + length : index) * inner;
          for (let at = first; at < first + inner; at++) result.data[to++] = from.data[at] ?? 0;
        }
      }
    });
    return result;
  },
};
