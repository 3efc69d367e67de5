import { Download, History } from 'lucide-react';
import { useCallback } from 'react';
import type { Project } from '../../../sheets/project.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { shareUnchanged } from '../../core/document/update.ts';
import { downloadProject } from '../../core/files/download.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { describeShortcut } from '../../ui/keys.ts';
import { toast } from '../../ui/toasts.tsx';
import type { VersionRecord } from './database.ts';
import { describeDifferences, describeTime } from './describe.ts';
import './saving.css';
import { useSession } from './session.ts';
import { useLoaded } from './use-loaded.ts';
import { keepVersion, listVersions, readVersion } from './versions.ts';

/** Comparing means reading a whole version, so large ones are compared only as far as this many characters go. */
const MOST_COMPARED = 5_000_000;

const loadVersions = () => listVersions(useSession.getState().saver?.home.key ?? '');

async function restore({ home, savedAt }: VersionRecord, version: Project): Promise<void> {
  // If there is no room for this copy, undoing still brings the document back.
  await keepVersion(home, getProject(), 'Before restoring another').catch(() => undefined);
  edit('Restore an earlier version', (project) => shareUnchanged(project, version));
  toast(`Restored the version of ${describeTime(savedAt)}. Undo takes it back.`);
}

function Differences({ id }: { id: string }) {
  const { value } = useLoaded(useCallback(async () => describeDifferences(await readVersion(id), getProject()), [id]));
  return value !== undefined && ` · ${value ? `Differs in ${value}` : 'The same as now'}`;
}

export function VersionList({ onClose }: { onClose: () => void }) {
  const { value: versions, problem } = useLoaded(loadVersions);
  if (!versions && !problem) return null;
  const description = `A version is kept when you start editing, every five minutes while you edit, and when you press ${describeShortcut('Mod+S')}.`;
  return (
    <Dialog title="Earlier versions" description={description} width={600} onClose={onClose}>
      {problem && <EmptyState title="Earlier versions cannot be listed">{problem}</EmptyState>}
      {versions?.length === 0 && (
        <EmptyState icon={History} title="No earlier versions yet">
          Make a change, and the project as it is now will be listed here.
        </EmptyState>
      )}
      <ul className="stored-list">
        {versions?.map((version, index) => (
          <li key={version.id} className="stored-row">
            <div className="stored-row-main">
              <span className="stored-row-title">{describeTime(version.savedAt)}</span>
              <span className="stored-row-detail truncated">
                {version.note}
                {version.size * (index + 1) < MOST_COMPARED && <Differences id={version.id} />}
              </span>
            </div>
            <Button
              onClick={() => {
                onClose();
                void readVersion(version.id).then((project) => restore(version, project));
              }}
            >
              Restore
            </Button>
            <IconButton
              icon={Download}
              label="Download this version"
              onClick={() => void readVersion(version.id).then(downloadProject)}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
