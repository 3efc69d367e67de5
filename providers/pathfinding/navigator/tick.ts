import { Fault, Vec, type GameContext } from '../../../engine/index.ts';
import { currentGrid, type SceneGrid } from '../scene/scene-grid.ts';
import { Agent } from './agent.ts';
import { Planner } from './planner.ts';
import { reviewTrip } from './review.ts';
import { navigatorBehavior } from '../navigator-behavior.ts';
import { detectStuck } from './stuck.ts';
import { travel } from './travel.ts';
import { endTrip, failTrip, navigation, type Trip } from './trips.ts';

function eachTrip(game: GameContext, grid: SceneGrid, visit: (agent: Agent, trip: Trip) => void): void {
  for (const [node, trip] of navigation.of(game).trips) {
    try {
      // An edit can take the behavior away.
      if (node.alive && node.kind.behaviors.has(navigatorBehavior.id)) visit(new Agent(node, grid), trip);
      else endTrip(game, node);
    } catch (error) {
      failTrip(game, node, error);
    }
  }
}

/** Brings the grid up to date, spends the tick's budget on those who need a path, and moves everyone on. */
export function navigate(game: GameContext): void {
  const { trips, job, debt } = navigation.of(game);
  if (trips.size === 0 && !job && debt === 0) return;
  let grid: SceneGrid;
  try {
    grid = currentGrid(game);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return game.report(`No one can navigate. ${error.message}`);
  }
  eachTrip(game, grid, (agent, trip) => reviewTrip(game, agent, trip));
  new Planner(game, grid).run();
  eachTrip(game, grid, (agent, trip) => {
    detectStuck(game, agent, trip);
    travel(game, agent, trip);
    trip.lastSeen = new Vec(agent.node.x, agent.node.y);
  });
}
