/** Carries out an interaction, once the actor has reached the thing. */
import { TICKS_PER_SECOND, type GameContext, type GameNode } from '../../../engine/index.ts';
import {
  inventoryOf,
  isCarrier,
  isLocked,
  itemOfPickup,
  keyOf,
  ownerOf,
  pickUp,
  unlock,
} from '../../inventory/service.ts';
import { hasLasted } from '../measures.ts';
import { carryableBehavior, liftOrPutDown, loadOf, verbOfCarryable } from './carrying.ts';
import { doorBehavior, openOrClose, verbOfDoor } from '../things/door.ts';
import { has, interactable, isAvailable } from '../things/interactable.ts';
import { flip, switchBehavior, verbOfSwitch } from '../things/switch.ts';
import { sharedSetting } from './behaviors.ts';
import { actorOf, showHint, type Actor, type Interaction } from './state.ts';
import {
  doesVerb,
  interacts,
  letsGo,
  refuse,
  refuseWith,
  startsHolding,
  usesAnyItemOn,
  usesItemOn,
} from './triggers.ts';

export function titleOfItem(game: GameContext, item: string): string {
  return inventoryOf(game).catalog.titleOf(item);
}

export function hasItem(game: GameContext, node: GameNode, item: string): boolean {
  return isCarrier(node) && inventoryOf(game).has(ownerOf(node), item);
}

function titleOf(game: GameContext, thing: GameNode): string {
  const item = itemOfPickup(thing);
  return interactable.title.get(thing) || (item ? titleOfItem(game, item) : (thing.kind.name ?? thing.kind.type ?? ''));
}

function defaultVerb(game: GameContext, node: GameNode, thing: GameNode): string {
  const own = interactable.verb.get(thing);
  if (own !== '' && loadOf(game, node) !== thing) return own;
  if (has(thing, carryableBehavior)) return verbOfCarryable(game, node, thing);
  if (has(thing, doorBehavior)) return verbOfDoor(thing);
  if (has(thing, switchBehavior)) return verbOfSwitch(thing);
  return itemOfPickup(thing) ? 'Take' : sharedSetting(node, ({ verb }) => verb);
}

export function usingPhrase(game: GameContext, item: string, title: string): string {
  return game.translate(`Use ${titleOfItem(game, item)} on ${title}`);
}

export function promptOf(game: GameContext, node: GameNode, { focus, verb, item }: Actor): string {
  if (!focus || !isAvailable(focus)) return '';
  const title = titleOf(game, focus);
  if (item) return usingPhrase(game, item, title);
  const words = [verb || defaultVerb(game, node, focus), title];
  // A language with another word order translates the whole phrase, as "Open {thing}".
  const phrase = words.join(' ').trim();
  const translated = game.translate(phrase);
  return translated === phrase
    ? words
        .map((each) => game.translate(each))
        .join(' ')
        .trim()
    : translated;
}

/** Tries to get past a thing's lock, and returns whether it is unlocked. */
function passLock(game: GameContext, node: GameNode, thing: GameNode, triesKey: boolean): boolean {
  if (!isLocked(thing) || (triesKey && isCarrier(node) && unlock(game, node, thing).ok)) return true;
  const key = keyOf(thing);
  const hint = interactable.lockedHint.get(thing) || (key ? `It needs ${titleOfItem(game, key)}.` : 'It is locked.');
  refuseWith(game, node, thing, 'locked', hint);
  return false;
}

function take(game: GameContext, node: GameNode, thing: GameNode): boolean {
  if (!isCarrier(node)) {
    game.report(`${node.label} needs the Inventory behavior to take ${thing.label}.`);
    return false;
  }
  const { ok } = pickUp(game, node, thing);
  if (!ok) refuse(game, node, thing, 'noRoom');
  return ok;
}

/** Operates the thing's door, switch, carryable or pick-up behavior, and returns whether that succeeded. */
function operate(game: GameContext, node: GameNode, thing: GameNode): boolean {
  if (has(thing, carryableBehavior)) return liftOrPutDown(game, node, thing);
  if (has(thing, doorBehavior)) openOrClose(game, thing);
  else if (has(thing, switchBehavior)) flip(game, thing);
  else if (itemOfPickup(thing)) return take(game, node, thing);
  return true;
}

