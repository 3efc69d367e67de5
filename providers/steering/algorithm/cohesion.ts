import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import { X, Y, type Neighbors } from './neighbors.ts';

/** Mild, so that at equal weights a flock holds together without giving up its course or its spacing. */
const STRENGTH = 0.4;

/** Moves toward the middle of the neighbours, the harder the farther it is. */
export function cohesion(agent: Agent, { count, found, bodies, radius }: Neighbors, out: Acceleration): void {
  if (count === 0 || radius === 0) return;
  let sumX = 0;
  let sumY = 0;
  for (let each = 0; each < count; each++) {
    const at = found[each] ?? 0;
    sumX += bodies[at + X] ?? 0;
    sumY += bodies[at + Y] ?? 0;
  }
  const scale = (STRENGTH * agent.maxSpeed * gainOf(agent)) / radius;
  out.add((sumX / count - agent.x) * scale, (sumY / count - agent.y) * scale);
}
