import { describe, expect, it } from 'vitest';
import { createInventory } from '../index.ts';
import { ITEMS } from '../testing/items.ts';

function stocked(items, capacity = 4) {
  const inventory = createInventory(ITEMS, { capacity });
  for (const [item, count] of Object.entries(items)) expect(inventory.give('a', item, count).ok).toBe(true);
  return inventory;
}
const shown = (inventory, owner = 'a') =>
  inventory.slots(owner).map((stack) => stack && `${stack.count} ${stack.item}`);
const at = (slot, owner = 'a') => ({ owner, slot });

describe('holding items', () => {
  it('tops up stacks before it takes empty slots', () => {
    const inventory = stocked({ coin: 7, key: 1 });
    inventory.give('a', 'coin', 8);
    expect(shown(inventory)).toEqual(['10 coin', '1 key', '5 coin', null]);
    expect([inventory.count('a', 'coin'), inventory.roomFor('a', 'coin')]).toEqual([15, 15]);
    expect([inventory.has('a', 'coin', 15), inventory.has('a', 'coin', 16), inventory.has('b', 'coin')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('gives, consumes and transfers all or nothing', () => {
    const inventory = stocked({ coin: 35 });
    inventory.resize('b', 1);
    expect(inventory.give('a', 'coin', 6).reason).toBe('noRoom');
    expect(inventory.consume('a', 'coin', 36).reason).toBe('notEnough');
    expect(inventory.transfer('a', 'b', 'coin', 11).reason).toBe('noRoom');
    expect(inventory.transferAll('a', 'b').reason).toBe('noRoom');
    expect([inventory.count('a', 'coin'), inventory.count('b', 'coin')]).toEqual([35, 0]);
    expect(inventory.transfer('a', 'b', 'coin', 10).ok).toBe(true);
    expect([shown(inventory), shown(inventory, 'b')]).toEqual([['10 coin', '10 coin', '5 coin', null], ['10 coin']]);
  });

  it.each([-1, 0.5, NaN, Infinity, 2 ** 53, '2', null])('refuses the count %s', (count) => {
    const inventory = stocked({ coin: 5 });
    const before = inventory.slots('a');
    const outcomes = [
      inventory.give('a', 'coin', count),
      inventory.consume('a', 'coin', count),
      inventory.consumeAt(at(0), count),
      inventory.transfer('a', 'b', 'coin', count),
      inventory.transfer('a', 'a', 'coin', count),
      inventory.resize('a', count),
      inventory.spendCharge('a', count),
      inventory.move(at(0), at(count)),
    ];
    expect(new Set(outcomes.map(({ reason }) => reason))).toEqual(new Set(['invalid']));
    expect(inventory.has('a', 'coin', count)).toBe(false);
    expect(inventory.slots('a')).toBe(before);
  });

  it.each(['coyn', 'constructor', '__proto__', ''])('refuses the unknown item "%s"', (item) => {
    const inventory = stocked({});
    for (const operation of ['give', 'consume', 'use', 'wield', 'useKey', 'reload'])
      expect(inventory[operation]('a', item).reason).toBe('unknownItem');
    expect(inventory.has('a', item, 0)).toBe(false);
  });

  it('takes any name for an item, and any value for an owner', () => {
    const [inventory, owner] = [createInventory(JSON.parse('{ "__proto__": { "stack": 2 } }')), {}];
    inventory.give(owner, '__proto__', 3);
    expect(shown(inventory, owner).slice(0, 2)).toEqual(['2 __proto__', '1 __proto__']);
  });

  it('refuses definitions that make no sense', () => {
    expect(() => createInventory({ coin: { stack: 0 } })).toThrow('"stack" of "coin" must be a whole number of 1');
    expect(() => createInventory({}, { capacity: 1.5 })).toThrow('A capacity must be a whole number');
  });

  it('splits, swaps and merges', () => {
    const inventory = stocked({ coin: 19, key: 1 });
    inventory.split(at(1));
    expect(shown(inventory)).toEqual(['10 coin', '5 coin', '1 key', '4 coin']);
    expect(inventory.split(at(0)).reason).toBe('noRoom');
    expect(inventory.merge(at(1), at(0)).reason).toBe('noRoom');
    expect(inventory.merge(at(1), at(2)).reason).toBe('notPossible');
    inventory.merge(at(0), at(3));
    inventory.move(at(2), at(0));
    expect(shown(inventory)).toEqual(['1 key', '5 coin', '4 coin', '10 coin']);
  });

  it('shrinks only as far as its stacks fit', () => {
    const inventory = stocked({ coin: 1, key: 1 });
    inventory.move(at(0), at(3));
    expect(inventory.resize('a', 1).reason).toBe('noRoom');
    inventory.resize('a', 2);
    expect(shown(inventory)).toEqual(['1 coin', '1 key']);
  });

  it('tells of a change once both sides are complete, and of nothing else', () => {
    const inventory = stocked({ coin: 5 });
    const heard = [];
    const stop = inventory.onChange(({ owner, counts }) =>
      heard.push([owner, [...counts], inventory.count('b', 'coin')]),
    );
    inventory.consume('a', 'coin', 6);
    inventory.give('a', 'coin', 0);
    inventory.move(at(0), at(0));
    inventory.transfer('a', 'b', 'coin', 2);
    stop();
    inventory.clear('a');
    expect(heard).toEqual([
      ['a', [['coin', -2]], 2],
      ['b', [['coin', 2]], 2],
    ]);
  });

  it('is saved and loaded through its store', () => {
    const store = new Map();
    const inventory = createInventory(ITEMS, { store });
    inventory.give('a', 'bow', 1, 2);
    inventory.wield('a', 'bow');
    const loaded = createInventory(ITEMS, { store: new Map(JSON.parse(JSON.stringify([...store]))) });
    expect(loaded.wielded('a')).toEqual({ item: 'bow', count: 1, charge: 2, wielded: true });
  });
});

describe('using items', () => {
  it('changes an attribute up to its limit, and keeps an item that would do nothing', () => {
    const inventory = stocked({ potion: 3, poison: 4 });
    const attributes = new Map(Object.entries({ hp: 5, maxHp: 10 }));
    const useAll = (item) =>
      [1, 2, 3, 4].map(() => inventory.use('a', item, attributes).reason ?? attributes.get('hp'));
    expect(useAll('potion')).toEqual([9, 10, 'noEffect', 'noEffect']);
    expect(useAll('poison')).toEqual([6, 2, 1, 'noEffect']);
    expect(inventory.use('a', 'potion', new Map()).reason).toBe('invalid');
    expect(shown(inventory)).toEqual(['1 potion', '1 poison', null, null]);
  });

  it('spends charge and reloads without wasting ammo', () => {
    const inventory = stocked({ lamp: 1, oil: 3 });
    const state = () => [inventory.chargeOf(inventory.wielded('a')), inventory.count('a', 'oil')];
    expect(inventory.spendCharge('a').reason).toBe('notPossible');
    expect(inventory.wield('a', 'oil').reason).toBe('notPossible');
    inventory.wield('a', 'lamp');
    expect(inventory.reload('a').reason).toBe('noEffect');
    inventory.spendCharge('a', 9);
    expect(inventory.spendCharge('a', 2).reason).toBe('noCharge');
    inventory.reload('a');
    expect(state()).toEqual([9, 1]);
    inventory.reload('a');
    expect(state()).toEqual([10, 0]);
    inventory.spendCharge('a');
    expect(inventory.reload('a').reason).toBe('noAmmo');
  });

  it('keeps each charge with its own item, and hands over what is wielded last', () => {
    const inventory = stocked({ bow: 2 });
    inventory.wield('a', 1);
    inventory.spendCharge('a', 2);
    inventory.transfer('a', 'b', 'bow');
    expect(inventory.wielded('a').charge).toBe(1);
    inventory.transfer('a', 'b', 'bow');
    expect(inventory.slots('b').map((stack) => inventory.chargeOf(stack))).toEqual([3, 1, 0, 0]);
    expect([inventory.wielded('a'), inventory.wielded('b')]).toEqual([undefined, undefined]);
  });

  it('combines in either order, and only if the result fits', () => {
    const inventory = stocked({ herb: 2, flask: 2 }, 2);
    expect(inventory.combine('a', 'herb', 'herb').reason).toBe('notPossible');
    expect(inventory.combine('a', 'herb', 'flask').reason).toBe('noRoom');
    inventory.consume('a', 'herb');
    inventory.combine('a', 'flask', 'herb');
    expect(shown(inventory)).toEqual(['2 potion', '1 flask']);
  });

  it('uses up a key, but not a reusable one or another item', () => {
    const inventory = stocked({ key: 1, pass: 1, coin: 1 });
    expect(['key', 'pass', 'coin', 'key'].map((item) => inventory.useKey('a', item).ok)).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(shown(inventory)).toEqual([null, '1 pass', '1 coin', null]);
  });
});
