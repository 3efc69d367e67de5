import { Dexie, type EntityTable } from 'dexie';

// These names are a stored format. Change them only with a new version of the database and an upgrade.

export interface ProjectRecord {
  id: string;
  name: string;
  /** Milliseconds since 1970, as all times here are. */
  savedAt: number;
  revision: string;
}

export interface VersionRecord {
  id: string;
  /** The `key` of the project's home. */
  home: string;
  savedAt: number;
  note: string;
  /** The length of its text. */
  size: number;
}

/** The JSON of the project or version with the same id. It stands apart so that lists load quickly. */
interface TextRecord {
  id: string;
  text: string;
}

class Database extends Dexie {
  declare projects: EntityTable<ProjectRecord, 'id'>;
  declare versions: EntityTable<VersionRecord, 'id'>;
  declare texts: EntityTable<TextRecord, 'id'>;

  constructor() {
    super('playsheet');
    this.version(1).stores({ projects: 'id, savedAt', versions: 'id, home', texts: 'id' });
  }
}

export const database = new Database();

/** `crypto.randomUUID` is missing from pages that are served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Runs something on the database, and words its failure for the user. */
export async function inStorage<Result>(task: () => Promise<Result>): Promise<Result> {
  try {
    // Dexie does not try again by itself once opening has failed.
    if (!database.isOpen()) await database.open();
    return await task();
  } catch (cause) {
    const isFull = cause instanceof Error && /quota/i.test(`${cause.name} ${cause.message}`);
    const message = isFull
      ? 'This browser’s storage is full. Deleting projects that you no longer need makes room.'
      : 'This browser’s storage is blocked or cannot be reached.';
    throw new Error(message, { cause });
  }
}
