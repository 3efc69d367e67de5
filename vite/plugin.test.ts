import { mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { action, defineProvider } from '../index.ts';
import { playsheet } from './index.ts';

const textWith = (line) => `{
  // A comment.
  "playsheet": 1,
  "variables": { "__proto__": 1 },
  "scenes": { "Main": { "nodes": [{ "type": "Box" }, { "type": "Box" }] } },
  "types": { "Box": {} },
  "sheets": { "Main": { "events": [{ "do": ["${line}"] }] } },
}`;

/** Builds a module that imports a project file, and gives what it then exports. */
async function built(content, { query = '', providers } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'playsheet-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'my game.playsheet.json'), content);
  writeFileSync(join(root, 'hero.png'), 'hero');
  writeFileSync(join(root, 'main.js'), `export { default } from './my game.playsheet.json${query}';`);
  const warnings = [];
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
    plugins: [playsheet({ providers })],
    build: { write: false, lib: { entry: 'main.js', formats: ['es'] } },
  });
  const { code } = output[0];
  return { code, warnings, ...(await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)) };
}

test.each([
  ['comments', textWith("print('é')"), ''],
  ['UTF-16', Buffer.from(`\ufeff${textWith("print('é')")}`, 'utf16le'), '?project'],
])('a project with %s is built in as data alone', async (_, content, query) => {
  const { default: project, code, warnings } = await built(content, { query });
  expect(project.sheets.Main.events).toEqual([{ do: ["print('é')"] }]);
  expect(Object.keys(project.variables)).toEqual(['__proto__']);
  expect([code.includes('follow'), warnings]).toEqual([false, []]);
});

test('an import of the text is left to Vite', async () => {
  expect((await built(textWith('nonsense'), { query: '?raw' })).default).toBe(textWith('nonsense'));
});

test('an error fails the build with its file, line and column', async () => {
  await expect(built(textWith('Box.x = nope'))).rejects.toThrow(/my game\.playsheet\.json:7:54: error: .*"nope"/);
  await expect(built('{ "playsheet": 1,\n  "name" }')).rejects.toThrow(/my game\.playsheet\.json:2:\d+: error: /);
});

test('a warning is shown, and fails nothing', async () => {
  expect((await built(textWith('let first = Box.x'))).warnings).toEqual([
    expect.stringMatching(/json:7:\d+: warning: /),
  ]);
});

test('the lines of the host’s providers are checked', async () => {
  const providers = [defineProvider({ id: 'host', instructions: [action({ id: 'beep', run() {} })] })];
  expect((await built(textWith('beep()'), { providers })).warnings).toEqual([]);
  await expect(built(textWith('beep(1)'), { providers })).rejects.toThrow(/json:7:\d+: error: .*beep/);
});

const naming = (data, variables = {}) =>
  JSON.stringify({ playsheet: 1, variables, assets: { hero: { kind: 'image', data } } });

test('an asset’s file is built in, and a missing one is named', async () => {
  expect((await built(naming('hero.png'))).default.assets.hero.data).toBe(`data:image/png;base64,${btoa('hero')}`);
  await expect(built(naming('gone.png'))).rejects.toThrow(/json:1:\d+: error: The file "gone.png" of the image "hero"/);
});

test('the dev server keeps the types up to date, and hands a painted image to the page', async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'playsheet-')));
  const write = (name, content) => writeFileSync(join(root, name), content);
  const types = () => readFileSync(join(root, 'farm.playsheet.d.ts'), 'utf8');
  write('hero.png', 'old');
  write('farm.playsheet.json', naming('hero.png', { nights: 0 }));
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [playsheet({ types: true })],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close().then(() => rmSync(root, { recursive: true })));
  const { client } = server.environments;
  const sent = vi.spyOn(client.hot, 'send');
  const code = async () => (await client.transformRequest('/farm.playsheet.json')).code;
  expect(types()).toContain('nights: number');
  expect(await code()).toContain(btoa('old'));
  await vi.waitFor(() => expect(server.watcher.getWatched()[root]).toContain('hero.png'), 20_000);

  write('.saving', 'new');
  renameSync(join(root, '.saving'), join(root, 'hero.png'));
  const edit = expect.objectContaining({ json: expect.stringContaining(btoa('new')) });
  await vi.waitFor(() => expect(sent).toHaveBeenCalledWith('playsheet:edit', edit), 20_000);
  expect(await code()).toContain(btoa('new'));
  write('farm.playsheet.json', naming('hero.png', { days: '' }));
  await vi.waitFor(() => expect(types()).toContain('days: string'), 20_000);
});
