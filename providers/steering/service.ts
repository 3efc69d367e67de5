/** What other providers may use of this one. */
import type { GameNode } from '../../engine/index.ts';
import { settings, state, steeringBehavior } from './behavior.ts';

export { steeringBehavior };

/**
 * Tests whether a node has the steering behavior, and has it enabled.
 * @example if (!isSteered(node)) node.moveTo(x, y);
 */
export function isSteered(node: GameNode): boolean {
  return node.kind.behaviors.has(steeringBehavior.id) && settings.enabled.get(node);
}

/**
 * Steers a node toward a point for this tick, through its part `navigate`. Call it before steering moves the nodes.
 * `remaining` is the length of the route beyond that point: the node brakes only for the route's end.
 * @example guide(node, waypoint.x, waypoint.y, 250);
 */
export function guide(node: GameNode, x: number, y: number, remaining: number): void {
  state.guideX.set(node, x);
  state.guideY.set(node, y);
  state.guideRemaining.set(node, Math.max(0, remaining));
  state.isGuided.set(node, true);
}
