import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cameraForLayer } from '../../engine/camera.ts';
import { checkProject, createGame, formatProject, parseProject } from '../../index.ts';
import { pngUrlOf, readPng } from '../bitmap.ts';
import { png } from '../godot/testing/files.ts';
import { importMap, layer, NEW_PROJECT, objects, properties, property, SOLID, TILES, tmx } from './testing/maps.ts';

const sample = (name) => readFileSync(`${import.meta.dirname}/testing/cases/${name}`);
const IMAGES = Object.fromEntries(['t.png', 'hero/idle.png', 'slime/idle.png'].map((name) => [name, sample(name)]));

async function read(content, files = TILES, into = NEW_PROJECT) {
  const { project, leftOut, isUpdate } = await importMap(content, files, into);
  const saved = parseProject(formatProject(project));
  return {
    project: saved,
    leftOut,
    isUpdate,
    nodes: project.scenes.Cave.nodes,
    tiles: Object.values(project.tilesets.Cave.tiles),
  };
}

async function whole(...inputs) {
  const result = await read(...inputs);
  expect([result.leftOut, checkProject(result.project)]).toEqual([[], []]);
  return result;
}

const ofCase = (name, into) => whole(sample(`${name}.tmx`), IMAGES, into);
const depthAt = ({ project }, x) => createGame(project).get(`rayPoint(vec(${x}, -100), vec(${x}, 100)).y`);

