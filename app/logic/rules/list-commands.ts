import { Download, ListChecks } from 'lucide-react';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { entryNameAt, toPointer } from '../../../sheets/pointer.ts';
import type { RuleList } from '../../../sheets/rules.ts';
import type { Command } from '../../core/commands/command.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import { askNewName, deleteMenuItem, duplicateMenuItem, goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { getTabs } from '../../core/shell/tabs.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { exportList } from './export-list.ts';

export const RULE_LISTS = { section: 'rules', noun: 'rule list', icon: ListChecks } as const;

/** Adds a list under this name or the next free one, opens it, and gives its name. */
export function addList(label: string, wanted: string, list: RuleList): string {
  const name = freeName(wanted || 'Rules1', namesOf(getProject().rules));
  editAt(label, ['rules', name], list);
  reveal({ path: toPointer(['rules', name]) });
  return name;
}

export async function askForList(): Promise<void> {
  const name = await askNewName({
    noun: RULE_LISTS.noun,
    description: 'A rule list lets a node choose what to do: flee if hurt, else chase, else patrol.',
    suggested: 'Rules1',
    taken: namesOf(getProject().rules),
  });
  if (name !== undefined) addList('Add rule list', name, { Rules: [] });
}

function listAt(pointer: string): { name: string; list: RuleList } | undefined {
  const name = entryNameAt(pointer, 'rules');
  if (name === undefined) return undefined;
  const list = entryOf(getProject().rules, name);
  return list && { name, list };
}

export function listMenuOf(pointer: string): MenuItem[] {
  const { name = '', list } = listAt(pointer) ?? {};
  if (!list) return [];
  return [
    duplicateMenuItem(() => addList('Duplicate rule list', name, list)),
    { label: 'Export as JSON', icon: Download, run: () => exportList(name, list) },
    deleteMenuItem(pointer, () => editAt('Delete rule list', ['rules', name], undefined)),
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
    ...namesOf(getProject().rules).map((name) => goTo(`${name} rule list`, icon, toPointer(['rules', name]))),
  ];
}
