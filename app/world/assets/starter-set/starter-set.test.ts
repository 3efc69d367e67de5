import { expect, it } from 'vitest';
import { checkProject, formatProject, parseProject } from '../../../../index.ts';
import { imageNode, newImageFor, pngSize, withImage } from '../../nodes/image-look.ts';
import { addStarterItem, STARTER_SET } from './index.ts';
import { NEIGHBOURHOODS, partsOf } from './terrain.ts';

const items = STARTER_SET.flatMap((shelf) => shelf.items);
const addAll = (start) => items.reduce((project, item) => addStarterItem(project, item).project, start);
const project = addAll({ playsheet: 1, scenes: { Main: {} } });

it('goes into a project under its own names, once, and with no problem', () => {
  expect(Object.keys(project.assets)).toEqual(items.map(({ name }) => name));
  expect(addAll(project)).toBe(project);
  expect(checkProject(parseProject(formatProject(project)))).toEqual([]);
});

it('animates only frames that it has', () => {
  for (const { name, asset } of items) {
    const frames = Object.values(asset.animations ?? {}).flatMap((animation) => animation.frames);
    if (frames.length > 0) expect(Math.max(...frames), name).toBeLessThan(pngSize(asset.data).width / asset.frameWidth);
  }
});

it('has a tile for each way in which a terrain can meet its neighbours', () => {
  expect(new Set(NEIGHBOURHOODS.map(partsOf)).size).toBe(47);
  const { tiles, terrains } = project.tilesets['Platform tiles'];
  expect(terrains.ground.tiles[tiles['ground top left'].symbol]).toBe('.../.##/.##');
  expect(Object.values(tiles).filter(({ symbol, solid }) => solid && symbol in terrains.ground.tiles)).toHaveLength(47);
});

it('sizes and animates a node that is given one of its sprites', () => {
  const tower = withImage(project, {}, 'frost tower');
  expect(tower).toEqual({ image: 'frost tower', height: 40, behaviors: { animator: { animation: 'glow' } } });
  expect(withImage(project, tower, 'door')).toEqual({ image: 'door', behaviors: { animator: { animation: '' } } });
  expect(withImage(project, { width: 90 }, 'tower')).toEqual({ image: 'tower', width: 90 });
  expect(imageNode(project, 'grass', { width: 400, height: 300 })).toEqual({ image: 'grass', width: 800, height: 600 });
  const door = { ...project, types: { Door: { height: 64 } } };
  expect(newImageFor(door, '/types/Door')).toEqual({ name: 'door', size: { width: 16, height: 32 } });
});
