import { Copy, Download, ListChecks, Trash2 } from 'lucide-react';
import { entryOf, namesOf } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../sheets/pointer.ts';
import type { RuleList } from '../../sheets/rules.ts';
import type { Command } from '../commands/command.ts';
import { freeName } from '../document/names.ts';
import { editAt, getProject } from '../document/store.ts';
import { confirmDelete } from '../shell/feature.ts';
import { reveal } from '../shell/reveal.ts';
import { getTabs } from '../shell/tabs.ts';
import { askName } from '../ui/ask-name.tsx';
import type { MenuItem } from '../ui/menu.tsx';

export const RULE_LISTS = { section: 'rules', noun: 'rule list', icon: ListChecks } as const;

/** Adds a list under this name or the next free one, opens it, and gives its name. */
export function addList(label: string, wanted: string, list: RuleList): string {
  const name = freeName(wanted || 'Rules1', namesOf(getProject().rules));
  editAt(label, ['rules', name], list);
  reveal({ path: toPointer(['rules', name]) });
  return name;
}

export async function askForList(): Promise<void> {
  const taken = namesOf(getProject().rules);
  const name = await askName({
    title: 'Add rule list',
    description: 'A rule list lets a node choose what to do: flee if hurt, else chase, else patrol.',
    initial: freeName('Rules1', taken),
    action: 'Add',
    validate: (text) => (taken.includes(text) ? `There is already a rule list called “${text}”.` : undefined),
  });
  if (name !== undefined) addList('Add rule list', name, { Rules: [] });
}

function listAt(pointer: string): { name: string; list: RuleList } | undefined {
  const [section, name = '', deeper] = fromPointer(pointer);
  const list = section === 'rules' && deeper === undefined ? entryOf(getProject().rules, name) : undefined;
  return list && { name, list };
}

async function exportList(name: string, list: RuleList): Promise<void> {
  (await import('./export-list.tsx')).exportList(name, list);
}

export function listMenuOf(pointer: string): MenuItem[] {
  const { name = '', list } = listAt(pointer) ?? {};
  if (!list) return [];
  async function remove(): Promise<void> {
    if (await confirmDelete(pointer)) editAt('Delete rule list', ['rules', name], undefined);
  }
  return [
    { label: 'Duplicate', icon: Copy, keys: ['Mod+D'], run: () => void addList('Duplicate rule list', name, list) },
    { label: 'Export as JSON', icon: Download, run: () => exportList(name, list) },
    { label: 'Delete', icon: Trash2, keys: ['Delete'], danger: true, run: remove },
  ];
}

export function listCommands(): Command[] {
  const { icon } = RULE_LISTS;
  const open = listAt(getTabs().active?.pointer ?? '');
  const exports = (open ? [open] : []).map(({ name, list }) => ({
    label: `Export the rule list “${name}” as JSON`,
    group: 'Export',
    icon,
    keywords: ['godot'],
    run: () => exportList(name, list),
  }));
  return [
    { label: 'Add rule list…', group: 'Project', icon, keywords: ['new'], run: askForList },
    ...exports,
    ...namesOf(getProject().rules).map((name) => ({
      label: `${name} rule list`,
      group: 'Go to',
      icon,
      keywords: ['open'],
      run: () => reveal({ path: toPointer(['rules', name]) }),
    })),
  ];
}
