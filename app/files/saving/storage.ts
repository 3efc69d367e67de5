import { Database } from './database.ts';

const database = new Database('playsheet');

/** `crypto.randomUUID` is missing from pages that are served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Runs something on the database, and words its failure for the user. */
export async function inStorage<Result>(task: (database: Database) => Promise<Result>): Promise<Result> {
  try {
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
