import { GameNode, type GameContext } from '../../../engine/index.ts';
import { isOnGround } from '../grid/climbing.ts';
import { distanceBetween, type Agent } from './agent.ts';
import { settings } from '../navigator-behavior.ts';
import { movesItself } from './travel.ts';
import { noPath } from './triggers.ts';
import { askForPath, endTrip, hasGoalMoved, isWaiting, navigation, settingsKeyOf, type Trip } from './trips.ts';

/** The tolerance for comparing times, which are sums of ticks and so have rounding errors. */
export const TIME_TOLERANCE = 1e-9;

/** How many of the waypoints can still be walked to. */
function countOpenLegs(agent: Agent, { waypoints }: Trip, checksAll: boolean): number {
  const places = waypoints.slice(0, checksAll ? undefined : 1).map((waypoint) => agent.placeOf(waypoint));
  const lineTester = agent.lineTester();
  // A node that another behavior moves cuts corners anyway, so only its centre has to stay clear.
  const fill = movesItself(agent.node) ? agent.fill : 0;
  const blocked = places.findIndex((place, leg) => {
    const from = places[leg - 1];
    return from ? !lineTester.canPass(from, place) : !agent.canHeadFor(place, fill);
  });
  return blocked < 0 ? waypoints.length : blocked;
}

/** Whether the node is in the air. A search from above a pit would count its depth as a climb, so refreshes wait. */
function isInMidAir(agent: Agent, trip: Trip): boolean {
  if (agent.maxClimb === undefined || trip.waypoints.length === 0) return false;
  return !isOnGround(agent.terrain, agent.openCellNear(agent.place) ?? 0);
}

/** Whether a stopped node has been moved away from where it stopped. */
function wasCarriedOff({ node, grid }: Agent, { waypoints, anchor }: Trip): boolean {
  return waypoints.length === 0 && distanceBetween(node, anchor) > grid.frame.cellSize;
}

function wantsNewPath(agent: Agent, trip: Trip, isDue: boolean): boolean {
  const { node, grid } = agent;
  const { goal, aim, anchor } = trip;
  if (trip.status === 'resting')
    return distanceBetween(node, goal) > distanceBetween(anchor, aim ?? anchor) + grid.frame.cellSize / 2;
  if (trip.status !== 'blocked' && trip.waypoints.length === 0) return !trip.isWhole;
  if (!isDue || isInMidAir(agent, trip)) return false;
  return (
    trip.plannedOn !== grid.map.fingerprint ||
    hasGoalMoved(trip, grid.frame) ||
    wasCarriedOff(agent, trip) ||
    trip.terms !== settingsKeyOf(agent)
  );
}

/** Requests a new path: at once if the old one is blocked, and at the next refresh if it is only out of date. */
export function reviewTrip(game: GameContext, agent: Agent, trip: Trip): void {
  const { node, grid } = agent;
  if (trip.goal instanceof GameNode && !trip.goal.alive) {
    endTrip(game, node);
    game.fire(noPath, node);
    return;
  }
  trip.age += game.clock.dt;
  const isDue = trip.age >= settings.refreshTime.get(node) - TIME_TOLERANCE;
  if (isDue) trip.age = 0;

  const hasGridChanged = trip.checkedOn !== grid.map.fingerprint;
  const wasMoved = distanceBetween(node, trip.lastSeen) > (movesItself(node) ? 0 : grid.frame.cellSize / 2);
  trip.checkedOn = grid.map.fingerprint;
  const mustCheck = trip.waypoints.length > 0 && (hasGridChanged || wasMoved || isDue);
  const openLegs = mustCheck ? countOpenLegs(agent, trip, hasGridChanged) : trip.waypoints.length;
  const isCut = openLegs < trip.waypoints.length;
  if (isCut) {
    trip.waypoints.length = openLegs;
    trip.isWhole = false;
  }
  if (isWaiting(navigation.of(game), node) || !(isCut || wantsNewPath(agent, trip, isDue))) return;
  askForPath(game, node, trip);
  if (trip.status === 'resting') trip.status = 'asking';
}
