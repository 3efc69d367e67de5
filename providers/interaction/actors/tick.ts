import type { GameContext, GameNode } from '../../../engine/index.ts';
import { isTalking } from '../../dialogue/service.ts';
import { isPanelOpen } from '../../inventory/service.ts';
import { bringAlong, release } from './carrying.ts';
import { has } from '../things/interactable.ts';
import { interactor, interactorBehavior, pointAndClick, pointAndClickBehavior } from './behaviors.ts';
import { readButton, thingInReach } from './by-button.ts';
import { readClicks, thingUnderPointer } from './by-pointer.ts';
import { hasItem, keepHolding, letGo } from './interactions.ts';
import { actorOf, actors, type Actor } from './state.ts';
import { focuses, unfocuses } from './triggers.ts';
import { keepWalking, noteDiversion, stopWalking, watchHeading } from './walking.ts';

/** Whether the player's keys and clicks are meant for something else. */
export function isBusy(game: GameContext): boolean {
  return game.clock.paused || isTalking(game) || isPanelOpen(game);
}

export function takesClicks(node: GameNode): boolean {
  return has(node, pointAndClickBehavior) && pointAndClick.enabled.get(node);
}

export function takesButton(node: GameNode): boolean {
  return has(node, interactorBehavior) && interactor.enabled.get(node);
}

function setFocus(game: GameContext, node: GameNode, actor: Actor, focus: GameNode | null): void {
  if (actor.focus === focus) return;
  if (actor.focus) game.fire(unfocuses, node, actor.focus);
  if (focus) game.fire(focuses, node, focus);
  actor.focus = focus;
}

export function readPlayers(game: GameContext): void {
  for (const { id } of [interactorBehavior, pointAndClickBehavior])
    for (const node of game.world.withBehavior(id)) actorOf(game, node);
  const { byNode, wasBusy } = actors.of(game);
  // The click that closes a panel must not also make the hero walk.
  const isFree = !wasBusy && !isBusy(game);
  for (const [node, actor] of byNode) {
    if (actor.item !== '' && !hasItem(game, node, actor.item)) actor.item = '';
    const [byButton, byPointer] = [isFree && takesButton(node), isFree && takesClicks(node)];
    const near = byButton ? thingInReach(game, node, actor) : null;
    const pointedAt = byPointer ? thingUnderPointer(game, node) : null;
    setFocus(game, node, actor, pointedAt ?? near);
    if (byPointer) readClicks(game, node, actor, pointedAt);
    if (byButton) readButton(game, node, actor, near?.alive ? near : null);
    else if (actor.hold?.isByButton) letGo(game, node, actor);
  }
}

export function reviewActors(game: GameContext): void {
  const state = actors.of(game);
  state.wasBusy = state.byNode.size > 0 && isBusy(game);
  for (const [node, actor] of state.byNode) noteDiversion(game, node, actor);
}

export function moveActors(game: GameContext): void {
  for (const [node, actor] of actors.of(game).byNode) {
    if (actor.hintTicks > 0) actor.hintTicks--;
    else actor.hint = '';
    keepHolding(game, node, actor);
    keepWalking(game, node, actor);
    watchHeading(node, actor);
    bringAlong(game, node, actor);
  }
}

export function forget(game: GameContext, destroyed: GameNode): void {
  const { byNode } = actors.of(game);
  const own = byNode.get(destroyed);
  if (own) release(game, destroyed, own);
  byNode.delete(destroyed);
  for (const [node, actor] of byNode) {
    if (actor.focus === destroyed) actor.focus = null;
    if (actor.load?.thing === destroyed) actor.load = null;
    if (actor.hold?.thing === destroyed) actor.hold = null;
    if (actor.lastClick?.thing === destroyed) actor.lastClick = null;
    if (actor.walk?.thing === destroyed) stopWalking(game, node, actor);
  }
}
