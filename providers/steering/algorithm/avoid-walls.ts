import { hypot } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import { speedOf, type Agent } from './agent.ts';
import { BRAKING_SHARE, gainOf } from './approach.ts';
import type { AvoidOptions } from './avoid-collisions.ts';
import { distanceToWall, sweep, type Normal, type Wall } from './walls.ts';

export interface AvoidWallsOptions extends AvoidOptions {
  /** The distance to the agent's goal. Walls beyond it are ignored, unless the agent needs to brake for them. */
  readonly goalDistance?: number;
}

/** The gap that an agent keeps, so that brushing along a wall is no collision. */
const SKIN = 2;
/** How far into that gap it may sink before it backs out. */
const GIVE = 1;
/** The probe is this fraction of the agent's size, so that the agent can enter a gap of its own width. */
const SNUG = 0.99;
/** Pixels a second at which it backs out, for each pixel of depth. */
const BACKING_RATE = 8;
/** Above this fraction of its speed toward a wall, an agent has to choose between turning left and right. */
const STEEP = 0.3;

const normal: Normal = { x: 0, y: 0 };

function stoppingDistance(agent: Agent): number {
  const speed = speedOf(agent);
  const braking = agent.maxAcceleration * BRAKING_SHARE;
  return SKIN + speed * agent.dt + (braking > 0 ? (speed * speed) / (2 * braking) : 0);
}

/** Returns how far beyond its edge an agent probes for walls. */
function probeLength(agent: Agent, { lookAhead = 0.5, goalDistance = Infinity }: AvoidWallsOptions = {}): number {
  return Math.max(stoppingDistance(agent), Math.min(speedOf(agent) * lookAhead, goalDistance));
}

/** Walls farther than this from the agent's centre make no difference to `avoidWalls`. */
export function wallRange(agent: Agent, options?: AvoidWallsOptions): number {
  return agent.radius + SKIN + probeLength(agent, options);
}

function backOut(agent: Agent, walls: readonly Wall[], out: Acceleration): void {
  let outX = 0;
  let outY = 0;
  for (const wall of walls) {
    const depth = Math.max(0, agent.radius + SKIN - distanceToWall(wall, agent.x, agent.y, normal));
    outX += normal.x * depth;
    outY += normal.y * depth;
  }
  // The two sides of a tight corridor cancel, which leaves the agent free to go through.
  const depth = hypot(outX, outY);
  if (depth <= GIVE) return;
  const wanted = Math.min(agent.maxSpeed / 2, (depth - GIVE) * BACKING_RATE);
  const lacking = wanted - (agent.velocityX * outX + agent.velocityY * outY) / depth;
  // It overcorrects, so that it is clear of the wall soon and lower-priority behaviors can run again.
  const scale = (lacking + wanted) / (depth * agent.dt);
  if (lacking > 0) out.add(outX * scale, outY * scale);
}

/** Whether its course leads between two walls that leave room for it, but not for the gap that it likes to keep. */
function isThreading(agent: Agent, walls: readonly Wall[], aheadX: number, aheadY: number, reach: number): boolean {
  const isClear = (aside: number): boolean => {
    const from = { x: agent.x - aheadY * aside, y: agent.y + aheadX * aside };
    return sweep(walls, from, agent.radius * SNUG, aheadX, aheadY, reach) >= reach;
  };
  return isClear(0) && !isClear(SKIN * 2) && !isClear(-SKIN * 2);
}

function swerve(agent: Agent, walls: readonly Wall[], reach: number, out: Acceleration): void {
  const { velocityX, velocityY, maxAcceleration, dt } = agent;
  const speed = speedOf(agent);
  if (speed === 0) return;
  const radius = agent.radius + SKIN;
  const free = sweep(walls, agent, radius, velocityX / speed, velocityY / speed, reach, normal);
  if (free >= reach || isThreading(agent, walls, velocityX / speed, velocityY / speed, reach)) return;

  const inward = -(velocityX * normal.x + velocityY * normal.y);
  const sideways = velocityY * normal.x - velocityX * normal.y;
  let side = sideways < 0 ? -1 : 1;
  if (inward > speed * STEEP) {
    const thisWay = sweep(walls, agent, radius, -normal.y * side, normal.x * side, reach);
    if (thisWay < reach && sweep(walls, agent, radius, normal.y * side, -normal.x * side, reach) > thisWay)
      side = -side;
  }

  // Stopping short of the wall comes first. What is left of the acceleration turns the agent along it.
  const gap = (free * inward) / speed;
  const needed = gap > inward * dt ? (inward * inward) / (2 * gap * BRAKING_SHARE) : inward / dt;
  const sliding = (side * speed - sideways) * gainOf(agent);
  const easy = Math.min(inward * gainOf(agent), maxAcceleration * BRAKING_SHARE);
  const braking = Math.min(maxAcceleration, Math.max(needed, easy));
  const spare = Math.sqrt(maxAcceleration * maxAcceleration - braking * braking);
  const along = Math.max(-spare, Math.min(spare, sliding));
  out.add(normal.x * braking - normal.y * along, normal.y * braking + normal.x * along);
}

/**
 * Turns along a wall that lies ahead, and backs out of one that it is in. Otherwise it has nothing to do.
 * @example avoidWalls(agent, [{ x: 200, y: 100, width: 20, height: 200, angle: 0 }], acceleration);
 */
export function avoidWalls(agent: Agent, walls: readonly Wall[], out: Acceleration, options?: AvoidWallsOptions): void {
  swerve(agent, walls, probeLength(agent, options), out);
  backOut(agent, walls, out);
}
