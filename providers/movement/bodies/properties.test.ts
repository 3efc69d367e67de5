import { describe, expect, test } from 'vitest';
import { shapeOf } from '../../collision/service.ts';
import { forSeeds, HITBOXES, map, quick, start, TILESETS, wall } from '../testing/scenes.ts';

const MOVERS = [
  { body: {} },
  { body: { bounce: 1 } },
  { topDown: {} },
  { bullet: { atSolid: 'bounce' } },
  { bullet: {} },
];

/** A node's centre as seen from a solid. */
function seenFrom(solid, node) {
  const { x, y } = shapeOf(node);
  const turn = (-solid.angle * Math.PI) / 180;
  const [across, down] = [x - solid.x, y - solid.y];
  return { x: across * Math.cos(turn) - down * Math.sin(turn), y: across * Math.sin(turn) + down * Math.cos(turn) };
}

describe('nothing passes through a solid', () => {
  test('that comes at it, at any speed and however it is moved', () =>
    forSeeds(50, ({ between, pick }) => {
      const tiles = { tileMap: { tileset: 'Set', rows: ['#', '#', '#', '#'] } };
      const behaviors = pick({ solid: {} }, tiles, { solid: {}, body: {} }, { solid: {}, bullet: { speed: 0 } });
      const angle = pick(0, between(-40, 40));
      const paddle = { name: 'P', x: -100, width: between(1, 20), height: 4e6, angle, behaviors };
      const a = { name: 'A', width: between(3, 30), height: between(3, 30), angle: pick(0, 180, between(0, 360)) };
      const game = quick({
        tilesets: TILESETS,
        nodes: [{ ...a, behaviors: { ...pick(...MOVERS), ...pick(...HITBOXES) } }, paddle],
      });
      const speed = pick(100, 3000, 2e4, 1e6);
      const way = behaviors.body || behaviors.bullet ? 'velocity' : pick('velocity', 'tween', 'sheet');
      if (behaviors.bullet) game.run('P.bullet.turns = false');
      if (way === 'velocity') game.run(`P.velocity = vec(${speed}, ${between(-100, 100)})`);
      if (way === 'tween') game.run(`P.glideTo(vec(${speed / 5}, 0), 0.2)`);
      game.run(`A.velocity = vec(${-pick(0, 400, 5e4)}, ${between(-50, 50)})`);
      for (let tick = 0; tick < 15; tick++) {
        game.step();
        expect(seenFrom(game.node('P'), game.node('A')).x).toBeGreaterThan(0);
        if (way === 'sheet') game.run(`P.x += ${Math.min(speed / 60, 390)}`);
      }
      expect(game.faults).toEqual([]);
    }));

  test('room that flies, spins and changes size', () =>
    forSeeds(14, ({ between, pick }) => {
      const sides = [
        wall(-104, -104, 104, -100),
        wall(-104, 100, 104, 104),
        wall(-104, -104, -100, 104),
        wall(100, -104, 104, 104),
      ];
      const tiles = map(-128, -128, ['########', ...Array(6).fill('#......#'), '########']);
      const room = pick({ shape: 'none', children: sides }, tiles);
      const balls = [-60, 0, 60].map((x) => ({
        groups: ['Ball'],
        x,
        y: between(-60, 60),
        width: 12,
        height: 16,
        behaviors: { ...pick(...MOVERS, { body: { gravity: 900 } }, { platformer: {} }), ...pick(...HITBOXES) },
      }));
      const [spin, pulse] = [pick(0, 2, 40), pick(0, 0.3)];
      const events = [{ do: [`Room.angle += ${spin}`, `Room.scale = 1 + ${pulse} * sin(tick * 70)`] }];
      const game = quick({ tilesets: TILESETS, nodes: [...balls, { ...room, name: 'Room' }], events });
      const speed = pick(0, 300, 2e4);
      for (let tick = 0; tick < 20; tick++) {
        if (tick % 5 === 0) game.run(`Room.velocity = polar(${between(0, 360)}, ${speed})`);
        game.step();
        for (const ball of game.context.world.named('Ball')) {
          const { x, y } = seenFrom(game.node('Room'), ball);
          expect(Math.max(Math.abs(x), Math.abs(y))).toBeLessThan(100 * game.node('Room').scale);
        }
      }
      expect(game.faults).toEqual([]);
    }));

  test('that swings on a hinge or grows', () =>
    forSeeds(14, ({ between, pick }) => {
      const door = { name: 'P', width: 4000, height: 4, pivotX: 0, behaviors: { solid: {} } };
      const a = { name: 'A', x: 100, y: between(20, 60), width: 8, height: 8, behaviors: { ...pick(...MOVERS) } };
      const game = quick({ nodes: [a, door] });
      game.run('A.velocity = vec(0, 0)');
      game.step();
      game.run(pick(`P.angle = ${between(40, 120)}`, `P.height = ${between(150, 900)}`));
      game.step(2);
      expect(seenFrom(game.node('P'), game.node('A')).y).toBeGreaterThan(game.node('P').height / 2 + 3.99);
    }));

  test('corridor, whatever turns, flips or grows in it', () =>
    forSeeds(24, ({ between, pick }) => {
      const behaviors = { topDown: { turns: pick(true, false), readsInput: false, speed: 900 }, ...pick(...HITBOXES) };
      const cart = { name: 'A', width: between(20, 120), height: 16, pivotX: pick(0.5, 0), behaviors };
      const game = quick({ nodes: [cart, wall(-9000, -18, 9000, -16), wall(-9000, 16, 9000, 18)] });
      game.step();
      for (let tick = 0; tick < 25; tick++) {
        game.run(`A.drive(polar(${between(0, 360)}, 1))`);
        game.run(pick(`A.angle = ${between(0, 360)}`, `A.height = ${between(4, 90)}`, 'toggle(A.flipX)', 'A.z = 0'));
        game.step();
        expect(Math.abs(shapeOf(game.node('A')).y)).toBeLessThan(16);
      }
    }));

  test('that another crushes it against', () =>
    forSeeds(10, ({ between, pick }) => {
      const crates = [0, 40].map((x) => ({
        groups: ['Crate'],
        x,
        behaviors: { body: {}, ...pick({}, { solid: {} }) },
      }));
      const press = wall(-900, -500, -60, 500, { name: 'P' });
      const game = quick({ nodes: [...pick(crates, crates.toReversed()), press, wall(100, -900, 101, 900)] });
      game.step();
      game.run(`P.glideTo(vec(${between(-335, -325)}, 0), ${pick(0.01, 0.3)})`);
      game.step(25);
      expect(game.get('[count(Crate, Crate.x > 84.01), any(Crate, Crate.isCrushed())]')).toEqual([0, true]);
    }));

  test.each([
    ['Wall.x = 700', 0],
    ['Wall.teleport(vec(100, 0))', 0],
    ['Wall.x = 100', 126],
  ])('a solid that jumps sweeps nothing along: %s', (line, x) => {
    const game = start({ nodes: [{ name: 'A', behaviors: { body: {} } }, wall(-110, -50, -90, 50)] });
    game.step(1);
    game.run(line);
    game.step(1);
    expect(game.get('A.x')).toBeCloseTo(x);
  });
});

