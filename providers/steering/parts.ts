/** Implements each part of a mix, by reading its inputs from the context's node and calling the plain behavior. */
import { asNumber, asPoint, equals, GameNode, hypot, type Point, type Setting } from '../../engine/index.ts';
import { approach } from './algorithm/approach.ts';
import { wallRange } from './algorithm/avoid-walls.ts';
import * as plain from './algorithm/index.ts';
import { ANY_DISTANCE, goals, settings, state, type GoalPart } from './behavior.ts';
import { forgetArrival } from './goals.ts';
import { bitOf, type FlockingPart, type PartName } from './part-names.ts';
import { pathOf } from './paths.ts';
import type { SteeringContext } from './context.ts';
import { bodyOf } from './tracking.ts';

/** Runs a part. A part whose weight is a setting returns that weight. */
export type RunPart = (context: SteeringContext, out: plain.Acceleration) => number | void;

export function goalOf({ node }: SteeringContext, part: GoalPart): Point {
  return asPoint(goals[part].get(node));
}

export function distanceTo({ agent }: SteeringContext, { x, y }: Point): number {
  return hypot(x - agent.x, y - agent.y);
}

function fleeingDistance({ node }: SteeringContext, within: Setting<number>): number {
  return within.get(node) === ANY_DISTANCE ? Infinity : within.get(node);
}

function turnOptions({ node }: SteeringContext): plain.TurnOptions {
  return { tolerance: settings.turnTolerance.get(node), slowingAngle: settings.slowingAngle.get(node) };
}

function waypointOf({ node }: SteeringContext): Point {
  return { x: state.guideX.get(node), y: state.guideY.get(node) };
}

/** Returns the distance to the nearest of the agent's goals. */
function goalDistance(context: SteeringContext): number {
  const { ready, node } = context;
  let least = ready & bitOf('navigate') ? distanceTo(context, waypointOf(context)) : Infinity;
  for (const part of ['seek', 'arrive', 'pursue'] as const) {
    if (ready & bitOf(part)) least = Math.min(least, distanceTo(context, goalOf(context, part)));
  }
  return least === Infinity && ready & bitOf('followPath') ? settings.pathLead.get(node) : least;
}

function followPath(context: SteeringContext, out: plain.Acceleration): void {
  const { agent, node } = context;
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

export const PARTS: Record<Exclude<PartName, FlockingPart>, RunPart> = {
  seek(context, out) {
    plain.seek(context.agent, goalOf(context, 'seek'), out, { stops: state.seekStops.get(context.node) });
  },
  arrive(context, out) {
    plain.arrive(context.agent, goalOf(context, 'arrive'), out, {
      slowingDistance: state.slowingDistance.get(context.node),
    });
  },
  pursue(context, out) {
    const { agent, game, node } = context;
    const target = bodyOf(game, goalOf(context, 'pursue'));
    const distance = state.pursueDistance.get(node);
    plain.pursue(agent, target, out, {
      distance,
      prediction: settings.prediction.get(node),
      stops: state.pursueStops.get(node),
    });
  },
  flee(context, out) {
    plain.flee(context.agent, goalOf(context, 'flee'), out, { within: fleeingDistance(context, state.fleeWithin) });
  },
  evade(context, out) {
    plain.evade(context.agent, bodyOf(context.game, goalOf(context, 'evade')), out, {
      within: fleeingDistance(context, state.evadeWithin),
      prediction: settings.prediction.get(context.node),
    });
  },
  followPath,
  navigate(context, out) {
    const { agent, node } = context;
    const { x, y } = waypointOf(context);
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
  avoidCollisions(context, out) {
    plain.avoidCollisions(context.agent, context.obstacles(), out, { lookAhead: settings.lookAhead.get(context.node) });
  },
  avoidWalls(context, out) {
    const options = { lookAhead: settings.lookAhead.get(context.node), goalDistance: goalDistance(context) };
    plain.avoidWalls(context.agent, context.wallsWithin(wallRange(context.agent, options)), out, options);
  },
  brake: ({ agent }, out) => plain.brake(agent, out),
  face: (context, out) => plain.face(context.agent, goalOf(context, 'face'), out, turnOptions(context)),
  matchOrientation(context, out) {
    const model = goals.matchOrientation.get(context.node);
    const angle = model instanceof GameNode ? model.angle : asNumber(model);
    plain.matchOrientation(context.agent, angle, out, turnOptions(context));
  },
  lookWhereYouGo: (context, out) => plain.lookWhereYouGo(context.agent, out, turnOptions(context)),
};
