import { hypot } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { NUMBERS_PER_BODY, RADIUS, VELOCITY_X, VELOCITY_Y, X, Y, type Neighbors } from './neighbors.ts';

export interface AvoidOptions {
  /** How many seconds ahead it looks. */
  readonly lookAhead?: number;
}

/** Agents plan to pass each other at this multiple of their combined radii. */
const MARGIN = 1.15;
/** A miss of less than this share of the radii is head-on. */
const HEAD_ON = 0.01;

/**
 * Dodges the neighbour that it would hit first if both held their course. Otherwise it has nothing to do.
 * @example avoidCollisions(agent, neighborGrid.near(agent, 100, index), acceleration);
 */
export function avoidCollisions(
  agent: Agent,
  { count, found, bodies }: Neighbors,
  out: Acceleration,
  { lookAhead = 0.5 }: AvoidOptions = {},
): void {
  let soonest = Infinity;
  let dodgeX = 0;
  let dodgeY = 0;
  for (let each = 0; each < count; each++) {
    const at = (found[each] ?? 0) * NUMBERS_PER_BODY;
    // The agent's position and velocity relative to the neighbour.
    const x = agent.x - (bodies[at + X] ?? 0);
    const y = agent.y - (bodies[at + Y] ?? 0);
    const velocityX = agent.velocityX - (bodies[at + VELOCITY_X] ?? 0);
    const velocityY = agent.velocityY - (bodies[at + VELOCITY_Y] ?? 0);
    const closing = -(x * velocityX + y * velocityY);
    if (closing <= 0) continue;

    const speed = hypot(velocityX, velocityY);
    const untilNearest = closing / (speed * speed);
    const missX = x + velocityX * untilNearest;
    const missY = y + velocityY * untilNearest;
    const miss = hypot(missX, missY);
    const clearance = (agent.radius + (bodies[at + RADIUS] ?? 0)) * MARGIN;
    if (miss >= clearance) continue;
    const untilTouch = untilNearest - Math.sqrt(clearance * clearance - miss * miss) / speed;
    if (untilTouch > lookAhead || untilTouch >= soonest) continue;

    soonest = untilTouch;
    // Head-on, each goes to its own right.
    const isHeadOn = miss < clearance * HEAD_ON;
    dodgeX = isHeadOn ? -velocityY / speed : missX / miss;
    dodgeY = isHeadOn ? velocityX / speed : missY / miss;
    // When there is too little time left to step aside, it backs off as well.
    const time = Math.max(0, untilTouch);
    if ((agent.maxAcceleration * time * time) / 2 < clearance - miss) {
      dodgeX += x / hypot(x, y);
      dodgeY += y / hypot(x, y);
    }
  }
  if (soonest < Infinity) out.add(dodgeX * agent.maxAcceleration, dodgeY * agent.maxAcceleration);
}
