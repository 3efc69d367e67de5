import { Copy, Download, Ellipsis, FilePlus2, FileUp, Pencil, Trash2 } from 'lucide-react';
import { downloadProject } from '../../core/files/download.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Menu, type MenuItem } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import { listProjects } from './browser-home.ts';
import type { ProjectRecord } from './database.ts';
import { describeTime } from './describe.ts';
import { servedFile, type ServedFile } from './file-home.ts';
import { openEmptyProject, openServedFile, openStored } from './opening.ts';
import { deleteStored, duplicateStored, readProject, renameStored } from './project-actions.ts';
import './saving.css';
import { useSession } from './session.ts';
import { useLoaded } from './use-loaded.ts';
import { EVICTION_WARNING, useEviction } from './eviction.tsx';
import { chooseFiles } from '../../core/files/open-files.ts';

async function loadProjects(): Promise<ProjectRecord[]> {
  await useSession.getState().saver?.flush();
  return listProjects();
}

async function openFile(file: ServedFile): Promise<void> {
  const problem = await openServedFile(file);
  if (problem) toast(problem, { tone: 'error' });
}

function Opener({
  homeKey,
  title,
  detail,
  onClick,
}: {
  homeKey: string;
  title: string;
  detail: string;
  onClick: () => void;
}) {
  const isOpen = useSession((session) => session.saver?.home.key === homeKey);
  return (
    <button type="button" className="stored-row-main" aria-current={isOpen} onClick={onClick}>
      <span className="stored-row-title truncated">{title}</span>
      <span className="stored-row-detail truncated">{isOpen ? `Open now · ${detail}` : detail}</span>
    </button>
  );
}

export function ProjectList({ onClose }: { onClose: () => void }) {
  const { value: projects, problem, reload } = useLoaded(loadProjects);
  const mayBeEvicted = useEviction((state) => state.isPossible);
  if (!projects && !problem) return null;
  const file = servedFile();
  const closeAnd = (action: () => unknown) => () => {
    onClose();
    action();
  };
  const menuOf = (record: ProjectRecord): MenuItem[] => [
    { label: 'Rename…', icon: Pencil, run: () => renameStored(record).then(reload) },
    { label: 'Duplicate', icon: Copy, run: () => duplicateStored(record).then(reload) },
    { label: 'Download', icon: Download, run: async () => downloadProject((await readProject(record.id)).project) },
    { label: 'Delete…', icon: Trash2, danger: true, run: () => deleteStored(record).then(reload) },
  ];
  const footer = (
    <>
      <Button icon={FileUp} onClick={closeAnd(chooseFiles)}>
        Open a file
      </Button>
      <Button icon={FilePlus2} variant="primary" onClick={closeAnd(openEmptyProject)}>
        New empty project
      </Button>
    </>
  );
  const description = `${mayBeEvicted ? EVICTION_WARNING : 'They are kept in this browser.'} Download one to back it up or to share it.`;
  return (
    <Dialog title="Your projects" description={description} width={540} footer={footer} onClose={onClose}>
      <ul className="stored-list">
        {file && (
          <li className="stored-row">
            <Opener
              homeKey={file.url}
              title={file.name}
              detail="A file on this computer"
              onClick={closeAnd(() => openFile(file))}
            />
          </li>
        )}
        {projects?.map((record) => (
          <li key={record.id} className="stored-row">
            <Opener
              homeKey={record.id}
              title={record.name}
              detail={describeTime(record.savedAt)}
              onClick={closeAnd(() => openStored(record.id))}
            />
            <Menu entries={menuOf(record)} align="end">
              <IconButton icon={Ellipsis} label={`More for ${record.name}`} />
            </Menu>
          </li>
        ))}
      </ul>
      {projects?.length === 0 && !file && (
        <EmptyState title="No projects yet">
          Change the example and it is listed here, or start one of your own.
        </EmptyState>
      )}
      {problem && <EmptyState title="Projects cannot be listed">{problem}</EmptyState>}
    </Dialog>
  );
}
