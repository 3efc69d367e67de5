import { atan2, Vec, wrapAngle, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { dtOf } from '../../layers/service.ts';
import { guide, isSteered } from '../../steering/service.ts';
import { CELL_TOLERANCE } from '../scene/grid-bounds.ts';
import { distanceBetween, type Agent } from './agent.ts';
import { lengthOf } from './route.ts';
import { settings } from '../navigator-behavior.ts';
import { reachedGoal } from './triggers.ts';
import { endTrip, hasGoalMoved, navigation, type Trip } from './trips.ts';

/** This many cells from a goal that has moved, a navigator makes straight for it without a search. */
const HOMING_CELLS = 1.5;

export function movesItself(node: GameNode): boolean {
  return settings.moves.get(node) && !isSteered(node);
}

function toward(from: Point, to: Point, distance: number): Vec {
  const share = distance / distanceBetween(from, to);
  return new Vec(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
}

function homeIn(agent: Agent, trip: Trip): void {
  const { node, grid } = agent;
  const { goal, aim } = trip;
  if (!aim || (goal.x === aim.x && goal.y === aim.y) || agent.maxClimb !== undefined) return;
  const cells = agent.cutsAcross ? HOMING_CELLS : 0.5;
  if (distanceBetween(node, goal) > settings.stopDistance.get(node) + cells * grid.frame.cellSize) return;
  if (!agent.hasShortcut(agent.place, agent.placeOf(goal))) return;
  trip.aim = new Vec(goal.x, goal.y);
  trip.waypoints = [trip.aim];
  trip.isWhole = true;
  trip.status = 'going';
}

function walk(node: GameNode, waypoints: Vec[], distance: number, turn: number): void {
  let at: Point = new Vec(node.x, node.y);
  let heading: Point | undefined;
  let left = distance;
  for (let next = waypoints[0]; next; next = waypoints[0]) {
    const leg = distanceBetween(at, next);
    if (leg > CELL_TOLERANCE && left > 0 && turn > 0) heading = { x: next.x - at.x, y: next.y - at.y };
    if (leg > left + CELL_TOLERANCE) {
      at = toward(at, next, Math.max(0, left));
      break;
    }
    left -= leg;
    at = next;
    waypoints.shift();
  }
  node.moveTo(at.x, at.y);
  if (!heading) return;
  const wanted = wrapAngle(atan2(heading.y, heading.x) - node.angle);
  node.turnTo(wrapAngle(node.angle + Math.max(-turn, Math.min(turn, wanted))));
}

/** Drops the waypoints that the node has passed. One moved by steering or by a sheet never lands on them exactly. */
function passWaypoints(agent: Agent, { waypoints, isWhole }: Trip): void {
  const { cellSize } = agent.grid.frame;
  for (let [next, after] = waypoints; next && (after || !isWhole); [next, after] = waypoints) {
    const cells = distanceBetween(agent.node, next) / cellSize;
    const canSkip = after && agent.cutsAcross && cells <= agent.clearance + 2;
    if (cells > 0.5 && !(canSkip && after && agent.hasShortcut(agent.place, agent.placeOf(after)))) return;
    waypoints.shift();
  }
}

function handToSteering(node: GameNode, waypoints: readonly Vec[], wayLeft: number): void {
  const [next] = waypoints;
  if (!next) return;
  const leg = distanceBetween(node, next);
  const { x, y } = wayLeft < leg ? toward(node, next, wayLeft) : next;
  guide(node, x, y, Math.max(0, wayLeft - leg));
}

function arrive(game: GameContext, node: GameNode, trip: Trip): void {
  game.fire(reachedGoal, node);
  if (!trip.chases) return endTrip(game, node);
  const { queue, job } = navigation.of(game);
  queue.delete(node);
  job?.members.delete(node);
  trip.status = 'resting';
  trip.anchor = new Vec(node.x, node.y);
}

/** Takes a navigator one tick along its waypoints. */
export function travel(game: GameContext, agent: Agent, trip: Trip): void {
  const { node, grid } = agent;
  const dt = dtOf(game, node);
  if (trip.status === 'resting') return;
  homeIn(agent, trip);
  const isOwnPace = movesItself(node);
  if (!isOwnPace) passWaypoints(agent, trip);

  let wayLeft = lengthOf(node, trip.waypoints) - (trip.isWhole ? settings.stopDistance.get(node) : 0);
  if (isOwnPace && trip.waypoints.length > 0) {
    const distance = Math.max(0, Math.min(wayLeft, settings.speed.get(node) * dt));
    walk(node, trip.waypoints, distance, settings.turnSpeed.get(node) * dt);
    wayLeft -= distance;
  }
  if (trip.isWhole && wayLeft <= (isOwnPace ? CELL_TOLERANCE : grid.frame.cellSize / 4)) {
    trip.waypoints = [];
    trip.isWhole = false;
    if (!hasGoalMoved(trip, grid.frame)) arrive(game, node, trip);
  } else if (!isOwnPace && trip.status === 'blocked' && wayLeft <= settings.stopDistance.get(node)) {
    // Stop here, because the members of a crowd cannot all stand on the spot nearest to the goal.
    trip.waypoints = [];
  } else if (!isOwnPace && settings.moves.get(node)) {
    handToSteering(node, trip.waypoints, wayLeft);
  }
}
