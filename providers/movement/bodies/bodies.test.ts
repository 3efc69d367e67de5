import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { CONTACT_LOG, start, wall } from '../testing/scenes.ts';

const a = (more = {}) => ({ name: 'A', width: 20, height: 20, ...more });

describe('move and slide', () => {
  test.each(['box', 'circle'])('a %s at any speed stops at the thinnest wall, and slides along it', (shape) => {
    const game = start({ nodes: [a({ shape }), wall(100, -1e6, 100.5, 1e6)] });
    game.run('A.moveAndSlide(6e7, 600)');
    expect(game.get('A.x')).toBe(90);
    expect(game.get('A.y')).toBeCloseTo(10);
    expect(game.get('[A.isOnWall(), A.overlaps(Wall), A.contactNormal(Wall)]')).toEqual([true, false, { x: -1, y: 0 }]);
  });

  test.each(['box', 'circle'])('a %s does not catch on the seams of a floor', (shape) => {
    const floor = Array.from({ length: 40 }, (_, at) => wall(at * 10.1 - 50, 10, at * 10.1 - 39.9, 20)).toReversed();
    const game = start({ nodes: [a({ shape }), ...floor], events: [{ do: ['A.moveAndSlide(303, 200)'] }] });
    game.step(60);
    expect(game.get('A.x')).toBeCloseTo(303, 2);
    expect(game.get('A.y')).toBeCloseTo(0, 3);
  });

  test('a blocked move is one contact, which lasts while the node rests there', () => {
    const game = start({ ...CONTACT_LOG, nodes: [a(), wall(50, -50, 60, 50)] });
    game.run('A.moveAndSlide(6000, 0)');
    game.step(10);
    expect(game.get("[log, A.touchesOn(Wall, 'right'), Wall.touchesOn(A, 'left')]")).toEqual(['hit ', true, true]);
    game.run('A.x -= 1');
    game.step(1);
    expect(game.get('[log, A.isOnWall()]')).toEqual(['hit left ', false]);
  });

  test.each(['Wall.destroy()', 'Wall.solid.enabled = false'])('a contact ends with %s', (line) => {
    const game = start({
      ...CONTACT_LOG,
      nodes: [a({ behaviors: { body: { gravity: 900 } } }), wall(-50, 30, 50, 40)],
    });
    game.step(30);
    game.run(line);
    game.step(40);
    expect(game.get('log')).toMatch(/^hit left /);
    expect(game.get('A.y')).toBeGreaterThan(60);
  });

  test('fast bodies never leave a room, nor end up in its turned and round furniture', () => {
    const random = new Random(3);
    const sides = [
      wall(-201, -201, 201, -200),
      wall(-201, 200, 201, 201),
      wall(-201, -201, -200, 201),
      wall(200, -201, 201, 201),
    ];
    const furniture = [
      wall(60, 60, 190, 70, { angle: 33 }),
      wall(-170, 60, -70, 160, { shape: 'circle' }),
      wall(-100, -130, 150, -120, { angle: -12 }),
    ];
    const balls = Array.from({ length: 12 }, (_, at) => ({
      groups: ['Ball'],
      width: 12,
      height: 18,
      angle: random.between(0, 90),
      shape: at % 2 ? 'circle' : 'box',
      behaviors: { body: { gravity: 500, bounce: (at % 3) / 2 } },
    }));
    const events = [
      { on: 'every(0.1)', do: ['Ball.velocity = polar(random(360), random(30000))'] },
      { if: ['Ball.overlaps(Wall) or abs(Ball.x) > 200 or abs(Ball.y) > 200'], do: ['escapes += 1'] },
    ];
    const game = start({ variables: { escapes: 0 }, nodes: [...sides, ...furniture, ...balls], events });
    game.step(120);
    expect(game.get('escapes')).toBe(0);
  });
});

describe('velocity', () => {
  test('moves a node with no behavior, through solids, and not in a pause', () => {
    const game = start({ nodes: [a(), wall(20, -50, 30, 50)] });
    game.run('A.velocity.x = 120');
    game.step(30);
    game.run('pause()');
    game.step(30);
    expect(game.get('[A.x, A.velocity]')).toEqual([60, { x: 120, y: 0 }]);
  });

  test('a ball bounces, and comes to rest', () => {
    const ball = a({ shape: 'circle', behaviors: { body: { gravity: 1000, bounce: 0.6, friction: 200 } } });
    const game = start({ ...CONTACT_LOG, nodes: [ball, wall(-500, 100, 500, 120)] });
    game.run('A.velocity.x = 50');
    game.step(300);
    expect(game.get('[A.y, A.velocity, A.isOnFloor()]')).toEqual([90, { x: 0, y: 0 }, true]);
    expect(game.get('log')).toMatch(/^(hit left ){3,}hit $/);
  });

  test('a solid that moves pushes a body ahead of it', () => {
    const game = start({ nodes: [a({ behaviors: { body: {} } }), wall(-40, -50, -20, 50)] });
    game.run('Wall.velocity.x = 120');
    game.step(30);
    expect(game.get('A.position')).toEqual({ x: 50, y: 0 });
  });

  test('a fast fall into a narrow node is a contact at the bottom', () => {
    const events = [{ on: 'A.collides(B)', if: ["A.touchesOn(B, 'bottom')"], do: ['B.destroy()'] }];
    const game = start({ events, nodes: [a({ x: 18 }), { name: 'B', y: 50, width: 20, height: 20 }] });
    game.run('A.velocity.y = 840');
    game.step(5);
    expect(game.get('count(B)')).toBe(0);
  });
});

describe('rays', () => {
  const nodes = [
    a({ behaviors: { solid: {} } }),
    wall(100, -50, 120, 0),
    wall(100, 0, 120, 50),
    wall(-50, 100, 50, 110, { behaviors: { solid: { oneWay: true } } }),
    wall(-150, -50, -50, 50, { shape: 'circle' }),
    { name: 'Near', groups: ['Foe'], x: 60 },
    { name: 'Far', groups: ['Foe'], x: 200 },
    { name: 'Below', y: 200 },
  ];
  const game = start({ nodes });
  test.each([
    ['[A.canSee(Near), A.canSee(Far), A.canSee(Below), A.canSee(A)]', [true, false, true, false]],
    ['[A.canSee(Near, 59), A.canSee(Below, 300, 170), A.canSee(Below, 300, 180)]', [false, false, true]],
    ['[rayPoint(A, Far), rayDistance(A, Far), rayNormal(A, Far)]', [{ x: 100, y: 0 }, 100, { x: -1, y: 0 }]],
    ['[rayPoint(A, Near), rayDistance(A, Near), rayNormal(A, Near)]', [{ x: 60, y: 0 }, 60, { x: 0, y: 0 }]],
    ['[round(rayDistance(A, vec(-1e6, 0)), 3), rayHits(A, Below), rayHits(Below, A)]', [50, true, false]],
    ['[rayDistance(vec(110, 20), Far), rayHits(rayPoint(A, Far), A)]', [0, false]],
    ['[rayTarget(Foe, A, Far).name, rayTarget(Far, A, Far) == none]', ['Near', true]],
  ])('%s', (line, value) => expect(game.get(line)).toEqual(value));
});
