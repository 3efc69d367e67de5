import { defineState, GameNode, type GameContext } from '../../engine/index.ts';
import type { Slots } from './core/draft.ts';
import type { SlotStore } from './core/storage.ts';
import { carrier } from './settings.ts';

/** A node, whose items end with it, or a name, whose items last as long as the game. */
export type Owner = GameNode | string;

export const INVENTORY = 'inventory';
export const PICKUP = 'pickup';
export const LOCK = 'lock';

export const named = defineState('named', 'game', () => ({
  slots: new Map<string, Slots>(),
  /** The names that have been given a node's starting items. */
  stocked: new Set<string>(),
}));

export const carried = defineState('carried', 'scene', () => ({
  slots: new Map<GameNode, Slots>(),
  /** Destroyed nodes, whose items can still be read and looted while a running event refers to them. */
  destroyed: new Set<GameNode>(),
}));

export function storeOf(game: GameContext): SlotStore<Owner> {
  return {
    get: (owner) => (owner instanceof GameNode ? carried.of(game).slots.get(owner) : named.of(game).slots.get(owner)),
    set: (owner, slots) =>
      owner instanceof GameNode ? carried.of(game).slots.set(owner, slots) : named.of(game).slots.set(owner, slots),
  };
}

/**
 * Returns the owner that a node's items are kept under: the name in its `owner` setting, or else the node itself.
 * @example inventoryOf(game).count(ownerOf(player), 'coin');
 */
export function ownerOf(node: GameNode): Owner {
  return carrier.owner.get(node) || node;
}

export function labelOf(owner: Owner): string {
  return owner instanceof GameNode ? owner.label : `"${owner}"`;
}

/** Whether a node is alive and still has an inventory, which a reload can take from it. */
export function isCarrier(node: GameNode): boolean {
  return node.alive && node.kind.behaviors.has(INVENTORY);
}
