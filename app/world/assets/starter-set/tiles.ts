import type { Tile } from '../../../../providers/tiles/section.ts';
import { symbolDealer } from '../../../../providers/tiles/symbols.ts';
import { PALETTE } from '../pixels/palette.ts';
import { colorOf, cropped, outlined, sheetOf, blit, type Bitmap } from '../pixels/bitmap.ts';
import { toPng } from '../pixels/png.ts';
import { bitmapOf, drawn, laidOn, picture, pictures, plain, recolored, type Rows, type StarterItem } from './rows.ts';
import { BUSH, FLOWER, PINE, ROCK, TREE } from './scenery.ts';
import { edgesOf, NEIGHBOURHOODS, partsOf, terrainTile, TILE, type TerrainArt } from './terrain.ts';
import { BARREL, BLOCK, CRATE, SPIKES } from './things.ts';

const NOTHING = plain(TILE.width, TILE.height);

/** Fills a tile with copies of a small picture, shifted to the right by some pixels. */
const repeated = (rows: Rows, shift = 0): Rows =>
  drawn(TILE, (x, y) => {
    const row = rows[y % rows.length] ?? '';
    return row.charAt((x + TILE.width - shift) % row.length);
  });

const [EARTH = [], GRASS = [], SAND = [], WATER = []] = pictures(`
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbbtbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbbbttbbb  GGhGhGGGGGGGGGGG  TTTTTTTTTTTsTTTT  cccCCCcccccccccc
  bbbbbbbbbbbddbbb  GGGhGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  ccCcccCccccccccc
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTssTTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTttTTTTTTTTTT  cccccccccccccccc
  bbbbbbdbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbttbbbbbbbbbtbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTtTTTT  cccccccccccccccc
  bttbdbbbbbbbbbbb  GGGGGGGGGGhGGGGG  TTTTTTTTTTTTTTTT  cccccccccccCCccc
  bbddbbbbbbbbbbbb  GGGGGGGGGGhGhGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbdbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTsTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
  bbbbbbbbbbbbbbbb  GGGGGGGGGGGGGGGG  TTTTTTTTTTTTTTTT  cccccccccccccccc
`);

const TURF = picture(`
  kkkkkkkkkkkkkkkk
  llllllllllllllll
  GGlGGGGGGGGllGGG
  GGGGGGGGGGGGGGGG
  gGGGggGGgGGGGggG
  dgggddggdggggddg
  _ddd__dd_dddd__d
`);
const CRUST = ['k'.repeat(16), 'd'.repeat(16), '_dd___d__ddd___d'];
const GROUND: TerrainArt = { middle: EARTH, outside: NOTHING, top: TURF, side: CRUST, bottom: CRUST, radius: 3 };

const VERGE = picture(`
  ................
  hh..hhhhh...hhhh
  tthhttttthhhtttt
  __tt_____ttt____
`);
const ROAD: TerrainArt = { middle: SAND, outside: GRASS, top: VERGE, side: VERGE, bottom: VERGE, radius: 6 };

const [BANK = [], SHORE = []] = pictures(`
  hhhhhhhhhhhhhhhh  hhhhhhhhhhhhhhhh
  ffffffffffffffff  ffffffffffffffff
  bbbdbbbbbbdbbbbb  CCCCCCCCCCCCCCCC
  dddddddddddddddd  _CCC____CC___C__
  uuuuuuuuuuuuuuuu  ________________
  u___uuu___uu___u  ________________
`);
const POND: TerrainArt = { middle: WATER, outside: GRASS, top: BANK, side: SHORE, bottom: SHORE, radius: 6 };

const BRICKS = repeated(
  picture(`
    44444431
    43333321
    32222221
    11111111
    44314444
    33214333
    22213222
    11111111
  `),
);

const FLOOR = repeated(
  picture(`
    22222221
    22222221
    22222221
    22222221
    22222221
    22222221
    22222221
    11111111
  `),
);
const CRACK = ['1...', '.1..', '.11.', '...1'];

const LEDGE = picture(`
  kkkkkkkkkkkkkkkk
  TTTTTTTbTTTTTTTb
  tdttttdbtdttttdb
  bbbbbbbdbbbbbbbd
  kkkkkkkkkkkkkkkk
`);

