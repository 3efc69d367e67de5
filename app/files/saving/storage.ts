import { Database } from './database.ts';
import { separateAssets } from './stored-assets.ts';

const database = new Database('playsheet');
let migration: Promise<void> | undefined;

/** Runs something on the database, and words its failure for the user. */
export async function inStorage<Result>(task: (database: Database) => Promise<Result>): Promise<Result> {
  try {
    // Dexie does not try again by itself once opening has failed.
    if (!database.isOpen()) await database.open();
    // What is not migrated now still opens, and the next page tries again.
    await (migration ??= separateAssets(database).catch(() => undefined));
    return await task(database);
  } catch (cause) {
    const isFull = cause instanceof Error && /quota/i.test(`${cause.name} ${cause.message}`);
    const message = isFull
      ? 'This browser’s storage is full. Deleting projects that you no longer need makes room.'
      : 'This browser’s storage is blocked or cannot be reached.';
    throw new Error(message, { cause });
  }
}
