/**
 * Rooms are rows, and not Colyseus's rooms, which end with their process. So any process serves any of a room's players,
 * and a move that was acknowledged outlasts a kill. Each change locks the room's row and takes its next number.
 */
import { sql, type Selectable } from 'kysely';
import type { RoomChange, RoomPlace, RoomSnapshot } from '../../providers/online/client/protocol.ts';
import type { Json } from '../../sheets/project.ts';
import type { Tables } from '../database/tables.ts';
import { refuse } from '../refusal.ts';
import { blockBetween, change, IS_ONLINE, lockActor, lockPlayer, profileFrom, randomCode, randomId } from './store.ts';
import type { Actor, Change, Store } from './store.ts';

const CODE_LENGTH = 6;
const MOST_SWEPT = 200;

type Room = Selectable<Tables['rooms']>;

export interface RoomWish {
  readonly size?: number;
  readonly kind?: string;
  readonly public?: boolean;
}

const parseJson: (text: string) => Json = JSON.parse;

function lockRoomRow({ db, isPostgres }: Change, id: string): Promise<Room | undefined> {
  const query = db.selectFrom('rooms').selectAll().where('id', '=', id);
  return (isPostgres ? query.forNoKeyUpdate() : query).executeTakeFirst();
}

function seatOf({ db }: Change, player: string) {
  return db.selectFrom('room_players').selectAll().where('player_id', '=', player).executeTakeFirst();
}

/** Locks the room that a player is in. They may have left it while this waited for the lock, so it looks again. */
async function roomOf(own: Change, player: string): Promise<Room | undefined> {
  const seat = await seatOf(own, player);
  const room = seat && (await lockRoomRow(own, seat.room_id));
  return room && (!own.isPostgres || (await seatOf(own, player))?.room_id === room.id) ? room : undefined;
}

async function requireRoomOf(own: Change, { id }: Actor): Promise<Room> {
  return (await roomOf(own, id)) ?? refuse('notFound', 'You are not in a room.');
}

async function seatingOf({ db }: Change, room: Room) {
  const rows = await db
    .selectFrom('room_players')
    .innerJoin('players', 'players.id', 'room_players.player_id')
    .select(['players.id', 'name', 'seat', IS_ONLINE.as('online')])
    .where('room_id', '=', room.id)
    .orderBy('joined_sequence')
    .execute();
  const players = rows.map((row) => ({ ...profileFrom(row), seat: row.seat })).sort((a, b) => a.seat - b.seat);
  return { players, host: rows[0]?.id ?? '', locked: room.locked === 1 };
}

type Seating = Awaited<ReturnType<typeof seatingOf>>;

/** Gives a change the room's next number, and tells its players and one who has just left. */
async function tell(own: Change, room: Room, { players }: Seating, what: RoomChange, leaver?: string): Promise<void> {
  const sequence = ++room.sequence;
  const open = Number(room.public === 1 && room.locked === 0 && players.length < room.size);
  await own.db.updateTable('rooms').set({ sequence, open, locked: room.locked }).where('id', '=', room.id).execute();
  const to = [...players.map(({ id }) => id), ...(leaver ? [leaver] : [])];
  own.news.push({ kind: 'room', to, room: room.id, sequence, change: what });
}

async function tellSeating(own: Change, room: Room, leaver?: string): Promise<Seating> {
  const seating = await seatingOf(own, room);
  await tell(own, room, seating, seating, leaver);
  return seating;
}

/** For when a player's name has changed, or whether they are online. */
export async function retellRoomOf(own: Change, player: string): Promise<void> {
  const room = await roomOf(own, player);
  if (room) await tellSeating(own, room);
}

export async function leave(own: Change, player: string): Promise<void> {
  const room = await roomOf(own, player);
  if (!room) return;
  await own.db.deleteFrom('room_players').where('player_id', '=', player).execute();
  const { players } = await tellSeating(own, room, player);
  if (players.length === 0) await own.db.deleteFrom('rooms').where('id', '=', room.id).execute();
}

