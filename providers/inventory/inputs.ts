import { Fault, input, type GameContext, type GameNode } from '../../engine/index.ts';
import { inventoryBehavior } from './behaviors.ts';
import { attempt, requireWhole, type Outcome } from './core/outcome.ts';
import { inventoryOf, readyOwnerOf, reportOutcome } from './owners.ts';
import type { Inventory } from './core/inventory.ts';
import type { Owner } from './state.ts';

export const target = input.target(inventoryBehavior);
export const count = input.number('count', { default: 1, min: 0, help: 'A whole number.' });

export function carrierInput(name: string) {
  return input.node(name, { behavior: inventoryBehavior });
}

export function slotInput(name: string) {
  return input.number(name, { min: 0, example: '0', help: 'Slots count from 0.' });
}

/** Returns the inventory for a query about an item. An invalid item or count is a fault here, and not just "no". */
export function askAbout(game: GameContext, item: string, howMany = 0): Inventory<Owner> {
  const inventory = inventoryOf(game);
  const outcome = attempt(() => {
    inventory.catalog.require(item);
    requireWhole('A count', howMany);
  });
  if (!outcome.ok) throw new Fault(outcome.message);
  return inventory;
}

/** Runs an operation of the service on a node's items. */
export function operate(
  game: GameContext,
  node: GameNode,
  operation: (inventory: Inventory<Owner>, owner: Owner) => Outcome,
): void {
  reportOutcome(game, node, operation(inventoryOf(game), readyOwnerOf(game, node)));
}
