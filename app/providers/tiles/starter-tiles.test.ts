import { expect, it } from 'vitest';
import { addStarterItem } from '../../world/assets/starter-set/index.ts';
import { TILESETS } from '../../world/assets/starter-set/tiles.ts';
import { layOut } from '../../world/scene/layout.ts';
import { mapOf, withTileset } from './edits.ts';

const mapIn = (project) => mapOf(project, layOut(project, 'Main').nodes[0]);

it('gives a map that was blocked out in colours the edges of the starter ground', () => {
  const nodes = [{ behaviors: { tileMap: { tileset: 'Tiles', rows: ['....=', '.###.', '.###.'] } } }];
  const { project, tileset } = addStarterItem({ playsheet: 1, scenes: { Main: { nodes } } }, TILESETS[0]);
  const { rows, legend } = mapIn(withTileset(project, mapIn(project), tileset)).grid;
  const names = Array.from(rows.join('')).flatMap((symbol) => legend.get(symbol)?.name ?? []);
  expect(names).toEqual([
    'ledge',
    'ground top left',
    'ground top',
    'ground top right',
    'ground left',
    'ground',
    'ground right',
  ]);
});
