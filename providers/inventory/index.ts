/** `playsheet/inventory`: the provider, and the plain service, which needs no game. */
import { defineProvider } from '../../engine/index.ts';
import { inventoryBehavior, lockBehavior, pickupBehavior } from './behaviors.ts';
import { checkItems } from './check.ts';
import { handlingInstructions } from './handling.ts';
import { holdingInstructions } from './holding.ts';
import { namedInstructions } from './named.ts';
import { drawOverlay } from './overlay.ts';
import { services, tendOwners } from './owners.ts';
import { controlPanel } from './panel/control.ts';
import { drawPanel } from './panel/draw.ts';
import { panel } from './panel/panel.ts';
import { inventoryPanelSection } from './panel/section.ts';
import { collectPickups, dropping, noteDestroyed } from './pickups.ts';
import { itemsSection } from './section.ts';
import { carried, named } from './state.ts';
import { triggers } from './triggers.ts';

export type { InventoryPanel } from './panel/section.ts';
export type { Item } from './section.ts';
export type { Slots, Stack } from './core/draft.ts';
export { createInventory, type Attributes, type Inventory, type InventoryOptions } from './core/inventory.ts';
export type { Outcome, Reason } from './core/outcome.ts';
export type { InventoryChange, Place, SlotStore } from './core/storage.ts';
export { inventoryOf, ownerOf, type Owner } from './service.ts';

export const inventory = defineProvider({
  id: 'inventory',
  title: 'Inventory',
  help: 'Items in slots: pick-ups, containers, consumables, weapons, keys and a ready panel.',
  icon: 'package',
  instructions: [...triggers, ...holdingInstructions, ...handlingInstructions, ...namedInstructions],
  behaviors: [inventoryBehavior, pickupBehavior, lockBehavior],
  state: [named, carried, panel, services, dropping],
  sections: [itemsSection, inventoryPanelSection],
  check: checkItems,
  sense(game) {
    tendOwners(game);
    collectPickups(game);
    controlPanel(game);
  },
  nodeDestroyed: noteDestroyed,
  draw: drawPanel,
  overlay: drawOverlay,
});
