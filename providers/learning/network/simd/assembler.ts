/**
 * Just enough of WebAssembly's binary format to write the kernels as nested calls, which read like its text format.
 * See https://webassembly.github.io/spec/core/binary/.
 */

export type Code = readonly number[];

function unsigned(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -64 && value < 64 ? [value & 127] : [(value & 127) | 128, ...signed(value >> 7)];
}

const sized = (bytes: Code): Code => [...unsigned(bytes.length), ...bytes];
const listOf = (items: readonly Code[]): Code => [...unsigned(items.length), ...items.flat()];
const nameOf = (name: string): Code => sized(Array.from(name, (letter) => letter.charCodeAt(0)));

const scalar =
  (opcode: number) =>
  (a: Code, b: Code): Code => [...a, ...b, opcode];
const vector =
  (opcode: number) =>
  (...operands: Code[]): Code => [...operands.flat(), 0xfd, ...unsigned(opcode)];
/** An access promises only the alignment of one float. */
const load =
  (opcode: number) =>
  (address: Code, offset = 0): Code => [...vector(opcode)(address), 2, ...unsigned(offset)];
const store =
  (opcode: number, ...lane: number[]) =>
  (address: Code, value: Code, offset = 0): Code => [
    ...vector(opcode)(address, value),
    2,
    ...unsigned(offset),
    ...lane,
  ];

export const i32 = {
  of: (value: number): Code => [0x41, ...signed(value)],
  add: scalar(0x6a),
  sub: scalar(0x6b),
  mul: scalar(0x6c),
  isBelow: scalar(0x48),
  isAtMost: scalar(0x4c),
};

/** Four floats at once. None of these fuses or estimates, so each lane gets exactly what IEEE 754 prescribes. */
export const f32x4 = {
  load: load(0),
  /** One float into all lanes. */
  loadSplat: load(9),
  /** One float into the first lane, and zeros into the others. */
  loadFirst: load(92),
  store: store(11),
  storeFirst: store(90, 0),
  isBelow: vector(67),
  and: vector(78),
  andNot: vector(79),
  abs: vector(224),
  sqrt: vector(227),
  add: vector(228),
  sub: vector(229),
  mul: vector(230),
  div: vector(231),
  /** These two give their first operand if it is NaN. */
  min: vector(234),
  max: vector(235),
};

export interface Local {
  readonly get: Code;
  set(value: Code): Code;
}

export const increase = (local: Local, by: Code): Code => local.set(i32.add(local.get, by));

/** Tests once before the loop and then at its foot, which saves a jump in each round. */
export function loopWhile(condition: Code, ...body: Code[]): Code {
  const [IF, LOOP, NO_RESULT, BRANCH_IF, END] = [0x04, 0x03, 0x40, 0x0d, 0x0b];
  return [...condition, IF, NO_RESULT, LOOP, NO_RESULT, ...body.flat(), ...condition, BRANCH_IF, 0, END, END];
}

/** Hands out a function's parameters, which are all whole numbers and must be asked for first, and its locals. */
export interface Locals {
  parameter(this: void): Local;
  integer(this: void): Local;
  vector(this: void): Local;
}

const I32 = 0x7f;
const V128 = 0x7b;

function assembleFunction(write: (locals: Locals) => Code[]): { type: Code; body: Code } {
  const parameters: Code[] = [];
  const locals: Code[] = [];
  function declare(list: Code[], entry: Code): Local {
    const index = unsigned(parameters.length + locals.length);
    list.push(entry);
    return { get: [0x20, ...index], set: (value) => [...value, 0x21, ...index] };
  }
  const code = write({
    parameter: () => declare(parameters, [I32]),
    integer: () => declare(locals, [1, I32]),
    vector: () => declare(locals, [1, V128]),
  });
  return { type: [0x60, ...listOf(parameters), 0], body: sized([...listOf(locals), ...code.flat(), 0x0b]) };
}

/** A module that exports these functions, none of which has a result, and imports its memory as `host.memory`. */
export function assemble(functions: Record<string, (locals: Locals) => Code[]>): Uint8Array<ArrayBuffer> {
  const assembled = Object.values(functions).map(assembleFunction);
  const section = (id: number, items: readonly Code[]): Code => [id, ...sized(listOf(items))];
  const [TYPES, IMPORTS, FUNCTIONS, EXPORTS, CODE] = [1, 2, 3, 7, 10];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  return Uint8Array.from([
    ...header,
    ...section(
      TYPES,
      assembled.map(({ type }) => type),
    ),
    ...section(IMPORTS, [[...nameOf('host'), ...nameOf('memory'), 2, 0, 1]]),
    ...section(
      FUNCTIONS,
      assembled.map((_, index) => [index]),
    ),
    ...section(
      EXPORTS,
      Object.keys(functions).map((name, index) => [...nameOf(name), 0, index]),
    ),
    ...section(
      CODE,
      assembled.map(({ body }) => body),
    ),
  ]);
}