describe('what Tiled shows', () => {
  test('objects stack by their y, unless the layer says index', async () => {
    const byIndex = sample('draworder.tmx').toString().replace('name="o"', 'draworder="index"');
    const orders = [await ofCase('draworder'), await whole(byIndex, IMAGES)].map(({ nodes }) =>
      nodes.map(({ name }) => name),
    );
    expect(orders).toEqual([
      ['behind', 'front'],
      ['front', 'behind'],
    ]);
  });

  test('files of one name stay two images, and one file does not stand in for both', async () => {
    const { project, tiles } = await ofCase('same-file-name');
    expect(tiles.map(({ image }) => project.assets[image].data.split(',')[1])).toEqual(
      ['hero', 'slime'].map((folder) => sample(`${folder}/idle.png`).toString('base64')),
    );
    const flat = await read(sample('same-file-name.tmx'), { 'idle.png': IMAGES['hero/idle.png'] });
    expect([flat.tiles.map(({ image }) => image), flat.leftOut]).toEqual([
      ['idle', 'slime idle'],
      [expect.stringContaining('“slime/idle.png”')],
    ]);
  });

  test("an image's size comes from the image", async () => {
    expect((await ofCase('image-without-size')).tiles[0].source).toEqual([0, 0, 16, 16]);
    expect((await whole(tmx(layer('4,0,0,0')), { 't.png': png(32, 32) })).tiles[0].source).toEqual([16, 16, 16, 16]);
  });

  test("an object of a type is flipped and has its tile's values, also through a base type", async () => {
    const types = { Foe: { pivotY: 1, variables: { hp: 1 } }, Enemy: { extends: 'Foe' } };
    const { nodes } = await ofCase('typed-object', { ...NEW_PROJECT, types });
    expect(nodes).toMatchObject([{ type: 'Enemy', flipX: true, x: 8, y: 16, variables: { hp: 9 } }]);
  });

  test.each(['group-solid', 'solid-as-text'])('the tiles of %s are solid', async (name) => {
    expect(depthAt(await ofCase(name), 8)).toBe(0);
  });

  test('a layer can take back what its group says, and a tile what its layer says', async () => {
    const open = properties(property('Solid', 'False'));
    const layers = `<group>${SOLID}${layer('1,1,1,1', '', open)}${layer('2,3,3,3')}</group>`;
    expect(depthAt(await whole(tmx(layers, { tiles: `<tile id="1">${open}</tile>` })), 8)).toBeCloseTo(16);
  });

  test('tints multiply, and objects keep opacity, blend and shape', async () => {
    expect((await ofCase('nested-tint')).nodes[0].tint).toBe('#800000');
    expect((await ofCase('opacity-blend')).nodes[0]).toMatchObject({
      opacity: 0.25,
      behaviors: { blend: { mode: 'add' } },
    });
    const { nodes } = await whole(
      tmx(objects('<object width="8" height="20"><capsule/></object>', 'tintcolor="#80ffffff" mode="color-burn"')),
    );
    expect(nodes[0]).toMatchObject({
      opacity: 0.502,
      behaviors: { hitbox: { shape: 'capsule' }, blend: { mode: 'burn' } },
    });
  });

  test('text keeps its wrap, alignment and weight', async () => {
    expect((await ofCase('text-wrap')).nodes[0].behaviors.textStyle).toEqual({ wrap: true, verticalAlign: 'top' });
    const sign =
      '<object width="9" height="9"><text bold="1" underline="1" halign="center" valign="bottom" fontfamily="Odd">Hi</text></object>';
    const { nodes, leftOut } = await read(tmx(objects(sign)));
    expect(nodes[0]).toMatchObject({
      textAlign: 'center',
      behaviors: { textStyle: { bold: true, verticalAlign: 'bottom' } },
    });
    expect(leftOut).toEqual([expect.stringMatching(/^Fonts.*“Odd”/), expect.stringMatching(/^Underlining/)]);
  });

  test('polygons, lines and ellipses block as they were drawn', async () => {
    const shapes = `<object x="0" y="40"><polygon points="0,0 40,-40 40,0"/></object><object x="100" y="20"><polyline points="20,10 0,0"/></object>
      <object x="200" y="0" width="80" height="20"><ellipse/></object>`;
    const result = await whole(tmx(objects(SOLID + shapes)));
    expect([10, 110, 220].map((x) => depthAt(result, x))).toEqual([30, 24.44, 1.34].map((y) => expect.closeTo(y, 1)));
  });

  test("a tile's shapes flip with it, however many there are", async () => {
    const tiles = `<tile id="0"><objectgroup><object x="0" y="16"><polygon points="0,0 16,-16 16,0"/></object></objectgroup></tile>
      <tile id="1"><objectgroup><object y="4" width="4" height="4"/><object x="12" y="9" template="stud.tx"/></objectgroup></tile>`;
    const result = await whole(tmx(layer(`${2 ** 31 + 1},${2 ** 31 + 2},0,0`), { tiles }), {
      ...TILES,
      'stud.tx': '<template><object width="4" height="4"/></template>',
    });
    expect([4, 18, 24, 30].map((x) => depthAt(result, x))).toEqual([4, 9, 100, 4].map((y) => expect.closeTo(y)));
    expect(result.tiles.map(({ hitbox, polygons }) => [hitbox?.length, polygons?.length])).toEqual([
      [3, undefined],
      [undefined, 2],
    ]);
  });

  test('a large tile stands on the bottom left of its cell, and frames keep their lengths', async () => {
    const tiles =
      '<tileoffset x="-8" y="0"/><tile id="0"><animation><frame tileid="1" duration="100"/><frame tileid="0" duration="300"/></animation></tile>';
    const result = await whole(tmx(layer('1,0,0,0'), { map: { tilewidth: 8, tileheight: 4 }, tiles }));
    expect(result.tiles[0]).toMatchObject({ box: [-1, -3, 2, 4], frames: 'baaa', fps: 10 });
  });

  test('an image layer lies at its offset, and repeats in step with it', async () => {
    const sky = (more) => `<imagelayer offsetx="5" offsety="7" ${more}><image source="t.png"/></imagelayer>`;
    const [once, repeated] = (await whole(tmx(sky('') + sky('repeatx="1"')))).nodes;
    expect(once).toMatchObject({ image: 't', x: 29, y: 15, width: 48, height: 16 });
    expect([Math.abs((repeated.x - repeated.width / 2 - 5) % 48), repeated.width > 1600, repeated.height]).toEqual([
      0,
      true,
      16,
    ]);
  });

  test('a transparent colour is cleared, also in an embedded image', async () => {
    const data = pngUrlOf({ width: 2, height: 1, data: Uint8Array.of(255, 0, 255, 255, 1, 2, 3, 255) }).split(',')[1];
    const { project } = await whole(
      tmx(
        `<imagelayer name="Fog"><image trans="ff00ff"><data encoding="base64">\n${data}\n</data></image></imagelayer>`,
      ),
    );
    expect([...readPng(Buffer.from(project.assets.Fog.data.split(',')[1], 'base64')).data]).toEqual([
      0, 0, 0, 0, 1, 2, 3, 255,
    ]);
  });

  test('layers line up when the view is on the parallax origin, and keep their order', async () => {
    const layers = `<group parallaxx="0.5">${layer('1,1,1,1', 'parallaxx="0.5" parallaxy="0"')}</group>${layer('1,1,1,1')}${layer('1,1,1,1', 'parallaxx="2"')}`;
    const { project, nodes } = await whole(tmx(layers, { map: { parallaxoriginx: 100, parallaxoriginy: 50 } }));
    const seenFrom = (view) =>
      nodes.map((node) => {
        const { x, y } = cameraForLayer({ ...view, zoom: 1 }, project.layers[node.layer], { width: 800, height: 600 });
        return [node.x - x, node.y - y];
      });
    expect(seenFrom({ x: 100, y: 50 })).toEqual([
      [-84, -34],
      [-84, -34],
      [-84, -34],
    ]);
    expect(seenFrom({ x: 140, y: 60 })).toEqual([
      [-94, -34],
      [-124, -44],
      [-164, -44],
    ]);
    expect(nodes.map((node) => Math.sign(project.layers[node.layer]?.order ?? 0))).toEqual([-1, 0, 1]);
  });

  test.each([
    [{ orientation: 'isometric', tilewidth: 32 }, [48, 16], [32, 8]],
    [{ orientation: 'staggered', tilewidth: 32, staggerindex: 'even' }, [64, 8], [8, 8]],
    [{ orientation: 'hexagonal', hexsidelength: 6, staggeraxis: 'x' }, [19, 16], [8, 8]],
  ])('cells and objects of %j lie where Tiled has them', async (map, center, point) => {
    const { project } = await whole(
      tmx(layer('1,2,1,1') + objects('<object name="Spot" x="8" y="8"><point/></object><object gid="1"/>'), { map }),
    );
    const game = createGame(project);
    expect(game.get('[Map.tileCenter(1, 0).x, Map.tileCenter(1, 0).y, Spot.x, Spot.y]')).toEqual(
      [...center, ...point].map((each) => expect.closeTo(each)),
    );
    expect([game.get(`Map.tileAt(vec(${center.join(', ')}))`), project.tilesets['Cave (objects)'].grid]).toEqual([
      't 1',
      undefined,
    ]);
  });

  test('a template gives its tile, size and values, and classes their defaults', async () => {
    const files = {
      ...TILES,
      'art/gem.png': png(4, 6),
      'sets/gems.tsj': JSON.stringify({ tilewidth: 4, tileheight: 6, tiles: [{ id: 7, image: '../art/gem.png' }] }),
      'kit/gem.tx': `<template><tileset firstgid="1" source="../sets/gems.tsj"/><object name="Gem" type="Loot" gid="8" width="8" height="12">${properties(property('worth', 5, 'int'), property('rare', false, 'bool'))}</object></template>`,
      'game.tiled-project': JSON.stringify({
        propertyTypes: [
          {
            name: 'Loot',
            members: [
              { name: 'worth', type: 'int', value: 1 },
              { name: 'glow', type: 'class', propertyType: 'Glow', value: { size: 3 } },
            ],
          },
          {
            name: 'Glow',
            members: [
              { name: 'size', type: 'int', value: 1 },
              { name: 'hue', type: 'color', value: '#80ff0000' },
            ],
          },
        ],
      }),
    };
    const own = properties(
      property('rare', true, 'bool'),
      '<property name="near" type="list"><item type="object" value="2"/></property>',
    );
    const { nodes } = await whole(
      tmx(
        objects(`<object id="1" template="kit/gem.tx" x="10" y="20" width="16">${own}</object><object id="2" y="30"/>`),
      ),
      files,
    );
    expect(nodes).toMatchObject([
      { name: 'Gem', image: 'gem', x: 18, y: 14, width: 16, height: 12, groups: ['Loot'] },
      { name: 'Object2' },
    ]);
    expect(nodes[0].variables).toEqual({
      worth: 5,
      rare: true,
      glow: { size: 3, hue: '#ff000080' },
      near: ['Object2'],
    });
  });

  test('Wang sets become terrains, with the flips that they allow, as do the terrains of older versions', async () => {
    const wang =
      '<transformations hflip="1"/><wangsets><wangset name="Soil"><wangcolor name="Clay"/><wangtile tileid="2" wangid="0,0,1,1,1,0,0,0"/></wangset></wangsets>';
    const { project, tiles } = await whole(tmx(layer('1,1,1,1', '', SOLID), { tiles: wang }));
    expect(project.tilesets.Cave.terrains).toEqual({
      Clay: { set: 'Soil', tiles: { b: '.../.##/.##', c: '.../##./##.' } },
    });
    expect(tiles[2]).toMatchObject({ flipX: true, solid: true });
    const old = await whole(
      tmx('', {
        tiles: '<terraintypes><terrain name="Moss"/></terraintypes><tile id="1" terrain=",0,,0" probability="0.5"/>',
      }),
    );
    expect([old.project.tilesets.Cave.terrains.Moss.tiles, old.tiles[0].chance]).toEqual([{ a: '..#/.../..#' }, 0.5]);
  });
});

