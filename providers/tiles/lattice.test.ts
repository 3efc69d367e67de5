import { describe, expect, test } from 'vitest';
import { diagnosticsOf, projectOf, restored } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';
import { boxAround, shapeContains } from '../collision/service.ts';
import { drawTiles } from './draw.ts';
import { legendOf, TileGrid } from './grid.ts';
import { STAGGERS } from './section.ts';

const GRIDS = [
  { grid: 'isometric' },
  ...STAGGERS.flatMap((stagger) => [
    { grid: 'staggered', stagger },
    { grid: 'hexagonal', stagger },
  ]),
  { grid: 'hexagonal', hexSide: 1 },
];
const tiles = { rock: { symbol: '#', solid: true, image: 'rock' } };
const FULL = Array.from({ length: 5 }, () => '######');
const gridOf = (tileset, rows, box) => new TileGrid(box, rows, legendOf({ tilesets: { Set: tileset } }, 'Set'));

function drawn(grid, visible = { left: -1e4, top: -1e4, right: 1e4, bottom: 1e4 }) {
  const boxes = [];
  drawTiles({ visible, image: (_, ...box) => boxes.push(box.slice(0, 4)) }, grid);
  return boxes;
}

describe.each(GRIDS)('%j', (layout) => {
  const tileset = { ...layout, tiles };

  test('the cell at a point is the one whose shape holds it, and is among those under it', () => {
    const grid = gridOf(tileset, FULL, { x: 30, y: -20, width: 300, height: 170, angle: 25 });
    for (let at = 0; at < 300; at++) {
      const point = { x: -150 + ((at * 37.77) % 360), y: -170 + ((at * 23.13) % 300) };
      const [cell, holders] = [grid.cellAt(point), []];
      const near = grid.under({ left: point.x - 9, top: point.y - 9, right: point.x + 30, bottom: point.y + 1 });
      grid.eachRun(
        near,
        () => true,
        (shape) => shapeContains(shape, point) && holders.push(grid.cellAt(shape)),
      );
      expect(holders).toEqual(grid.has(cell) ? [cell] : []);
    }
  });

  test('cells fill the box, and each is drawn once, from the top down', () => {
    const grid = gridOf(tileset, FULL, { x: 0, y: 0, width: 300, height: 170, angle: 0 });
    const boxes = [];
    grid.eachRun(
      grid.between({ column: 0, row: 0 }, { column: 9, row: 9 }),
      () => true,
      (shape) => boxes.push(boxAround(shape)),
    );
    const ends = ['left', 'top', 'right', 'bottom'].map((side) => Math.max(...boxes.map((box) => Math.abs(box[side]))));
    expect(ends).toEqual([150, 85, 150, 85].map((end) => expect.closeTo(end)));
    const tops = drawn(grid).map(([, top]) => Math.round(top));
    expect([new Set(drawn(grid).map(String)).size, tops]).toEqual([30, tops.toSorted((one, other) => one - other)]);
  });

  test('sheets address cells, and rays and navigators follow a change', () => {
    const behaviors = { tileMap: { tileset: 'Set', rows: FULL.map(() => '......') } };
    const nodes = [{ name: 'Map', x: 400, y: 300, width: 780, height: 560, behaviors }];
    const first = createGame(
      projectOf({ tilesets: { Set: { ...layout, tiles: { rock: { symbol: '#', solid: true } } } }, nodes }),
    );
    const spot = 'Map.tileCenter(3, 2)';
    const isWall = `[isBlocked(${spot}), rayHits(${spot} - vec(0, 200), ${spot})]`;
    expect(first.get(isWall)).toEqual([false, false]);
    first.run(`Map.setTile(${spot}, 'rock')`);
    for (const game of [first, restored(first)]) expect(game.get(isWall)).toEqual([true, true]);
    expect(first.get(`[Map.tileMap.rows[2], Map.tileCell(${spot})]`)).toEqual(['...#..', { x: 3, y: 2 }]);
    const steps = first
      .get(`Map.tileNeighbors(${spot})`)
      .map(({ x, y }) => first.get(`Map.tileDistance(${spot}, vec(${x}, ${y}))`));
    expect(steps).toEqual(Array.from({ length: layout.grid === 'hexagonal' ? 6 : 4 }, () => 1));
  });
});

test('distances count steps across sides', () => {
  const distance = (grid) => {
    const nodes = [{ name: 'Map', width: 600, height: 500, behaviors: { tileMap: { tileset: 'Set', rows: FULL } } }];
    const game = createGame(projectOf({ tilesets: { Set: { grid, tiles: { rock: { symbol: '#' } } } }, nodes }));
    return game.get('Map.tileDistance(Map.tileCenter(0, 0), Map.tileCenter(3, 4))');
  };
  expect(['square', 'isometric', 'staggered', 'hexagonal'].map(distance)).toEqual([7, 7, 6, 5]);
});

test('a picture that is larger than its cell is drawn while the cell is out of view', () => {
  const tree = { ...tiles.rock, box: [-0.5, -2, 2, 3] };
  const grid = gridOf({ tiles: { tree } }, ['.', '.', '.', '#'], { x: 0, y: 0, width: 10, height: 40, angle: 0 });
  expect(drawn(grid, { left: -5, top: -20, right: 5, bottom: -5 })).toEqual([[-10, -10, 20, 30]]);
});

test('polygons block where they lie, also in the cell beside their own', () => {
  const square = (left, top) =>
    [
      [0, 0],
      [0.25, 0],
      [0.25, 0.25],
      [0, 0.25],
    ].map(([x, y]) => ({ x: left + x, y: top + y }));
  const tilesets = {
    Set: { tiles: { gate: { symbol: '#', solid: true, polygons: [square(0, 0.5), square(1.5, 0.25)] } } },
  };
  const nodes = [{ x: 100, y: 50, width: 200, height: 100, behaviors: { tileMap: { tileset: 'Set', rows: ['#.'] } } }];
  const game = createGame(projectOf({ tilesets, nodes }));
  expect([10, 60, 160].map((x) => game.get(`rayPoint(vec(${x}, -10), vec(${x}, 200)).y`))).toEqual([50, 200, 25]);
});

test("fields of a file's own that share a later name are ignored, with a warning", () => {
  const Set = {
    grid: 16,
    terrains: 'many',
    tiles: { rock: { symbol: '#', box: 'large', polygons: 3, chance: 'low' } },
  };
  const parts = {
    tilesets: { Set },
    nodes: [{ name: 'Map', behaviors: { tileMap: { tileset: 'Set', rows: ['#'] } } }],
  };
  expect(diagnosticsOf(parts).map(({ severity }) => severity)).toEqual(Array.from({ length: 5 }, () => 'warning'));
  expect(createGame(projectOf(parts)).get('Map.tileAt(Map)')).toBe('rock');
});
