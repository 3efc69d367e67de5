import type { Presence } from '@colyseus/core';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Database } from '../database/open.ts';
import type { Games } from '../games.ts';
import { RateLimiter, type Limits } from '../limits.ts';
import { log, refuse } from '../refusal.ts';
import type { Replayer } from '../replay/replayer.ts';
import { Uploads } from '../replay/uploads.ts';
import { removeConnection } from '../store/players.ts';
import { noteAlive, registerProcess, removeProcess, removeSilentProcesses } from '../store/processes.ts';
import { removeAbsentPlayers } from '../store/rooms.ts';
import { randomId, type Store } from '../store/store.ts';
import { Bus } from './bus.ts';
import type { Services } from './calls.ts';
import { Directory, type Viewer } from './directory.ts';
import type { Wire } from './frames.ts';
import { Session } from './session.ts';

const BEAT_MS = 2000;
const BURST_SECONDS = 5;
const HOUR_SECONDS = 3600;

/** All that the connections of one process share. */
export class Hub implements Services {
  readonly processId = randomId();
  readonly directory = new Directory();
  readonly store: Store;
  readonly games: Games;
  readonly bus: Bus;
  readonly replayer: Replayer;
  readonly uploads: Uploads;
  private readonly presence: Presence;
  private readonly sessions = new Set<Session>();
  private readonly unsynced = new Set<Session>();
  private readonly playerRates: RateLimiter;
  private readonly addressRates: RateLimiter;
  /** Connections whose end could not be stored yet. */
  private readonly departed = new Map<string, Viewer>();
  private isServing = false;

  constructor(database: Database, presence: Presence, games: Games, replayer: Replayer, limits: Limits) {
    this.presence = presence;
    this.games = games;
    this.replayer = replayer;
    this.uploads = new Uploads(limits);
    this.bus = new Bus(presence, this.processId, (news) =>
      news.kind === 'resync' ? void this.resync() : this.directory.deliver(news),
    );
    this.store = { ...database, limits, announce: (news) => this.bus.announce(news) };
    this.playerRates = new RateLimiter(limits.requestsPerSecond, BURST_SECONDS);
    this.addressRates = new RateLimiter(limits.requestsPerSecondPerAddress, BURST_SECONDS);
  }

  /** A process that is alone knows that any other which the database lists has died. */
  async start(isAlone: boolean): Promise<void> {
    await this.bus.listen();
    if (isAlone) await removeSilentProcesses(this.store, Number.MAX_SAFE_INTEGER);
    await registerProcess(this.store, this.processId);
    this.isServing = true;
    void this.repeat(() => this.beat());
    void this.repeat(() => this.sweep());
  }

  async stop(): Promise<void> {
    this.isServing = false;
    for (const session of this.sessions) session.drop();
    await removeProcess(this.store, this.processId);
  }

  open(wire: Wire): Session {
    const session = new Session(this, wire);
    this.sessions.add(session);
    if (!this.isServing) session.drop();
    return session;
  }

  async close(session: Session): Promise<void> {
    this.sessions.delete(session);
    await session.end();
  }

  async depart(viewer: Viewer, connection: string): Promise<void> {
    this.directory.remove(viewer);
    this.departed.delete(connection);
    if (this.isServing)
      await removeConnection(this.store, viewer, connection).catch(() => this.departed.set(connection, viewer));
  }

  admits({ id, wire }: Viewer, cost: number): boolean {
    return this.playerRates.take(id, cost) && this.addressRates.take(wire.address, cost);
  }

  /** Counted in the presence, so that all processes share the count. */
  async countNewPlayer(address: string): Promise<void> {
    const most = this.store.limits.newPlayersPerHourPerAddress;
    const key = `playsheet:new-players:${Math.floor(Date.now() / 1000 / HOUR_SECONDS)}`;
    if ((await this.presence.hincrbyex(key, address, 1, HOUR_SECONDS)) > most)
      refuse('rate', `At most ${most} new players an hour can come from one address. Try again later.`);
  }

  /** One session at a time, so that the database is not met by all at once. */
  private async resync(): Promise<void> {
    const isUnderWay = this.unsynced.size > 0;
    // One that is done already goes to the end again.
    for (const session of this.sessions) this.unsynced.add(session);
    if (isUnderWay || !this.isServing) return;
    for (const session of this.unsynced) {
      await setImmediate();
      this.unsynced.delete(session);
      await session.resync();
    }
  }

  private async repeat(work: () => Promise<void>): Promise<void> {
    for (;;) {
      await setTimeout(BEAT_MS, undefined, { ref: false });
      if (!this.isServing) return;
      await work().catch((error: unknown) => log('The database cannot be reached', error));
    }
  }

  private async beat(): Promise<void> {
    if (await noteAlive(this.store, this.processId)) return removeSilentProcesses(this.store);
    if (!this.isServing) return;
    log('This process was silent for so long that its players were taken to be offline. They will connect again.');
    await registerProcess(this.store, this.processId);
    for (const session of this.sessions) session.drop();
  }

  private async sweep(): Promise<void> {
    for (const each of [this.playerRates, this.addressRates, this.uploads]) each.sweep();
    for (const [connection, viewer] of Array.from(this.departed)) await this.depart(viewer, connection);
    await removeAbsentPlayers(this.store);
  }
}
