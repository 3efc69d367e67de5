/** A dragged body is pulled toward the pointer, not put there. So walls and joints hold it, and letting go throws it. */
import { hypot, type GameContext } from '../../engine/index.ts';
import { draggableBehavior, isDragged, setVelocity } from '../movement/service.ts';
import { between } from './geometry.ts';
import type { Body, Simulation } from './simulation.ts';

/** In pixels a second. */
const MOST_DRAG_SPEED = 3000;

/** Takes back the move that dragging has just made, before any event sees it, and keeps its end as a target. */
export function senseDrags(game: GameContext, { bodies }: Simulation): void {
  for (const node of game.world.withBehavior(draggableBehavior.id).nodes()) {
    const body = bodies.get(node.id);
    if (body?.role !== 'dynamic') continue;
    const wasDragged = body.isDragged;
    body.isDragged = isDragged(game, node);
    body.isStale ||= body.isDragged !== wasDragged;
    body.dragTarget = undefined;
    // While time stands still nothing could pull it, so it moves as any node does.
    if (game.clock.dt === 0 || !(wasDragged || body.isDragged)) continue;
    if (body.isDragged) body.dragTarget = { x: node.x, y: node.y };
    node.moveTo(body.x, body.y);
  }
}

export function pullToPointer(game: GameContext, body: Body): void {
  if (!body.dragTarget) return;
  const { x, y } = between(body.node, body.dragTarget);
  body.dragTarget = undefined;
  const perSecond = Math.min(1 / game.clock.dt, MOST_DRAG_SPEED / hypot(x, y));
  setVelocity(game, body.node, { x: x * perSecond, y: y * perSecond });
}
