/** A policy as compact JSON, which is how a project stores what a brain has learned. */
import { fromBase64, toBase64 } from '../../../engine/index.ts';
import { floatsFromText, floatsToText } from '../network/index.ts';
import { parameterCountOf } from './model.ts';
import { onnxPolicyOf } from './onnx-policy.ts';
import { combinationsOf, isTabular, LearningError, outputsOf, type ChoiceSize, type Method } from './options.ts';
import type { Policy } from './policy.ts';
import { cellOf, newTable } from './table.ts';

export interface Learned {
  readonly method: Method;
  /** For how many decisions it was trained. */
  readonly steps: number;
  /** The mean reward of an episode in its trial. */
  readonly reward?: number;
  readonly inputs: number;
  /** How many of the inputs each of the brain's observations gave. */
  readonly sees?: readonly number[];
  readonly choices: readonly ChoiceSize[];
  /** A network's hidden sizes. */
  readonly hidden?: readonly number[];
  /** A table's number of tilings, and the hashes of its cells as Base64. */
  readonly tilings?: number;
  readonly keys?: string;
  /** `data` is an ONNX file that another tool has made. */
  readonly onnx?: boolean;
  /** 32-bit floats as Base64. */
  readonly data: string;
}

function joined(...parts: readonly Float32Array[]): string {
  const all = new Float32Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return floatsToText(all);
}

export function learnedOf(policy: Policy, about: Pick<Learned, 'steps' | 'reward' | 'sees'>): Learned {
  const { method, inputs, choices } = policy;
  const head = { method, ...about, inputs, choices };
  if (policy.kind === 'onnx') return { ...head, onnx: true, data: toBase64(policy.bytes) };
  if (policy.kind === 'network') {
    const { shift, scale, spreads, weights, layers } = policy;
    return { ...head, hidden: layers.slice(1, -1), data: joined(shift, scale, spreads, weights) };
  }
  const { widths, offsets, shares, keys, values, size } = policy.table;
  const worths = values.filter((_, at) => keys[Math.floor(at / size)] !== 0);
  const used = new Uint8Array(keys.filter((key) => key !== 0).buffer);
  return { ...head, tilings: shares.length, keys: toBase64(used), data: joined(widths, offsets, shares, worths) };
}

function read(learned: Learned): Policy {
  const { method, inputs, choices, hidden = [], tilings = 1, data } = learned;
  const task = { method, inputs, choices };
  if (learned.onnx) return onnxPolicyOf(fromBase64(data), task);
  const floats = floatsFromText(data);
  if (!floats.every(Number.isFinite)) throw new Error('It holds numbers that are not finite.');
  let at = 0;
  function take(length: number, isLast = false): Float32Array {
    if (at + length > floats.length || (isLast && at + length < floats.length))
      throw new Error('It has the wrong number of weights.');
    return floats.slice(at, (at += length));
  }
  if (!isTabular(method)) {
    const layers = [inputs, ...hidden, outputsOf(task)];
    const [shift, scale, spreads] = [take(inputs), take(inputs), take(choices.length)];
    const weights = take(parameterCountOf(layers), true);
    const activation = method === 'dqn' ? 'relu' : 'tanh';
    return { kind: 'network', ...task, layers, activation, weights, shift, scale, spreads };
  }
  const size = combinationsOf(choices);
  const keys = new Int32Array(fromBase64(learned.keys ?? '').slice().buffer);
  const [widths, offsets, shares] = [take(tilings * inputs), take(tilings * inputs), take(tilings)];
  const worths = take(keys.length * size, true);
  const table = newTable({ widths, offsets, shares }, size);
  for (const [place, key] of keys.entries()) {
    const start = cellOf(table, key || 1);
    table.values.set(worths.subarray(place * size, (place + 1) * size), start);
  }
  return { kind: 'table', ...task, table };
}

/** Throws a `LearningError` if it is damaged. */
export function policyOf(learned: Learned): Policy {
  try {
    return read(learned);
  } catch (cause) {
    const why = cause instanceof Error && !(cause instanceof RangeError) ? ` ${cause.message}` : '';
    throw new LearningError(`What was learned is damaged, and cannot be used.${why}`, { cause });
  }
}

export const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((each, at) => each === other[at]);
