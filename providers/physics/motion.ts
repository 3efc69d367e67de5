/** Carries places and velocities from nodes to Rapier before a step, and back after it. */
import { RawRigidBodyType } from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import { hypot, screenOf, wrapAngle, type GameContext } from '../../engine/index.ts';
import { setVelocity, velocityOf } from '../movement/service.ts';
import { motion } from './behavior.ts';
import { wake, wakeNeighbours } from './bodies.ts';
import { limited, RADIANS_PER_DEGREE } from './geometry.ts';
import { MOST_ACCELERATION, MOST_SPEED, MOST_SPIN } from './limits.ts';
import { radiansOf } from './rapier/world.ts';
import type { Body, Simulation } from './simulation.ts';

/** The behavior's own state for all nodes, by slot. Looking it up for each of a thousand bodies would be slow. */
export function motionColumnsOf({ world }: GameContext) {
  const { spin, forceX, forceY, torque } = motion;
  return {
    spin: spin.numbers(world),
    forceX: forceX.numbers(world),
    forceY: forceY.numbers(world),
    torque: torque.numbers(world),
  };
}
export type MotionColumns = ReturnType<typeof motionColumnsOf>;

/** Puts Rapier's body where its node is. */
export function place({ rapier: { bodies } }: Simulation, body: Body, wakes: boolean): void {
  const { node, handle } = body;
  [body.x, body.y, body.angle] = [node.x + 0, node.y + 0, node.angle + 0];
  bodies.rbSetTranslation(handle, body.x, body.y, wakes);
  bodies.rbSetRotation(handle, radiansOf(body.angle), wakes);
  body.radians = bodies.rbRotation(handle);
}

export const hasMoved = ({ node, x, y, angle }: Body): boolean => node.x !== x || node.y !== y || node.angle !== angle;

function sendForces(simulation: Simulation, body: Body, forceX: number, forceY: number, torque: number): void {
  const { rapier } = simulation;
  const { bodies } = rapier;
  const { handle } = body;
  const mass = bodies.rbMass(handle);
  const x = limited(forceX + body.sidewaysGravity * mass, mass * MOST_ACCELERATION);
  const y = limited(forceY, mass * MOST_ACCELERATION);
  const turn = limited(torque, bodies.rbPrincipalInertia(handle) * MOST_ACCELERATION);
  if (forceX !== 0 || forceY !== 0 || torque !== 0) wake(simulation, body);
  if (x === body.forceX && y === body.forceY && turn === body.torque) return;
  [body.forceX, body.forceY, body.torque] = [x, y, turn];
  bodies.rbResetForces(handle, false);
  bodies.rbResetTorques(handle, false);
  bodies.rbAddForce(handle, rapier.vector(x, y), false);
  bodies.rbAddTorque(handle, turn, false);
  wake(simulation, body);
}

/** Tells Rapier what has been done to a dynamic body's node since the last step. */
export function sendMotion(game: GameContext, simulation: Simulation, body: Body, columns: MotionColumns): void {
  const { rapier } = simulation;
  const { node, handle } = body;
  if (hasMoved(body)) {
    place(simulation, body, true);
    wake(simulation, body);
    wakeNeighbours(simulation, body);
  }
  const { x, y } = velocityOf(game, node);
  const { slot } = node;
  const spin = columns.spin[slot] ?? 0;
  if (x !== body.velocityX || y !== body.velocityY || spin !== body.spin) {
    const share = Math.min(1, MOST_SPEED / Math.max(Math.abs(x), Math.abs(y)));
    [body.velocityX, body.velocityY, body.spin] = [x * share + 0, y * share + 0, limited(spin, MOST_SPIN)];
    rapier.bodies.rbSetLinvel(handle, rapier.vector(body.velocityX, body.velocityY), true);
    rapier.bodies.rbSetAngvel(handle, body.spin * RADIANS_PER_DEGREE, true);
    wake(simulation, body);
  }
  const forceX = columns.forceX[slot] ?? 0;
  const forceY = columns.forceY[slot] ?? 0;
  const torque = columns.torque[slot] ?? 0;
  const isPushed = forceX !== 0 || forceY !== 0 || torque !== 0;
  if (isPushed || body.sidewaysGravity !== 0 || body.forceX !== 0 || body.forceY !== 0 || body.torque !== 0)
    sendForces(simulation, body, forceX, forceY, torque);
  if (isPushed) columns.forceX[slot] = columns.forceY[slot] = columns.torque[slot] = 0;

  const drifts = body.staysAwake === 'while moving' && hypot(x, y) + Math.abs(spin) > 0.01;
  if (drifts || body.staysAwake === 'always') wake(simulation, body);
  if (!body.isAsleep) simulation.needsStep = true;
}

