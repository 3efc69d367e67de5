import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onStart, projectOf } from '../../engine/testing/games.ts';
import { exportPage } from '../../export/page.ts';
import { printedBy } from '../../export/testing/pages.ts';
import { createChecker, createGame } from '../../index.ts';
import { ENTRY_NAMES } from '../../loader/library.ts';
import { temporaryFolder } from '../testing/folder.ts';
import { loadProviders } from './load.ts';

const IMPORT = "import { defineProvider, expression } from 'playsheet';";

/** The source of a provider whose one expression gives `value`. */
const giving = (
  value: string,
  id = 'mine',
  line = 'answer',
) => `defineProvider({ id: '${id}', title: 'Mine', help: 'Mine.',
  instructions: [expression({ id: '${line}', title: 'It', help: 'It.', sentence: 'it', inputs: [], returns: 'any', run: () => ${value} })] })`;

/** Writes the files in a folder without Playsheet, and loads those whose names begin with "mine". */
function load(files: Record<string, string | Uint8Array>, target: 'node' | 'browser' = 'browser') {
  const { folder, write } = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    write(name, content);
  }
  const modules = Object.keys(files).filter((name) => name.startsWith('mine'));
  return loadProviders(
    modules.map((name) => join(folder, name)),
    target,
  );
}

async function answerOf(...given: Parameters<typeof load>) {
  const { providers } = await load(...given);
  return createGame({ playsheet: 1, scenes: { Main: {} } }, { providers }).get('answer()');
}

test('a module may import its neighbours, JSON and packages, in each way that people write it', async () => {
  const answer = await answerOf({
    'mine.js': `${IMPORT}
      import { a } from './lib/a.js';
      import b from './lib/b';
      import data from './data.json' with { type: 'json' };
      import { modern } from 'modern';
      import old from 'old';
      const module = 'm';
      export default ${giving('[a, b(), data.__proto__, modern, old.value, module]')};`,
    'lib/a.ts': "import type { Game } from 'playsheet'; enum Size { One = 1 } export const a: number = Size.One;",
    'lib/b/index.js': "import { a } from '../a.ts'; export default () => a + 1;",
    'data.json': '\uFEFF{ "__proto__": 3 }',
    'node_modules/modern/package.json': '{ "exports": { "import": "./it.mjs" } }',
    'node_modules/modern/it.mjs': 'export const modern = 4;',
    'node_modules/old/index.js': "try { require('optional'); } catch { exports.value = require('./five'); }",
    'node_modules/old/five.js': 'module.exports = 5;',
  });
  expect(answer).toEqual([1, 2, 3, 4, 5, 'm']);
});

test('files run once, may import each other, and see later values of what they import', async () => {
  const answer = await answerOf({
    'mine.js': `${IMPORT} import { count, raise } from './count.js'; export const step = 2; raise(); export const it = ${giving('count')};`,
    'mine-too.js': `${IMPORT} import { raise } from './count.js'; raise(); export default [${giving('0', 'other', 'other')}];`,
    'count.js': "import { step } from './mine.js'; export let count = 0; export const raise = () => (count += step);",
  });
  expect(answer).toBe(4);
});

test('a module may be CommonJS, or be saved as UTF-16 with CRLF', async () => {
  const common = `const { defineProvider, expression } = require('playsheet'); module.exports = ${giving('1')};`;
  expect(await answerOf({ 'mine.cjs': common })).toBe(1);
  const text = `\uFEFF#!/usr/bin/env node\r\n${IMPORT}\r\nexport default ${giving("'é'")};`;
  expect(await answerOf({ 'mine.js': Buffer.from(text, 'utf16le') })).toBe('é');
});

