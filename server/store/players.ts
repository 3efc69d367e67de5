/** Who a player is, how they prove it, and whether they are online. */
import { sql } from 'kysely';
import { randomBytes, randomInt } from 'node:crypto';
import type { OnlinePage, PlayerProfile } from '../../providers/online/client/types.ts';
import { refuse } from '../refusal.ts';
import { leave, retellRoomOf, unshareValues } from './rooms.ts';
import {
  blockBetween,
  change,
  hashOf,
  IS_ONLINE,
  lockActor,
  lockPlayer,
  pageOf,
  profileFrom,
  randomCode,
  readProfile,
  type Actor,
  type Change,
  type Store,
} from './store.ts';

const ID_LENGTH = 8;
const TRANSFER_CODE_LENGTH = 12;
const TRANSFER_MS = 10 * 60_000;
const MOST_DEVICES = 10;
const HIGHEST_CHARACTER = '\u{10FFFF}';

const searchKeyOf = (name: string): string => name.normalize('NFKC').toLowerCase();

export interface Credentials {
  readonly id: string;
  readonly token: string;
}

/** The oldest device gives way to one too many. */
async function addToken({ db, news }: Change, id: string): Promise<Credentials> {
  const token = randomBytes(32).toString('base64url');
  const own = db.selectFrom('tokens').select('hash').where('player_id', '=', id);
  for (const { hash } of (await own.orderBy('created_at', 'desc').execute()).slice(MOST_DEVICES - 1)) {
    await db.deleteFrom('tokens').where('hash', '=', hash).execute();
    news.push({ kind: 'signedOut', player: id, hashes: [hash] });
  }
  await db
    .insertInto('tokens')
    .values({ hash: hashOf(token), player_id: id, created_at: Date.now() })
    .execute();
  return { id, token };
}

export function createPlayer(store: Store, game: string, name = `Player ${randomInt(1000, 10_000)}`) {
  return change(store, async (own): Promise<Credentials> => {
    const now = Date.now();
    const row = { game, name, search_key: searchKeyOf(name), version: 0, created_at: now, seen_at: now };
    for (;;) {
      const made = await own.db
        .insertInto('players')
        .values({ ...row, id: randomCode(ID_LENGTH) })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .executeTakeFirst();
      if (made) return addToken(own, made.id);
    }
  });
}

export async function ownerOfToken({ db }: Store, game: string, token: string): Promise<Credentials> {
  const row = await db
    .selectFrom('tokens')
    .innerJoin('players', 'players.id', 'tokens.player_id')
    .select('players.id')
    .where('hash', '=', hashOf(token))
    .where('game', '=', game)
    .executeTakeFirst();
  return row ? { id: row.id, token } : refuse('unauthorized', 'The server knows no player with this token.');
}

export async function hasToken({ db }: Store, hash: string): Promise<boolean> {
  return (await db.selectFrom('tokens').select('hash').where('hash', '=', hash).executeTakeFirst()) !== undefined;
}

export function makeTransferCode(store: Store, actor: Actor): Promise<string> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    const code = randomCode(TRANSFER_CODE_LENGTH);
    await own.db.deleteFrom('transfer_codes').where('player_id', '=', actor.id).execute();
    const row = { hash: hashOf(code), player_id: actor.id, expires_at: Date.now() + TRANSFER_MS };
    await own.db.insertInto('transfer_codes').values(row).execute();
    return code.replace(/.{4}(?!$)/g, '$&-');
  });
}

export function redeemTransferCode(store: Store, game: string, code: string): Promise<Credentials> {
  return change(store, async (own) => {
    const used = await own.db
      .deleteFrom('transfer_codes')
      .where('hash', '=', hashOf(code))
      .where('expires_at', '>', Date.now())
      .returning('player_id')
      .executeTakeFirst();
    if (!used || !(await lockPlayer(own, { id: used.player_id, game })))
      refuse('unauthorized', 'That transfer code is wrong, used or too old.');
    return addToken(own, used.player_id);
  });
}

