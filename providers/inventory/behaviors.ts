import { defineBehavior } from '../../engine/index.ts';
import { stock } from './owners.ts';
import { fillIfDropped } from './pickups.ts';
import { applied, carrier, lock, pickup, pickupState } from './settings.ts';
import { INVENTORY, LOCK, PICKUP } from './state.ts';

export const inventoryBehavior = defineBehavior({
  id: INVENTORY,
  title: 'Inventory',
  help: 'Holds items in slots. For players, and for chests, shops and enemies with loot.',
  settings: Object.values(carrier),
  state: Object.values(applied),
  attach: stock,
});

export const pickupBehavior = defineBehavior({
  id: PICKUP,
  title: 'Pick-up',
  help: 'An item that lies in the scene. A node whose inventory has "Picks up" on collects it by touching it.',
  settings: Object.values(pickup),
  state: Object.values(pickupState),
  attach: fillIfDropped,
});

export const lockBehavior = defineBehavior({
  id: LOCK,
  title: 'Lock',
  help: 'A door or a container that an item unlocks.',
  settings: Object.values(lock),
});
