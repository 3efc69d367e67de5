/** The velocity of a node that steering does not move, worked out from where it was a tick ago. */
import { defineState, GameNode, type GameContext, type Point } from '../../engine/index.ts';
import type { Body } from './algorithm/index.ts';
import { state } from './behavior.ts';
import { isSteered } from './service.ts';

interface Sighting {
  x: number;
  y: number;
  velocityX: number;
  velocityY: number;
  radius: number;
  isFresh: boolean;
}

export const sightings = defineState('sightings', 'scene', () => ({ byNode: new Map<GameNode, Sighting>() }));

export function radiusOf({ width, height }: GameNode): number {
  return Math.max(width, height) / 2;
}

function sight(game: GameContext, node: GameNode): Sighting {
  const { byNode } = sightings.of(game);
  let sighting = byNode.get(node);
  if (sighting?.isFresh) return sighting;
  const { x, y } = node;
  if (!sighting) byNode.set(node, (sighting = { x, y, velocityX: 0, velocityY: 0, radius: 0, isFresh: true }));
  sighting.velocityX = (x - sighting.x) / game.clock.dt;
  sighting.velocityY = (y - sighting.y) / game.clock.dt;
  sighting.x = x;
  sighting.y = y;
  sighting.radius = radiusOf(node);
  sighting.isFresh = true;
  return sighting;
}

export function bodyOf(game: GameContext, place: Point): Body {
  const { x, y } = place;
  if (!(place instanceof GameNode)) return { x, y, velocityX: 0, velocityY: 0, radius: 0 };
  // A parent may carry a steered node faster than it steers.
  if (place.parent || !isSteered(place)) return sight(game, place);
  return {
    x,
    y,
    velocityX: state.velocityX.get(place),
    velocityY: state.velocityY.get(place),
    radius: radiusOf(place),
  };
}

/** Ends a tick. A node that no agent looked at is forgotten, since its last position would be out of date. */
export function ageSightings(game: GameContext): void {
  const { byNode } = sightings.of(game);
  for (const [node, sighting] of byNode) {
    if (sighting.isFresh) sighting.isFresh = false;
    else byNode.delete(node);
  }
}
