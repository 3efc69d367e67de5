/** Subscriptions and blocks. Each change locks both players, so that two who act at once are taken in turn. */
import type { Selectable } from 'kysely';
import type { ResultOf, Which } from '../../providers/online/client/protocol.ts';
import type { OnlinePage, PlayerSubscription, SubscriptionFilter } from '../../providers/online/client/types.ts';
import type { Tables } from '../database/tables.ts';
import { refuse } from '../refusal.ts';
import { readContact } from './contacts.ts';
import { NO_SUCH_PLAYER } from './players.ts';
import { change, IS_ONLINE, lockPlayer, pageOf, profileFrom, randomId, readProfile } from './store.ts';
import type { Actor, Change, Store } from './store.ts';

type Row = Selectable<Tables['subscriptions']>;

interface Pair extends Change {
  readonly me: string;
  readonly other: string;
  /** The subscriptions from this player to the other, and back. Each way has at most a confirmed one and a request. */
  readonly mine: readonly Row[];
  readonly theirs: readonly Row[];
}

const isRequest = ({ confirmed }: Row): boolean => confirmed === 0;

async function otherIn({ db }: Change, me: string, which: Which): Promise<string> {
  if ('player' in which) return which.player;
  const row = await db.selectFrom('subscriptions').selectAll().where('id', '=', which.subscription).executeTakeFirst();
  if (row?.subscriber_id === me) return row.target_id;
  return row?.target_id === me ? row.subscriber_id : refuse('notFound', 'There is no such subscription.');
}

function changePair<Result>(store: Store, actor: Actor, which: Which, work: (pair: Pair) => Promise<Result>) {
  return change(store, async (own) => {
    const { id: me, game } = actor;
    const other = await otherIn(own, me, which);
    if (other === me) refuse('invalid', 'That player is you.');
    for (const id of [me, other].sort()) if (!(await lockPlayer(own, { id, game }))) refuse('notFound', NO_SUCH_PLAYER);
    const between = (from: string, to: string) =>
      own.db.selectFrom('subscriptions').selectAll().where('subscriber_id', '=', from).where('target_id', '=', to);
    const [mine, theirs] = [await between(me, other).execute(), await between(other, me).execute()];
    const result = await work({ ...own, me, other, mine, theirs });
    own.news.push({ kind: 'contact', to: me, ...(await readContact(own, me, other)) });
    own.news.push({ kind: 'contact', to: other, ...(await readContact(own, other, me)) });
    return result;
  });
}

/** Of the rows that an action may touch, those that were meant. */
function meant(rows: readonly Row[], which: Which): Row[] {
  return rows.filter(({ id }) => !('subscription' in which) || id === which.subscription);
}

async function remove({ db }: Change, rows: readonly Row[]): Promise<void> {
  for (const { id } of rows) await db.deleteFrom('subscriptions').where('id', '=', id).execute();
}

async function count({ db }: Change, column: 'subscriber_id' | 'target_id', id: string, confirmed?: number) {
  const all = db.selectFrom('subscriptions').select(db.fn.countAll().as('count')).where(column, '=', id);
  const some = confirmed === undefined ? all : all.where('confirmed', '=', confirmed);
  return Number((await some.executeTakeFirstOrThrow()).count);
}

async function add(pair: Pair, from: string, to: string, mutual: number, confirmed: number, id = randomId()) {
  const { subscriptions, subscribers, requests } = pair.limits;
  const who = (player: string): string => (player === pair.me ? 'You have' : 'That player has');
  if ((await count(pair, 'subscriber_id', from)) >= subscriptions)
    refuse('full', `${who(from)} ${subscriptions} friends, followed players and sent requests, which is the most.`);
  const most = confirmed ? subscribers : requests;
  if ((await count(pair, 'target_id', to, confirmed)) >= most)
    refuse(
      'full',
      `${who(to)} ${most} ${confirmed ? 'friends and followers' : 'requests waiting'}, which is the most.`,
    );
  const row = { id, subscriber_id: from, target_id: to, mutual, confirmed, created_at: Date.now() };
  await pair.db.insertInto('subscriptions').values(row).execute();
  return row;
}

/** Confirms the other's request. Gives this player's own new subscription, if it was a mutual one. */
async function grant(pair: Pair, request: Row): Promise<Row | undefined> {
  const { me, other, mine, theirs } = pair;
  await remove(pair, request.mutual ? [...mine, ...theirs] : theirs);
  await add(pair, other, me, request.mutual, 1, request.id);
  return request.mutual ? add(pair, me, other, 1, 1) : undefined;
}

function hasBlocked({ db }: Change, id: string, other: string) {
  return db
    .selectFrom('blocks')
    .selectAll()
    .where('player_id', '=', id)
    .where('blocked_id', '=', other)
    .executeTakeFirst();
}

function subscriptionFrom(row: Omit<Row, 'subscriber_id' | 'target_id'>, player: PlayerSubscription['player']) {
  return { id: row.id, player, mutual: row.mutual === 1, confirmed: row.confirmed === 1, createdAt: row.created_at };
}

