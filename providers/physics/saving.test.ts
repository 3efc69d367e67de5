import { RawShape } from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import { memory } from '@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.wasm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { debug } from '../../engine/debug/index.ts';
import { fromBase64, toBase64 } from '../../engine/index.ts';
import { projectOf } from '../../engine/testing/games.ts';
import { physicsState } from './state.ts';
import { ball, body, copyOf, expectNear, FLOOR, gameOf, joint, solid, start } from './testing/scenes.ts';

const types = { Box: { behaviors: { physics: {} } } };
const nodes = [
  FLOOR,
  solid('Paddle', -150, 250, 80, 10),
  { name: 'Hero', x: 120, y: 284, behaviors: { platformer: {} } },
  ball('Bob', 300, 100, { bounce: 0.5 }),
  joint('rope', 200, 100, { to: { x: 100, y: 0 }, breakForce: 1e5 }),
  body('A', -100, 100, {}, { children: [{ name: 'Arm', x: 30 }] }),
  ...Array.from({ length: 12 }, (_, index) => ({
    type: 'Box',
    x: (index % 3) * 30,
    y: 250 - index * 20,
    angle: index * 7,
  })),
];
const PARTS = { nodes, types, events: [{ do: ['Paddle.angle += 3', 'Hero.walk(-1)'] }] };
const OUTLINE = Array.from({ length: 200 }, (_, at) => (at % 2 ? Math.sin : Math.cos)((at >> 1) / 16) * 100);
const savedWorld = (snapshot) => snapshot.providers.physics.world.saved;

test('a game that is restored after every tick has the same bits', () => {
  const [game, relayed] = [gameOf(PARTS), gameOf(PARTS)];
  for (let tick = 0; tick < 50; tick++) {
    for (const each of [game, relayed]) each.step();
    relayed.restore(copyOf(relayed));
  }
  expect([relayed.hash(), game.faults]).toEqual([game.hash(), []]);
});

test('time travel arrives at the same bits, and plays on to the same end', () => {
  const game = gameOf(PARTS);
  const watcher = debug(game);
  const hashes = Array.from({ length: 5 }, () => (game.step(23), game.hash()));
  for (const place of [2, 0, 3, 1]) {
    watcher.seek((place + 1) * 23);
    expect(game.hash()).toBe(hashes[place]);
  }
  game.step(69);
  expect(game.hash()).toBe(hashes[4]);
});

test('a saved game goes on as the game did', () => {
  const [game, loaded] = [gameOf(PARTS), gameOf(PARTS)];
  for (const each of [game, loaded]) each.step(20);
  for (const each of [game, loaded]) each.run("saveGame('slot')");
  game.step(41);
  loaded.step(30);
  loaded.run("loadGame('slot')");
  loaded.step(41);
  expect(savedWorld(loaded.snapshot())).toEqual(savedWorld(game.snapshot()));
});

test('an edit of a type reaches its sleeping bodies, and one of a sheet changes no bit', () => {
  const parts = { types, nodes: [FLOOR, { type: 'Box', y: 284 }] };
  const game = gameOf(parts);
  game.step(90);
  const before = savedWorld(game.snapshot());
  game.reload(projectOf({ ...parts, events: [{ do: ['print(1)'] }] }), { followEdits: true });
  game.step();
  expect(savedWorld(game.snapshot())).toEqual(before);
  game.reload(projectOf({ ...parts, types: { Box: { width: 64, behaviors: { physics: { gravity: -1000 } } } } }), {
    followEdits: true,
  });
  game.step(30);
  expectNear(game.get('[Box.velocity.y, Box.mass]'), [-500, 2], 1);
});

test('a thousand restores leak nothing', () => {
  const game = gameOf({ nodes: [FLOOR, body('A', 0, 284), joint('hinge', 0, 284, { breakForce: 1e9 })] });
  game.step(2);
  const snapshot = copyOf(game);
  const restore = (times) => Array.from({ length: times }, () => (game.restore(snapshot), game.step()));
  restore(20);
  // Memory that earlier tests have freed would hide a leak, so it is taken up first.
  const [taken, size] = [[], memory.buffer.byteLength];
  while (memory.buffer.byteLength === size) taken.push(RawShape.convexPolyline(new Float32Array(OUTLINE)));
  const before = memory.buffer.byteLength;
  restore(1000);
  for (const shape of taken) shape.free();
  // One page of 64 kB may be needed for the world itself. A leak of 70 bytes each time would need more.
  expect(memory.buffer.byteLength - before).toBeLessThanOrEqual(65_536);
});

