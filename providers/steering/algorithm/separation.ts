import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import type { Neighborhood } from './flock.ts';

/** A neighbour at two thirds of the personal space then pushes as hard as a goal pulls. */
const STRENGTH = 1.2;

/** Moves away from the neighbours within its personal space, the harder the nearer they are. Says whether it had anything to do. */
export function separation(agent: Agent, { pushX, pushY }: Neighborhood, out: Acceleration, weight = 1): boolean {
  if (weight === 0 || (pushX === 0 && pushY === 0)) return false;
  const scale = weight * STRENGTH * agent.maxSpeed * gainOf(agent);
  out.add(pushX * scale, pushY * scale);
  return true;
}
