import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createInventory } from '../index.ts';
import { ITEMS } from '../testing/items.ts';

const OWNERS = ['a', 'b', 'c'];
const NAMES = ['coin', 'potion', 'bow', 'arrow', 'dart', 'herb', 'flask', 'key'];
const owner = fc.constantFrom(...OWNERS);
const item = fc.constantFrom(...NAMES, 'unknown');
const count = fc.constantFrom(1, 1, 1, 2, 2, 3, 7, 25, 0, -1, 1.5, NaN);
const slot = fc.constantFrom(0, 0, 1, 1, 2, 2, 3, 4, 5, 9, -1, 0.5);
const place = fc.record({ owner, slot });

const INPUTS = {
  give: [owner, item, count],
  consume: [owner, item, count],
  consumeAt: [place, count],
  transfer: [owner, owner, item, count],
  transferAt: [place, owner],
  transferAll: [owner, owner],
  resize: [owner, count],
  move: [place, place],
  split: [place, fc.option(count, { nil: undefined })],
  merge: [place, place],
  use: [owner, item],
  useKey: [owner, item],
  combine: [owner, fc.constantFrom('herb', 0, 1, 2), fc.constantFrom('flask', 1, 2, 3)],
  wield: [owner, fc.oneof(item, slot)],
  unwield: [owner],
  spendCharge: [owner, count],
  reload: [owner],
};
const operation = fc.oneof(...Object.entries(INPUTS).map(([name, inputs]) => fc.tuple(fc.constant(name), ...inputs)));

/** What an operation that went through is meant to make or use up, worked out from its inputs and the slots before. */
function intended([name, first, second, third], before, inventory) {
  if (name === 'give') return { [second]: third };
  if (name === 'consume') return { [second]: -third };
  if (name === 'consumeAt') return { [before[first.owner][first.slot].item]: -second };
  if (name === 'use' || (name === 'useKey' && second === 'key')) return { [second]: -1 };
  if (name === 'combine') return { herb: -1, flask: -1, potion: 2 };
  if (name === 'reload')
    return { arrow: before[first].find((stack) => stack?.wielded).charge - inventory.wielded(first).charge };
  return {};
}

it('makes and loses no item in any sequence of operations', () => {
  const succeeded = new Set();
  const property = fc.property(fc.array(operation, { minLength: 80, maxLength: 120 }), (operations) => {
    const inventory = createInventory(ITEMS, { capacity: 6 });
    const [ledger, heard] = [0, 0].map(() => Object.fromEntries(NAMES.map((name) => [name, 0])));
    inventory.onChange(({ counts }) => counts.forEach((change, name) => (heard[name] += change)));
    const everything = () => Object.fromEntries(OWNERS.map((each) => [each, inventory.slots(each)]));
    const start = NAMES.map((name, index) => ['give', index < 5 ? 'a' : 'b', name, name === 'bow' ? 1 : 2]);

    for (const step of [...start, ['wield', 'a', 'bow'], ...operations]) {
      const [name, ...inputs] = step;
      const before = everything();
      const saved = JSON.stringify(before);
      const { ok } = inventory[name](
        ...inputs,
        ...(name === 'use'
          ? [
              new Map([
                ['hp', 0],
                ['maxHp', 9],
              ]),
            ]
          : []),
      );
      if (ok) succeeded.add(name);
      for (const [each, change] of Object.entries(ok ? intended(step, before, inventory) : {})) ledger[each] += change;

      const stacks = Object.values(everything()).flat().filter(Boolean);
      const total = (each) => stacks.reduce((sum, stack) => sum + (stack.item === each ? stack.count : 0), 0);
      const rules = {
        conserved: NAMES.every((each) => total(each) === ledger[each] && heard[each] === ledger[each]),
        unchanged: JSON.stringify(ok ? before : everything()) === saved,
        sizes: stacks.every(
          (stack) =>
            Number.isInteger(stack.count) &&
            stack.count > 0 &&
            stack.count <= (stack.item === 'bow' ? 1 : (ITEMS[stack.item].stack ?? 99)),
        ),
        oneHand: OWNERS.every((each) => inventory.slots(each).filter((stack) => stack?.wielded).length <= 1),
      };
      for (const [rule, holds] of Object.entries(rules))
        if (!holds) throw new Error(`${rule} after ${JSON.stringify(step)}`);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
  expect(succeeded).toEqual(new Set(Object.keys(INPUTS)));
});
