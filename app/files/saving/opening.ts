import { create } from 'zustand';
import { messageOf } from '../../../engine/internal.ts';
import { nameOf } from '../../../sheets/about.ts';
import { EXAMPLES } from '../../../sheets/examples/index.ts';
import type { Project } from '../../../sheets/project.ts';
import { loadHeavyProviders } from '../../core/document/checked.ts';
import { getProject } from '../../core/document/store.ts';
import { download, downloadProject } from '../../core/files/download.ts';
import { emptyProject } from '../../world/project/edits.ts';
import { ask } from '../../ui/dialogs.tsx';
import { preferences } from '../../ui/preferences.ts';
import { toast } from '../../ui/toasts.tsx';
import { commitTyping } from '../../ui/use-draft.ts';
import { browserHome, listProjects, readStoredText } from './browser-home.ts';
import { fileHome, servedFile, type ServedFile } from './file-home.ts';
import { NO_REVISION, type ProjectStore, type Stored } from './home.ts';
import { startSession, useSession } from './session.ts';
import { wholeText } from './stored-assets.ts';
import { listVersions, readVersion } from './versions.ts';
import { freeName } from '../../core/document/names.ts';

interface OpeningState {
  isFirstVisit: boolean;
  /** Why the served file cannot be opened. The editor waits for it to be mended. */
  fileProblem: string | undefined;
}

export const useOpening = create<OpeningState>(() => ({ isFirstVisit: false, fileProblem: undefined }));

const LAST_OPENED = 'last-opened';
/** The first visit's example has a fixed id, so that a reload or a second tab finds it before it is stored. */
const WELCOME_ID = 'welcome';

/** The address names the project, so that each tab comes back to its own. */
const idInAddress = () => new URLSearchParams(location.hash.slice(1)).get('project');

async function show(home: ProjectStore, stored: Stored, project: Project): Promise<void> {
  // Otherwise its lines would show as errors for a moment. If this fails, checking the project tries again.
  await loadHeavyProviders(project).catch(() => undefined);
  const isFile = home.key === servedFile()?.url;
  history.replaceState(null, '', isFile ? location.pathname : `#project=${home.key}`);
  if (!isFile) preferences.setItem(LAST_OPENED, home.key);
  useOpening.setState({ isFirstVisit: false, fileProblem: undefined });
  startSession(home, stored, project);
}

/** Saves the open project. If that fails, the user decides whether to leave it. */
async function mayLeave(): Promise<boolean> {
  const { saver } = useSession.getState();
  commitTyping();
  await saver?.flush();
  if (!saver || saver.isSaved) return true;
  const answer = await ask({
    title: `“${nameOf(getProject())}” is not saved`,
    description: 'If you open another project now, its latest changes are lost.',
    answers: [
      { value: 'leave', label: 'Lose the changes', variant: 'danger' },
      { value: 'download', label: 'Download it first', variant: 'primary' },
    ],
  });
  if (answer === 'download') downloadProject(getProject());
  return answer !== undefined;
}

async function storeAndShow(project: Project): Promise<void> {
  const home = browserHome();
  // If this fails the project opens all the same, and the next try says why.
  const revision = await home.write(project, NO_REVISION).catch(() => undefined);
  await show(
    home,
    revision ? { revision, project } : { revision: NO_REVISION, problem: 'It is not stored yet.' },
    project,
  );
}

/** Adds a project to this browser's list and opens it. Returns whether it did. */
export async function openAsNew(project: Project): Promise<boolean> {
  if (!(await mayLeave())) return false;
  await storeAndShow(project);
  return true;
}

export async function openEmptyProject(): Promise<void> {
  const names = (await listProjects().catch(() => [])).map(({ name }) => name);
  await openAsNew(emptyProject(freeName('Untitled', names)));
}

async function offerRecovery(id: string, problem: string): Promise<void> {
  const [version] = await listVersions(id);
  const answer = await ask({
    title: 'This project cannot be opened',
    description: problem,
    answers: [
      { value: 'download', label: 'Download it as it is' },
      ...(version ? [{ value: 'version', label: 'Open its last earlier version', variant: 'primary' } as const] : []),
    ],
  });
  const damaged = answer === 'download' ? await readStoredText(id) : undefined;
  if (damaged) download('damaged.playsheet.json', wholeText(damaged));
  if (answer === 'version' && version) await openAsNew(await readVersion(version.id));
}

/** Returns whether it opened. */
export async function openStored(id: string): Promise<boolean> {
  if (useSession.getState().saver?.home.key === id) return true;
  const home = browserHome(id);
  const stored = await home.read();
  if (!stored.project) {
    if (stored.revision === NO_REVISION) toast('That project is not in this browser.', { tone: 'error' });
    else void offerRecovery(id, stored.problem);
    return false;
  }
  if (!(await mayLeave())) return false;
  await show(home, stored, stored.project);
  return true;
}

/** Returns why the file cannot be opened, if it cannot. */
export async function openServedFile(file: ServedFile): Promise<string | undefined> {
  if (useSession.getState().saver?.home.key === file.url) return undefined;
  const home = fileHome(file);
  const stored = await home.read();
  if (!stored.project && stored.revision !== NO_REVISION) return stored.problem;
  const project = stored.project ?? emptyProject(file.name.replace(/(\.playsheet)?\.json$/i, ''));
  // A file that does not exist yet is made by the first edit.
  if (await mayLeave()) await show(home, { ...stored, project }, project);
  return undefined;
}

async function openFileOnceReadable(file: ServedFile): Promise<void> {
  async function attempt(): Promise<boolean> {
    const fileProblem = await openServedFile(file).catch(messageOf);
    useOpening.setState({ fileProblem });
    return fileProblem === undefined;
  }
  if (await attempt()) return;
  const stop = fileHome(file).watch(() => void attempt().then((isOpen) => isOpen && stop()));
}

export async function openExample(example: (typeof EXAMPLES)[number]): Promise<boolean> {
  return openAsNew(await example.load());
}

/** Opens the project of the address, or the served file, or the last project, or else an example. */
export async function openFirstProject(): Promise<void> {
  const ids = (await listProjects().catch(() => [])).map(({ id }) => id);
  const tryStored = (id: string) => openStored(id).catch(() => false);
  const named = idInAddress();
  const isUnstoredWelcome = named === WELCOME_ID && !ids.includes(named);
  if (named !== null && !isUnstoredWelcome && (await tryStored(named))) return;
  const file = servedFile();
  if (file) return openFileOnceReadable(file);
  const last = ids.find((id) => id === preferences.getItem(LAST_OPENED)) ?? ids[0];
  if (last !== undefined && last !== named && (await tryStored(last))) return;
  const project = (await EXAMPLES[0]?.load()) ?? emptyProject('Untitled');
  if (ids.length > 0) return storeAndShow(project);
  // The example joins the list at its first edit.
  await show(browserHome(WELCOME_ID), { revision: NO_REVISION, project }, project);
  useOpening.setState({ isFirstVisit: true });
}

export function followAddress(): void {
  const id = idInAddress();
  if (id !== null) void openStored(id);
}
