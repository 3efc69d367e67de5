/** A project's `items`: what can be carried. An item may have any of the four traits, or none. */
import * as v from 'valibot';
import { entriesOf } from './dictionary.ts';
import { eachEntryOnALine, writeObject, type Writer } from './json-layout.ts';
import { valueAt, type Path } from './pointer.ts';
import type { Project } from './project.ts';
import { described, dictionaryOf, fields, flag, number, text } from './schema-parts.ts';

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

export interface NameInItem {
  readonly path: Path;
  readonly name: string;
  readonly refers: 'items' | 'types' | 'assets' | 'nodeVariables';
}

const NAMING_FIELDS = [
  [['image'], 'assets'],
  [['dropAs'], 'types'],
  [['consumable', 'variable'], 'nodeVariables'],
  [['consumable', 'limit'], 'nodeVariables'],
  [['wieldable', 'ammo'], 'items'],
  [['combinable', 'with'], 'items'],
  [['combinable', 'makes'], 'items'],
] as const;

/** Every place where an item names something else, for checking, finding and renaming. */
export function namesInItems({ items }: Project): NameInItem[] {
  return entriesOf(items).flatMap(([itemName, item]) =>
    NAMING_FIELDS.flatMap(([field, refers]) => {
      const name = valueAt(item, field);
      return typeof name === 'string' && name !== '' ? [{ path: ['items', itemName, ...field], name, refers }] : [];
    }),
  );
}

function wholeNumber(least: number): v.GenericSchema {
  const expected = `a whole number of ${least} or more`;
  return v.pipe(
    v.number(expected),
    v.integer(expected),
    v.minValue(least, expected),
    v.maxValue(LARGEST_COUNT, `at most ${LARGEST_COUNT}`),
  );
}

const itemSchema = fields('an item', {
  title: described(text, "What players read. By default the item's name."),
  description: text,
  color: text,
  image: described(text, 'The name of an image asset.'),
  stack: described(wholeNumber(1), 'How many fit in one slot.'),
  dropAs: described(text, 'The type of node that it becomes when dropped.'),
  consumable: fields('what using it does', {
    variable: described(text, 'A number variable of the node that uses the item.'),
    amount: described(number, 'What is added to the variable. It may be negative.'),
    limit: described(v.union([number, text], "a number or a variable's name"), 'What the variable is not taken past.'),
  }),
  wieldable: fields('how it is wielded', {
    charge: described(wholeNumber(0), 'The most charge that it holds. With 0 it needs none.'),
    ammo: described(text, 'The item that reloads it.'),
    chargePerAmmo: wholeNumber(1),
  }),
  combinable: fields('what it combines into', { with: text, makes: text, count: wholeNumber(1) }),
  key: fields('how it unlocks', { reusable: described(flag, 'Whether it is kept after unlocking something.') }),
});

export const itemsSchema = described(dictionaryOf(itemSchema, 'items'), 'What can be carried in an inventory.');

const TRAIT_WRITERS = Object.fromEntries(
  Object.entries(TRAIT_DEFAULTS).map(([trait, defaults]): [string, Writer] => [
    trait,
    (value) => writeObject(value, { order: Object.keys(defaults), defaults, compact: true }),
  ]),
);

export const writeItems = eachEntryOnALine((item) =>
  writeObject(item, {
    order: [...Object.keys(ITEM_DEFAULTS), ...Object.keys(TRAIT_DEFAULTS)],
    writers: TRAIT_WRITERS,
    defaults: ITEM_DEFAULTS,
  }),
);
