import { entryOf, type Json } from '../../../engine/index.ts';
import type { Events } from './events.ts';
import type { RoomChange, RoomPlace, RoomSnapshot } from './protocol.ts';
import type { OnlineRoom } from './types.ts';

/** Changes that different server processes make may arrive out of order, so a gap gets this long to fill by itself. */
const GAP_MS = 300;
const RETRY_MS = 2000;

type ReadRoom = (after: RoomPlace | undefined) => Promise<RoomSnapshot | null>;
type PlacedChange = RoomPlace & { readonly change: RoomChange };

function withValue(values: OnlineRoom['values'], name: string, value: Json): OnlineRoom['values'] {
  const others = Object.entries(values).filter(([key]) => key !== name);
  return Object.fromEntries(value === null ? others : [...others, [name, value]]);
}

/** The client's copy of the room that its player is in. It takes changes strictly in the order of their numbers. */
export class RoomCopy {
  state: OnlineRoom | undefined;
  private place: RoomPlace | undefined;
  private early: PlacedChange[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly events: Events;
  private readonly read: ReadRoom;
  private readonly myId: () => string;

  constructor(events: Events, myId: () => string, read: ReadRoom) {
    this.events = events;
    this.myId = myId;
    this.read = read;
  }

  /** Fetches the room as it is now, with the messages that were missed. */
  async catchUp(read: ReadRoom = this.read): Promise<void> {
    const seen = new Set(this.early);
    const snapshot = await read(this.place);
    // What had come about any other room is about one that this player has since left.
    this.early = this.early.filter((each) => each.room === snapshot?.room || !seen.has(each));
    this.replace(snapshot);
  }

  catchUpSoon(delay: number): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.catchUp().catch(() => this.place && this.catchUpSoon(RETRY_MS));
    }, delay);
  }

  /** Joining the room that one is in already changes nothing, and its snapshot would skip messages that are on their way. */
  enter(snapshot: RoomSnapshot): void {
    if (snapshot.room !== this.place?.room) this.replace(snapshot);
  }

  replace(snapshot: RoomSnapshot | null): void {
    if (snapshot?.room !== this.place?.room) this.exit();
    if (snapshot && snapshot.sequence >= (this.place?.sequence ?? 0)) {
      const before = this.state;
      const missed = snapshot.messages.filter(({ sequence }) => sequence > (this.place?.sequence ?? 0));
      this.place = { room: snapshot.room, sequence: snapshot.sequence };
      if (JSON.stringify(before) !== JSON.stringify(snapshot.state)) this.change(snapshot.state);
      for (const { from, value } of missed) this.events.emit('roomMessage', from, value);
      if (before) this.tellValues(before, snapshot.state);
    }
    this.drain();
  }

  receive(change: PlacedChange): void {
    this.early.push(change);
    this.drain();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = this.place = undefined;
    this.early = [];
  }

  private drain(): void {
    this.early.sort((first, second) => first.sequence - second.sequence);
    for (const each of this.early.splice(0)) {
      const { place } = this;
      if (each.room !== place?.room || each.sequence > place.sequence + 1) this.early.push(each);
      else if (each.sequence > place.sequence) this.apply(each);
    }
    if (this.early.length > 0) this.catchUpSoon(GAP_MS);
  }

  private apply({ room, sequence, change }: PlacedChange): void {
    const { state, events } = this;
    if (!state) return;
    this.place = { room, sequence };
    if ('message' in change) events.emit('roomMessage', change.message.from, change.message.value);
    else if ('name' in change) {
      this.change({ ...state, values: withValue(state.values, change.name, change.value) });
      events.emit('value', change.name, change.value);
    } else if (change.players.some(({ id }) => id === this.myId())) this.change({ ...state, ...change });
    else this.exit();
  }

  private change(now: OnlineRoom): void {
    const { state: before, events } = this;
    this.state = now;
    events.emit('room', now);
    if (!before) return;
    const onlyIn = (one: OnlineRoom, other: OnlineRoom) =>
      one.players.filter((player) => !other.players.some(({ id }) => id === player.id));
    for (const { id, name } of onlyIn(before, now)) events.emit('left', { id, name });
    for (const { id, name } of onlyIn(now, before)) events.emit('joined', { id, name });
  }

  private tellValues(before: OnlineRoom, now: OnlineRoom): void {
    for (const name of Object.keys({ ...before.values, ...now.values })) {
      const value = entryOf(now.values, name) ?? null;
      if (JSON.stringify(value) !== JSON.stringify(entryOf(before.values, name) ?? null))
        this.events.emit('value', name, value);
    }
  }

  private exit(): void {
    if (!this.state) return;
    this.state = this.place = undefined;
    this.events.emit('room', undefined);
  }
}
