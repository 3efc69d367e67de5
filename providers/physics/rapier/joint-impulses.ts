/**
 * Rapier keeps the impulses of each joint, but its bindings have no way to ask for them. So this saves the joints alone,
 * and reads the impulses from those bytes. The offsets belong to one version of Rapier, and joints.test.ts fails if they move.
 */
import { RapierWorld, using } from './world.ts';

/** What the solver applied in its last round, along each row that it had. */
export interface JointImpulses {
  /** Along the locked axes: x, y and the angle. */
  readonly locks: readonly [number, number, number];
  readonly linearLimit: number;
  readonly angularLimit: number;
  /** A spring is a motor to Rapier. */
  readonly linearMotor: number;
  readonly angularMotor: number;
}

/** Every joint has these two numbers, its natural frequency and damping ratio, and the offsets count from there. */
const MARK = [1e6, 1] as const;
const OFFSETS = { linearLimit: -112, angularLimit: -88, linearMotor: -64, angularMotor: -8, locks: 29, handle: 41 };

/** By the joints' handles. */
export function jointImpulsesIn(world: RapierWorld): Map<number, JointImpulses> {
  const bytes = using(new RapierWorld(), (empty) => empty.toBytes(world.joints));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const found = new Map<number, JointImpulses>();
  for (let at = -OFFSETS.linearLimit; at + OFFSETS.handle + 8 <= bytes.length; at++) {
    if (view.getFloat32(at, true) !== MARK[0] || view.getFloat32(at + 4, true) !== MARK[1]) continue;
    const read = (offset: number): number => view.getFloat32(at + offset, true);
    found.set(view.getFloat64(at + OFFSETS.handle, true), {
      locks: [read(OFFSETS.locks), read(OFFSETS.locks + 4), read(OFFSETS.locks + 8)],
      linearLimit: read(OFFSETS.linearLimit),
      angularLimit: read(OFFSETS.angularLimit),
      linearMotor: read(OFFSETS.linearMotor),
      angularMotor: read(OFFSETS.angularMotor),
    });
  }
  return found;
}
