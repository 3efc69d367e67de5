import { expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { shapeOf, shapesOverlap } from '../../collision/service.ts';
import { Convex } from './convex.ts';
import { separationsOf } from './separation.ts';
import { sweep } from './sweep.ts';

const random = new Random(7);
function anyShape(spread) {
  const [width, height] = [random.between(2, 50), random.between(2, 50)];
  const shape = ['box', 'box', 'circle', 'capsule', 'polygon'][Math.floor(random.next() * 5)];
  const corners = [
    { x: 0, y: -height / 2 },
    { x: width / 2, y: height / 2 },
    { x: -width / 2, y: height / 4 },
  ];
  const place = { x: random.between(-spread, spread), y: random.between(-spread, spread) };
  const angle = random.next() < 0.4 ? 0 : random.between(0, 360);
  return { ...place, width, height, angle, shape, ...(shape === 'polygon' && { corners }) };
}

test('a sweep stops where small steps would first overlap', () => {
  let hits = 0;
  for (let round = 0; round < 1500; round++) {
    const [mover, obstacle] = [anyShape(70), anyShape(10)];
    if (shapesOverlap(mover, obstacle)) continue;
    const motion = { x: random.between(-150, 150), y: random.between(-150, 150) };
    const overlapsAt = (time, out = { x: 0, y: 0 }, by = 0) =>
      shapesOverlap(shapeOf(mover, motion.x * time + out.x * by, motion.y * time + out.y * by), obstacle);
    const impact = sweep(new Convex().set(mover), motion, new Convex().set(obstacle));
    const free = (impact?.time ?? 1) - 1e-6;
    expect(Array.from({ length: 101 }, (_, step) => overlapsAt((free * step) / 100))).not.toContain(true);
    if (!impact) continue;
    hits++;
    const { time, normal } = impact;
    expect([overlapsAt(time, normal, 0.001), overlapsAt(time, normal, -0.001)]).toEqual([false, true]);
  }
  expect(hits).toBeGreaterThan(100);
});

test('the shortest exit leads just clear of the other shape', () => {
  for (let round = 0; round < 500; round++) {
    const [mover, obstacle] = [anyShape(20), anyShape(20)];
    const [{ normal, depth }] = separationsOf(new Convex().set(mover), new Convex().set(obstacle));
    const overlapsAfter = (way) => shapesOverlap(shapeOf(mover, normal.x * way, normal.y * way), obstacle);
    expect(depth > 0).toBe(shapesOverlap(mover, obstacle));
    if (depth > 0) expect([overlapsAfter(depth - 0.001), overlapsAfter(depth + 0.001)]).toEqual([true, false]);
  }
});
