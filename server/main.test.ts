import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import root from '../package.json' with { type: 'json' };
import { connect } from '../providers/online/index.ts';
import { shell } from '../tooling/packaging/testing/install.ts';
import { migrate, MIGRATIONS } from './database/migrations.ts';
import { openDatabase } from './database/open.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import manifest from './package.json' with { type: 'json' };
import { LOTTERY } from './testing/lottery.ts';
import { soon, startProcess } from './testing/servers.ts';

const folder = mkdtempSync(join(tmpdir(), 'playsheet-server-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(folder, name);
}

test("the checkout installs the server's dependencies, in the same versions, for development only", () => {
  const { commander, ...own } = manifest.dependencies;
  expect([root.devDependencies, root.dependencies, root.version]).toMatchObject([own, { commander }, manifest.version]);
  expect(Object.keys(root.dependencies).filter((name) => name in own)).toEqual([]);
});

test('the packed server runs with its own dependencies alone, follows its file, and stops when told', async () => {
  const [packed] = JSON.parse(
    shell(`npm pack --json --offline --pack-destination "${folder}"`, import.meta.dirname).stdout,
  );
  const others = packed.files.map(({ path }) => path).filter((path) => !path.startsWith('dist/'));
  expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
  expect(shell(`tar -xzf ${packed.filename}`, folder).status).toBe(0);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, 'package/node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(import.meta.dirname, '../node_modules', name), link, 'junction');
  }

  const file = fileOf('lottery.json', LOTTERY);
  const words = [file, '--data', join(folder, 'data'), '--watch'];
  const server = await startProcess(words, join(folder, 'package', manifest.bin['playsheet-server']));
  onTestFinished(() => server.kill());
  const me = await connect(server.url, { game: 'lottery' });
  onTestFinished(() => me.close());
  const ticket = await me.startRun('Luck');
  await expect(me.submitRun(ticket, { seed: ticket.seed, check: '', steps: [] })).rejects.toThrow('without submitting');
  fileOf('lottery.json', '{');
  await soon(server.log).toContain('The last good version stays');
  fileOf('lottery.json', { ...LOTTERY, online: { game: 'lottery', leaderboards: { New: {} } } });
  await soon(() => me.submitScore('New', 1).catch(() => ({}))).toMatchObject({ rank: 1 });
  expect(await server.kill('SIGTERM')).toBe(0);
});

test.each([
  ['no online settings', [{ playsheet: 1 }], [], /game0\.json: It needs online settings/],
  ['a broken file', ['{\n"playsheet": }'], [], /game0\.json: line 2/],
  ['one game twice', [LOTTERY, LOTTERY], [], /game1\.json: .*game0\.json is the game "lottery" too/],
  ['a verified game with errors', [{ ...LOTTERY, variables: {} }], [], /cannot be replayed: .*coins/s],
  [
    'a verified game whose sound is missing',
    [{ ...LOTTERY, assets: { ding: { kind: 'sound', data: 'sounds/ding.wav' } } }],
    [],
    /game0\.json: .*ding\.wav/,
  ],
  ['Redis without Postgres', [LOTTERY], ['--redis', 'redis://127.0.0.1:1'], /need --database too/],
])('it says why it does not start with %s', async (_, projects, words, reason) => {
  const files = projects.map((project, place) => fileOf(`game${place}.json`, project));
  await expect(startProcess([...files, '--data', join(folder, 'unused'), ...words])).rejects.toThrow(reason);
});

test('migrations are numbered, one that fails leaves nothing behind, and a newer database is refused', async () => {
  const names = Object.keys(MIGRATIONS);
  expect(names.map((name) => parseInt(name))).toEqual(names.map((_, place) => place + 1));
  const { db } = await openDatabase(join(folder, 'migrated'));
  onTestFinished(() => db.destroy());
  const next = (...statements) => migrate(db, false, { ...MIGRATIONS, '999-next': statements });
  await expect(next('create table next (id text)', 'nonsense')).rejects.toThrow('nonsense');
  await next('create table next (id text)');
  await expect(migrate(db, false)).rejects.toThrow('A newer version of the server');
});

test('the manual states every limit with its default', () => {
  const manual = readFileSync(join(import.meta.dirname, '../docs/server.md'), 'utf8');
  const stated = [...manual.matchAll(/^\| `(\w+)` +\| ([\d,]+) /gm)].map(([, name, most]) => [
    name,
    Number(most.replaceAll(',', '')),
  ]);
  expect({ ...Object.fromEntries(stated), replayWorkers: DEFAULT_LIMITS.replayWorkers }).toEqual(DEFAULT_LIMITS);
});
