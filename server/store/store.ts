import { sql, type Kysely, type RawBuilder } from 'kysely';
import { createHash, randomBytes } from 'node:crypto';
import type { RoomChange, RoomPlace } from '../../providers/online/client/protocol.ts';
import type { OnlineContact, OnlinePage, PlayerProfile } from '../../providers/online/client/types.ts';
import type { Database } from '../database/open.ts';
import type { Tables } from '../database/tables.ts';
import type { Limits } from '../limits.ts';
import { refuse } from '../refusal.ts';

/** What one process tells all, itself included, once a change is stored. A `version` is that of the player who is described. */
export type News =
  | { kind: 'contact'; to: string; contact: OnlineContact; version: number }
  | { kind: 'profile'; player: PlayerProfile; version: number }
  | { kind: 'deleted'; player: string }
  | { kind: 'signedOut'; player: string; hashes: string[] }
  | ({ kind: 'room'; to: string[]; change: RoomChange } & RoomPlace)
  | { kind: 'broadcast'; from: string; json: string }
  /** News may have been lost, so every session must read its state again. */
  | { kind: 'resync' };

export interface Store extends Database {
  readonly limits: Limits;
  announce(news: readonly News[]): Promise<void>;
}

/** A store within a transaction. What is added to `news` is announced if that commits. */
export interface Change extends Omit<Store, 'announce'> {
  readonly news: News[];
}

/** The signed-in player for whom a request is carried out. */
export interface Actor {
  readonly id: string;
  readonly game: string;
}

const DEADLOCK = '40P01';
const ATTEMPTS = 4;

/** SQLite runs one transaction at a time. In Postgres they lock players and then rooms, and one that deadlocks is run again. */
export async function change<Result>(store: Store, work: (change: Change) => Promise<Result>): Promise<Result> {
  const { isPostgres, limits } = store;
  for (let attempt = 1; ; attempt++) {
    const news: News[] = [];
    let result: Result;
    try {
      result = await store.db.transaction().execute((db: Kysely<Tables>) => work({ db, isPostgres, limits, news }));
    } catch (error) {
      if (attempt < ATTEMPTS && error instanceof Error && 'code' in error && error.code === DEADLOCK) continue;
      throw error;
    }
    if (news.length > 0) await store.announce(news);
    return result;
  }
}

/** It has no I, O, 0 or 1, which people mistake for each other. */
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';

export function randomCode(length: number): string {
  return Array.from(randomBytes(length), (byte) => ALPHABET.charAt(byte % ALPHABET.length)).join('');
}

export const randomId = (): string => randomBytes(16).toString('base64url');

/** Secrets are random and not chosen by people, so a fast hash is enough. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** 1 or 0, for the row of `players` in a query. */
export const IS_ONLINE: RawBuilder<number> = sql<number>`
  case when exists (select 1 from connections where connections.player_id = players.id) then 1 else 0 end`;

/** Whether either has blocked the other. */
export function blockBetween(id: string, other: RawBuilder<unknown>): RawBuilder<boolean> {
  return sql<boolean>`(exists (select 1 from blocks where blocks.player_id = ${id} and blocks.blocked_id = ${other})
    or exists (select 1 from blocks where blocks.player_id = ${other} and blocks.blocked_id = ${id}))`;
}

export function profileFrom({ id, name, online }: { id: string; name: string; online: number }): PlayerProfile {
  return { id, name, online: online === 1 };
}

/** From a query for one row more than a page holds. */
export function pageOf<Item>(items: readonly Item[], page: number, size: number): OnlinePage<Item> {
  return { items: items.slice(0, size), page, isLastPage: items.length <= size };
}

/** Locks a player of a game until the transaction ends, and takes their next version. */
export function lockPlayer({ db }: Change, { id, game }: Actor) {
  return db
    .updateTable('players')
    .set((eb) => ({ version: eb('version', '+', 1) }))
    .where('id', '=', id)
    .where('game', '=', game)
    .returning('version')
    .executeTakeFirst();
}

export async function readProfile({ db }: Pick<Store, 'db'>, id: string) {
  const row = await db
    .selectFrom('players')
    .select(['id', 'name', 'version', IS_ONLINE.as('online')])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  return { player: profileFrom(row), version: row.version };
}

export async function lockActor(own: Change, actor: Actor): Promise<void> {
  if (!(await lockPlayer(own, actor))) refuse('unauthorized', 'This player has been deleted.');
}
