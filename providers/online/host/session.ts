import { connect, type OnlineClient } from '../client/client.ts';
import { asOnlineError, retryDelay } from '../client/link.ts';
import { OnlineError, type OnlinePlayer, type OnlineRoom } from '../client/types.ts';
import type { Status } from '../news.ts';
import { KeptToken, type OnlineOptions } from './options.ts';

export type Tell = (answer: object) => void;

export const NOBODY = { me: { id: '', name: '' }, contacts: [], room: null, transferCode: '' };

const who = ({ id, name }: OnlinePlayer) => ({ player: id, name });
const roomAnswer = (room: OnlineRoom | undefined) => (room ? { ...room, values: Object.entries(room.values) } : null);

export function failure(error: unknown): { event: string; reason: string; code: string } {
  const { message, code } = asOnlineError(error);
  return { event: 'onlineFailed', reason: message, code };
}

/** Keeps a game's player signed in to one server, and tells the game all that the client hears. */
export class Session {
  private client: OnlineClient | undefined;
  private status: Status = 'connecting';
  private attempt: Promise<void>;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isOver = false;
  private lastReason = '';
  private readonly token: KeptToken;
  private readonly server: string;
  private readonly game: string;
  private readonly options: OnlineOptions;
  private readonly tell: Tell;

  constructor(server: string, game: string, options: OnlineOptions, tell: Tell) {
    this.server = server;
    this.game = game;
    this.options = options;
    this.tell = (answer) => (this.isOver ? undefined : tell(answer));
    this.token = new KeptToken(options, server, game);
    tell({ status: this.status });
    this.attempt = this.signIn(0);
  }

  /** Waits for an attempt that is under way, so that a sheet can act in its first tick. */
  async connected(): Promise<OnlineClient> {
    await this.attempt;
    if (this.client) return this.client;
    throw new OnlineError('offline', 'There is no connection to the server.');
  }

  tellAll(): void {
    const { client, status } = this;
    if (!client) return this.tell({ ...NOBODY, status });
    const { id, name, contacts, room } = client;
    this.tell({ status, me: { id, name }, contacts, room: roomAnswer(room) });
  }

  async useTransferCode(transferCode: string): Promise<void> {
    await this.attempt;
    this.adopt(await connect(this.server, { game: this.game, transferCode }));
  }

  async deletePlayer(): Promise<void> {
    const client = await this.connected();
    // The server's word that the player is gone must not make a new one.
    this.client = undefined;
    await client.deletePlayer().catch((error: unknown) => {
      this.client = client;
      throw error;
    });
    this.token.forget();
  }

  close(): void {
    this.isOver = true;
    clearTimeout(this.timer);
    this.client?.close();
  }

  private async signIn(failures: number): Promise<void> {
    const { server, game, options } = this;
    const token = this.token.get();
    try {
      this.adopt(await connect(server, { game, token, name: options.name }));
    } catch (error) {
      if (this.isOver) return;
      const { code, message } = asOnlineError(error);
      if (code === 'unauthorized' && token !== undefined) {
        this.token.forget();
        if (this.token.get() !== token) return this.signIn(failures);
      }
      this.setStatus('offline');
      if (message !== this.lastReason) this.tell(failure(error));
      this.lastReason = message;
      this.timer = setTimeout(() => void (this.attempt = this.signIn(failures + 1)), retryDelay(failures + 2));
    }
  }

  private setStatus(status: Status): void {
    if (status !== this.status) this.tell({ status });
    this.status = status;
  }

  private adopt(client: OnlineClient): void {
    this.token.set(client.token);
    if (this.isOver) return client.close();
    clearTimeout(this.timer);
    if (this.client) {
      this.client.close();
      this.tell({ ...NOBODY, status: 'connecting' });
    }
    this.client = client;
    this.status = 'online';
    this.lastReason = '';
    this.tellAll();
    this.listenTo(client);
  }

  private listenTo(client: OnlineClient): void {
    const { tell } = this;
    const about = (event: string) => (player: OnlinePlayer) => tell({ event, ...who(player) });
    client.on('disconnected', () => this.setStatus('offline'));
    client.on('reconnected', () => this.setStatus('online'));
    client.on('closed', (reason) => {
      if (!reason || client !== this.client) return;
      // The player was deleted or signed out on another device. A new one is made only when the game asks.
      this.token.forget();
      this.client = undefined;
      this.status = 'offline';
      this.tellAll();
      tell(failure(reason));
      this.isOver = true;
    });
    client.on('renamed', (name) => tell({ me: { id: client.id, name } }));
    client.on('contact', (contact) => tell({ contact }));
    client.on('request', (player, { mutual }) => tell({ event: 'requestReceived', ...who(player), mutual }));
    client.on('cancelled', about('requestCancelled'));
    client.on('confirmed', about('requestAccepted'));
    client.on('ended', about('relationshipEnded'));
    client.on('presence', (player) => {
      if (client.contacts.some(({ id, following }) => id === player.id && following))
        about(player.online ? 'playerCameOnline' : 'playerWentOffline')(player);
    });
    client.on('message', (from, message) => tell({ event: 'broadcastReceived', ...who(from), message }));
    client.on('room', (room) => tell({ room: roomAnswer(room) }));
    client.on('joined', about('playerJoinedRoom'));
    client.on('left', about('playerLeftRoom'));
    client.on('roomMessage', (from, message) => tell({ event: 'roomMessageReceived', ...who(from), message }));
    client.on('value', (name, value) => tell({ event: 'sharedValueChanged', name, value }));
  }

  get hasEnded(): boolean {
    return this.isOver;
  }
}
