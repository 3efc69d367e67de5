import { Trash2, type LucideIcon } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import type { MenuItem } from '../ui/menu.tsx';
import { confirmDelete, fromFeatures } from './feature.ts';
import { reveal } from './reveal.ts';

/** What all the features can do to a named thing, the dangerous last. */
export function menuFor(pointer: string): MenuItem[] {
  return fromFeatures((feature) => feature.menuOf?.(pointer)).toSorted(
    (one, other) => Number(one.danger ?? false) - Number(other.danger ?? false),
  );
}

export function deleteItem(pointer: string, remove: () => void): MenuItem {
  return {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete'],
    danger: true,
    async run() {
      if (await confirmDelete(pointer)) remove();
    },
  };
}

export function goTo(label: string, icon: LucideIcon, pointer: string): Command {
  return { label, group: 'Go to', icon, keywords: ['open'], run: () => reveal({ path: pointer }) };
}
