// The pile in Rapier alone, with the provider's parameters. Its tick is a step and nothing else: it reads no position back.
import { readFileSync } from 'node:fs';
import * as raw from '../../node_modules/@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.js';
import { BOXES, FRICTION, GRAVITY, SIZE, WALLS } from './pile.js';

const file = new URL('../../node_modules/@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.wasm', import.meta.url);
const instance = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(file)), { './rapier_wasm2d_bg.js': raw });
// oxlint-disable-next-line no-underscore-dangle -- Rapier's own name.
raw.__wbg_set_wasm(instance.exports);

export function barePile() {
  const [bodies, colliders] = [new raw.RawRigidBodySet(), new raw.RawColliderSet()];
  const [zero, straight] = [raw.RawVector.zero(), raw.RawRotation.identity()];
  function add({ x, y, width = SIZE, height = SIZE }, type) {
    const motion = [1, 0, true, zero, zero, 0, 0, true, true, true, 0, 0];
    const body = bodies.createRigidBody(
      true,
      new raw.RawVector(x, y),
      straight,
      ...motion,
      type,
      true,
      false,
      0,
      false,
      0,
      0,
    );
    const shape = raw.RawShape.cuboid(width / 2, height / 2);
    const material = [0, 0, zero, 0, 1 / 1024, FRICTION, 0, 1, 3, false];
    colliders.createCollider(true, shape, zero, straight, ...material, -1, -1, 15, 0, 0, 0, 0, true, body, bodies);
    return body;
  }
  const boxes = BOXES.map((box) => add(box, raw.RawRigidBodyType.Dynamic));
  for (const wall of WALLS) add(wall, raw.RawRigidBodyType.Fixed);
  const parameters = Object.assign(new raw.RawIntegrationParameters(), {
    lengthUnit: 50,
    contact_natural_frequency: 60,
  });
  const phases = [new raw.RawIslandManager(), new raw.RawBroadPhase(), new raw.RawNarrowPhase()];
  const joints = [new raw.RawImpulseJointSet(), new raw.RawMultibodyJointSet()];
  const world = [
    new raw.RawVector(0, GRAVITY),
    parameters,
    ...phases,
    bodies,
    colliders,
    ...joints,
    new raw.RawCCDSolver(),
  ];
  const [pipeline, out] = [new raw.RawPhysicsPipeline(), new Float32Array(2)];
  return {
    tick: () => pipeline.step(...world),
    heights: () => boxes.map((box) => (bodies.rbTranslation(box, out), out[1])),
  };
}
