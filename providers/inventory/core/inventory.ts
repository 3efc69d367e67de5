import { TRAIT_DEFAULTS, type Consumable, type Item } from '../section.ts';
import { Catalog } from './catalog.ts';
import { countIn, unwielded, type Draft, type Stack } from './draft.ts';
import { refuse, requireWhole, type Outcome } from './outcome.ts';
import { Storage, type SlotStore } from './storage.ts';

/** The numbers that consumables change, such as health. A `Map` will do. */
export interface Attributes {
  get(name: string): unknown;
  set(name: string, value: number): unknown;
  /** Clamps a value to the attribute's own bounds, if it has any. */
  clamp?(name: string, value: number): number;
}

function numberIn(attributes: Attributes, name: string): number {
  const value = attributes.get(name);
  return typeof value === 'number' ? value : refuse('invalid', `There is no number "${name}" for the item to use.`);
}

/** A value that is at its limit or past it already stays as it is. */
function valueAfter(before: number, { amount = 1, limit = '' }: Consumable, attributes: Attributes): number {
  if (limit === '') return before + amount;
  const bound = typeof limit === 'number' ? limit : numberIn(attributes, limit);
  return amount > 0
    ? Math.max(before, Math.min(before + amount, bound))
    : Math.min(before, Math.max(before + amount, bound));
}

function stow(draft: Draft): void {
  draft.slots = draft.slots.map((stack) => (stack?.wielded ? unwielded(stack) : stack));
}

function wieldedSlotOf({ slots }: Draft): number {
  const slot = slots.findIndex((stack) => stack?.wielded);
  return slot >= 0 ? slot : refuse('notPossible', 'Nothing is wielded.');
}

/** Holds every owner's items, and the operations on them. An item can be given by its name or by its slot's number. */
export class Inventory<Owner> extends Storage<Owner> {
  /** Uses up one consumable and changes its attribute. Refused if the attribute is at its limit. */
  use(owner: Owner, itemOrSlot: string | number, attributes: Attributes = new Map()): Outcome {
    return this.change((draftOf) => {
      const draft = draftOf(owner);
      const { item } = draft.takeAt(draft.slotOf(itemOrSlot), 1);
      const title = this.catalog.titleOf(item);
      const consumable = this.catalog.require(item).consumable ?? refuse('notPossible', `${title} cannot be used up.`);
      if (!consumable.variable) return;
      const before = numberIn(attributes, consumable.variable);
      const wanted = valueAfter(before, consumable, attributes);
      const after = attributes.clamp?.(consumable.variable, wanted) ?? wanted;
      if (after === before) refuse('noEffect', `${title} would have no effect now.`);
      attributes.set(consumable.variable, after);
    });
  }

  /** Requires the item, and uses it up if it is a key that is not reusable. */
  useKey(owner: Owner, item: string): Outcome {
    return this.change((draftOf) => {
      const { key } = this.catalog.require(item);
      if (!this.has(owner, item)) refuse('locked', `It needs ${this.catalog.titleOf(item)}.`);
      if (key && !key.reusable) draftOf(owner).take(item, 1);
    });
  }

  /** Turns one of each into what they make. */
  combine(owner: Owner, first: string | number, second: string | number): Outcome {
    return this.change((draftOf) => {
      const draft = draftOf(owner);
      for (const part of [first, second]) if (typeof part === 'string') this.catalog.require(part);
      const takeOne = (part: string | number): string => draft.takeAt(draft.slotOf(part), 1).item;
      const recipe = this.catalog.recipeFor(takeOne(first), takeOne(second));
      if (!recipe) refuse('notPossible', 'Those do not go together.');
      this.catalog.require(recipe.makes);
      draft.add({ item: recipe.makes, count: recipe.count });
    });
  }

  wielded(owner: Owner): Stack | undefined {
    return this.slots(owner).find((stack) => stack?.wielded) ?? undefined;
  }

  chargeOf(stack: Stack | undefined): number {
    const full = stack ? this.catalog.fullChargeOf(stack.item) : 0;
    return full === 0 ? 0 : (stack?.charge ?? full);
  }

