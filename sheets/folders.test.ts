import { expect, test } from 'vitest';
import { parseProject } from '../providers/read-project.ts';
import { formatProject } from '../providers/sections.ts';
import {
  canHaveFolders,
  foldersOf,
  withFiled,
  withFolderMoved,
  withMemberCopied,
  withMemberRenamed,
  withoutDeletedMembers,
} from './folders.ts';

const BARE = {
  playsheet: 1,
  types: { Bat: {}, Dragon: {}, '/odd': {} },
  scenes: { Cave: { variables: { depth: 1 } } },
};
const FILED = { ...BARE, folders: { types: { Foes: ['Bat'], 'Foes/Bosses': ['Dragon'] } } };

test('things are filed, moved and taken out, and the last folder leaves no field', () => {
  const bats = withFiled(BARE, 'types', ['/types/Bat', '/types/Dragon'], 'Foes');
  expect(withFiled(bats, 'types', ['/types/Dragon'], 'Foes/Bosses')).toEqual(FILED);
  expect(withFiled(FILED, 'types', ['/types/Bat'], 'Foes')).toBe(FILED);
  expect(withFiled(FILED, 'types', ['/types/Bat'], '').folders).toEqual({
    types: { Foes: [], 'Foes/Bosses': ['Dragon'] },
  });
  expect(withFolderMoved(bats, 'types', 'Foes', '')).toEqual(BARE);
});

test('a folder takes those inside it along, and merges with a namesake', () => {
  expect(withFolderMoved(FILED, 'types', 'Foes', 'All/Bad').folders.types).toEqual({
    'All/Bad': ['Bat'],
    'All/Bad/Bosses': ['Dragon'],
  });
  expect(withFolderMoved(FILED, 'types', 'Foes/Bosses', 'Foes').folders.types).toEqual({ Foes: ['Bat', 'Dragon'] });
  expect(withFolderMoved(FILED, 'types', 'Foes', '').folders.types).toEqual({ Bosses: ['Dragon'] });
});

test('members follow a rename, a copy and a deletion', () => {
  expect(withMemberRenamed(FILED, '/types/Bat', '/types/Moth').folders.types.Foes).toEqual(['Moth']);
  expect(withMemberCopied(FILED, '/types/Bat', '/types/Bat2').folders.types.Foes).toEqual(['Bat', 'Bat2']);
  expect(withoutDeletedMembers(FILED, { ...FILED, types: { Dragon: {} } }).folders.types.Foes).toEqual([]);
  const deep = withFiled(BARE, 'variables', ['/scenes/Cave/variables/depth'], 'Level');
  expect(withMemberRenamed(deep, '/scenes/Cave', '/scenes/Mine').folders.variables.Level).toEqual([
    '/scenes/Mine/variables/depth',
  ]);
  expect(withoutDeletedMembers(deep, { ...deep, scenes: {} }).folders.variables.Level).toEqual([]);
});

test('any name will do, for a thing and for a folder', () => {
  const project = parseProject(formatProject(withFiled(BARE, 'types', ['/types/~1odd'], '__proto__')));
  expect([...foldersOf(project, 'types')]).toEqual([['__proto__', ['/types/~1odd']]]);
});

test('folders that were written by hand are read kindly', () => {
  const folders = { types: { ' A / B/': ['Bat'], C: ['Bat', 'Gone'] } };
  expect(Object.fromEntries(foldersOf({ folders }, 'types'))).toEqual({
    A: [],
    'A/B': ['/types/Bat'],
    C: ['/types/Gone'],
  });
});

test('the file has a folder on each line', () => {
  expect(formatProject(FILED)).toContain('"types": {\n      "Foes": ["Bat"],\n      "Foes/Bosses": ["Dragon"]\n    }');
});

test.each([['a', 'b'], 'inbox', { types: 3 }, { types: { A: [1] } }].map((folders) => [folders]))(
  'an older file keeps its own field %j',
  (folders) => {
    const project = parseProject(JSON.stringify({ ...BARE, folders }));
    expect(canHaveFolders(project)).toBe(false);
    expect(withFiled(project, 'types', ['/types/Bat'], 'Foes')).toBe(project);
    expect(JSON.parse(formatProject(project)).folders).toEqual(folders);
  },
);
