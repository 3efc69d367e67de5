import { hypot, type Point } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { headAlong } from './approach.ts';

export interface FleeOptions {
  /** It has nothing to do while the threat is farther than this. */
  readonly within?: number;
}

/**
 * Runs straight away from a threat.
 * @example flee(sheep, wolf, acceleration, { within: 200 });
 */
export function flee(agent: Agent, threat: Point, out: Acceleration, { within = Infinity }: FleeOptions = {}): void {
  const across = agent.x - threat.x;
  const down = agent.y - threat.y;
  if (hypot(across, down) <= within) headAlong(agent, across, down, out);
}
