/** Every reader of files, against every form in which a file may be saved. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../index.ts';
import { stepsInText } from './edits/pasted-text.ts';
import { imported, scene } from '../importers/godot/testing/files.ts';
import { isJsonWithComments } from './json-text.ts';
import { locate } from './locate.ts';
import { parseDocument, parseProject } from '../providers/read-project.ts';
import { HARMLESS_FORMS, HARMLESS_JSON_FORMS, REFUSED_FORMS } from './testing/saved-forms.ts';
import { importMap } from '../importers/tiled/testing/maps.ts';
import { parseTiledFile } from '../importers/tiled/read.ts';

const laidOut = (value) => JSON.stringify(value, null, 2);
const sample = (name) => readFileSync(`${import.meta.dirname}/../importers/tiled/testing/${name}`, 'utf8');

const NAME = 'Café\u00a0// inf';
const PROJECT = { playsheet: 1, name: NAME, variables: { score: 0 } };
const SHEET = { playsheet: 1, events: [{ comment: NAME }] };
const RULES = { Rules: [{ if: ['Numeric', 0, 'inf', '^.', 'x'], then: [['SetProperty', '^.', { text: NAME }]] }] };
const TILESET = { name: NAME, tilewidth: 16, tileheight: 16 };
const SCENE = scene('[node name="Root" type="Label"]\ntext = "Café\nau lait"\n');

async function tilesOf(content) {
  const { project } = await importMap(content);
  const [{ name, behaviors }] = project.scenes.Cave.nodes;
  return [name, behaviors.tileMap.rows];
}

function fromGodot(name, partOf) {
  return (content) => {
    const { project, refusals } = imported({ 'other.tscn': SCENE, [name]: content });
    if (refusals.length > 0) throw new Error(refusals[0].message);
    return partOf(project);
  };
}

const JSON_READERS: [name: string, read: any, text: string, expected: unknown][] = [
  ['a project', parseProject, laidOut(PROJECT), PROJECT],
  ['a sheet', (content) => parseDocument(content).sheet, laidOut(SHEET), SHEET],
  ['a rule list', (content) => parseDocument(content).list, laidOut(RULES), RULES],
  ["Godot's rule JSON", fromGodot('a.json', ({ rules }) => rules.a.Rules[0].then[0][2].text), laidOut(RULES), NAME],
  ['a .tmj map', tilesOf, sample('cave.tmj'), ['Höhle', ['..a', 'bcd']]],
  ['a .tsj tileset', parseTiledFile, laidOut(TILESET), TILESET],
];
const OTHER_READERS = [
  ['a .tmx map', tilesOf, sample('cave.tmx'), ['Höhle', ['..a', 'bcd']]],
  ['a .tsx tileset', (content) => parseTiledFile(content).name, '<tileset name="Café">\n</tileset>', 'Café'],
  ['a Godot scene', fromGodot('a.tscn', ({ scenes }) => scenes.a.nodes[0].text), SCENE, 'Café\nau lait'],
  [
    'project.godot',
    fromGodot('project.godot', ({ name }) => name),
    'config_version=5\n[application]\nconfig/name="Café"\n',
    'Café',
  ],
];

describe.each([...JSON_READERS, ...OTHER_READERS])('%s', (_, read, text, expected) => {
  test.each(Object.entries(HARMLESS_FORMS))('reads the same with %s', async (_form, save) => {
    expect(await read(save(text))).toEqual(expected);
  });

  test.each(Object.entries(REFUSED_FORMS))('says why it cannot read %s', async (_form, [save, cause]) => {
    await expect(async () => read(save(text))).rejects.toThrow(cause);
  });
});

describe.each(JSON_READERS)('%s', (_, read, text, expected) => {
  test.each(Object.entries(HARMLESS_JSON_FORMS))('reads the same with %s', async (_form, save) => {
    expect(await read(save(text))).toEqual(expected);
  });

  test('says that it is cut off, wherever the cut is', async () => {
    for (let length = 1; length < text.trimEnd().length; length++)
      await expect(async () => read(text.slice(0, length)), text.slice(0, length)).rejects.toThrow('cut off');
  });

  test.each([
    ['curly quotes', text.replace(/"(\w+)"/, '“$1”'), 'straight double quotes'],
    ['a curly closing quote', text.replace(/"\n|",\n/, '”,\n'), 'straight double quotes'],
    ['a key twice', text.replace('{', '{ "a": 1, "a": 2,'), 'stands twice'],
    ['a comment of Python', `# Notes\n${text}`, 'starts with "//"'],
    ['the fence of a chat', `\`\`\`json\n${text}\n\`\`\``, 'backticks'],
    ['comments alone', '// Notes', 'empty but for comments'],
    ['zeros within', text.replace('\n', '\n\0\0\0\0'), 'zero bytes'],
    ['too many levels', '['.repeat(1e6), 'more than 200 levels'],
  ])('says why it cannot read %s', async (_form, content, cause) => {
    await expect(async () => read(content)).rejects.toThrow(cause);
  });
});

test.each(Object.entries(HARMLESS_JSON_FORMS))('pasted JSON reads the same with %s', (_, save) => {
  expect(stepsInText(save(laidOut(SHEET.events)).toString())).toEqual(SHEET.events);
});

test.each(['\r\n', '\r', '\n\u00a0\n'])('pasted lines may end in %j', (end) => {
  expect(stepsInText(`\ufeffa = 1${end}// b = 2${end}`)).toEqual(['a = 1', '// b = 2']);
});

test.each([
  ['// Mine\n["a = 1"]', true],
  ['{ "do": [] /* Mine */ }', true],
  ['["// a = 1", "b = \'/* */\'"]', false],
  ['// a = 1\nb = 2', false],
])('whether pasting %j loses comments: %s', (text, loses) => expect(isJsonWithComments(text)).toBe(loses));

test('a place is found behind no-break spaces', () => {
  const text = '{\n\u00a0"a":\u00a01,\n\u00a0"b":\u00a0true\n}';
  expect(locate(text, [{ severity: 'error', message: '', path: '/b' }])).toMatchObject([{ line: 3, column: 7 }]);
});

test("a rule list may have Godot's endless bounds, also behind a comment with a quote", () => {
  const { list } = parseDocument(
    '// 5"\n{ "Rules": [{ "if": ["Numeric", -inf, 1e99999, -1, "inf, inf"], "then": [] }] }',
  );
  expect(list.Rules[0].if).toEqual(['Numeric', '-inf', 'inf', -1, 'inf, inf']);
});

test('a script in Windows-1252 is refused by name, since its variables would be missing', () => {
  const { refusals } = imported({ 'a.tscn': SCENE, 'a.gd': Buffer.from('var drink = "Café"\n', 'latin1') });
  expect(refusals).toMatchObject([{ file: 'a.gd', message: expect.stringContaining('Windows-1252') }]);
});

test('a scene of a newer Godot is refused as that', () => {
  expect(imported({ 'a.tscn': SCENE.replace('format=3', 'format=4') }).refusals).toEqual([]);
  expect(imported({ 'a.tscn': SCENE.replace('format=3', 'format=5') }).refusals[0].message).toContain('newer format 5');
});

test('a name whose accents are encoded in another way is said to be that', () => {
  const events = [{ do: [`${'été'.normalize('NFD')} = 1`] }];
  const project = { playsheet: 1, variables: { été: 0 }, scenes: { Main: {} }, sheets: { Main: { events } } };
  expect(checkProject(project)[0].message).toContain('Did you mean "été"? It looks the same, but its accents');
});
