import { hypot } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import { speedOf, type Agent, type Body } from './agent.ts';
import { headAlong } from './approach.ts';
import type { FleeOptions } from './flee.ts';

export interface EvadeOptions extends FleeOptions {
  /** The most seconds that it looks into the threat's future. */
  readonly prediction?: number;
}

/** Runs from where a moving threat is going to be. */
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
  // With both speeds counted, the foreseen place is never behind the agent, which would send it at the threat.
  const closing = agent.maxSpeed + speedOf(threat);
  const lead = apart < closing * prediction ? apart / closing : prediction;
  headAlong(agent, across - threat.velocityX * lead, down - threat.velocityY * lead, out);
}
