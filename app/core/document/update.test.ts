import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeName } from './names.ts';
import { shareUnchanged, withValueAt } from './update.ts';

test('setting a value copies only the way to it', () => {
  const before = { a: { list: [{ x: 1 }, { x: 2 }] }, b: {} };
  const after = withValueAt(before, ['a', 'list', '1', 'x'], 3);
  expect(after).toEqual({ a: { list: [{ x: 1 }, { x: 3 }] }, b: {} });
  expect(after.b).toBe(before.b);
  expect(after.a.list[0]).toBe(before.a.list[0]);
  expect(before.a.list[1]).toEqual({ x: 2 });
});

test('undefined removes a field or an item, and makes no parents', () => {
  expect(withValueAt({ a: [1, 2, 3] }, ['a', 1], undefined)).toEqual({ a: [1, 3] });
  expect(Object.keys(withValueAt({ a: 1, b: 2 }, ['a'], undefined))).toEqual(['b']);
  const empty = {};
  expect(withValueAt(empty, ['a', 0, 'b'], undefined)).toBe(empty);
});

test('missing parents are made, and __proto__ is a name like any other', () => {
  expect(JSON.stringify(withValueAt({}, ['__proto__', 'list', 0], 1))).toBe('{"__proto__":{"list":[1]}}');
  expect({}).not.toHaveProperty('list');
});

test('sharing gives an equal value, keys in order, and the old one where nothing changed', () => {
  const json = fc
    .jsonValue({ maxDepth: 3, stringUnit: fc.constantFrom('a', 'b') })
    .map((value) => JSON.stringify(value));
  const property = fc.property(json, json, (oldText, newText) => {
    const previous = JSON.parse(oldText);
    expect(JSON.stringify(shareUnchanged(previous, JSON.parse(newText)))).toBe(newText);
    expect(shareUnchanged(previous, JSON.parse(oldText))).toBe(previous);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('sharing finds the items on both sides of an insertion', () => {
  const previous = [{ n: 1 }, { n: 2 }, { n: 3 }];
  const shared = shareUnchanged(previous, [{ n: 1 }, { n: 9 }, { n: 2 }, { n: 3 }]);
  expect(shared.map((item) => previous.indexOf(item))).toEqual([0, -1, 1, 2]);
});

test.each([
  ['Main', [], 'Main'],
  ['Main', ['Main'], 'Main2'],
  ['Level9', ['Level9', 'Level10'], 'Level11'],
])('a free name for %s among %j is %s', (base, taken, name) => {
  expect(freeName(base, taken)).toBe(name);
});
