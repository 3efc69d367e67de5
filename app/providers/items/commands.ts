import { Package } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { entryNameAt, toPointer } from '../../../sheets/pointer.ts';
import type { Command } from '../../core/commands/command.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, editAt, getProject } from '../../core/document/store.ts';
import { askNewName, deleteMenuItem, duplicateMenuItem, goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { addItem, duplicateItem } from './edits.ts';

export const pointerOf = (name: string) => toPointer(['items', name]);

export async function askForItem(): Promise<void> {
  const name = await askNewName({
    noun: 'item',
    description: 'An item is something to carry in an inventory. Events call it by this name.',
    suggested: 'item',
    taken: namesOf(getProject().items),
  });
  if (name === undefined) return;
  reveal({ path: pointerOf(name) });
  edit('Add item', (project) => addItem(project, name));
}

export function itemMenuOf(pointer: string): MenuItem[] {
  const name = entryNameAt(pointer, 'items');
  if (name === undefined) return [];
  return [
    duplicateMenuItem(() => {
      const copy = freeName(name, namesOf(getProject().items));
      edit('Duplicate item', (project) => duplicateItem(project, name, copy));
      reveal({ path: pointerOf(copy) });
    }),
    deleteMenuItem(pointer, () => editAt('Delete item', ['items', name], undefined)),
  ];
}

export function itemCommands(): Command[] {
  const goToItems = (label: string, path: string) => ({
    ...goTo(label, Package, path),
    keywords: ['open', 'inventory'],
  });
  return [
    { label: 'Add item…', group: 'Project', icon: Package, keywords: ['new', 'inventory'], run: askForItem },
    goToItems('Items table', '/items'),
    ...namesOf(getProject().items).map((name) => goToItems(`${name} item`, pointerOf(name))),
  ];
}
