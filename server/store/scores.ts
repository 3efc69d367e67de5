/** Leaderboards. Of two equal scores, the one that was set first ranks higher. */
import { sql } from 'kysely';
import type { InputOf } from '../../providers/online/client/protocol.ts';
import type { LeaderboardRow, OnlinePage, ScoreResult } from '../../providers/online/client/types.ts';
import type { Board } from '../games.ts';
import { refuse } from '../refusal.ts';
import { change, lockActor, pageOf, randomId, type Actor, type Change, type Store } from './store.ts';

const MOST_OPEN_RUNS = 8;
const RUN_LIFE_MS = 24 * 60 * 60_000;

type Reader = Pick<Store, 'db' | 'limits'>;

interface Entry {
  readonly id: string;
  readonly name: string;
  readonly sort_key: number;
  readonly set_at: number;
}

/** Turns a score into its sort key, and back. */
const flipped = ({ order }: Board, number: number): number => (order === 'lowest' ? number : 0 - number);

function entriesOf({ db }: Reader, board: Board, direction: 'asc' | 'desc' = 'asc') {
  return db
    .selectFrom('scores')
    .innerJoin('players', 'players.id', 'scores.player_id')
    .select(['players.id', 'name', 'sort_key', 'set_at'])
    .where('board', '=', board.key)
    .orderBy('sort_key', direction)
    .orderBy('set_at', direction)
    .orderBy('player_id', direction);
}

function placed(side: '<' | '>', { sort_key, set_at, id }: Entry) {
  return sql<boolean>`(sort_key, set_at, player_id) ${sql.raw(side)} (${sort_key}, ${set_at}, ${id})`;
}

/** Counting takes time in proportion to the rank, so it stops at a depth. */
async function rankOf({ db, limits }: Reader, board: Board, entry: Entry): Promise<number | null> {
  const better = db.selectFrom('scores').select('player_id').where('board', '=', board.key).where(placed('<', entry));
  const { count } = await db
    .selectFrom(better.limit(limits.rankDepth).as('better'))
    .select(db.fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  return Number(count) < limits.rankDepth ? Number(count) + 1 : null;
}

async function enter(own: Change, actor: Actor, board: Board, score: number): Promise<ScoreResult> {
  const best = { sort_key: flipped(board, score), set_at: Date.now() };
  const changed = await own.db
    .insertInto('scores')
    .values({ board: board.key, player_id: actor.id, ...best })
    .onConflict((conflict) =>
      conflict.columns(['player_id', 'board']).doUpdateSet(best).where('scores.sort_key', '>', best.sort_key),
    )
    .returning('player_id')
    .executeTakeFirst();
  const entry = await entriesOf(own, board).where('player_id', '=', actor.id).executeTakeFirstOrThrow();
  const rank = await rankOf(own, board, entry);
  return { score, best: flipped(board, entry.sort_key), isBest: changed !== undefined, rank };
}

export function submitScore(store: Store, actor: Actor, board: Board, score: number): Promise<ScoreResult> {
  if (board.verified)
    refuse('unverified', `"${board.name}" is verified, so it takes a recorded run and no bare score.`);
  return change(store, async (own) => {
    await lockActor(own, actor);
    return enter(own, actor, board, score);
  });
}

async function around(store: Store, actor: Actor, board: Board, count: number) {
  const mine = await entriesOf(store, board).where('player_id', '=', actor.id).executeTakeFirst();
  if (!mine) return { entries: [], first: null };
  const above = await entriesOf(store, board, 'desc').where(placed('<', mine)).limit(count).execute();
  const below = await entriesOf(store, board).where(placed('>', mine)).limit(count).execute();
  // Near either end of the board, the other side fills the rows.
  const shown = Math.min(above.length, Math.max(Math.floor((count - 1) / 2), count - 1 - below.length));
  const rank = await rankOf(store, board, mine);
  const entries = [...above.slice(0, shown).reverse(), mine, ...below].slice(0, count);
  return { entries, first: rank === null ? null : rank - shown };
}

export async function readLeaderboard(
  store: Store,
  actor: Actor,
  board: Board,
  { view = 'top', count = 10, page = 0 }: InputOf<'leaderboard'>,
): Promise<OnlinePage<LeaderboardRow>> {
  const { pageSize, rankDepth } = store.limits;
  if (count > pageSize) refuse('tooLarge', `A leaderboard is read at most ${pageSize} rows at a time.`);
  const offset = page * count;
  if (offset >= rankDepth) refuse('tooLarge', `Only the first ${rankDepth} rows of a leaderboard can be read.`);
  const rowsOf = (entries: readonly Entry[], first: number | null): LeaderboardRow[] =>
    entries.map(({ id, name, sort_key }, place) => ({
      rank: first === null ? null : first + place,
      id,
      name,
      score: flipped(board, sort_key),
    }));
  if (view === 'around') {
    const { entries, first } = await around(store, actor, board, count);
    return pageOf(rowsOf(entries, first), 0, count);
  }
  if (view === 'top') {
    const entries = await entriesOf(store, board)
      .limit(count + 1)
      .offset(offset)
      .execute();
    return pageOf(rowsOf(entries, offset + 1), page, count);
  }
  // Sorted here, since a database might otherwise walk the whole board in order, looking for the few friends.
  const isFriend = sql<boolean>`player_id in (select target_id from subscriptions
    where subscriber_id = ${actor.id} and mutual = 1 and confirmed = 1 union all select cast(${actor.id} as text))`;
  const entries = await entriesOf(store, board).clearOrderBy().where(isFriend).execute();
  entries.sort((a, b) => a.sort_key - b.sort_key || a.set_at - b.set_at);
  return pageOf(rowsOf(entries, 1).slice(offset), page, count);
}

/** A player's oldest ticket gives way to one too many. */
export function startRun(store: Store, actor: Actor, board: Board): Promise<{ id: string; seed: string }> {
  if (!board.verified) refuse('invalid', `"${board.name}" is not verified, so it takes a score and no run.`);
  return change(store, async (own) => {
    await lockActor(own, actor);
    const open = own.db.selectFrom('runs').select('id').where('player_id', '=', actor.id).orderBy('created_at', 'desc');
    for (const { id } of (await open.execute()).slice(MOST_OPEN_RUNS - 1))
      await own.db.deleteFrom('runs').where('id', '=', id).execute();
    const run = { id: randomId(), seed: randomId() };
    const row = { ...run, player_id: actor.id, board: board.name, created_at: Date.now() };
    await own.db.insertInto('runs').values(row).execute();
    return run;
  });
}

const NOT_YOUR_RUN = "This run is someone else's, has been submitted already, or is too old.";

export async function readRun({ db }: Store, actor: Actor, id: string): Promise<{ board: string; seed: string }> {
  const run = await db
    .selectFrom('runs')
    .select(['board', 'seed'])
    .where((eb) => eb.and({ id, player_id: actor.id }))
    .where('created_at', '>', Date.now() - RUN_LIFE_MS)
    .executeTakeFirst();
  return run ?? refuse('unverified', NOT_YOUR_RUN);
}

export async function discardRun({ db }: Store, id: string): Promise<void> {
  await db.deleteFrom('runs').where('id', '=', id).execute();
}

/** The ticket is used up together with entering the score, so a kill during the replay leaves it good for another try. */
export function finishRun(store: Store, actor: Actor, id: string, board: Board, score: number): Promise<ScoreResult> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    if (!(await own.db.deleteFrom('runs').where('id', '=', id).returning('id').executeTakeFirst()))
      refuse('unverified', NOT_YOUR_RUN);
    return enter(own, actor, board, score);
  });
}
