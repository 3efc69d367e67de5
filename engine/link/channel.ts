import { isArray, isObject } from '../../sheets/dictionary.ts';
import { messageOf } from '../fault.ts';
import { exported, imported } from '../node-handle.ts';
import type { HostWrites } from '../run/observers.ts';
import { isContainer, shared } from '../values/size.ts';
import { CONVERSIONS, Vec, type Value } from '../values/value.ts';
import type { Column } from '../world/columns.ts';
import { withinBounds, type Field } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import type { World } from '../world/world.ts';
import type { Read, Route, Write } from './options.ts';
import { followSwitches } from '../world/switches.ts';

/** An object of the host, and its node. */
export interface Pair<Item> {
  readonly object: Item;
  node: GameNode;
}

/** Tells whether the host's data equals a game's value, without the cost of converting it. */
function matches(data: unknown, value: Value | undefined): boolean {
  if (typeof value !== 'object' || value === null) return data === value;
  if (Array.isArray(value)) {
    if (!isArray(data) || data.length !== value.length) return false;
    for (let at = 0; at < data.length; at++) if (!matches(data[at], value[at])) return false;
    return true;
  }
  if (!isObject(data)) return false;
  if (value instanceof Vec) return data.x === value.x && data.y === value.y;
  if (!(value instanceof Map)) return data.id === value.id;
  let count = 0;
  for (const key in data) {
    if (!matches(data[key], value.get(key))) return false;
    count++;
  }
  return count === value.size;
}

/** A channel copies one property between the objects of a link and their nodes. */
export class Channel<Item> {
  readonly route: Route<Item>;
  readonly field: Field;
  protected readonly world: World;
  protected readonly isTwoWay: boolean;
  /** Whether a value is written to the object even when the node has not changed it. */
  protected readonly alwaysWrites: boolean;
  private readonly column: Column;
  private readonly report: (problem: string) => void;
  /**
   * By slot, the node's value and the object's when they were last in step. They differ where a conversion loses
   * something.
   */
  private readonly sent: (Value | undefined)[] = [];
  private readonly seen: (Value | undefined)[] = [];
  /** The first message for each direction is reused, so that many failing objects give one fault. */
  private readonly problems: { in?: string; out?: string } = {};

  constructor(route: Route<Item>, field: Field, world: World, report: (problem: string) => void) {
    this.route = route;
    this.field = field;
    this.world = world;
    this.column = world.column(field);
    this.report = report;
    this.isTwoWay = route.read !== undefined && route.write !== undefined;
    this.alwaysWrites =
      !this.isTwoWay && route.target !== undefined && ['number', 'text', 'boolean'].includes(field.type);
  }

  /** Throws if the host's data does not suit the node. */
  convert(data: unknown): Value {
    const { field } = this;
    const isPoint = field.type === 'point' && isObject(data);
    return shared(withinBounds(field, CONVERSIONS[field.type](imported(isPoint ? { x: data.x, y: data.y } : data))));
  }

  valueOf(node: GameNode): Value {
    return shared(this.column.get(node.slot));
  }

  /** Forgets a node's last values, so that the next copy in either direction happens even if nothing changed. */
  forget({ slot }: GameNode): void {
    // An array with a large gap would turn into a slow dictionary.
    while (this.sent.length < slot) this.sent.push((this.seen[this.sent.length] = undefined));
    this.sent[slot] = this.seen[slot] = undefined;
  }

  /** Copies from the objects to their nodes, and returns whether any node changed. */
  copyIn(pairs: readonly Pair<Item>[], read: Read<Item>, writes: HostWrites | undefined): boolean {
    const { column, sent, seen, isTwoWay } = this;
    let hasChanged = false;
    for (const { object, node } of pairs) {
      if (!node.alive) continue;
      try {
        const data = read(object);
        if (matches(data, isTwoWay ? seen[node.slot] : column.get(node.slot))) continue;
        const value = this.convert(data);
        column.set(node.slot, (sent[node.slot] = seen[node.slot] = value));
        if (node.layout.switches) followSwitches(node);
        hasChanged = true;
        writes?.ids.push(node.id);
        writes?.values.push(value);
      } catch (error) {
        this.fail('in', error);
      }
    }
    return hasChanged;
  }

  copyOut(pairs: readonly Pair<Item>[], write: Write<Item>): void {
    const { column, sent, seen, alwaysWrites, route } = this;
    for (const { object, node } of pairs) {
      if (!node.alive) continue;
      const value = column.get(node.slot);
      if (!alwaysWrites && value === sent[node.slot]) continue;
      // Marking a list as shared makes the sheet's next change copy it, so a change shows as a new identity.
      sent[node.slot] = isContainer(value) ? shared(value) : value;
      try {
        write(object, exported(value));
        if (route.read) seen[node.slot] = this.convert(route.read(object));
      } catch (error) {
        this.fail('out', error);
      }
    }
  }

  /** Gives an object the value that its node had when it was destroyed. */
  copyLast(object: Item, value: Value): void {
    try {
      this.route.write?.(object, exported(value));
    } catch (error) {
      this.fail('out', error);
    }
  }

  protected fail(direction: 'in' | 'out', error: unknown): void {
    this.report((this.problems[direction] ??= `cannot copy "${this.route.name}" ${direction}. ${messageOf(error)}`));
  }
}
