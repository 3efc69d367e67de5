import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import { VELOCITY_X, VELOCITY_Y, type Neighbors } from './neighbors.ts';

/** Strong enough that at equal weights wanderers agree on one course, and do not drift apart. */
const STRENGTH = 2;

/** Matches the neighbours' mean velocity. */
export function alignment(agent: Agent, { count, found, bodies }: Neighbors, out: Acceleration): void {
  if (count === 0) return;
  let sumX = 0;
  let sumY = 0;
  for (let each = 0; each < count; each++) {
    const at = found[each] ?? 0;
    sumX += bodies[at + VELOCITY_X] ?? 0;
    sumY += bodies[at + VELOCITY_Y] ?? 0;
  }
  const scale = STRENGTH * gainOf(agent);
  out.add((sumX / count - agent.velocityX) * scale, (sumY / count - agent.velocityY) * scale);
}