function isLooking(node: GameNode, verb: string): boolean {
  return verb === sharedSetting(node, ({ lookVerb }) => lookVerb);
}

function doVerb(game: GameContext, node: GameNode, thing: GameNode, verb: string): void {
  const description = isLooking(node, verb) && interactable.description.get(thing);
  if (description) showHint(game, node, description);
  game.fire(doesVerb, node, thing, verb);
}

function finishDefault(game: GameContext, node: GameNode, thing: GameNode): void {
  const verb = defaultVerb(game, node, thing);
  if (!isLooking(node, verb) && !operate(game, node, thing)) return;
  game.fire(interacts, node, thing, verb);
  doVerb(game, node, thing, verb);
}

function beginDefault(game: GameContext, node: GameNode, thing: GameNode, isByButton: boolean): void {
  if (interactable.holdTime.get(thing) === 0 || loadOf(game, node) === thing) return finishDefault(game, node, thing);
  actorOf(game, node).hold = { thing, isByButton, ticks: 0 };
  game.fire(startsHolding, node, thing);
}

function applyItem(game: GameContext, node: GameNode, { thing, item }: Interaction, isByButton: boolean): void {
  if (!hasItem(game, node, item))
    return refuseWith(game, node, thing, 'noItem', `It needs ${titleOfItem(game, item)}.`);
  const isKey = isLocked(thing) && keyOf(thing) === item;
  const isWanted =
    game.listenersOf(usesItemOn).some((listener) => listener.wants([node, item, thing])) ||
    game.listenersOf(usesAnyItemOn).some((listener) => listener.wants([node, thing, item]));
  if (!isKey && !isWanted) return refuse(game, node, thing, 'noEffect');
  game.fire(usesItemOn, node, item, thing);
  game.fire(usesAnyItemOn, node, thing, item);
  if (isKey && passLock(game, node, thing, true)) beginDefault(game, node, thing, isByButton);
}

export function perform(game: GameContext, node: GameNode, deed: Interaction, isByButton = false): void {
  const { thing, verb, item } = deed;
  showHint(game, node, '');
  if (item !== '') return applyItem(game, node, deed, isByButton);
  const isAside = isLooking(node, verb) || verb !== defaultVerb(game, node, thing);
  if (verb !== '' && isAside) return doVerb(game, node, thing, verb);
  const isCarried = loadOf(game, node) === thing;
  if (
    isCarried ||
    passLock(
      game,
      node,
      thing,
      sharedSetting(node, ({ triesKeys }) => triesKeys),
    )
  )
    beginDefault(game, node, thing, isByButton);
}

/** Makes an interaction of the chosen verb or item, and clears that choice. */
export function takeChoice(actor: Actor, thing: GameNode): Interaction {
  const { verb, item } = actor;
  actor.verb = actor.item = '';
  return { thing, verb, item };
}

export function letGo(game: GameContext, node: GameNode, actor: Actor): void {
  if (actor.hold) game.fire(letsGo, node, actor.hold.thing);
  actor.hold = null;
}

export function keepHolding(game: GameContext, node: GameNode, actor: Actor): void {
  const { hold } = actor;
  if (!hold) return;
  if (!isAvailable(hold.thing) || isLocked(hold.thing)) return letGo(game, node, actor);
  hold.ticks += game.clock.pace;
  if (!hasLasted(hold.ticks, interactable.holdTime.get(hold.thing))) return;
  actor.hold = null;
  finishDefault(game, node, hold.thing);
}

/** Returns how far a press-and-hold interaction has got, from 0 to 1. */
export function progressOf({ hold }: Actor): number {
  if (!hold || !isAvailable(hold.thing)) return 0;
  return Math.min(1, hold.ticks / (interactable.holdTime.get(hold.thing) * TICKS_PER_SECOND || 1));
}
