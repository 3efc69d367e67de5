import { describe, expect, test } from 'vitest';
import { cos, Random, sin } from '../../engine/index.ts';
import { diagnosticsOf, play, projectOf } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';
import { areaOf, convexHull, convexParts, hitboxOf, isSimple, shapeContains, shapesOverlap } from './service.ts';

const pointsOf = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
/** A cup that is open at the top. */
const CUP = pointsOf([0, 0], [0.2, 0], [0.2, 0.8], [0.8, 0.8], [0.8, 0], [1, 0], [1, 1], [0, 1]);
const withHitbox = (hitbox, node) => ({
  name: 'A',
  width: 100,
  height: 100,
  ...node,
  behaviors: { hitbox, ...node?.behaviors },
});
const cup = (node) => withHitbox({ shape: 'polygon', corners: CUP }, node);
const gameOf = (...nodes) => createGame(projectOf({ nodes }));

function star(random) {
  const count = 4 + random.below(20);
  return Array.from({ length: count }, (_, at) => {
    const [angle, reach] = [(360 * at) / count, 0.1 + random.below(9) / 10];
    return { x: 0.5 + cos(angle) * reach, y: 0.5 + sin(angle) * reach };
  });
}

function isWithin(polygon, { x, y }) {
  const crossings = polygon.filter((from, at) => {
    const to = polygon.at(at - 1);
    return from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
  });
  return crossings.length % 2 === 1;
}

describe('polygons', () => {
  test('are split into convex parts that cover them exactly', () => {
    const random = new Random('parts');
    const comb = pointsOf(
      [0, 0],
      [1, 0],
      [1, 1],
      [2, 1],
      [2, 0],
      [3, 0],
      [3, 1],
      [4, 1],
      [4, 0],
      [5, 0],
      [5, 2],
      [3, 2],
      [0, 2],
    );
    for (const polygon of [CUP, CUP.toReversed(), comb, ...Array.from({ length: 200 }, () => star(random))]) {
      expect(isSimple(polygon)).toBe(true);
      const parts = convexParts(polygon);
      expect(parts.reduce((sum, part) => sum + areaOf(part), 0)).toBeCloseTo(Math.abs(areaOf(polygon)), 9);
      for (const part of parts) expect(areaOf(part)).toBeCloseTo(areaOf(convexHull(part)), 9);
    }
    expect(convexParts(CUP)).toHaveLength(3);
  });

  test.each([
    [pointsOf([0, 0], [1, 1], [1, 0], [0, 1]), 'must not cross'],
    [pointsOf([0, 0], [1, 1], [2, 2]), 'must enclose something'],
    [pointsOf([0, 0], [1, 1]), '3 to 64 corners, not 2'],
    [[[0, 0]], 'A corner is a point'],
  ])('that make no sense are refused: %#', (corners, message) => {
    expect(diagnosticsOf({ nodes: [withHitbox({ shape: 'polygon', corners })] })).toMatchObject([
      { message: expect.stringContaining(message), path: expect.stringContaining('/behaviors/hitbox/corners') },
    ]);
  });

  test('that a sheet makes cross count as their hull', () => {
    const game = gameOf(cup());
    game.run("A.hitbox.corners = [vec(0, 0), vec(1, 1), 'what', vec(1, 0), vec(0, 1)]");
    expect(game.get('A.contains(vec(0, -40))')).toBe(true);
  });
});

