import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { browserHome, deleteProject } from './browser-home.ts';
import { describeDifferences } from './describe.ts';
import { NO_REVISION } from './home.ts';
import { inStorage } from './storage.ts';
import { keepVersion, listVersions, readVersion, versionsToDrop } from './versions.ts';

const named = (name: string) => ({ playsheet: 1, name });

function keptOf(minutesAgo: number[], size = 1) {
  const noon = new Date(2030, 5, 15, 12).getTime();
  const versions = minutesAgo.map((ago) => ({
    id: String(ago),
    home: 'h',
    note: '',
    size,
    savedAt: noon - ago * 60_000,
  }));
  const dropped = versionsToDrop(versions);
  return versions.filter((version) => !dropped.includes(version)).map(({ id }) => Number(id));
}

test('keeps the last twenty versions, and the last of each earlier day', () => {
  const today = Array.from({ length: 30 }, (_, index) => index);
  expect(keptOf([...today, 1440, 1441, 2880])).toEqual([...today.slice(0, 20), 1440, 2880]);
});

test('keeps three versions of a very large project', () => {
  expect(keptOf([1, 2, 3, 4, 5], 40_000_000)).toEqual([1, 2, 3]);
});

test('lists versions newest first and without repeats, and deletes them with their project', async () => {
  const home = browserHome();
  await home.write(named('Now'), NO_REVISION);
  for (const name of ['One', 'Two', 'Two']) await keepVersion(home.key, named(name), 'Note');
  const versions = await listVersions(home.key);
  expect(await Promise.all(versions.map(({ id }) => readVersion(id)))).toEqual([named('Two'), named('One')]);
  await deleteProject(home.key);
  expect(await inStorage(({ tables }) => Promise.all(tables.map((table) => table.count())))).toEqual([0, 0, 0, 0, 0]);
});

test('names the parts in which a version differs', () => {
  const one = { ...named('A'), sheets: { Main: { events: [] }, Hud: {} } };
  const other = { ...named('B'), sheets: { Main: { events: [{}] }, Hud: {} }, types: { Coin: {} } };
  expect(describeDifferences(one, other)).toBe('name, sheet Main, type Coin');
});
