import { expect, test } from 'vitest';
import { arrange, matching, MOST_IN_A_RUN } from './arrange.ts';

const thingsOf = (...names) => names.map((name) => ({ name, pointer: `/types/${name}` }));
const THINGS = thingsOf('Hero', 'Bat', 'Dragon', 'Café');
const FOLDERS = new Map([
  ['Foes/Bosses', ['/types/Dragon']],
  ['Foes', ['/types/Bat']],
  ['Empty', []],
]);
const VIEW = { isOpen: () => undefined, showsAll: () => false, isCurrent: () => false, isFiltered: false };

function rows(things, view = {}) {
  return arrange(things, FOLDERS, { ...VIEW, ...view }).map(
    (row) => ' '.repeat(row.depth) + (row.kind === 'thing' ? row.thing.name : `${row.kind} ${row.folder} ${row.count}`),
  );
}

test('folders come first, with all that is in them counted', () => {
  expect(rows(THINGS)).toEqual([
    'folder Empty 0',
    'folder Foes 2',
    ' folder Foes/Bosses 1',
    '  Dragon',
    ' Bat',
    'Hero',
    'Café',
  ]);
});

test('what is being edited shows through a closed folder', () => {
  const view = { isOpen: (folder) => folder !== 'Foes', isCurrent: (pointer) => pointer === '/types/Dragon' };
  expect(rows(THINGS, view)).toEqual(['folder Empty 0', 'folder Foes 2', ' Dragon', 'Hero', 'Café']);
});

test('a filter finds names and folders, and opens the way to them', () => {
  const found = (filter) =>
    rows(
      matching(THINGS, FOLDERS, filter, (word) => word === 'types'),
      { isFiltered: true, isOpen: () => false },
    );
  expect(found('boss')).toEqual(['folder Foes 1', ' folder Foes/Bosses 1', '  Dragon']);
  expect(found('types CAFE')).toEqual(['Café']);
});

test('a long section starts with closed folders, and a long run is cut short', () => {
  const many = [...THINGS, ...thingsOf(...Array.from({ length: 300 }, (_, place) => `T${place}`))];
  const shown = rows(many, { isCurrent: (pointer) => pointer === '/types/T250' });
  expect(shown).toHaveLength(2 + MOST_IN_A_RUN + 2);
  expect(shown.slice(-2)).toEqual(['T250', 'more  302']);
  expect(rows(many, { showsAll: () => true })).toHaveLength(2 + 302 + 1);
});
