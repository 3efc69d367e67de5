import { LocalPresence, type Presence } from '@colyseus/core';
import { log } from '../refusal.ts';
import type { News } from '../store/store.ts';

const TOPIC = 'playsheet:news';

/** With Redis, `onGap` is called whenever a connection to it has come back, since news may have been lost meanwhile. */
export async function openPresence(address: string | undefined, onGap: () => void): Promise<Presence> {
  if (address === undefined) return new LocalPresence();
  const { RedisPresence } = await import('@colyseus/redis-presence');
  class WatchedPresence extends RedisPresence {
    async ready(): Promise<this> {
      const ready = [this.sub, this.pub].map(
        (redis) => new Promise((resolve, reject) => redis.once('ready', resolve).on('error', reject)),
      );
      await Promise.all(ready);
      for (const redis of [this.sub, this.pub])
        redis.on('ready', () => {
          log('Redis is back.');
          // It subscribes again by itself, and has done so once this is answered.
          redis.ping().then(onGap, () => {});
        });
      return this;
    }
  }
  return new WatchedPresence(address).ready();
}

/** Carries news to every process, through Colyseus's presence. */
export class Bus {
  private readonly presence: Presence;
  private readonly processId: string;
  private readonly deliver: (news: News) => void;

  constructor(presence: Presence, processId: string, deliver: (news: News) => void) {
    this.presence = presence;
    this.processId = processId;
    this.deliver = deliver;
  }

  async listen(): Promise<void> {
    await this.presence.subscribe(TOPIC, ({ skip, news }: { skip?: string; news: readonly News[] }) => {
      if (skip !== this.processId) news.forEach(this.deliver);
    });
  }

  /** This process hears it at once, so that a client knows the effect of its request before the reply. */
  async announce(news: readonly News[]): Promise<void> {
    news.forEach(this.deliver);
    try {
      await this.presence.publish(TOPIC, { skip: this.processId, news });
    } catch (error) {
      // The change is stored, and the resync that follows Redis's return will tell of it.
      log('Other processes could not be told of a change', error);
    }
  }

  /** Even this process hears it from Redis, so that it comes after each confirmation that any process has acknowledged. */
  async broadcast(from: string, json: string): Promise<void> {
    await this.presence.publish(TOPIC, { news: [{ kind: 'broadcast', from, json } satisfies News] });
  }
}
