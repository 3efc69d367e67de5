import { hypot } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import { speedOf, type Agent, type Body } from './agent.ts';
import { headAlong } from './approach.ts';
import type { FleeOptions } from './flee.ts';

export interface EvadeOptions extends FleeOptions {
  /** The most seconds that it looks into the threat's future. */
  readonly prediction?: number;
}

/**
 * Flees from where a moving threat is going to be.
 * @example evade(sheep, wolf, acceleration, { within: 200 });
 */
export function evade(
  agent: Agent,
  threat: Body,
  out: Acceleration,
  { within = Infinity, prediction = 1 }: EvadeOptions = {},
): void {
  const across = agent.x - threat.x;
  const down = agent.y - threat.y;
  const apart = hypot(across, down);
  if (apart > within) return;
  // Counting both speeds keeps the predicted point from passing the agent, which would send it toward the threat.
  const closing = agent.maxSpeed + speedOf(threat);
  const lead = apart < closing * prediction ? apart / closing : prediction;
  headAlong(agent, across - threat.velocityX * lead, down - threat.velocityY * lead, out);
}
