import { expect, test } from 'vitest';
import { checkProject, formatProject, parseProject } from '../../../index.ts';
import { layOut } from '../../world/scene/layout.ts';
import { deleteTile, mapOf, resizeMap, withGrid } from './edits.ts';
import { withFlood } from './strokes.ts';
import { asPatches, withTerrain } from './terrain-painting.ts';
import { partsInBlock, storedTerrain } from './terrains.ts';

function projectWith(rows, terrains, tileset = {}, rules = {}) {
  const symbols = new Set(['x', ...Object.values(terrains).flatMap(({ tiles }) => Object.keys(tiles))]);
  const tiles = Object.fromEntries([...symbols].map((symbol) => [symbol, { symbol, ...rules[symbol] }]));
  const node = { x: 100, y: 100, width: 200, height: 200, behaviors: { tileMap: { tileset: 'Set', rows } } };
  return { playsheet: 1, tilesets: { Set: { ...tileset, tiles, terrains } }, scenes: { Main: { nodes: [node] } } };
}
const mapIn = (project) => mapOf(project, layOut(project, 'Main').nodes[0]);
const gridWith = (...parts) => mapIn(projectWith(...parts)).grid;
const marked = (rows) =>
  rows.flatMap((line, row) => Array.from(line.matchAll(/#/g), ({ index }) => ({ column: index, row })));
const blank = (rows) => rows.map((line) => '.'.repeat(line.length));
const paint = (shape, terrains, ...more) =>
  withTerrain(gridWith(blank(shape), terrains, ...more), 'grass', marked(shape));

/** The digits lie as on a telephone, and `i` is the inner corner that is open at its top right. */
const block = new Map(Array.from('123456789', (symbol, at) => [symbol, partsInBlock(at % 3, Math.floor(at / 3))]));
const BLOCK = { grass: { tiles: { ...storedTerrain({ set: '', tiles: block }).tiles, i: '##./###/###' } } };

/** A tile for each way to give four corners to two terrains. */
function cornerTiles(firstCode, inner, outer) {
  const terrains = { [inner]: {}, [outer]: {} };
  for (let bits = 0; bits < 16; bits++) {
    for (const name of [inner, outer]) {
      const [a, b, c, d] = [1, 2, 4, 8].map((bit) => (Boolean(bits & bit) === (name === inner) ? '#' : '.'));
      if ((a + b + c + d).includes('#'))
        terrains[name][String.fromCharCode(firstCode + bits)] = `${a}.${b}/.../${c}.${d}`;
    }
  }
  return terrains;
}

test('a patch gets its edges, its corners and its inner corner', () => {
  expect(paint(['......', '.##...', '.####.', '.####.', '......'], BLOCK)).toEqual([
    '......',
    '.13...',
    '.4i23.',
    '.7889.',
    '......',
  ]);
});

test('ground runs on past the edge of the map, and a thin ledge keeps its top', () => {
  expect(paint(['.....', '.###.', '.....', '#####'], BLOCK)).toEqual(['.....', '.123.', '.....', '22222']);
});

test('erasing mends the edges, and leaves other tiles alone', () => {
  const grid = gridWith(['x....', '.123.', '.789.', '.....'], BLOCK);
  expect(withTerrain(grid, 'grass', marked(['', '...#', '...#']), true)).toEqual(['x....', '.13..', '.79..', '.....']);
  expect(withTerrain(grid, 'grass', marked(['', '..#']))).toBe(grid.rows);
});

test('a road joins by sides alone', () => {
  const tiles = { '-': '.../###/...', '|': '.#./.#./.#.', L: '.#./.##/...', v: '.../.#./.#.', '<': '.../##./...' };
  expect(paint(['.....', '.#...', '.#...', '.###.', '.....'], { grass: { tiles } }).slice(1, 4)).toEqual([
    '.v...',
    '.|...',
    '.L-<.',
  ]);
});

test('tiles that fit alike are chosen by their chances', () => {
  const terrains = { grass: { tiles: { a: '###/###/###', b: '###/###/###', c: '###/###/###' } } };
  const field = Array.from({ length: 40 }, () => '#'.repeat(50));
  const cells = paint(field, terrains, {}, { b: { chance: 0.25 }, c: { chance: 0 } }).join('');
  expect([cells.split('b').length / 2000, cells.includes('c')]).toEqual([expect.closeTo(0.2, 1), false]);
});

test('a terrain of corners leads into its cell from those round it', () => {
  const { grass } = cornerTiles(65, 'grass', 'sand');
  const terrains = { grass: { tiles: grass } };
  const rows = paint(['.....', '..#..', '.....'], terrains);
  expect(rows).toEqual(['.IME.', '.KPF.', '.CDB.']);
  expect(withTerrain(gridWith(rows, terrains), 'grass', marked(['', '..#']), true)).toEqual(blank(rows));
});

test('two terrains that share no tile meet by way of a third, with every corner agreed', () => {
  const [lawn, pond] = [cornerTiles(65, 'grass', 'sand'), cornerTiles(97, 'water', 'sand')];
  const terrains = {
    grass: { tiles: lawn.grass },
    water: { tiles: pond.water },
    sand: { tiles: { ...lawn.sand, ...pond.sand } },
  };
  const lake = Array.from({ length: 7 }, () => 'p'.repeat(7));
  const rows = withTerrain(gridWith(lake, terrains), 'grass', [{ column: 3, row: 3 }]);
  expect(rows).toEqual(['ppppppp', 'phdddlp', 'pfIMEkp', 'pfKPFkp', 'pfCDBkp', 'pnmmmop', 'ppppppp']);
});

test('a fill spreads over all the tiles of a patch', () => {
  const grid = gridWith(['13.1', '79.7'], BLOCK);
  expect(withFlood(asPatches(grid, 'grass'), { column: 0, row: 0 }, '#')).toEqual(['##.1', '##.1']);
});

test('hexagons join across their six sides, in a terrain and in a fill', () => {
  const terrains = { grass: { tiles: { a: '.../.#./..#', b: '#../.#./...', o: '.../.#./...' } } };
  const shape = ['.....', '.#...', '..#..', '.....', '..#..', '.....'];
  expect(paint(shape, terrains, { grid: 'hexagonal' }).join('').replaceAll('.', '')).toBe('abo');
  const { lattice } = gridWith(shape, terrains, { grid: 'hexagonal' }).legend;
  expect(withFlood(shape, { column: 1, row: 1 }, '~', lattice).join('').replaceAll('.', '')).toBe('~~#');
});

test('terrains are saved, and lose a tile that is deleted', () => {
  const project = projectWith(['1'], BLOCK);
  expect(parseProject(formatProject(project)).tilesets).toEqual(project.tilesets);
  const without = deleteTile(project, 'Set', 'i', 'i');
  expect([Object.keys(without.tilesets.Set.terrains.grass.tiles).length, checkProject(without)]).toEqual([9, []]);
});

test.each(['isometric', 'staggered', 'hexagonal'])('cells of a map that turns %s stay put when it grows', (grid) => {
  const project = withGrid(projectWith(['xx', 'xx'], {}), 'Main', 'Set', { grid });
  const [before, after] = [project, resizeMap(project, mapIn(project), 5, 4)].map((each) => mapIn(each).grid);
  const cell = { column: 1, row: 1 };
  expect([before.tileWidth, before.tileHeight]).toEqual([grid === 'hexagonal' ? 87.5 : 200, 100]);
  expect(after.centerOf(cell).x).toBeCloseTo(before.centerOf(cell).x, 1);
  expect(after.centerOf(cell).y).toBeCloseTo(before.centerOf(cell).y, 1);
});
