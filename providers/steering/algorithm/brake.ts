import type { Acceleration } from './acceleration.ts';
import { speedOf, type Agent } from './agent.ts';
import { gainOf } from './approach.ts';

/** Below this speed an agent stops within one step. Otherwise it would slow down for ever without stopping. */
const CRAWL = 2;

/**
 * Slows an agent to a stop.
 * @example brake(agent, acceleration);
 */
export function brake(agent: Agent, out: Acceleration): void {
  const gain = speedOf(agent) < CRAWL ? 1 / agent.dt : gainOf(agent);
  out.add(-agent.velocityX * gain, -agent.velocityY * gain);
}

/**
 * Stops an agent's rotation.
 * @example stopTurning(agent, acceleration);
 */
export function stopTurning(agent: Agent, out: Acceleration): void {
  out.add(0, 0, -agent.turnSpeed / agent.dt);
}
