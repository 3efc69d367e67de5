import { describe, expect, test } from 'vitest';
import { forSeeds, HITBOXES, map, quick, start, TILESETS, wall } from '../testing/scenes.ts';

const FLOOR = wall(-2000, 10, 2000, 50);

/** `A` stands with its feet at y = 10. */
function level(nodes, platformer = {}, more = {}) {
  return start({
    tilesets: TILESETS,
    variables: { log: '', landings: 0 },
    nodes: [{ name: 'A', width: 20, height: 20, behaviors: { platformer, ...more } }, ...nodes],
    events: [
      { on: 'A.wallJumped()', do: ["log += 'wall '"] },
      { on: 'A.dashed()', do: ["log += 'dash '"] },
      { on: 'A.landed()', do: ['landings += 1'] },
    ],
  });
}

describe('a platformer', () => {
  const stairs = [FLOOR, ...[1, 2, 3].map((step) => wall(step * 40, 10 - step * 8, 400, 50))];

  test.each([0, 7])('is stopped by a step of 8 with a step height of %d', (stepHeight) => {
    const game = level(stairs, { stepHeight });
    game.step(60, 'ArrowRight');
    expect(game.get('A.position')).toEqual({ x: 30, y: 0 });
  });

  test.each(HITBOXES)('walks up and down stairs: %j', (hitbox) => {
    const game = level(stairs, { stepHeight: 8 }, hitbox);
    game.step(70, 'ArrowRight');
    expect(game.get('[A.x > 190, round(A.y, 3)]')).toEqual([true, -24]);
    game.step(90, 'ArrowLeft');
    expect(game.get('round(A.y, 3)')).toBe(0);
    if (!hitbox.hitbox) expect(game.get('landings')).toBe(0);
  });

  test('slides down a wall while it presses against it, and jumps off it', () => {
    const game = level([wall(10, -900, 30, 900)], { wallSlideSpeed: 60, wallJumpSpeed: 250 });
    game.step(30, 'ArrowRight');
    expect(game.get('[A.isWallSliding(), A.velocity.y]')).toEqual([true, 60]);
    game.step(6, 'ArrowRight Space');
    expect(game.get('[log, A.isWallSliding(), A.velocity.x, A.velocity.y < 0, A.flipX]')).toEqual([
      'wall ',
      false,
      -250,
      true,
      true,
    ]);
  });

  test('has none of the new moves by default', () => {
    const game = level([wall(10, -900, 30, 900), { y: 100, height: 900, behaviors: { ladder: {} } }]);
    game.step(20, 'ArrowRight ArrowUp');
    game.run('A.dash()');
    game.step(5, 'ArrowRight Space');
    expect(game.get('[log, A.velocity.y, A.isClimbing(), A.isWallSliding()]')).toEqual(['', 750, false, false]);
  });

  test('dashes straight, once in the air, and not before its cooldown is over', () => {
    const game = level([], { dashSpeed: 600, dashTime: 0.1, dashCooldown: 0.1, gravity: 600 });
    game.step(1);
    const { y } = game.get('A.position');
    game.game.input.press('X');
    game.step(5);
    expect(game.get('A.isDashing()')).toBe(true);
    game.step(1);
    expect(game.get('[round(A.x, 6), A.y, A.isDashing()]')).toEqual([60, y, false]);
    game.step(30);
    game.run('A.dash()');
    game.step(2);
    expect(game.get('log')).toBe('dash ');

    const grounded = level([FLOOR], { dashSpeed: 600 });
    for (const ticks of [12, 20, 2]) {
      grounded.run('A.dash()');
      grounded.step(ticks);
    }
    expect(grounded.get('log')).toBe('dash dash ');
  });

  test.each([
    ['a node', [FLOOR, { x: 6, y: -38, height: 96, behaviors: { ladder: {} } }]],
    ['tiles', [map(-42, -86, ['#H#', '.H.', '.H.', '###'])]],
  ])('climbs a ladder of %s, stands on top, climbs down and jumps off', (_, nodes) => {
    const game = level(nodes, { climbSpeed: 120 });
    game.step(15, 'ArrowUp');
    game.step(15);
    expect(game.get('[A.isClimbing(), round(A.x), round(A.y)]')).toEqual([true, 6, -30]);
    game.step(60, 'ArrowUp');
    expect(game.get('[A.isClimbing(), A.isOnFloor(), round(A.y, 3)]')).toEqual([false, true, -96]);
    game.step(60, 'ArrowDown');
    expect(game.get('[A.isClimbing(), A.isOnFloor(), round(A.y, 3)]')).toEqual([false, true, 0]);
    game.step(5, 'ArrowUp');
    game.step(3, 'ArrowUp Space');
    expect(game.get('[A.isClimbing(), A.velocity.y < -400]')).toEqual([false, true]);
  });

  test.each([
    [true, 0],
    [false, -84],
  ])("keeps a platform's speed: %s", (keepsPlatformSpeed, offset) => {
    const game = level([wall(-300, 10, 300, 20)], { keepsPlatformSpeed });
    game.run('Wall.velocity.x = 120');
    game.step(5);
    game.step(60, 'Space');
    expect(Math.abs(game.get('A.x - Wall.x') - offset)).toBeLessThan(2.1);
  });

  test.each(HITBOXES)('runs over sloped tiles at full speed without leaving them: %j', (hitbox) => {
    const game = level([map(-32, -54, ['.../#d......', '../###d.....', '############'])], {}, hitbox);
    game.step(36, 'ArrowRight');
    expect(game.get('round(A.y, 3)')).toBe(-64);
    game.step(44, 'ArrowRight');
    expect(game.get('[A.x > 255, round(A.y, 3), landings]')).toEqual([true, 0, 0]);
  });

  test("lands on a tile's own hitbox, where rays end too", () => {
    const game = level([map(-16, 100, ['_'])]);
    game.step(40);
    expect(game.get("[A.y, A.touchesTile(Map, 'slab'), rayDistance(vec(14, 0), vec(14, 200))]")).toEqual([
      106,
      true,
      expect.closeTo(116),
    ]);
  });
});

