import { Package } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Command } from '../../core/commands/command.ts';
import { withValueAt } from '../../core/document/update.ts';
import { addEntry, entryCommands, entryMenu, goTo, type EntryKind } from '../../core/shell/named-things.ts';
import { addItem, duplicateItem } from './edits.ts';

const ITEMS: EntryKind = {
  section: 'items',
  noun: 'item',
  icon: Package,
  firstName: 'item',
  purpose: 'An item is something to carry in an inventory. Events call it by this name.',
  names: (project) => namesOf(project.items),
  add: addItem,
  duplicate: duplicateItem,
  remove: (project, name) => withValueAt(project, ['items', name], undefined),
};

export const pointerOf = (name: string) => toPointer(['items', name]);
export const askForItem = () => addEntry(ITEMS);
export const itemMenuOf = (pointer: string) => entryMenu(ITEMS, pointer);

export function itemCommands(): Command[] {
  return [goTo('Items table', Package, '/items', ['inventory']), ...entryCommands(ITEMS, ['inventory'])];
}
