import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createChecker, createGame, formatProject, parseProject, ProjectError } from '../../index.ts';
import { importTiledMap } from '../../importers/tiled/import.ts';
import { damageBytes, damageJson, damageText } from './testing/damage.ts';
import { expectDiagnostics, fuzz, type Dice } from './testing/fuzz.ts';
import { textOf } from './testing/samples.ts';

const XML = textOf('importers/tiled/testing/cave.tmx');
const CAVE = JSON.parse(textOf('importers/tiled/testing/cave.tmj'));
const [TILES, THINGS] = CAVE.layers;
const PROJECT = { playsheet: 1, variables: { score: 0 }, types: { Bat: { variables: { hp: 1 } } } };

const cells = Buffer.from(Uint32Array.from(TILES.data).buffer);
const packed = (compression, bytes) => ({ ...TILES, compression, data: bytes.toString('base64') });
const property = (name, type, value) => ({ name, type, value });

/** What the cave lacks: packed and endless layers, groups, texts, colours, and a tileset of before version 1.2. */
const RICH = {
  ...CAVE,
  properties: [property('depth', 'int', 2), property('fog', 'color', '#80112233')],
  layers: [
    packed('zlib', deflateSync(cells)),
    { type: 'group', name: 'Far', opacity: 0.5, tintcolor: '#ff0000', layers: [packed('gzip', gzipSync(cells))] },
    { ...TILES, data: undefined, chunks: [{ x: -3, y: 2, width: 3, height: 2, data: [5, 6, 0, 1, 2, 3] }] },
    {
      ...THINGS,
      properties: [property('oneWay', 'bool', true)],
      objects: [
        ...THINGS.objects,
        { name: 'Sign', width: 40, height: 9, text: { text: 'Hi', pixelsize: 12, color: '#fff', halign: 'right' } },
        { class: 'Pits', width: 8, height: 8, ellipse: true, properties: [property('deep', 'bool', true)] },
        { type: 'Bat', gid: 5, properties: [property('note', 'string', 'a')] },
      ],
    },
  ],
  tilesets: [
    ...CAVE.tilesets,
    {
      firstgid: 5,
      tilewidth: 16,
      tileheight: 16,
      image: 'old.png',
      imagewidth: 32,
      tileproperties: { 1: { cost: 2 } },
    },
  ],
};
const MAPS = [CAVE, RICH].map((map) => JSON.stringify(map, null, 1));
const WORDS = [...new Set([XML, ...MAPS].join().match(/[A-Za-z]\w*/g)), 'score', 'zstd', 'base64', 'self', 'count'];

function damagedMap(dice: Dice) {
  if (dice.chance(0.5)) {
    const map = JSON.parse(dice.pick(MAPS));
    dice.some(3, () => damageJson(dice, map, WORDS));
    return JSON.stringify(map);
  }
  const text = damageText(dice, dice.pick([XML, XML, ...MAPS]), WORDS);
  return dice.chance(0.1) ? damageBytes(dice, text) : text;
}

const read = (content) => importTiledMap(PROJECT, 'Cave', content, { tileset: async () => {}, image: () => {} });

/** The importer refuses with a plain `Error`. JavaScript's own are of other classes. */
function refused(error): undefined {
  if (error.constructor !== Error && !(error instanceof ProjectError)) throw error;
  expectDiagnostics([error]);
}

async function attempt(content): Promise<boolean> {
  const imported = await read(content).catch(refused);
  if (!imported) return false;
  const checked = createChecker().check(parseProject(formatProject(imported.project)));
  // Only the checker knows how high a cost may be.
  if (checked.diagnostics.some(({ path }) => path.endsWith('/cost'))) return false;
  checked.refuseIfFaulty();
  const game = createGame(checked);
  game.step(2);
  expect(game.faults).toEqual([]);
  return true;
}

test('the maps that get damaged are sound', async () => {
  expect(await Promise.all([XML, ...MAPS].map(attempt))).toEqual([true, true, true]);
});

fuzz('a damaged Tiled map makes a scene that saves, checks and plays, or is refused', 300, damagedMap, attempt);
