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
  // What a node starts with is no change, so it goes through a service that nobody listens to.
  return { inventory, silent: new Inventory(catalog, storeOf(game)), isAudited: false };
});

/** The service of a running game, for hosts and other providers. Its owners are nodes and names: see `ownerOf`. */
export function inventoryOf(game: GameContext): Inventory<Owner> {
  return services.of(game).inventory;
}

/** A mistake in a line is a fault. Any other refusal is part of the game, and a trigger tells of it. */
export function settle(game: GameContext, actor: Owner, outcome: Outcome): void {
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

/** A name that is new takes over what the node has carried until now. */
function adopt(game: GameContext, node: GameNode, name: string): void {
  const { slots, stocked } = named.of(game);
  if (name === '' || slots.has(name) || stocked.has(name)) return;
  const { silent } = services.of(game);
  slots.set(name, silent.slots(node));
  stocked.add(name);
  silent.clear(node);
}

/** The node's owner, once any change to its `slots` or `owner` settings has been acted on. */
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
