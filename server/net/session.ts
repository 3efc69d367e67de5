import * as v from 'valibot';
import { CLOSE, PROTOCOL_VERSION, type InputOf } from '../../providers/online/client/protocol.ts';
import { OnlineError } from '../../providers/online/client/types.ts';
import { log, refuse } from '../refusal.ts';
import { addConnection, createPlayer, ownerOfToken, redeemTransferCode, type Credentials } from '../store/players.ts';
import { hashOf, randomId } from '../store/store.ts';
import { carryOut, costOf } from './calls.ts';
import { Viewer } from './directory.ts';
import { frameOf, type Wire } from './frames.ts';
import type { Hub } from './hub.ts';
import { envelopeSchema, inputOf, isCallName } from './schemas.ts';

const HELLO_MS = 10_000;
const MOST_UNANSWERED = 256;
/** A client that is refused this much more often than it is served is not listening. */
const MOST_REFUSED = 500;
const RESTARTING = 1012;
/** Signing in reads all of a player's contacts, and tells each of them. */
const SIGN_IN_COST = 5;

function envelopeIn(bytes: Buffer): v.InferOutput<typeof envelopeSchema> | undefined {
  try {
    return v.parse(envelopeSchema, JSON.parse(bytes.toString()));
  } catch {
    return undefined;
  }
}

/** One connection, from its hello to its end. Its requests are carried out one at a time, in their order. */
export class Session {
  private readonly id = randomId();
  private readonly hub: Hub;
  private readonly wire: Wire;
  private readonly helloTimer: NodeJS.Timeout;
  private queue: Promise<void> = Promise.resolve();
  private viewer: Viewer | undefined;
  private hasGreeted = false;
  private isOver = false;
  private unanswered = 0;
  private refused = 0;

  constructor(hub: Hub, wire: Wire) {
    this.hub = hub;
    this.wire = wire;
    this.helloTimer = setTimeout(() => wire.close(CLOSE.invalid, 'A client must sign in at once.'), HELLO_MS);
  }

  receive(bytes: Buffer): void {
    const envelope = envelopeIn(bytes);
    if (!envelope) return this.wire.close(CLOSE.invalid, 'That is not a request of a Playsheet client.');
    const { id, call, input } = envelope;
    const { viewer } = this;
    if (call === 'hello' && !this.hasGreeted) return this.greet(id, input);
    if (!viewer) return this.wire.close(CLOSE.unauthorized, 'A client must sign in first.');
    if (this.unanswered >= MOST_UNANSWERED || !this.hub.admits(viewer, costOf(call, viewer))) return this.turnAway(id);
    this.refused = Math.max(0, this.refused - 1);
    this.unanswered++;
    void this.enqueue(async () => {
      this.unanswered--;
      const replied = this.reply(id, () => {
        if (!isCallName(call) || call === 'hello') refuse('invalid', `There is no request "${call.slice(0, 40)}".`);
        return carryOut(this.hub, viewer, call, input);
      });
      // A replay takes seconds, and the player's other requests need not wait for it.
      if (call !== 'submitRun') await replied;
    });
  }

  resync(): Promise<void> {
    return this.enqueue(async () => {
      if (this.viewer) await this.hub.directory.sync(this.hub.store, this.viewer).catch(() => this.drop());
    });
  }

  /** The client connects again by itself. */
  drop(): void {
    this.wire.close(RESTARTING, 'The server is restarting.');
  }

  /** For when the socket has closed. Requests that had arrived are still carried out. */
  end(): Promise<void> {
    clearTimeout(this.helloTimer);
    return (this.queue = this.queue.then(async () => {
      this.isOver = true;
      if (this.viewer) await this.hub.depart(this.viewer, this.id);
    }));
  }

  private enqueue(work: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(() => (this.isOver ? undefined : work())));
  }

  private turnAway(id: number): void {
    const { requestsPerSecond } = this.hub.store.limits;
    const message = `Too many requests. A player may make about ${requestsPerSecond} a second.`;
    if (++this.refused > MOST_REFUSED) this.wire.close(CLOSE.rate, message);
    else this.wire.send(frameOf({ id, error: { code: 'rate', message } }));
  }

  /** Gives whether the request succeeded. */
  private async reply(id: number, work: () => Promise<unknown>): Promise<boolean> {
    try {
      this.wire.send(frameOf({ id, result: (await work()) ?? null }));
      return true;
    } catch (error) {
      if (!(error instanceof OnlineError)) log('A request failed', error);
      const { code, message } =
        error instanceof OnlineError ? error : new OnlineError('unavailable', 'The server failed. Try again soon.');
      this.wire.send(frameOf({ id, error: { code, message } }));
      return false;
    }
  }

  /** Each connection gets one attempt, so the limit on connections is also one on guessing. */
  private greet(id: number, input: unknown): void {
    this.hasGreeted = true;
    clearTimeout(this.helloTimer);
    void this.enqueue(async () => {
      if (await this.reply(id, () => this.signIn(inputOf('hello', input)))) return;
      this.isOver = true;
      this.wire.close(CLOSE.invalid, 'Signing in failed.');
    });
  }

  private async identify({ game, token, transferCode, name }: InputOf<'hello'>): Promise<Credentials> {
    const { store } = this.hub;
    if (transferCode !== undefined) return redeemTransferCode(store, game, transferCode);
    if (token !== undefined) return ownerOfToken(store, game, token);
    await this.hub.countNewPlayer(this.wire.address);
    return createPlayer(store, game, name);
  }

  private async signIn(hello: InputOf<'hello'>): Promise<{ token: string }> {
    const { store, games, directory, processId } = this.hub;
    if (hello.version !== PROTOCOL_VERSION) refuse('invalid', 'This server is too old for this game. Update it.');
    const game = games.named(hello.game).name;
    const { id, token } = await this.identify(hello);
    const viewer = new Viewer({ id, game }, hashOf(token), this.wire, (code, reason) => {
      // Requests that are waiting were made with a token that is no longer good.
      this.isOver = true;
      this.queue = this.queue.then(() => this.wire.close(code, reason));
    });
    if (!this.hub.admits(viewer, SIGN_IN_COST)) refuse('rate', 'This player is connecting too often.');
    this.viewer = viewer;
    await addConnection(store, viewer, this.id, processId);
    await directory.sync(store, viewer);
    return { token };
  }
}
