import { describe, expect, test, vi } from 'vitest';
import { defineBehavior, defineProvider, createGame } from '../../index.ts';
import { projectOf } from '../../engine/testing/games.ts';
import { physics } from './index.ts';
import { ball, body, expectNear, FLOOR, joint, solid, start, WEIGHTLESS } from './testing/scenes.ts';

describe('solids', () => {
  const tilesets = {
    Ground: { tiles: { rock: { symbol: '#', solid: true }, shelf: { symbol: '-', solid: true, oneWay: true } } },
  };
  const map = (rows) => ({
    name: 'Map',
    x: 160,
    y: 160,
    width: 320,
    height: 320,
    behaviors: { tileMap: { tileset: 'Ground', rows } },
  });

  test('a tile map holds bodies, until the tile under one is dug out', () => {
    const rows = ['.....', '.....', '....-', '.....', '####.'];
    const { step, get, run } = start([map(rows), body('A', 32, 0), body('B', 160, 0), body('C', 288, 0)], { tilesets });
    step(150);
    expectNear(get('[A.y, B.y, C.y]'), [240, 240, 112], 0.3);
    run("Map.tileMap.rows[4] = '##.#.'");
    step(60);
    expect(get('[round(A.y), B.y > 400]')).toEqual([240, true]);
  });

  test('a ledge lets a body up through it, and then holds it', () => {
    const { step, get, run } = start([solid('Ledge', 0, 100, 200, 10, { oneWay: true }), body('A', 0, 200)]);
    run('A.velocity = vec(0, -900)');
    step(180);
    expectNear(get('A.y'), 79, 0.3);
  });

  test('a moving solid carries what has fallen asleep on it', () => {
    const { step, get, run } = start([FLOOR, body('A', 0, 284)]);
    step(60);
    run('Floor.velocity = vec(60, -30)');
    step(120);
    expectNear(get('[A.x - Floor.x, A.y - Floor.y, A.velocity.x]'), [0, -36, 60], 4);
  });

  test.each([200, 3000])('a thin wall that comes at %d pixels a second hits a sleeping ball', (speed) => {
    const { step, get, run } = start([solid('Wall', 0, 0, 6, 200), ball('A', 133, 0, WEIGHTLESS)]);
    step(60);
    run(`Wall.velocity = vec(${speed}, 0)`);
    step(60);
    expect(get('A.x > Wall.x')).toBe(true);
    expectNear(get('A.velocity.x'), speed, speed / 20);
  });

  test('a flipper that a sheet turns gives a ball its speed', () => {
    const flipper = { ...solid('Flipper', 0, 100, 100, 12), pivotX: 0 };
    const { step, get } = start([flipper, ball('A', 80, 84)], {
      events: [{ if: ['tick > 60'], do: ['Flipper.angle = max(-45, Flipper.angle - 15)'] }],
    });
    step(66);
    expect(get('A.velocity.y')).toBeLessThan(-900);
  });

  test('a still wall stops any body, and a thin body stops a fast one', () => {
    const { step, get, run } = start([
      solid('Wall', 500, 0, 2, 100),
      ball('A', 0, 0, WEIGHTLESS, 6),
      body('Plate', 500, 300, WEIGHTLESS, { width: 2, height: 100 }),
      ball('Shot', 0, 300, { gravity: 0, fast: true }, 6),
    ]);
    run('A.velocity = vec(9000, 0)', 'Shot.velocity = vec(9000, 0)');
    step(8);
    expect(get('[A.x < 500, Shot.x < Plate.x, Plate.velocity.x > 500]')).toEqual([true, true, true]);
  });

  test('an anchored body has its own bounce, and turns by its spin', () => {
    const { step, get, run } = start([
      ball('Peg', 0, 100, { anchored: true, bounce: 1, friction: 0 }),
      ball('A', 0, 0, WEIGHTLESS),
    ]);
    run('A.velocity = vec(0, 200)', 'Peg.spin = 90');
    step(60);
    expectNear(get('[A.velocity.y, Peg.y, Peg.angle]'), [-200, 100, 90], 1);
  });
});

