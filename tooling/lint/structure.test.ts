import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importsOf, importsOnCycles } from './import-cycles.ts';
import { whyNotImport } from './layers.js';

const ROOT = join(import.meta.dirname, '../..');
const SOURCE_FOLDERS = [
  'app',
  'cli',
  'engine',
  'export',
  'importers',
  'loader',
  'providers',
  'server',
  'sheets',
  'vite',
];

test('no import lies on a cycle among the files and subfolders of any folder', () => {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  ).filter((path) => /\.tsx?$/.test(path) && !/\.test\.|\/(testing|dist)\//.test(path));
  const imports = files.flatMap((path) => importsOf(path, readFileSync(join(ROOT, path), 'utf8')));
  expect(imports.length).toBeGreaterThan(1000);
  expect(importsOnCycles(imports)).toEqual([]);
});

test('a cycle between folders is found though no file is on one, and an import of types is none', () => {
  const there = importsOf('a/one.ts', "import {\n  two,\n} from '../b/two.ts';");
  const back = importsOf('b/three.ts', "export { four } from '../a/four.ts';");
  const types = importsOf('b/three.ts', "import type { Four } from '../a/four.ts';");
  expect(importsOnCycles([...there, ...back])).toHaveLength(2);
  expect(importsOnCycles([...there, ...types])).toEqual([]);
});

test.each([
  ['sheets/read.ts', 'engine/index.ts', /point down/],
  ['providers/tiles/grid.ts', 'importers/tiled/read.ts', /point down/],
  ['app/core/game/player.ts', 'app/debug/live/pins.ts', /lower part/],
  ['app/ui/button.tsx', 'app/features.ts', /lower part/],
  ['app/world/scene/draw.ts', 'engine/canvas/geometry.ts', /entries/],
  ['providers/tiles/grid.ts', 'sheets/project.ts', /A provider imports/],
  ['engine/game.ts', 'engine/canvas/index.ts', /touches the browser/],
  ['cli/run.ts', 'app/ui/clamp.ts', /side by side/],
])('%s may not import %s', (from, to, reason) => {
  expect(whyNotImport(from, to)).toMatch(reason);
});
