import { CircleAlert, Download } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Project } from '../../../sheets/project.ts';
import { getProject } from '../../core/document/store.ts';
import { downloadProject } from '../../core/files/download.ts';
import { Button } from '../../ui/button.tsx';
import { classNames } from '../../ui/class-names.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { describeDifferences } from './describe.ts';
import { NO_REVISION } from './home.ts';
import { MissingFiles, useMissingFiles } from './missing-files.tsx';
import { useOpening } from './opening.ts';
import type { Saver } from './saver.ts';
import './saving.css';
import { useSession } from './session.ts';
import { EvictionNotice } from './eviction.tsx';
import { servedFile } from './file-home.ts';

export function SaveState() {
  const state = useSession((session) => session.status.state);
  const saver = useSession((session) => session.saver);
  const isInTrouble = state !== 'saved' && state !== 'saving';
  const text = state === 'saved' ? 'Saved' : state === 'saving' ? 'Saving…' : 'Not saving';
  return (
    <span
      className={classNames('save-state', isInTrouble && 'save-state-trouble')}
      title={isInTrouble ? undefined : `Every edit is saved ${saver?.home.where}.`}
      role="status"
      aria-live="off"
      aria-label="Save state"
    >
      {text}
    </span>
  );
}

function Trouble({ message, children }: { message: string; children?: ReactNode }) {
  return (
    <div className="notice notice-trouble" role="alert">
      <CircleAlert aria-hidden />
      <p>{message}</p>
      {children}
      <Button icon={Download} onClick={() => downloadProject(getProject())}>
        Download a copy
      </Button>
    </div>
  );
}

function ConflictAnswers({ saver }: { saver: Saver }) {
  return (
    <>
      <Button onClick={() => saver.takeTheirs()}>Take the other version</Button>
      <Button onClick={() => void saver.keepMine()}>Keep my version</Button>
    </>
  );
}

function Conflict({ saver, theirs }: { saver: Saver; theirs: Project }) {
  const message = `This project was changed ${saver.home.elsewhere} while you had unsaved changes to the same part.`;
  useEffect(() => {
    const closeDialog = showDialog((close) => (
      <Dialog
        title="Which version do you want?"
        description={`${message} The two differ in: ${describeDifferences(getProject(), theirs)}. The one that you do not choose is kept under Earlier versions.`}
        width={520}
        onClose={close}
        footer={
          <>
            <Button variant="quiet" onClick={close}>
              Decide later
            </Button>
            <ConflictAnswers saver={saver} />
          </>
        }
      />
    ));
    return closeDialog;
  }, [saver, theirs, message]);
  return (
    <Trouble message={`${message} Nothing is saved until you choose.`}>
      <ConflictAnswers saver={saver} />
    </Trouble>
  );
}

/** The strip under the top bar: whatever stands in the way of saving, or else the first visit's welcome or a warning of eviction. */
export function Notice({ welcome }: { welcome: ReactNode }) {
  const { saver, status } = useSession();
  const isFirstVisit = useOpening((state) => state.isFirstVisit);
  const missing = useMissingFiles();
  if (!saver) return null;
  const overwrite = (label: string) => <Button onClick={() => void saver.keepMine()}>{label}</Button>;
  switch (status.state) {
    case 'failed':
      return <Trouble message={`${status.message} Your work is only in this tab for now.`} />;
    case 'held':
      return (
        <Trouble message={`${status.message} Nothing is saved until you agree.`}>
          {overwrite('Save without them')}
        </Trouble>
      );
    case 'conflict':
      if (status.theirs.project) return <Conflict saver={saver} theirs={status.theirs.project} />;
      return (
        <Trouble message={`${status.theirs.problem} The editor still has your last version.`}>
          {overwrite(status.theirs.revision === NO_REVISION ? 'Save it again' : 'Overwrite it')}
        </Trouble>
      );
    default:
      if (isFirstVisit) return welcome;
      if (missing.length > 0) return <MissingFiles places={missing} />;
      return saver.home.key !== servedFile()?.url && <EvictionNotice />;
  }
}
