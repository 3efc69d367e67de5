/** Instructions for having, giving, taking and arranging items. */
import { action, condition, expression, Fault, input, type GameContext, type GameNode } from '../../engine/index.ts';
import { refused, type Outcome } from './core/outcome.ts';
import { askAbout, carrierInput, count, operate, slotInput, target } from './inputs.ts';
import { inventoryOf, readyOwnerOf } from './owners.ts';
import { ownerOf, type Owner } from './state.ts';
import { item } from './triggers.ts';

const slotsOf = (game: GameContext, node: GameNode) => inventoryOf(game).slots(ownerOf(node));

function stackIn(game: GameContext, node: GameNode, slot: number) {
  const slots = slotsOf(game, node);
  if (slots[slot] === undefined)
    throw new Fault(`There is no slot ${slot}. ${node.label} has ${slots.length}, counted from 0.`);
  return slots[slot];
}

/** Items that went to a destroyed node would be lost. */
function toReceiver(game: GameContext, receiver: GameNode, hand: (to: Owner) => Outcome): Outcome {
  return receiver.alive ? hand(readyOwnerOf(game, receiver)) : refused('notPossible', 'The receiver is gone.');
}

const questions = [
  condition({
    id: 'has',
    title: 'Has an item',
    help: 'Holds while the node has at least this many.',
    sentence: '{target} has[ {count}] {item}',
    inputs: [target, item, count],
    run: (game, node, name, howMany) => askAbout(game, name, howMany).has(ownerOf(node), name, howMany),
    explain: (game, node, name) => `has ${askAbout(game, name, 1).count(ownerOf(node), name)}`,
  }),
  condition({
    id: 'hasRoomFor',
    title: 'Has room for an item',
    help: 'Whether this many more would fit in its slots.',
    sentence: '{target} has room for[ {count}] {item}',
    inputs: [target, item, count],
    run: (game, node, name, howMany) => askAbout(game, name, howMany).roomFor(ownerOf(node), name) >= howMany,
  }),
  condition({
    id: 'hasItems',
    title: 'Has any items',
    help: 'Holds unless every slot is empty.',
    sentence: '{target} has any items',
    inputs: [target],
    run: (game, node) => slotsOf(game, node).some((stack) => stack !== null),
  }),
  expression({
    id: 'itemCount',
    title: 'Count of an item',
    help: 'How many the node has, in all its slots.',
    sentence: "{target}'s count of {item}",
    inputs: [target, item],
    returns: 'number',
    run: (game, node, name) => askAbout(game, name).count(ownerOf(node), name),
  }),
  expression({
    id: 'itemInSlot',
    title: 'Item in a slot',
    help: "The item's name, or '' for an empty slot.",
    sentence: "the item in {target}'s slot {slot}",
    inputs: [target, slotInput('slot')],
    returns: 'text',
    run: (game, node, slot) => stackIn(game, node, slot)?.item ?? '',
  }),
  expression({
    id: 'countInSlot',
    title: 'Count in a slot',
    help: 'How many items a slot holds.',
    sentence: "the count in {target}'s slot {slot}",
    inputs: [target, slotInput('slot')],
    returns: 'number',
    run: (game, node, slot) => stackIn(game, node, slot)?.count ?? 0,
  }),
  expression({
    id: 'itemTitle',
    title: 'Title of an item',
    help: 'What players read for an item.',
    sentence: 'the title of {item}',
    inputs: [item],
    returns: 'text',
    reads: 'state',
    run: (game, name) => inventoryOf(game).catalog.titleOf(name),
  }),
];

const changes = [
  action({
    id: 'give',
    command: { name: 'give' },
    title: 'Give an item',
    help: 'Makes new items in an inventory: all of them or, if they do not fit, none.',
    sentence: 'Give[ {count}] {item} to {target}',
    icon: 'package-plus',
    inputs: [target, item, count],
    run: (game, node, name, howMany) => operate(game, node, (all, owner) => all.give(owner, name, howMany)),
  }),
  action({
    id: 'take',
    command: { name: 'take' },
    title: 'Take an item',
    help: 'Consumes items: all of them or, if the node has too few, none.',
    sentence: 'Take[ {count}] {item} from {target}',
    icon: 'package-minus',
    inputs: [target, item, count],
    run: (game, node, name, howMany) => operate(game, node, (all, owner) => all.consume(owner, name, howMany)),
  }),
  action({
    id: 'transfer',
    title: 'Hand an item over',
    help: 'Transfers items to another node: all of them or, with too few or no room, none.',
    sentence: '{target} hands[ {count}] {item} to {receiver}',
    icon: 'arrow-right-left',
    inputs: [target, carrierInput('receiver'), item, count],
    run: (game, node, receiver, name, howMany) =>
      operate(game, node, (all, owner) => toReceiver(game, receiver, (to) => all.transfer(owner, to, name, howMany))),
  }),
  action({
    id: 'loot',
    title: 'Take everything from a node',
    help: 'Transfers all the items of another node, even one that was just destroyed. If they do not all fit, none move.',
    sentence: '{target} takes everything from {source}',
    icon: 'arrow-right-left',
    inputs: [target, carrierInput('source')],
    run: (game, node, source) =>
      operate(game, node, (all, owner) => all.transferAll(readyOwnerOf(game, source), owner)),
  }),
  action({
    id: 'clearInventory',
    title: 'Empty an inventory',
    help: 'Takes all its items away.',
    sentence: "Empty {target}'s inventory",
    icon: 'package-x',
    inputs: [target],
    run: (game, node) => operate(game, node, (all, owner) => all.clear(owner)),
  }),
  action({
    id: 'moveStack',
    title: 'Move a stack',
    help: 'Moves what a slot holds to another. A stack that is there changes places with it.',
    sentence: "Move {target}'s slot {from} to slot {to}",
    inputs: [target, slotInput('from'), slotInput('to')],
    run: (game, node, from, to) =>
      operate(game, node, (all, owner) => all.move({ owner, slot: from }, { owner, slot: to })),
  }),
  action({
    id: 'splitStack',
    title: 'Split a stack',
    help: 'Puts part of a stack, by default half, into the first empty slot.',
    sentence: "Split {target}'s slot {slot}[, taking {count}]",
    inputs: [target, slotInput('slot'), input.optional(input.number('count', { min: 1 }))],
    run: (game, node, slot, howMany) => operate(game, node, (all, owner) => all.split({ owner, slot }, howMany)),
  }),
  action({
    id: 'mergeStacks',
    title: 'Merge two stacks',
    help: 'Tops up a stack from another of the same item. What does not fit stays where it was.',
    sentence: "Merge {target}'s slot {from} into slot {to}",
    inputs: [target, slotInput('from'), slotInput('to')],
    run: (game, node, from, to) =>
      operate(game, node, (all, owner) => all.merge({ owner, slot: from }, { owner, slot: to })),
  }),
];

export const holdingInstructions = [...questions, ...changes];
