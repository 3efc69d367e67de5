import { isArray, isObject } from '../../sheets/dictionary.ts';
import { Fault } from '../fault.ts';
import { GameNode } from './node.ts';
import { checkSize, withinLimits } from './size.ts';
import { Vec, type Value } from './value.ts';

/** A value as ordinary JavaScript data, with nodes in a form of the caller's choice. */
export type Plain<NodeForm> =
  number | string | boolean | null | NodeForm | Plain<NodeForm>[] | { [key: string]: Plain<NodeForm> };

/**
 * Converts a game's value into ordinary JavaScript data. `nodeForm` says what a node becomes.
 * @example JSON.stringify(toPlain(value, (node) => node.id));
 */
export function toPlain<NodeForm>(value: Value, nodeForm: (node: GameNode) => NodeForm): Plain<NodeForm> {
  // Adding 0 turns -0 into 0; a game never tells them apart.
  if (typeof value === 'number') return value + 0;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof GameNode) return value.isNothing ? null : nodeForm(value);
  if (value instanceof Vec) return { x: value.x + 0, y: value.y + 0 };
  if (Array.isArray(value)) return value.map((item) => toPlain(item, nodeForm));
  return Object.fromEntries(Array.from(value, ([key, field]) => [key, toPlain(field, nodeForm)]));
}

/**
 * Copies JavaScript data into a game's value. Throws a `Fault` for what a game cannot hold.
 * @example fromPlain({ hp: 3 }); // Map { 'hp' => 3 }
 */
export function fromPlain(data: unknown, nodeOf?: (data: object) => GameNode | undefined): Value {
  function convert(part: unknown, depth: number): Value {
    if (part === null || part === undefined) return null;
    if (typeof part === 'number' || typeof part === 'string' || typeof part === 'boolean') return part;
    if (part instanceof GameNode || part instanceof Vec) return part;
    checkSize(0, depth);
    if (isArray(part)) return Array.from(part, (item) => convert(item, depth + 1));
    if (!isObject(part)) throw new Fault(`A game cannot hold a ${typeof part}.`);
    const node = nodeOf?.(part);
    if (node) return node;
    const entries: [unknown, unknown][] = part instanceof Map ? [...part] : Object.entries(part);
    return new Map(entries.map(([key, field]) => [String(key), convert(field, depth + 1)]));
  }
  return withinLimits(convert(data, 1));
}