const LADDER = repeated(
  picture(`
    .kTbkkkkkkkkTbk.
    .kTbTTTTTTTTTbk.
    .kTbbbbbbbbbTbk.
    .kTbkkkkkkkkTbk.
    .kTbk......kTbk.
    .kTbk......kTbk.
    .kTbk......kTbk.
    .kTbk......kTbk.
  `),
);

const PLANKS = repeated(['TTTTTTTTTTTTTTTT', 'tdttttttttttttdt', 'tttttttttttttttt', 'bbbbbbbbbbbbbbbb']);

const LAVA = repeated(
  picture(`
    ooyyoooooorrrooo
    oyYYyoooorrOOroo
    ooyyooooorOOrroo
    oooooorooorrooyo
    roooorrroooooyYy
    rroooorooyyoooyo
    Oroooooooooooorr
    rooooyoooooooorO
  `),
);

const WAVES = picture(`
  .....www........
  ...wwCCCww......
  wwwCCcccCCwwwwww
  CCCcccccccCCCCCC
`);
const surface = (shift: number): Rows => [...repeated(WAVES, shift).slice(0, 4), ...WATER.slice(4)];

const TUFT = picture(`
  ...l........
  l..G....l...
  G.lG.l..G..l
  gGGg.Gg.gG.G
`);

const FENCE = picture(`
  .....kk.........
  ....kTtk........
  kkkkkTbkkkkkkkkk
  TTTTkTbkTTTTTTTT
  bbbbkTbkbbbbbbbb
  kkkkkTbkkkkkkkkk
  ttttkTbktttttttt
  kkkkktbkkkkkkkkk
  ....kbdk........
  ....hkkh........
`);

/** Turf that rises to the right. `below` is 1 for the tile beneath a slope, in which its turf runs out. */
const slope = (below: number): Rows =>
  drawn(TILE, (x, y) => {
    const depth = y + below * TILE.height - (TILE.width - 1 - x);
    return depth < 0 ? '.' : (TURF[depth]?.[x] ?? '_').replace('_', EARTH[y]?.[x] ?? '.');
  });
