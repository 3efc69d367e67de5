/** Instructions for inventories that have a name, and need no node. */
import { action, condition, expression, Fault, input } from '../../engine/index.ts';
import { MAX_SLOTS } from './core/storage.ts';
import { askAbout, count } from './inputs.ts';
import { inventoryOf, reportOutcome } from './owners.ts';
import { item, ownerName } from './triggers.ts';

function normalize(name: string): string {
  if (name === '') throw new Fault('An inventory needs a name.');
  return name;
}

const owner = { ...ownerName, normalize };
const receiver = { ...owner, name: 'receiver', example: "'bank'" };

export const namedInstructions = [
  condition({
    id: 'has',
    title: 'Named inventory has an item',
    help: 'Holds while an inventory that outlives scenes has at least this many.',
    sentence: 'The inventory {owner} has[ {count}] {item}',
    inputs: [owner, item, count],
    run: (game, name, wanted, howMany) => askAbout(game, wanted, howMany).has(name, wanted, howMany),
    explain: (game, name, wanted) => `has ${askAbout(game, wanted, 1).count(name, wanted)}`,
  }),
  expression({
    id: 'itemCount',
    title: 'Count of an item in a named inventory',
    help: 'How many an inventory that outlives scenes has.',
    sentence: 'the count of {item} in {owner}',
    inputs: [owner, item],
    returns: 'number',
    run: (game, name, wanted) => askAbout(game, wanted).count(name, wanted),
  }),
  action({
    id: 'give',
    title: 'Give an item to a named inventory',
    help: 'Makes new items in an inventory that outlives scenes: all of them or none.',
    sentence: 'Give[ {count}] {item} to the inventory {owner}',
    icon: 'package-plus',
    inputs: [owner, item, count],
    run: (game, name, given, howMany) => reportOutcome(game, name, inventoryOf(game).give(name, given, howMany)),
  }),
  action({
    id: 'take',
    title: 'Take an item from a named inventory',
    help: 'Consumes items of an inventory that outlives scenes: all of them or none.',
    sentence: 'Take[ {count}] {item} from the inventory {owner}',
    icon: 'package-minus',
    inputs: [owner, item, count],
    run: (game, name, taken, howMany) => reportOutcome(game, name, inventoryOf(game).consume(name, taken, howMany)),
  }),
  action({
    id: 'transfer',
    title: 'Move an item between named inventories',
    help: 'Transfers items: all of them or, with too few or no room, none.',
    sentence: 'Move[ {count}] {item} from the inventory {owner} to {receiver}',
    icon: 'arrow-right-left',
    inputs: [owner, receiver, item, count],
    run: (game, from, to, moved, howMany) =>
      reportOutcome(game, from, inventoryOf(game).transfer(from, to, moved, howMany)),
  }),
  action({
    id: 'clearInventory',
    title: 'Empty a named inventory',
    help: 'Takes all its items away, as for a new game.',
    sentence: 'Empty the inventory {owner}',
    icon: 'package-x',
    inputs: [owner],
    run: (game, name) => reportOutcome(game, name, inventoryOf(game).clear(name)),
  }),
  action({
    id: 'resizeInventory',
    title: 'Resize a named inventory',
    help: 'Changes its number of slots, unless its items would not fit. For a node, set its inventory\'s "slots".',
    sentence: 'Give the inventory {owner} {slots} slots',
    inputs: [owner, input.number('slots', { min: 0, max: MAX_SLOTS, example: '24' })],
    run: (game, name, slots) => reportOutcome(game, name, inventoryOf(game).resize(name, slots)),
  }),
];