describe('importing again', () => {
  const door = (id, more = '', inside = '') =>
    `<object id="${id}" name="Door${id}" width="4" height="4" ${more}>${inside}</object>`;
  const first = tmx(layer('1,2,3,3') + objects(door(1, 'type="Exit"', SOLID) + door(2)), {
    tiles: `<tile id="1" type="wall">${SOLID}</tile>`,
  });

  test('changes nothing if the map has not changed', async () => {
    const { project } = await whole(first);
    const again = await whole(first, TILES, project);
    expect([again.isUpdate, formatProject(again.project)]).toEqual([true, formatProject(project)]);
  });

  test('takes what changed in Tiled, and keeps the sheet and all that was added or renamed', async () => {
    const { project } = await whole(first);
    const [map, exit, other] = project.scenes.Cave.nodes;
    const { 't 0': grass, wall, 't 2': vine } = project.tilesets.Cave.tiles;
    const sheets = {
      Cave: {
        events: [{ if: ["Hero.touchesTile(Map, 'grass')", 'Gate.light > 0'], do: ["Map.setTile(Hero, 'wall')"] }],
      },
    };
    const gate = { ...exit, name: 'Gate', variables: { light: 1 }, behaviors: { ...exit.behaviors, glow: {} } };
    const edited = {
      ...project,
      sheets,
      tilesets: { Cave: { ...project.tilesets.Cave, tiles: { grass, wall, 't 2': { ...vine, ladder: true } } } },
      scenes: {
        Cave: { ...project.scenes.Cave, nodes: [map, { name: 'Hero' }, gate, other, { ...other, name: 'Copy' }] },
      },
    };
    const second = tmx(layer('3,2,2,2') + objects(door(1, 'x="50"') + door(3)), {
      tiles: '<tile id="1" type="wall"/>',
    });
    const { project: updated, nodes } = await whole(second, { 't.png': png(48, 32) }, edited);

    expect([updated.sheets, Object.keys(updated.scenes), Object.keys(updated.assets)]).toEqual([
      sheets,
      ['Cave'],
      ['t'],
    ]);
    expect(updated.assets.t.data).not.toBe(project.assets.t.data);
    expect(nodes.map(({ name }) => name)).toEqual(['Map', 'Hero', 'Gate', 'Copy', 'Door3']);
    expect([nodes[0].behaviors.tileMap.rows, nodes[2].x, nodes[2].behaviors, nodes[2].groups]).toEqual([
      ['cb', 'bb'],
      52,
      { glow: {} },
      undefined,
    ]);
    expect(updated.tilesets.Cave.tiles).toEqual({
      grass,
      wall: { ...wall, solid: undefined },
      't 2': { ...vine, ladder: true },
    });
  });

  test('finds a scene that was renamed, with a map that comes without its folder or its image', async () => {
    const { project } = await importMap(first, { 'game/t.png': TILES['t.png'] }, NEW_PROJECT, 'game/Cave.tmx');
    const again = await importMap(first, {}, { ...project, scenes: { Grotto: project.scenes.Cave } });
    expect([again.scene, again.leftOut, Object.keys(again.project.tilesets)]).toEqual(['Grotto', [], ['Cave']]);
  });
});
