import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import type { Neighborhood } from './flock.ts';

/** Mild, so that at equal weights a flock holds together without giving up its course or its spacing. */
const STRENGTH = 0.4;

/**
 * Steers toward the centre of the neighbours, harder when it is farther. Returns whether it had anything to do.
 * @example cohesion(agents[index], flock.neighborhoodOf(index), acceleration);
 */
export function cohesion(
  agent: Agent,
  { count, offsetX, offsetY, radius }: Neighborhood,
  out: Acceleration,
  weight = 1,
): boolean {
  if (weight === 0 || count === 0 || radius === 0) return false;
  const scale = (weight * STRENGTH * agent.maxSpeed * gainOf(agent)) / radius;
  out.add(offsetX * scale, offsetY * scale);
  return true;
}
