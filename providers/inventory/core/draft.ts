import type { Catalog } from './catalog.ts';
import { refuse, requireWhole } from './outcome.ts';

/** What one slot holds. It is never changed, only replaced. */
export interface Stack {
  readonly item: string;
  readonly count: number;
  /** For a wieldable that holds a charge. Without it, the charge is full. */
  readonly charge?: number;
  readonly wielded?: true;
}

export type Slots = readonly (Stack | null)[];

export function countIn(slots: Slots, item: string): number {
  let total = 0;
  for (const stack of slots) if (stack?.item === item) total += stack.count;
  return total;
}

/** Returns a copy of a stack that is not wielded. */
export function unwielded({ item, count, charge }: Stack): Stack {
  return charge === undefined ? { item, count } : { item, count, charge };
}

/** A copy of one owner's slots, which an operation works on and which is thrown away if the operation is refused. */
export class Draft {
  slots: (Stack | null)[];
  private readonly catalog: Catalog;

  constructor(slots: Slots, catalog: Catalog) {
    this.slots = [...slots];
    this.catalog = catalog;
  }

  at(slot: number): Stack | null {
    const stack = Number.isInteger(slot) ? this.slots[slot] : undefined;
    if (stack === undefined)
      refuse('invalid', `There is no slot ${slot}. This inventory has ${this.slots.length}, counted from 0.`);
    return stack;
  }

  stackAt(slot: number): Stack {
    return this.at(slot) ?? refuse('notEnough', 'That slot is empty.');
  }

  /** The first slot that holds an item, or the slot itself if a number is given. */
  slotOf(itemOrSlot: string | number): number {
    if (typeof itemOrSlot === 'number') return itemOrSlot;
    this.catalog.require(itemOrSlot);
    const slot = this.slots.findIndex((stack) => stack?.item === itemOrSlot);
    return slot >= 0 ? slot : refuse('notEnough', `No ${this.catalog.titleOf(itemOrSlot)}.`);
  }

  emptySlot(): number {
    const slot = this.slots.indexOf(null);
    return slot >= 0 ? slot : refuse('noRoom', 'There is no empty slot.');
  }

  /** Puts as much of a stack into a slot as fits, and says how much that was. */
  pour(stack: Stack, slot: number): number {
    const there = this.at(slot);
    if (there && there.item !== stack.item) return 0;
    const held = there?.count ?? 0;
    const poured = Math.max(0, Math.min(stack.count, this.catalog.stackSizeOf(stack.item) - held));
    if (poured > 0) this.slots[slot] = { ...(there ?? unwielded(stack)), count: held + poured };
    return poured;
  }

  /** Tops up the item's stacks, and then fills empty slots. */
  add(stack: Stack): void {
    let { count } = stack;
    for (const wanted of [stack.item, undefined]) {
      for (let slot = 0; slot < this.slots.length && count > 0; slot++) {
        if (this.slots[slot]?.item === wanted) count -= this.pour({ ...stack, count }, slot);
      }
    }
    if (count > 0) refuse('noRoom', `No room for ${this.catalog.titleOf(stack.item)}.`);
  }

  takeAt(slot: number, count: number): Stack {
    requireWhole('A count', count);
    const stack = this.stackAt(slot);
    if (count > stack.count) refuse('notEnough', `Not enough ${this.catalog.titleOf(stack.item)}.`);
    this.slots[slot] = count === stack.count ? null : { ...stack, count: stack.count - count };
    return { ...unwielded(stack), count };
  }

  /** Removes items, starting from the last slot. A wielded stack is taken last. */
  take(item: string, count: number): Stack[] {
    this.catalog.require(item);
    requireWhole('A count', count);
    const taken: Stack[] = [];
    let wanted = count;
    for (const wielded of [undefined, true]) {
      for (let slot = this.slots.length - 1; slot >= 0 && wanted > 0; slot--) {
        const stack = this.slots[slot];
        if (stack?.item !== item || stack.wielded !== wielded) continue;
        const part = this.takeAt(slot, Math.min(wanted, stack.count));
        wanted -= part.count;
        taken.push(part);
      }
    }
    if (wanted > 0) refuse('notEnough', `${wanted === count ? 'No' : 'Not enough'} ${this.catalog.titleOf(item)}.`);
    return taken;
  }

  takeAll(): Stack[] {
    const taken = this.slots.filter((stack) => stack !== null).map(unwielded);
    this.slots.fill(null);
    return taken;
  }

  /** Changes the number of slots. Stacks in removed slots move to empty slots that remain. */
  resize(capacity: number): void {
    const displaced = this.slots.slice(capacity).filter((stack) => stack !== null);
    this.slots = Array.from({ length: capacity }, (_, slot) => this.slots[slot] ?? null);
    for (const stack of displaced) this.slots[this.emptySlot()] = stack;
  }
}
