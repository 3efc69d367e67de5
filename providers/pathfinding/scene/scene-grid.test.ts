import { expect, test } from 'vitest';
import { action, defineBehavior, defineProvider, input, Random, setting } from '../../../engine/index.ts';
import { diagnosticsOf, play, restored } from '../../../engine/testing/games.ts';
import { feedsGrid, repaintCells } from '../service.ts';
import { DIVIDER, gameOf, outcomeOf, scene, wall } from '../testing/scenes.ts';
import { builtGrid } from './scene-grid.ts';

function mapOf(game) {
  game.get('isBlocked(Guard)');
  return builtGrid.of(game.context).grid.map;
}

function pictureOf(game, columns, rows) {
  const map = mapOf(game);
  const markOf = (cost) => (cost === Infinity ? '#' : cost === 1 ? '.' : cost);
  return Array.from({ length: rows }, (_, y) =>
    Array.from({ length: columns }, (_, x) => markOf(map.get(x, y, ''))).join(''),
  );
}

function area(left, top, right, bottom, costArea) {
  return wall(left, top, right, bottom, { type: undefined, behaviors: { costArea } });
}

test('a solid blocks the cells that it reaches into, and not those that it only touches', () => {
  const diamond = { type: 'Wall', x: 112, y: 32, width: 44, height: 44, angle: 45 };
  const game = gameOf({ nodes: [wall(16, 16, 32, 32), wall(47, 48, 49, 50), diamond] });
  expect(pictureOf(game, 10, 4)).toEqual(['......##..', '.#...####.', '.....####.', '..##..##..']);
});

test('walls beat what sheets set, which beats areas, of which the dearest counts', () => {
  const game = gameOf({
    nodes: [area(0, 0, 64, 16, { cost: 3 }), area(16, 0, 32, 16, { cost: 7 }), wall(48, 0, 64, 16)],
  });
  expect(pictureOf(game, 5, 1)).toEqual(['373#.']);
  for (const line of ['setCellCost(vec(20, 5), 2)', 'setCellCost(vec(50, 5), 2)', 'blockCell(vec(70, 5))'])
    game.run(line);
  expect(pictureOf(game, 5, 1)).toEqual(['323##']);
  game.run('clearCell(vec(20, 5))');
  game.run('Wall.destroy()');
  expect(pictureOf(game, 5, 1)).toEqual(['3732#']);
});

test('sheets can ask about cells', () => {
  const game = gameOf({ nodes: [DIVIDER, area(0, 0, 16, 240, { layer: 'water', blocks: true })] });
  const asked = {
    '[isBlocked(vec(150, 9)), isBlocked(vec(9, 9)), isBlocked(vec(-1, 9))]': [true, false, true],
    "[cellCost(vec(150, 9)), cellCost(vec(9, 9)), cellCost(vec(9, 9), 'water')]": [-1, 1, -1],
    'cellCenter(vec(16, 47.9))': { x: 24, y: 40 },
  };
  for (const [line, answer] of Object.entries(asked)) expect(game.get(line)).toEqual(answer);
});

test('a grid that was kept current equals one made anew', () => {
  const random = new Random(1);
  const mud = { ...area(0, 0, 90, 90, {}), name: 'Mud' };
  const game = gameOf({ nodes: [{ ...DIVIDER, name: 'Big' }, mud], grid: { cellSize: 5 } });
  const place = () => `vec(${random.below(320)}, ${random.below(240)})`;
  const changes = [
    () => `create(Wall, ${place()})`,
    () => `Big.moveTo(${place()})`,
    () => `Mud.moveTo(${place()})`,
    () => `Wall.angle = ${random.below(4) * 30}`,
    () => `Wall.width = ${random.below(90)}`,
    () => `Wall.shape = '${['box', 'circle', 'none'][random.below(3)]}'`,
    () => 'Big.solid.enabled = not Big.solid.enabled',
    () => `Mud.costArea.layer = '${['', 'a', 'b'][random.below(3)]}'`,
    () => `setCellCost(${place()}, 3)`,
    () => `blockCell(${place()}, 'a')`,
  ];
  const seen = new Set();
  for (let round = 0; round < 100; round++) {
    game.run(changes[random.below(changes.length)]());
    const [kept, anew] = [game, restored(game)].map(mapOf);
    expect(kept.fingerprint).toBe(anew.fingerprint);
    expect(kept.terrainFor({ clearance: 2 }).costs.join()).toBe(anew.terrainFor({ clearance: 2 }).costs.join());
    seen.add(kept.fingerprint);
  }
  expect(seen.size).toBeGreaterThan(50);
  expect(game.faults).toEqual([]);
});

