/** Joins a game's nodes and names to its inventory service. */
import { defineState, Fault, GameNode, type GameContext } from '../../engine/index.ts';
import { Catalog } from './core/catalog.ts';
import { Inventory } from './core/inventory.ts';
import type { Outcome } from './core/outcome.ts';
import { applied, carrier } from './settings.ts';
import { carried, INVENTORY, labelOf, named, ownerOf, storeOf, type Owner } from './state.ts';
import { announce, namedRefused, refusedTo } from './triggers.ts';

export const services = defineState('services', 'cache', (game) => {
  const catalog = new Catalog(game.project.items ?? {});
  const inventory = new Inventory(catalog, storeOf(game));
  inventory.onChange((change) => announce(game, change));
  // Starting items must fire no triggers, so they are added through a second inventory that has no listeners.
  return { inventory, silent: new Inventory(catalog, storeOf(game)), isAudited: false };
});

/**
 * Returns the inventory of a running game. Its owners are nodes and names: see `ownerOf`.
 * @example inventoryOf(game).give(ownerOf(player), 'coin', 5);
 */
export function inventoryOf(game: GameContext): Inventory<Owner> {
  return services.of(game).inventory;
}

/** Reports a refused operation: a mistake in a line throws a fault, and any other refusal fires a trigger. */
export function reportOutcome(game: GameContext, actor: Owner, outcome: Outcome): void {
  if (outcome.ok) return;
  const { reason, message }: { reason: string; message: string } = outcome;
  if (reason === 'invalid' || reason === 'unknownItem') throw new Fault(message);
  if (actor instanceof GameNode) game.fire(refusedTo, actor, reason, message);
  else game.fire(namedRefused, actor, reason, message);
}

function noteApplied(game: GameContext, node: GameNode): void {
  const capacity = inventoryOf(game).slots(ownerOf(node)).length;
  carrier.slots.set(node, capacity);
  applied.slots.set(node, capacity);
  applied.owner.set(node, carrier.owner.get(node));
}

export function stock(game: GameContext, node: GameNode): void {
  const { silent } = services.of(game);
  const { stocked } = named.of(game);
  const owner = ownerOf(node);
  // A node has slots already if an edit took its inventory away and an undo brought it back.
  if (typeof owner === 'string' ? !stocked.has(owner) : !carried.of(game).slots.has(owner)) {
    if (typeof owner === 'string') stocked.add(owner);
    const outcomes = [
      silent.resize(owner, carrier.slots.get(node)),
      ...Array.from(carrier.items.get(node), ([item, count]) => silent.give(owner, item, Number(count))),
    ];
    for (const outcome of outcomes)
      if (!outcome.ok) game.report(`${node.label} cannot start with all that it should. ${outcome.message}`);
  }
  noteApplied(game, node);
}

/** Moves what a node has carried to a named owner, if that name is new. */
function adopt(game: GameContext, node: GameNode, name: string): void {
  const { slots, stocked } = named.of(game);
  if (name === '' || slots.has(name) || stocked.has(name)) return;
  const { silent } = services.of(game);
  slots.set(name, silent.slots(node));
  stocked.add(name);
  silent.clear(node);
}

/** Returns the node's owner, after applying any change to its `slots` or `owner` settings. */
export function readyOwnerOf(game: GameContext, node: GameNode): Owner {
  const owner = ownerOf(node);
  if (!node.alive) return owner;
  const [capacity, name] = [carrier.slots.get(node), carrier.owner.get(node)];
  const inventory = inventoryOf(game);
  const isRenamed = name !== applied.owner.get(node);
  if (isRenamed) adopt(game, node, name);
  if (capacity !== applied.slots.get(node)) {
    const outcome = inventory.resize(owner, capacity);
    if (!outcome.ok) game.report(`${node.label} cannot have ${capacity} slots. ${outcome.message}`);
  } else if (!isRenamed && capacity === inventory.slots(owner).length) {
    return owner;
  }
  noteApplied(game, node);
  return owner;
}

/** After an edit, owners may hold items that no longer exist. They keep them, since the edit may be undone. */
function audit(game: GameContext): void {
  const { catalog } = inventoryOf(game);
  const told = new Set<string>();
  for (const [owner, slots] of [...named.of(game).slots, ...carried.of(game).slots]) {
    for (const stack of slots) {
      if (!stack || catalog.find(stack.item) || told.has(stack.item)) continue;
      told.add(stack.item);
      game.report(
        `${labelOf(owner)} holds "${stack.item}", which is no longer among the items. It stays in its slot until the game restarts.`,
      );
    }
  }
}

export function tendOwners(game: GameContext): void {
  const service = services.of(game);
  if (!service.isAudited) audit(game);
  service.isAudited = true;
  const { slots, destroyed } = carried.of(game);
  for (const node of destroyed) {
    if (!node.isNothing) continue;
    slots.delete(node);
    destroyed.delete(node);
  }
  for (const node of game.world.withBehavior(INVENTORY).nodes()) readyOwnerOf(game, node);
}