describe('a hitbox', () => {
  test('holds just the points that its picture has there, at any pose', () => {
    const random = new Random('poses');
    const between = (low, high) => low + (random.below(10_000) / 10_000) * (high - low);
    for (let round = 0; round < 40; round++) {
      const corners = star(random);
      const pose = {
        angle: between(-180, 180),
        scale: between(0.5, 2),
        pivotX: between(-1, 2),
        flipX: round % 2 === 0,
        flipY: round % 3 === 0,
      };
      const node = gameOf(withHitbox({ shape: 'polygon', corners }, { height: 40, ...pose })).context.world.find(1);
      const { index } = node.world.all;
      for (let each = 0; each < 40; each++) {
        const share = { x: between(-0.5, 1.5), y: between(-0.5, 1.5) };
        const { x, y } = node.pointAt(share.x, share.y);
        const isInside = isWithin(corners, share);
        expect(shapeContains(node, { x, y })).toBe(isInside);
        expect(shapesOverlap({ x, y, width: 1e-6, height: 1e-6, angle: 0, shape: 'circle' }, node)).toBe(isInside);
        if (isInside) expect(index.search(x, y, x, y)).toBe(1);
      }
    }
  });

  test.each([
    [cup(), { y: -20 }, false],
    [cup(), { y: 25 }, true],
    [cup(), { y: 20 }, false],
    [cup({ flipY: true }), { y: 25 }, false],
    [cup({ shape: 'none' }), { x: 40 }, true],
    [withHitbox({ shape: 'none' }), {}, false],
    [withHitbox({ shape: 'capsule', width: 0.4 }), { x: 27, y: 54 }, false],
    [withHitbox({ shape: 'capsule', width: 0.4 }), { x: 27, y: 30 }, true],
    [withHitbox({ shape: 'circle', width: 3, height: 3 }), { x: 155 }, true],
    [withHitbox({ x: 0.9, width: 0.2 }, { flipX: true }), { x: -40 }, true],
    [withHitbox({ x: 0.9, width: 0.2 }, { flipX: true }), { x: 40 }, false],
  ])('decides overlaps and contacts: %#', (first, place, overlaps) => {
    const game = play({
      variables: { hits: 0 },
      nodes: [first, { name: 'B', width: 20, height: 20, ...place }],
      events: [{ on: 'A.collides(B)', do: ['hits += 1'] }],
    });
    expect(game.get('[A.overlaps(B), B.overlaps(A), hits]')).toEqual([overlaps, overlaps, Number(overlaps)]);
  });

  test('that a sheet enlarges is found among many nodes', () => {
    const game = play(
      {
        variables: { hits: 0 },
        types: { Dot: { behaviors: { hitbox: {} } } },
        nodes: [
          ...Array.from({ length: 40 }, (_, at) => ({ type: 'Dot', x: at * 1000 })),
          ...Array.from({ length: 9 }, () => ({ name: 'B', x: 200 })),
        ],
        events: [
          { if: ['tick == 3', 'Dot.x == 0'], do: ['Dot.hitbox.width = 20'] },
          { on: 'B.collides(Dot)', do: ['hits += 1'] },
        ],
      },
      6,
    );
    expect(game.get('hits')).toBe(9);
  });

  test('is what a click must hit', () => {
    const game = gameOf(cup({ x: 100, y: 100, behaviors: { draggable: {} } }));
    const grabsAt = (x, y) => {
      game.input.release('MouseLeft');
      game.step();
      game.input.movePointer(x, y);
      game.input.press('MouseLeft');
      game.step();
      return game.get('A.isDragged()');
    };
    expect([grabsAt(100, 90), grabsAt(100, 140)]).toEqual([false, true]);
  });

  test('lets a navigator into a hollow, by its own hitbox', () => {
    const hitbox = { y: 0.9, width: 0.1, height: 0.1 };
    const walker = {
      name: 'Walker',
      x: 400,
      y: 480,
      width: 100,
      height: 100,
      behaviors: { navigator: { speed: 600 }, hitbox },
    };
    const game = createGame(
      projectOf({
        variables: { scrapes: 0 },
        nodes: [cup({ x: 400, y: 300, scale: 3, behaviors: { solid: {} } }), walker],
        events: [{ if: ['Walker.overlaps(A)'], do: ['scrapes += 1'] }],
      }),
    );
    game.run('Walker.navigateTo(vec(400, 300))');
    game.step(200);
    expect(game.get('[Walker.x, Walker.y, scrapes]')).toEqual([400, 300, 0]);
    expect(hitboxOf(game.context.world.find(1))).toHaveLength(3);
  });
});
