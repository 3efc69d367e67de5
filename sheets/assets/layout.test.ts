import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProject } from '../../providers/read-project.ts';
import { formatProject } from '../../providers/sections.ts';
import { bytesIn, dataUrlOf } from './data-url.ts';
import { joinFiles, planSave } from './layout.ts';
import { withFilesRead } from './load.ts';
import { isAssetPath, pathKey } from './paths.ts';

const png = (text) => `data:image/png;base64,${btoa(text)}`;
const withImages = (images) => ({
  playsheet: 1,
  assets: Object.fromEntries(Object.entries(images).map(([name, data]) => [name, { kind: 'image', data }])),
});
const EMPTY = { folder: 'assets', files: [] };

/** The paths after an edit of a project whose `hero` and `twin` share a file, and the files that are written. */
function saved(images, isTaken?) {
  const written = withImages({ hero: 'art/Hero.png', twin: 'art/Hero.png', lost: 'art/lost.png' });
  const { layout } = joinFiles({ ...written, assetFolder: 'new' }, new Map([['art/Hero.png', png('old')]]));
  const plan = planSave(withImages(images), layout, isTaken);
  return [Object.values(plan.written.assets).map(({ data }) => data), plan.writes.map(({ path }) => path)];
}

test('a file keeps its name through a rename and an edit, and only what changed is written', () => {
  expect(saved({ knight: png('old'), twin: png('old') })).toEqual([['art/Hero.png', 'art/Hero.png'], []]);
  expect(saved({ hero: png('new') })).toEqual([['art/Hero.png'], ['art/Hero.png']]);
  expect(saved({ lost: 'art/lost.png' })).toEqual([['art/lost.png'], []]);
  expect(saved({ lost: png('found') })).toEqual([['art/lost.png'], ['art/lost.png']]);
});

test('an edit gets a new file if the old one is shared or of another type, and passes over what is in the way', () => {
  expect(saved({ hero: png('new'), twin: png('old') })[0]).toEqual(['new/hero.png', 'art/Hero.png']);
  expect(saved({ hero: 'data:image/svg+xml,%3Csvg/>' })[1]).toEqual(['new/hero.svg']);
  expect(saved({ a: png('1'), A: png('2') }, (path) => pathKey(path) === 'new/a.png')[1]).toEqual([
    'new/a-2.png',
    'new/A-3.png',
  ]);
});

test('an asset that is deleted and brought back gets its old file', () => {
  const { project, layout } = joinFiles(withImages({ hero: 'art/h.png' }), new Map([['art/h.png', png('x')]]));
  const without = planSave({ playsheet: 1 }, layout);
  expect(without.written).toEqual({ playsheet: 1, assetFolder: 'art' });
  expect(planSave(project, without.layout).written.assets.hero.data).toBe('art/h.png');
});

test('what is damaged or of an unknown type stays in the project', () => {
  const project = withImages({
    a: 'data:image/png;base64,@@',
    b: 'data:image/x-odd;base64,AAAA',
    c: 'data:image/png,',
  });
  expect(planSave(project, EMPTY)).toMatchObject({ written: project, writes: [] });
  expect(new TextDecoder().decode(bytesIn('data:image/svg+xml;utf8,é 100% %C3%A9'))).toBe('é 100% é');
});

test('any names and bytes go to files that every system takes, and come back the same', async () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 80 }),
    fc.constantFrom('con', '..', 'a/b', '__proto__', 'A', 'a'),
  );
  const data = fc.uint8Array({ minLength: 1 }).map((bytes) => dataUrlOf('.png', bytes));
  const property = fc.asyncProperty(fc.array(fc.tuple(name, data)), async (entries) => {
    const faces = [{ data: dataUrlOf('.woff2', Uint8Array.of(1)) }, { bold: true }];
    const project = { ...withImages(Object.fromEntries(entries)), fonts: { Title: { faces } } };
    const { written, writes } = planSave(project, EMPTY);
    expect(writes.filter(({ path }) => !/^assets\/(?!con\.)[^/]+$/.test(path) || !isAssetPath(path))).toEqual([]);
    expect(new Set(writes.map(({ path }) => pathKey(path))).size).toBe(Object.keys(project.assets).length + 1);
    const read = await withFilesRead(
      parseProject(formatProject(written)),
      (path) => writes.find((each) => each.path === path).bytes,
    );
    expect(formatProject(joinFiles(read, new Map()).project)).toBe(formatProject(project));
  });
  await fc.assert(property, { seed: 24, numRuns: 100 });
});

test.each([
  '../a.png',
  'a/../../b.png',
  '/a.png',
  'C:/a.png',
  'a\\b.png',
  '.git/a.png',
  '.a.png',
  '//host/a.png',
  'https://host/a.png',
  'a.txt',
  'a.png\n',
  'a.png:x',
  'a/.. /b.png',
  '',
])('a project cannot name %j', (data) =>
  expect(() => parseProject(JSON.stringify(withImages({ a: data })))).toThrow('within the project’s folder'),
);

test('an older project’s own field named assetFolder, or a font that is no file, changes nothing', () => {
  const project = {
    playsheet: 1,
    assetFolder: { mine: true },
    fonts: { A: { faces: [{ data: 'https://host/a.ttf' }] } },
  };
  expect(joinFiles(project, new Map())).toEqual({ project, layout: undefined });
});
