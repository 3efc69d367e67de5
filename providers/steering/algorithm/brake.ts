import type { Acceleration } from './acceleration.ts';
import { speedOf, type Agent } from './agent.ts';
import { gainOf } from './approach.ts';

/** Below this speed it stops within one step, where it would otherwise only ever slow down. */
const CRAWL = 2;

/** Comes to rest. */
export function brake(agent: Agent, out: Acceleration): void {
  const gain = speedOf(agent) < CRAWL ? 1 / agent.dt : gainOf(agent);
  out.add(-agent.velocityX * gain, -agent.velocityY * gain);
}

export function stopTurning(agent: Agent, out: Acceleration): void {
  out.add(0, 0, -agent.turnSpeed / agent.dt);
}
