import { expect, test } from 'vitest';
import { physicsState } from './state.ts';
import { ball, body, expectNear, FLOOR, solid, start, WEIGHTLESS } from './testing/scenes.ts';

test.each([
  [{}, [0, 500]],
  [{ gravity: 200, density: 50 }, [0, 100]],
  [{ gravityAngle: 180 }, [-500, 0]],
])('free fall with %j covers half of g t²', (settings, [x, y]) => {
  const { step, get } = start([body('A', 0, 0, settings)]);
  step(60);
  expectNear(get('[A.x, A.y]'), [x, y], 2.5);
  expectNear(get('[A.velocity.x, A.velocity.y]'), [x * 2, y * 2], 0.1);
});

test.each([0.25, 3])('at the time scale %d a second of game time falls as far', (scale) => {
  const { step, get, run } = start([body('A', 0, 0)]);
  run(`setTimeScale(${scale})`);
  step(60 / scale);
  expectNear(get('A.y'), 500, 2.5);
});

test.each([
  [0, [75, 75]],
  [0.5, [-37.5, 112.5]],
  [1, [-150, 150]],
])('a collision with the bounce %d keeps momentum', (bounce, speeds) => {
  const { step, get, run } = start([
    ball('A', 0, 0, { gravity: 0, bounce }),
    ball('B', 100, 0, { gravity: 0, density: 3 }),
  ]);
  run('A.velocity = vec(300, 0)');
  step(30);
  expectNear(get('[A.velocity.x, B.velocity.x]'), speeds, 1);
  expectNear(get('(A.mass * A.velocity.x + B.mass * B.velocity.x) / A.mass'), 300, 0.01);
});

test('a stack of twelve stands, falls asleep, and falls when its floor goes', () => {
  const { step, get, run } = start([FLOOR, ...Array.from({ length: 12 }, (_, row) => body('Box', 0, 284 - row * 32))]);
  step(300);
  expect(get('all(Box, Box.isAsleep() and abs(Box.x) < 0.5 and abs(Box.angle) < 0.2)')).toBe(true);
  expectNear(get('lowest(Box, Box.y).y'), 284 - 11 * 32, 2);
  run('Floor.solid.enabled = false');
  step(30);
  expect(get('all(Box, Box.velocity.y > 450)')).toBe(true);
});

test('a plank tips off an edge once its middle is past it', () => {
  const plank = (name, x) => body(name, x, 295, {}, { width: 120, height: 10 });
  const { step, get } = start([solid('Table', 0, 320, 400, 40), plank('Safe', -190), plank('Over', 210)]);
  step(120);
  expectNear(get('[Safe.y, Safe.angle]'), [295, 0], 0.3);
  expect(get('Over.y > 500 and Over.angle > 45')).toBe(true);
});

test('friction stops a box in v² / 2µg, and makes a sliding ball roll at two thirds of its speed', () => {
  const { step, get, run } = start([FLOOR, body('Box', 0, 284, { friction: 0.25 }), ball('Ball', 600, 290)]);
  run('Box.velocity = vec(300, 0)', 'Ball.velocity = vec(300, 0)');
  step(100);
  expectNear(get('[Box.x, Ball.velocity.x, radians(Ball.spin) * 10]'), [180, 200, 200], 5);
});

test('forces, impulses and torques follow F = m a, from the tick in which a body is made', () => {
  const { step, get, run } = start(
    [body('Pushed', 0, 0, { gravity: 0, density: 2 }), body('Twisted', 0, 200, WEIGHTLESS)],
    {
      types: { Shot: { behaviors: { physics: { gravity: 0, density: 4 } } } },
      events: [{ do: ['Pushed.applyForce(100, 0)', 'Twisted.applyTorque(100)'] }],
    },
  );
  run('create(Shot, 0, 400)', 'Shot.applyImpulse(0, 40, vec(16, 400))');
  const inertia = (32 * 32) / 6;
  const kicked = [10, ((16 * 40) / (4 * inertia)) * (180 / Math.PI)];
  expectNear(get('[Shot.velocity.y, Shot.spin]'), kicked, 1e-6);
  step(60);
  expectNear(get('[Pushed.velocity.x, radians(Twisted.spin)]'), [50, 100 / inertia], 0.01);
  expectNear(get('[Shot.y - 400, Shot.angle]'), kicked, 0.05);
});

test('damping slows, a slow drift goes on, and a body with a fixed rotation does not turn', () => {
  const { step, get, run } = start([
    body('Damped', 0, 0, { gravity: 0, damping: 1, spinDamping: 1 }),
    body('Drift', 0, 100, WEIGHTLESS),
    body('Upright', 0, 200, { gravity: 0, fixedRotation: true }),
  ]);
  run(
    'Damped.velocity = vec(100, 0)',
    'Damped.spin = 100',
    'Drift.velocity = vec(1, 0)',
    'Upright.applyImpulse(50, 0, vec(0, 190))',
  );
  step(60);
  expectNear(get('[Damped.velocity.x, Damped.spin]'), [100 / Math.E, 100 / Math.E], 0.5);
  expectNear(get('[Drift.x, Upright.x, Upright.angle]'), [1, 50, 0], 0.01);
});

test('an explosion kicks less with distance and mass, and not at all beyond its radius', () => {
  const { get, run } = start([
    body('Near', 41, 0, WEIGHTLESS),
    body('Heavy', -41, 0, { gravity: 0, density: 3 }),
    body('Far', 0, 91, WEIGHTLESS),
    body('Out', 0, -120, WEIGHTLESS),
  ]);
  run('explode(vec(0, 0), 100, 400)');
  expectNear(get('[Near.velocity.x, Heavy.velocity.x, Far.velocity.y, Out.velocity.y]'), [300, -100, 100, 0], 1e-6);
});

const corners = [
  [0, 0],
  [0.3, 0],
  [0.3, 0.7],
  [1, 0.7],
  [1, 1],
  [0, 1],
].map(([x, y]) => ({ x, y }));

test.each([
  ['a circle', { shape: 'circle' }],
  ['a capsule', { width: 80, behaviors: { hitbox: { shape: 'capsule' } } }],
  ['a concave polygon, mirrored', { flipX: true, behaviors: { hitbox: { shape: 'polygon', corners } } }],
  ['a scaled box with a pivot', { scale: 2, pivotX: 0, pivotY: 1 }],
  ['no shape', { shape: 'none' }],
  ['children', { children: [{ x: 40, angle: 20 }, body('Lead', -30, 10, { anchored: true, density: 9 })] }],
])('sheets and Rapier agree on the mass of %s', (_, more) => {
  const { game, step, get, run } = start([body('A', 50, 60, WEIGHTLESS, { angle: 30, ...more })]);
  step(1);
  const { rapier, bodies } = physicsState.of(game.context).simulation;
  const { handle } = bodies.get(get('A.id'));
  rapier.bodies.rbWorldCom(handle, rapier.out);
  expectNear(get('[A.mass, A.centerOfMass.x, A.centerOfMass.y]'), [rapier.bodies.rbMass(handle), ...rapier.out], 1e-3);
  run('A.applyImpulse(0, 1, A.centerOfMass + vec(1, 0))');
  expectNear(get('radians(A.spin)') * rapier.bodies.rbPrincipalInertia(handle), 1, 1e-3);
});