  /** Takes a wieldable in hand, in place of any other. It keeps its slot. */
  wield(owner: Owner, itemOrSlot: string | number): Outcome {
    return this.change((draftOf) => {
      if (this.wielded(owner)?.item === itemOrSlot) return;
      const draft = draftOf(owner);
      const slot = draft.slotOf(itemOrSlot);
      const stack = draft.stackAt(slot);
      if (!this.catalog.require(stack.item).wieldable)
        refuse('notPossible', `${this.catalog.titleOf(stack.item)} cannot be wielded.`);
      stow(draft);
      draft.slots[slot] = { ...stack, wielded: true };
    });
  }

  unwield(owner: Owner): Outcome {
    return this.change((draftOf) => stow(draftOf(owner)));
  }

  /** Spends charge of what is wielded. An item that holds no charge can be used for ever. */
  spendCharge(owner: Owner, amount = 1): Outcome {
    return this.change((draftOf) => {
      requireWhole('A charge', amount);
      const draft = draftOf(owner);
      const slot = wieldedSlotOf(draft);
      const stack = draft.stackAt(slot);
      if (this.catalog.fullChargeOf(stack.item) === 0) return;
      const charge = this.chargeOf(stack) - amount;
      if (charge < 0) refuse('noCharge', `${this.catalog.titleOf(stack.item)} needs reloading.`);
      draft.slots[slot] = { ...stack, charge };
    });
  }

  /** Recharges an item, by default the wielded one. It uses as much ammo as fits without waste, and at least one. */
  reload(owner: Owner, itemOrSlot?: string | number): Outcome {
    return this.change((draftOf) => {
      const draft = draftOf(owner);
      const slot = itemOrSlot === undefined ? wieldedSlotOf(draft) : draft.slotOf(itemOrSlot);
      const stack = draft.stackAt(slot);
      const title = this.catalog.titleOf(stack.item);
      const { ammo, chargePerAmmo = TRAIT_DEFAULTS.wieldable.chargePerAmmo } =
        this.catalog.require(stack.item).wieldable ?? {};
      const [charge, full] = [this.chargeOf(stack), this.catalog.fullChargeOf(stack.item)];
      if (!ammo || ammo === stack.item || full === 0) refuse('notPossible', `${title} cannot be reloaded.`);
      if (charge >= full) refuse('noEffect', `${title} is full.`);
      const used = Math.min(countIn(draft.slots, ammo), Math.max(1, Math.floor((full - charge) / chargePerAmmo)));
      if (used === 0) refuse('noAmmo', `No ${this.catalog.titleOf(ammo)}.`);
      draft.take(ammo, used);
      draft.slots[slot] = { ...stack, charge: Math.min(full, charge + used * chargePerAmmo) };
    });
  }
}

export interface InventoryOptions<Owner> {
  /** The slots of an owner that has not been resized. 12 by default. */
  readonly capacity?: number;
  /** Where the slots are kept, as plain data: pass a `Map` of your own to save and load it. */
  readonly store?: SlotStore<Owner>;
}

function checkItems(items: Readonly<Record<string, Item>>): void {
  for (const [name, { stack, wieldable, combinable }] of Object.entries(items)) {
    const numbers = [
      ['stack', stack, 1],
      ['charge', wieldable?.charge, 0],
      ['chargePerAmmo', wieldable?.chargePerAmmo, 1],
      ['count', combinable?.count, 1],
    ] as const;
    for (const [field, number, least] of numbers) {
      if (number !== undefined && !(Number.isSafeInteger(number) && number >= least))
        throw new RangeError(`"${field}" of "${name}" must be a whole number of ${least} or more, not ${number}.`);
    }
  }
}

/**
 * Creates an inventory that needs no game. An owner is anything that can be a key of a `Map`, such as a name.
 * @example
 * const inventory = createInventory({ coin: { stack: 50 } }, { capacity: 8 });
 * inventory.give('hero', 'coin', 120);
 */
export function createInventory<Owner = string>(
  items: Readonly<Record<string, Item>>,
  { capacity, store = new Map() }: InventoryOptions<Owner> = {},
): Inventory<Owner> {
  checkItems(items);
  return new Inventory(new Catalog(items), store, capacity);
}
