import { expect, it } from 'vitest';
import { checkProject, formatProject, parseProject } from '../../../index.ts';
import { addItem, addPickupType, duplicateItem } from './edits.ts';

const project = { playsheet: 1, items: { key: { key: {} }, coin: {} } };

it('puts a copy under its original', () => {
  expect(Object.keys(duplicateItem(project, 'key', 'key2').items)).toEqual(['key', 'key2', 'coin']);
});

it('makes a pick-up type under a name that no type, group or node has', () => {
  const edited = addPickupType({ ...project, types: { Key: {} } }, 'key', ['Key2']);
  expect([edited.items.key.dropAs, edited.types.Key3.behaviors]).toEqual(['Key3', { pickup: { item: 'key' } }]);
  expect(checkProject(edited)).toEqual([]);
});

it('takes any name', () => {
  const edited = parseProject(formatProject(addPickupType(addItem(project, '__proto__'), '__proto__', [])));
  expect([Object.keys(edited.items), Object.keys(edited.types)]).toEqual([['key', 'coin', '__proto__'], ['__proto__']]);
  expect(checkProject(edited)).toEqual([]);
});
