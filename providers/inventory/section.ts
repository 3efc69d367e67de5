/** A project's `items`: what can be carried. An item may have any of the four traits, or none. */
import { defineSection, schema, type Dictionary } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    items?: Dictionary<Item>;
  }
}

export interface Item {
  /** What players read; by default the item's name. */
  title?: string;
  description?: string;
  color?: string;
  /** The name of an image asset, shown in place of the colour. */
  image?: string;
  /** How many fit in one slot. An item that holds a charge never stacks. */
  stack?: number;
  /** The type of node that it becomes when dropped. Without one it cannot be dropped. */
  dropAs?: string;
  consumable?: Consumable;
  wieldable?: Wieldable;
  combinable?: Combinable;
  key?: Key;
}

export interface Consumable {
  /** A number variable of the node that uses the item. */
  variable?: string;
  amount?: number;
  /** What the variable is not taken past: a number, or another variable of the node. */
  limit?: number | string;
}

export interface Wieldable {
  /** The most charge that it holds, and what a new one has. With 0 it needs none. */
  charge?: number;
  /** The item that reloads it. */
  ammo?: string;
  chargePerAmmo?: number;
}

export interface Combinable {
  with?: string;
  makes?: string;
  count?: number;
}

export interface Key {
  /** Whether its owner still has it after unlocking something. */
  reusable?: boolean;
}

export const ITEM_DEFAULTS = { title: '', description: '', color: '#eab308', image: '', stack: 99, dropAs: '' };

export const TRAIT_DEFAULTS = {
  consumable: { variable: '', amount: 1, limit: '' },
  wieldable: { charge: 0, ammo: '', chargePerAmmo: 1 },
  combinable: { with: '', makes: '', count: 1 },
  key: { reusable: false },
};

/** Small enough that a sum over all slots is exact. */
export const LARGEST_COUNT = 1e12;

export type Trait = keyof typeof TRAIT_DEFAULTS;

const { described, text, number } = schema;
const wholeNumber = (least: number) => schema.integer(least, LARGEST_COUNT);

const itemSchema = schema.object('an item', {
  title: described(text, "What players read. By default the item's name."),
  description: text,
  color: text,
  image: described(text, 'The name of an image asset.'),
  stack: described(wholeNumber(1), 'How many fit in one slot.'),
  dropAs: described(text, 'The type of node that it becomes when dropped.'),
  consumable: schema.object('what using it does', {
    variable: described(text, 'A number variable of the node that uses the item.'),
    amount: described(number, 'What is added to the variable. It may be negative.'),
    limit: described(
      schema.union([number, text], "a number or a variable's name"),
      'What the variable is not taken past.',
    ),
  }),
  wieldable: schema.object('how it is wielded', {
    charge: described(wholeNumber(0), 'The most charge that it holds. With 0 it needs none.'),
    ammo: described(text, 'The item that reloads it.'),
    chargePerAmmo: wholeNumber(1),
  }),
  combinable: schema.object('what it combines into', { with: text, makes: text, count: wholeNumber(1) }),
  key: schema.object('how it unlocks', {
    reusable: described(schema.boolean, 'Whether it is kept after unlocking something.'),
  }),
});

const TRAIT_LAYOUTS = Object.fromEntries(
  Object.entries(TRAIT_DEFAULTS).map(([trait, defaults]) => [
    trait,
    { order: Object.keys(defaults), defaults, compact: true },
  ]),
);

export const itemsSection = defineSection({
  key: 'items',
  before: 'tests',
  schema: described(schema.dictionary(itemSchema, 'items'), 'What can be carried in an inventory.'),
  layout: {
    each: {
      order: [...Object.keys(ITEM_DEFAULTS), ...Object.keys(TRAIT_DEFAULTS)],
      fields: TRAIT_LAYOUTS,
      defaults: ITEM_DEFAULTS,
    },
  },
  references: {
    '*/image': 'assets',
    '*/dropAs': 'types',
    '*/consumable/variable': 'nodeVariables',
    '*/consumable/limit': 'nodeVariables',
    '*/wieldable/ammo': 'items',
    '*/combinable/with': 'items',
    '*/combinable/makes': 'items',
  },
  texts: ['*/title', '*/description'],
});
