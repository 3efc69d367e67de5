import { messageOf } from '../../../engine/internal.ts';
import { nameOf } from '../../../sheets/about.ts';
import type { Project } from '../../../sheets/project.ts';
import type { ProjectRecord } from './database.ts';
import { newId } from './new-id.ts';
import { inStorage } from './storage.ts';
import { dropTexts, getText, pack, putText, textTables, unpack, type Packed } from './stored-assets.ts';
import { NO_REVISION, type ProjectStore, type Stored } from './home.ts';
import { dropVersions } from './versions.ts';
import { askForPersistence } from './eviction.tsx';

/** Carries the id of a project that was written or deleted, to this page's other channels and to other tabs. */
const CHANNEL = 'playsheet:projects';

function announce(id: string): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(id);
  channel.close();
}

/** Last saved first. */
export function listProjects(): Promise<ProjectRecord[]> {
  return inStorage((database) => database.projects.orderBy('savedAt').reverse().toArray());
}

export function readStoredText(id: string): Promise<({ revision: string } & Packed) | undefined> {
  return inStorage((database) =>
    database.transaction('r', [database.projects, ...textTables(database)], async () => {
      const record = await database.projects.get(id);
      return record && { revision: record.revision, ...(await getText(database, id)) };
    }),
  );
}

export async function deleteProject(id: string): Promise<void> {
  await inStorage((database) =>
    database.transaction('rw', [database.projects, database.versions, ...textTables(database)], async () => {
      await database.projects.delete(id);
      await dropTexts(database, [id]);
      await dropVersions(database, id);
    }),
  );
  announce(id);
}

/** A project in IndexedDB. Its `key` is its id. */
export function browserHome(id = newId()): ProjectStore {
  let lastWritten: { revision: string; project: Project } | undefined;

  async function read(): Promise<Stored> {
    // A page hears of its own writes too, and need not parse those again.
    const record = await inStorage((database) => database.projects.get(id));
    if (lastWritten && record?.revision === lastWritten.revision) return lastWritten;
    const stored = await readStoredText(id);
    if (!stored) return { revision: NO_REVISION, problem: 'This project has been deleted from this browser.' };
    void askForPersistence();
    try {
      return { revision: stored.revision, project: unpack(stored) };
    } catch (error) {
      return { revision: stored.revision, problem: `What this browser has stored cannot be read: ${messageOf(error)}` };
    }
  }

  async function write(project: Project, base: string): Promise<string | undefined> {
    const revision = newId();
    const packed = await pack(project);
    const isWritten = await inStorage((database) =>
      database.transaction('rw', [database.projects, ...textTables(database)], async () => {
        if (((await database.projects.get(id))?.revision ?? NO_REVISION) !== base) return false;
        await database.projects.put({ id, name: nameOf(project), savedAt: Date.now(), revision });
        await putText(database, id, packed);
        return true;
      }),
    );
    if (!isWritten) return undefined;
    lastWritten = { revision, project };
    void askForPersistence();
    announce(id);
    return revision;
  }

  function watch(onChange: () => void): () => void {
    const channel = new BroadcastChannel(CHANNEL);
    channel.addEventListener('message', ({ data }) => data === id && onChange());
    return () => channel.close();
  }

  return { key: id, where: 'in this browser', elsewhere: 'in another tab', read, write, watch };
}
