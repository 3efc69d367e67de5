import { expect, it } from 'vitest';
import { formatProject, parseProject } from '../../engine.ts';
import { referencesIn } from '../../sheets/sections.ts';
import { itemsSection } from './section.ts';

const bow = {
  wieldable: { chargePerAmmo: 1, ammo: 'arrow', sound: 'twang' },
  key: { reusable: false },
  stack: 99,
  weight: 2,
  title: 'Bow',
};

it('writes items in order and without defaults, and keeps empty traits and unknown fields', () => {
  expect(formatProject({ playsheet: 1, items: { bow } })).toContain(`"bow": {
      "title": "Bow",
      "wieldable": { "ammo": "arrow", "sound": "twang" },
      "key": {},
      "weight": 2
    }`);
});

it('refuses a count that is not whole, with its place', () => {
  const text = '{ "playsheet": 1, "items": { "bow": {\n"stack": 1.5 } } }';
  expect(() => parseProject(text)).toThrow(/line 2.*a whole number of 1 or more/);
});

it('lists the names that items hold, but no limit that is a number', () => {
  const potion = { dropAs: 'Loot', image: '', consumable: { variable: 'hp', limit: 5 } };
  expect(referencesIn({ playsheet: 1, items: { potion, bow } }, itemsSection)).toEqual([
    { path: ['items', 'potion', 'dropAs'], name: 'Loot', refers: 'types' },
    { path: ['items', 'potion', 'consumable', 'variable'], name: 'hp', refers: 'nodeVariables' },
    { path: ['items', 'bow', 'wieldable', 'ammo'], name: 'arrow', refers: 'items' },
  ]);
});
