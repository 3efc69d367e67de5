import type { Database } from './database.ts';

const DATABASE_NAME = 'playsheet';

let loading: Promise<Database> | undefined;

/** Dexie is a tenth of the editor's script, and a first visit has no use for it until something is edited. */
export function loadDatabase(): Promise<Database> {
  loading ??= import('./database.ts').then(
    ({ Database }) => new Database(DATABASE_NAME),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** False only when it is certain that this browser has never stored a project. */
export async function mayHaveStored(): Promise<boolean> {
  try {
    return (await indexedDB.databases()).some(({ name }) => name === DATABASE_NAME);
  } catch {
    return true;
  }
}

/** `crypto.randomUUID` is missing from pages that are served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Runs something on the database, and words its failure for the user. */
export async function inStorage<Result>(task: (database: Database) => Promise<Result>): Promise<Result> {
  try {
    const database = await loadDatabase();
    // Dexie does not try again by itself once opening has failed.
    if (!database.isOpen()) await database.open();
    return await task(database);
  } catch (cause) {
    const isFull = cause instanceof Error && /quota/i.test(`${cause.name} ${cause.message}`);
    const message = isFull
      ? 'This browser’s storage is full. Deleting projects that you no longer need makes room.'
      : 'This browser’s storage is blocked or cannot be reached.';
    throw new Error(message, { cause });
  }
}