test("every entry is the running program's own, even by a path into a built copy", async () => {
  const imports = ENTRY_NAMES.map((entry, place) => `export * as entry${place} from '${entry}';`);
  const { providers, bundle } = await load({
    'mine.js': `${imports.join('')} import { defineProvider, expression, Fault } from './copy/dist/lib/index.js';
      export { steering } from 'playsheet/steering';
      export default ${giving("{ throw new Fault('No.'); }")};`,
    'copy/dist/lib/index.js': 'throw new Error("A second engine.");',
    'copy/dist/lib/project.schema.json': '{}',
  });
  expect(providers.map(({ id }) => id)).toEqual(['mine']);
  expect(bundle!.entries).toEqual(ENTRY_NAMES);
  const { Fault } = await import('../../index.ts');
  expect(() => (providers[0]!.instructions![0] as any).run()).toThrow(Fault);
});

test("only Node gets Node's modules and the paths of this machine", async () => {
  const files = {
    'mine.js': `${IMPORT}\nimport { basename } from 'node:path'; export default ${giving('basename(import.meta.url)')};`,
  };
  expect(await answerOf(files, 'node')).toBe('mine.js');
  await expect(load(files)).rejects.toThrow('mine.js:2: error: "node:path" is part of Node');
  const { bundle } = await load({ 'mine.js': `${IMPORT} export default ${giving('import.meta.url')};` });
  expect(bundle!.script).not.toContain('mine.js');
  expect(bundle!.entries).toEqual(['playsheet/engine']);
});

test.each([
  ['does not parse', { 'mine.js': '\nexport const = 1;' }, /mine\.js:2:14: error: Unexpected token\.$/],
  ['has bad TypeScript', { 'mine.ts': '\nconst a: = 1;' }, /mine\.ts:2:10: error: Unexpected token\.$/],
  ['has bad JSON', { 'mine.js': "import './a.json';", 'a.json': '{' }, /a\.json: error: .*JSON/],
  ['throws', { 'mine.js': "import './a.js';", 'a.js': "\r\n\r\nthrow new Error('No.');" }, /a\.js:3: error: .* No\.$/],
  ['throws no error', { 'mine.js': 'throw 7;' }, /mine\.js: error: It threw while loading: 7$/],
  ['wants a page', { 'mine.js': 'window.a = 1;' }, /mine\.js:1: error: .*window is not defined\. Node has no page/],
  ['awaits', { 'mine.js': '\nawait 1;' }, /mine\.js:2:1: error: A provider module cannot await at its top level/],
  ['is empty', { 'mine.js': '' }, /mine\.js: error: It exports no provider/],
  ['exports other things', { 'mine.js': "export default { id: 'sword' };" }, /It exports no provider/],
  ['lacks a file', { 'mine.js': "\nimport './a.js';" }, /mine\.js:2: error: Cannot find "\.\/a\.js"\.$/],
  ['lacks a package', { 'mine.js': "import 'absent';" }, /Cannot find "absent"\. Is that package installed\?$/],
  ['imports a picture', { 'mine.js': "import './a.png';", 'a.png': '' }, /a\.png: error: .*only of JavaScript/],
  [
    'has bad WebAssembly',
    { 'mine.js': "import './a.wasm';", 'a.wasm': 'no' },
    /a\.wasm: error: It is not a WebAssembly/,
  ],
  ['misspells an entry', { 'mine.js': "import 'playsheet/stering';" }, /Did you mean "playsheet\/steering"/],
  ['misspells a name', { 'mine.js': "import { acton } from 'playsheet';" }, /exports no "acton".*"action"/],
  [
    "misspells a neighbour's name",
    { 'mine.js': "import { sped } from './a.js';", 'a.js': 'export const speed = 1;' },
    /mine\.js:1:10: error: ".*a\.js" exports no "sped"/,
  ],
  [
    'contradicts itself',
    { 'mine.js': `${IMPORT}\nexport default ${giving('1').replace("'it'", "'{it}'")};` },
    /mine\.js:2: error: .*has no input for the slot \{it\}/,
  ],
  [
    'has a line without code',
    { 'mine.js': `${IMPORT} export default ${giving('1').replace('run:', 'rum:')};` },
    /"answer" of the provider "mine" needs a function "run"/,
  ],
  [
    'names no type of ours',
    { 'mine.js': `${IMPORT} export default ${giving('1').replace("'any'", "'string'")};` },
    /"answer" of the provider "mine" needs "returns", one of number, text/,
  ],
  [
    'has a behavior without settings',
    { 'mine.js': `${IMPORT} export default defineProvider({ id: 'mine', behaviors: [{ id: 'bare' }] });` },
    /The behavior "bare" needs a list of settings/,
  ],
  ['requires what is not there', { 'mine.cjs': "\nrequire('./a');" }, /mine\.cjs:2: error: .*Cannot find "\.\/a"\.$/],
  [
    "has another module's id",
    { 'mine.js': `${IMPORT} export default ${giving('1')};`, 'mine2.js': `${IMPORT} export default ${giving('2')};` },
    /mine2\.js: error: A provider in .*mine\.js has the id "mine" already\.$/,
  ],
])('a module that %s is refused with its place and cause', async (_, files, message) => {
  await expect(load(files)).rejects.toMatchObject({ status: 1, message: expect.stringMatching(message) });
});

