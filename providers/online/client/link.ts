import { Contacts } from './contacts.ts';
import { Events } from './events.ts';
import { PROTOCOL_VERSION, type CallName, type InputOf, type Push, type ResultOf } from './protocol.ts';
import { RoomCopy } from './room-copy.ts';
import { Socket } from './socket.ts';
import { OnlineError, type OnlinePlayer } from './types.ts';

/** How long a request waits for the connection to come back. */
const PATIENCE_MS = 10_000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 15_000;

export interface ConnectOptions {
  /** The project's `online.game`. */
  readonly game: string;
  /** Comes back as the player who was given this token. Without it or a transfer code, a new player is made. */
  readonly token?: string;
  /** Becomes the player who made this code on another device. */
  readonly transferCode?: string;
  /** For a new player. */
  readonly name?: string;
}

/** It doubles with each failure, and is spread so that a server which comes back is not met by everyone at once. */
export function retryDelay(failures: number): number {
  return Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** failures) * (0.5 + Math.random() / 2);
}

export function asOnlineError(error: unknown): OnlineError {
  if (error instanceof OnlineError) return error;
  return new OnlineError('offline', error instanceof Error ? error.message : String(error));
}

/** Keeps one player signed in, over as many sockets as it takes, with copies of their contacts and their room. */
export class Link {
  readonly events = new Events();
  readonly contacts = new Contacts(this.events);
  readonly room = new RoomCopy(
    this.events,
    () => this.me.id,
    (after) => this.call('readRoom', { after }),
  );
  me: OnlinePlayer = { id: '', name: '' };
  token = '';
  private readonly server: string;
  private readonly game: string;
  private socket: Socket | undefined;
  private ending: OnlineError | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly waiting = new Set<() => void>();

  constructor(server: string, game: string) {
    this.server = server;
    this.game = game;
  }

  get isConnected(): boolean {
    return this.socket !== undefined;
  }

  async signIn({ token, transferCode, name }: Omit<ConnectOptions, 'game'>): Promise<void> {
    const socket = await Socket.open(this.server);
    socket.onPush = (push) => this.receive(push, socket);
    try {
      const hello = { version: PROTOCOL_VERSION, game: this.game, token, transferCode, name };
      this.token = (await socket.call('hello', hello)).token;
      // The player exists by now, so a failure here must not cost the caller their token.
      await this.room.catchUp((after) => socket.call('readRoom', { after })).catch(() => this.room.catchUpSoon(0));
      if (this.ending) throw this.ending;
    } catch (error) {
      socket.close();
      throw error;
    }
    this.socket = socket;
    socket.onClose = (error) => this.lose(error);
    if (socket.isOpen) this.wake();
    else this.lose(new OnlineError('offline', 'The connection to the server was lost.'));
  }

  /** Requests go out in the order in which they are made. */
  call<Name extends CallName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    if (this.ending) return Promise.reject(this.ending);
    if (this.socket) return this.socket.call(name, input);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(send);
        reject(new OnlineError('offline', 'There is no connection to the server.'));
      }, PATIENCE_MS);
      const send = (): void => {
        clearTimeout(timer);
        resolve(this.call(name, input));
      };
      this.waiting.add(send);
    });
  }

  close(reason?: OnlineError): void {
    if (this.ending) return;
    this.ending = reason ?? new OnlineError('offline', 'This client has been closed.');
    clearTimeout(this.timer);
    this.room.stop();
    this.socket?.close(this.ending);
    this.socket = undefined;
    this.wake();
    this.events.emit('closed', reason);
  }

  private wake(): void {
    const sends = [...this.waiting];
    this.waiting.clear();
    for (const send of sends) send();
  }

  private lose(error: OnlineError): void {
    this.socket = undefined;
    if (this.ending) return;
    if (error.code === 'unauthorized') return this.close(error);
    this.retry(0);
    this.events.emit('disconnected', error);
  }

  private retry(failures: number): void {
    this.timer = setTimeout(() => {
      this.signIn({ token: this.token }).then(
        () => this.socket && this.events.emit('reconnected'),
        (error: unknown) => {
          const reason = asOnlineError(error);
          if (reason.code === 'unauthorized') this.close(reason);
          else if (!this.ending) this.retry(failures + 1);
        },
      );
    }, retryDelay(failures));
  }

  private receive(push: Push, socket: Socket): void {
    if (this.ending) return;
    if (push.push === 'message') return this.events.emit('message', push.from, push.value);
    if (push.push === 'contact') return this.contacts.update(push.contact);
    if (push.push === 'room') return this.room.receive(push);
    const isRenamed = this.me.name !== push.me.name;
    this.me = push.me;
    if (isRenamed) this.events.emit('renamed', push.me.name);
    if (push.push !== 'sync') return;
    this.contacts.replace(push.contacts);
    // The server syncs unasked when it may have lost news, and that may have been news of the room.
    if (socket === this.socket) this.room.catchUpSoon(0);
  }
}
