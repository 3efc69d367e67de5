import { atan2 } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import { speedOf, type Agent } from './agent.ts';
import { matchOrientation, type TurnOptions } from './match-orientation.ts';

/** Below this share of its top speed an agent is only being jostled, and following that would make it spin. */
const MIN_PACE = 0.05;

/**
 * Turns an agent to face the way that it moves.
 * @example lookWhereYouGo(agent, acceleration);
 */
export function lookWhereYouGo(agent: Agent, out: Acceleration, options?: TurnOptions): void {
  if (speedOf(agent) <= agent.maxSpeed * MIN_PACE) return;
  matchOrientation(agent, atan2(agent.velocityY, agent.velocityX), out, options);
}
