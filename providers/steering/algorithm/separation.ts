import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import type { Neighborhood } from './flock.ts';

/** A neighbour at two thirds of the personal space then pushes as hard as a goal pulls. */
const STRENGTH = 1.2;

/**
 * Steers away from neighbours in its personal space, harder when they are nearer. Returns whether there were any.
 * @example separation(agents[index], flock.neighborhoodOf(index), acceleration);
 */
export function separation(agent: Agent, { pushX, pushY }: Neighborhood, out: Acceleration, weight = 1): boolean {
  if (weight === 0 || (pushX === 0 && pushY === 0)) return false;
  const scale = weight * STRENGTH * agent.maxSpeed * gainOf(agent);
  out.add(pushX * scale, pushY * scale);
  return true;
}
