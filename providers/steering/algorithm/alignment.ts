import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import type { Neighborhood } from './flock.ts';

/** Strong enough that at equal weights wanderers agree on one course, and do not drift apart. */
const STRENGTH = 2;

/**
 * Matches the neighbours' mean velocity. Returns whether it had anything to do.
 * @example alignment(agents[index], flock.neighborhoodOf(index), acceleration);
 */
export function alignment(
  agent: Agent,
  { count, velocityX, velocityY }: Neighborhood,
  out: Acceleration,
  weight = 1,
): boolean {
  if (weight === 0 || count === 0) return false;
  const scale = weight * STRENGTH * gainOf(agent);
  out.add((velocityX - agent.velocityX) * scale, (velocityY - agent.velocityY) * scale);
  return true;
}
