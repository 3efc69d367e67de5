import { ArrowLeftToLine } from 'lucide-react';
import { inputActionsOf } from '../../../providers/controls/section.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { edit, editAt, getProject } from '../../core/document/store.ts';
import { askNewName, deleteMenuItem, menuFor } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { withAction, withoutSet, withSetFirst } from './edits.ts';

export const pointerOfAction = (name: string) => toPointer(['inputActions', name]);
const pointerOfSet = (name: string) => toPointer(['inputSets', name]);

export async function askForAction(): Promise<void> {
  const description = 'Something that a player can do, such as “dash”. Events call it by this name.';
  const name = await askNewName({
    noun: 'input action',
    description,
    suggested: 'action',
    taken: namesOf(inputActionsOf(getProject())),
  });
  if (name === undefined) return;
  reveal({ path: `${pointerOfAction(name)}/keys` });
  edit('Add input action', (project) => withAction(project, name, {}));
}

export async function askForSet(): Promise<void> {
  const description = 'Actions that work together, such as those of a menu. Each scene starts in the first set.';
  const taken = namesOf(getProject().inputSets);
  const suggested = taken.length === 0 ? 'Playing' : 'Menu';
  const name = await askNewName({ noun: 'input set', description, suggested, taken });
  if (name !== undefined) editAt('Add input set', ['inputSets', name], {});
}

export function menuOfAction(name: string): MenuItem[] {
  const pointer = pointerOfAction(name);
  const remove = () => edit('Delete input action', (project) => withAction(project, name, undefined));
  return [...menuFor(pointer), deleteMenuItem(pointer, remove)];
}

export function menuOfSet(name: string): MenuItem[] {
  const pointer = pointerOfSet(name);
  const first: MenuItem = {
    label: 'Start scenes in this set',
    icon: ArrowLeftToLine,
    isEnabled: () => namesOf(getProject().inputSets)[0] !== name,
    run: () => edit('Change the first input set', (project) => withSetFirst(project, name)),
  };
  const remove = () => edit('Delete input set', (project) => withoutSet(project, name));
  return [first, ...menuFor(pointer), deleteMenuItem(pointer, remove)];
}
