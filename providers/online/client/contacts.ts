import type { Events } from './events.ts';
import { isRelated, NO_RELATIONSHIP } from './protocol.ts';
import type { OnlineContact } from './types.ts';

/**
 * The client's copy of a player's contacts. The server sends states and not events, and the events are worked out here
 * from the differences, so those that fell into a break in the connection still come.
 */
export class Contacts {
  readonly byId = new Map<string, OnlineContact>();
  private readonly events: Events;

  constructor(events: Events) {
    this.events = events;
  }

  replace(contacts: readonly OnlineContact[]): void {
    const staying = new Set(contacts.map(({ id }) => id));
    for (const old of this.byId.values()) if (!staying.has(old.id)) this.update({ ...old, ...NO_RELATIONSHIP });
    for (const contact of contacts) this.update(contact);
  }

  update(now: OnlineContact): void {
    const { events } = this;
    const { id, name, online } = now;
    const before = this.byId.get(id) ?? { ...now, ...NO_RELATIONSHIP };
    if (JSON.stringify(before) === JSON.stringify(now)) return;
    if (isRelated(now)) this.byId.set(id, now);
    else this.byId.delete(id);

    const player = { id, name };
    const [isMineOver, isTheirsOver] = [before.asked && !now.asked, before.asks && !now.asks];
    const isMineGranted = before.asked === 'mutual' ? now.friend : now.following;
    const isTheirsGranted = before.asks === 'mutual' ? now.friend : now.follower;
    events.emit('contact', now);
    if ((before.following && !now.following) || (before.follower && !now.follower)) events.emit('ended', player);
    if ((isMineOver && !isMineGranted) || (isTheirsOver && !isTheirsGranted)) events.emit('cancelled', player);
    if (isMineOver && isMineGranted) events.emit('confirmed', player);
    if (now.asks && now.asks !== before.asks) events.emit('request', player, { mutual: now.asks === 'mutual' });
    if (isRelated(now) && !now.blocked && before.online !== online) events.emit('presence', { id, name, online });
  }
}
