import { RawGenericJoint, RawJointAxis, RawRotation } from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import { wake } from '../bodies.ts';
import { limited, RADIANS_PER_DEGREE } from '../geometry.ts';
import { keyOf } from '../hash.ts';
import { MOST_DISTANCE, MOST_SPEED, MOST_SPIN } from '../limits.ts';
import { radiansOf, using, type RapierWorld } from '../rapier/world.ts';
import type { Body, Simulation } from '../simulation.ts';
import { MOST_STRENGTH } from '../joint-nodes/behaviors.ts';
import type { Joint } from '../joint.ts';

/** So high that a motor reaches its speed at once, as far as its power allows. */
const MOTOR_GAIN = 1e5;
/** Rapier has no direction for a rope of no length. */
const LEAST_LENGTH = 0.1;

const amount = (value: number): number => Math.max(0, limited(value, MOST_STRENGTH));

function describe(world: RapierWorld, joint: Joint): RawGenericJoint | undefined {
  // The anchors are set afterwards, with their angles.
  const zero = world.vector(0, 0);
  const length = Math.max(LEAST_LENGTH, limited(joint.length || joint.madeLength, MOST_DISTANCE));
  if (joint.kind === 'hinge') return RawGenericJoint.revolute(zero, zero);
  if (joint.kind === 'slider') return RawGenericJoint.prismatic(zero, zero, world.vector(1, 0, 1), false, 0, 0);
  if (joint.kind === 'rope') return RawGenericJoint.rope(length, zero, zero);
  if (joint.kind === 'spring')
    return RawGenericJoint.spring(length, amount(joint.stiffness), amount(joint.damping), zero, zero);
  return using(RawRotation.identity(), (straight) => RawGenericJoint.fixed(zero, straight, zero, straight));
}

function addRapierJoint(world: RapierWorld, joint: Joint, base: number, mover: number): number {
  const { joints } = world;
  const described = describe(world, joint);
  if (!described) throw new Error(`Rapier refused a ${joint.kind}.`);
  const handle = using(described, () => joints.createJoint(described, base, mover, true));
  const anchor = (x: number, y: number) => world.vector(limited(x, MOST_DISTANCE), limited(y, MOST_DISTANCE));
  using(RawRotation.fromAngle(radiansOf(joint.baseAngle)), (turn) =>
    joints.jointSetLocalFrame1(handle, anchor(joint.baseX, joint.baseY), turn),
  );
  using(RawRotation.fromAngle(radiansOf(joint.moverAngle)), (turn) =>
    joints.jointSetLocalFrame2(handle, anchor(joint.moverX, joint.moverY), turn),
  );
  joints.jointSetContactsEnabled(handle, joint.collides !== 0);
  if (joint.kind !== 'hinge' && joint.kind !== 'slider') return handle;

  const [axis, unit, range, mostSpeed] =
    joint.kind === 'hinge'
      ? [RawJointAxis.AngX, RADIANS_PER_DEGREE, 180, MOST_SPIN]
      : [RawJointAxis.LinX, 1, MOST_DISTANCE, MOST_SPEED];
  const [one, other] = [limited(joint.min, range) * unit, limited(joint.max, range) * unit];
  if (joint.limited) joints.jointSetLimits(handle, axis, Math.min(one, other), Math.max(one, other));
  if (joint.motor) {
    joints.jointConfigureMotorVelocity(handle, axis, limited(joint.motorSpeed, mostSpeed) * unit, MOTOR_GAIN);
    joints.jointSetMotorMaxForce(handle, axis, amount(joint.motorPower));
  }
  return handle;
}

/** A joint's two bodies, with undefined for the scene. There are none while one is out of the world, or neither can move. */
export function bodiesOf({ bodies }: Simulation, joint: Joint): [Body | undefined, Body | undefined] | undefined {
  const [base, mover] = [bodies.get(joint.base), bodies.get(joint.mover)];
  if ((joint.base !== 0 && !base) || (joint.mover !== 0 && !mover) || base === mover) return undefined;
  return base?.role === 'dynamic' || mover?.role === 'dynamic' ? [base, mover] : undefined;
}

function removeRapierJoint(simulation: Simulation, id: number): void {
  const { joints } = simulation.rapier;
  const handle = simulation.joints.get(id)?.handle;
  if (handle === undefined) return;
  // A joint goes with either of its bodies.
  if (joints.contains(handle)) joints.remove(handle, true);
  simulation.joints.delete(id);
  simulation.needsStep = true;
}

/** Makes Rapier's joints anew wherever their numbers have changed. Returns the fastest that a motor drives any point. */
export function updateRapierJoints(simulation: Simulation, joints: readonly Joint[]): number {
  const active = new Set<number>();
  let fastest = 0;
  for (const joint of joints) {
    const ends = bodiesOf(simulation, joint);
    if (!ends) continue;
    active.add(joint.id);
    const [base = simulation.ground, mover = simulation.ground] = ends.map((body) => body?.handle);
    const numbers = Object.values({ ...joint, force: 0, torque: 0 }).filter((value) => typeof value === 'number');
    const key = keyOf([base, mover, ...numbers]);
    const isNew = simulation.joints.get(joint.id)?.key !== key;
    if (isNew) {
      removeRapierJoint(simulation, joint.id);
      simulation.joints.set(joint.id, { handle: addRapierJoint(simulation.rapier, joint, base, mover), key });
    }
    const speed = joint.motor ? Math.abs(joint.motorSpeed) : 0;
    // Rapier would let a slow motor fall asleep, and does not wake what hangs from moving scenery.
    if (isNew || speed > 0 || ends.some((body) => body?.isMoving))
      for (const body of ends) if (body) wake(simulation, body);
    fastest = Math.max(fastest, joint.kind === 'hinge' ? speed * RADIANS_PER_DEGREE * (ends[1]?.reach ?? 0) : speed);
  }
  for (const id of simulation.joints.keys()) if (!active.has(id)) removeRapierJoint(simulation, id);
  return fastest;
}