describe('pushing', () => {
  const crate = (x, solid = {}) => ({
    groups: ['Crate'],
    x,
    width: 20,
    height: 20,
    behaviors: { body: { gravity: 1800 }, solid: { pushable: true, ...solid } },
  });

  test.each([{}, { solid: {} }])('a hero pushes a row of crates smoothly, up to a wall: %j', (more) => {
    const game = level([FLOOR, crate(80), crate(40), wall(300, -99, 310, 10)], {}, more);
    game.step(30, 'ArrowRight');
    for (let tick = 0; tick < 5; tick++) {
      const x = Number(game.get('A.x'));
      game.step(1, 'ArrowRight');
      expect(game.get(`[A.x - ${x}, A.velocity.x, first(Crate).x - A.x]`)).toEqual(
        [10 / 3, 200, 40].map((each) => expect.closeTo(each, 3)),
      );
    }
    game.step(90, 'ArrowRight');
    expect(game.get('[round(A.x, 3), A.velocity.x, round(first(Crate).x, 3)]')).toEqual([250, 0, 290]);
  });

  test('a heavy crate goes at its own speed, and takes along what stands on it', () => {
    const game = level([FLOOR, crate(20, { pushSpeed: 60 }), { ...crate(21), name: 'Top', y: -20 }]);
    game.step(30, 'ArrowRight');
    const x = Number(game.get('A.x'));
    game.step(30, 'ArrowRight');
    expect(game.get(`[A.x - ${x}, A.velocity.x, Top.x - A.x]`)).toEqual(
      [30, 60, 21].map((each) => expect.closeTo(each, 2)),
    );
  });

  test('from above, a block needs no body, and one that is not pushable stays', () => {
    const block = { name: 'B', y: 40, behaviors: { solid: { pushable: true } } };
    const game = start({ nodes: [{ name: 'A', behaviors: { topDown: {} } }, block, wall(-16, 150, 16, 160)] });
    game.step(90, 'ArrowDown');
    expect(game.get('[round(A.y, 3), round(B.y, 3), Wall.y]')).toEqual([102, 134, 155]);
  });
});

