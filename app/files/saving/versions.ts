import type { Project } from '../../../sheets/project.ts';
import type { Database, VersionRecord } from './database.ts';
import { newId } from './new-id.ts';
import { inStorage } from './storage.ts';
import { dropTexts, getText, pack, putText, textTables, unpack } from './stored-assets.ts';

const RECENT_KEPT = 20;
const MOST_KEPT = 50;
const MOST_CHARACTERS = 50_000_000;
/** So many stay however large they are. */
const FEWEST_KEPT = 3;

/** Of versions listed newest first: all but the recent ones and the last of each earlier day, within the limits. */
export function versionsToDrop(versions: readonly VersionRecord[]): VersionRecord[] {
  const days = new Set<string>();
  let [kept, size] = [0, 0];
  return versions.filter((version, index) => {
    const day = new Date(version.savedAt).toDateString();
    const isWanted = index < RECENT_KEPT || !days.has(day);
    const fits = kept < FEWEST_KEPT || (kept < MOST_KEPT && size + version.size <= MOST_CHARACTERS);
    if (!isWanted || !fits) return true;
    days.add(day);
    kept++;
    size += version.size;
    return false;
  });
}

async function versionsOf(database: Database, home: string): Promise<VersionRecord[]> {
  return (await database.versions.where({ home }).toArray()).toSorted((one, other) => other.savedAt - one.savedAt);
}

async function drop(database: Database, versions: readonly VersionRecord[]): Promise<void> {
  const ids = versions.map(({ id }) => id);
  await database.versions.bulkDelete(ids);
  await dropTexts(database, ids);
}

/** Newest first. */
export function listVersions(home: string): Promise<VersionRecord[]> {
  return inStorage((database) => versionsOf(database, home));
}

/** Keeps a copy, unless the newest version is the same. */
export async function keepVersion(home: string, project: Project, note: string): Promise<void> {
  const packed = await pack(project);
  const { text } = packed;
  return inStorage((database) =>
    database.transaction('rw', [database.versions, ...textTables(database)], async () => {
      const earlier = await versionsOf(database, home);
      const [newest] = earlier;
      if (newest?.size === text.length && (await database.texts.get(newest.id))?.text === text) return;
      // Versions keep their order even when they come within a millisecond, or the clock is put back.
      const savedAt = Math.max(Date.now(), (newest?.savedAt ?? 0) + 1);
      const version = { id: newId(), home, savedAt, note, size: text.length };
      await database.versions.add(version);
      await putText(database, version.id, packed);
      await drop(database, versionsToDrop([version, ...earlier]));
    }),
  );
}

export async function readVersion(id: string): Promise<Project> {
  return unpack(
    await inStorage((database) => database.transaction('r', textTables(database), () => getText(database, id))),
  );
}

/** For use inside a transaction. */
export async function dropVersions(database: Database, home: string): Promise<void> {
  await drop(database, await versionsOf(database, home));
}
