import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ReadError } from './diagnostic.ts';
import { locate } from './locate.ts';
import { startSceneOf } from './project.ts';
import { parseDocument, parseProject } from '../providers/read-project.ts';
import { utf16 } from './testing/saved-forms.ts';

const project = { playsheet: 1, name: 'Café 敵', variables: { score: 0 } };
const text = JSON.stringify(project, null, 2);

function refusalOf(content) {
  try {
    parseProject(content);
  } catch (error) {
    expect(error).toBeInstanceOf(ReadError);
    return error.diagnostics[0];
  }
  throw new Error('The file was read.');
}

test.each([
  ['UTF-8 bytes', Buffer.from(text)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['a byte-order mark in text', `\ufeff${text}`],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['UTF-16 with no mark', utf16(text)],
  ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['comments and trailing commas', `// A game\n${text.replace('"score": 0', '"score": 0, /* points */')}`],
])('a file with %s reads like a clean one', (_, content) => {
  expect(parseProject(content)).toEqual(project);
});

describe('a file that cannot be read names its place and cause', () => {
  test.each([
    ['', 1, 1, 'empty'],
    ['{\n  "playsheet": 1,\n  "name": "Ar', 3, 11, 'cut off'],
    ['{\n  "playsheet": 1\n  "name": "A"\n}', 3, 3, 'Expected ","'],
    ["{ 'playsheet': 1 }", 1, 3, 'straight double quotes'],
    ['{\n<<<<<<< HEAD\n}', 2, 1, 'merge conflict'],
    ['{ "playsheet": 1, "name": "A", "name": "B" }', 1, 32, 'stands twice'],
    ['{ "name": "A" }', 1, 1, 'not a Playsheet file'],
    ['[]', 1, 1, 'found a list'],
    ['{ "playsheet": 2, "types": 5 }', 1, 16, 'newer format 2'],
    ['{ "playsheet": 3, types: <new syntax>', 1, 16, 'newer format 3'],
    ['{ "playsheet": 1, "types": [] }', 1, 28, 'Expected types by name, in { }, but found a list'],
    ['{ "playsheet": 1,\r\n"types": { "A": { "x": "3" } } }', 2, 24, 'Expected a number, but found the text "3"'],
    ['{ "playsheet": 1, "types": { "constructor": { "x": true } } }', 1, 52, 'Expected a number'],
    ['{ "playsheet": 1, "variables": { "a": 1e999 } }', 1, 39, 'a number of ordinary size'],
    ['{ "playsheet": 1, "variables": { "a": [1e999] } }', 1, 40, 'ordinary size'],
    ['{ "playsheet": 1, "assets": { "a": { "kind": "image" } } }', 1, 36, 'to have "data"'],
    ['{ "playsheet": 1, "sheets": { "M": { "events": [{ "if": "a > 1" }] } } }', 1, 57, 'a list of conditions'],
    ['['.repeat(100000), 1, 201, 'more than 200 levels'],
  ])('case %#', (content, line, column, cause) => {
    expect(refusalOf(content)).toMatchObject({ line, column, message: expect.stringContaining(cause) });
  });

  test('Windows-1252 is refused by name, not guessed at', () => {
    expect(refusalOf(Buffer.from(text.replace(' 敵', ''), 'latin1'))).toMatchObject({
      line: 3,
      message: expect.stringContaining('Windows-1252'),
    });
  });

  test('whatever is cut from or put into a file', () => {
    const edit = fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(...Array.from('{}[]",:\\/0\n'), 'null', ''));
    fc.assert(
      fc.property(edit, ([at, length, inserted]) => {
        try {
          return parseProject(text.slice(0, at) + inserted + text.slice(at + length)).playsheet === 1;
        } catch (error) {
          return error instanceof ReadError && error.diagnostics[0].line >= 1;
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

test('a file has all its mistakes listed, but a huge one only the first', () => {
  const withNodes = (count) => `{ "playsheet": 1, "scenes": { "Main": { "nodes": [${'1,'.repeat(count)}] } } }`;
  const errorWith = (count) => expect.objectContaining({ diagnostics: Array(count).fill(expect.anything()) });
  expect(() => parseProject(withNodes(3))).toThrow(errorWith(3));
  expect(() => parseProject(withNodes(200_001))).toThrow(errorWith(1));
});

test('__proto__ is a name like any other', () => {
  const { variables } = parseProject('{ "playsheet": 1, "variables": { "__proto__": { "polluted": true } } }');
  expect(Object.keys(variables)).toEqual(['__proto__']);
  expect(variables.polluted).toBeUndefined();
});

test("the file's first scene stays the first, although JavaScript puts numbers before it", () => {
  expect(startSceneOf(parseProject('{ "playsheet": 1, "scenes": { "Title": {}, "1": {} } }'))).toBe('Title');
});

test('a sheet is a file of its own, and no project', () => {
  const sheet = '{ "playsheet": 1, "events": [{ "do": ["a = 1"] }] }';
  expect(parseDocument(sheet)).toMatchObject({ kind: 'sheet', sheet: { events: [{ do: ['a = 1'] }] } });
  expect(refusalOf(sheet).message).toContain('one sheet');
});

test('a span within a line is found in the file, past escapes', () => {
  const file = '{ "a/b": ["x = \\"\\u00e9\\" + oops"] }';
  const [{ column }] = locate(file, [
    { severity: 'error', message: '', path: '/a~1b/0', span: { start: 10, end: 14 } },
  ]);
  expect(file.slice(column - 1, column + 3)).toBe('oops');
});
