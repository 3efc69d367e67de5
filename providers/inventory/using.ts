/** What a node does with its items, for sheets and for the panel alike. */
import type { GameContext, GameNode } from '../../engine/index.ts';
import { changeAttribute, withinBoundsOf } from '../attributes/service.ts';
import { DONE, refused, type Outcome } from './core/outcome.ts';
import { inventoryOf, readyOwnerOf } from './owners.ts';
import { lock } from './settings.ts';
import { LOCK, ownerOf } from './state.ts';
import { makes, unlocked, uses } from './triggers.ts';

function itemOf(game: GameContext, node: GameNode, itemOrSlot: string | number): string {
  return typeof itemOrSlot === 'string' ? itemOrSlot : (inventoryOf(game).slots(ownerOf(node))[itemOrSlot]?.item ?? '');
}

export function applyConsumable(game: GameContext, node: GameNode, itemOrSlot: string | number): Outcome {
  const owner = readyOwnerOf(game, node);
  const item = itemOf(game, node, itemOrSlot);
  const outcome = inventoryOf(game).use(owner, itemOrSlot, {
    get: (name) => node.get(name),
    set(name, value) {
      node.set(name, value);
      changeAttribute(game, node, name, 0);
    },
    clamp: (name, value) => withinBoundsOf(node, name, value),
  });
  if (outcome.ok) uses.fire(game, node, item);
  return outcome;
}

export function spendWielded(game: GameContext, node: GameNode, charge: number): Outcome {
  const [inventory, owner] = [inventoryOf(game), readyOwnerOf(game, node)];
  const outcome = inventory.spendCharge(owner, charge);
  const wielded = inventory.wielded(owner);
  if (outcome.ok && wielded) uses.fire(game, node, wielded.item);
  return outcome;
}

export function combine(game: GameContext, node: GameNode, first: string | number, second: string | number): Outcome {
  const [inventory, owner] = [inventoryOf(game), readyOwnerOf(game, node)];
  const recipe = inventory.catalog.recipeFor(itemOf(game, node, first), itemOf(game, node, second));
  const outcome = inventory.combine(owner, first, second);
  if (outcome.ok && recipe) makes.fire(game, node, recipe.makes, recipe.count);
  return outcome;
}

export function isLocked(node: GameNode): boolean {
  return node.kind.behaviors.has(LOCK) && lock.locked.get(node);
}

/** Returns the item that opens a node's lock, or an empty name if none does. */
export function keyOf(locked: GameNode): string {
  return lock.key.get(locked);
}

export function unlock(game: GameContext, node: GameNode, locked: GameNode): Outcome {
  if (!locked.alive || !isLocked(locked)) return DONE;
  const key = keyOf(locked);
  if (key === '') return refused('locked', 'It is locked.');
  const outcome = inventoryOf(game).useKey(readyOwnerOf(game, node), key);
  if (!outcome.ok) return outcome;
  lock.locked.set(locked, false);
  game.fire(unlocked, locked);
  return outcome;
}