describe('a platformer', () => {
  const hero = (x, y) => ({ name: 'Hero', x, y, behaviors: { platformer: {} } });

  test('stands on a body, and goes along with it', () => {
    const { step, get, run } = start([
      FLOOR,
      body('Raft', 0, 290, { friction: 0 }, { width: 200, height: 20 }),
      hero(0, 200),
    ]);
    step(90);
    expect(get('Hero.isOnFloor()')).toBe(true);
    expectNear(get('Hero.y'), 264, 0.5);
    run('Raft.velocity = vec(100, 0)');
    step(60);
    expectNear(get('[Raft.x, Hero.x, Hero.y]'), [100, 100, 264], 2);
  });

  test('pushes a crate smoothly, but not a boulder', () => {
    const { game, step, get, trace } = start([
      FLOOR,
      body('Crate', 60, 284),
      body('Boulder', 600, 284, { density: 100 }),
      hero(0, 284),
    ]);
    game.input.press('ArrowRight');
    step(60);
    const places = trace('Hero.x', 40);
    for (const [tick, x] of places.slice(1).entries()) expectNear((x - places[tick]) * 60, 195, 15);
    step(200);
    expectNear(get('[Boulder.x, Crate.x, Hero.x, Hero.y]'), [600, 568, 536, 284], 2);
  });

  test('weighs a seesaw down', () => {
    const plank = body('Plank', 0, 260, {}, { width: 300, height: 10 });
    const { step, get } = start([FLOOR, plank, joint('hinge', 0, 260), hero(100, 230)]);
    step(180);
    expect(get('[Plank.angle > 10, Hero.isOnFloor(), Hero.y < 275]')).toEqual([true, true, true]);
  });

  test('holds a crate that falls on its head, and stays where it is', () => {
    const { step, get } = start([FLOOR, body('Crate', 0, 100), hero(0, 284)]);
    step(120);
    expectNear(get('[Crate.y, Hero.x, Hero.y]'), [252, 0, 284], 1);
    expect(get('Hero.isCrushed()')).toBe(false);
  });

  test('becomes a body when it is switched off', () => {
    const { step, get, run } = start([FLOOR, body('Hero', 0, 284, {}, { behaviors: { platformer: {} } })]);
    step(10);
    run('Hero.platformer.enabled = false', 'Hero.applyImpulse(0, -500, Hero.position + vec(10, 0))');
    step(20);
    expect(get('[Hero.y < 200, Hero.angle < -90]')).toEqual([true, true]);
  });
});

describe('contacts', () => {
  const logging = (one, other) => ({
    variables: { log: [] },
    events: [
      {
        on: `${one}.collides(${other})`,
        do: [
          `insert(log, length(log), [${one}.impactSpeed(${other}), ${one}.contactForce(${other}), ${one}.contactPoint(${other}).y, ${one}.contactNormal(${other}).y])`,
        ],
      },
      { on: `${one}.separates(${other})`, do: ["insert(log, length(log), 'apart')"] },
    ],
  });

  test('a landing is one collision, with its speed, force, point and direction; then the floor bears the weight', () => {
    const { step, get, run } = start([FLOOR, body('A', 0, 159)], logging('A', 'Floor'));
    step(200);
    const [[speed, force, y, normal], ...rest] = get('log');
    expectNear([speed, force / 60], [500, 516], 18);
    expectNear([y, normal], [300, -1], 4.5);
    expect([rest, get('A.isOnFloor()'), get("A.touchesOn(Floor, 'bottom')")]).toEqual([[], true, true]);
    expectNear(get('[A.contactForce(Floor), Floor.contactForce(A)]'), [1000, 1000], 5);
    run('A.y = 0');
    step(3);
    expect(get('[log[1], A.contactForce(Floor), A.isOnFloor()]')).toEqual(['apart', 0, false]);
  });

  test("a child's contact is its body's too", () => {
    const cart = body(
      'Cart',
      0,
      200,
      {},
      {
        children: [
          { name: 'Foot', y: 32 },
          { y: -40, upright: true },
        ],
      },
    );
    const { step, get } = start([FLOOR, cart], logging('Cart', 'Floor'));
    step(90);
    expect(get('[length(log), round(Cart.y), Cart.mass, Foot.isOnFloor()]')).toEqual([1, 252, 2, true]);
  });

  test.each([
    ['a sensor', { anchored: true, sensor: true }],
    ['what it passes through', { anchored: true, passesThrough: ['A'] }],
  ])('%s is noticed, and stops nothing', (_, settings) => {
    const { step, get } = start([body('Gate', 0, 100, settings), body('A', 0, 0)], logging('A', 'Gate'));
    step(60);
    expect(get('[length(log), log[0][1], log[1], A.y > 490]')).toEqual([2, 0, 'apart', true]);
  });

  test('a body can be destroyed in the middle of a contact', () => {
    const events = [{ on: 'A.collides(B)', do: ['B.destroy()', 'force = A.contactForce(B)'] }];
    const { step, get } = start([FLOOR, body('A', 0, 100), body('B', 0, 284), joint('weld', 0, 284)], {
      events,
      variables: { force: 0 },
    });
    for (let round = 0; round < 12; round++) step(5);
    expect(get('[round(A.y), force > 10000, count(Joint)]')).toEqual([284, true, 0]);
  });
});

