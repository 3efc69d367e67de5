import { cos, sin } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import { speedOf, type Agent } from './agent.ts';
import { gainOf, matchVelocity } from './approach.ts';

export interface WanderOptions {
  /** The share of its top speed at which it strolls. */
  readonly pace?: number;
  /** How sharply its course bends, in degrees a second. */
  readonly turning?: number;
}

/** About how many seconds a bend lasts. */
const BEND_TIME = 0.7;
const SHARPEST_LEAD = 80;
const MIN_SPEED = 1e-3;

/**
 * Strolls in smooth random curves. `random.next()` must return numbers from 0 up to 1.
 * @example wander(agent, { next: Math.random }, acceleration, { pace: 0.5 });
 */
export function wander(
  agent: Agent,
  random: { next(): number },
  out: Acceleration,
  { pace = 0.6, turning = 120 }: WanderOptions = {},
): void {
  // The bend is noise that decays. The square root keeps its variance the same for any length of step.
  const fading = Math.min(1, agent.dt / BEND_TIME);
  agent.bend += (random.next() * 2 - 1) * Math.sqrt(3 * fading) - agent.bend * fading;

  const wanted = agent.maxSpeed * pace;
  const speed = speedOf(agent);
  if (speed < MIN_SPEED) {
    const heading = random.next() * 360;
    matchVelocity(agent, cos(heading) * wanted, sin(heading) * wanted, out);
    return;
  }
  const lead = Math.max(-SHARPEST_LEAD, Math.min(SHARPEST_LEAD, (agent.bend * turning) / gainOf(agent)));
  const ahead = (cos(lead) * wanted) / speed;
  const aside = (sin(lead) * wanted) / speed;
  const { velocityX, velocityY } = agent;
  matchVelocity(agent, velocityX * ahead - velocityY * aside, velocityY * ahead + velocityX * aside, out);
}
