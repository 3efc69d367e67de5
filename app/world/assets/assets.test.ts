import { expect, it } from 'vitest';
import { ASSET_LIMITS } from '../../../sheets/limits.ts';
import { addAsset, deleteAsset, sizeProblem } from './assets.ts';
import { imageNode } from '../nodes/image-look.ts';

const image = (data) => ({ kind: 'image', data: `data:image/png;base64,${data}` });
const project = { playsheet: 1, types: { Hero: { image: 'hero' } }, assets: { hero: image('AAAA') } };

it('names an asset after its file, and keeps one copy of a file', () => {
  expect(addAsset(project, 'hero.png', image('BBBB')).name).toBe('hero2');
  expect(addAsset(project, '.png', image('BBBB')).name).toBe('image');
  expect(addAsset(project, 'other.png', image('AAAA'))).toEqual({ project, name: 'hero' });
});

it('says which limit a file would pass', () => {
  expect(sizeProblem(project, ASSET_LIMITS.fileBytes)).toBeUndefined();
  expect(sizeProblem(project, 9 * 2 ** 20)).toMatch(/It is 9 MB, and an asset can be at most 8 MB/);
  const big = image('A'.repeat(8 * 2 ** 20));
  const full = { playsheet: 1, assets: Object.fromEntries(Array.from({ length: 42 }, (_, place) => [place, big])) };
  expect(sizeProblem(full, 5 * 2 ** 20)).toMatch(/would be 257 MB, and they can be at most 256 MB/);
});

it('gives nodes their shapes back when their image is deleted', () => {
  expect(deleteAsset(project, 'hero')).toEqual({ playsheet: 1, types: { Hero: {} }, assets: {} });
});

it('shrinks a large image to the screen, keeping its shape', () => {
  expect(imageNode(project, 'hero', { width: 3200, height: 1600 })).toEqual({ image: 'hero', width: 800, height: 400 });
});
