import { noSuchEntry } from '../check/prefabs.ts';
import type { Game } from '../game.ts';
import { handleOf, imported, type NodeHandle, type PlainValue } from '../node-handle.ts';
import type { HostChange } from '../run/observers.ts';
import { runtimeOf, type Runtime } from '../runtime.ts';
import { namesOfKind } from '../world/kinds.ts';
import { GameNode } from '../values/node.ts';
import { Copier } from './copier.ts';
import { requireName } from './fields.ts';
import { Links } from './links.ts';
import type { LinkOptions } from './option-types.ts';
import { routesOf } from './options.ts';
import { PairRegistry } from './pair-registry.ts';

/** The host's objects that stand for the nodes of one type, group or node name. */
export class Link<Item> implements Iterable<Item> {
  readonly name: string;
  private readonly runtime: Runtime;
  private readonly links: Links;
  private readonly copier: Copier<Item>;
  private readonly registry: PairRegistry<Item>;
  private isDisposed = false;

  constructor(game: Game, name: string, options: LinkOptions<Item>) {
    const runtime = (this.runtime = runtimeOf(game));
    requireName(runtime.checked, name);
    const set = runtime.world.named(name);
    this.name = name;
    this.copier = new Copier(runtime, set, routesOf(options));
    this.registry = new PairRegistry(runtime, set, this.copier, options);
    this.links = Links.of(runtime);
    this.links.add(this.registry);
    this.registry.copyOut();
  }

  get size(): number {
    return this.registry.byObject.size;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.registry.byObject.keys();
  }

  /** Makes a node for an object. Its `created()` events see the object's values. For a group, say of which `type`. */
  add(object: Item, type = this.name): NodeHandle {
    const { runtime, copier } = this;
    this.requireFree(object);
    const { types } = runtime.checked.symbols;
    const suitable = [...types].flatMap(([name, { kind }]) => (namesOfKind(kind).includes(this.name) ? [name] : []));
    if (!suitable.includes(type)) throw new TypeError(this.whyNoType(type, suitable));
    const values = copier.valuesOf(object);
    const node = this.change({ kind: 'create', id: runtime.world.nextId, type, values }, () =>
      runtime.create(type, 0, 0, (fresh) => {
        this.registry.join(object, fresh);
        for (const [field, value] of values) runtime.world.store(fresh, field, value);
      }),
    );
    copier.copyOut([{ object, node }]);
    return this.finish(node);
  }

  /** Links an object to a node that is there already, which takes the object's values. */
  attach(object: Item, handle: NodeHandle | undefined): NodeHandle {
    this.requireFree(object);
    const node = imported(handle);
    if (!(node instanceof GameNode) || node.world !== this.runtime.world || !node.alive)
      throw new TypeError('Expected the handle of a live node of this game.');
    if (!node.is(this.name)) throw new TypeError(`${node.label} is no ${this.name}.`);
    if (this.registry.byId.get(node.id)?.node === node) throw new TypeError(`${node.label} has an object already.`);
    for (const [field, value] of this.copier.valuesOf(object))
      this.change({ kind: 'write', field, ids: [node.id], values: [value] }, () =>
        node.world.store(node, field, value),
      );
    this.copier.copyOut([this.registry.join(object, node)]);
    return this.finish(node);
  }

  /** Destroys an object's node, and returns whether it had one. */
  remove(object: Item): boolean {
    const pair = this.registry.byObject.get(object);
    if (!pair) return false;
    const { node } = pair;
    this.registry.part(pair);
    if (node.alive) this.change({ kind: 'destroy', id: node.id }, () => this.runtime.destroy(node));
    this.runtime.host.later([]);
    return true;
  }

  nodeOf(object: Item): NodeHandle | undefined {
    const pair = this.registry.byObject.get(object);
    return pair && handleOf(this.runtime, pair.node);
  }

  /** Returns the object of a node, which can be given as its id, its handle, a signal's value or a provider's input. */
  objectOf(node: { readonly id: number } | PlainValue | undefined): Item | undefined {
    const id = typeof node === 'object' && node !== null && 'id' in node ? node.id : node;
    return typeof id === 'number' ? this.registry.byId.get(id)?.object : undefined;
  }

  /** Stops copying, and hands each object to `destroy`. The nodes stay. */
  dispose(): void {
    this.isDisposed = true;
    this.links.delete(this.registry);
    this.registry.end();
  }

  private requireFree(object: Item): void {
    if (this.isDisposed) throw new TypeError(`The link to ${this.name} has been disposed of.`);
    if (object === undefined || object === null)
      throw new TypeError(`Expected an object, but found ${String(object)}.`);
    const node = this.registry.byObject.get(object)?.node;
    if (node?.alive) throw new TypeError(`This object is linked to ${node.label} already.`);
  }

  private whyNoType(type: string, suitable: readonly string[]): string {
    const { types } = this.runtime.checked.symbols;
    if (suitable.length === 0) return `No type makes a ${this.name}. Use "attach" or "create" for a node of the scene.`;
    if (type !== this.name && !types.has(type)) return noSuchEntry('types', type, suitable);
    return `Say which type the new ${this.name} has: ${suitable.join(' or ')}.`;
  }

  /** Makes a change for the host. Between ticks it gets limits of its own, and is recorded in a debugger's history. */
  private change<Result>(change: HostChange, work: () => Result): Result {
    const { runtime } = this;
    if (this.links.isAtWork || runtime.isMuted) return work();
    runtime.machine.beginTurn();
    this.links.isAtWork = true;
    try {
      const result = work();
      runtime.supervisor?.noteHost(change);
      return result;
    } finally {
      this.links.isAtWork = false;
    }
  }

  /** Delivers the signals that a new node raised, and returns its handle. */
  private finish(node: GameNode): NodeHandle {
    this.runtime.host.later([]);
    return handleOf(this.runtime, node);
  }
}
