import { create } from 'zustand';
import type { Project } from '../../../sheets/project.ts';
import { useChecker } from '../../core/document/checked.ts';
import { edit, getProject, openDocument, useDocument, useProjectKey } from '../../core/document/store.ts';
import { shareUnchanged } from '../../core/document/update.ts';
import { downloadProject } from '../../core/files/download.ts';
import { toast } from '../../ui/toasts.tsx';
import { commitTyping } from '../../ui/use-draft.ts';
import { measureChangedSounds } from './changed-sounds.ts';
import { mergeProjects } from './compare.ts';
import type { ProjectStore, Stored } from './home.ts';
import { keepTabsOverReloads } from './open-tabs.ts';
import { Rescue } from './rescue.ts';
import { Saver, type SaverHost, type SaveStatus } from './saver.ts';
import { pack } from './stored-assets.ts';
import { keepVersion } from './versions.ts';

interface SessionState {
  saver: Saver | undefined;
  status: SaveStatus;
}

/** The open project's tie to its home. */
export const useSession = create<SessionState>(() => ({ saver: undefined, status: { state: 'saved' } }));

const VERSION_INTERVAL_MS = 5 * 60_000;

let endSession: (() => void) | undefined;

/** Keeps a document as an earlier version when it was just opened, every few minutes, and on losing a conflict. */
function versionKeeper({ key, elsewhere }: ProjectStore): SaverHost['onReplace'] {
  const lastKept = new Map<string, number>();
  return async (project, cause) => {
    const isRoutine = cause === 'saved' || cause === 'followed' || cause === 'merged';
    if (isRoutine && Date.now() - (lastKept.get(cause) ?? -Infinity) < VERSION_INTERVAL_MS) return;
    const note = {
      saved: lastKept.has(cause) ? 'While editing' : 'As it was opened',
      followed: `Before a change ${elsewhere}`,
      merged: `Before merging a change ${elsewhere}`,
      overwritten: `As changed ${elsewhere}`,
      'given up': 'Your side of a conflict',
    }[cause];
    lastKept.set(cause, Date.now());
    await keepVersion(key, project, note).catch(() => {
      // A routine version may be lost silently. The user was told that the other side of a conflict would be kept.
      if (isRoutine) return;
      const action = { label: 'Download it', run: () => downloadProject(project) };
      toast('The version that you did not choose could not be kept in this browser.', { tone: 'error', action });
    });
  };
}

const merge: SaverHost['merge'] = (base, mine, theirs) =>
  mergeProjects(base, mine, theirs, (project) => useChecker.getState().checker.check(project).diagnostics);

function adopt({ elsewhere }: ProjectStore, project: Project, isMerged: boolean): Project {
  const earlier = getProject();
  edit(`Change ${elsewhere}`, (before) => shareUnchanged(before, project), { coalesce: 'elsewhere' });
  const outcome = isMerged ? 'and your changes were merged with that' : 'and the editor has followed';
  toast(`This project was changed ${elsewhere}, ${outcome}.`);
  void measureChangedSounds(earlier);
  return getProject();
}

/** Saves at once when the page is hidden or closed, and objects to closing only if work would be lost. */
function guardPage(saver: Saver, rescue: Rescue, signal: AbortSignal): void {
  function secure(): boolean {
    if (saver.isSaved) return true;
    void saver.flush();
    return rescue.leave(getProject(), saver.bases) && saver.status.state === 'saving';
  }
  function secureAll(): boolean {
    commitTyping();
    return secure();
  }
  document.addEventListener('visibilitychange', () => document.hidden && secure(), { signal });
  addEventListener('pagehide', secureAll, { signal });
  addEventListener('beforeunload', (event) => secureAll() || event.preventDefault(), { signal });
}

/** Shows a project and keeps it saved, in place of the one before. `project` stands in if nothing is stored. */
export function startSession(home: ProjectStore, stored: Stored, project: Project): void {
  endSession?.();
  const rescue = new Rescue(home.key);
  const rescued = rescue.take(stored.project, merge);
  openDocument(rescued?.project ?? project);
  const stopKeepingTabs = keepTabsOverReloads(home.key);

  const saver = new Saver(home, stored, getProject(), {
    adopt: (theirs, isMerged) => adopt(home, theirs, isMerged),
    merge,
    onReplace: versionKeeper(home),
    onStatus(status) {
      if (status.state === 'saved') rescue.clear();
      useSession.setState({ status });
    },
  });
  if (rescued?.isConflict) saver.conflictWith(stored);
  // The first edit keeps a version, which should not have to wait for the hashes of all assets.
  void pack(getProject());
  useSession.setState({ saver });
  // Every served file has the same key, and only `where` names it.
  useProjectKey.setState({ key: `${home.key} ${home.where}` });

  const listeners = new AbortController();
  guardPage(saver, rescue, listeners.signal);
  const unsubscribe = useDocument.subscribe((now, before) => {
    if (now.project !== before.project) saver.edited(now.project);
  });
  endSession = () => {
    unsubscribe();
    stopKeepingTabs();
    listeners.abort();
    saver.stop();
    rescue.clear();
  };
}
