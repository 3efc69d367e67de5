/** The player walks up to things and presses a button. */
import { cos, type GameContext, type GameNode } from '../../../engine/index.ts';
import { isOrIsWithin } from '../../collision/service.ts';
import { isJustPressed, isPressed } from '../../controls/service.ts';
import { distanceBetween, headingBetween, isWithinReach, nearestPointOf } from '../measures.ts';
import { carrierOf } from './carrying.ts';
import { interactableBehavior, isAvailable } from '../things/interactable.ts';
import { interactor } from './behaviors.ts';
import { letGo, perform, takeChoice } from './interactions.ts';
import type { Actor } from './state.ts';
import { breakOff } from './walking.ts';

/** Picks the thing to focus: what the node carries or is using, or else one in reach, preferring those ahead. */
export function thingInReach(game: GameContext, node: GameNode, { load, hold, facing }: Actor): GameNode | null {
  if (load) return isAvailable(load.thing) ? load.thing : null;
  const reach = interactor.reach.get(node);
  const { index } = game.world.withBehavior(interactableBehavior.id);
  const found = index.searchNear(node, reach);
  const things = index.found
    .slice(0, found)
    .filter((thing) => isAvailable(thing) && !isOrIsWithin(node, thing) && !carrierOf(game, thing))
    .filter((thing) => isWithinReach(game, node, thing, reach));
  if (hold && things.includes(hold.thing)) return hold.thing;
  const effort = (thing: GameNode): number =>
    distanceBetween(node, nearestPointOf(thing, node)) + (cos(headingBetween(node, thing) - facing) < 0 ? reach : 0);
  return things.toSorted((first, second) => effort(first) - effort(second) || first.id - second.id)[0] ?? null;
}

export function readButton(game: GameContext, node: GameNode, actor: Actor, thing: GameNode | null): void {
  const [action, player] = [interactor.action.get(node), interactor.player.get(node)];
  if (thing && isJustPressed(game, action, player)) {
    breakOff(game, node, actor);
    perform(game, node, takeChoice(actor, thing), true);
  }
  if (actor.hold?.isByButton && (actor.hold.thing !== thing || !isPressed(game, action, player)))
    letGo(game, node, actor);
}
