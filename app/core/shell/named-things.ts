import { Copy, Trash2, type LucideIcon } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { freeName } from '../document/names.ts';
import { askName } from '../../ui/ask-name.tsx';
import { withArticle } from '../../ui/count-of.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { confirmDelete, fromFeatures } from './feature.ts';
import { reveal } from './reveal.ts';

/** What all the features can do to a named thing, the dangerous last. */
export function menuFor(pointer: string): MenuItem[] {
  return fromFeatures((feature) => feature.menuOf?.(pointer)).toSorted(
    (one, other) => Number(one.danger ?? false) - Number(other.danger ?? false),
  );
}

interface NewName {
  /** Such as "rule list". */
  noun: string;
  title?: string;
  description: string;
  suggested: string;
  taken: readonly string[];
}

/** Gives `undefined` when the user backs out. */
export function askNewName({ noun, title = `Add ${noun}`, description, suggested, taken }: NewName) {
  return askName({
    title,
    description,
    initial: freeName(suggested, taken),
    action: 'Add',
    validate: (text) => (taken.includes(text) ? `There is already ${withArticle(noun)} called “${text}”.` : undefined),
  });
}

export function duplicateMenuItem(run: () => void): MenuItem {
  return { label: 'Duplicate', icon: Copy, keys: ['Mod+D'], run };
}

export function deleteMenuItem(pointer: string, remove: () => void): MenuItem {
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
