import type { CheckedProject } from '../check/checked-project.ts';
import { messageOf } from '../fault.ts';
import type { HostWrites } from '../run/observers.ts';
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values/value.ts';
import type { Field } from '../world/fields.ts';
import type { NodeSet } from '../world/node-set.ts';
import type { GameNode } from '../values/node.ts';
import { Channel, type Pair } from './channel.ts';
import { commonField } from './fields.ts';
import { NumberChannel } from './number-channel.ts';
import type { Route } from './options.ts';

/** Copies all the chosen properties of a link, and keeps them fitted to a project that may be reloaded. */
export class Copier<Item> {
  private readonly runtime: Runtime;
  private readonly set: NodeSet;
  private readonly routes: readonly Route<Item>[];
  private checked: CheckedProject;
  private channels: readonly Channel<Item>[];

  /** Throws a `TypeError` for a property that the nodes lack. */
  constructor(runtime: Runtime, set: NodeSet, routes: readonly Route<Item>[]) {
    this.runtime = runtime;
    this.set = set;
    this.routes = routes;
    this.checked = runtime.checked;
    this.channels = routes.map((route) => this.open(route, commonField(runtime.checked, set.name, route.name)));
  }

  readonly report = (problem: string): void => this.runtime.report(`The link to ${this.set.name} ${problem}`);

  /**
   * Adapts to a reloaded project. A property that an edit removed is reported as a fault, and is copied again once it
   * is back.
   */
  reconcile(pairs: readonly Pair<Item>[]): void {
    const { checked } = this.runtime;
    if (checked === this.checked) return;
    this.checked = checked;
    this.channels = this.routes.flatMap((route) => {
      try {
        const field = commonField(checked, this.set.name, route.name);
        const kept = this.channels.find((channel) => channel.route === route && channel.field.key === field.key);
        if (kept) return [kept];
        const channel = this.open(route, field);
        for (const { node } of pairs) channel.forget(node);
        return [channel];
      } catch (error) {
        this.report(`cannot copy "${route.name}" any more. ${messageOf(error)}`);
        return [];
      }
    });
  }

  forget(node: GameNode): void {
    for (const channel of this.channels) channel.forget(node);
  }

  /** Reads the values that an object gives its node. Throws a `TypeError` if one does not suit. */
  valuesOf(object: Item): [Field, Value][] {
    return this.channels.flatMap((channel): [Field, Value][] => {
      const { read, name } = channel.route;
      try {
        return read ? [[channel.field, channel.convert(read(object))]] : [];
      } catch (error) {
        throw new TypeError(`"${name}" cannot be copied to the ${this.set.name}. ${messageOf(error)}`, {
          cause: error,
        });
      }
    });
  }

  /** Saves a node's values now, and returns the function that copies them to its object later. */
  keepLast({ object, node }: Pair<Item>): () => void {
    const last = this.channels.map((channel) => ({ channel, value: channel.valueOf(node) }));
    return () => last.forEach(({ channel, value }) => channel.copyLast(object, value));
  }

  copyIn(pairs: readonly Pair<Item>[]): void {
    const { supervisor, world } = this.runtime;
    for (const channel of this.channels) {
      const { route, field } = channel;
      if (!route.read) continue;
      const writes: HostWrites | undefined = supervisor && { kind: 'write', field, ids: [], values: [] };
      if (!channel.copyIn(pairs, route.read, writes)) continue;
      if (field.geometric) world.movedAll(this.set);
      if (writes) supervisor?.noteHost(writes);
    }
  }

  copyOut(pairs: readonly Pair<Item>[]): void {
    for (const channel of this.channels) if (channel.route.write) channel.copyOut(pairs, channel.route.write);
  }

  private open(route: Route<Item>, field: Field): Channel<Item> {
    return new (field.type === 'number' ? NumberChannel : Channel)(route, field, this.runtime.world, this.report);
  }
}
