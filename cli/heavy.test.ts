import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { onStart, projectOf } from '../engine/testing/games.ts';
import { exportPage } from '../export/page.ts';
import { printedBy } from '../export/testing/pages.ts';
import { checkProject, createChecker, createGame, defineProvider } from '../index.ts';
import { loadHeavyProvider, providersFor } from '../loader/library.ts';
import { HEAVY_PROVIDERS } from '../providers/heavy-list.ts';
import { adder } from '../providers/testing/adder/index.ts';
import { readProject } from '../vite/reading.ts';
import { checkCommand } from './check.ts';
import { exportCommand } from './export.ts';
import { runCommand } from './run.ts';
import { testCommand } from './test.ts';
import { temporaryFolder } from './testing/folder.ts';

vi.mock('../providers/heavy-list.ts', () => ({
  HEAVY_PROVIDERS: [
    { id: 'adder', sections: ['adding'], names: ['abacus', 'wasmSum', 'keyNames', 'answerTo', 'gzipMark'] },
  ],
}));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const printing = (...values) => projectOf({ events: [onStart(...values.map((value) => `print(${value})`))] });
const pageOf = (project) => exportPage(createChecker({ providers: [adder] }).check(project));
const SUMMING = { ...printing('wasmSum(2, 3)'), tests: { Runs: { steps: [{ ticks: 1 }] } } };

test.each([
  ['a line', SUMMING, [adder]],
  ['a line after a line break', printing('\nkeyNames()'), [adder]],
  ['a behavior', projectOf({ types: { Box: { behaviors: { abacus: {} } } } }), [adder]],
  ['its section', { playsheet: 1, adding: {} }, [adder]],
  ['nothing else', printing("'wasmSums'"), []],
])('a heavy provider is loaded for %s', async (_, project, expected) => {
  expect(await providersFor(project, [])).toEqual(expected);
});

test("each line of the list has its provider's sections and names", async () => {
  const shipped = await vi.importActual('../providers/heavy-list.ts');
  for (const line of [...shipped.HEAVY_PROVIDERS, ...HEAVY_PROVIDERS]) {
    const provider = await loadHeavyProvider(line);
    const kinds = ['behaviors', 'instructions', 'graphKinds', 'ruleMatches', 'ruleActions', 'arbiters'];
    const names = kinds.flatMap((kind) => provider[kind] ?? []).map(({ id }) => id);
    expect(new Set(line.names)).toEqual(new Set(names));
    expect(line.sections).toEqual(provider.sections?.map(({ key }) => key) ?? []);
  }
});

test("a user's provider with its id stands in for it", async () => {
  const own = [defineProvider({ id: 'adder' })];
  expect(await providersFor(SUMMING, own)).toEqual(own);
});

test('a program that lacks it is told which import to add', () => {
  const hint = `add "import { adder } from 'playsheet/adder'", and pass { providers: [adder] }.`;
  expect(() => createGame(SUMMING)).toThrow(hint);
  expect(checkProject(projectOf({ nodes: [{ behaviors: { abacus: {} } }] }))[0].message).toContain(hint);
  expect(checkProject(printing('wasmSum(1)'), { providers: [adder] })[0].message).not.toContain(hint);
  expect(createGame(SUMMING, { providers: [adder] }).get('wasmSum(1, 1)')).toBe(2);
});

test('every command and the Vite plugin load it', async () => {
  const { write } = temporaryFolder();
  const [file, page] = [write('game.json', JSON.stringify(SUMMING)), write('game.html', '')];
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const printed = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await checkCommand.parseAsync([file], { from: 'user' });
  await runCommand.parseAsync([file, '--ticks', '1', '--print', 'wasmSum(4, 4)'], { from: 'user' });
  await testCommand.parseAsync([file], { from: 'user' });
  await exportCommand.parseAsync([file, '-o', page], { from: 'user' });
  expect(printed.mock.calls.join('')).toMatch(/^8\npass .*\n1 passed, 0 failed\n.*game\.html\n$/);
  expect(readFileSync(page, 'utf8')).toBe((await pageOf(SUMMING)).html);
  expect((await readProject(file, [])).problem).toBeUndefined();
});

test('a page runs its WebAssembly, its npm package, and all of its code as written', async () => {
  const { html } = await pageOf(printing('wasmSum(2, 3)', 'gzipMark()', 'keyNames()', `answerTo('{"op":"leave"}')`));
  expect(printedBy(html)).toEqual(['5', '31', 'jump,help', 'left']);
  expect(html).toContain("script-src 'unsafe-inline' 'wasm-unsafe-eval';");
});

test('having it loaded changes nothing in the page of a game that does not use it', async () => {
  const nodes = [{ name: 'Label', behaviors: { bind: { to: { x: '1' } } } }];
  // A game that writes bindings as it runs carries every provider that it could name.
  const project = projectOf({ nodes, events: [onStart("Label.bind.to = { x: '2' }")] });
  const page = await pageOf(project);
  expect(page).toEqual(await exportPage(createChecker().check(project)));
  expect(page.html).not.toMatch(/wasm-unsafe-eval|connect-src/);
});

test('a page may connect to the origins that a provider finds in the project', async () => {
  const withServers = (...servers) => pageOf({ ...SUMMING, adding: { servers } });
  const { html, notes } = await withServers(
    'wss://Example.com:8080/room?a',
    'https://example.com',
    'https://example.com/b',
  );
  expect(html).toContain('; connect-src wss://example.com:8080 https://example.com; ');
  expect(notes).toEqual([expect.stringContaining('may connect to wss://example.com:8080, https://example.com,')]);
  for (const address of ['example.com', 'https://*', 'https://a;script-src', 'data:,', 7])
    await expect(withServers(address)).rejects.toThrow(/"adder".*is not an address/);
});
