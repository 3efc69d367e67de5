import { Folder, FolderInput, FolderOutput, FolderPlus, FolderX, Pencil } from 'lucide-react';
import {
  canHaveFolders,
  foldersOf,
  nameOfFolder,
  parentOfFolder,
  tidyPath,
  withFiled,
  withFolderMoved,
} from '../../../../sheets/folders.ts';
import { isWithin } from '../../../../sheets/pointer.ts';
import type { Project } from '../../../../sheets/project.ts';
import { askName } from '../../../ui/ask-name.tsx';
import { showDialog } from '../../../ui/dialogs.tsx';
import type { MenuItem } from '../../../ui/menu.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { inGroup } from '../../commands/command.ts';
import { Palette } from '../../commands/palette.tsx';
import { freeName } from '../../document/names.ts';
import { edit, getProject } from '../../document/store.ts';
import { mark, setOpen, useList } from './state.ts';

/** What is moved: some things of a section, or one of its folders. */
export type Load = { readonly section: string } & (
  { readonly pointers: readonly string[] } | { readonly folder: string }
);

/** An edit makes rows anew, so the focus is given back by what the row stands for. */
function focusRow(key: string): void {
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`[data-row="${CSS.escape(key)}"]`)?.focus());
}

function editFolders(label: string, change: (project: Project) => Project): void {
  if (canHaveFolders(getProject())) return edit(label, change);
  toast('This project’s file has a field “folders” of its own, so it can have no folders.', { tone: 'error' });
}

function moveFolder(label: string, section: string, from: string, to: string): void {
  const wasOpen = useList.getState().opened.get(`${section}/${from}`);
  editFolders(label, (project) => withFolderMoved(project, section, from, to));
  if (wasOpen && to !== '') setOpen([`${section}/${to}`], true);
  focusRow(tidyPath(`${section}/${to}`));
}

export function canMoveTo(load: Load, folder: string): boolean {
  return 'pointers' in load || !isWithin(folder, load.folder);
}

export function moveTo(load: Load, folder: string): void {
  const { section } = load;
  if ('folder' in load)
    return moveFolder('Move folder', section, load.folder, tidyPath(`${folder}/${nameOfFolder(load.folder)}`));
  editFolders('Move to folder', (project) => withFiled(project, section, load.pointers, folder));
  mark([]);
  focusRow(tidyPath(`${section}/${folder}`));
  focusRow(load.pointers[0] ?? '');
}

/** Gives the whole path, or nothing if the user backs out. */
async function askPath(section: string, parent: string, title: string, current?: string): Promise<string | undefined> {
  const paths = [...foldersOf(getProject(), section).keys()];
  const pathOf = (name: string) => tidyPath(`${parent}/${name}`);
  const siblings = paths.filter((path) => parentOfFolder(path) === parent).map(nameOfFolder);
  const name = await askName({
    title,
    description: 'Folders only sort this list. Events call things by their names, wherever they are.',
    initial: current ?? freeName('Folder', siblings),
    action: current === undefined ? 'Add' : 'Rename',
    validate(text) {
      if (tidyPath(text) === '') return 'Type a name.';
      return text !== current && paths.includes(pathOf(text))
        ? `There is already a folder called “${text}” here.`
        : undefined;
    },
  });
  return name === undefined ? undefined : pathOf(name);
}

export async function addFolder(section: string, parent: string, pointers: readonly string[] = []): Promise<void> {
  const path = await askPath(section, parent, 'New folder');
  if (path === undefined) return;
  editFolders('Add folder', (project) => withFiled(project, section, pointers, path));
  mark([]);
  setOpen([section, `${section}/${parent}`], true);
  focusRow(`${section}/${path}`);
}

function chooseFolder(load: Load): void {
  const paths = [...foldersOf(getProject(), load.section).keys()].filter((path) => canMoveTo(load, path)).toSorted();
  const commands = inGroup('Folders', [
    ...paths.map((path) => ({ label: path.replaceAll('/', ' / '), icon: Folder, run: () => moveTo(load, path) })),
    { label: 'No folder', icon: FolderOutput, run: () => moveTo(load, '') },
    ...('pointers' in load
      ? [{ label: 'New folder…', icon: FolderPlus, run: () => addFolder(load.section, '', load.pointers) }]
      : []),
  ]);
  showDialog((close) => <Palette only={{ title: 'Move to folder', commands }} onClose={close} />);
}

/** For things that stand in `folder`. */
export function filingMenu(section: string, pointers: readonly string[], folder: string): MenuItem[] {
  const what = pointers.length > 1 ? ` ${pointers.length}` : '';
  return [
    { label: `Move${what} to folder…`, icon: FolderInput, keys: ['M'], run: () => chooseFolder({ section, pointers }) },
    {
      label: `Put${what} in a new folder…`,
      icon: FolderPlus,
      keys: ['Mod+G'],
      run: () => addFolder(section, folder, pointers),
    },
  ];
}

export function folderMenu(section: string, folder: string): MenuItem[] {
  const parent = parentOfFolder(folder);
  async function rename(): Promise<void> {
    const path = await askPath(section, parent, 'Rename folder', nameOfFolder(folder));
    if (path !== undefined) moveFolder('Rename folder', section, folder, path);
  }
  return [
    { label: 'Rename…', icon: Pencil, keys: ['F2'], run: rename },
    { label: 'New folder inside…', icon: FolderPlus, keys: ['Mod+G'], run: () => addFolder(section, folder) },
    { label: 'Move to folder…', icon: FolderInput, keys: ['M'], run: () => chooseFolder({ section, folder }) },
    {
      label: 'Remove the folder, keep what is in it',
      icon: FolderX,
      keys: ['Delete'],
      run: () => moveFolder('Remove folder', section, folder, parent),
    },
  ];
}