describe('what stands on something goes with it', () => {
  test('through any stack, in any direction and any order of creation', () =>
    forSeeds(24, ({ between, pick }) => {
      const weight = () => pick({ body: { gravity: 1800 } }, { platformer: {} });
      const height = pick(1, 2, 4);
      const crates = Array.from({ length: height * 2 }, (_, at) => ({
        groups: ['Rider'],
        x: (at % 2) * 32,
        y: -16 - 32 * (at >> 1),
        behaviors: { ...weight(), solid: { oneWay: at > 1 && pick(false, false, true) } },
      }));
      const hero = { groups: ['Rider'], y: -16 - 32 * height, behaviors: { ...weight(), ...pick(...HITBOXES) } };
      const base = pick(
        { solid: {} },
        { solid: { oneWay: true } },
        { solid: {}, body: {} },
        map(0, 0, ['--']).behaviors,
      );
      const nodes = [...crates, hero, wall(-100, 0, 100, 10, { name: 'P', behaviors: base })]
        .map((node) => [between(0, 1), node])
        .toSorted(([one], [other]) => one - other)
        .map(([, node]) => node);
      const game = quick({ tilesets: TILESETS, nodes });
      const offsets = () =>
        game.context.world
          .named('Rider')
          .nodes()
          .flatMap(({ x, y }) => [x - game.node('P').x, y - game.node('P').y]);
      const first = offsets();
      for (let leg = 0; leg < 4; leg++) {
        const [angle, speed] = [between(0, 360), pick(60, 600, 6000)];
        const isTween = !base.body && pick(true, false);
        game.run(`P.velocity = polar(${angle}, ${isTween ? 0 : speed})`);
        if (isTween) game.run(`P.glideTo(P.position + polar(${angle}, ${speed / 15}), 0.05)`);
        game.step(4);
        for (const [at, offset] of offsets().entries()) expect(offset).toBeCloseTo(first[at], 2);
      }
      expect(Math.abs(game.node('P').x)).toBeGreaterThan(0);
    }));

  test('on a one-way platform, when either rises, tilts or changes size', () =>
    forSeeds(24, ({ between, pick }) => {
      const behaviors = pick({ solid: { oneWay: true } }, map(0, 0, ['------']).behaviors);
      const hero = {
        name: 'A',
        x: between(-60, 60),
        y: -16,
        behaviors: { platformer: { flips: false }, ...pick(...HITBOXES) },
      };
      const game = quick({ tilesets: TILESETS, nodes: [hero, wall(-300, 0, 300, 10, { name: 'P', behaviors })] });
      game.step();
      for (let tick = 0; tick < 12; tick++) {
        const line = pick(
          `P.y -= ${between(-20, 200)}`,
          `P.angle = ${between(-20, 20)}`,
          `P.height = ${between(4, 80)}`,
          `P.width = ${between(600, 900)}`,
          `A.height = ${between(20, 90)}`,
          `A.width = ${between(20, 60)}`,
          `A.scale = ${between(0.6, 1.5)}`,
        );
        game.run(line);
        game.step();
        expect([line, game.get('[A.isOnFloor(), A.velocity.y]')]).toEqual([line, [true, 0]]);
      }
    }));
});

