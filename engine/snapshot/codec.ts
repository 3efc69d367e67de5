/** Any state as plain JSON and back. What JSON lacks is written as an object with one key that starts with "$". */
import { isArray, isObject } from '../../sheets/dictionary.ts';
import type { Json } from '../../sheets/project.ts';
import { withinLimits } from '../values/size.ts';
import { Vec, type Value } from '../values/value.ts';
import { GameNode } from '../values/node.ts';
import { fromBase64 } from './base64.ts';

const TYPED_ARRAYS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};
/** Well above any value's nesting, and well below what overflows the stack. A cycle ends here. */
const DEEPEST = 300;

/** Gives what stands for the bytes of a typed array: their Base64, or their place in a list that is kept beside the JSON. */
export type Packer = (bytes: Uint8Array) => string | number;

function encodeObject(data: object, pack: Packer | undefined, depth: number): Json {
  const inner = (part: unknown): Json => encode(part, pack, depth + 1);
  if (data instanceof GameNode) return { $node: data.id };
  if (data instanceof Vec) return { $point: [inner(data.x), inner(data.y)] };
  if (isArray(data)) return Array.from(data, inner);
  if (data instanceof Set) return { $set: Array.from(data, inner) };
  if (data instanceof Map) return { $map: Array.from(data, inner) };
  for (const [name, TypedArray] of Object.entries(TYPED_ARRAYS)) {
    if (!(data instanceof TypedArray)) continue;
    const content = pack
      ? pack(new Uint8Array(data.buffer, data.byteOffset, data.byteLength))
      : Array.from(data, inner);
    return { [`$${name}`]: content };
  }
  if (![Object.prototype, null].includes(Reflect.getPrototypeOf(data))) {
    throw new TypeError(`A snapshot cannot hold an instance of ${data.constructor.name}.`);
  }
  const entries = Object.entries(data).map(([key, part]): [string, Json] => [key, inner(part)]);
  return entries.some(([key]) => key.startsWith('$')) ? { $object: entries } : Object.fromEntries(entries);
}

/** Without `pack`, typed arrays are written as lists of numbers. */
export function encode(data: unknown, pack?: Packer, depth = 0): Json {
  if (depth > DEEPEST) throw new TypeError('A snapshot cannot hold data that contains itself.');
  if (typeof data === 'number') return Number.isFinite(data) ? data + 0 : { $number: String(data) };
  if (typeof data === 'string' || typeof data === 'boolean' || data === null) return data;
  if (data === undefined) return { $undefined: true };
  if (typeof data !== 'object') throw new TypeError(`A snapshot cannot hold a ${typeof data}.`);
  return encodeObject(data, pack, depth);
}

function pairsIn(items: readonly unknown[]): [unknown, unknown][] {
  return items.map((pair) => (isArray(pair) ? [pair[0], pair[1]] : [pair, undefined]));
}

function decodeTagged(
  tag: string,
  content: unknown,
  nodeOf: (id: number) => GameNode,
  beside: readonly Uint8Array[],
): unknown {
  if (tag === '$undefined') return undefined;
  if (tag === '$number') return Number(content);
  if (tag === '$node' && typeof content === 'number') return nodeOf(content);
  const [, TypedArray] = Object.entries(TYPED_ARRAYS).find(([name]) => `$${name}` === tag) ?? [];
  if (TypedArray && typeof content === 'string') {
    const { buffer } = fromBase64(content);
    if (buffer.byteLength % TypedArray.BYTES_PER_ELEMENT !== 0) throw new TypeError(`Its "${tag}" is cut off.`);
    return new TypedArray(buffer);
  }
  const kept = typeof content === 'number' ? beside[content] : undefined;
  if (TypedArray && kept) return new TypedArray(kept.slice().buffer);
  if (isArray(content)) {
    if (tag === '$point') return new Vec(Number(content[0]), Number(content[1]));
    if (tag === '$set') return new Set(content);
    if (tag === '$map') return new Map(pairsIn(content));
    if (tag === '$object') return Object.fromEntries(pairsIn(content).map(([key, part]) => [String(key), part]));
    if (TypedArray) return new TypedArray(content.map(Number));
  }
  throw new TypeError(`It holds an unknown "${tag}".`);
}

/** `beside` holds the bytes that a `Packer` kept out of the JSON. */
export function decode(
  json: unknown,
  nodeOf: (id: number) => GameNode,
  beside: readonly Uint8Array[] = [],
  depth = 0,
): unknown {
  if (depth > DEEPEST * 2) throw new TypeError('It nests too deep.');
  if (isArray(json)) return json.map((item) => decode(item, nodeOf, beside, depth + 1));
  if (!isObject(json)) return json;
  const entries = Object.entries(json).map(([key, part]): [string, unknown] => [
    key,
    decode(part, nodeOf, beside, depth + 1),
  ]);
  const [first] = entries;
  return first?.[0].startsWith('$') ? decodeTagged(first[0], first[1], nodeOf, beside) : Object.fromEntries(entries);
}

function isValue(data: unknown): data is Value {
  if (isArray(data)) return data.every(isValue);
  if (data instanceof Map)
    return Array.from<[unknown, unknown]>(data).every(([key, field]) => typeof key === 'string' && isValue(field));
  return (
    data === null ||
    data instanceof Vec ||
    data instanceof GameNode ||
    ['number', 'string', 'boolean'].includes(typeof data)
  );
}

/** `isBounded` applies the limits on a value's size. It is off for a paused thread's data, such as the nodes that a loop has yet to visit. */
export function decodeValue(json: unknown, nodeOf: (id: number) => GameNode, isBounded = true): Value {
  const data = decode(json, nodeOf);
  if (!isValue(data)) throw new TypeError('It holds something that is no value of a game.');
  return isBounded ? withinLimits(data) : data;
}
