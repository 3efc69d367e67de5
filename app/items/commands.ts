import { Copy, Package, Trash2 } from 'lucide-react';
import { namesOf } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../sheets/pointer.ts';
import type { Command } from '../commands/command.ts';
import { freeName } from '../document/names.ts';
import { edit, editAt, getProject } from '../document/store.ts';
import { confirmDelete } from '../shell/feature.ts';
import { reveal } from '../shell/reveal.ts';
import { askName } from '../ui/ask-name.tsx';
import type { MenuItem } from '../ui/menu.tsx';
import { addItem, duplicateItem } from './edits.ts';

export const pointerOf = (name: string) => toPointer(['items', name]);

export async function askForItem(): Promise<void> {
  const taken = namesOf(getProject().items);
  const name = await askName({
    title: 'Add item',
    description: 'An item is something to carry in an inventory. Events call it by this name.',
    initial: freeName('item', taken),
    action: 'Add',
    validate: (text) => (taken.includes(text) ? `There is already an item called “${text}”.` : undefined),
  });
  if (name === undefined) return;
  reveal({ path: pointerOf(name) });
  edit('Add item', (project) => addItem(project, name));
}

export function itemMenuOf(pointer: string): MenuItem[] {
  const [section, name, deeper] = fromPointer(pointer);
  if (section !== 'items' || name === undefined || deeper !== undefined) return [];
  const duplicate: MenuItem = {
    label: 'Duplicate',
    icon: Copy,
    keys: ['Mod+D'],
    run() {
      const copy = freeName(name, namesOf(getProject().items));
      edit('Duplicate item', (project) => duplicateItem(project, name, copy));
      reveal({ path: pointerOf(copy) });
    },
  };
  const remove: MenuItem = {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete'],
    danger: true,
    async run() {
      if (await confirmDelete(pointer)) editAt('Delete item', ['items', name], undefined);
    },
  };
  return [duplicate, remove];
}

export function itemCommands(): Command[] {
  const goTo = (label: string, path: string): Command => ({
    label,
    group: 'Go to',
    icon: Package,
    keywords: ['open', 'inventory'],
    run: () => reveal({ path }),
  });
  return [
    { label: 'Add item…', group: 'Project', icon: Package, keywords: ['new', 'inventory'], run: askForItem },
    goTo('Items table', '/items'),
    ...namesOf(getProject().items).map((name) => goTo(`${name} item`, pointerOf(name))),
  ];
}
