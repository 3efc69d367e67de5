import { Flag, Image, Rows3 } from 'lucide-react';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import { startSceneOf, type Project } from '../../../sheets/project.ts';
import type { Command } from '../../core/commands/command.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { askNewName, deleteMenuItem, duplicateMenuItem, goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import type { MenuItem } from '../../ui/menu.tsx';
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
  const name = await askNewName({
    noun,
    description: purpose,
    suggested: firstName,
    taken: namesOf(getProject()[section]),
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
  const duplicate = duplicateMenuItem(() => {
    // A free name among both, or the copy would be tied to the scene or sheet of that name.
    const copy = freeName(name, [...namesOf(getProject().scenes), ...namesOf(getProject().sheets)]);
    edit(`Duplicate ${outline.noun}`, (project) => outline.duplicate(project, name, copy));
    reveal({ path: toPointer([outline.section, copy]) });
  });
  const remove = deleteMenuItem(pointer, () =>
    edit(`Delete ${outline.noun}`, (project) => outline.remove(project, name)),
  );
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
    ...namesOf(getProject()[outline.section]).map((name) =>
      goTo(`${name} ${outline.noun}`, outline.icon, toPointer([outline.section, name])),
    ),
  ]);
}
