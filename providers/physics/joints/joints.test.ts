import { describe, expect, test } from 'vitest';
import { ball, body, expectNear, FLOOR, joint, periodOf, start, WEIGHTLESS } from '../testing/scenes.ts';

const bar = (settings = {}) => body('A', 50, 0, settings, { width: 128, height: 8 });

describe('a pendulum swings in 2π √(l / g)', () => {
  const [x, y] = [200 * Math.sin(0.1), 200 * Math.cos(0.1)];
  test.each([
    ['on a rope in the scene', [joint('rope', 0, 0, { to: { x, y } })], []],
    ['on a rope from a sheet', [], ['A.ropeTo(vec(0, 0))']],
    ['on a hinge', [], ['A.hingeTo(vec(0, 0))']],
  ])('%s', (_, joints, lines) => {
    const { run, trace } = start([ball('A', x, y, {}, 8), ...joints]);
    run(...lines);
    expectNear(periodOf(trace('A.x', 320), 0), 2 * Math.PI * Math.sqrt(0.2), 0.02);
  });
});

test('a spring swings in 2π √(m / k), about the length at which it bears the weight', () => {
  const { trace } = start([body('A', 0, 96, { density: 2 }), joint('spring', 0, 0, { stiffness: 50, damping: 0 })]);
  expectNear(periodOf(trace('A.y', 180), 136), 2 * Math.PI * Math.sqrt(2 / 50), 0.02);
});

test('a hinge stops at its limits, and its motor lifts as far as its torque allows', () => {
  const { step, get, run } = start([bar(), joint('hinge', 0, 0, { limited: true, min: -30, max: 20 })]);
  step(90);
  expectNear(get('[A.angle, Joint.jointPosition(), Joint.x]'), [20, 20, 0], 0.5);
  run('A.setMotor(-90, 40000)');
  step(60);
  expectNear(get('A.angle'), 20, 0.5);
  run('Joint.hingeJoint.motorTorque = 1e6');
  step(20);
  expectNear(get('[A.angle, A.spin]'), [-10, -90], 1);
  run('Joint.setJointLimits(-60, 0)');
  step(60);
  expectNear(get('A.angle'), -60, 0.5);
});

test('a slider keeps to its line and its limits, and has a motor', () => {
  const { step, get, run } = start([
    body('A', 0, 0),
    joint('slider', 0, 0, { limited: true, max: 100 }, { angle: 30 }),
  ]);
  step(120);
  expectNear(get('[A.x, A.y, A.angle, A.jointPosition()]'), [86.6, 50, 0, 100], 0.5);
  run('A.setMotor(-3)');
  step(120);
  expectNear(get('A.jointPosition()'), 94, 0.5);
});

test('each car that is created finds its own wheels, and drives', () => {
  const wheel = (x) => [
    { ...ball('Wheel', x, 12, { friction: 1 }, 32) },
    joint('hinge', x, 12, { motor: true, motorSpeed: 360 }),
  ];
  const types = {
    Car: { width: 120, height: 24, behaviors: { physics: {} }, children: [...wheel(-40), ...wheel(40)] },
  };
  const { step, get, run } = start([FLOOR], { types });
  run('create(Car, 0, 272)', 'create(Car, 500, 272)');
  step(60);
  step(60);
  expectNear([get('lowest(Car, Car.x).velocity.x'), get('highest(Car, Car.x).velocity.x')], [100.5, 100.5], 2);
  expect(get('all(Wheel, abs(abs(Wheel.x) - 40) < 0.5)')).toBe(true);
});

test('moving a joint that holds on to the scene moves its body, and switching it off lets go', () => {
  const { step, get, run } = start([body('A', 0, 0), joint('weld', 0, 0)]);
  step(60);
  run('Joint.x = 20');
  step(60);
  expectNear(get('[A.x, A.y]'), [20, 0], 0.5);
  run('Joint.weldJoint.enabled = false');
  step(30);
  expect(get('[A.isJoined(), A.y > 100]')).toEqual([false, true]);
});

test('sheets join and free bodies, and joining twice makes one joint', () => {
  const { game, step, get, run } = start([
    body('A', 0, 0, WEIGHTLESS),
    body('B', 50, 0, WEIGHTLESS),
    body('C', 0, 100, WEIGHTLESS),
  ]);
  run('A.weldTo(B)', 'A.weldTo(B)', 'C.sliderTo(C.position, 90)', 'A.applyImpulse(100, 0)', 'C.applyImpulse(50, 50)');
  step(10);
  expectNear(get('[A.velocity.x, B.velocity.x, C.velocity.x, C.velocity.y]'), [50, 50, 0, 50], 0.1);
  expect([game.snapshot().providers.physics.world.saved.joints.length, get('[B.isJoined(A), B.isJoined(C)]')]).toEqual([
    2,
    [true, false],
  ]);
  run('B.unjoin()', 'B.springTo(A, 100, 40, 10)');
  step(180);
  expectNear(get('distance(A, B)'), 100, 1);
});

describe('breaking', () => {
  const breakForce = 1e9;
  test.each([
    ['a rope', [body('A', 0, 96), joint('rope', 0, 0, { breakForce })], 1000],
    ['a spring', [body('A', 0, 96, { density: 2 }), joint('spring', 0, 0, { breakForce, damping: 15 })], 2000],
    ['a hinge at its limit', [bar(), joint('hinge', 0, 0, { breakForce, limited: true, max: 40 })], 1000],
    ['a weld', [bar(), joint('weld', 0, 0, { breakForce }, { angle: 25 })], 1000],
    ['a slider at its limit', [bar(), joint('slider', 0, 0, { breakForce, limited: true }, { angle: 45 })], 1000],
    [
      'a hinge with a body welded below',
      [
        body('A', 0, 10),
        body('B', 0, 36),
        joint('hinge', 0, 0, { breakForce }),
        joint('weld', 0, 23, {}, { name: 'Other' }),
      ],
      2000,
    ],
  ])('%s bears the weight on it', (_, nodes, weight) => {
    const { step, get } = start(nodes);
    step(180);
    expectNear(get('Joint.jointForce()'), weight, weight / 50);
  });

  test.each([
    [{ breakForce: 1100 }, []],
    [{ breakForce: 900 }, ['Joint', 'A']],
    [{ breakTorque: 55_000 }, []],
    [{ breakTorque: 45_000 }, ['Joint', 'A']],
  ])('a weld with %j under a weight of 1000 at 50 pixels', (settings, heard) => {
    const events = ['Joint', 'A'].map((name) => ({
      on: `${name}.jointBroke()`,
      do: [`insert(log, length(log), '${name}')`],
    }));
    const { step, get } = start([bar(), joint('weld', 0, 0, settings)], { events, variables: { log: [] } });
    step(30);
    expect(get('[log, count(Joint), A.y > 50]')).toEqual([heard, heard.length > 0 ? 0 : 1, heard.length > 0]);
  });

  test('a rope that bears a weight snaps when that is dropped into it', () => {
    const { step, get, run } = start([body('Hung', 0, 100), body('Dropped', 200, 13)]);
    run('Hung.ropeTo(vec(0, 0), 100, 5000)', 'Dropped.ropeTo(vec(200, 0), 100, 5000)');
    step(60);
    expect(get('[Hung.isJoined(), Dropped.isJoined()]')).toEqual([true, false]);
  });
});