test('rays hit bodies and their children', () => {
  const { get } = start([body('A', 100, 0, {}, { children: [{ y: 100 }] }), body('Ghost', 50, 0, { sensor: true })]);
  expectNear(get('[rayPoint(vec(0, 0), vec(300, 0)).x, rayPoint(vec(0, 100), vec(300, 100)).x]'), [84, 84], 1e-9);
});

test('sheets place, turn, resize and switch off a body, and what they write stays as written', () => {
  const { step, get, run } = start([FLOOR, body('A', 0, 0, WEIGHTLESS), body('B', 200, 284)]);
  step(60);
  run('A.x = 0.1', 'A.angle = 370.3', 'B.height = 64');
  step(90);
  expect(get('[A.x, A.angle, round(B.y)]')).toEqual([0.1, 370.3, 268]);
  run('B.physics.enabled = false', 'B.y = 0');
  step(10);
  expect(get('B.y')).toBe(0);
});

test('a child with physics is a body of its own, which stays put while its parent falls', () => {
  const { step, get } = start([body('A', 0, 0, {}, { angle: 30, children: [body('B', 100, 0, WEIGHTLESS)] })]);
  step(60);
  expectNear(get('[A.y, B.position.x, B.position.y]'), [500, 86.6, 50], 2.5);
});

test('a dragged body follows the pointer, stops at a wall, and can be thrown', () => {
  const { game, step, get } = start([
    solid('Wall', 300, 100, 20, 400),
    body('A', 100, 100, {}, { behaviors: { draggable: {} } }),
  ]);
  const dragTo = (x, y, ticks) => (game.input.movePointer(x, y), step(ticks));
  game.input.movePointer(100, 100);
  game.input.press('MouseLeft');
  step(1);
  dragTo(200, 50, 10);
  expectNear(get('[A.x, A.y]'), [200, 50], 0.5);
  dragTo(400, 50, 20);
  expectNear(get('A.x'), 274, 2);
  for (let x = 260; x >= 200; x -= 10) dragTo(x, 50, 1);
  game.input.release('MouseLeft');
  step(5);
  expectNear(get('A.velocity.x'), -600, 30);
});

test('the overlay shows hitboxes, contacts, joints and who sleeps', () => {
  const { game, step } = start([
    FLOOR,
    body('A', 0, 284),
    ball('B', 200, 100),
    joint('rope', 100, 100, { to: { x: 100, y: 0 } }),
  ]);
  step(60);
  const sketch = Object.fromEntries(['line', 'arrow', 'path', 'circle', 'box', 'text'].map((name) => [name, vi.fn()]));
  game.sketch('overlay', sketch);
  const colors = (name) => sketch[name].mock.calls.map((call) => call.at(-1));
  expect(colors('path')).toEqual(expect.arrayContaining(['#818cf8', '#4ade80', '#94a3b8']));
  expect(colors('circle')).toEqual(expect.arrayContaining(['#f87171', '#facc15']));
  expect(sketch.text.mock.calls.filter(([text]) => text === 'z')).toHaveLength(1);
});

test("a project's own behavior called physics is left alone", () => {
  const own = defineProvider({ id: 'own', behaviors: [defineBehavior({ id: 'physics' })] });
  const game = createGame(projectOf({ nodes: [body('A', 0, 0)] }), { providers: [physics, own] });
  game.run('A.velocity = vec(60, 0)');
  game.step(1);
  expect([game.get('[A.x, A.y]'), game.faults]).toEqual([[1, 0], []]);
});