const RISING = [
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
];
const LOWER_HALF = [
  { x: 0, y: 0.6 },
  { x: 1, y: 0.6 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];

/** A thing with its outline, standing on a ground. */
function standing(thing: Rows, ground: Rows): Bitmap {
  const bitmap = bitmapOf(thing);
  const placed = cropped(bitmap, { ...TILE, x: (bitmap.width - TILE.width) >> 1, y: bitmap.height + 1 - TILE.height });
  return blit(bitmapOf(ground), outlined(placed, colorOf(PALETTE.k)), { x: 0, y: 0 }, 'over');
}

type Rules = Omit<Tile, 'symbol' | 'source'>;
type Drawn = readonly [name: string, symbol: string, art: Rows | Bitmap, rules?: Rules];
/** The symbol is that of its tile with no edge, which gets the last rules too. */
type DrawnTerrain = readonly [name: string, symbol: string, art: TerrainArt, rules: Rules, middle?: Rules];

const COLUMNS = 16;
const SOLID = { solid: true };

function tileset(
  name: string,
  keywords: string,
  singles: readonly Drawn[],
  sets: readonly DrawnTerrain[] = [],
): StarterItem {
  const nextSymbol = symbolDealer([...singles, ...sets].map(([, symbol]) => symbol));
  const terrains = sets.map(([terrain, symbol, art, rules, middle]) => ({
    terrain,
    members: NEIGHBOURHOODS.map((has, at) => {
      const own: Drawn =
        at === 0
          ? [terrain, symbol, art.middle, { ...rules, ...middle }]
          : [`${terrain} ${edgesOf(has)}`, nextSymbol(), terrainTile(art, has), rules];
      return { own, parts: partsOf(has) };
    }),
  }));
  const all = [...singles, ...terrains.flatMap(({ members }) => members.map(({ own }) => own))];
  const columns = Math.min(COLUMNS, all.length);
  const tiles = all.map(([tile, symbol, , rules], at): [string, Tile] => {
    const [left, top] = [(at % columns) * TILE.width, Math.floor(at / columns) * TILE.height];
    return [tile, { symbol, source: [left, top, TILE.width, TILE.height], ...rules }];
  });
  const listed = terrains.map(({ terrain, members }) => {
    return [terrain, { tiles: Object.fromEntries(members.map(({ own, parts }) => [own[1], parts])) }] as const;
  });
  const frames = all.map(([, , art]) => ('pixels' in art ? art : bitmapOf(art)));
  return {
    name,
    keywords: `tileset map ${keywords}`,
    asset: { kind: 'image', frameWidth: TILE.width, frameHeight: TILE.height, data: toPng(sheetOf(frames, columns)) },
    tileset: { tiles: Object.fromEntries(tiles), ...(sets.length > 0 && { terrains: Object.fromEntries(listed) }) },
  };
}

/** They share their main symbols with the tileset of plain colours, so that a map that was painted with that one gets art. */
export const TILESETS = [
  tileset(
    'platform tiles',
    'side ground ladder slope',
    [
      ['bricks', 'B', BRICKS, SOLID],
      ['block', 'O', standing(BLOCK, NOTHING), SOLID],
      ['crate', 'X', standing(CRATE, NOTHING), SOLID],
      ['ledge', '=', laidOn(NOTHING, LEDGE), { solid: true, oneWay: true }],
      ['ladder', 'H', LADDER, { ladder: true }],
      ['slope up', '/', slope(0), { solid: true, hitbox: RISING }],
      ['slope down', '>', slope(0), { solid: true, hitbox: RISING, flipX: true }],
      ['under slope up', '[', slope(1), SOLID],
      ['under slope down', ']', slope(1), { solid: true, flipX: true }],
      ['spikes', '^', standing(SPIKES, NOTHING), { hitbox: LOWER_HALF }],
      ['water', '~', surface(0), { frames: '~-_+', fps: 4 }],
      ['water 2', '-', surface(4)],
      ['water 3', '_', surface(8)],
      ['water 4', '+', surface(12)],
      ['deep water', 'W', WATER],
      ['grass', ',', laidOn(NOTHING, TUFT, 2, 12)],
      ['flower', '*', laidOn(NOTHING, recolored(FLOWER, 'w', 'p'), 6, 9)],
    ],
    [['ground', '#', GROUND, SOLID]],
  ),
  tileset(
    'outdoor tiles',
    'top-down grass road water tower defence',
    [
      ['grass', ',', GRASS],
      ['short grass', ';', plain(TILE.width, TILE.height, 'G')],
      ['flowers', '*', laidOn(laidOn(GRASS, FLOWER, 8, 1), recolored(FLOWER, 'w', 'p'), 2, 8)],
      ['tree', 'T', standing(TREE, GRASS), SOLID],
      ['pine', 'A', standing(PINE, GRASS), SOLID],
      ['bush', 'B', standing(BUSH, GRASS), SOLID],
      ['rock', 'R', standing(ROCK, GRASS), SOLID],
      ['fence', 'F', laidOn(GRASS, FENCE, 0, 4), SOLID],
      ['wall', '#', BRICKS, SOLID],
      ['bridge', 'H', PLANKS],
      ['ripple', '-', repeated(WATER, 1), SOLID],
    ],
    [
      ['road', '=', ROAD, { cost: 0.5 }],
      ['water', '~', POND, SOLID, { frames: '~-', fps: 2 }],
    ],
  ),
  tileset('dungeon tiles', 'top-down floor wall puzzle room', [
    ['floor', ',', FLOOR],
    ['cracked floor', ';', laidOn(laidOn(FLOOR, CRACK, 9, 1), CRACK, 1, 10)],
    ['wooden floor', '=', PLANKS],
    ['carpet', '+', repeated(['mmmr', 'mmmm', 'mrmm', 'mmmm'])],
    ['wall', '#', BRICKS, SOLID],
    ['red wall', 'W', recolored(BRICKS, '1234', 'dmOo'), SOLID],
    ['block', 'O', standing(BLOCK, FLOOR), SOLID],
    ['crate', 'X', standing(CRATE, FLOOR), SOLID],
    ['barrel', 'B', standing(BARREL, FLOOR), SOLID],
    ['spikes', '^', standing(SPIKES, FLOOR), { hitbox: LOWER_HALF, cost: 10 }],
    ['lava', '~', LAVA, { frames: '~-', fps: 2, cost: 10 }],
    ['lava 2', '-', recolored(LAVA, 'yYr', 'YyO'), { cost: 10 }],
  ]),
];
