import { hypot } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { approach, BRAKING_SHARE } from './approach.ts';
import type { Leg, Path } from './path.ts';

export interface FollowPathOptions {
  /** How far ahead on the path it aims. More gives rounder corners. */
  readonly lead?: number;
}

/** Bounds the work for a path of very many short legs. */
const MAX_CORNERS = 16;
/** A distance that allows any speed, but keeps the arithmetic finite. */
const ENDLESS = 1e12;

/** The distance past its aim within which the agent must be able to stop, for the path's end and its corners. */
function roomAhead(agent: Agent, path: Path, lead: number): number {
  const { progress, maxSpeed, maxAcceleration } = agent;
  const stopping = (maxSpeed * maxSpeed) / (2 * maxAcceleration * BRAKING_SHARE);
  let room = path.isClosed ? ENDLESS : path.length - progress;
  // The agent trails its aim, so a corner that the aim has passed can still be ahead of it.
  const behind = path.within(progress - lead);
  let leg = path.legAt(behind);
  let toCorner = leg.start + leg.length - behind - path.within(progress - behind);
  for (let corner = 0; corner < MAX_CORNERS && toCorner < stopping; corner++) {
    const next: Leg | undefined = path.legAfter(leg);
    if (!next) break;
    const straightness = leg.directionX * next.directionX + leg.directionY * next.directionY;
    if (straightness < 1) room = Math.min(room, Math.max(0, toCorner + (lead * straightness) / (1 - straightness)));
    toCorner += next.length;
    leg = next;
  }
  return room;
}

/**
 * Follows an open path from its start and stops on its end, or loops round a closed one from its nearest point. The aim
 * only ever moves forward, so a path may cross itself or double back.
 * @example
 * const patrol = new Path([{ x: 0, y: 0 }, { x: 200, y: 0 }, { x: 200, y: 100 }], { closed: true });
 * followPath(agent, patrol, acceleration);
 */
export function followPath(agent: Agent, path: Path, out: Acceleration, { lead = 32 }: FollowPathOptions = {}): void {
  if (agent.progress < 0) agent.progress = path.isClosed ? path.progressNear(agent) : 0;
  const reach = Math.max(lead, agent.maxSpeed * agent.dt * 2);
  const last = path.pointAt(path.within(agent.progress));
  agent.progress = path.within(agent.progress + Math.max(0, reach - hypot(last.x - agent.x, last.y - agent.y)));
  const aim = path.pointAt(agent.progress);
  approach(agent, aim.x - agent.x, aim.y - agent.y, out, roomAhead(agent, path, reach));
}
