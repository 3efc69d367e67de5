import { describe, expect, it } from 'vitest';
import { createGame, formatProject, parseProject } from '../index.ts';
import { raised, withVersion } from './version.ts';

it.each([
  ['patch', undefined, '0.0.1'],
  ['major', undefined, '1.0.0'],
  ['patch', '1.2.9', '1.2.10'],
  ['minor', '1.2.9', '1.3.0'],
  ['major', 'v1.2.9', 'v2.0.0'],
  ['patch', '1.2', '1.2.1'],
  ['patch', '1.2.3+build.7', '1.2.4'],
  ['patch', '1.2.3-beta.1', '1.2.3'],
  ['major', '2.0.0-beta', '2.0.0'],
  ['minor', '1.2.3-beta', '1.3.0'],
])('raises the %s of %s to %s', (part, version, expected) => {
  expect(raised(part, version)).toBe(expected);
});

it.each([['alpha'], ['1.2.3.4'], [''], [3], [null], [{ major: 1 }]])('refuses to raise %j', (version) => {
  expect(() => raised('patch', version)).toThrow('cannot be raised');
});

it.each([
  ['1.2.0', '1.2.0'],
  [3, '3'],
  [null, ''],
  [[1, 2], ''],
  [{ major: 1 }, ''],
  [undefined, ''],
])('opens and keeps a version of %j, which sheets read as "%s"', (version, read) => {
  const project = parseProject(formatProject(parseProject(JSON.stringify({ playsheet: 1, version }))));
  expect(project.version).toEqual(version);
  expect(createGame(project).get('gameVersion')).toBe(read);
});

describe.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('in %s', (_, encode) => {
  it.each([
    [
      '// "version": "9" é😀\r\n{ "playsheet": 1, "variables": { "version": "a" },\r\n "version" : /* ü */ "1.0.0", }',
      '// "version": "9" é😀\r\n{ "playsheet": 1, "variables": { "version": "a" },\r\n "version" : /* ü */ "2.0.0", }',
    ],
    [
      '{\r\n\t"playsheet": 1,\r\n\t"name": "Café", // working title\r\n\t// first\r\n\t"scenes": {}\r\n}',
      '{\r\n\t"playsheet": 1,\r\n\t"name": "Café", // working title\r\n\t"version": "2.0.0",\r\n\t// first\r\n\t"scenes": {}\r\n}',
    ],
    ['{\n  "playsheet": 1\n}\n', '{\n  "playsheet": 1,\n  "version": "2.0.0"\n}\n'],
    ['{"playsheet":1,"scenes":{}}', '{"playsheet":1, "version": "2.0.0","scenes":{}}'],
  ])('changes nothing but the version of %j', (before, after) => {
    expect(Buffer.from(withVersion(encode(before), '2.0.0'))).toEqual(encode(after));
  });
});
