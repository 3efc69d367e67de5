import { GameNode, input, trigger, type GameContext, type Input } from '../../engine/index.ts';
import type { InventoryChange } from './core/storage.ts';
import { carrier } from './settings.ts';
import { INVENTORY, type Owner } from './state.ts';

export const item = input.text('item', { refers: 'items' });
export const ownerName = input.text('owner', {
  example: "'hero'",
  help: 'The name of an inventory that outlives scenes.',
});
const target = input.target();
const count: Input<number> = input.number('count');

/** Declares a pair of triggers: one for a chosen item, and one for any item. */
function itemTrigger(id: string, verb: string, done: string, when: string) {
  const chosen = trigger({
    id,
    title: `On item ${done}`,
    help: `${when} How many is event.count.`,
    sentence: `When {target} ${verb} {item}`,
    inputs: [target, item],
    gives: [count],
  });
  const any = trigger({
    id,
    title: `On any item ${done}`,
    help: `${when} Which and how many are event.item and event.count.`,
    sentence: `When {target} ${verb} any item`,
    inputs: [target],
    gives: [item, count],
  });
  return {
    declarations: [chosen, any],
    fire(game: GameContext, node: GameNode, name: string, howMany = 1): void {
      game.fire(chosen, node, name, howMany);
      game.fire(any, node, name, howMany);
    },
  };
}

const gains = itemTrigger('gains', 'gains', 'gained', 'When a node has more of an item, whatever the cause.');
const loses = itemTrigger('loses', 'loses', 'lost', 'When a node has less of an item, whatever the cause.');
export const picksUp = itemTrigger('picksUp', 'picks up', 'picked up', 'When a node collects a pick-up.');
export const drops = itemTrigger('drops', 'drops', 'dropped', 'When a node drops an item.');
export const uses = itemTrigger('uses', 'uses', 'used', 'When a node uses a consumable, or what it wields.');
export const makes = itemTrigger('makes', 'makes', 'made', 'When a node combines two items into this one.');

const CHANGED = 'After any change, including moving, wielding and reloading.';

const changed = trigger({
  id: 'inventoryChanged',
  title: 'On inventory changed',
  help: CHANGED,
  sentence: "When {target}'s inventory changes",
  inputs: [target],
});

const namedChanged = trigger({
  id: 'inventoryChanged',
  title: 'On named inventory changed',
  help: CHANGED,
  sentence: 'When the inventory {owner} changes',
  inputs: [ownerName],
});

export const refusedTo = trigger({
  id: 'inventoryRefused',
  title: 'On inventory refused',
  help: "When something cannot be done with a node's items. event.message says why, and event.reason is 'notEnough', 'noRoom', 'notPossible', 'noEffect', 'noCharge', 'noAmmo' or 'locked'.",
  sentence: 'When {target} cannot do something with an item',
  icon: 'ban',
  inputs: [target],
  gives: [input.text('reason'), input.text('message')],
});

export const namedRefused = trigger({
  id: 'inventoryRefused',
  title: 'On named inventory refused',
  help: 'When something cannot be done with a named inventory. event.reason and event.message say why.',
  sentence: 'When the inventory {owner} refuses something',
  icon: 'ban',
  inputs: [ownerName],
  gives: [input.text('reason'), input.text('message')],
});

export const unlocked = trigger({
  id: 'unlocked',
  title: 'On unlocked',
  help: 'When a key opens the lock of a door or a container.',
  sentence: 'When {target} is unlocked',
  icon: 'lock-open',
  inputs: [target],
});

export const triggers = [
  changed,
  ...[gains, loses, picksUp, drops, uses, makes].flatMap((pair) => pair.declarations),
  refusedTo,
  unlocked,
  namedChanged,
  namedRefused,
];

export function announce(game: GameContext, { owner, counts }: InventoryChange<Owner>): void {
  if (typeof owner === 'string') game.fire(namedChanged, owner);
  const nodes =
    owner instanceof GameNode
      ? [owner]
      : game.world
          .withBehavior(INVENTORY)
          .nodes()
          .filter((node) => carrier.owner.get(node) === owner);
  for (const node of nodes) {
    game.fire(changed, node);
    for (const [name, change] of counts) (change > 0 ? gains : loses).fire(game, node, name, Math.abs(change));
  }
}
