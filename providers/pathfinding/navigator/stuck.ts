import { Vec, type GameContext } from '../../../engine/index.ts';
import { dtOf } from '../../layers/service.ts';
import { STEP_X, STEP_Y } from '../grid/cells.ts';
import { rounded } from '../scene/grid-bounds.ts';
import { distanceBetween, type Agent } from './agent.ts';
import { TIME_TOLERANCE } from './review.ts';
import { settings } from '../navigator-behavior.ts';
import { movesItself } from './travel.ts';
import { stuck } from './triggers.ts';
import type { Trip } from './trips.ts';

/** Sends a stuck node to a random open cell nearby. It requests a new path when it gets there. */
function stepAside(game: GameContext, agent: Agent, trip: Trip): void {
  const { x, y } = rounded(agent.place);
  const spots = [1, 2]
    .flatMap((far) => Array.from(STEP_X, (across, step) => ({ x: x + across * far, y: y + (STEP_Y[step] ?? 0) * far })))
    .filter((spot) => y - spot.y <= (agent.maxClimb ?? Infinity) && agent.canHeadFor(spot));
  const spot = spots[game.random.below(spots.length)];
  trip.waypoints = spot ? [agent.pointOf(spot)] : [];
  trip.isWhole = false;
  trip.terms = '';
}

/** Detects that a node is stuck. Call it before moving the node, so that it sees where the rest of the game left it. */
export function detectStuck(game: GameContext, agent: Agent, trip: Trip): void {
  const { node, grid } = agent;
  const patience = settings.stuckTime.get(node);
  if (trip.waypoints.length === 0) return;
  const expected = movesItself(node) ? settings.speed.get(node) * patience : Infinity;
  trip.stillFor += dtOf(game, node);
  if (patience > 0 && distanceBetween(node, trip.anchor) < Math.min(grid.frame.cellSize, expected) / 2) {
    if (trip.stillFor < patience - TIME_TOLERANCE) return;
    game.fire(stuck, node);
    if (settings.recover.get(node)) stepAside(game, agent, trip);
  }
  trip.anchor = new Vec(node.x, node.y);
  trip.stillFor = 0;
}
