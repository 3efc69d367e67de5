import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createLogger } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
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
