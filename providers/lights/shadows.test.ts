import { expect, it } from 'vitest';
import { hullOf, outlineOfHull } from '../collision/service.ts';
import { shadowsBehind, stacked } from './shadows.ts';

const box = (x, y, width, height) => ({ x, y, width, height, angle: 0, shape: 'box' });
const holds = (polygon, x, y) =>
  polygon.every((from, at) => {
    const to = polygon[(at + 1) % polygon.length];
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x) <= 0;
  });
const isShaded = (solid, x, y) =>
  shadowsBehind(outlineOfHull(hullOf(solid)), { x: 0, y: 0 }, 200).some((each) => holds(each, x, y));

it('a solid shades what is behind it, and not itself or what is beside it', () => {
  const crate = box(50, 0, 20, 20);
  expect(
    [
      [150, 0],
      [50, 0],
      [20, 0],
      [150, 60],
    ].map(([x, y]) => isShaded(crate, x, y)),
  ).toEqual([true, false, false, false]);
});

it('a long wall right beside the light shades all that the light reaches', () => {
  expect(isShaded(box(2, 0, 2, 1000), 199, 0)).toBe(true);
});

it('rows of tiles join into one wall', () => {
  expect(stacked([box(5, 15, 10, 10), box(5, 5, 10, 10), box(5, 45, 10, 10)])).toEqual([
    box(5, 10, 10, 20),
    box(5, 45, 10, 10),
  ]);
});
