/** The control that behaviors share: how to reach a velocity, and how to come to rest on a spot. */
import { hypot } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent, Body } from './agent.ts';

/** Seconds in which an agent tries to reach a velocity. Trying within one step would make blends jitter. */
const REACTION_TIME = 0.1;
/** The share of its acceleration that an agent counts on for braking. The rest is for correcting its course. */
export const BRAKING_SHARE = 0.7;

const AT_REST: Body = { x: 0, y: 0, velocityX: 0, velocityY: 0, radius: 0 };

/** The acceleration that an agent asks for, per unit of velocity that it lacks. */
export function gainOf({ dt }: Agent): number {
  return dt * 2 > REACTION_TIME ? 0.5 / dt : 1 / REACTION_TIME;
}

export function matchVelocity(agent: Agent, velocityX: number, velocityY: number, out: Acceleration): void {
  const gain = gainOf(agent);
  out.add((velocityX - agent.velocityX) * gain, (velocityY - agent.velocityY) * gain);
}

/** Full speed in a direction of any length; to the right if it has none. */
export function headAlong(agent: Agent, x: number, y: number, out: Acceleration): void {
  const length = hypot(x, y);
  if (length === 0) matchVelocity(agent, agent.maxSpeed, 0, out);
  else matchVelocity(agent, (x / length) * agent.maxSpeed, (y / length) * agent.maxSpeed, out);
}

/** The highest speed from which steps of `dt` can brake to rest within a distance. */
export function safeSpeed(distance: number, braking: number, dt: number): number {
  const halfStep = (braking * dt) / 2;
  return Math.min(distance / dt, Math.sqrt(halfStep * halfStep + 2 * braking * distance) - halfStep);
}

/**
 * Steers to a spot at an offset from the agent, slowly enough to stop within `beyond` pixels past it. The spot moves
 * with the velocity of `carrier`.
 */
export function approach(
  agent: Agent,
  across: number,
  down: number,
  out: Acceleration,
  beyond = 0,
  braking = agent.maxAcceleration * BRAKING_SHARE,
  carrier = AT_REST,
): void {
  const { dt, maxSpeed, velocityX, velocityY } = agent;
  const distance = hypot(across, down);
  const towardX = distance > 0 ? across / distance : 0;
  const towardY = distance > 0 ? down / distance : 0;
  const safe = safeSpeed(distance + beyond, braking, dt);
  const wantedX = carrier.velocityX + towardX * safe;
  const wantedY = carrier.velocityY + towardY * safe;
  const wanted = hypot(wantedX, wantedY);
  const scale = wanted > maxSpeed ? maxSpeed / wanted : 1;

  // The gain rises as the time left shrinks, so that the last step lands exactly on the spot.
  const gain = safe > 0 ? Math.min(1 / dt, Math.max(gainOf(agent), (2 * braking) / safe)) : 1 / dt;
  const closing = (velocityX - carrier.velocityX) * towardX + (velocityY - carrier.velocityY) * towardY;
  const hardBraking = Math.max(0, closing - safe) * (1 / dt - gain);
  out.add(
    (wantedX * scale - velocityX) * gain - towardX * hardBraking,
    (wantedY * scale - velocityY) * gain - towardY * hardBraking,
  );
}
