/** What other providers may use of this one. */
export { inventoryOf } from './owners.ts';
export { isPanelOpen } from './panel/panel.ts';
export { itemOfPickup, pickUp } from './pickups.ts';
export { ITEM_DEFAULTS } from './section.ts';
export { isCarrier, ownerOf, type Owner } from './state.ts';
export { combine, isLocked, keyOf, unlock } from './using.ts';
