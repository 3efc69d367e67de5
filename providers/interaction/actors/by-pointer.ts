/** The player clicks on things, on the ground and on the bar of items. */
import type { GameContext, GameNode, Point } from '../../../engine/index.ts';
import { isLayerShown } from '../../layers/service.ts';
import { pointerFor } from '../../camera/service.ts';
import { shapeContains } from '../../collision/service.ts';
import { combine, inventoryOf } from '../../inventory/service.ts';
import { blockersAt, topmost } from '../../widgets/service.ts';
import { isAvailable, interactableBehavior, isShown } from '../things/interactable.ts';
import { pointAndClick } from './behaviors.ts';
import { takeChoice, titleOfItem } from './interactions.ts';
import { cellUnderPointer } from './item-bar.ts';
import { showHint, type Actor } from './state.ts';
import { approach, walkTo } from './walking.ts';

const DOUBLE_CLICK_TICKS = 24;

function underPointer(game: GameContext, behavior: string, at: Point): GameNode[] {
  const nodes = game.world.withBehavior(behavior).nodes();
  return nodes.filter(
    (node) => shapeContains(node, pointerFor(game, node, at)) && isShown(node) && isLayerShown(game, node),
  );
}

function isOverWidget(game: GameContext, at: Point): boolean {
  return blockersAt(game, at).length > 0;
}

/** Finds the frontmost interactable thing at a place on the screen, by default under the mouse or the oldest finger. */
export function thingUnderPointer(
  game: GameContext,
  node: GameNode,
  at = game.input.pointers.places[0],
): GameNode | null {
  if (!at || cellUnderPointer(game, node, at) || isOverWidget(game, at)) return null;
  const things = underPointer(game, interactableBehavior.id, at).filter(
    (thing) => thing !== node && isAvailable(thing),
  );
  return topmost(game, things) ?? null;
}

function clickItem(game: GameContext, node: GameNode, actor: Actor, item: string): void {
  const chosen = actor.item;
  actor.verb = '';
  actor.item = chosen === '' ? item : '';
  if (chosen === '' || chosen === item) return;
  const outcome = combine(game, node, chosen, item);
  if (outcome.ok) return;
  showHint(game, node, (outcome.reason === 'noRoom' ? pointAndClick.noRoomHint : pointAndClick.noEffectHint).get(node));
}

function clickThing(game: GameContext, node: GameNode, actor: Actor, thing: GameNode): void {
  const { tick } = game.clock;
  const isSecond = actor.lastClick?.thing === thing && tick - actor.lastClick.tick <= DOUBLE_CLICK_TICKS;
  const hasChoice = actor.verb !== '' || actor.item !== '';
  const acts = hasChoice || isSecond === pointAndClick.doubleClick.get(node);
  actor.lastClick = isSecond ? null : { thing, tick };
  // If a single click acts, the second click of a double click is ignored, because it would undo the first.
  if (acts) approach(game, node, thing, takeChoice(actor, thing));
  else if (!isSecond) approach(game, node, thing, null);
}

function click(game: GameContext, node: GameNode, actor: Actor, at: Point): void {
  const [item, thing] = [cellUnderPointer(game, node, at)?.item, thingUnderPointer(game, node, at)];
  if (item !== undefined) return clickItem(game, node, actor, item);
  if (thing) return clickThing(game, node, actor, thing);
  if (actor.verb === '' && actor.item === '') walkTo(game, node, pointerFor(game, node, at));
  actor.verb = actor.item = '';
}

function rightClick(game: GameContext, node: GameNode, actor: Actor, thing: GameNode | null): void {
  const [item, verb] = [cellUnderPointer(game, node)?.item, pointAndClick.lookVerb.get(node)];
  if (actor.verb !== '' || actor.item !== '') actor.verb = actor.item = '';
  else if (item !== undefined)
    showHint(game, node, inventoryOf(game).catalog.find(item)?.description || titleOfItem(game, item));
  else if (thing && verb !== '') approach(game, node, thing, { thing, verb, item: '' });
}

export function readClicks(game: GameContext, node: GameNode, actor: Actor, thing: GameNode | null): void {
  const { changes, pointer, pointers } = game.input;
  for (const { phase, at } of pointers.changes)
    if (phase === 'down' && !isOverWidget(game, at)) click(game, node, actor, at);
  for (const { key, down } of changes)
    if (down && key === 'MouseRight' && !isOverWidget(game, pointer))
      rightClick(game, node, actor, thing?.alive ? thing : null);
}
