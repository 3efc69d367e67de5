import type { Point } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { approach, BRAKING_SHARE } from './approach.ts';

export interface ArriveOptions {
  /** How far from the goal it begins to slow down from full speed; farther if it cannot brake that hard. */
  readonly slowingDistance?: number;
}

/**
 * Steers toward a goal, and slows down gently to stop on it.
 * @example arrive(agent, { x: 400, y: 300 }, acceleration, { slowingDistance: 150 });
 */
export function arrive(
  agent: Agent,
  goal: Point,
  out: Acceleration,
  { slowingDistance = 100 }: ArriveOptions = {},
): void {
  const gentle = slowingDistance > 0 ? (agent.maxSpeed * agent.maxSpeed) / (2 * slowingDistance) : Infinity;
  approach(agent, goal.x - agent.x, goal.y - agent.y, out, 0, Math.min(gentle, agent.maxAcceleration * BRAKING_SHARE));
}
