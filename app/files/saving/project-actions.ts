import type { Project } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import { askName } from '../../ui/ask-name.tsx';
import { ask } from '../../ui/dialogs.tsx';
import { browserHome, deleteProject, listProjects } from './browser-home.ts';
import type { ProjectRecord } from './database.ts';
import { NO_REVISION } from './home.ts';
import { openEmptyProject, openStored } from './opening.ts';
import { useSession } from './session.ts';

const isOpen = (key: string) => useSession.getState().saver?.home.key === key;

export async function readProject(id: string): Promise<{ project: Project; revision: string }> {
  const stored = await browserHome(id).read();
  if (!stored.project) throw new Error(stored.problem);
  return { revision: stored.revision, project: isOpen(id) ? getProject() : stored.project };
}

export async function renameStored({ id, name: oldName }: ProjectRecord): Promise<void> {
  const name = await askName({ title: 'Rename project', initial: oldName, action: 'Rename' });
  if (name === undefined) return;
  if (isOpen(id)) {
    editAt('Rename project', ['name'], name);
    return useSession.getState().saver?.flush();
  }
  const { project, revision } = await readProject(id);
  if (!(await browserHome(id).write({ ...project, name }, revision)))
    throw new Error('Another tab is changing this project.');
}

export async function duplicateStored({ id, name }: ProjectRecord): Promise<void> {
  const { project } = await readProject(id);
  const names = (await listProjects()).map((record) => record.name);
  await browserHome().write({ ...project, name: freeName(`${name} copy`, names) }, NO_REVISION);
}

export async function deleteStored({ id, name }: ProjectRecord): Promise<void> {
  const answer = await ask({
    title: `Delete “${name}”?`,
    description: 'The project and its earlier versions are removed from this browser. This cannot be undone.',
    answers: [{ value: 'delete', label: 'Delete', variant: 'danger' }],
  });
  if (!answer) return;
  if (isOpen(id)) {
    const next = (await listProjects()).find((record) => record.id !== id);
    await (next ? openStored(next.id) : openEmptyProject());
  }
  if (!isOpen(id)) await deleteProject(id);
}
