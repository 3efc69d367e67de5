/** What nodes say about items. The behaviors that hold these settings are in `behaviors.ts`. */
import { entriesOf, isObject, keyNamed, setting, type Json } from '../../engine/index.ts';
import { DEFAULT_CAPACITY, MAX_SLOTS } from './core/storage.ts';

function checkWhole(value: unknown, report: (message: string) => void): void {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0)
    report(`Expected a whole number of 0 or more, but found ${JSON.stringify(value)}.`);
}

function checkKey(value: Json, report: (message: string) => void): void {
  if (typeof value === 'string' && value !== '' && !keyNamed(value)) report(`There is no key "${value}".`);
}

export const carrier = {
  slots: setting.number('slots', {
    default: DEFAULT_CAPACITY,
    min: 0,
    max: MAX_SLOTS,
    help: 'How many stacks it holds.',
    check: checkWhole,
  }),
  items: setting.record('items', {
    title: 'Starts with',
    default: {},
    refers: 'items',
    help: 'Items and their counts. A named inventory gets them only once in a game.',
    check(items, report) {
      for (const [item, count] of entriesOf(isObject(items) ? items : {}))
        checkWhole(count, (message) => report(message, [item]));
    },
  }),
  owner: setting.text('owner', {
    title: 'Kept as',
    default: '',
    help: 'With a name, such as "hero", the inventory outlives scenes, and all nodes that give that name share it.',
  }),
  picksUp: setting.boolean('picksUp', {
    title: 'Picks up',
    default: false,
    help: 'Whether it collects the pick-ups that it touches.',
  }),
  spills: setting.boolean('spills', {
    title: 'Leaves loot',
    default: false,
    help: 'Whether it drops its items when it is destroyed.',
  }),
  panelKey: setting.text('panelKey', {
    title: 'Panel key',
    default: '',
    control: 'key',
    help: 'A key that opens and closes its inventory panel.',
    check: checkKey,
  }),
  panelPauses: setting.boolean('panelPauses', {
    title: 'Panel pauses',
    default: true,
    help: 'Whether the game is paused while its panel is open.',
  }),
};

/** The values of `slots` and `owner` that were last applied, to detect when a sheet changes them. */
export const applied = {
  slots: setting.number('appliedSlots', { default: 0 }),
  owner: setting.text('appliedOwner', { default: '' }),
};

export const pickup = {
  item: setting.text('item', { default: '', refers: 'items', help: 'The item that this node stands for.' }),
  count: setting.number('count', { default: 1, min: 1, help: 'How many.', check: checkWhole }),
  onTouch: setting.boolean('onTouch', {
    title: 'On touch',
    default: true,
    help: 'Whether touching it is enough. If not, an event has to pick it up.',
  }),
};

export const pickupState = {
  /** What a dropped wieldable had left. */
  charge: setting.any('charge', { default: null }),
  /** The node that dropped it, until that node has stepped off it. */
  droppedBy: setting.any('droppedBy', { default: null }),
  /** The node that stands on it and has been told that there is no room. */
  refusedTo: setting.any('refusedTo', { default: null }),
};

export const lock = {
  key: setting.text('key', { default: '', refers: 'items', help: 'The item that unlocks it.' }),
  locked: setting.boolean('locked', { default: true, help: 'A container cannot be opened while it is locked.' }),
};
