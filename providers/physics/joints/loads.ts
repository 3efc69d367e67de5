/** Measures what breakable joints bear. */
import { cos, hypot, sin, type Point } from '../../../engine/index.ts';
import { between, cross, ORIGIN, RADIANS_PER_DEGREE, toScene } from '../geometry.ts';
import { jointImpulsesIn, type JointImpulses } from '../rapier/joint-impulses.ts';
import type { Body, Simulation } from '../simulation.ts';
import type { Joint, JointKind } from '../joint.ts';
import { bodiesOf } from './rapier-joints.ts';

/** One way in which a joint holds: a push along x and y, and a turn about its anchor. */
type Row = readonly [x: number, y: number, turn: number];

interface Inertia {
  readonly inverseMass: number;
  readonly inverseInertia: number;
  /** From the centre of mass to the joint. */
  readonly arm: Point;
}

/** The rows in Rapier's order, with their impulses. A limit comes last. */
function rowsOf({ kind }: Joint, angle: number, { locks, linearLimit, angularLimit }: JointImpulses): [Row, number][] {
  const x: Row = [cos(angle), sin(angle), 0];
  const y: Row = [-sin(angle), cos(angle), 0];
  const turn: Row = [0, 0, 1];
  // prettier-ignore
  const rows: Partial<Record<JointKind, [Row, number][]>> = {
    hinge: [[x, locks[0]], [y, locks[1]], [turn, angularLimit]],
    slider: [[turn, locks[2]], [y, locks[1]], [x, linearLimit]],
    weld: [[turn, locks[2]], [x, locks[0]], [y, locks[1]]],
  };
  return rows[kind] ?? [];
}

/**
 * Rapier makes the rows of a joint independent of each other by the Gram-Schmidt process, weighted by the masses, and its
 * impulses are along those. This does the same, and adds them up.
 */
function totalOf(rows: readonly [Row, number][], ends: readonly Inertia[]): Row {
  const product = (one: Row, other: Row): number =>
    ends.reduce((sum, { inverseMass, inverseInertia, arm }) => {
      const turning = ([x, y, turn]: Row) => turn + cross(arm, { x, y });
      return (
        sum + inverseMass * (one[0] * other[0] + one[1] * other[1]) + inverseInertia * turning(one) * turning(other)
      );
    }, 0);
  const plus = (one: Row, other: Row, times: number): Row => [
    one[0] + other[0] * times,
    one[1] + other[1] * times,
    one[2] + other[2] * times,
  ];
  const independent: Row[] = [];
  let total: Row = [0, 0, 0];
  for (const [given, impulse] of rows) {
    let row = given;
    for (const earlier of independent) row = plus(row, earlier, -product(row, earlier) / product(earlier, earlier));
    if (product(row, row) > 0) independent.push(row);
    total = plus(total, row, impulse);
  }
  return total;
}

function poseOf({ rapier }: Simulation, body: Body | undefined) {
  if (!body) return ORIGIN;
  rapier.bodies.rbTranslation(body.handle, rapier.out);
  return { ...rapier.point, angle: rapier.bodies.rbRotation(body.handle) / RADIANS_PER_DEGREE };
}

function inertiaOf({ rapier }: Simulation, { handle }: Body, anchor: Point): Inertia {
  const { bodies } = rapier;
  bodies.rbWorldCom(handle, rapier.out);
  const arm = between(rapier.point, anchor);
  return { inverseMass: bodies.rbInvMass(handle), inverseInertia: bodies.rbEffectiveWorldInvInertia(handle), arm };
}

function impulseOn(simulation: Simulation, joint: Joint, impulses: JointImpulses): Row {
  if (joint.kind === 'rope' || joint.kind === 'spring') return [impulses.linearLimit + impulses.linearMotor, 0, 0];
  const ends = bodiesOf(simulation, joint) ?? [];
  const angle = poseOf(simulation, ends[0]).angle + joint.baseAngle;
  const anchor = toScene(poseOf(simulation, ends[1]), { x: joint.moverX, y: joint.moverY });
  const inertias = ends.flatMap((body) => (body?.role === 'dynamic' ? [inertiaOf(simulation, body, anchor)] : []));
  const [x, y, turn] = totalOf(rowsOf(joint, angle, impulses), inertias);
  return [x + cos(angle) * impulses.linearMotor, y + sin(angle) * impulses.linearMotor, turn + impulses.angularMotor];
}

/** Adds up the impulses of one tick's steps. */
export class JointLoads {
  private readonly simulation: Simulation;
  private readonly sums = new Map<Joint, { force: number; torque: number }>();

  constructor(simulation: Simulation, joints: readonly Joint[]) {
    this.simulation = simulation;
    for (const joint of joints) {
      const isBreakable = joint.breakForce > 0 || joint.breakTorque > 0;
      if (isBreakable && bodiesOf(simulation, joint)) this.sums.set(joint, { force: 0, torque: 0 });
    }
  }

  get isNeeded(): boolean {
    return this.sums.size > 0;
  }

  measure(): void {
    if (!this.isNeeded) return;
    const byHandle = jointImpulsesIn(this.simulation.rapier);
    for (const [joint, sum] of this.sums) {
      const impulses = byHandle.get(this.simulation.joints.get(joint.id)?.handle ?? -1);
      if (!impulses) continue;
      const [x, y, turn] = impulseOn(this.simulation, joint, impulses);
      sum.force += hypot(x, y);
      sum.torque += Math.abs(turn);
    }
  }

  finish(seconds: number): void {
    for (const [joint, { force, torque }] of this.sums)
      [joint.force, joint.torque] = [force / seconds || 0, torque / seconds || 0];
  }
}
