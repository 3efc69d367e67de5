import { hypot } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent, Body } from './agent.ts';
import { approach, BRAKING_SHARE, headAlong, safeSpeed } from './approach.ts';

export interface PursueOptions {
  /** The distance to keep, from centre to centre. */
  readonly distance?: number;
  /** The most seconds that it looks into the quarry's future. */
  readonly prediction?: number;
  /** False to ram the quarry at full speed. */
  readonly stops?: boolean;
}

/**
 * Intercepts a moving quarry, and then keeps pace with it.
 * @example pursue(wolf, sheep, acceleration, { distance: 40 });
 */
export function pursue(
  agent: Agent,
  quarry: Body,
  out: Acceleration,
  { distance = 0, prediction = 1, stops = true }: PursueOptions = {},
): void {
  const across = quarry.x - agent.x;
  const down = quarry.y - agent.y;
  const apart = hypot(across, down);
  const towardX = apart > 0 ? across / apart : 1;
  const towardY = apart > 0 ? down / apart : 0;
  const gap = apart - distance;
  const closing = agent.maxSpeed + Math.max(0, -quarry.velocityX * towardX - quarry.velocityY * towardY);
  const braking = agent.maxAcceleration * BRAKING_SHARE;
  if (gap < 0 || (stops && safeSpeed(gap, braking, agent.dt) <= closing)) {
    approach(agent, towardX * gap, towardY * gap, out, 0, braking, quarry);
    return;
  }
  const lead = gap < closing * prediction ? gap / closing : prediction;
  headAlong(agent, across + quarry.velocityX * lead, down + quarry.velocityY * lead, out);
}
