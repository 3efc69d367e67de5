import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkProject } from '../../index.ts';
import { kindByContent } from '../kinds.ts';
import { importMap } from './testing/maps.ts';

const sample = (name) => readFileSync(`${import.meta.dirname}/testing/${name}`, 'utf8');
const [json, xml] = [sample('cave.tmj'), sample('cave.tmx')];
const project = { playsheet: 1, types: { Bat: { variables: { hp: 1 } } } };

/** The two samples differ in whether their layers and objects have ids. */
async function read(content, tileset) {
  const imported = await importMap(content, tileset && { 'rocks.tsx': tileset }, project);
  for (const node of imported.project.scenes.Cave.nodes) delete node.imported;
  delete imported.project.scenes.Cave.imported;
  return imported;
}

const GIDS = [0, 0, 3, 1, 2147483649, 4];
const CELLS = Buffer.from(Uint32Array.from(GIDS).buffer);
/** Those cells once and a thousand times over, as the zstd command packs them. Node has no zstd before version 22. */
const ZSTD = 'KLUv/QRonQAAgsEDCfAZA/8vJ61MAdfG8fwHACjKqsU=';
const TOO_MUCH_ZSTD = 'KLUv/QRozQAAgsEDCfAZA/8vJ61MAdfG8fwHAQCUdrvPMTes1YE=';

const withData = (attributes, content) =>
  xml.replace(/<data[^]*<\/data>/, `<data ${attributes}>\n   ${content}\n  </data>`);
const packed = (compression, base64) => withData(`encoding="base64" compression="${compression}"`, base64);
const endless = (chunks) => withData('encoding="csv"', chunks).replace('infinite="0"', 'infinite="1"');
const withLayers = (layers) => xml.replace(/<layer[^]*<\/objectgroup>/, layers);
const nodesOf = async (content) => (await read(content)).project.scenes.Cave.nodes;

test.each([
  ['CSV', xml],
  ['an element for each cell', withData('', GIDS.map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>')).join(''))],
  ['Base64', withData('encoding="base64"', CELLS.toString('base64'))],
  ['zlib', packed('zlib', deflateSync(CELLS).toString('base64'))],
  ['gzip', packed('gzip', gzipSync(CELLS).toString('base64'))],
  ['Zstandard', packed('zstd', ZSTD)],
  [
    'chunks',
    endless(
      '<chunk x="0" y="0" width="3" height="1">0,0,3</chunk><chunk x="0" y="1" width="3" height="1">1,2147483649,4</chunk>',
    ),
  ],
  ['the "class" of version 1.9', xml.replace(/type="(wall|Bat|Doors)"/g, 'class="$1"')],
  ['a code page that it names', Buffer.from(xml.replace('UTF-8', 'windows-1252'), 'latin1')],
  ['no counts of columns and tiles', xml.replace('tilecount="4" columns="2"', '')],
])('a .tmx map with %s gives what the .tmj gives', async (_, content) => {
  expect(await read(content)).toEqual(await read(json));
});

test('a .tsx tileset gives what one within the map gives', async () => {
  const [tileset] = /<tileset[^]*<\/tileset>/.exec(xml);
  const map = xml.replace(tileset, '<tileset firstgid="1" source="..\\sets\\rocks.tsx"/>');
  expect(await read(map, tileset.replace('firstgid="1"', ''))).toEqual(await read(json));
});

test('the JSON of Tiled before 1.2 gives what that of today gives', async () => {
  const old = { ...JSON.parse(json), version: 1, properties: {} };
  Object.assign(old.layers[1].objects[0], { properties: { hp: 3 }, propertytypes: { hp: 'int' } });
  Object.assign(old.tilesets[0], {
    tiles: { 0: { type: 'wall' }, 3: { animation: [{ tileid: 3, duration: 100 }] } },
    tileproperties: { 0: { solid: true }, 3: { cost: 2.5 } },
    tilepropertytypes: { 0: { solid: 'bool' }, 3: { cost: 'float' } },
  });
  expect(await read(JSON.stringify(old))).toEqual(await read(json));
});

test('groups, hidden layers, texts and properties of several lines are read from XML', async () => {
  const sign = `<object name="7" x="0" y="0" width="40" height="20">
    <properties><property name="says">a &amp;\r\nb</property><property name="code" value="007"/></properties>
    <text pixelsize="12" color="#ff0000" halign="right">&lt;Exit&gt;</text></object>`;
  const layers = `<group offsety="5" visible="0"><objectgroup opacity="0.5">${sign}</objectgroup></group>`;
  expect(await nodesOf(withLayers(layers))).toMatchObject([
    {
      name: '7',
      x: 20,
      y: 15,
      visible: false,
      opacity: 0.5,
      text: '<Exit>',
      textSize: 12,
      textAlign: 'right',
      variables: { says: 'a &\nb', code: '007' },
    },
  ]);
});

test('a tile object with no size has that of its tile', async () => {
  const nodes = await nodesOf(withLayers('<objectgroup><object gid="3" x="0" y="32"/></objectgroup>'));
  expect(nodes).toMatchObject([{ x: 8, y: 24, width: 16, height: 16 }]);
});

test('an endless layer with no tiles is left out, and said to be', async () => {
  const imported = await read(endless(''));
  expect(imported.leftOut).toContain('Endless layers with no tiles: “Höhle”.');
  expect(checkProject(imported.project).filter(({ severity }) => severity === 'error')).toEqual([]);
});

const overlapping = '<chunk x="0" y="0" width="2000" height="2000"/>'.repeat(5);

test.each([
  [xml.slice(0, 900), 'cut off'],
  [xml.replace('Höhle', 'A & B'), /^line 20, column \d+: This is not well-formed XML/],
  ['<svg/>', 'no map or tileset of Tiled'],
  [withLayers('<group>'.repeat(300) + '</group>'.repeat(300)), 'more than 200 levels'],
  [withLayers('<group>'.repeat(1e5) + '</group>'.repeat(1e5)), 'more than 200 levels'],
  [xml.replace('version="1.10"', 'version="2.0"'), "Tiled's newer format 2.0"],
  [json.replace('"1.10"', '"2.0"'), "Tiled's newer format 2.0"],
  [xml.replace('tilewidth="16"', 'tilewidth="wide"'), 'as “tilewidth” of the map, but found "wide"'],
  [xml.replace('columns="2"', '').replace('width="36"', ''), 'does not say how wide its image is'],
  [packed('zstd', ZSTD.slice(0, 24)), 'are damaged'],
  [packed('zstd', TOO_MUCH_ZSTD), 'but has more'],
  [packed('brotli', 'AAAA'), 'is compressed with brotli. In Tiled, set'],
  [endless(overlapping), 'more than 16 million cells'],
])('what cannot be read says why (%#)', (content, cause) => expect(read(content)).rejects.toThrow(cause));

test.each([
  [json, 'map'],
  [json.slice(0, 200), 'map'],
  [xml, 'map'],
  [JSON.stringify(JSON.parse(json).tilesets[0]), 'part'],
  ['{ "frames": { "a": { "spriteSourceSize": {', 'sprite'],
  ['{ "playsheet": 1, "layers": {}, "variables": { "tilewidth": 16 } }', undefined],
  ['{ "Rules": [] }', undefined],
])('a file is known by its content (%#)', (content, kind) => expect(kindByContent(Buffer.from(content))).toBe(kind));