describe('a bounce', () => {
  test('never gains energy, and one under 1 comes to rest', () =>
    forSeeds(10, ({ between, pick }) => {
      const [gravity, bounce, tilt] = [between(900, 3000), pick(1, 0.9, 0.6, 0.2), pick(0, between(10, 50))];
      const ball = {
        name: 'A',
        x: between(-30, 30),
        y: -between(60, 200),
        width: 16,
        height: 16,
        shape: pick('box', 'circle'),
      };
      const floors = [tilt, -tilt].map((angle) => wall(-9000, -5, 9000, 5, { angle }));
      const game = quick({ nodes: [{ ...ball, behaviors: { body: { gravity, bounce } } }, ...floors] });
      const a = game.node('A');
      let top = Infinity;
      for (let tick = 0; tick < 1200; tick++) {
        game.step();
        top = Math.min(top, a.y);
      }
      expect(top).toBeGreaterThan(ball.y - 0.11);
      if (bounce === 1) return;
      const { x, y } = a;
      game.step(7);
      expect(Math.hypot(a.x - x, a.y - y)).toBeLessThan(0.01);
    }));

  test('of 1 keeps its height', () => {
    const ball = { name: 'A', y: -200, behaviors: { body: { gravity: 900, bounce: 1 } } };
    const events = [{ if: ['tick > 1000'], do: ['top = min(top, A.y)'] }];
    const game = quick({ variables: { top: 0 }, nodes: [ball, wall(-99, 0, 99, 9)], events });
    game.step(1200);
    expect(game.get('top')).toBeCloseTo(-200, 0);
  });
});

test('a lip under a pixel never stops a runner', () =>
  forSeeds(24, ({ between, pick }) => {
    const side = pick(1, -1);
    const kind = pick('platformer', 'body', 'slide');
    const oneWay = kind === 'platformer' && pick(false, true);
    const floors = Array.from({ length: 12 }, (_, at) =>
      wall(side * at * 50 - 25, at === 0 ? 0 : between(-0.49, 0.49), side * at * 50 + 25, 20, {
        behaviors: { solid: { oneWay } },
      }),
    );
    const own = { platformer: { platformer: { readsInput: false } }, body: { body: { gravity: 1800 } } }[kind];
    const line = {
      platformer: `A.walk(${side})`,
      body: `A.velocity.x = ${side * 200}`,
      slide: `A.moveAndSlide(${side * 200}, 100)`,
    };
    const size = pick(6, 32);
    const hero = { name: 'A', y: -size / 2, width: size, height: size, behaviors: { ...own, ...pick(...HITBOXES) } };
    const game = quick({ nodes: [hero, ...floors], events: [{ do: [line[kind]] }] });
    game.step(120);
    expect(game.node('A').x * side).toBeGreaterThan(350);
    expect(game.node('A').y).toBeLessThan(0);
  }));

test.each([{ platformer: {} }, { body: { gravity: 900 } }])(
  '%j is on its floor from the moment it is placed',
  (behaviors) => {
    const game = start({
      variables: { airborne: 0 },
      types: { A: { behaviors } },
      nodes: [{ type: 'A', y: -16 }, { type: 'A', x: 99, y: -14 }, wall(-500, 0, 500, 20)],
      events: [
        { if: ['tick == 3'], do: ['create(A, -99, -16)'] },
        { if: ['not A.isOnFloor()'], do: ['airborne += 1'] },
      ],
    });
    game.step(6);
    expect(game.get('[count(A), airborne]')).toEqual([3, 0]);
  },
);
