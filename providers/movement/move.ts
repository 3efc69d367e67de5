import type { Behavior, GameContext, GameNode, Setting } from '../../engine/index.ts';
import { dtOf, inTimeOf } from '../layers/service.ts';
import { hasAnySolids } from '../collision/service.ts';
import { leaveFloor, settle } from './bodies/moving-solids.ts';
import { body, bodyBehavior, moveBody } from './controllers/body.ts';
import { bullet, bulletBehavior, moveBullet } from './controllers/bullet.ts';
import { isDragged } from './controllers/dragging.ts';
import { platformer, platformerBehavior } from './controllers/platformer-behavior.ts';
import { movePlatformer } from './controllers/platformer.ts';
import { moveTopDown, topDown, topDownBehavior } from './controllers/top-down.ts';
import { velocities } from './controllers/velocity.ts';

interface Controller {
  readonly behavior: Behavior;
  readonly enabled: Setting<boolean>;
  move(game: GameContext, node: GameNode): void;
}

/** The movement behaviors in order of priority. A node is moved by the first one that it has enabled. */
const CONTROLLERS: readonly Controller[] = [
  { behavior: platformerBehavior, enabled: platformer.enabled, move: movePlatformer },
  { behavior: topDownBehavior, enabled: topDown.enabled, move: moveTopDown },
  { behavior: bodyBehavior, enabled: body.enabled, move: moveBody },
];

function has(node: GameNode, behavior: Behavior): boolean {
  return node.kind.behaviors.has(behavior.id);
}

function controllerOf(game: GameContext, node: GameNode): Controller | undefined {
  if (isDragged(game, node) || has(node, bulletBehavior)) return undefined;
  return CONTROLLERS.find(({ behavior, enabled }) => has(node, behavior) && enabled.get(node));
}

function activeBodies(game: GameContext): GameNode[] {
  const bodies: GameNode[] = [];
  for (const controller of CONTROLLERS) {
    for (const node of game.world.withBehavior(controller.behavior.id).nodes()) {
      const active = controllerOf(game, node);
      if (active === controller) bodies.push(node);
      else if (!active) leaveFloor(game, node);
    }
  }
  return bodies;
}

/** Moves the nodes that have a velocity but no movement behavior. They pass through solids. */
function drift(game: GameContext): void {
  const { byNode } = velocities.of(game);
  for (const [node, { x, y }] of byNode) {
    if (isDragged(game, node) || CONTROLLERS.some(({ behavior }) => has(node, behavior))) continue;
    const dt = dtOf(game, node);
    node.moveTo(node.x + x * dt, node.y + y * dt);
  }
}

function moveControlled(game: GameContext, node: GameNode): void {
  controllerOf(game, node)?.move(game, node);
}

/** Moves possible platforms first, so that bodies collide with them where they will be drawn. */
export function moveAll(game: GameContext): void {
  if (game.clock.dt === 0) return;
  drift(game);
  const hasSolids = hasAnySolids(game);
  const fly = (_: GameContext, node: GameNode): void => moveBullet(game, node, hasSolids);
  for (const node of game.world.withBehavior(bulletBehavior.id))
    if (bullet.enabled.get(node) && !isDragged(game, node)) inTimeOf(game, node, fly);
  const bodies = activeBodies(game);
  settle(game, bodies);
  for (const node of bodies) inTimeOf(game, node, moveControlled);
}

export function settleAll(game: GameContext): void {
  settle(game, activeBodies(game));
}
