import { expect, test } from 'vitest';
import { Random } from '../../engine/index.ts';
import { shapeContains, shapesOverlap } from './shapes.ts';

const box = { x: 0, y: 0, width: 20, height: 20, angle: 0, shape: 'box' };
const circle = { ...box, shape: 'circle' };

test.each([
  [box, { ...box, x: 20 }],
  [box, { ...box, x: 20, angle: 90 }],
  [circle, { ...circle, x: 12, y: 16 }],
  [circle, { ...box, y: 20 }],
])('shapes that only touch do not overlap, until one moves in (%#)', (first, second) => {
  expect(shapesOverlap(first, second)).toBe(false);
  expect(shapesOverlap(first, { ...second, x: second.x * 0.99, y: second.y * 0.99 })).toBe(true);
});

test('turned boxes and circles overlap just when they share a point', () => {
  const random = new Random(1);
  const shape = () => ({
    x: random.between(-20, 20),
    y: random.between(-20, 20),
    width: random.between(4, 40),
    height: random.between(4, 40),
    angle: random.between(0, 360),
    shape: random.next() < 0.3 ? 'circle' : 'box',
  });
  const points = Array.from({ length: 100 * 100 }, (_, place) => ({
    x: (place % 100) - 50,
    y: Math.floor(place / 100) - 50,
  }));
  const sharePoint = (first, second) =>
    points.some((point) => shapeContains(first, point) && shapeContains(second, point));
  const grown = (each) => ({ ...each, width: each.width + 2, height: each.height + 2 });
  for (let round = 0; round < 200; round++) {
    const [first, second] = [shape(), shape()];
    expect(shapesOverlap(first, second)).toBe(shapesOverlap(second, first));
    if (shapesOverlap(first, second)) expect(sharePoint(grown(first), grown(second))).toBe(true);
    else expect(sharePoint(first, second)).toBe(false);
  }
});
