import type { Catalog } from './catalog.ts';
import { countIn, Draft, unwielded, type Slots, type Stack } from './draft.ts';
import { attempt, refuse, requireWhole, type Outcome } from './outcome.ts';

export const DEFAULT_CAPACITY = 12;
export const MAX_SLOTS = 1000;

/** One slot of one owner. Slots count from 0. */
export interface Place<Owner> {
  readonly owner: Owner;
  readonly slot: number;
}

export interface InventoryChange<Owner> {
  readonly owner: Owner;
  /** How many of each item were gained, or lost if negative. Empty when things were only moved, wielded or charged. */
  readonly counts: ReadonlyMap<string, number>;
}

/** Where each owner's slots are kept. A `Map` will do. */
export interface SlotStore<Owner> {
  get(owner: Owner): Slots | undefined;
  set(owner: Owner, slots: Slots): unknown;
}

function countsBetween(before: Slots, after: Slots): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [slots, sign] of [
    [before, -1],
    [after, 1],
  ] as const) {
    for (const stack of slots) if (stack) counts.set(stack.item, (counts.get(stack.item) ?? 0) + sign * stack.count);
  }
  return new Map([...counts].filter(([, count]) => count !== 0));
}

function isAlike(one: Stack | null | undefined, other: Stack | null | undefined): boolean {
  return (['item', 'count', 'charge', 'wielded'] as const).every((field) => one?.[field] === other?.[field]);
}

/** Stores items and moves them between slots. Every owner has an inventory, which starts empty. */
export class Storage<Owner> {
  readonly catalog: Catalog;
  private readonly store: SlotStore<Owner>;
  private readonly empty: Slots;
  private readonly listeners = new Set<(change: InventoryChange<Owner>) => void>();

  constructor(catalog: Catalog, store: SlotStore<Owner>, capacity = DEFAULT_CAPACITY) {
    const outcome = attempt(() => requireWhole('A capacity', capacity, MAX_SLOTS));
    if (!outcome.ok) throw new RangeError(outcome.message);
    this.catalog = catalog;
    this.store = store;
    this.empty = Array.from({ length: capacity }, () => null);
  }

