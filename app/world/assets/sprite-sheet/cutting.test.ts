import { expect, it } from 'vitest';
import { cutInto, framesBetween, gridOf, renameOnImage } from './cutting.ts';

const sheet = { kind: 'image', data: 'data:,', animations: { idle: { frames: [0] }, run: { frames: [1] } } };
const idling = { behaviors: { animator: { animation: 'idle' } } };
const project = {
  playsheet: 1,
  assets: { hero: sheet, bat: sheet },
  types: { Hero: { image: 'hero', width: 64 }, Giant: { image: 'hero', width: 200 } },
  scenes: {
    Main: {
      nodes: [
        { type: 'Hero', ...idling },
        { image: 'bat', ...idling },
      ],
    },
  },
};

it('a strip that is left over makes no frames', () => {
  expect(gridOf({ frameWidth: 30 }, { width: 64, height: 32 })).toEqual({
    frame: { width: 30, height: 32 },
    columns: 2,
    rows: 1,
  });
});

it("cutting resizes only the nodes that had the image's size", () => {
  const { types } = cutInto(project, 'hero', { width: 64, height: 32 }, { width: 16, height: 32 });
  expect([types.Hero.width, types.Giant.width]).toEqual([16, 200]);
});

it('a run of frames can go backwards', () => {
  expect(framesBetween(3, 1)).toEqual([3, 2, 1]);
});

it("renaming one image's animation leaves its namesake alone", () => {
  const { assets, scenes } = renameOnImage(project, 'hero', 'idle', 'rest', [['behaviors', 'animator', 'animation']]);
  expect([assets.hero, assets.bat].map(({ animations }) => Object.keys(animations))).toEqual([
    ['rest', 'run'],
    ['idle', 'run'],
  ]);
  expect(scenes.Main.nodes.map(({ behaviors }) => behaviors.animator.animation)).toEqual(['rest', 'idle']);
});
