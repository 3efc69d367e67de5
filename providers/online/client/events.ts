import type { Json } from '../../../engine/index.ts';
import type { OnlineContact, OnlineError, OnlinePlayer, OnlineRoom, PlayerProfile } from './types.ts';

/** What a client tells its listeners. Those about relationships and rooms also come for what changed while it was cut off. */
export interface OnlineEvents {
  /** A broadcast from a player whom this one is subscribed to. */
  message: [from: OnlinePlayer, value: Json];
  /** Someone asks to subscribe. It also comes, just after connecting, for each request that is waiting. */
  request: [from: OnlinePlayer, request: { mutual: boolean }];
  /** A request between the two was withdrawn or declined, by either. */
  cancelled: [player: OnlinePlayer];
  /** The other player has agreed to this one's request. */
  confirmed: [player: OnlinePlayer];
  /** A confirmed subscription between the two has been ended, by either. */
  ended: [player: OnlinePlayer];
  /** A contact came online or went offline. */
  presence: [player: PlayerProfile];
  /** Anything about a contact has changed. It comes before the events above. */
  contact: [contact: OnlineContact];
  /** This player's own name has changed. */
  renamed: [name: string];
  /** Anything about the room has changed, or this player has entered or left one. It comes before the events below. */
  room: [room: OnlineRoom | undefined];
  joined: [player: OnlinePlayer];
  left: [player: OnlinePlayer];
  /** It comes to the sender too, so that all see one order. */
  roomMessage: [from: OnlinePlayer, value: Json];
  /** A shared value has been set, or with null removed. */
  value: [name: string, value: Json];
  disconnected: [reason: OnlineError];
  reconnected: [];
  /** The client has ended for good. There is a reason unless `close` ended it. */
  closed: [reason: OnlineError | undefined];
}

export type Listener<Name extends keyof OnlineEvents> = (...values: OnlineEvents[Name]) => void;

export class Events {
  private readonly listeners: { [Name in keyof OnlineEvents]?: Set<Listener<Name>> } = {};

  on<Name extends keyof OnlineEvents>(name: Name, listener: Listener<Name>): () => void {
    const listeners: { [Each in Name]?: Set<Listener<Each>> } = this.listeners;
    const set = listeners[name] ?? new Set<Listener<Name>>();
    listeners[name] = set.add(listener);
    return () => void set.delete(listener);
  }

  emit<Name extends keyof OnlineEvents>(name: Name, ...values: OnlineEvents[Name]): void {
    for (const listener of this.listeners[name] ?? []) {
      try {
        listener(...values);
      } catch (error) {
        // Thrown apart, so that it is seen and yet leaves the client's own work whole.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }
}