/** Removes the values that a player was the last to set, so that the copies of those who stay agree with the server. */
export async function unshareValues(own: Change, player: string): Promise<void> {
  const values = own.db.deleteFrom('room_values').where('player_id', '=', player).returning(['room_id', 'name']);
  for (const { room_id: id, name } of await values.execute()) {
    const room = await lockRoomRow(own, id);
    if (room) await tell(own, room, await seatingOf(own, room), { name, value: null });
  }
}

async function snapshotOf(own: Change, room: Room, after = room.sequence): Promise<RoomSnapshot> {
  const { id, code, kind, size, sequence } = room;
  const values = await own.db.selectFrom('room_values').selectAll().where('room_id', '=', id).orderBy('name').execute();
  const messages = await own.db
    .selectFrom('room_messages')
    .innerJoin('players', 'players.id', 'room_messages.player_id')
    .select(['sequence', 'json', 'players.id', 'name'])
    .where('room_id', '=', id)
    .where('sequence', '>', after)
    .orderBy('sequence')
    .execute();
  return {
    room: id,
    sequence,
    state: {
      code,
      kind,
      size,
      ...(await seatingOf(own, room)),
      values: Object.fromEntries(values.map(({ name, json }) => [name, parseJson(json)])),
    },
    messages: messages.map((row) => ({
      sequence: row.sequence,
      from: { id: row.id, name: row.name },
      value: parseJson(row.json),
    })),
  };
}

/** No one is given a message from before they joined, whatever place they claim. */
export function readRoom(store: Store, { id }: Actor, after?: RoomPlace): Promise<RoomSnapshot | null> {
  return change(store, async (own) => {
    const room = await roomOf(own, id);
    const seat = room && (await seatOf(own, id));
    if (!room || !seat) return null;
    return snapshotOf(own, room, after?.room === room.id ? Math.max(after.sequence, seat.joined_sequence) : undefined);
  });
}

const hasNoBlock = (id: string) => sql<boolean>`not exists (select 1 from room_players
  where room_players.room_id = rooms.id and ${blockBetween(id, sql.ref('room_players.player_id'))})`;

async function takeSeat(own: Change, room: Room, player: string): Promise<RoomSnapshot> {
  const { players } = await seatingOf(own, room);
  await leave(own, player);
  let seat = 1;
  while (players.some((each) => each.seat === seat)) seat++;
  const row = { player_id: player, room_id: room.id, seat, joined_sequence: room.sequence + 1 };
  await own.db.insertInto('room_players').values(row).execute();
  await tellSeating(own, room);
  return snapshotOf(own, room);
}

async function makeRoom(own: Change, { id, game }: Actor, { size = 2, kind = '', public: isPublic }: RoomWish) {
  if (size > own.limits.roomSize) refuse('full', `A room holds at most ${own.limits.roomSize} players.`);
  const row = { game, kind, size, public: Number(isPublic === true), locked: 0, open: 0, sequence: 0 };
  for (;;) {
    const room = await own.db
      .insertInto('rooms')
      .values({ ...row, id: randomId(), code: randomCode(CODE_LENGTH), created_at: Date.now() })
      .onConflict((conflict) => conflict.doNothing())
      .returningAll()
      .executeTakeFirst();
    if (room) return takeSeat(own, room, id);
  }
}

export function createRoom(store: Store, actor: Actor, wish: RoomWish): Promise<RoomSnapshot> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    return makeRoom(own, actor, wish);
  });
}

export function joinRoom(store: Store, actor: Actor, code: string): Promise<RoomSnapshot> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    const named = own.db.selectFrom('rooms').select('id').where('game', '=', actor.game).where('code', '=', code);
    const found = await named.executeTakeFirst();
    const room = found && (await lockRoomRow(own, found.id));
    if (room && (await seatOf(own, actor.id))?.room_id === room.id) return snapshotOf(own, room);
    if (!room || !(await named.where(hasNoBlock(actor.id)).executeTakeFirst()))
      refuse('notFound', 'There is no room with that code.');
    if (room.locked) refuse('forbidden', 'That room is locked.');
    if ((await seatingOf(own, room)).players.length >= room.size) refuse('full', 'That room is full.');
    return takeSeat(own, room, actor.id);
  });
}

