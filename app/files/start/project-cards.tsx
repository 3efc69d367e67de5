import { Copy, Download, Ellipsis, FileJson, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { getProject } from '../../core/document/store.ts';
import { downloadProject } from '../../core/files/download.ts';
import { IconButton } from '../../ui/button.tsx';
import { Menu, type MenuItem } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import { listProjects } from '../saving/browser-home.ts';
import type { ProjectRecord } from '../saving/database.ts';
import { describeTime } from '../saving/describe.ts';
import { servedFile, type ServedFile } from '../saving/file-home.ts';
import { openServedFile, openStored } from '../saving/opening.ts';
import { deleteStored, duplicateStored, readProject, renameStored } from '../saving/project-actions.ts';
import { useSession } from '../saving/session.ts';
import { Card } from './card.tsx';
import { keepPicturesOf, keyOfProject } from './pictures.ts';

export async function loadProjects(): Promise<ProjectRecord[]> {
  await useSession.getState().saver?.flush();
  const projects = await listProjects();
  keepPicturesOf(projects.map(({ id }) => id));
  return projects;
}

async function openFile(file: ServedFile): Promise<void> {
  const problem = await openServedFile(file);
  if (problem) toast(problem, { tone: 'error' });
}

interface ProjectCardsProps {
  projects: readonly ProjectRecord[];
  reload: () => void;
  /** Closes the start page, and then does something. */
  leaveFor: (action: () => unknown) => () => void;
}

export function ProjectCards({ projects, reload, leaveFor }: ProjectCardsProps) {
  const openKey = useSession((session) => session.saver?.home.key);
  const file = servedFile();
  // A file may have changed at any time, so it is drawn whenever the page opens.
  const [now] = useState(() => String(Date.now()));
  const state = (key: string, detail: string) => ({
    isCurrent: key === openKey,
    detail: key === openKey ? `Open now · ${detail}` : detail,
  });
  const menuOf = (record: ProjectRecord): MenuItem[] => [
    { label: 'Rename…', icon: Pencil, run: () => renameStored(record).then(reload) },
    { label: 'Duplicate', icon: Copy, run: () => duplicateStored(record).then(reload) },
    { label: 'Download', icon: Download, run: async () => downloadProject((await readProject(record.id)).project) },
    { label: 'Delete…', icon: Trash2, danger: true, run: () => deleteStored(record).then(reload) },
  ];
  return (
    <ul className="start-cards">
      {file && (
        <Card
          title={file.name}
          {...state(file.url, 'A file on this computer')}
          picture={
            file.url === openKey
              ? { key: `file ${file.name}`, version: now, load: () => Promise.resolve(getProject()) }
              : { icon: <FileJson aria-hidden /> }
          }
          onOpen={leaveFor(() => openFile(file))}
        />
      )}
      {projects.map((record) => (
        <Card
          key={record.id}
          title={record.name}
          {...state(record.id, describeTime(record.savedAt))}
          picture={{
            key: keyOfProject(record.id),
            version: record.revision,
            load: async () => (await readProject(record.id)).project,
          }}
          onOpen={leaveFor(() => openStored(record.id))}
        >
          <Menu entries={menuOf(record)} align="end">
            <IconButton icon={Ellipsis} label={`More for ${record.name}`} />
          </Menu>
        </Card>
      ))}
    </ul>
  );
}
