import { isObject } from '../../engine/index.ts';

export const JOINT_KINDS = ['hinge', 'slider', 'spring', 'rope', 'weld'] as const;
export type JointKind = (typeof JOINT_KINDS)[number];

/** What a joint's settings say, each as a number. Each kind reads only some. Angles are in degrees. */
export const TUNING = {
  collides: 0,
  motor: 0,
  motorSpeed: 0,
  /** A force for a slider, and a torque for a hinge. */
  motorPower: 0,
  limited: 0,
  min: 0,
  max: 0,
  /** 0 stands for the length at which it was made. */
  length: 0,
  stiffness: 0,
  damping: 0,
  /** 0 never breaks. */
  breakForce: 0,
  breakTorque: 0,
};
export type Tuning = typeof TUNING;

const JOINT_NUMBERS = {
  ...TUNING,
  id: 0,
  /** Node ids. `node` is 0 for a joint that an action made. An end that is 0 holds on to the scene. */
  node: 0,
  base: 0,
  mover: 0,
  /** Where it sits on each end, from that node's pivot. */
  baseX: 0,
  baseY: 0,
  baseAngle: 0,
  moverX: 0,
  moverY: 0,
  moverAngle: 0,
  madeLength: 0,
  /** The setting `to` for which its ends were found. */
  toX: 0,
  toY: 0,
  /** What it bore in the last step, if it is breakable. */
  force: 0,
  torque: 0,
};

/**
 * A joint between two nodes, of which the `mover` turns or slides on the `base`. It is plain numbers that mean the same
 * to any version of Rapier. Saved games hold it as it is, so its fields keep their names.
 */
export type Joint = typeof JOINT_NUMBERS & { readonly kind: JointKind };

export function makeJoint(kind: JointKind, numbers: Partial<typeof JOINT_NUMBERS>): Joint {
  // A distance between two absurd places can be infinite.
  const finite = Object.entries(numbers).filter(([, value]) => Number.isFinite(value));
  return { kind, ...JOINT_NUMBERS, ...Object.fromEntries(finite) };
}

/** Reads a joint from a snapshot. A field that it lacks keeps its default. Gives undefined if it is damaged. */
export function readJoint(saved: unknown): Joint | undefined {
  if (!isObject(saved)) return undefined;
  const kind = JOINT_KINDS.find((each) => each === saved.kind);
  const given = Object.entries(saved).filter(([name]) => Object.hasOwn(JOINT_NUMBERS, name));
  if (!kind || !given.every(([, value]) => Number.isFinite(value))) return undefined;
  return { ...makeJoint(kind, {}), ...Object.fromEntries(given) };
}
