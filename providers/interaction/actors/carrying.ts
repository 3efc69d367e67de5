import {
  action,
  condition,
  cos,
  defineBehavior,
  Fault,
  input,
  property,
  setting,
  sin,
  trigger,
  type GameContext,
  type GameNode,
  type Point,
} from '../../../engine/index.ts';
import { boxAround, shapeOf, isOrIsWithin, solidBehavior, solidEnabled } from '../../collision/service.ts';
import { setVelocity } from '../../movement/service.ts';
import { actorOf, actors, knownActor, type Actor } from './state.ts';
import { refuse, target } from './triggers.ts';
import { obstaclesAt, wallsBetween } from '../measures.ts';
import { has } from '../things/interactable.ts';

/** The gap, in pixels, between a carrier and what it puts down. */
const GAP = 1;

const heldAt = setting.point('heldAt', {
  title: 'Held at',
  default: { x: 0, y: -24 },
  help: "Where it is while it is carried, measured from the carrier's centre.",
});
const liftVerb = setting.text('liftVerb', { title: 'Lifting verb', default: 'Lift' });
const dropVerb = setting.text('dropVerb', { title: 'Dropping verb', default: 'Put down' });

export const carryableBehavior = defineBehavior({
  id: 'carryable',
  title: 'Carryable',
  help: 'Can be lifted, carried about and put down, like a crate. It is not solid meanwhile. Add Interactable for the player to lift it.',
  settings: [heldAt, liftVerb, dropVerb],
});

const loadInput = input.node('thing', { behavior: carryableBehavior });

const lifts = trigger({
  id: 'lifts',
  title: 'On lifted',
  help: 'When a node begins to carry a thing.',
  sentence: 'When {target} lifts {thing}',
  icon: 'arrow-up-from-line',
  inputs: [target, loadInput],
});

const putsDown = trigger({
  id: 'putsDown',
  title: 'On put down',
  help: 'When a node puts down what it carried, or another takes it away. Give the thing a velocity here to throw it.',
  sentence: 'When {target} puts {thing} down',
  icon: 'arrow-down-to-line',
  inputs: [target, loadInput],
});

export function loadOf(game: GameContext, node: GameNode): GameNode | null {
  return knownActor(game, node)?.load?.thing ?? null;
}

export function carrierOf(game: GameContext, thing: GameNode): GameNode | undefined {
  for (const [node, { load }] of actors.of(game).byNode) if (load?.thing === thing) return node;
  return undefined;
}

/** Stops carrying the load, and leaves it where it is. */
export function release(game: GameContext, node: GameNode, actor: Actor): void {
  if (!actor.load) return;
  const { thing, wasSolid } = actor.load;
  actor.load = null;
  if (has(thing, solidBehavior)) solidEnabled.set(thing, wasSolid);
  game.fire(putsDown, node, thing);
}

/** Finds room to put a thing down: ahead, else to a side, else behind. At a side it stands level with its carrier. */
function freePlaceFor(game: GameContext, node: GameNode, thing: GameNode, facing: number): Point | undefined {
  const [from, load] = [shapeOf(node), shapeOf(thing)];
  const [own, other] = [boxAround(from), boxAround(load)];
  const across = (own.right - own.left + other.right - other.left) / 2 + GAP;
  const down = (own.bottom - own.top + other.bottom - other.top) / 2 + GAP;
  const level = own.bottom - (other.bottom - other.top) / 2;
  const ahead = Math.round(facing / 90) * 90;
  return [ahead, ahead + 90, ahead - 90, ahead + 180]
    .map((way) => ({ x: from.x + cos(way) * across, y: way % 180 === 0 ? level : from.y + sin(way) * down }))
    .map(({ x, y }) => ({ x: x + (thing.x - load.x), y: y + (thing.y - load.y) }))
    .find(
      (place) =>
        obstaclesAt(game, thing, place, node).length === 0 && wallsBetween(game, node, thing, place).length === 0,
    );
}

/** Puts the load down if there is room, and returns whether the node's hands are free. */
function putDown(game: GameContext, node: GameNode): boolean {
  const actor = knownActor(game, node);
  if (!actor?.load) return true;
  const { thing } = actor.load;
  const place = freePlaceFor(game, node, thing, actor.facing);
  if (!place) {
    refuse(game, node, thing, 'noRoom');
    return false;
  }
  thing.moveTo(place.x, place.y);
  release(game, node, actor);
  return true;
}

function lift(game: GameContext, node: GameNode, thing: GameNode): boolean {
  if (!thing.alive || loadOf(game, node) === thing) return true;
  for (let above: GameNode | undefined = node; above; above = carrierOf(game, above))
    if (isOrIsWithin(above, thing)) throw new Fault('A node cannot carry itself, its parent or its carrier.');
  if (!putDown(game, node)) return false;
  const earlier = carrierOf(game, thing);
  if (earlier) release(game, earlier, actorOf(game, earlier));
  const actor = actorOf(game, node);
  actor.load = { thing, wasSolid: has(thing, solidBehavior) && solidEnabled.get(thing) };
  if (actor.load.wasSolid) solidEnabled.set(thing, false);
  bringAlong(game, node, actor);
  game.fire(lifts, node, thing);
  return true;
}

export function liftOrPutDown(game: GameContext, node: GameNode, thing: GameNode): boolean {
  return loadOf(game, node) === thing ? putDown(game, node) : lift(game, node, thing);
}

export function verbOfCarryable(game: GameContext, node: GameNode, thing: GameNode): string {
  return (loadOf(game, node) === thing ? dropVerb : liftVerb).get(thing);
}

export function bringAlong(game: GameContext, node: GameNode, actor: Actor): void {
  if (!actor.load) return;
  const { thing } = actor.load;
  // An edit can take the behavior away.
  if (!has(thing, carryableBehavior)) return release(game, node, actor);
  const { x, y } = heldAt.get(thing);
  thing.moveTo(node.x + x, node.y + y);
  setVelocity(game, thing, { x: 0, y: 0 });
}

export const carryingInstructions = [
  lifts,
  putsDown,
  condition({
    id: 'isCarrying',
    title: 'Is carrying',
    help: 'Whether the node carries this thing or, with none given, any.',
    sentence: '{target} is carrying[ {thing}]',
    icon: 'box',
    inputs: [target, input.optional(loadInput)],
    run: (game, node, thing) => (thing ? loadOf(game, node) === thing : loadOf(game, node) !== null),
  }),
  action({
    id: 'carry',
    title: 'Carry',
    help: 'The node lifts a thing, from however far. It first puts down what it has.',
    sentence: '{target} carries {thing}',
    icon: 'arrow-up-from-line',
    inputs: [target, loadInput],
    run: (game, node, thing) => void lift(game, node, thing),
  }),
  action({
    id: 'putDown',
    title: 'Put down',
    help: 'The node sets what it carries ahead of itself, or else to a side. It keeps it if solids leave no room.',
    sentence: '{target} puts down what it carries',
    icon: 'arrow-down-to-line',
    inputs: [target],
    run: (game, node) => void putDown(game, node),
  }),
  property({
    id: 'carried',
    title: 'What it carries',
    help: 'The node that this one is carrying, or none.',
    sentence: 'what {target} carries',
    icon: 'box',
    inputs: [target],
    returns: 'node',
    run: loadOf,
  }),
];
