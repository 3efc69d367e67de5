import { wrapAngle } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { BRAKING_SHARE, safeSpeed } from './approach.ts';

export interface TurnOptions {
  /** How many degrees off is near enough. */
  readonly tolerance?: number;
  /** How many degrees before the end it begins to slow down; more if it cannot brake that hard. */
  readonly slowingAngle?: number;
}

/**
 * Turns to an angle the shorter way round, and stops on it.
 * @example matchOrientation(agent, 90, acceleration, { tolerance: 2 });
 */
export function matchOrientation(
  agent: Agent,
  angle: number,
  out: Acceleration,
  { tolerance = 0, slowingAngle = 45 }: TurnOptions = {},
): void {
  const { dt, maxTurnSpeed, maxTurnAcceleration } = agent;
  const offset = wrapAngle(angle - agent.angle);
  const gentle = slowingAngle > 0 ? (maxTurnSpeed * maxTurnSpeed) / (2 * slowingAngle) : Infinity;
  const braking = Math.min(gentle, maxTurnAcceleration * BRAKING_SHARE);
  const speed = Math.min(maxTurnSpeed, safeSpeed(Math.max(0, Math.abs(offset) - tolerance), braking, dt));
  out.add(0, 0, (Math.sign(offset) * speed - agent.turnSpeed) / dt);
}