describe('a crowd', () => {
  function deepestOverlap(game, size) {
    const nodes = game.context.world
      .named('Ant')
      .nodes()
      .map(({ x, y }) => ({ x, y }))
      .toSorted((one, other) => one.x - other.x);
    let deepest = 0;
    for (const [at, one] of nodes.entries())
      for (let other = at + 1; other < nodes.length && nodes[other].x - one.x < size; other++)
        deepest = Math.max(deepest, size - Math.hypot(nodes[other].x - one.x, nodes[other].y - one.y));
    return deepest;
  }
  const types = { Ant: { width: 12, height: 12, shape: 'circle', behaviors: { crowd: {} } } };

  test('of 2,000 that presses to one point keeps apart', () => {
    const nodes = Array.from({ length: 2000 }, (_, at) => ({
      type: 'Ant',
      x: (at % 50) * 14 - 343,
      y: Math.floor(at / 50) * 14 - 273,
    }));
    const game = quick({ types, nodes, events: [{ do: ['Ant.moveToward(vec(0, 0), 200)'] }] });
    game.step(60);
    expect(deepestOverlap(game, 12)).toBeLessThan(0.5);
    expect(game.get('count(Ant, magnitude(Ant) > 400)')).toBe(0);
  });

  test('that is created on one spot spreads out, and stays within walls', () => {
    const game = start({ types, nodes: [...Array(100).fill({ type: 'Ant' }), wall(10, -900, 11, 900)] });
    game.step(3);
    game.step(120);
    expect(deepestOverlap(game.game, 12)).toBeLessThan(0.5);
    expect(game.get('count(Ant, Ant.x > 4.01)')).toBe(0);
  });

  test('makes way for one that is heavier', () => {
    const nodes = [
      { name: 'A', x: -50, shape: 'circle', behaviors: { topDown: {}, crowd: { weight: 50 } } },
      { type: 'Ant', y: 1 },
    ];
    const game = start({ types, nodes });
    game.step(60, 'ArrowRight');
    expect(game.get('[A.x > 130, abs(Ant.y) > 15]')).toEqual([true, true]);
  });
});

describe('the speed of an impact', () => {
  test.each([
    [{ body: {} }, 'vec(300, 400)', 0, 300],
    [{ body: { bounce: 1 } }, 'vec(300, 0)', -120, 420],
    [{ body: {} }, 'vec(0, 0)', -6000, 6000],
    [{ bullet: {} }, 'vec(9000, 0)', 0, 9000],
    [{ platformer: { gravity: 0, deceleration: 0 } }, 'vec(500, 0)', 0, 500],
  ])('of %j at %s with a wall at %d', (behaviors, velocity, wallSpeed, speed) => {
    const events = [{ on: 'A.collides(Wall)', do: ['speeds = [A.impactSpeed(Wall), Wall.impactSpeed(A)]'] }];
    const game = start({
      variables: { speeds: [] },
      events,
      nodes: [{ name: 'A', behaviors }, wall(103, -900, 110, 900)],
    });
    game.run(`A.velocity = ${velocity}`);
    game.run(`Wall.velocity.x = ${wallSpeed}`);
    game.step(30);
    expect(game.get('speeds')).toEqual([expect.closeTo(speed), expect.closeTo(speed)]);
  });
});

describe('a bullet that hits all along its way', () => {
  const range = (xs, events, bullet = {}, more = []) =>
    start({
      variables: { hits: [] },
      nodes: [
        { name: 'A', width: 4, height: 4, behaviors: { bullet: { speed: 60000, hitsAlongPath: true, ...bullet } } },
        ...xs.map((x) => ({ groups: ['Foe'], x, width: 2 })),
        ...more,
      ],
      events,
    });
  const note = 'insert(hits, length(hits), Foe.x)';

  test('hits each node once, nearest first, and loses no ground', () =>
    forSeeds(5, ({ between, pick }) => {
      const xs = Array.from({ length: 8 }, () => Math.round(between(20, 2900)));
      const game = range(xs, [{ on: 'A.collides(Foe)', do: [note] }], { atSolid: pick('stop', 'pass') });
      game.step(5);
      expect(game.get('[hits, round(A.x, 3)]')).toEqual([xs.toSorted((one, other) => one - other), 5000]);
    }));

  test('can be destroyed by the first, and hits nothing behind a wall', () => {
    const events = [
      { on: 'A.collides(Wall)', do: ['A.destroy()'] },
      { on: 'A.collides(Foe)', do: [note, 'insert(hits, 1, A.impactSpeed(Foe))', 'A.destroy()'] },
    ];
    const game = range([300, 200], events, {}, [wall(400, -9, 401, 9)]);
    game.step(3);
    expect(game.get('hits')).toEqual([200, 60000]);
    const blocked = range([500], events.slice(1), {}, [wall(400, -9, 401, 9)]);
    blocked.step(3);
    expect(blocked.get('hits')).toEqual([]);
  });

  test('is off by default', () => {
    const game = range([300], [{ on: 'A.collides(Foe)', do: [note] }], { hitsAlongPath: false });
    game.step(3);
    expect(game.get('hits')).toEqual([]);
  });
});
