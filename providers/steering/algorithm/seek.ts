import type { Point } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { approach, headAlong } from './approach.ts';

export interface SeekOptions {
  /** False to fly through the goal at full speed, as a missile does. */
  readonly stops?: boolean;
}

/**
 * Steers toward a goal at full speed, and brakes at the last moment.
 * @example seek(agent, { x: 400, y: 300 }, acceleration);
 */
export function seek(agent: Agent, goal: Point, out: Acceleration, { stops = true }: SeekOptions = {}): void {
  if (stops) approach(agent, goal.x - agent.x, goal.y - agent.y, out);
  else headAlong(agent, goal.x - agent.x, goal.y - agent.y, out);
}
