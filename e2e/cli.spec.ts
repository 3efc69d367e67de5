import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { formatProject } from '../providers/sections.ts';
import { playsheet, startEditing } from './support/cli.ts';
import { write } from './support/files.ts';
import { GARDEN } from './support/projects.ts';

/** A project whose one action stands on line 3, from column 2. */
const withAction = (action: string) =>
  write(`{ "playsheet": 1, "variables": { "score": 0, "list": [1] }, "scenes": { "Main": {}, "Idle": {} },
"sheets": { "Main": { "events": [{ "do": [
"${action}"
] }] } } }`);

test('run prints each expression as one line of JSON', () => {
  const prints = ['score', "'a' + 'b'", '[tick, 2]', 'none'].flatMap((expression) => ['--print', expression]);
  const result = playsheet('run', withAction('score += 2'), '--ticks', '30', ...prints);
  expect(result).toEqual({ status: 0, stdout: '60\n"ab"\n[30,2]\nnull\n', stderr: '' });
});

test('run takes a scene and a seed', () => {
  const file = withAction('score += random(1, 1000)');
  const score = (...options: string[]) => playsheet('run', file, '--ticks', '3', '--print', 'score', ...options).stdout;
  expect(score('--scene', 'Idle')).toBe('0\n');
  expect(score('--seed', '5')).toBe(score('--seed', '5'));
  expect(score('--seed', '5')).not.toBe(score('--seed', '6'));
});

test('run keeps what the game prints out of the results', () => {
  const result = playsheet('run', withAction('print(tick)'), '--ticks', '2', '--print', 'score');
  expect(result).toEqual({ status: 0, stdout: '0\n', stderr: '1\n2\n' });
});

test('run ends a runaway with status 1, and says that it was switched off', () => {
  const file = write(readFileSync('engine/testing/runaways/while-list.playsheet.json', 'utf8'));
  expect(playsheet('run', file, '--ticks', '60', '--print', 'tick')).toEqual({
    status: 1,
    stdout: '60\n',
    stderr: expect.stringContaining('switched off'),
  });
});

test('run reports a fault with its place, and still prints', () => {
  const file = withAction('score = list[5]');
  const { status, stdout, stderr } = playsheet('run', file, '--ticks', '9', '--print', 'tick');
  expect([status, stdout]).toEqual([1, '9\n']);
  expect(stderr.replace(file, 'FILE')).toMatch(/^FILE:3:\d+: error: .*\n$/);
});

test('a command ends though a provider keeps a timer going', () => {
  const provider = write(
    `import { defineProvider } from 'playsheet';
    setInterval(() => {}, 1000);
    export default defineProvider({ id: 'restless' });`,
    'restless.js',
  );
  const result = playsheet('run', withAction('score += 2'), '--ticks', '3', '--print', 'score', '--provider', provider);
  expect(result).toEqual({ status: 0, stdout: '6\n', stderr: expect.stringContaining('left a timer') });
});

test('check and run name the place and the cause of an error', () => {
  const file = withAction('score += scoer');
  const checked = playsheet('check', file);
  expect(checked.status).toBe(1);
  expect(checked.stdout.replace(file, 'FILE')).toMatch(/^FILE:3:11: error: .*scoer.*score.*\n$/);
  expect(playsheet('run', file, '--ticks', '1')).toEqual({ status: 1, stdout: '', stderr: checked.stdout });
});

test('check is silent on a sound project, and goes on past a broken one', () => {
  const sound = write(formatProject(GARDEN));
  expect(playsheet('check', sound)).toEqual({ status: 0, stdout: '', stderr: '' });
  const [broken, sheet] = [
    write('{ "playsheet": 1,, }', 'a.json'),
    write('{ "playsheet": 1, "events": [{ "do": ["x +"] }] }', 'b.json'),
  ];
  const { status, stdout } = playsheet('check', broken, sheet, sound);
  expect(status).toBe(1);
  expect(stdout.split('\n').map((line) => line.split(': error')[0])).toEqual([`${broken}:1:18`, `${sheet}:1:43`, '']);
});

test('format rewrites a file once, and --check only compares', () => {
  const loose = Buffer.from(`\ufeff${JSON.stringify(GARDEN)}`, 'utf16le');
  const file = write(loose);
  expect(playsheet('format', '--check', file).status).toBe(1);
  expect(readFileSync(file)).toEqual(loose);
  expect(playsheet('format', file)).toEqual({ status: 0, stdout: `${file}\n`, stderr: '' });
  expect(readFileSync(file, 'utf8')).toBe(formatProject(GARDEN));
  expect(playsheet('format', '--check', file)).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('format drops comments only when told to, and says so', () => {
  const commented = `// Mine\n${formatProject(GARDEN)}`;
  const file = write(commented);
  expect(playsheet('format', file)).toMatchObject({ status: 1, stderr: expect.stringContaining('--drop-comments') });
  expect(readFileSync(file, 'utf8')).toBe(commented);
  expect(playsheet('format', '--drop-comments', file)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Dropped'),
  });
  expect(readFileSync(file, 'utf8')).toBe(formatProject(GARDEN));
});

test('every command refuses a file that is cut off, and leaves it alone', () => {
  const file = write('{ "playsheet": 1, "na');
  for (const command of [['format'], ['edit'], ['run', '--ticks', '1']]) {
    const { status, stderr } = playsheet(...command, file);
    expect([status, stderr.replace(file, 'FILE')]).toEqual([
      1,
      expect.stringMatching(/^FILE:1:\d+: error: .*cut off\.\n$/),
    ]);
  }
  expect(readFileSync(file, 'utf8')).toBe('{ "playsheet": 1, "na');
});

test('wrong usage ends with 2 and a message, never a stack trace', async () => {
  const file = withAction('score += 1');
  const running = await startEditing(file);
  const results = (
    [
      [[], 'Usage'],
      [['chekc', file], 'Did you mean check'],
      [['run', file], '--ticks'],
      [['run', file, '--ticks', '1.5'], 'whole number'],
      [['run', file, '--ticks', '1', '--print', 'scoer'], 'Cannot print "scoer"'],
      [['run', file, '--ticks', '1', '--scene', 'Cave'], 'Main, Idle'],
      [['check', `${file}.missing`], 'no such file'],
      [['format', test.info().outputDir], 'it is a folder'],
      [['edit', '--port', new URL(running.address).port], 'in use'],
    ] as const
  ).map(([args, cause]) => ({ cause, result: playsheet(...args) }));
  await running.stop();
  for (const { cause, result } of results) {
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  }
});
