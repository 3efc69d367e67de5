/** Getting to a place or a thing, and turning there. */
import { cos, equals, modulo, Vec, type GameContext, type GameNode } from '../../../engine/index.ts';
import { dtOf } from '../../layers/service.ts';
import { endTrip, navigatorBehavior, startTrip, tripOf } from '../../pathfinding/service.ts';
import { distanceBetween, headingBetween, isWithinReach, obstaclesAt } from '../measures.ts';
import { loadOf } from './carrying.ts';
import { has, interactable, isAvailable } from '../things/interactable.ts';
import { pointAndClick, pointAndClickBehavior, sharedSetting } from './behaviors.ts';
import { letGo, perform } from './interactions.ts';
import { actorOf, type Actor, type Interaction, type Walk } from './state.ts';
import { refuse } from './triggers.ts';

/** An actor that faces almost straight up or down keeps its left or right flip, so that it does not flicker. */
const MIN_SIDEWAYS = 0.1;

function mirror(node: GameNode, isMirrored: boolean): void {
  node.set('flipX', isMirrored);
  for (const child of node.children) mirror(child, isMirrored);
}

export function face(node: GameNode, actor: Actor, angle: number): void {
  actor.facing = modulo(angle, 360);
  const turns = has(node, pointAndClickBehavior) ? pointAndClick.turns.get(node) : 'none';
  if (turns === 'angle') node.turnTo(actor.facing);
  if (turns === 'flip' && Math.abs(cos(angle)) > MIN_SIDEWAYS) mirror(node, cos(angle) < 0);
}

/** A node faces the way that it last moved, whatever moved it. */
export function watchHeading(node: GameNode, actor: Actor): void {
  if (node.x === actor.lastSeen.x && node.y === actor.lastSeen.y) return;
  face(node, actor, headingBetween(actor.lastSeen, node));
  actor.lastSeen = new Vec(node.x, node.y);
}

function canWalk(node: GameNode): boolean {
  return has(node, navigatorBehavior) || (has(node, pointAndClickBehavior) && pointAndClick.speed.get(node) > 0);
}

/** Returns where to walk to use a thing: its standing point, or the thing itself if anywhere in reach will do. */
function goalFor(thing: GameNode): Vec | GameNode {
  const { x, y } = interactable.standAt.get(thing);
  return x === 0 && y === 0 ? thing : new Vec(thing.x + x, thing.y + y);
}

export function stopWalking(game: GameContext, node: GameNode, actor: Actor): void {
  if (actor.walk && equals(tripOf(game, node)?.goal ?? null, actor.walk.goal)) endTrip(game, node);
  actor.walk = null;
}

export function breakOff(game: GameContext, node: GameNode, actor: Actor): void {
  stopWalking(game, node, actor);
  letGo(game, node, actor);
}

function setOut(game: GameContext, node: GameNode, walk: Walk): void {
  const actor = actorOf(game, node);
  letGo(game, node, actor);
  if (has(node, navigatorBehavior)) startTrip(game, node, walk.goal, false);
  actor.walk = walk;
}

function turnAndAct(game: GameContext, node: GameNode, thing: GameNode, deed: Interaction | null): void {
  const actor = actorOf(game, node);
  watchHeading(node, actor);
  const angle = interactable.faceAngle.get(thing);
  if (loadOf(game, node) !== thing) face(node, actor, angle < 0 ? headingBetween(node, thing) : angle);
  if (deed) perform(game, node, deed);
}

export function walkTo(game: GameContext, node: GameNode, place: Vec): void {
  if (canWalk(node)) setOut(game, node, { goal: place, thing: null, deed: null });
}

/** Sends an actor to a thing. Repeating the current order changes nothing, so it is safe to call on every tick. */
export function approach(game: GameContext, node: GameNode, thing: GameNode, deed: Interaction | null): void {
  const actor = actorOf(game, node);
  if (actor.hold?.thing === thing && !deed?.verb && !deed?.item) return;
  if (canWalk(node) && interactable.walkFirst.get(thing) && loadOf(game, node) !== thing)
    return setOut(game, node, { goal: goalFor(thing), thing, deed });
  breakOff(game, node, actor);
  turnAndAct(game, node, thing, deed);
}

/** Cancels the planned interaction if an event has stopped the actor's navigator or sent it elsewhere. */
export function noteDiversion(game: GameContext, node: GameNode, actor: Actor): void {
  if (actor.walk && has(node, navigatorBehavior) && !equals(tripOf(game, node)?.goal ?? null, actor.walk.goal))
    actor.walk = null;
}

type WalkStatus = 'going' | 'there' | 'blocked';

function navigatorStatus(game: GameContext, node: GameNode, { goal }: Walk): WalkStatus {
  const trip = tripOf(game, node);
  if (!trip) return 'there';
  if (trip.status === 'blocked' && trip.waypoints.length === 0) return 'blocked';
  startTrip(game, node, goal, false);
  return 'going';
}

/** Takes one step without pathfinding. The actor may walk out of a solid, but not into one. */
function stepStraight(game: GameContext, node: GameNode, { goal }: Walk): WalkStatus {
  const distance = distanceBetween(node, goal);
  const stride = pointAndClick.speed.get(node) * dtOf(game, node);
  const share = stride / distance;
  const { x, y } =
    distance <= stride ? goal : { x: node.x + (goal.x - node.x) * share, y: node.y + (goal.y - node.y) * share };
  if (obstaclesAt(game, node, { x, y }).length > obstaclesAt(game, node, node).length) return 'blocked';
  node.moveTo(x, y);
  return distance <= stride ? 'there' : 'going';
}

export function keepWalking(game: GameContext, node: GameNode, actor: Actor): void {
  const { walk } = actor;
  if (!walk) return;
  const { thing, deed } = walk;
  if (!canWalk(node) || (thing && !isAvailable(thing))) return stopWalking(game, node, actor);
  if (thing) walk.goal = goalFor(thing);
  const isNear =
    thing !== null &&
    isWithinReach(
      game,
      node,
      thing,
      sharedSetting(node, ({ reach }) => reach),
    );
  const go = has(node, navigatorBehavior) ? navigatorStatus : stepStraight;
  const status = isNear && walk.goal === thing ? 'there' : go(game, node, walk);
  if (status === 'going') return;

  actor.walk = null;
  endTrip(game, node);
  if (!thing) return;
  if (status === 'there' || isNear) turnAndAct(game, node, thing, deed);
  else if (deed) refuse(game, node, thing, 'noWay');
}
