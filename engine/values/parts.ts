import { didYouMean } from '../../sheets/suggest.ts';
import { Fault, NOTHING } from '../fault.ts';
import { GameNode } from './node.ts';
import { checkSize, depthOf, editable, shared, sizeOf, weightOf } from './size.ts';
import { asNumber, asText, isNone, TYPE_PHRASES, typeOf, Vec, type Fields, type List, type Value } from './value.ts';

/**
 * Returns the index if a list of this length has it, and throws a `Fault` if not.
 * @example const item = items[checkIndex(index, items.length)];
 */
export function checkIndex(index: number, length: number): number {
  if (Number.isInteger(index) && index >= 0 && index < length) return index;
  const range = length === 0 ? 'there are none' : `they go from 0 to ${length - 1}`;
  throw new Fault(`There is no item ${index}: ${range}.`);
}

function noSuchPart(whole: Value, key: Value): Error {
  if (isNone(whole)) return NOTHING;
  const part = typeof key === 'string' ? `"${key}"` : 'such part';
  const hint = whole instanceof Map && typeof key === 'string' ? didYouMean(key, whole.keys()) : '';
  return new Fault(`This is ${TYPE_PHRASES[typeOf(whole)]}, and it has no ${part}.${hint}`);
}

/** Reads an item of a list, a character of a text, a field of a record or point, or a property of a node. */
export function partOf(whole: Value, key: Value): Value {
  if (Array.isArray(whole)) return whole[checkIndex(asNumber(key), whole.length)] ?? null;
  if (typeof whole === 'string' && typeof key === 'number') {
    const characters = Array.from(whole);
    return characters[checkIndex(key, characters.length)] ?? '';
  }
  if (whole instanceof Vec && (key === 'x' || key === 'y')) return whole[key];
  if (whole instanceof GameNode && !whole.isNothing) return whole.get(asText(key));
  const field = whole instanceof Map ? whole.get(asText(key)) : undefined;
  if (field === undefined) throw noSuchPart(whole, key);
  return field;
}

const copyList = (list: List): List => list.slice();
const copyFields = (fields: Fields): Fields => new Map(fields);

/** Checks a change against the limits before it is made, so that a refused one leaves all as it was. */
function resize(container: List | Fields, added: readonly Value[], removed: Value | undefined): void {
  const size = sizeOf(container);
  let items = size.items - (removed === undefined ? 0 : weightOf(removed));
  let depth = size.depth;
  if (removed !== undefined && depthOf(removed) > depthOf(added[0] ?? null)) depth = depthWithout(container, removed);
  for (const item of added) {
    items += weightOf(shared(item));
    depth = Math.max(depth, depthOf(item) + 1);
  }
  checkSize(items, depth);
  size.items = items;
  size.depth = depth;
}

function depthWithout(container: List | Fields, removed: Value): number {
  let depth = 1;
  let isPassed = false;
  for (const item of container.values()) {
    if (item === removed && !isPassed) isPassed = true;
    else depth = Math.max(depth, depthOf(item) + 1);
  }
  return depth;
}

/** Returns `whole` with one part replaced. That may be a copy, so the caller must store the result. */
export function withPart(whole: Value, key: Value, part: Value): Value {
  if (Array.isArray(whole)) {
    const index = checkIndex(asNumber(key), whole.length);
    const list = editable(whole, copyList);
    resize(list, [part], list[index]);
    list[index] = part;
    return list;
  }
  if (whole instanceof Map) {
    const name = asText(key);
    const fields = editable(whole, copyFields);
    resize(fields, [part], fields.get(name));
    return fields.set(name, part);
  }
  if (whole instanceof Vec && key === 'x') return new Vec(asNumber(part), whole.y);
  if (whole instanceof Vec && key === 'y') return new Vec(whole.x, asNumber(part));
  if (whole instanceof GameNode && !whole.isNothing) {
    whole.set(asText(key), part);
    return whole;
  }
  throw typeof whole === 'string'
    ? new Fault('The characters of a text cannot be set one by one.')
    : noSuchPart(whole, key);
}

/** Implements `list += more`, which appends another list's items or a single value. The caller must store the result. */
export function withAppended(original: List, more: Value): List {
  const added = Array.isArray(more) ? more : [more];
  const list = editable(original, copyList);
  resize(list, added, undefined);
  for (const item of added) list.push(item);
  return list;
}
