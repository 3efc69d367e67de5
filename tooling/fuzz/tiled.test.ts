import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createChecker, createGame, formatProject, parseProject, ProjectError } from '../../index.ts';
import {
  importMap,
  layer,
  objects,
  properties,
  SOLID,
  TILES as IMAGES,
  tmx,
} from '../../importers/tiled/testing/maps.ts';
import { damageBytes, damageJson, damageText, ODD_NUMBERS } from './testing/damage.ts';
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
/** Shapes, animations, terrains, templates, parallax and an image layer, on each kind of grid. */
const SHAPED = ['orthogonal', 'isometric', 'staggered', 'hexagonal'].map((orientation) =>
  tmx(
    `${layer('1,2,3,2684354562', 'parallaxx="0.5" tintcolor="#80ff0000" mode="add"', SOLID)}
    <imagelayer name="Sky" repeatx="1" offsety="4"><image source="t.png"/></imagelayer>
    ${objects(`<object id="1" x="4" y="5" rotation="30"><polygon points="0,0 9,2 4,4 2,9"/>${SOLID}</object>
      <object id="2" template="bat.tx" x="1" y="2">${properties('<property name="goal" type="object" value="1"/>')}</object>
      <object id="3" gid="2" width="8" height="20"/><object id="4" width="6" height="9"><ellipse/></object>
      <object id="5" class="Rails"><polyline points="0,0 5,0 5,7"/>${SOLID}</object>`)}`,
    {
      map: { orientation, hexsidelength: 8, staggeraxis: 'x', renderorder: 'left-up' },
      tiles: `<tileoffset x="2" y="3"/><transformations hflip="1" rotate="1"/>
      <tile id="1" probability="0.5"><objectgroup><object width="8" height="4"/><object x="9" y="9"><polygon points="0,0 9,0 0,9"/></object></objectgroup>
      <animation><frame tileid="1" duration="100"/><frame tileid="2" duration="250"/></animation></tile>
      <wangsets><wangset name="Soil"><wangcolor name="Clay"/><wangtile tileid="0" wangid="0,1,0,0,0,0,0,1"/></wangset></wangsets>`,
    },
  ),
);
const FILES = { ...IMAGES, 'bat.tx': '<template><object type="Bat" width="4" height="4"/></template>' };
const MAPS = [CAVE, RICH].map((map) => JSON.stringify(map, null, 1));
const WORDS = [
  ...new Set([XML, ...SHAPED, ...MAPS].join().match(/[A-Za-z]\w*/g)),
  'score',
  'zstd',
  'base64',
  'self',
  'count',
];

function damagedMap(dice: Dice) {
  if (dice.chance(0.3))
    return dice
      .pick(SHAPED)
      .replaceAll(/(?<==")[^"]*(?=")/g, (value) =>
        dice.chance(0.03) ? String(dice.pick(dice.pick([ODD_NUMBERS, WORDS]))) : value,
      );
  if (dice.chance(0.5)) {
    const map = JSON.parse(dice.pick(MAPS));
    dice.some(3, () => damageJson(dice, map, WORDS));
    return JSON.stringify(map);
  }
  const text = damageText(dice, dice.pick([XML, ...SHAPED, ...MAPS]), WORDS);
  return dice.chance(0.1) ? damageBytes(dice, text) : text;
}

const read = (content, into = PROJECT) => importMap(content, FILES, into);

/** The importer refuses with a plain `Error`. JavaScript's own are of other classes. */
function refused(error): undefined {
  if (error.constructor !== Error && !(error instanceof ProjectError)) throw error;
  expectDiagnostics([error]);
}

async function attempt(content): Promise<boolean> {
  const imported = await read(content).catch(refused);
  if (!imported) return false;
  const checked = createChecker().check(parseProject(formatProject(imported.project)));
  checked.refuseIfFaulty();
  const again = await read(content, checked.project);
  expect(formatProject(again.project)).toBe(formatProject(imported.project));
  const game = createGame(checked);
  game.step(2);
  expect(game.faults).toEqual([]);
  return true;
}

test('the maps that get damaged are sound', async () => {
  expect(await Promise.all([XML, ...SHAPED, ...MAPS].map(attempt))).not.toContain(false);
});

fuzz(
  'a damaged Tiled map makes a scene that saves, checks, plays and comes again unchanged, or is refused',
  300,
  damagedMap,
  attempt,
);