export function signOutOthers(store: Store, actor: Actor, keptHash: string): Promise<void> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    const others = own.db.deleteFrom('tokens').where('player_id', '=', actor.id).where('hash', '!=', keptHash);
    const hashes = (await others.returning('hash').execute()).map(({ hash }) => hash);
    await own.db.deleteFrom('transfer_codes').where('player_id', '=', actor.id).execute();
    own.news.push({ kind: 'signedOut', player: actor.id, hashes });
  });
}

async function retellProfile(own: Change, id: string): Promise<void> {
  own.news.push({ kind: 'profile', ...(await readProfile(own, id)) });
  await retellRoomOf(own, id);
}

export function rename(store: Store, actor: Actor, name: string): Promise<void> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    await own.db
      .updateTable('players')
      .set({ name, search_key: searchKeyOf(name) })
      .where('id', '=', actor.id)
      .execute();
    await retellProfile(own, actor.id);
  });
}

/** Every other table refers to `players`, so its rows go too. */
export function deletePlayer(store: Store, actor: Actor): Promise<void> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    await leave(own, actor.id);
    await unshareValues(own, actor.id);
    await own.db.deleteFrom('players').where('id', '=', actor.id).execute();
    own.news.push({ kind: 'deleted', player: actor.id });
  });
}

async function countConnections({ db }: Change, id: string): Promise<number> {
  return (await db.selectFrom('connections').select('id').where('player_id', '=', id).execute()).length;
}

export function addConnection(store: Store, actor: Actor, id: string, processId: string): Promise<void> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    const [others, most] = [await countConnections(own, actor.id), own.limits.connectionsPerPlayer];
    if (others >= most) refuse('full', `A player can be connected ${most} times at once. Close another window.`);
    await own.db.insertInto('connections').values({ id, player_id: actor.id, process_id: processId }).execute();
    if (others === 0) await retellProfile(own, actor.id);
  });
}

export function removeConnection(store: Store, actor: Actor, id: string): Promise<void> {
  return change(store, async (own) => {
    if (!(await lockPlayer(own, actor))) return;
    await own.db.deleteFrom('connections').where('id', '=', id).execute();
    await own.db.updateTable('players').set({ seen_at: Date.now() }).where('id', '=', actor.id).execute();
    if ((await countConnections(own, actor.id)) === 0) await retellProfile(own, actor.id);
  });
}

function visibleTo({ db }: Store, { id, game }: Actor) {
  return db
    .selectFrom('players')
    .select(['id', 'name', IS_ONLINE.as('online')])
    .where('game', '=', game)
    .where((eb) => eb.not(blockBetween(id, sql.ref('players.id'))));
}

export const NO_SUCH_PLAYER = 'There is no such player.';

export async function findPlayer(store: Store, actor: Actor, id: string): Promise<PlayerProfile> {
  const row = await visibleTo(store, actor).where('id', '=', id).executeTakeFirst();
  return row ? profileFrom(row) : refuse('notFound', NO_SUCH_PLAYER);
}

/** Both ways of finding go by an index, so a search costs the same however many players there are. */
export async function search(store: Store, actor: Actor, text: string, page = 0): Promise<OnlinePage<PlayerProfile>> {
  const { pageSize } = store.limits;
  const [key, id] = [searchKeyOf(text), text.toUpperCase()];
  const others = visibleTo(store, actor).where('id', '!=', actor.id);
  const exact = await others.where('id', '=', id).execute();
  if (exact.length > 0) return pageOf(page === 0 ? exact.map(profileFrom) : [], page, pageSize);
  const rows = await others
    .where('search_key', '>=', key)
    .where('search_key', '<', key + HIGHEST_CHARACTER)
    .orderBy('search_key')
    .orderBy('id')
    .limit(pageSize + 1)
    .offset(page * pageSize)
    .execute();
  return pageOf(rows.map(profileFrom), page, pageSize);
}
