/**
 * The source of the WebAssembly module. Each function does what its namesake in plain-kernels.ts does, operation for
 * operation. Addresses, steps and lengths are in bytes.
 */
import { SMALLEST_MOMENT, TANH_LIMIT, TANH_P, TANH_Q } from '../plain-kernels.ts';
import { assemble, f32x4, i32, increase, loopWhile, type Code, type Local, type Locals } from './assembler.ts';

/** The floats that the memory starts with. Adam's settings follow them. */
export const CONSTANTS = [0, 1, TANH_LIMIT, -TANH_LIMIT, SMALLEST_MOMENT, ...TANH_P, ...TANH_Q];
export const ADAM_SETTINGS = ['scale', 'beta1', 'beta2', 'rate', 'epsilon'] as const;

const floatAt = (index: number): Code => f32x4.loadSplat(i32.of(0), 4 * index);
const constant = (value: number): Code => floatAt(CONSTANTS.indexOf(value));
const adamSetting = (name: (typeof ADAM_SETTINGS)[number]): Code =>
  floatAt(CONSTANTS.length + ADAM_SETTINGS.indexOf(name));
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** c = start + a · b. Any layout of `a` will do, so it can be read transposed; a `startRow` of 0 repeats one row. */
function multiply({ parameter, integer, vector }: Locals): Code[] {
  const [a, aRow, aStep, b, start] = [parameter(), parameter(), parameter(), parameter(), parameter()];
  const [startRow, c, rows, width, bEnd] = [parameter(), parameter(), parameter(), parameter(), parameter()];
  const [column, inA, inB, aRow3] = [integer(), integer(), integer(), integer()];
  const factor = vector();
  const times = (local: Local, count: number): Code => i32.mul(local.get, i32.of(count));
  const cell = (base: Local, step: Local, row: number): Code =>
    i32.add(i32.add(base.get, column.get), times(step, row));
  const rowsOfA = [inA.get, i32.add(inA.get, aRow.get), i32.add(inA.get, times(aRow, 2)), i32.add(inA.get, aRow3.get)];

  /** Works out blocks of `c` of this size for as long as they fit, each with all its sums in registers. */
  function tiles(height: number, floats: number): Code {
    const [load, store] = floats === 1 ? [f32x4.loadFirst, f32x4.storeFirst] : [f32x4.load, f32x4.store];
    const parts = range(Math.ceil(floats / 4)).map((index) => ({ offset: 16 * index, ofB: vector() }));
    const sums = range(height).flatMap((row) => parts.map((part) => ({ ...part, row, sum: vector() })));
    return loopWhile(
      i32.isAtMost(i32.add(column.get, i32.of(4 * floats)), width.get),
      ...sums.map(({ row, offset, sum }) => sum.set(load(cell(start, startRow, row), offset))),
      inA.set(a.get),
      inB.set(i32.add(b.get, column.get)),
      loopWhile(
        i32.isBelow(inB.get, bEnd.get),
        ...parts.map(({ offset, ofB }) => ofB.set(load(inB.get, offset))),
        ...sums.flatMap(({ row, offset, ofB, sum }) => [
          offset === 0 ? factor.set(f32x4.loadSplat(rowsOfA[row] ?? [])) : [],
          sum.set(f32x4.add(sum.get, f32x4.mul(factor.get, ofB.get))),
        ]),
        increase(inA, aStep.get),
        increase(inB, width.get),
      ),
      ...sums.map(({ row, offset, sum }) => store(cell(c, width, row), sum.get, offset)),
      increase(column, i32.of(4 * floats)),
    );
  }

  const bands = (height: number, widths: readonly number[]): Code =>
    loopWhile(
      i32.isAtMost(i32.of(height), rows.get),
      column.set(i32.of(0)),
      ...widths.map((floats) => tiles(height, floats)),
      increase(a, times(aRow, height)),
      increase(start, times(startRow, height)),
      increase(c, times(width, height)),
      increase(rows, i32.of(-height)),
    );

  return [aRow3.set(times(aRow, 3)), bands(4, [8, 4, 1]), bands(1, [16, 4, 1])];
}

