import { expect, test } from 'vitest';
import { withValueAt } from '../pointer.ts';
import { followPlace } from './follow-place.ts';

const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ if: [name], do: [`${name} = 1`, `${name} = 2`] }));
const projectOf = (...events) => ({ sheets: { Main: { events } } });
const before = projectOf(a, b, c);
const at = (rest) => `/sheets/Main/events/${rest}`;
const withB = (path, value) => projectOf(a, withValueAt(b, path, value), c);

test.each([
  ['an event added above', projectOf({}, a, b, c), '1', '2'],
  ['a move', projectOf(c, a, b), '1/do/1', '2/do/1'],
  ['wrapping in a group', projectOf(a, { group: 'G', events: [b] }, c), '1', '1/events/0'],
  ['an edit of the block', withB(['if', 0], 'x'), '1', '1'],
  ['an edit of the line', withB(['do', 1], 'b = 3'), '1/do/1', '1/do/1'],
  ['a line added above', withB(['do'], ['x', ...b.do]), '1/do/1', '1/do/2'],
  ['an edit and an event added at the top', projectOf({}, a, { ...b }, c), '1', '2'],
])('a place is found after %s', (_, after, from, to) => {
  expect(followPlace(before, after, at(from))).toBe(at(to));
});

test('a place follows its sheet to a new name', () => {
  expect(followPlace(before, { sheets: { Other: before.sheets.Main } }, at(1))).toBe('/sheets/Other/events/1');
});

test.each([
  [projectOf(a, c), '1'],
  [projectOf(a, b), '2/do/0'],
  [withB(['do', 0], undefined), '1/do/0'],
  [{}, '0'],
])('a deleted place is not mistaken for its neighbour', (after, from) => {
  expect(followPlace(before, after, at(from))).toBeUndefined();
});

test('a line that is moved to another event is followed there, and not to its twin', () => {
  const sheetOf = (...lists) => ({ sheets: { Main: { events: lists.map((lines) => ({ do: lines })) } } });
  const before = sheetOf(['n += 1', 'a()'], ['b()', 'n += 1'], ['c()']);
  const moved = sheetOf(['n += 1', 'a()'], ['b()'], ['n += 1', 'c()']);
  const deleted = sheetOf(['n += 1', 'a()'], ['b()'], ['c()']);
  expect(followPlace(before, moved, '/sheets/Main/events/1/do/1')).toBe('/sheets/Main/events/2/do/0');
  expect(followPlace(before, deleted, '/sheets/Main/events/1/do/1')).toBeUndefined();
});
