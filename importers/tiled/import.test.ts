import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkProject } from '../../index.ts';
import { flipsOf } from './catalog.ts';
import { importMap } from './testing/maps.ts';

const bytes = readFileSync(`${import.meta.dirname}/testing/cave.tmj`);
const cave = JSON.parse(bytes.toString());
const [ground] = cave.layers;
const project = {
  playsheet: 1,
  types: { Bat: { variables: { hp: 1 } } },
  assets: { rocks: { kind: 'image', data: 'data:,' } },
};

function read(changes, tilesets = {}, into = project) {
  const content = changes instanceof Uint8Array ? changes : JSON.stringify({ ...cave, ...changes });
  return importMap(content, tilesets, into);
}
const withGround = (changes) => ({ layers: [{ ...ground, ...changes }] });
const firstNode = async (changes) => (await read(changes)).project.scenes.Cave.nodes[0];
const packed = (pack, gids = ground.data) => pack(Buffer.from(Uint32Array.from(gids).buffer)).toString('base64');

test('a map becomes a scene and a tileset', async () => {
  const imported = await read(bytes);
  expect(imported.project.tilesets.Cave.tiles).toEqual({
    'rocks 2': { symbol: 'a', image: 'rocks', source: [1, 19, 16, 16] },
    wall: { symbol: 'b', image: 'rocks', source: [1, 1, 16, 16], solid: true },
    'wall (2)': { symbol: 'c', image: 'rocks', source: [1, 1, 16, 16], solid: true, flipX: true },
    'rocks 3': { symbol: 'd', image: 'rocks', source: [19, 19, 16, 16], cost: 2.5, frames: 'd', fps: 10 },
  });
  const { background, nodes } = imported.project.scenes.Cave;
  const points = [
    { x: -4.5, y: -4.5 },
    { x: 4.5, y: 4.5 },
  ];
  expect([background, ...nodes.map((node) => ({ ...node, imported: undefined }))]).toEqual([
    '#203040',
    {
      name: 'Höhle',
      x: 24,
      y: 16,
      width: 48,
      height: 32,
      behaviors: { tileMap: { tileset: 'Cave', rows: ['..a', 'bcd'] } },
    },
    { name: 'Exit', x: 127, y: 10, width: 20, height: 10, angle: 90, visible: false, groups: ['Doors'] },
    {
      name: 'Route',
      x: 104.5,
      y: 4.5,
      width: 9,
      height: 9,
      visible: false,
      shape: 'none',
      behaviors: { path: { points } },
    },
    { type: 'Bat', x: 108.5, y: 4, variables: { hp: 3 } },
    { x: 116, y: 24, width: 32, height: 16, behaviors: { tileMap: { tileset: 'Cave', solid: false, rows: ['a'] } } },
  ]);
  expect([imported.leftOut, checkProject(imported.project)]).toEqual([[], []]);
});

test('another map of the same name replaces nothing, and what is missing is named', async () => {
  const first = (await importMap(bytes, {}, project, 'north/Cave.tmx')).project;
  const map = JSON.stringify({ ...cave, ...withGround({ data: [0, 0, 0, 0, 1, 5] }) });
  const second = await importMap(map, {}, { ...first, assets: {} }, 'south/Cave.tmx');
  expect([second.scene, Object.keys(second.project.tilesets)]).toEqual(['Cave (2)', ['Cave', 'Cave (2)']]);
  expect(second.leftOut).toEqual([
    expect.stringMatching(/^Images .*“rocks.png”/),
    'Tiles that their tileset does not have: “rocks 4”.',
  ]);
});

test.each([
  ['Base64', withGround({ encoding: 'base64', data: packed((raw) => raw) })],
  ['zlib', withGround({ encoding: 'base64', compression: 'zlib', data: packed(deflateSync) })],
  ['gzip', withGround({ encoding: 'base64', compression: 'gzip', data: packed(gzipSync) })],
  ['a group', { layers: [{ type: 'group', offsetx: 5, layers: [{ ...ground, offsetx: -5 }] }] }],
  ['UTF-16', Buffer.from(`\ufeff${bytes.toString()}`, 'utf16le')],
])('a layer reads the same from %s', async (_, changes) =>
  expect(await firstNode(changes)).toEqual(await firstNode({})),
);