async function pageOf(files: Parameters<typeof load>[0]) {
  onTestFinished(() => void vi.unstubAllGlobals().restoreAllMocks());
  const { providers, bundle } = await load(files);
  const checked = createChecker({ providers }).check(projectOf({ events: [onStart('print(answer())')] }));
  return (await exportPage(checked, bundle)).html;
}

test('a page has what a module uses of packages, WebAssembly and Playsheet, and no more', async () => {
  const wasm = readFileSync(join(import.meta.dirname, '../../providers/testing/adder/add.wasm'));
  const files = {
    'mine.js': `${IMPORT} import { used } from 'tools'; import { add } from './add.wasm'; import compiled from './add.wasm?module';
      import { createGrid } from 'playsheet/pathfinding';
      const cost = createGrid(3, 1).findPath({ x: 0, y: 0 }, { x: 2, y: 0 }).cost;
      export default ${giving('[used(), add(1, 2), new WebAssembly.Instance(compiled).exports.add(2, 2), cost].join()')};`,
    'add.wasm': wasm,
    'node_modules/tools/index.js': "export const used = () => 'kept'; export const unused = () => 'never called';",
  };
  const html = await pageOf(files);
  expect(printedBy(html)).toEqual(['kept,3,4,2']);
  expect(html).toContain("'wasm-unsafe-eval'");
  expect(html).not.toMatch(/never called|playsheet-inventory/);
  expect(await pageOf(files), 'from another folder').toBe(html);
});

test.each(['</script>', '<!--<script>', '</SCRIPT \\n'])('String.raw`%s` keeps its value in a page', async (text) => {
  const html = await pageOf({ 'mine.js': `${IMPORT} export default ${giving(`String.raw\`${text}\``)};` });
  expect(html.match(/<\/script|<!--/gi)).toEqual(['</script', '</script']);
  expect(printedBy(html)).toEqual([text]);
});

test('a page cannot carry the debugger', async () => {
  const source = `${IMPORT} import { debug } from 'playsheet/debug'; export default ${giving('debug.name')};`;
  await expect(pageOf({ 'mine.js': source })).rejects.toThrow('imports "playsheet/debug", and an exported page cannot');
});

test('a missing module is wrong usage', async () => {
  const message = 'Cannot read absent.js: there is no such file or folder.';
  await expect(loadProviders(['absent.js'])).rejects.toMatchObject({ status: 2, message });
});

test('taking the place of a standard provider or line works, with a warning', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  const exported = [giving('1', 'sound'), giving('2', 'mine', 'random'), giving('3', 'apart', 'start')];
  const { providers } = await load({ 'mine.js': `${IMPORT} export default [${exported.join()}];` });
  expect(providers).toHaveLength(3);
  expect(write.mock.calls.flat()).toEqual([
    expect.stringContaining('mine.js: warning: The provider "sound" takes the place of the standard one.'),
    expect.stringContaining('"random" of the provider "mine" takes the place of "random" of "math".'),
  ]);
});
