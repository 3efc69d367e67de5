import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import type { Neighborhood } from './flock.ts';

/** Mild, so that at equal weights a flock holds together without giving up its course or its spacing. */
const STRENGTH = 0.4;

/** Moves toward the middle of the neighbours, the harder the farther it is. */
export function cohesion(agent: Agent, { count, offsetX, offsetY, radius }: Neighborhood, out: Acceleration): void {
  if (count === 0 || radius === 0) return;
  const scale = (STRENGTH * agent.maxSpeed * gainOf(agent)) / radius;
  out.add(offsetX * scale, offsetY * scale);
}