/** `to` must lie straight after `from`. */
function transpose({ parameter, integer }: Locals): Code[] {
  const [from, to, width] = [parameter(), parameter(), parameter()];
  const [end, rowEnd, at] = [integer(), integer(), integer()];
  return [
    end.set(to.get),
    rowEnd.set(i32.add(from.get, width.get)),
    loopWhile(
      i32.isBelow(from.get, rowEnd.get),
      at.set(from.get),
      loopWhile(
        i32.isBelow(at.get, end.get),
        f32x4.storeFirst(to.get, f32x4.loadFirst(at.get)),
        increase(at, width.get),
        increase(to, i32.of(4)),
      ),
      increase(from, i32.of(4)),
    ),
  ];
}

/** A loop over arrays of one length that lie end to end. `array(n)` is the address of the present floats of the nth. */
function eachVector(body: (array: (index: number) => Code, vector: () => Local) => Code[]) {
  return ({ parameter, integer, vector }: Locals): Code[] => {
    const [at, length] = [parameter(), parameter()];
    const end = integer();
    const array = (index: number): Code => i32.add(at.get, i32.mul(length.get, i32.of(index)));
    return [
      end.set(array(1)),
      loopWhile(i32.isBelow(at.get, end.get), ...body(array, vector), increase(at, i32.of(16))),
    ];
  };
}

function polynomial(coefficients: readonly number[], x: Local): Code {
  return coefficients.map(constant).reduce((sum, next) => f32x4.add(f32x4.mul(sum, x.get), next));
}

const tanh = eachVector((array, vector) => {
  const [x, square] = [vector(), vector()];
  return [
    x.set(f32x4.max(f32x4.min(f32x4.load(array(0)), constant(TANH_LIMIT)), constant(-TANH_LIMIT))),
    square.set(f32x4.mul(x.get, x.get)),
    f32x4.store(array(0), f32x4.div(f32x4.mul(x.get, polynomial(TANH_P, square)), polynomial(TANH_Q, square))),
  ];
});

const relu = eachVector((array) => [f32x4.store(array(0), f32x4.max(f32x4.load(array(0)), constant(0)))]);

// These two get `y` and then `dy`, and leave `dx` in the place of `y`.
const tanhBackward = eachVector((array) => {
  const y = f32x4.load(array(0));
  return [f32x4.store(array(0), f32x4.mul(f32x4.load(array(1)), f32x4.sub(constant(1), f32x4.mul(y, y))))];
});

const reluBackward = eachVector((array) => [
  f32x4.store(array(0), f32x4.and(f32x4.load(array(1)), f32x4.isBelow(constant(0), f32x4.load(array(0))))),
]);

/** It gets the parameters, the gradients, and then each kind of moment. */
const adam = (keepsLargest: boolean) =>
  eachVector((array, vector) => {
    const [gradient, mean, square] = [vector(), vector(), vector()];
    const average = (moment: Local, index: number, beta: Code, latest: Code): Code[] => [
      moment.set(f32x4.add(f32x4.mul(beta, f32x4.load(array(index))), f32x4.mul(f32x4.sub(constant(1), beta), latest))),
      moment.set(f32x4.andNot(moment.get, f32x4.isBelow(f32x4.abs(moment.get), constant(SMALLEST_MOMENT)))),
      f32x4.store(array(index), moment.get),
    ];
    const largest = [square.set(f32x4.max(square.get, f32x4.load(array(4)))), f32x4.store(array(4), square.get)];
    const change = f32x4.div(
      f32x4.mul(adamSetting('rate'), mean.get),
      f32x4.add(f32x4.sqrt(square.get), adamSetting('epsilon')),
    );
    return [
      gradient.set(f32x4.mul(f32x4.load(array(1)), adamSetting('scale'))),
      ...average(mean, 2, adamSetting('beta1'), gradient.get),
      ...average(square, 3, adamSetting('beta2'), f32x4.mul(gradient.get, gradient.get)),
      ...(keepsLargest ? largest : []),
      f32x4.store(array(0), f32x4.sub(f32x4.load(array(0)), change)),
    ];
  });

export const moduleBytes = (): Uint8Array<ArrayBuffer> =>
  assemble({ multiply, transpose, tanh, relu, tanhBackward, reluBackward, adam: adam(false), amsgrad: adam(true) });