const flipBit = (text) => toBase64(fromBase64(text).map((byte, at) => (at === 999 ? byte ^ 4 : byte)));

test.each([
  ['from another version of Rapier', ({ rapier }) => (rapier.version = '0.1.0 1'), 0],
  ['with one wrong bit', ({ rapier: { bytes } }) => (bytes.$Uint8Array = flipBit(bytes.$Uint8Array)), 1],
  ['that is cut short', ({ rapier: { bytes } }) => (bytes.$Uint8Array = bytes.$Uint8Array.slice(0, 400)), 1],
  ['with a wrong table', ({ rapier }) => (rapier.table = [1, 2]), 1],
  ['with a damaged joint', ({ joints }) => joints.push({ kind: 'rope', baseX: 'far' }), 1],
])('a snapshot %s goes on from its nodes, with its speeds and joints', (_, change, faults) => {
  const [game, other] = [gameOf(PARTS), gameOf(PARTS)];
  game.step(20);
  const snapshot = copyOf(game);
  change(savedWorld(snapshot));
  other.restore(snapshot);
  for (const each of [game, other]) each.step(15);
  expect(other.faults).toHaveLength(faults);
  expectNear(other.get('[Bob.x, Bob.y]'), game.get('[Bob.x, Bob.y]'), 0.5);
});

test('after a panic in Rapier there is a fault, and the world goes on', () => {
  const game = gameOf({ nodes: [FLOOR, body('A', 0, 0)] });
  for (let round = 0; round < 20; round++) {
    game.step();
    const { rapier, bodies } = physicsState.of(game.context).simulation;
    rapier.removeBody(bodies.get(game.get('A.id')).handle);
    game.step();
  }
  game.step(120);
  expect(game.faults).toEqual([expect.objectContaining({ message: expect.stringContaining('"physics" failed') })]);
  expectNear(game.get('A.y'), 284, 0.3);
});

test('absurd values never stop the rest of the world, or make a restored game differ', () => {
  const amounts = fc.constantFrom('0', '1e-30', '-1e-9', '0.01', '3', '-5000', '1e6', '1e9', '-1e20', '1e39', '1e300');
  // prettier-ignore
  const lines = fc.constantFrom(
    'A.x = #', 'A.angle = #', 'A.width = #', 'A.scale = abs(#)', 'Arm.y = #', 'A.velocity = vec(#, #)', 'A.spin = #',
    'A.applyImpulse(#, #, vec(#, 0))', 'A.applyForce(#, #, vec(0, #))', 'A.applyTorque(#)', 'explode(vec(#, 0), abs(#), #)',
    'A.ropeTo(vec(#, #), abs(#), abs(#))', 'A.springTo(Bob, abs(#), abs(#), abs(#))', 'A.hingeTo(Bob, vec(#, #))',
    'A.setMotor(#, abs(#))', 'A.setJointLimits(#, #)', 'A.weldTo(Paddle)', 'Paddle.x = #', 'Paddle.height = #',
    'Hero.velocity = vec(#, 0)', 'Joint.y = #', 'Arm.destroy()', 'Bob.destroy()', 'A.physics.anchored = true',
  );
  const filled = fc
    .tuple(lines, fc.infiniteStream(amounts))
    .map(([line, stream]) => line.replaceAll('#', () => stream.next().value));
  const [game, twin] = [0, 1].map(() =>
    gameOf({ ...PARTS, nodes: [...nodes.slice(0, 7), body('Witness', -1500, 200)] }),
  );
  const first = copyOf(game);
  const play = fc.property(fc.array(filled, { minLength: 5, maxLength: 5 }), (script) => {
    game.restore(first);
    for (const line of script) {
      game.run(line);
      twin.restore(copyOf(game));
      for (const each of [game, twin]) each.step(2);
      expect(twin.hash()).toBe(game.hash());
    }
    game.run('Witness.position = vec(-900000, 0)');
    game.run('Witness.velocity = vec(0, 0)');
    game.step(6);
    expect(game.get('Witness.velocity.y')).not.toBe(0);
  });
  fc.assert(play, { seed: 1, numRuns: 25 });
});

test('a thousand bodies on one spot wait their turn, with a fault that says so', () => {
  const { game } = start([], { types });
  for (let made = 0; made < 1000; made++) game.run('create(Box, 0, 0)');
  game.step();
  expect(game.get('count(Box, Box.velocity.y != 0)')).toBe(100);
  expect(game.faults.map(({ message }) => message)).toEqual([expect.stringContaining('on one spot')]);
});
