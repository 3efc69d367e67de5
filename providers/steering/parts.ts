/** Implements each part of a mix, by reading its inputs from the context's node and calling the plain behavior. */
import { asNumber, asPoint, equals, GameNode, hypot, type Point, type Setting } from '../../engine/index.ts';
import { approach } from './algorithm/approach.ts';
import { wallRange } from './algorithm/avoid-walls.ts';
import * as plain from './algorithm/index.ts';
import { ANY_DISTANCE, goals, settings, state, type GoalPart } from './behavior.ts';
import { forgetArrival } from './orders.ts';
import { bitOf, type FlockingPart, type PartName } from './part-names.ts';
import { pathOf } from './paths.ts';
import type { Pilot } from './pilot.ts';
import { bodyOf } from './sightings.ts';

/** Runs a part. A part whose weight is a setting returns that weight. */
export type Run = (pilot: Pilot, out: plain.Acceleration) => number | void;

export function goalOf({ node }: Pilot, part: GoalPart): Point {
  return asPoint(goals[part].get(node));
}

export function distanceTo({ agent }: Pilot, { x, y }: Point): number {
  return hypot(x - agent.x, y - agent.y);
}

function fleeingDistance({ node }: Pilot, within: Setting<number>): number {
  return within.get(node) === ANY_DISTANCE ? Infinity : within.get(node);
}

function turnOptions({ node }: Pilot): plain.TurnOptions {
  return { tolerance: settings.turnTolerance.get(node), slowingAngle: settings.slowingAngle.get(node) };
}

function waypointOf({ node }: Pilot): Point {
  return { x: state.guideX.get(node), y: state.guideY.get(node) };
}

/** Returns the distance to the nearest of the agent's goals. */
function goalDistance(pilot: Pilot): number {
  const { ready, node } = pilot;
  let least = ready & bitOf('navigate') ? distanceTo(pilot, waypointOf(pilot)) : Infinity;
  for (const part of ['seek', 'arrive', 'pursue'] as const) {
    if (ready & bitOf(part)) least = Math.min(least, distanceTo(pilot, goalOf(pilot, part)));
  }
  return least === Infinity && ready & bitOf('followPath') ? settings.pathLead.get(node) : least;
}

function followPath(pilot: Pilot, out: plain.Acceleration): void {
  const { agent, node } = pilot;
  const path = pathOf(node);
  if (!path) return;
  const points = settings.path.get(node);
  const isSamePath = equals(points, state.followed.get(node));
  if (!isSamePath) forgetArrival(node, 'followPath');
  agent.progress = isSamePath ? state.progress.get(node) : -1;
  plain.followPath(agent, path, out, { lead: settings.pathLead.get(node) });
  state.followed.set(node, points);
  state.progress.set(node, agent.progress);
}

export const PARTS: Record<Exclude<PartName, FlockingPart>, Run> = {
  seek(pilot, out) {
    plain.seek(pilot.agent, goalOf(pilot, 'seek'), out, { stops: state.seekStops.get(pilot.node) });
  },
  arrive(pilot, out) {
    plain.arrive(pilot.agent, goalOf(pilot, 'arrive'), out, { slowingDistance: state.slowingDistance.get(pilot.node) });
  },
  pursue(pilot, out) {
    const { agent, game, node } = pilot;
    const quarry = bodyOf(game, goalOf(pilot, 'pursue'));
    const distance = state.pursueDistance.get(node);
    plain.pursue(agent, quarry, out, {
      distance,
      prediction: settings.prediction.get(node),
      stops: state.pursueStops.get(node),
    });
  },
  flee(pilot, out) {
    plain.flee(pilot.agent, goalOf(pilot, 'flee'), out, { within: fleeingDistance(pilot, state.fleeWithin) });
  },
  evade(pilot, out) {
    plain.evade(pilot.agent, bodyOf(pilot.game, goalOf(pilot, 'evade')), out, {
      within: fleeingDistance(pilot, state.evadeWithin),
      prediction: settings.prediction.get(pilot.node),
    });
  },
  followPath,
  navigate(pilot, out) {
    const { agent, node } = pilot;
    const { x, y } = waypointOf(pilot);
    approach(agent, x - agent.x, y - agent.y, out, state.guideRemaining.get(node));
  },
  wander({ agent, node, game, columns, slot }, out) {
    agent.bend = state.bend.get(node);
    plain.wander(agent, game.random, out, {
      pace: settings.wanderPace.get(node),
      turning: settings.wanderTurning.get(node),
    });
    state.bend.set(node, agent.bend);
    return columns.wander[slot];
  },
  avoidCollisions(pilot, out) {
    plain.avoidCollisions(pilot.agent, pilot.obstacles(), out, { lookAhead: settings.lookAhead.get(pilot.node) });
  },
  avoidWalls(pilot, out) {
    const options = { lookAhead: settings.lookAhead.get(pilot.node), goalDistance: goalDistance(pilot) };
    plain.avoidWalls(pilot.agent, pilot.wallsWithin(wallRange(pilot.agent, options)), out, options);
  },
  brake: ({ agent }, out) => plain.brake(agent, out),
  face: (pilot, out) => plain.face(pilot.agent, goalOf(pilot, 'face'), out, turnOptions(pilot)),
  matchOrientation(pilot, out) {
    const model = goals.matchOrientation.get(pilot.node);
    const angle = model instanceof GameNode ? model.angle : asNumber(model);
    plain.matchOrientation(pilot.agent, angle, out, turnOptions(pilot));
  },
  lookWhereYouGo: (pilot, out) => plain.lookWhereYouGo(pilot.agent, out, turnOptions(pilot)),
};
