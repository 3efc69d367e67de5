/** A project's `inventoryPanel`: how the built-in panel looks, and what it says. */
import { defineSection, entriesOf, entryOf, schema, type Dictionary, type Project } from '../../../engine/index.ts';

declare module '../../../engine/index.ts' {
  interface Project {
    inventoryPanel?: Partial<InventoryPanel>;
  }
}

export interface InventoryPanel {
  font: string;
  /** Images that are stretched in place of `color` and `slotColor`, as nine-patches if they have margins. */
  image: string;
  slotImage: string;
  color: string;
  slotColor: string;
  textColor: string;
  mutedColor: string;
  cursorColor: string;
  /** By the keys of `PANEL_WORDS`. */
  words: Dictionary<string>;
}

export const INVENTORY_PANEL_DEFAULTS: InventoryPanel = {
  font: '',
  image: '',
  slotImage: '',
  color: '#1c2130',
  slotColor: '#2a3144',
  textColor: '#f1f5f9',
  mutedColor: '#a8b3c7',
  cursorColor: '#fbbf24',
  words: {},
};

const ITEM = '{item}';

/** All that the panel can say, in English. Of two that fit one message, the earlier is meant. */
export const PANEL_WORDS: Readonly<Dictionary<string>> = {
  inventory: 'Inventory',
  container: 'Container',
  emptySlot: 'Empty slot',
  inHand: '{item} (in hand)',
  hint: 'Choose with arrows or the pointer. Drag to move or combine.',
  chooseWhere: 'Choose where it goes.',
  unknownItem: 'This item no longer exists.',
  use: 'Use',
  wield: 'Wield',
  putAway: 'Put away',
  store: 'Store',
  take: 'Take',
  takeAll: 'Take all',
  move: 'Move',
  split: 'Split',
  drop: 'Drop',
  reload: 'Reload',
  merge: 'Merge',
  combine: 'Combine',
  swap: 'Swap',
  putHere: 'Put here',
  putBack: 'Put back',
  cancel: 'Cancel',
  close: 'Close',
  enterKey: 'Enter',
  spaceKey: 'Space',
  escapeKey: 'Escape',
  takeFirst: 'Take it first.',
  slotIsEmpty: 'That slot is empty.',
  noEmptySlot: 'There is no empty slot.',
  stackIsFull: 'That stack is full.',
  cannotSplit: 'A split must leave something on each side.',
  cannotMerge: 'Only two stacks of one item can be merged.',
  cannotCombine: 'Those do not go together.',
  nothingWielded: 'Nothing is wielded.',
  cannotDrop: '{item} cannot be dropped.',
  cannotUse: '{item} cannot be used up.',
  cannotWield: '{item} cannot be wielded.',
  cannotReload: '{item} cannot be reloaded.',
  noEffect: '{item} would have no effect now.',
  isFull: '{item} is full.',
  noRoom: 'No room for {item}.',
  notEnough: 'Not enough {item}.',
  none: 'No {item}.',
};

/** Puts one of the panel's English phrases into the project's own words. The inventory itself knows no project. */
export function inOwnWords({ inventoryPanel }: Project, phrase: string): string {
  if (!inventoryPanel?.words) return phrase;
  for (const [key, english] of entriesOf(PANEL_WORDS)) {
    const [before = '', after] = english.split(ITEM);
    if (after === undefined ? phrase !== english : !phrase.startsWith(before) || !phrase.endsWith(after)) continue;
    const item = phrase.slice(before.length, phrase.length - (after?.length ?? 0));
    return entryOf(inventoryPanel.words, key)?.replaceAll(ITEM, () => item) ?? phrase;
  }
  return phrase;
}

const { described, text } = schema;

export const inventoryPanelSection = defineSection({
  key: 'inventoryPanel',
  before: 'tests',
  schema: schema.object('the look of the inventory panel', {
    font: described(text, 'The name of a font.'),
    image: described(text, 'An image asset for the panel, usually a nine-patch.'),
    slotImage: described(text, 'An image asset for slots and buttons.'),
    color: text,
    slotColor: text,
    textColor: text,
    mutedColor: text,
    cursorColor: text,
    words: schema.object(
      'words',
      Object.fromEntries(entriesOf(PANEL_WORDS).map(([key, english]) => [key, described(text, english)])),
    ),
  }),
  layout: {
    order: Object.keys(INVENTORY_PANEL_DEFAULTS),
    fields: { words: { each: {} } },
    defaults: { ...INVENTORY_PANEL_DEFAULTS },
  },
  references: { font: 'fonts', image: 'assets', slotImage: 'assets' },
  texts: ['words/*'],
});
