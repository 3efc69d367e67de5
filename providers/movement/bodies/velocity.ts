import { defineState, Vec, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { aimBullet, bulletBehavior, bulletVelocity } from './bullet-behavior.ts';
import { ZERO } from '../geometry/vectors.ts';

/** The velocity of each moving node. Bullets are not here, because they store a speed and a heading. */
export const velocities = defineState('velocities', 'scene', () => ({ byNode: new Map<GameNode, Vec>() }));

export function velocityOf(game: GameContext, node: GameNode): Point {
  if (node.kind.behaviors.has(bulletBehavior.id)) return bulletVelocity(node);
  return velocities.of(game).byNode.get(node) ?? ZERO;
}

export function setVelocity(game: GameContext, node: GameNode, { x, y }: Point): void {
  const { byNode } = velocities.of(game);
  if (node.kind.behaviors.has(bulletBehavior.id)) aimBullet(node, { x, y });
  else if (node.alive && (x !== 0 || y !== 0)) byNode.set(node, new Vec(x + 0, y + 0));
  else byNode.delete(node);
}
