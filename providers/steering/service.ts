/** What other providers may use of this one. */
import type { GameNode } from '../../engine/index.ts';
import { settings, state, steeringBehavior } from './behavior.ts';

export { steeringBehavior };

/** Whether steering moves this node. */
export function isSteered(node: GameNode): boolean {
  return node.kind.behaviors.has(steeringBehavior.id) && settings.enabled.get(node);
}

/**
 * Sends a steered node toward a place in the scene for this tick, as its part `navigate`. Call it before steering moves.
 * `remaining` is the length of the route beyond that place: the node brakes only for the route's end.
 */
export function guide(node: GameNode, x: number, y: number, remaining: number): void {
  state.guideX.set(node, x);
  state.guideY.set(node, y);
  state.guideRemaining.set(node, Math.max(0, remaining));
  state.isGuided.set(node, true);
}
