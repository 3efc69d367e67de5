import { messageOf } from '../fault.ts';
import { handleOf } from '../node-handle.ts';
import type { Logic } from '../run/logic.ts';
import type { HostLinks } from '../run/observers.ts';
import type { Runtime } from '../runtime.ts';
import type { NodeSet } from '../world/node-set.ts';
import type { GameNode } from '../values/node.ts';
import type { Pair } from './channel.ts';
import type { Copier } from './copier.ts';
import type { LinkOptions } from './option-types.ts';

/** Ids are given out again after a restore, so the id alone does not say that it is the same node. */
function isAlike({ kind: one }: GameNode, { kind: other }: GameNode): boolean {
  return one.type === other.type && one.name === other.name;
}

/** Keeps track of which of the host's objects belongs to which node, as nodes are created, destroyed and restored. */
export class PairRegistry<Item> implements HostLinks {
  /** A pair stays in these two maps until the host has been told that its node is gone. */
  readonly byObject = new Map<Item, Pair<Item>>();
  readonly byId = new Map<number, Pair<Item>>();
  private readonly pairs: Pair<Item>[] = [];
  private readonly lastCopies = new Map<Pair<Item>, () => void>();
  /**
   * Objects whose nodes are gone but may come back through time travel, and that the host has no `create` to make
   * again.
   */
  private readonly resting = new Map<number, Pair<Item>>();
  private readonly runtime: Runtime;
  private readonly set: NodeSet;
  private readonly copier: Copier<Item>;
  private readonly options: LinkOptions<Item>;
  /** The logic that was last seen. Each scene change, restore and reload replaces it, which is how those are noticed. */
  private logic: Logic | undefined;
  private lastSeenId = 0;
  /** Whether a replay ignored the host's changes, in which case every value must be copied to the objects again. */
  private wasOverruled = false;
  private isEnded = false;

  constructor(runtime: Runtime, set: NodeSet, copier: Copier<Item>, options: LinkOptions<Item>) {
    this.runtime = runtime;
    this.set = set;
    this.copier = copier;
    this.options = options;
  }

  join(object: Item, node: GameNode): Pair<Item> {
    const pair = { object, node };
    this.pairs.push(pair);
    this.byObject.set(object, pair);
    this.byId.set(node.id, pair);
    this.copier.forget(node);
    return pair;
  }

  /** Removes a pair, and returns whether its object still belonged to it. */
  part(pair: Pair<Item>): boolean {
    if (this.byId.get(pair.node.id) === pair) this.byId.delete(pair.node.id);
    return this.byObject.get(pair.object) === pair && this.byObject.delete(pair.object);
  }

  end(): void {
    this.isEnded = true;
    this.pairs.length = 0;
    for (const pair of this.byObject.values()) this.drop(pair);
  }

  copyIn(): void {
    // A debugger can replace the world without telling the links, so that is checked here.
    if (this.logic !== this.runtime.logic) this.copyOut();
    this.wasOverruled = this.runtime.supervisor?.suppliesInput === true;
    if (!this.wasOverruled) this.copier.copyIn(this.pairs);
  }

  copyOut(): void {
    const { pairs, copier } = this;
    const isRenewed = this.logic !== this.runtime.logic;
    this.logic = this.runtime.logic;
    copier.reconcile(pairs);
    this.takeOutGone(isRenewed);
    if (this.wasOverruled) for (const { node } of pairs) copier.forget(node);
    this.wasOverruled = false;
    this.meetNew(isRenewed);
    copier.copyOut(pairs);
  }

  destroyed(node: GameNode): void {
    const pair = this.byId.get(node.id);
    if (pair?.node === node) this.lastCopies.set(pair, this.copier.keepLast(pair));
  }

  private takeOutGone(isRenewed: boolean): void {
    const { pairs, lastCopies } = this;
    let gone: Pair<Item>[] | undefined;
    let kept = 0;
    for (const pair of pairs) {
      if (pair.node.alive || (isRenewed && this.findAgain(pair))) pairs[kept++] = pair;
      else (gone ??= []).push(pair);
    }
    if (!gone) return;
    pairs.length = kept;
    for (const pair of gone) lastCopies.get(pair)?.();
    lastCopies.clear();
    // The pairs are dropped after this tick's signals are delivered, since their listeners may ask for a destroyed
    // node's object.
    this.runtime.host.later(gone.map((pair) => () => this.drop(pair)));
  }

  private findAgain(pair: Pair<Item>): boolean {
    const node = this.runtime.world.find(pair.node.id);
    if (!node?.is(this.set.name) || !isAlike(node, pair.node) || this.byId.get(node.id) !== pair) return false;
    pair.node = node;
    this.lastCopies.delete(pair);
    this.copier.forget(node);
    return true;
  }

  private drop(pair: Pair<Item>): void {
    if (!this.part(pair)) return;
    const { create, destroy } = this.options;
    if (!create && !destroy && this.runtime.supervisor) this.resting.set(pair.node.id, pair);
    try {
      destroy?.(pair.object);
    } catch (error) {
      this.copier.report(`failed in "destroy". ${messageOf(error)}`);
    }
  }

  private meetNew(isRenewed: boolean): void {
    const { set, runtime } = this;
    const isFromPast = isRenewed || runtime.supervisor?.suppliesInput === true;
    const { nextId } = runtime.world;
    for (let node = set.after(isRenewed ? 0 : this.lastSeenId); node && node.id < nextId; node = set.after(node.id)) {
      if (this.isEnded || this.byId.get(node.id)?.node === node) continue;
      const rested = this.resting.get(node.id);
      this.resting.delete(node.id);
      if (rested && isFromPast && isAlike(node, rested.node) && !this.byObject.has(rested.object))
        this.join(rested.object, node);
      else this.askForObject(node);
    }
    this.lastSeenId = nextId - 1;
  }

  private askForObject(node: GameNode): void {
    try {
      const object = this.options.create?.(handleOf(this.runtime, node));
      if (object === undefined || object === null) return;
      if (this.byObject.get(object)?.node.alive) throw new TypeError('It gave an object that has a node already.');
      this.join(object, node);
    } catch (error) {
      this.copier.report(`failed in "create". ${messageOf(error)}`);
    }
  }
}
