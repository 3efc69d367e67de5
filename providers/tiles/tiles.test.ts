import { expect, test } from 'vitest';
import { diagnosticsOf, projectOf, restored } from '../../engine/testing/games.ts';
import { createGame, formatProject, parseProject } from '../../index.ts';
import { drawTiles } from './draw.ts';
import { legendOf, TileGrid } from './grid.ts';

const tilesets = {
  Cave: {
    tiles: {
      rock: { symbol: '#', solid: true },
      plank: { symbol: '=', solid: true, oneWay: true },
      mud: { symbol: '~', cost: 20 },
    },
  },
};

/** Tiles of 32 px, from the scene's origin. */
function map(rows, settings = {}, more = {}) {
  const [width, height] = [rows[0].length * 32, rows.length * 32];
  const behaviors = { tileMap: { tileset: 'Cave', ...settings, rows } };
  return { name: 'Map', x: width / 2, y: height / 2, width, height, behaviors, ...more };
}

const hero = (x, y, behaviors = {}) => ({ name: 'Hero', x, y, width: 20, height: 20, behaviors });
const gameOf = (...nodes) => createGame(projectOf({ tilesets, nodes }));

test('a platformer runs over solid tiles, and falls when one is taken away', () => {
  const events = [
    { if: ['tick < 60'], do: ['Hero.walk(1)'] },
    { on: 'Hero.collides(Map)', do: ['hits += 1'] },
    { if: ['tick == 60', "Hero.touchesTile(Map, 'rock')"], do: ['Map.eraseTile(Hero.position + vec(0, 32))'] },
  ];
  const nodes = [map(['....#', '#####', '.....', '=====']), hero(16, 22, { platformer: {} })];
  const first = createGame(projectOf({ tilesets, variables: { hits: 0 }, nodes, events }));
  first.step(62);
  const game = restored(first);
  game.step(28);
  expect(game.get('[Hero.x, Hero.y, hits, Map.tileMap.rows[1]]')).toEqual([118, 86, 2, '###.#']);
});

test('tiles are read and changed by place', () => {
  const game = gameOf(map(['....', '#', '~~..']));
  game.run("Map.setTile(Map.tileCenter(3, 1), 'mud')");
  game.run("Map.setTile(vec(-1, 0), 'mud')");
  game.run("Map.fillTiles(vec(999, 5), vec(70, -999), 'rock')");
  expect(game.get('Map.tileMap.rows')).toEqual(['..##', '#..~', '~~..']);
  expect(
    game.get("[Map.tileAt(vec(0, 32)), Map.tileAt(vec(-1, 32)), Map.tileCell(vec(70, 40)), Map.tileCount('mud')]"),
  ).toEqual(['rock', '', { x: 2, y: 1 }, 3]);
});

test('two maps of one type change apart', () => {
  const { name, ...type } = map(['..']);
  const game = createGame(
    projectOf({
      tilesets,
      types: { Room: type },
      nodes: [
        { type: 'Room', name },
        { type: 'Room', name: 'Other' },
      ],
    }),
  );
  game.run("Map.setTile(vec(1, 1), 'rock')");
  expect(game.get('[Map.tileMap.rows, Other.tileMap.rows]')).toEqual([['#.'], ['..']]);
});

test("a map's shape is its solid tiles, or all its tiles if it blocks nothing", () => {
  const overlaps = (x, settings) => gameOf(map(['#~.'], settings), hero(x, 16)).get('Hero.overlaps(Map)');
  expect([16, 48, 80].map((x) => overlaps(x, {}))).toEqual([true, false, false]);
  expect([16, 48, 80].map((x) => overlaps(x, { solid: false }))).toEqual([true, true, false]);
});

test('rays stop at solid tiles, also along a seam and on a turned map', () => {
  expect(gameOf(map(['..#', '..#'])).get('rayPoint(vec(0, 32), vec(512, 32))')).toEqual({ x: 64, y: 32 });
  const turned = gameOf(map(['..#'], {}, { angle: 90 }));
  expect(turned.get('[rayPoint(vec(48, 0), vec(48, 512)), Map.tileAt(vec(48, 48))]')).toEqual([
    { x: 48, y: 32 },
    'rock',
  ]);
});

test('paths go round solid and dear tiles, and follow changes', () => {
  const game = gameOf(map(['.#.', '.#.', '.#.', '.~.']), hero(16, 16, { navigator: {} }));
  const length = () => game.get('Hero.pathLengthTo(vec(80, 16))');
  const [detour, saved] = [length(), JSON.stringify(game.get('Map.tileMap.rows'))];
  expect(detour).toBeGreaterThan(256);
  expect(game.get('[isBlocked(vec(48, 16)), cellCost(vec(48, 112))]')).toEqual([true, 20]);
  game.run('Map.eraseTile(vec(48, 16))');
  expect(length()).toBeCloseTo(64);
  game.run(`Map.tileMap.rows = ${saved}`);
  expect(length()).toBe(detour);
});

test('steering avoids solid tiles', () => {
  const nodes = [map(Array.from({ length: 30 }, () => '........#')), hero(40, 480, { steering: {} })];
  const events = [
    { on: 'start()', do: ['Hero.seek(vec(600, 480))', 'Hero.avoidWalls()'] },
    { if: ['Hero.x > 256'], do: ['crossed = true'] },
  ];
  const game = createGame(projectOf({ tilesets, variables: { crossed: false }, nodes, events }));
  game.step(150);
  expect(game.get('[crossed, Hero.x > 150]')).toEqual([false, true]);
});

test('only the tiles in sight are drawn', () => {
  const rows = Array.from({ length: 1000 }, () => '#'.repeat(1000));
  const grid = new TileGrid({ x: 0, y: 0, width: 1e4, height: 1e4, angle: 0 }, rows, legendOf({ tilesets }, 'Cave'));
  const drawn = [];
  drawTiles(
    { visible: { left: 5, top: -5, right: 25, bottom: -1 }, box: (left, top) => drawn.push([left, top]) },
    grid,
  );
  expect(drawn).toEqual([
    [0, -10],
    [10, -10],
    [20, -10],
  ]);
});

test('the file has a line for each row and each tile', () => {
  const text = formatProject(projectOf({ tilesets, nodes: [map(['#..', '###'])] }));
  expect(text).toMatch(/\n +"#\.\.",\n +"###"\n/);
  expect(text).toMatch(/\n +"mud": \{ "symbol": "~", "cost": 20 \}\n/);
  expect(formatProject(parseProject(text))).toBe(text);
});

test('mistakes are reported where they stand', () => {
  const tiles = { a: { symbol: '#', cost: 0 }, b: { symbol: '#', image: 'gone' } };
  const events = [{ do: ["Map.setTile(pointer, 'c')"] }];
  const found = diagnosticsOf({ tilesets: { Cave: { tiles } }, nodes: [map(['##', '#?', 5])], events });
  expect(found.map(({ severity, path }) => `${severity} ${path}`).toSorted()).toEqual([
    'error /scenes/Main/nodes/0/behaviors/tileMap/rows/2',
    'error /sheets/Main/events/0/do/0',
    'error /tilesets/Cave/tiles/a/cost',
    'error /tilesets/Cave/tiles/b/symbol',
    'warning /scenes/Main/nodes/0/behaviors/tileMap/rows/1',
    'warning /tilesets/Cave/tiles/b/image',
  ]);
});
