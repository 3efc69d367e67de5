import { Flag, Image, Rows3 } from 'lucide-react';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { entryNameAt } from '../../../sheets/pointer.ts';
import { startSceneOf, type Project } from '../../../sheets/project.ts';
import type { Command } from '../../core/commands/command.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { entryCommands, entryMenu, type EntryKind } from '../../core/shell/named-things.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { addScene, addSheet, deleteScene, deleteSheet, duplicateScene, setStart } from './edits.ts';

/** A copy avoids the names of both, or it would be tied to the scene or sheet of its name. */
const scenesAndSheets = ({ scenes, sheets }: Project) => [...namesOf(scenes), ...namesOf(sheets)];

export const SCENES: EntryKind = {
  section: 'scenes',
  noun: 'scene',
  icon: Image,
  firstName: 'Level1',
  purpose: 'A scene is a level or a screen. It comes with a sheet of the same name.',
  names: (project) => namesOf(project.scenes),
  avoided: scenesAndSheets,
  add: addScene,
  duplicate: duplicateScene,
  remove: deleteScene,
};

export const SHEETS: EntryKind = {
  section: 'sheets',
  noun: 'sheet',
  icon: Rows3,
  firstName: 'Sheet1',
  purpose: 'A sheet holds events. It runs when a scene chooses it or another sheet includes it.',
  names: (project) => namesOf(project.sheets),
  avoided: scenesAndSheets,
  add: addSheet,
  duplicate: (project, name, copy) => addSheet(project, copy, entryOf(project.sheets, name)),
  remove: deleteSheet,
};

export const OUTLINES = [SCENES, SHEETS];

export function outlineMenuOf(pointer: string): MenuItem[] {
  const menu = OUTLINES.flatMap((kind) => entryMenu(kind, pointer));
  const scene = entryNameAt(pointer, 'scenes');
  if (scene === undefined) return menu;
  const makeStart: MenuItem = {
    label: 'Set as start scene',
    icon: Flag,
    isEnabled: () => startSceneOf(getProject()) !== scene,
    run: () => edit('Set start scene', (project) => setStart(project, scene)),
  };
  return [makeStart, ...menu];
}

export function outlineCommands(): Command[] {
  return OUTLINES.flatMap((kind) => entryCommands(kind));
}
