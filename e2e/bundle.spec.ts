import { expect, test } from '@playwright/test';
import { relative } from 'node:path';
import { build } from 'vite';

/** The sources of all the library's files that these entries load, before a user's bundler shakes anything out. */
function sourcesBehind(files, ...entries) {
  const loaded = new Set(entries);
  const fileNamed = (name) => files.find(({ fileName }) => fileName === name);
  for (const name of loaded) {
    const { imports = [], dynamicImports = [] } = fileNamed(name) ?? {};
    for (const other of [...imports, ...dynamicImports]) loaded.add(other);
  }
  const sources = [...loaded].flatMap((name) => fileNamed(name)?.moduleIds ?? []);
  return sources.map((id) => relative('.', id).replaceAll('\\', '/'));
}

test('a game that imports the runtime and the canvas carries none of the debugger', { tag: '@long' }, async () => {
  const [{ output }] = [await build({ mode: 'library', logLevel: 'silent', build: { write: false } })].flat();
  const sources = sourcesBehind(output, 'index.js', 'canvas.js');
  expect(sources).toEqual(expect.arrayContaining(['engine/game.ts', 'engine/canvas/player.ts']));
  expect(sources.filter((source) => /^(engine\/debug|app|cli)\//.test(source))).toEqual([]);
  expect(sourcesBehind(output, 'debug.js')).toContain('engine/debug/debugger.ts');
});
