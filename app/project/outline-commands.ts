import { Copy, Flag, Image, Rows3, Trash2 } from 'lucide-react';
import { entryOf, namesOf } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../sheets/pointer.ts';
import { startSceneOf, type Project } from '../../sheets/project.ts';
import type { Command } from '../commands/command.ts';
import { freeName } from '../document/names.ts';
import { edit, getProject } from '../document/store.ts';
import { confirmDelete } from '../shell/feature.ts';
import { reveal } from '../shell/reveal.ts';
import { askName } from '../ui/ask-name.tsx';
import type { MenuItem } from '../ui/menu.tsx';
import { addScene, addSheet, deleteScene, deleteSheet, duplicateScene, setStart } from './edits.ts';

export const SCENES = {
  section: 'scenes',
  noun: 'scene',
  icon: Image,
  firstName: 'Level1',
  purpose: 'A scene is a level or a screen. It comes with a sheet of the same name.',
  add: addScene,
  duplicate: duplicateScene,
  remove: deleteScene,
} as const;

export const SHEETS = {
  section: 'sheets',
  noun: 'sheet',
  icon: Rows3,
  firstName: 'Sheet1',
  purpose: 'A sheet holds events. It runs when a scene chooses it or another sheet includes it.',
  add: addSheet,
  duplicate: (project: Project, name: string, copy: string) => addSheet(project, copy, entryOf(project.sheets, name)),
  remove: deleteSheet,
} as const;

export type Outline = typeof SCENES | typeof SHEETS;

export const OUTLINES = [SCENES, SHEETS];

export async function addEntry({ section, noun, firstName, purpose, add }: Outline): Promise<void> {
  const taken = namesOf(getProject()[section]);
  const name = await askName({
    title: `Add ${noun}`,
    description: purpose,
    initial: freeName(firstName, taken),
    action: 'Add',
    validate: (text) => (taken.includes(text) ? `There is already a ${noun} called “${text}”.` : undefined),
  });
  if (name === undefined) return;
  edit(`Add ${noun}`, (project) => add(project, name));
  reveal({ path: toPointer([section, name]) });
}

export function outlineMenuOf(pointer: string): MenuItem[] {
  const [section, name, deeper] = fromPointer(pointer);
  const outline = OUTLINES.find((each) => each.section === section);
  if (!outline || name === undefined || deeper !== undefined) return [];
  const makeStart: MenuItem = {
    label: 'Set as start scene',
    icon: Flag,
    isEnabled: () => startSceneOf(getProject()) !== name,
    run: () => edit('Set start scene', (project) => setStart(project, name)),
  };
  const duplicate: MenuItem = {
    label: 'Duplicate',
    icon: Copy,
    keys: ['Mod+D'],
    run() {
      // A free name among both, or the copy would be tied to the scene or sheet of that name.
      const copy = freeName(name, [...namesOf(getProject().scenes), ...namesOf(getProject().sheets)]);
      edit(`Duplicate ${outline.noun}`, (project) => outline.duplicate(project, name, copy));
      reveal({ path: toPointer([outline.section, copy]) });
    },
  };
  const remove: MenuItem = {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete'],
    danger: true,
    async run() {
      if (await confirmDelete(pointer)) edit(`Delete ${outline.noun}`, (project) => outline.remove(project, name));
    },
  };
  return [...(outline === SCENES ? [makeStart] : []), duplicate, remove];
}

export function outlineCommands(): Command[] {
  return OUTLINES.flatMap((outline): Command[] => [
    {
      label: `Add ${outline.noun}…`,
      group: 'Project',
      icon: outline.icon,
      keywords: ['new'],
      run: () => addEntry(outline),
    },
    ...namesOf(getProject()[outline.section]).map((name) => ({
      label: `${name} ${outline.noun}`,
      group: 'Go to',
      icon: outline.icon,
      keywords: ['open'],
      run: () => reveal({ path: toPointer([outline.section, name]) }),
    })),
  ]);
}
