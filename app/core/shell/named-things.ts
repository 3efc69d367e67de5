import { Copy, Trash2, type LucideIcon } from 'lucide-react';
import { withMemberCopied } from '../../../sheets/folders.ts';
import { entryNameAt, toPointer } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import type { Command } from '../commands/command.ts';
import { freeName } from '../document/names.ts';
import { askName } from '../../ui/ask-name.tsx';
import { withArticle } from '../../ui/count-of.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { confirmDelete, fromFeatures } from './feature.ts';
import { reveal } from './reveal.ts';
import { edit, getProject } from '../document/store.ts';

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

export function goTo(label: string, icon: LucideIcon, pointer: string, keywords: readonly string[] = []): Command {
  return { label, group: 'Go to', icon, keywords: ['open', ...keywords], run: () => reveal({ path: pointer }) };
}

/** A section of the project whose entries the user adds, duplicates and deletes, such as its sheets. */
export interface EntryKind {
  readonly section: string;
  readonly noun: string;
  readonly icon: LucideIcon;
  /** The name that is suggested for a new one. */
  readonly firstName: string;
  /** Says what one is for, in the dialog that asks for its name. */
  readonly purpose: string;
  readonly names: (project: Project) => string[];
  readonly add: (project: Project, name: string) => Project;
  /** Names that a copy avoids, where those are more than `names`. */
  readonly avoided?: (project: Project) => string[];
  readonly duplicate: (project: Project, name: string, copy: string) => Project;
  readonly remove: (project: Project, name: string) => Project;
}

export async function addEntry({ section, noun, firstName, purpose, names, add }: EntryKind): Promise<void> {
  const name = await askNewName({ noun, description: purpose, suggested: firstName, taken: names(getProject()) });
  if (name === undefined) return;
  edit(`Add ${noun}`, (project) => add(project, name));
  reveal({ path: toPointer([section, name]) });
}

export function entryMenu(kind: EntryKind, pointer: string): MenuItem[] {
  const { section, noun, names, avoided = names, duplicate, remove } = kind;
  const name = entryNameAt(pointer, section);
  if (name === undefined) return [];
  return [
    duplicateMenuItem(() => {
      const copy = freeName(name, avoided(getProject()));
      edit(`Duplicate ${noun}`, (project) =>
        withMemberCopied(duplicate(project, name, copy), pointer, toPointer([section, copy])),
      );
      reveal({ path: toPointer([section, copy]) });
    }),
    deleteMenuItem(pointer, () => edit(`Delete ${noun}`, (project) => remove(project, name))),
  ];
}

/** Adding one, and going to each. */
export function entryCommands(kind: EntryKind, keywords: readonly string[] = []): Command[] {
  const { section, noun, icon, names } = kind;
  return [
    { label: `Add ${noun}…`, group: 'Project', icon, keywords: ['new', ...keywords], run: () => addEntry(kind) },
    ...names(getProject()).map((name) => goTo(`${name} ${noun}`, icon, toPointer([section, name]), keywords)),
  ];
}
