import { Rows3, Shapes, Tags } from 'lucide-react';
import { namesOf } from '../../../sheets/dictionary.ts';
import { withMemberCopied } from '../../../sheets/folders.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Command } from '../../core/commands/command.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { nameProblem, namesInUse } from '../nodes/names.ts';
import { pictureOfType } from '../nodes/type-picture.tsx';
import { deleteMenuItem, duplicateMenuItem, goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { askName } from '../../ui/ask-name.tsx';
import { countOf } from '../../ui/count-of.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import { addType, deleteType, duplicateType, groupsOf, instancesOf, leaveGroup, membersOf } from './edits.ts';
import { showGroupDialog } from './group-dialog.tsx';
import { openEventsOf } from './type-events.tsx';

export function askTypeName(title: string, initial: string): Promise<string | undefined> {
  return askName({
    title,
    description: 'A type is a kind of thing in your game, such as Player, Coin or Wall. Events call it by this name.',
    initial: freeName(initial, namesInUse(getProject()).keys()),
    action: 'Add',
    validate: (name) => nameProblem(getProject(), name),
  });
}

export async function promptForType(): Promise<void> {
  const name = await askTypeName('Add type', namesOf(getProject().types).length === 0 ? 'Player' : 'Thing');
  if (name === undefined) return;
  edit('Add type', (project) => addType(project, name));
  reveal({ path: toPointer(['types', name]) });
}

async function promptForSubtype(base: string): Promise<void> {
  const name = await askTypeName(`Add a type that extends ${base}`, `Big${base}`);
  if (name === undefined) return;
  edit('Add type', (project) => addType(project, name, { extends: base }));
  reveal({ path: toPointer(['types', name]) });
}

function typeMenu(name: string, pointer: string): MenuItem[] {
  return [
    { label: 'Open its events', icon: Rows3, run: () => openEventsOf(name) },
    { label: 'Add a type that extends it…', icon: Shapes, run: () => promptForSubtype(name) },
    duplicateMenuItem(() => {
      const copy = freeName(name, namesInUse(getProject()).keys());
      edit('Duplicate type', (project) =>
        withMemberCopied(duplicateType(project, name, copy), pointer, toPointer(['types', copy])),
      );
      reveal({ path: toPointer(['types', copy]) });
    }),
    deleteMenuItem(pointer, () => {
      const placed = instancesOf(getProject(), name).length;
      edit('Delete type', (project) => deleteType(project, name));
      if (placed > 0) toast(`Deleted “${name}” and ${countOf(placed, 'node')} of that type.`);
    }),
  ];
}

export function menuOf(pointer: string): MenuItem[] {
  const [section, name, deeper] = fromPointer(pointer);
  if (name === undefined || deeper !== undefined) return [];
  if (section === 'types') return typeMenu(name, pointer);
  const disband = () => edit('Delete group', (project) => leaveGroup(project, membersOf(project, name), name));
  return section === 'groups' ? [deleteMenuItem(pointer, disband)] : [];
}

export function typeCommands(): Command[] {
  const project = getProject();
  return [
    { label: 'Add type…', group: 'Project', icon: Shapes, keywords: ['new', 'object', 'sprite'], run: promptForType },
    { label: 'Add group of types…', group: 'Project', icon: Tags, keywords: ['new', 'family'], run: showGroupDialog },
    ...namesOf(project.types).map((name) => ({
      ...goTo(`${name} type`, Shapes, toPointer(['types', name])),
      picture: pictureOfType(name),
    })),
    ...groupsOf(project).map((name) => goTo(`${name} group`, Tags, toPointer(['groups', name]))),
  ];
}
