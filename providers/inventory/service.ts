/** What hosts and other providers may use of this one. */
export { inventoryOf } from './owners.ts';
export { ownerOf, type Owner } from './state.ts';