/** Takes the room that has waited longest, of those in which someone is online. */
export function findRoom(store: Store, actor: Actor, { size = 2, kind = '' }: RoomWish): Promise<RoomSnapshot> {
  return change(store, async (own) => {
    // Two who look at once would each find nothing, and each make a room.
    const queue = JSON.stringify([actor.game, kind, size]);
    if (own.isPostgres) await sql`select pg_advisory_xact_lock(hashtext(${queue}))`.execute(own.db);
    await lockActor(own, actor);
    await leave(own, actor.id);
    const query = own.db
      .selectFrom('rooms')
      .selectAll()
      .where((eb) => eb.and({ game: actor.game, kind, size, open: 1 }))
      .where(hasNoBlock(actor.id))
      .where(
        sql<boolean>`exists (select 1 from room_players join connections on connections.player_id = room_players.player_id
          where room_players.room_id = rooms.id)`,
      )
      .orderBy('created_at')
      .limit(1);
    const room = await (own.isPostgres ? query.forNoKeyUpdate() : query).executeTakeFirst();
    return room ? takeSeat(own, room, actor.id) : makeRoom(own, actor, { size, kind, public: true });
  });
}

export function leaveRoom(store: Store, actor: Actor): Promise<void> {
  return change(store, async (own) => {
    await lockActor(own, actor);
    await leave(own, actor.id);
  });
}

export function lockRoom(store: Store, actor: Actor, isLocked: boolean): Promise<void> {
  return change(store, async (own) => {
    const room = await requireRoomOf(own, actor);
    if ((await seatingOf(own, room)).host !== actor.id) refuse('forbidden', 'Only the host can lock or unlock a room.');
    await tellSeating(own, { ...room, locked: Number(isLocked) });
  });
}

export function sendToRoom(store: Store, actor: Actor, json: string): Promise<void> {
  return change(store, async (own) => {
    const room = await requireRoomOf(own, actor);
    const seating = await seatingOf(own, room);
    const from = { id: actor.id, name: seating.players.find(({ id }) => id === actor.id)?.name ?? '' };
    await tell(own, room, seating, { message: { from, value: parseJson(json) } });
    const { id, sequence } = room;
    await own.db.insertInto('room_messages').values({ room_id: id, sequence, player_id: actor.id, json }).execute();
    const oldestKept = sql<number>`(select sequence from room_messages where room_id = ${id}
      order by sequence desc limit 1 offset ${own.limits.roomHistory - 1})`;
    await own.db.deleteFrom('room_messages').where('room_id', '=', id).where('sequence', '<', oldestKept).execute();
  });
}

export function shareValue(store: Store, actor: Actor, name: string, json: string): Promise<void> {
  return change(store, async (own) => {
    const { db, limits } = own;
    const room = await requireRoomOf(own, actor);
    await db.deleteFrom('room_values').where('room_id', '=', room.id).where('name', '=', name).execute();
    if (json !== 'null') {
      const others = await db.selectFrom('room_values').select('name').where('room_id', '=', room.id).execute();
      if (others.length >= limits.roomValues) refuse('full', `A room holds at most ${limits.roomValues} values.`);
      await db.insertInto('room_values').values({ room_id: room.id, name, player_id: actor.id, json }).execute();
    }
    await tell(own, room, await seatingOf(own, room), { name, value: parseJson(json) });
  });
}

/** Frees the seats of those who have been offline too long. */
export async function removeAbsentPlayers(store: Store): Promise<void> {
  const absent = ({ db }: Pick<Store, 'db'>) =>
    db
      .selectFrom('room_players')
      .innerJoin('players', 'players.id', 'room_players.player_id')
      .select(['players.id', 'game'])
      .where('seen_at', '<', Date.now() - store.limits.awaySeconds * 1000)
      .where(IS_ONLINE, '=', 0);
  for (const player of await absent(store).limit(MOST_SWEPT).execute())
    await change(store, async (own) => {
      await lockPlayer(own, player);
      if (await absent(own).where('players.id', '=', player.id).executeTakeFirst()) await leave(own, player.id);
    });
}
