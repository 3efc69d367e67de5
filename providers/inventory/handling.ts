/** Instructions for using items, for pick-ups and locks, and for the panel. */
import { action, condition, expression, input } from '../../engine/index.ts';
import { lockBehavior, pickupBehavior } from './behaviors.ts';
import { askAbout, carrierInput, count, operate, target } from './inputs.ts';
import { inventoryOf, reportOutcome } from './owners.ts';
import { closePanel, openContainer, openPanel, panel } from './panel/panel.ts';
import { drop, dropAll, pickUp } from './pickups.ts';
import { lock } from './settings.ts';
import { ownerOf } from './state.ts';
import { item } from './triggers.ts';
import { applyConsumable, combine, isLocked, spendWielded, unlock } from './using.ts';

const using = [
  action({
    id: 'use',
    title: 'Use a consumable',
    help: "Uses one up and changes the node's variable. If the variable is at its limit, the item is kept.",
    sentence: '{target} uses {item}',
    icon: 'flask-conical',
    inputs: [target, item],
    run: (game, node, name) => reportOutcome(game, node, applyConsumable(game, node, name)),
  }),
  action({
    id: 'combine',
    title: 'Combine two items',
    help: 'Turns one of each into the item that they make.',
    sentence: '{target} combines {item} with {other}',
    icon: 'combine',
    inputs: [target, item, { ...item, name: 'other' }],
    run: (game, node, first, second) => reportOutcome(game, node, combine(game, node, first, second)),
  }),
];

const wielding = [
  action({
    id: 'wield',
    title: 'Wield an item',
    help: 'Takes a wieldable in hand, in place of any other.',
    sentence: '{target} wields {item}',
    inputs: [target, item],
    run: (game, node, name) => operate(game, node, (all, owner) => all.wield(owner, name)),
  }),
  action({
    id: 'unwield',
    title: 'Put the wielded item away',
    help: 'Leaves the node with nothing in hand.',
    sentence: '{target} puts its wielded item away',
    inputs: [target],
    run: (game, node) => operate(game, node, (all, owner) => all.unwield(owner)),
  }),
  action({
    id: 'useWielded',
    title: 'Use the wielded item',
    help: 'Spends charge and, if there was enough, starts "On item used", where the shot or the swing belongs.',
    sentence: '{target} uses its wielded item[, for {charge} charge]',
    inputs: [target, input.number('charge', { default: 1, min: 0 })],
    run: (game, node, charge) => reportOutcome(game, node, spendWielded(game, node, charge)),
  }),
  action({
    id: 'reload',
    title: 'Reload the wielded item',
    help: 'Charges it with ammo from the inventory.',
    sentence: '{target} reloads',
    inputs: [target],
    run: (game, node) => operate(game, node, (all, owner) => all.reload(owner)),
  }),
  condition({
    id: 'isWielding',
    title: 'Is wielding an item',
    help: 'Holds while the node has this item in hand.',
    sentence: '{target} is wielding {item}',
    inputs: [target, item],
    run: (game, node, name) => askAbout(game, name).wielded(ownerOf(node))?.item === name,
  }),
  expression({
    id: 'wieldedItem',
    title: 'Wielded item',
    help: "The name of the item in hand, or '' for none.",
    sentence: "{target}'s wielded item",
    inputs: [target],
    returns: 'text',
    run: (game, node) => inventoryOf(game).wielded(ownerOf(node))?.item ?? '',
  }),
  expression({
    id: 'wieldedCharge',
    title: 'Charge of the wielded item',
    help: 'The shots or the power that it has left; 0 if nothing is wielded.',
    sentence: "{target}'s charge",
    inputs: [target],
    returns: 'number',
    run: (game, node) => inventoryOf(game).chargeOf(inventoryOf(game).wielded(ownerOf(node))),
  }),
].map((instruction) => ({ ...instruction, icon: 'sword' }));

const lying = [
  action({
    id: 'pickUp',
    title: 'Pick up',
    help: 'Puts a pick-up into the inventory and destroys its node, if there is room for all of it.',
    sentence: '{target} picks up {pickup}',
    icon: 'hand',
    inputs: [target, input.node('pickup', { behavior: pickupBehavior })],
    run: (game, node, other) => reportOutcome(game, node, pickUp(game, node, other)),
  }),
  action({
    id: 'drop',
    title: 'Drop an item',
    help: 'Turns items into a pick-up at the node, which must step off it before it picks it up again.',
    sentence: '{target} drops[ {count}] {item}',
    icon: 'arrow-down-to-line',
    inputs: [target, item, count],
    run: (game, node, name, howMany) => reportOutcome(game, node, drop(game, node, name, howMany)),
  }),
  action({
    id: 'dropAll',
    title: 'Drop everything',
    help: 'Drops all the items that can be dropped.',
    sentence: '{target} drops everything',
    icon: 'arrow-down-to-line',
    inputs: [target],
    run: (game, node) => reportOutcome(game, node, dropAll(game, node)),
  }),
];

const locked = input.node('lock', { behavior: lockBehavior });

const locks = [
  condition({
    id: 'isLocked',
    title: 'Is locked',
    help: 'Holds until the lock is unlocked.',
    sentence: '{target} is locked',
    icon: 'lock',
    inputs: [input.target(lockBehavior)],
    run: (_, node) => isLocked(node),
  }),
  condition({
    id: 'hasKeyFor',
    title: 'Has the key for a lock',
    help: 'Whether the node has the item that the lock asks for.',
    sentence: '{target} has the key for {lock}',
    icon: 'key-round',
    inputs: [target, locked],
    run: (game, node, other) => inventoryOf(game).has(ownerOf(node), lock.key.get(other)),
  }),
  action({
    id: 'unlock',
    title: 'Unlock',
    help: 'Unlocks a door or a container if the node has its item. A key is used up, unless it is reusable.',
    sentence: '{target} unlocks {lock}',
    icon: 'key-round',
    inputs: [target, locked],
    run: (game, node, other) => reportOutcome(game, node, unlock(game, node, other)),
  }),
];

const showing = [
  action({
    id: 'showInventory',
    title: 'Open the inventory panel',
    help: "Shows the node's items, for the player to use and arrange by pointer and keys.",
    sentence: "Open {target}'s inventory panel",
    inputs: [target],
    run: (game, node) => openPanel(game, node),
  }),
  action({
    id: 'openContainer',
    title: 'Open a container',
    help: 'Shows the panel with the items of both. A locked container is unlocked first, if the node has its key.',
    sentence: '{target} opens {container}',
    inputs: [target, carrierInput('container')],
    run: (game, node, container) => reportOutcome(game, node, openContainer(game, node, container)),
  }),
  action({
    id: 'hideInventory',
    title: 'Close the inventory panel',
    help: 'Closes the panel, if it is open.',
    sentence: 'Close the inventory panel',
    inputs: [],
    run: (game) => closePanel(game),
  }),
  condition({
    id: 'inventoryShown',
    title: 'Inventory panel is open',
    help: "Holds while the panel is open. Sheets still hear keys and clicks then, so invert this to guard the game's own.",
    sentence: 'The inventory panel is open',
    inputs: [],
    run: (game) => panel.of(game).open !== null,
  }),
].map((instruction) => ({ ...instruction, icon: 'backpack' }));

export const handlingInstructions = [...using, ...wielding, ...lying, ...locks, ...showing];