test('an endless map is pieced together from its chunks', async () => {
  const chunks = [
    { x: 0, y: 0, width: 2, height: 1, data: [1, 1] },
    { x: -2, y: -1, width: 2, height: 1, data: [0, 1] },
  ];
  const node = await firstNode(withGround({ data: undefined, chunks }));
  expect([node.x, node.y, node.behaviors.tileMap.rows]).toEqual([0, 0, ['.a..', '..aa']]);
});

test("a tileset may be in its own file, and a layer's property makes all its tiles solid", async () => {
  const changes = {
    tilesets: [{ firstgid: 1, source: '..\\sets\\rocks.tsj' }],
    ...withGround({ properties: [{ name: 'Collides', value: true }] }),
  };
  const { tiles } = (await read(changes, { 'rocks.tsj': JSON.stringify(cave.tilesets[0]) })).project.tilesets.Cave;
  expect(Object.values(tiles).map(({ solid }) => solid)).toEqual([true, true, true, true]);
});

test('an object that shows a solid tile is solid', async () => {
  const node = await firstNode({ layers: [{ type: 'objectgroup', objects: [{ gid: 1, width: 16, height: 16 }] }] });
  expect(node.behaviors.tileMap).toEqual({ tileset: 'Cave', rows: ['a'] });
});

test("no name of the map clashes with a variable, nor its variables with the project's names", async () => {
  const scenes = { Town: { variables: { gold: 0 }, nodes: [{ name: 'Well', groups: ['Wet'] }] } };
  const properties = ['Bat', 'Well', 'Wet', 'gold', 'fog'].map((name) => ({ name, type: 'int', value: 1 }));
  const objects = [{ name: 'fog' }, { name: 'gold' }, { name: 'gold' }, { type: 'fog' }, { type: 'fog' }];
  const map = { properties, layers: [{ type: 'objectgroup', objects }] };
  const imported = await read(map, {}, { ...project, scenes });
  const { variables, nodes } = imported.project.scenes.Cave;
  expect(variables).toEqual({ gold: 1, fog: 1 });
  expect(nodes.map(({ name, groups }) => name ?? groups)).toEqual([
    'fog (2)',
    'gold (2)',
    'gold (3)',
    ['fog (2)'],
    ['fog (2)'],
  ]);
  expect(imported.leftOut).toEqual([expect.stringContaining('uses already: “Bat”, “Well”, “Wet”.')]);
  expect(checkProject(imported.project)).toEqual([]);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])('the flip bits %d move a pixel where Tiled does', (bits) => {
  let [x, y] = bits & 1 ? [2, 1] : [1, 2];
  [x, y] = [bits & 4 ? -x : x, bits & 2 ? -y : y];
  const { flipX, flipY, angle } = flipsOf(bits * 2);
  const flipped = [flipX ? -1 : 1, flipY ? -2 : 2];
  expect(angle === 90 ? [-flipped[1], flipped[0]] : flipped).toEqual([x, y]);
});

test.each([
  [{ orientation: 'oblique' }, 'The map is oblique. Orthogonal, isometric'],
  [{ tilewidth: undefined }, '“tilewidth” is missing from the map.'],
  [{ tilesets: [{ firstgid: 1, source: 'a/rocks.tsx' }] }, 'Its tileset is in another file, “rocks.tsx”.'],
  [withGround({ data: [1, 'x'] }), 'Expected a number as “data.1” of layer 1 of the map, but found "x".'],
  [withGround({ data: [1] }), 'should have 3 × 2 tiles, but has only 1.'],
  [withGround({ offsetx: 1e308 }), 'Expected a number of ordinary size as “offsetx”'],
  [withGround({ opacity: 9 }), 'Expected a number from 0 to 1 as “opacity”'],
  [withGround({ width: 1e9 }), 'a side can be at most 2048.'],
  [withGround({ compression: 'zlib', data: 'AAAA' }), 'are damaged'],
  [withGround({ compression: 'zlib', data: packed(deflateSync, new Uint32Array(1e6)) }), 'but has more.'],
  [bytes.subarray(0, 200), 'cut off'],
])('what cannot be read says why (%#)', (changes, message) => expect(read(changes)).rejects.toThrow(message));
