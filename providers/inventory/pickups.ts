/** Items as nodes in the scene: picking them up and dropping them. */
import { cos, defineState, Fault, GameNode, sin, type GameContext, type Point } from '../../engine/index.ts';
import { ITEM_DEFAULTS } from './section.ts';
import { shapesOverlap } from '../collision/service.ts';
import { Draft, type Stack } from './core/draft.ts';
import { attempt, DONE, refuse, type Outcome } from './core/outcome.ts';
import { inventoryOf, readyOwnerOf, reportOutcome } from './owners.ts';
import { carrier, pickup, pickupState } from './settings.ts';
import { carried, INVENTORY, ownerOf, PICKUP } from './state.ts';
import { drops, picksUp } from './triggers.ts';

/** Returns the item that a pick-up node stands for, or an empty name for any other node. */
export function itemOfPickup(node: GameNode): string {
  return node.kind.behaviors.has(PICKUP) ? pickup.item.get(node) : '';
}

export function pickUp(game: GameContext, node: GameNode, lying: GameNode): Outcome {
  if (!lying.alive) return DONE;
  const [item, count, charge] = [pickup.item.get(lying), pickup.count.get(lying), pickupState.charge.get(lying)];
  if (item === '') throw new Fault(`${lying.label} is a pick-up, but stands for no item.`);
  const owner = readyOwnerOf(game, node);
  const outcome = inventoryOf(game).give(owner, item, count, typeof charge === 'number' ? charge : undefined);
  if (!outcome.ok) return outcome;
  picksUp.fire(game, node, item, count);
  game.destroy(lying);
  return outcome;
}

function touch(game: GameContext, node: GameNode, lying: GameNode): void {
  if (!node.alive || !lying.alive || !pickup.onTouch.get(lying) || pickupState.droppedBy.get(lying) === node) return;
  try {
    const outcome = pickUp(game, node, lying);
    if (outcome.ok || pickupState.refusedTo.get(lying) === node) return;
    pickupState.refusedTo.set(lying, node);
    reportOutcome(game, node, outcome);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    game.report(error.message);
  }
}

const WHILE_TOUCHING = [pickupState.droppedBy, pickupState.refusedTo];

export function collectPickups(game: GameContext): void {
  const pickups = game.world.withBehavior(PICKUP);
  if (pickups.count === 0 || game.clock.paused) return;
  for (const lying of pickups.nodes()) {
    for (const memory of WHILE_TOUCHING) {
      const node = memory.get(lying);
      if (node instanceof GameNode && !(node.alive && shapesOverlap(node, lying))) memory.set(lying, null);
    }
  }
  const collectors = game.world.withBehavior(INVENTORY).nodes();
  for (const node of collectors.filter((each) => carrier.picksUp.get(each))) {
    const hits = pickups.index.searchNear(node, 0);
    if (hits === 0) continue;
    const touched = pickups.index.found.slice(0, hits).filter((lying) => lying !== node && shapesOverlap(node, lying));
    for (const lying of touched.toSorted((first, second) => first.id - second.id)) touch(game, node, lying);
  }
}

/** Fills the pick-up that a drop is making, before its `created()` events can see it. */
export const dropping = defineState('dropping', 'cache', (): { fill?: (lying: GameNode) => void } => ({}));

export function fillIfDropped(game: GameContext, lying: GameNode): void {
  const pending = dropping.of(game);
  const { fill } = pending;
  pending.fill = undefined;
  fill?.(lying);
}

function dropTypeOf(game: GameContext, item: string): string {
  const { catalog } = inventoryOf(game);
  return catalog.find(item)?.dropAs || refuse('notPossible', `${catalog.titleOf(item)} cannot be dropped.`);
}

/** Gives a pick-up its item's appearance, so that one type can serve for many items. */
function applyItemLook(game: GameContext, lying: GameNode, item: string): void {
  const { color, image } = { ...ITEM_DEFAULTS, ...inventoryOf(game).catalog.find(item) };
  lying.set('color', color);
  lying.set('image', image);
}

/** The items leave the inventory only once their node exists, so that meeting the limit of nodes loses none. */
function dropStack(game: GameContext, node: GameNode, slot: number, stack: Stack, at: Point): void {
  const type = dropTypeOf(game, stack.item);
  const owner = ownerOf(node);
  const pending = dropping.of(game);
  pending.fill = (lying) => {
    inventoryOf(game).consumeAt({ owner, slot }, stack.count);
    const standsForAnother = pickup.item.get(lying) !== stack.item;
    pickup.item.set(lying, stack.item);
    pickup.count.set(lying, stack.count);
    pickupState.charge.set(lying, stack.charge ?? null);
    pickupState.droppedBy.set(lying, node);
    drops.fire(game, node, stack.item, stack.count);
    if (standsForAnother) applyItemLook(game, lying, stack.item);
  };
  try {
    game.create(type, at.x, at.y);
  } finally {
    pending.fill = undefined;
  }
}

/** Drops whatever each slot holds beyond the count in `wanted`. Several pick-ups are laid out in a ring. */
function dropDownTo(game: GameContext, node: GameNode, wanted: (draft: Draft) => unknown): Outcome {
  return attempt(() => {
    const inventory = inventoryOf(game);
    const owner = readyOwnerOf(game, node);
    const before = inventory.slots(owner);
    const after = new Draft(before, inventory.catalog);
    wanted(after);
    const parts = before.flatMap((stack, slot) => {
      const count = (stack?.count ?? 0) - (after.slots[slot]?.count ?? 0);
      return stack && count > 0 ? [{ slot, stack, count }] : [];
    });
    for (const { stack } of parts) dropTypeOf(game, stack.item);
    const { x, y } = node;
    const radius = parts.length > 1 ? Math.min(node.width, node.height) / 2 : 0;
    for (const [place, { slot, stack, count }] of parts.entries()) {
      // The `created()` events of an earlier part may have changed this slot.
      if (inventory.slots(owner)[slot] !== stack) continue;
      const angle = (360 * place) / parts.length;
      dropStack(game, node, slot, { ...stack, count }, { x: x + cos(angle) * radius, y: y + sin(angle) * radius });
    }
  });
}

export function drop(game: GameContext, node: GameNode, item: string, count: number): Outcome {
  return dropDownTo(game, node, (draft) => draft.take(item, count));
}

export function dropSlot(game: GameContext, node: GameNode, slot: number): Outcome {
  return dropDownTo(game, node, (draft) => draft.takeAt(slot, draft.stackAt(slot).count));
}

/** Items that cannot be dropped stay. */
export function dropAll(game: GameContext, node: GameNode): Outcome {
  const { catalog } = inventoryOf(game);
  return dropDownTo(game, node, (draft) => {
    draft.slots = draft.slots.map((stack) => (stack && catalog.find(stack.item)?.dropAs ? null : stack));
  });
}

export function noteDestroyed(game: GameContext, node: GameNode): void {
  if (node.kind.behaviors.has(INVENTORY) && carrier.spills.get(node)) dropAll(game, node);
  const { slots, destroyed } = carried.of(game);
  if (slots.has(node)) destroyed.add(node);
}
