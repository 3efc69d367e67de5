import { Kysely, PostgresDialect, SqliteAdapter, SqliteDialect, type Dialect, type SqliteStatement } from 'kysely';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { log } from '../refusal.ts';
import { migrate } from './migrations.ts';
import type { Tables } from './tables.ts';

const TIMEOUT_MS = 10_000;

export interface Database {
  readonly db: Kysely<Tables>;
  readonly isPostgres: boolean;
}

/** SQLite can undo a change of its tables too, so a kill in the middle of a migration leaves nothing half done. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class TransactionalSqlite extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new TransactionalAdapter();
  }
}

async function sqliteIn(folder: string): Promise<Dialect> {
  const { default: Sqlite } = await import('libsql');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = new Sqlite(join(folder, 'playsheet.db'));
  // A commit is with the system before it is acknowledged, so it survives a kill. To wait for the disk too would stall every player.
  for (const pragma of ['journal_mode = wal', 'synchronous = normal', 'foreign_keys = on', 'secure_delete = on'])
    file.exec(`pragma ${pragma}`);
  // The server has a fixed set of statements, and preparing one costs more than running it.
  const prepared = new Map<string, SqliteStatement>();
  function prepare(text: string): SqliteStatement {
    const statement = prepared.get(text) ?? file.prepare(text);
    prepared.set(text, statement);
    return statement;
  }
  return new TransactionalSqlite({ database: { prepare, close: () => void file.close() } });
}

async function postgresAt(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: TIMEOUT_MS,
    lock_timeout: TIMEOUT_MS,
    // A machine that vanishes in the middle of a transaction must not keep its locks.
    idle_in_transaction_session_timeout: TIMEOUT_MS,
  });
  pool.on('error', (error) => log('The connection to Postgres broke', error));
  // One that breaks while in use fails its query, and would otherwise end the process too.
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

/** Opens Postgres if there is an address, and otherwise SQLite in the folder, and brings it up to date. */
export async function openDatabase(folder: string, address?: string): Promise<Database> {
  const isPostgres = address !== undefined;
  const db = new Kysely<Tables>({ dialect: await (isPostgres ? postgresAt(address) : sqliteIn(folder)) });
  await migrate(db, isPostgres).catch(async (error: unknown) => {
    await db.destroy();
    throw error;
  });
  return { db, isPostgres };
}
