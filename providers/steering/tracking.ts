/** The velocity of a node that steering does not move, worked out from where it was a tick ago. */
import { defineState, GameNode, type GameContext, type Point } from '../../engine/index.ts';
import type { Body } from './algorithm/index.ts';
import { state } from './behavior.ts';
import { isSteered } from './service.ts';

interface TrackedBody {
  x: number;
  y: number;
  velocityX: number;
  velocityY: number;
  radius: number;
  isFresh: boolean;
}

export const trackedBodies = defineState('sightings', 'scene', () => ({ byNode: new Map<GameNode, TrackedBody>() }));

export function boundingRadiusOf({ width, height }: GameNode): number {
  return Math.max(width, height) / 2;
}

function track(game: GameContext, node: GameNode): TrackedBody {
  const { byNode } = trackedBodies.of(game);
  let tracked = byNode.get(node);
  if (tracked?.isFresh) return tracked;
  const { x, y } = node;
  if (!tracked) byNode.set(node, (tracked = { x, y, velocityX: 0, velocityY: 0, radius: 0, isFresh: true }));
  tracked.velocityX = (x - tracked.x) / game.clock.dt;
  tracked.velocityY = (y - tracked.y) / game.clock.dt;
  tracked.x = x;
  tracked.y = y;
  tracked.radius = boundingRadiusOf(node);
  tracked.isFresh = true;
  return tracked;
}

export function bodyOf(game: GameContext, place: Point): Body {
  const { x, y } = place;
  if (!(place instanceof GameNode)) return { x, y, velocityX: 0, velocityY: 0, radius: 0 };
  // A parent may carry a steered node faster than it steers.
  if (place.parent || !isSteered(place)) return track(game, place);
  return {
    x,
    y,
    velocityX: state.velocityX.get(place),
    velocityY: state.velocityY.get(place),
    radius: boundingRadiusOf(place),
  };
}

/** Ends a tick. A node that no agent looked at is forgotten, since its last position would be out of date. */
export function forgetUntracked(game: GameContext): void {
  const { byNode } = trackedBodies.of(game);
  for (const [node, tracked] of byNode) {
    if (tracked.isFresh) tracked.isFresh = false;
    else byNode.delete(node);
  }
}