/** Rapier counts in 32 bits. A value that it has not changed stays as the sheet wrote it: 0.1, and not 0.10000000149. */
const updated = (old: number, now: number | undefined = 0): number => (Math.fround(old) === now ? old : now + 0);

/** Moves a dynamic body's node to where the step has left the body. */
export function receiveMotion(
  game: GameContext,
  { rapier: { bodies, out } }: Simulation,
  body: Body,
  columns: MotionColumns,
): void {
  const { node, handle, isAsleep: wasAsleep } = body;
  body.isAsleep = bodies.rbIsSleeping(handle);
  if (wasAsleep && body.isAsleep && !node.parent) return;
  bodies.rbTranslation(handle, out);
  const x = updated(body.x, out[0]);
  const y = updated(body.y, out[1]);
  bodies.rbLinvel(handle, out);
  const radians = bodies.rbRotation(handle);
  const turning = bodies.rbAngvel(handle);
  body.velocityX = updated(body.velocityX, out[0]);
  body.velocityY = updated(body.velocityY, out[1]);
  if (!Number.isFinite(x + y + radians + turning + body.velocityX + body.velocityY))
    throw new Error(`The motion of ${node.label} is no longer a number.`);
  if (Math.fround(body.spin * RADIANS_PER_DEGREE) !== turning) body.spin = turning / RADIANS_PER_DEGREE + 0;
  // A wheel's angle counts on past 360, as it does when a sheet turns it.
  if (radians !== body.radians) body.angle += wrapAngle(radians / RADIANS_PER_DEGREE - body.angle);
  body.radians = radians;

  node.moveTo(x, y);
  node.turnTo(body.angle);
  // A child's place is stored from its parent, and comes back rounded.
  body.x = node.x + 0;
  body.y = node.y + 0;
  body.angle = node.angle + 0;
  setVelocity(game, node, { x: body.velocityX, y: body.velocityY });
  columns.spin[node.slot] = body.spin;
}

/**
 * Notes how scenery has moved since the last step, as its velocity. Only while it moves is it kinematic, since Rapier
 * guards fixed bodies against every fast thing for free. Returns whether it is to be swept along in this tick.
 */
export function sendSceneryMotion(game: GameContext, simulation: Simulation, body: Body): boolean {
  const { node, handle } = body;
  const [isChanged, isTeleported] = [hasMoved(body), body.hasJumped];
  body.hasJumped = false;
  if (!isChanged && !body.isMoving) return false;
  const [across, down, turn] = [node.x - body.x, node.y - body.y, wrapAngle(node.angle - body.angle)];
  // As for characters, a solid that goes half a screen at once has jumped, and sweeps nothing along.
  const { width, height } = screenOf(game.project);
  const isMoving = isChanged && !isTeleported && Math.abs(across) <= width / 2 && Math.abs(down) <= height / 2;
  const perSecond = isMoving ? 1 / game.clock.dt : 0;
  [body.velocityX, body.velocityY, body.spin] = [across * perSecond + 0, down * perSecond + 0, turn * perSecond + 0];
  if (isMoving !== body.isMoving) {
    const type = isMoving ? RawRigidBodyType.KinematicPositionBased : RawRigidBodyType.Fixed;
    simulation.rapier.bodies.rbSetBodyType(handle, type, true);
  }
  body.isMoving = isMoving;
  if (!isMoving) place(simulation, body, true);
  wake(simulation, body);
  wakeNeighbours(simulation, body);
  return isMoving;
}

/** Tells Rapier where moving scenery is to be after the next step, which ends at this share of the tick. */
export function sweepScenery({ rapier: { bodies } }: Simulation, body: Body, share: number): void {
  const { node, handle, x, y, angle } = body;
  bodies.rbSetNextKinematicTranslation(handle, x + (node.x - x) * share + 0, y + (node.y - y) * share + 0);
  bodies.rbSetNextKinematicRotation(handle, radiansOf(angle + wrapAngle(node.angle - angle) * share));
}