/** To ask for what is already there, or already asked for, changes nothing. */
export function subscribe(store: Store, actor: Actor, player: string, isMutual = false) {
  return changePair(store, actor, { player }, async (pair): Promise<ResultOf<'subscribe'>> => {
    const { me, other, mine, theirs } = pair;
    if (await hasBlocked(pair, me, other)) refuse('forbidden', 'You have blocked that player.');
    if (await hasBlocked(pair, other, me)) refuse('notFound', NO_SUCH_PLAYER);
    const mutual = Number(isMutual);
    const enough = mine.filter((each) => each.mutual >= mutual);
    const crossing = isMutual ? theirs.find((each) => isRequest(each) && each.mutual) : undefined;
    let row = crossing ? await grant(pair, crossing) : (enough.find((each) => each.confirmed) ?? enough[0]);
    if (!row) {
      await remove(pair, mine.filter(isRequest));
      row = await add(pair, me, other, mutual, 0);
    }
    const subscription = subscriptionFrom(row, (await readProfile(pair, other)).player);
    return { subscription, wasAskedToo: crossing !== undefined };
  });
}

const NO_REQUEST = 'No request from that player is waiting.';

export function confirm(store: Store, actor: Actor, which: Which): Promise<void> {
  return changePair(store, actor, which, async (pair) => {
    const theirs = meant(pair.theirs, which);
    const request = theirs.find(isRequest);
    if (request) await grant(pair, request);
    else if (theirs.length > 0 && !pair.mine.some(isRequest)) return;
    else if (pair.mine.some(isRequest)) refuse('forbidden', 'Only the player who was asked can accept a request.');
    else refuse('notFound', NO_REQUEST);
  });
}

export function decline(store: Store, actor: Actor, which: Which): Promise<void> {
  return changePair(store, actor, which, (pair) =>
    remove(pair, [meant(pair.theirs, which).find(isRequest) ?? refuse('notFound', NO_REQUEST)]),
  );
}

export function cancel(store: Store, actor: Actor, which: Which): Promise<void> {
  return changePair(store, actor, which, (pair) =>
    remove(pair, [
      meant(pair.mine, which).find(isRequest) ?? refuse('notFound', 'No request to that player is waiting.'),
    ]),
  );
}

/** Only the subscriber can end a subscription. If there is none to that player, there is nothing to do. */
export function unsubscribe(store: Store, actor: Actor, which: Which): Promise<void> {
  return changePair(store, actor, which, async (pair) => {
    const mine = meant(pair.mine, which);
    if (mine.length === 0 && 'subscription' in which)
      refuse('forbidden', 'Only the subscriber can end a subscription.');
    const endsFriendship = mine.some(({ mutual, confirmed }) => mutual && confirmed);
    await remove(pair, endsFriendship ? [...mine, ...pair.theirs] : mine);
  });
}

export function block(store: Store, actor: Actor, player: string): Promise<void> {
  return changePair(store, actor, { player }, async (pair) => {
    const { db, me, other, limits } = pair;
    if (await hasBlocked(pair, me, other)) return;
    const blocked = await db.selectFrom('blocks').select('blocked_id').where('player_id', '=', me).execute();
    if (blocked.length >= limits.blocks)
      refuse('full', `You have blocked ${limits.blocks} players, which is the most.`);
    await remove(pair, [...pair.mine, ...pair.theirs]);
    await db.insertInto('blocks').values({ player_id: me, blocked_id: other }).execute();
  });
}

export function unblock(store: Store, actor: Actor, player: string): Promise<void> {
  return changePair(store, actor, { player }, async ({ db, me, other }) => {
    await db.deleteFrom('blocks').where('player_id', '=', me).where('blocked_id', '=', other).execute();
  });
}

export async function listSubscriptions(
  { db, limits: { pageSize } }: Store,
  { id }: Actor,
  side: 'subscriptions' | 'subscribers',
  { confirmed, mutual, player, page = 0 }: SubscriptionFilter,
): Promise<OnlinePage<PlayerSubscription>> {
  const isMine = side === 'subscriptions';
  let query = db
    .selectFrom('subscriptions')
    .innerJoin('players', 'players.id', isMine ? 'target_id' : 'subscriber_id')
    .select(['subscriptions.id', 'mutual', 'confirmed', 'subscriptions.created_at'])
    .select(['players.id as player', 'name', IS_ONLINE.as('online')])
    .where(isMine ? 'subscriber_id' : 'target_id', '=', id);
  if (confirmed !== undefined) query = query.where('confirmed', '=', Number(confirmed));
  if (mutual !== undefined) query = query.where('mutual', '=', Number(mutual));
  if (player !== undefined) query = query.where('players.id', '=', player);
  const rows = await query
    .orderBy('subscriptions.created_at')
    .orderBy('subscriptions.id')
    .limit(pageSize + 1)
    .offset(page * pageSize)
    .execute();
  const items = rows.map((row) => subscriptionFrom(row, profileFrom({ ...row, id: row.player })));
  return pageOf(items, page, pageSize);
}
