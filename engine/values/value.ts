import { Fault, NOTHING } from '../fault.ts';
import { GameNode } from './node.ts';

/** A place in the scene. A node is a point too, and one that moves with the node. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export class Vec implements Point {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}

/** Lists and records are values: never change one that you were given or have handed over. */
export type List = Value[];
export type Fields = Map<string, Value>;
/** A value is anything that a variable or an expression can hold. `null` is what sheets call `none`. */
export type Value = number | string | boolean | null | Vec | GameNode | List | Fields;

/** `any` is a value whose type is known only when the game runs. */
export type ValueType = 'number' | 'text' | 'boolean' | 'list' | 'record' | 'point' | 'node' | 'none' | 'any';

export const TYPE_PHRASES: Record<ValueType, string> = {
  number: 'a number',
  text: 'text',
  boolean: 'true or false',
  list: 'a list',
  record: 'a record',
  point: 'a point',
  node: 'a node',
  none: 'none',
  any: 'a value',
};

/** Tells whether a value is `none`. A destroyed node counts as `none` once its slot has been freed. */
export function isNone(value: Value): boolean {
  return value === null || (value instanceof GameNode && value.isNothing);
}

/**
 * Returns the type of a value, by the name that sheets use.
 * @example typeOf('a'); // 'text'
 */
export function typeOf(value: Value): ValueType {
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'boolean';
  if (isNone(value)) return 'none';
  if (value instanceof GameNode) return 'node';
  if (value instanceof Vec) return 'point';
  return Array.isArray(value) ? 'list' : 'record';
}

function phraseOf(value: Value): string {
  const type = typeOf(value);
  if (type !== 'record' || value instanceof Map) return TYPE_PHRASES[type];
  // A provider in JavaScript may give anything.
  return value ? 'a JavaScript object; convert it with fromPlain' : 'undefined';
}

function wrongType(wanted: ValueType, value: Value): Fault {
  return new Fault(`Expected ${TYPE_PHRASES[wanted]}, but got ${phraseOf(value)}.`);
}

/**
 * Returns the value as a number, or throws a `Fault`.
 * @example const hp = asNumber(node.get('hp'));
 */
export function asNumber(value: Value): number {
  if (typeof value !== 'number') throw wrongType('number', value);
  return value;
}

/**
 * Returns the value as text, or throws a `Fault`.
 * @example const label = asText(node.get('text'));
 */
export function asText(value: Value): string {
  if (typeof value !== 'string') throw wrongType('text', value);
  return value;
}

export function asBoolean(value: Value): boolean {
  if (typeof value !== 'boolean') throw wrongType('boolean', value);
  return value;
}

/**
 * Returns the value as a list, or throws a `Fault`.
 * @example const [firstItem] = asList(node.get('bag'));
 */
export function asList(value: Value): List {
  if (!Array.isArray(value)) throw wrongType('list', value);
  return value;
}

/**
 * Returns a record or a point as a map of its fields, or throws a `Fault`.
 * @example const speed = asFields(node.get('stats')).get('speed');
 */
export function asFields(value: Value): Fields {
  if (value instanceof Map) return value;
  if (!(value instanceof Vec)) throw wrongType('record', value);
  return new Map([
    ['x', value.x],
    ['y', value.y],
  ]);
}

export function asNode(value: Value): GameNode {
  if (value instanceof GameNode && !value.isNothing) return value;
  throw isNone(value) ? NOTHING : wrongType('node', value);
}

/**
 * Returns a point, a node, or a record with `x` and `y` as a point, or throws a `Fault`.
 * @example const { x, y } = asPoint(goal);
 */
export function asPoint(value: Value): Vec | GameNode {
  if (value instanceof Vec) return value;
  if (value instanceof GameNode || value === null) return asNode(value);
  const [x, y] = value instanceof Map ? [value.get('x'), value.get('y')] : [];
  if (typeof x !== 'number' || typeof y !== 'number') throw wrongType('point', value);
  return new Vec(x, y);
}

/** Returns where a point is now, as a value that does not move with a node. */
export function asVec(value: Value): Vec {
  const point = asPoint(value);
  return point instanceof Vec ? point : new Vec(point.x, point.y);
}

export const CONVERSIONS: Record<ValueType, (value: Value) => Value> = {
  number: asNumber,
  text: asText,
  boolean: asBoolean,
  list: asList,
  record: asFields,
  point: asVec,
  node: asNode,
  none: () => null,
  any: (value) => value,
};

/** A variable's first value fixes its type. One that starts as `none` holds a node. */
export function declaredTypeOf(first: Value): ValueType {
  return isNone(first) ? 'node' : typeOf(first);
}

/** What a variable that holds a node gives: it is `none` from the moment that its node is destroyed. */
export function unlessDestroyed(value: Value): Value {
  return value instanceof GameNode && !value.alive ? null : value;
}

/** Converts a value for a variable or a field of a type. One that holds a node takes `none` too. */
export function storable(type: ValueType, value: Value): Value {
  return type === 'node' && (value === null || value instanceof GameNode) ? value : CONVERSIONS[type](value);
}

/**
 * Compares as `==` does in a sheet: lists and records by their contents, and nodes by identity.
 * @example equals([1, 2], [1, 2]); // true
 */
export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object') return false;
  if (isNone(left)) return isNone(right);
  if (Array.isArray(left)) {
    return (
      Array.isArray(right) && left.length === right.length && left.every((item, at) => equals(item, right[at] ?? null))
    );
  }
  if (left instanceof GameNode || !(right instanceof Vec || right instanceof Map)) return false;
  const [ours, theirs] = [asFields(left), asFields(right)];
  return (
    ours.size === theirs.size &&
    [...ours].every(([key, field]) => theirs.has(key) && equals(field, theirs.get(key) ?? null))
  );
}
