import { Migrator, sql, type Kysely } from 'kysely';

/** Prefix searches need an order by code points, which is SQLite's own. */
const BYTE_ORDER = '/* byte order */';
const PLAYER = 'text not null references players (id) on delete cascade';
const ROOM = 'text not null references rooms (id) on delete cascade';
/** Postgres hands a bigint over as text, and a double holds any time in milliseconds exactly. */
const TIME = 'double precision not null';

/** They run in order, each once and in a transaction. A released one is never edited: add the next number. */
export const MIGRATIONS: Readonly<Record<string, readonly string[]>> = {
  '001-players': [
    `create table players (id text primary key, game text not null, name text not null,
      search_key text ${BYTE_ORDER} not null, version integer not null, created_at ${TIME}, seen_at ${TIME})`,
    'create index players_by_name on players (game, search_key, id)',
    `create table tokens (hash text primary key, player_id ${PLAYER}, created_at ${TIME})`,
    'create index tokens_by_player on tokens (player_id)',
    `create table transfer_codes (hash text primary key, player_id ${PLAYER} unique, expires_at ${TIME})`,
    `create table processes (id text primary key, seen_at ${TIME})`,
    `create table connections (id text primary key, player_id ${PLAYER},
      process_id text not null references processes (id) on delete cascade)`,
    'create index connections_by_player on connections (player_id)',
    'create index connections_by_process on connections (process_id)',
  ],
  '002-relationships': [
    `create table subscriptions (id text primary key, subscriber_id ${PLAYER}, target_id ${PLAYER},
      mutual integer not null, confirmed integer not null, created_at ${TIME},
      unique (subscriber_id, target_id, confirmed))`,
    'create index subscriptions_by_target on subscriptions (target_id, subscriber_id)',
    `create table blocks (player_id ${PLAYER}, blocked_id ${PLAYER}, primary key (player_id, blocked_id))`,
    'create index blocks_by_blocked on blocks (blocked_id)',
  ],
  '003-rooms': [
    `create table rooms (id text primary key, game text not null, code text not null, kind text not null,
      size integer not null, "public" integer not null, locked integer not null, "open" integer not null,
      sequence integer not null, created_at ${TIME}, unique (game, code))`,
    'create index rooms_to_find on rooms (game, kind, size, "open", created_at)',
    `create table room_players (player_id ${PLAYER} primary key, room_id ${ROOM}, seat integer not null,
      joined_sequence integer not null, unique (room_id, seat))`,
    `create table room_messages (room_id ${ROOM}, sequence integer not null, player_id ${PLAYER}, json text not null,
      primary key (room_id, sequence))`,
    'create index room_messages_by_player on room_messages (player_id)',
    `create table room_values (room_id ${ROOM}, name text not null, player_id ${PLAYER}, json text not null,
      primary key (room_id, name))`,
    'create index room_values_by_player on room_values (player_id)',
  ],
  '004-leaderboards': [
    `create table scores (board text not null, player_id ${PLAYER}, sort_key double precision not null, set_at ${TIME},
      primary key (player_id, board))`,
    'create index scores_in_order on scores (board, sort_key, set_at, player_id)',
    `create table runs (id text primary key, player_id ${PLAYER}, board text not null, seed text not null,
      created_at ${TIME})`,
    'create index runs_by_player on runs (player_id)',
  ],
};

/** Brings a database up to date. Of several processes that start together, one does it and the others wait. */
export async function migrate<Any>(db: Kysely<Any>, isPostgres: boolean, known = MIGRATIONS): Promise<void> {
  const migrations = Object.entries(known).map(([name, statements]) => {
    async function up(own: Kysely<unknown>): Promise<void> {
      for (const statement of statements)
        await sql.raw(statement.replace(BYTE_ORDER, isPostgres ? 'collate "C"' : '')).execute(own);
    }
    return [name, { up }] as const;
  });
  const provider = { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error instanceof Error && error.message.startsWith('corrupted migrations'))
    throw new Error('A newer version of the server has changed it. Run that version, or restore a backup.');
  if (error) throw error;
}
