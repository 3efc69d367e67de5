import { expect, it } from 'vitest';
import { areNumbered, packingOf, sequencesOf } from './packing.ts';

const filesOf = (...names) => names.map((name) => ({ name }));
function sorted(...names) {
  const { name, animations } = sequencesOf(filesOf(...names));
  return [name, Object.fromEntries(Array.from(animations, ([key, files]) => [key, files.map((file) => file.name)]))];
}

it('makes an animation of each name, in the order of its numbers', () => {
  expect(sorted('hero_run_10.png', 'hero_idle.png', 'hero_run_2.png')).toEqual([
    'hero',
    { idle: ['hero_idle.png'], run: ['hero_run_2.png', 'hero_run_10.png'] },
  ]);
  expect(sorted('Walk (2).PNG', 'Walk (1).PNG')).toEqual(['Walk', { Walk: ['Walk (1).PNG', 'Walk (2).PNG'] }]);
  expect(sorted('2.png', '1.png')).toEqual(['', { idle: ['1.png', '2.png'] }]);
});

it('tells frames from unrelated images', () => {
  expect(areNumbered(filesOf('run1.png', 'run2.png', 'jump1.png'))).toBe(true);
  expect(areNumbered(filesOf('tree1.png', 'rock2.png'))).toBe(false);
  expect(areNumbered(filesOf('run1.png', 'run2.png', 'sky.png'))).toBe(false);
});

it('packs into frames that hold the largest picture, or says why it cannot', () => {
  const pictures = [...Array(4).fill({ width: 10, height: 30 }), { width: 20, height: 8 }];
  expect(packingOf(pictures)).toEqual({ frame: { width: 20, height: 30 }, columns: 3, rows: 2 });
  expect(() => packingOf(Array(99).fill({ width: 4000, height: 4000 }))).toThrow('99 frames of 4000 × 4000');
});
