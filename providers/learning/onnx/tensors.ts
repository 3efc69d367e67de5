/** What operators work on. A model runs one example at a time, so every shape is known once it has been read. */
import { NetworkError } from '../network/floats.ts';
import { ELEMENT, TENSOR } from './format.ts';
import { damaged, viewOf, type Message } from './protobuf.ts';

export type Dims = readonly number[];

/** Whole numbers and flags are held as floats too, which is exact up to 2²⁴ and so enough for shapes and indices. */
export interface Tensor {
  readonly dims: Dims;
  readonly data: Float32Array;
  /** It does not depend on the model's inputs, so it is worked out once. */
  readonly isConstant: boolean;
  readonly isWhole: boolean;
}

/** One use of an operator, as the code that prepares it sees it. */
export interface Operation {
  readonly opset: number;
  readonly inputs: readonly (Tensor | undefined)[];
  readonly outputCount: number;
  /** An input that must be there. */
  input(this: void, index: number): Tensor;
  /** The values of an input that must not depend on what the model is given. */
  known(this: void, index: number): number[] | undefined;
  attribute(this: void, name: string): Message | undefined;
  number(this: void, name: string, otherwise: number): number;
  numbers(this: void, name: string): number[] | undefined;
  /** Makes a tensor for a result. It is whole if the first input is, unless that is given. */
  create(this: void, dims: Dims, isWhole?: boolean): Tensor;
  /** Has this done in each prediction, or once and now if all inputs are constant. `cost` counts its arithmetic. */
  run(this: void, work: () => void, cost?: number): void;
}

export type Operator = (operation: Operation) => Tensor | Tensor[];

export const countOf = (dims: Dims): number => dims.reduce((product, size) => product * size, 1);
export const describe = (dims: Dims): string => `[${dims.join(', ')}]`;

export function ensure(holds: unknown, cause: string): asserts holds {
  if (!holds) throw new NetworkError(cause);
}

/** Axes may count from the end. */
export function axisOf(axis: number, rank: number): number {
  ensure(Number.isInteger(axis) && axis >= -rank && axis < rank, `It has no axis ${axis}.`);
  return axis < 0 ? axis + rank : axis;
}

export const stridesOf = (dims: Dims): number[] => dims.map((_, axis) => countOf(dims.slice(axis + 1)));

/** For each place in a tensor of these dimensions, the sum of what `offset` gives for its index along each axis. */
export function placesOf(dims: Dims, offset: (axis: number, index: number) => number): Int32Array {
  let places = new Int32Array(countOf(dims) === 0 ? 0 : 1);
  dims.forEach((size, axis) => {
    const outer = places;
    places = new Int32Array(outer.length * size).map(
      (_, at) => (outer[Math.floor(at / size)] ?? 0) + offset(axis, at % size),
    );
  });
  return places;
}

/** A new tensor, each of whose values is copied from a place in another. */
export function picked(
  { create, run }: Operation,
  from: Tensor,
  dims: Dims,
  offset: (axis: number, index: number) => number,
): Tensor {
  const result = create(dims, from.isWhole);
  const places = placesOf(dims, offset);
  const [source, { data }] = [from.data, result];
  run(() => {
    for (let at = 0; at < data.length; at++) data[at] = source[places[at] ?? 0] ?? 0;
  });
  return result;
}

export function transposed(operation: Operation, from: Tensor, order: Dims): Tensor {
  const strides = stridesOf(from.dims);
  const dims = order.map((axis) => from.dims[axis] ?? 1);
  return picked(operation, from, dims, (axis, index) => index * (strides[order[axis] ?? 0] ?? 0));
}

/** The dimensions that tensors have once they are stretched to fit each other, by NumPy's rules. */
export function commonDims(...all: Dims[]): number[] {
  const rank = Math.max(...all.map((dims) => dims.length));
  return Array.from({ length: rank }, (_, axis) => {
    const sizes = new Set(all.map((dims) => dims[axis - rank + dims.length] ?? 1).filter((size) => size !== 1));
    ensure(sizes.size <= 1, `The shapes ${all.map(describe).join(' and ')} do not fit each other.`);
    return [...sizes][0] ?? 1;
  });
}

export function stretched(operation: Operation, from: Tensor, dims: Dims): Tensor {
  ensure(
    describe(commonDims(from.dims, dims)) === describe(dims),
    `The shape ${describe(from.dims)} does not fit ${describe(dims)}.`,
  );
  if (from.data.length === countOf(dims)) return { ...from, dims };
  const strides = stridesOf(from.dims);
  const added = dims.length - from.dims.length;
  return picked(operation, from, dims, (axis, index) =>
    from.dims[axis - added] === 1 ? 0 : index * (strides[axis - added] ?? 0),
  );
}

const RAW = new Map<number, [size: number, read: (view: DataView, at: number) => number]>([
  [ELEMENT.float, [4, (view, at) => view.getFloat32(at, true)]],
  [ELEMENT.double, [8, (view, at) => view.getFloat64(at, true)]],
  [ELEMENT.int64, [8, (view, at) => Number(view.getBigInt64(at, true))]],
  [ELEMENT.int32, [4, (view, at) => view.getInt32(at, true)]],
  [ELEMENT.int8, [1, (view, at) => view.getInt8(at)]],
  [ELEMENT.uint8, [1, (view, at) => view.getUint8(at)]],
  [ELEMENT.bool, [1, (view, at) => view.getUint8(at)]],
]);

export function isWholeType(type: number): boolean {
  ensure(
    RAW.has(type),
    `Its numbers are of ONNX's type ${type}, which is not supported. Export the model with 32-bit floats.`,
  );
  return type !== ELEMENT.float && type !== ELEMENT.double;
}

export function readTensor(message: Message): Tensor {
  const dims = message.integers(TENSOR.dims);
  const type = message.integer(TENSOR.type) ?? 0;
  const isWhole = isWholeType(type);
  ensure(
    !message.integer(TENSOR.location),
    'The model keeps its weights in another file. Export it as one file, without external data.',
  );
  const [raw] = message.blocks(TENSOR.raw);
  const [size, read] = RAW.get(type) ?? [];
  let data: Float32Array;
  if (raw && size && read) {
    const view = viewOf(raw);
    data = new Float32Array(Math.floor(raw.length / size)).map((_, at) => read(view, at * size));
  } else {
    const lists = [
      message.floats(TENSOR.floats),
      message.floats(TENSOR.doubles, 8),
      message.integers(TENSOR.int32s),
      message.integers(TENSOR.int64s),
    ];
    data = Float32Array.from(lists.flat());
  }
  if (dims.length > 8 || dims.some((each) => each < 0) || countOf(dims) !== data.length)
    throw damaged(`a tensor in it has ${data.length} numbers, which is not what its shape says`);
  return { dims, data, isConstant: true, isWhole };
}
