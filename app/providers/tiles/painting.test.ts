import { expect, test } from 'vitest';
import { checkProject } from '../../../index.ts';
import { layOut } from '../../world/scene/layout.ts';
import { addTileMap, addTiles, deleteTile, mapOf, readyToPaint, resizeMap } from './edits.ts';
import { withFlood, withLine, withRectangle } from './strokes.ts';

const at = (column, row) => ({ column, row });
const sceneOf = (node, rest = {}) => ({ playsheet: 1, ...rest, scenes: { Main: { nodes: [node] } } });
const firstMap = (project) => mapOf(project, layOut(project, 'Main').nodes[0]);
const tilesets = { Cave: { tiles: { rock: { symbol: 'a' }, mud: { symbol: 'b' } } } };
const cave = sceneOf(
  { x: 20, y: 10, width: 40, height: 20, behaviors: { tileMap: { tileset: 'Cave', rows: ['ab'] } } },
  { tilesets },
);

test('a line has no gaps, and may start and end off the map', () => {
  expect(withLine(['....', '....'], at(-2, 0), at(5, 1), '#')).toEqual(['##..', '..##']);
});

test('a fill spreads by sides only, also over short rows', () => {
  expect(withFlood(['.#.', ' .#', '#'], at(0, 0), '~')).toEqual(['~#.', '~~#', '#~~']);
});

test('a stroke that changes nothing gives the same rows', () => {
  const rows = ['##'];
  for (const after of [
    withLine(rows, at(0, 0), at(1, 0), '#'),
    withFlood(rows, at(2, 0), '~'),
    withRectangle(rows, at(0, 1), at(5, 5), '~'),
  ])
    expect(after).toBe(rows);
});

test('a map grows at the right and the bottom, and its tiles stay put', () => {
  const [node] = resizeMap(cave, firstMap(cave), 3, 2).scenes.Main.nodes;
  expect(node).toMatchObject({ x: 30, y: 20, width: 60, height: 40, behaviors: { tileMap: { rows: ['ab.', '...'] } } });
});

test('the cells of a deleted tile do not turn into the next new one', () => {
  const map = firstMap(addTiles(deleteTile(cave, 'Cave', 'rock', 'a'), 'Cave', [['mud', {}]]));
  expect([map.grid.rows, map.grid.legend.get('a').name]).toEqual([['.b'], 'mud2']);
});

test('a new map, and a node that was just given the behavior, are ready to paint', () => {
  const bare = sceneOf({ width: 64, behaviors: { tileMap: {} } });
  const ready = readyToPaint(bare, firstMap(bare));
  expect([firstMap(ready).grid.rows, firstMap(ready).grid.legend.size]).toEqual([['..'], 4]);
  expect(checkProject(addTileMap(ready, 'Main', []).project)).toEqual([]);
});
