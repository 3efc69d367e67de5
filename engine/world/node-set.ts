import type { GameNode } from '../values/node.ts';
import { SpatialIndex } from './spatial-index.ts';

/**
 * A set holds the live nodes of one type, group, node name or behavior, in creation order. Destroying a node only
 * lowers the count, and the node is removed from the lists when they are next needed without gaps.
 */
export class NodeSet implements Iterable<GameNode> {
  readonly name: string;
  readonly index: SpatialIndex = new SpatialIndex(this);
  count = 0;
  /** The sets with which it can share nodes, itself included. */
  readonly related = new Set<NodeSet>();
  /** Whether any of its nodes has had a parent, and so may move when nodes of other sets do. */
  hasChildNodes = false;
  /** Whether some node has the set's name as its own name, as against its type or group. */
  hasNamesake = false;
  /** The nodes, among which there may be destroyed ones. `entrySlots` is parallel to it. */
  readonly entries: GameNode[] = [];
  entrySlots = new Int32Array(8);
  private firstLive = 0;
  /** Where the last search ended, since the next one nearly always goes on from there. */
  private hint = 0;

  constructor(name: string) {
    this.name = name;
  }

  /** The live nodes. The list is the set's own: it changes when nodes are created or destroyed. */
  nodes(): readonly GameNode[] {
    this.compact();
    return this.entries;
  }

  /** The slots of `nodes()`, in its first `count` places, for loops over columns. */
  slots(): Int32Array {
    this.compact();
    return this.entrySlots;
  }

  first(): GameNode | undefined {
    const { entries } = this;
    while (entries[this.firstLive]?.alive === false) this.firstLive++;
    return entries[this.firstLive];
  }

  /** The place in `entries` of the first node made after the one with this id. */
  placeAfter(id: number): number {
    const { entries } = this;
    if (id === 0) return this.firstLive;
    if (entries[this.hint]?.id === id) return this.hint + 1;
    let [low, high] = [0, entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((entries[middle]?.id ?? 0) <= id) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The first live node at or after a place in `entries`. */
  liveFrom(place: number): GameNode | undefined {
    const { entries } = this;
    for (let at = place; at < entries.length; at++) {
      const node = entries[at];
      if (node?.alive) {
        this.hint = at;
        return node;
      }
    }
    return undefined;
  }

  /** Returns the first live node that was created after the one with this id. The id 0 gives the very first. */
  after(id: number): GameNode | undefined {
    return this.liveFrom(this.placeAfter(id));
  }

  /** Iterating is safe while nodes are created and destroyed. Those created meanwhile are not visited. */
  [Symbol.iterator](): Iterator<GameNode> {
    const lastId = this.entries.at(-1)?.id ?? 0;
    let id = 0;
    // A generator would cost more than what most loops do with a node.
    const next = (): IteratorResult<GameNode> => {
      const value = this.after(id);
      if (!value || value.id > lastId) return { value: undefined, done: true };
      id = value.id;
      return { value, done: false };
    };
    return { next };
  }

  add(node: GameNode): void {
    const place = this.entries.length;
    if (place === this.entrySlots.length) {
      const larger = new Int32Array(place * 2);
      larger.set(this.entrySlots);
      this.entrySlots = larger;
    }
    this.entrySlots[place] = node.slot;
    this.entries.push(node);
    this.count++;
    if (node.parent) this.hasChildNodes = true;
    this.index.loosen(node);
  }

  /** Lets a live node in at its place in creation order, when its behavior is switched on. */
  insert(node: GameNode): void {
    this.compact();
    const place = this.placeAfter(node.id);
    this.add(node);
    this.entries.pop();
    this.entries.splice(place, 0, node);
    this.entrySlots.copyWithin(place + 1, place, this.count - 1)[place] = node.slot;
    this.index.drop();
  }

  /** Takes a live node out, when its behavior is switched off. */
  remove(node: GameNode): void {
    this.compact();
    const place = this.placeAfter(node.id) - 1;
    this.entries.splice(place, 1);
    this.entrySlots.copyWithin(place, place + 1, this.count--);
    this.index.drop();
  }

  compact(): void {
    const { entries, entrySlots } = this;
    if (entries.length === this.count) return;
    let kept = 0;
    for (const node of entries) {
      if (!node.alive) continue;
      entrySlots[kept] = node.slot;
      entries[kept++] = node;
    }
    entries.length = kept;
    this.firstLive = 0;
    this.hint = 0;
  }

  clear(): void {
    this.entries.length = this.count = this.firstLive = this.hint = 0;
    this.index.drop();
  }
}