  /** Calls the listener for each changed owner once an operation is complete. Returns a function that unsubscribes. */
  onChange(listener: (change: InventoryChange<Owner>) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Returns all of an owner's slots, empty ones too. The list is immutable: each change makes a new one. */
  slots(owner: Owner): Slots {
    return this.store.get(owner) ?? this.empty;
  }

  count(owner: Owner, item: string): number {
    return countIn(this.slots(owner), item);
  }

  has(owner: Owner, item: string, count = 1): boolean {
    const isValid = this.catalog.find(item) !== undefined && Number.isInteger(count) && count >= 0;
    return isValid && this.count(owner, item) >= count;
  }

  /** How many more of an item would fit. */
  roomFor(owner: Owner, item: string): number {
    if (!this.catalog.find(item)) return 0;
    const size = this.catalog.stackSizeOf(item);
    let room = 0;
    for (const stack of this.slots(owner))
      room += !stack ? size : stack.item === item ? Math.max(0, size - stack.count) : 0;
    return room;
  }

  /** Makes new items. One that holds a charge comes full, unless `charge` says otherwise. */
  give(owner: Owner, item: string, count = 1, charge?: number): Outcome {
    return this.change((draftOf) => {
      this.catalog.require(item);
      requireWhole('A count', count);
      if (charge !== undefined) requireWhole('A charge', charge);
      draftOf(owner).add({ item, count, ...(charge !== undefined && { charge }) });
    });
  }

  consume(owner: Owner, item: string, count = 1): Outcome {
    return this.change((draftOf) => draftOf(owner).take(item, count));
  }

  consumeAt({ owner, slot }: Place<Owner>, count = 1): Outcome {
    return this.change((draftOf) => draftOf(owner).takeAt(slot, count));
  }

  clear(owner: Owner): Outcome {
    return this.change((draftOf) => draftOf(owner).takeAll());
  }

  transfer(from: Owner, to: Owner, item: string, count = 1): Outcome {
    return this.hand(from, to, (draft) => draft.take(item, count));
  }

  /** Transfers the whole stack in a slot, to wherever it fits. */
  transferAt({ owner, slot }: Place<Owner>, to: Owner): Outcome {
    return this.hand(owner, to, (draft) => [draft.takeAt(slot, draft.stackAt(slot).count)]);
  }

  transferAll(from: Owner, to: Owner): Outcome {
    return this.hand(from, to, (draft) => draft.takeAll());
  }

  /** Changes the capacity. Refused if what the owner holds would not fit. */
  resize(owner: Owner, capacity: number): Outcome {
    return this.change((draftOf) => {
      requireWhole('A capacity', capacity, MAX_SLOTS);
      draftOf(owner).resize(capacity);
    });
  }

  /** Moves a stack to a slot, of the same owner or another. A stack that is there changes places with it. */
  move(from: Place<Owner>, to: Place<Owner>): Outcome {
    return this.change((draftOf) => {
      const [source, target] = [draftOf(from.owner), draftOf(to.owner)];
      const [moved, displaced] = [source.stackAt(from.slot), target.at(to.slot)];
      const carried = (stack: Stack): Stack => (source === target ? stack : unwielded(stack));
      source.slots[from.slot] = displaced && carried(displaced);
      target.slots[to.slot] = carried(moved);
    });
  }

  /** Takes part of a stack, by default the smaller half, into the owner's first empty slot. */
  split({ owner, slot }: Place<Owner>, count?: number): Outcome {
    return this.change((draftOf) => {
      const draft = draftOf(owner);
      const whole = draft.stackAt(slot).count;
      const part = draft.takeAt(slot, count ?? Math.floor(whole / 2));
      if (part.count === 0 || part.count === whole) refuse('notPossible', 'A split must leave something on each side.');
      draft.slots[draft.emptySlot()] = part;
    });
  }

  /** Tops up a stack from another of the same item. What does not fit stays where it was. */
  merge(from: Place<Owner>, to: Place<Owner>): Outcome {
    return this.change((draftOf) => {
      const [source, target] = [draftOf(from.owner), draftOf(to.owner)];
      const stack = source.stackAt(from.slot);
      if (target.stackAt(to.slot).item !== stack.item || (source === target && from.slot === to.slot))
        refuse('notPossible', 'Only two stacks of one item can be merged.');
      const poured = target.pour(stack, to.slot);
      if (poured === 0) refuse('noRoom', 'That stack is full.');
      source.takeAt(from.slot, poured);
      if (stack.wielded && source === target && poured === stack.count)
        target.slots[to.slot] = { ...target.stackAt(to.slot), wielded: true };
    });
  }

  /** Runs an operation on drafts, and keeps them only if it is not refused. */
  protected change(operation: (draftOf: (owner: Owner) => Draft) => unknown): Outcome {
    const drafts = new Map<Owner, Draft>();
    const outcome = attempt(() =>
      operation((owner) => {
        const draft = drafts.get(owner) ?? new Draft(this.slots(owner), this.catalog);
        drafts.set(owner, draft);
        return draft;
      }),
    );
    if (!outcome.ok) return outcome;

    const changes: InventoryChange<Owner>[] = [];
    for (const [owner, { slots }] of drafts) {
      const before = this.slots(owner);
      if (before.length === slots.length && slots.every((stack, slot) => isAlike(stack, before[slot]))) continue;
      this.store.set(owner, slots);
      changes.push({ owner, counts: countsBetween(before, slots) });
    }
    for (const change of changes) for (const listener of this.listeners) listener(change);
    return outcome;
  }

  private hand(from: Owner, to: Owner, take: (draft: Draft) => Stack[]): Outcome {
    // A transfer to the same owner is validated like any other, but changes nothing.
    if (from === to) return attempt(() => take(new Draft(this.slots(from), this.catalog)));
    return this.change((draftOf) => {
      for (const stack of take(draftOf(from))) draftOf(to).add(stack);
    });
  }
}