test('the grid can lie anywhere', () => {
  const nodes = [{ x: -500, y: 0, width: 2000, height: 400, behaviors: { navigationGrid: {} } }];
  const game = gameOf({ nodes, settings: { speed: 3000 }, start: ['Guard.navigateTo(vec(-1400, -100))'] });
  game.step(40);
  expect(outcomeOf(game)).toMatchObject({ x: -1400, y: -100, reached: 1 });
});

test.each([
  ['blockCell(vec(320, 0))', 'The point 320, 0 is not on the navigation grid.'],
  ['setCellCost(Guard, 0)', "A cell's cost must be above 0"],
  ['Grid.width = 1000000', 'A grid of 62500 × 15 cells is too large'],
  ["Guard.navigator.importance['lava'] = 'much'", 'The importance of "lava" must be a number'],
])('%s is a fault that says why', (line, cause) => {
  const game = gameOf({ grid: {} });
  game.step();
  game.run(line);
  game.step(40);
  expect(game.faults).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

test('the checker finds a grid that is too large, and a second grid', () => {
  const types = { Area: { width: 40_000, height: 40_000, behaviors: { navigationGrid: { cellSize: 100 } } } };
  const fine = { type: 'Area', behaviors: { navigationGrid: { cellSize: 4 } } };
  expect(diagnosticsOf({ types, nodes: [{ type: 'Area' }] })).toEqual([]);
  expect(diagnosticsOf({ types, nodes: [{}, fine, { type: 'Area' }] })).toMatchObject([
    { severity: 'error', path: '/scenes/Main/nodes/1', message: expect.stringContaining('10000 × 10000 cells') },
    { severity: 'warning', path: '/scenes/Main/nodes/2', message: expect.stringContaining('Only the first') },
  ]);
});

/** The least that a tile map would be: a column of 32 px tiles, each with a cost, where 0 is a wall. */
const costs = setting.list('costs', { default: [] });
const tileColumn = feedsGrid(defineBehavior({ id: 'tiles', title: 'Tiles', help: '', settings: [costs] }), {
  version: () => true,
  paint(_, node, brush) {
    for (const [row, cost] of costs.get(node).entries())
      brush.fill({ x: node.x, y: row * 32 + 16, width: 32, height: 32, angle: 0, shape: 'box' }, cost || Infinity);
  },
});
const tiles = defineProvider({
  id: 'tiles',
  title: 'Tiles',
  help: '',
  behaviors: [tileColumn],
  instructions: [
    action({
      id: 'setTile',
      title: 'Set a tile',
      help: '',
      sentence: '{target} {row} {cost}',
      inputs: [input.target(tileColumn), input.number('row'), input.number('cost')],
      run(game, node, row, cost) {
        costs.set(node, costs.get(node).with(row, cost));
        repaintCells(game, { left: node.x - 16, top: row * 32, right: node.x + 16, bottom: row * 32 + 32 });
      },
    }),
  ],
});

test('another provider can feed walls and costs in, and change them in play', () => {
  const map = { name: 'Map', x: 160, y: 128, height: 256, behaviors: { tiles: { costs: Array(8).fill(0) } } };
  const events = [{ if: ['tick == 20'], do: ['Map.setTile(3, 4)'] }];
  const game = play(scene({ nodes: [map], events, grid: { budget: 50 } }), 110, { providers: [tiles] });
  expect(outcomeOf(game)).toMatchObject({ x: 280, failed: 1, reached: 1, faults: [] });
  expect(game.get('[cellCost(vec(160, 100)), cellCost(vec(160, 90))]')).toEqual([4, -1]);
});
