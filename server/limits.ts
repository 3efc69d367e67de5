import { availableParallelism } from 'node:os';

/** `--limit NAME=N` changes one. docs/server.md says what each is for. */
export const DEFAULT_LIMITS = {
  valueBytes: 4096,
  valueDepth: 16,
  requestsPerSecond: 20,
  requestsPerSecondPerAddress: 200,
  connectionsPerMinutePerAddress: 600,
  connectionsPerAddress: 256,
  connectionsPerPlayer: 8,
  newPlayersPerHourPerAddress: 120,
  unsentBytes: 2_000_000,
  subscriptions: 200,
  subscribers: 1000,
  requests: 100,
  blocks: 200,
  pageSize: 50,
  roomSize: 16,
  roomValues: 32,
  roomHistory: 100,
  awaySeconds: 120,
  rankDepth: 10_000,
  runMinutes: 20,
  recordingBytes: 4_000_000,
  replaySeconds: 30,
  replayMegabytes: 512,
  replayWorkers: Math.max(1, availableParallelism() - 1),
  replayQueue: 32,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;

/** Token buckets by key. Each refills at a steady rate, and holds what comes in so many seconds. */
export class RateLimiter {
  private readonly perSecond: number;
  private readonly capacity: number;
  private readonly buckets = new Map<string, { tokens: number; at: number }>();

  constructor(perSecond: number, seconds: number) {
    this.perSecond = perSecond;
    this.capacity = Math.max(1, perSecond * seconds);
  }

  /** A cost above the capacity passes on a full bucket and leaves a debt, so that no request is impossible. */
  take(key: string, cost = 1, now = performance.now()): boolean {
    const tokens = this.tokensOf(key, now);
    if (tokens < Math.min(cost, this.capacity)) return false;
    this.buckets.set(key, { tokens: tokens - cost, at: now });
    return true;
  }

  /** Forgets the buckets that are full again. */
  sweep(now = performance.now()): void {
    for (const key of this.buckets.keys()) if (this.tokensOf(key, now) === this.capacity) this.buckets.delete(key);
  }

  private tokensOf(key: string, now: number): number {
    const bucket = this.buckets.get(key);
    return bucket
      ? Math.min(this.capacity, bucket.tokens + ((now - bucket.at) / 1000) * this.perSecond)
      : this.capacity;
  }
}
