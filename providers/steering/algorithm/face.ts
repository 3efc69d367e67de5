import { atan2, type Point } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { matchOrientation, type TurnOptions } from './match-orientation.ts';

/**
 * Turns toward a point. It has nothing to do while it stands on that point.
 * @example face(turret, { x: 400, y: 300 }, acceleration);
 */
export function face(agent: Agent, point: Point, out: Acceleration, options?: TurnOptions): void {
  const across = point.x - agent.x;
  const down = point.y - agent.y;
  if (across !== 0 || down !== 0) matchOrientation(agent, atan2(down, across), out, options);
}
