import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import { browserHome, deleteProject, listProjects, readStoredText } from './browser-home.ts';
import { NO_REVISION } from './home.ts';
import { inStorage } from './storage.ts';
import { keepVersion, listVersions, readVersion } from './versions.ts';

vi.mock('./eviction.tsx', () => ({ askForPersistence() {} }));

const RELEASED = JSON.parse(readFileSync('tooling/frozen/format-1/browser.json', 'utf8'));
const recordsOf = (name) => RELEASED.stores.find((store) => store.name === name).records;
const withImages = (...contents) => ({
  playsheet: 1,
  assets: Object.fromEntries(
    contents.map((content, place) => [place, { kind: 'image', data: `data:image/png,${content}` }]),
  ),
});
const storedAssets = async () => (await inStorage(({ assets }) => assets.toArray())).map(({ data }) => data).toSorted();

beforeAll(async () => {
  const old = new Dexie('playsheet');
  old.version(1).stores({ projects: 'id, savedAt', versions: 'id, home', texts: 'id' });
  for (const { name, records } of RELEASED.stores) await old.table(name).bulkAdd(records);
  await old.table('texts').add({ id: 'damaged', text: '{"playsheet":1,"na' });
  old.close();
});

test('a released database is migrated whole, and then holds each asset once', async () => {
  const textOf = (id) => recordsOf('texts').find((record) => record.id === id).text;
  for (const { id } of recordsOf('projects'))
    expect(JSON.stringify((await browserHome(id).read()).project)).toBe(textOf(id));
  for (const { id } of recordsOf('versions')) expect(JSON.stringify(await readVersion(id))).toBe(textOf(id));
  const urls = recordsOf('texts').flatMap(({ text }) =>
    Object.values(JSON.parse(text).assets ?? {}).map(({ data }) => data),
  );
  expect(urls.length).toBeGreaterThan(new Set(urls).size);
  expect(await storedAssets()).toEqual([...new Set<string>(urls)].toSorted());
  const texts = await inStorage(({ texts: table }) => table.toArray());
  expect(texts.filter(({ text }) => text.includes('"data:'))).toEqual([]);
  expect(texts).toContainEqual({ id: 'damaged', text: '{"playsheet":1,"na' });

  for (const { id } of await listProjects()) await deleteProject(id);
  expect(await storedAssets()).toEqual([]);
});

test('versions do not grow with assets, and keep the content that the project has dropped', async () => {
  const home = browserHome();
  const project = withImages('x'.repeat(100_000));
  const revision = await home.write(project, NO_REVISION);
  for (const name of ['A', 'B']) await keepVersion(home.key, { ...project, name }, '');
  await home.write(withImages('y'), revision);
  const versions = await listVersions(home.key);
  expect(versions.map(({ size }) => size < 200)).toEqual([true, true]);
  expect((await storedAssets()).length).toBe(2);
  expect(await readVersion(versions[0].id)).toEqual({ ...project, name: 'B' });
  await deleteProject(home.key);
});

test('however tabs save, keep and delete at once, just the assets that some text names are stored', async () => {
  const contents = fc.subarray(['a', 'b', 'c']);
  const step = fc.record({
    what: fc.constantFrom('save', 'save', 'keep', 'delete'),
    id: fc.constantFrom('p', 'q'),
    contents,
  });
  // The same objects come again, as they do from an undo history.
  const assets = Object.fromEntries(['a', 'b', 'c'].map((name) => [name, withImages(name).assets[0]]));
  async function run({ what, id, contents: names }) {
    const project = { playsheet: 1, assets: Object.fromEntries(names.map((name) => [name, assets[name]])) };
    if (what === 'delete') return deleteProject(id);
    if (what === 'keep') return keepVersion(id, project, '');
    return browserHome(id).write(project, (await readStoredText(id))?.revision ?? NO_REVISION);
  }
  const property = fc.asyncProperty(fc.array(fc.array(step, { maxLength: 3 }), { maxLength: 5 }), async (rounds) => {
    for (const round of rounds) await Promise.all(round.map(run));
    const projects = [];
    for (const { id } of await listProjects()) projects.push((await browserHome(id).read()).project);
    for (const id of ['p', 'q'])
      for (const version of await listVersions(id)) projects.push(await readVersion(version.id));
    const named = new Set<string>(projects.flatMap((project) => Object.values(project.assets).map(({ data }) => data)));
    expect(await storedAssets()).toEqual([...named].toSorted());
    for (const id of ['p', 'q']) await deleteProject(id);
  });
  await fc.assert(property, { seed: 24, numRuns: 30 });
});
