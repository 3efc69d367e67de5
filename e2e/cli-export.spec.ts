import { expect, test } from '@playwright/test';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { playsheet } from './support/cli.ts';
import { write } from './support/files.ts';
import { GARDEN } from './support/projects.ts';

const at = (name: string) => test.info().outputPath(name);

test('--set changes the export alone, and --bump the version in both', () => {
  const source = (version: string) =>
    Buffer.from(`\ufeff// Mine\r\n${JSON.stringify({ version, ...GARDEN })}`, 'utf16le');
  const [file, out] = [write(source('1.2.9')), at('new/folder/out.json')];
  const { status, stdout, stderr } = playsheet('export', file, '-o', out, '--set', 'score=5', '--bump');
  expect([status, stdout]).toEqual([0, `${out}\n`]);
  expect(stderr).toMatch(/is now at version 1\.2\.10.*without the comments/s);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject({ version: '1.2.10', variables: { score: 5 } });
  expect(readFileSync(file)).toEqual(source('1.2.10'));
});

test('a project with errors is refused, and nothing changes', () => {
  const source = JSON.stringify(GARDEN).replace('score +=', 'scroe +=');
  writeFileSync(at('out.html'), 'the last release');
  const { status, stderr } = playsheet('export', write(source), '-o', at('out.html'), '--bump');
  expect(status).toBe(1);
  expect(stderr).toMatch(/game\.playsheet\.json:1:\d+: error: .*Did you mean "score"/);
  expect([readFileSync(at('game.playsheet.json'), 'utf8'), readFileSync(at('out.html'), 'utf8')]).toEqual([
    source,
    'the last release',
  ]);
});

test('wrong usage is explained, and uses up no version', () => {
  const file = write(JSON.stringify(GARDEN));
  mkdirSync(at('folder.json'));
  for (const [options, message] of [
    [['-o', at('out.exe')], 'end it in .html, .zip or .json'],
    [['-o', file], "the project's own file"],
    [['-o', at('out.json'), '--sheet', 'Mian'], 'There is no sheet "Mian". Did you mean "Main"?'],
    [['-o', at('out.json'), '--bump', '--set', 'score=lots'], '--set score=lots: "score" takes a number'],
    [['-o', at('folder.json'), '--bump'], 'Nothing has changed.'],
  ] as const) {
    expect(playsheet('export', file, ...options)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
  expect([readFileSync(file, 'utf8'), existsSync(at('out.json'))]).toEqual([JSON.stringify(GARDEN), false]);
});
