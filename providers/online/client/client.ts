import type { Json } from '../../../engine/index.ts';
import type { Listener, OnlineEvents } from './events.ts';
import { Link, type ConnectOptions } from './link.ts';
import { PART_LENGTH, type RoomSnapshot, type Which } from './protocol.ts';
import type {
  LeaderboardRow,
  LeaderboardView,
  OnlineContact,
  OnlinePage,
  OnlineRoom,
  PlayerProfile,
  PlayerSubscription,
  RunTicket,
  ScoreResult,
  SubscriptionFilter,
} from './types.ts';

/** The other player's id, or a subscription from one of the lists. */
export type PlayerOrSubscription = string | Pick<PlayerSubscription, 'id'>;

const which = (other: PlayerOrSubscription): Which =>
  typeof other === 'string' ? { player: other } : { subscription: other.id };

/**
 * One player's connection to a server, made by `connect`. It reconnects by itself until it is closed. A request resolves
 * once the server has stored its effect, and rejects with an `OnlineError`.
 */
export class OnlineClient {
  private readonly link: Link;

  constructor(link: Link) {
    this.link = link;
  }

  get id(): string {
    return this.link.me.id;
  }

  get name(): string {
    return this.link.me.name;
  }

  /** Whoever has it is this player. Keep it, and pass it to `connect` on the next visit. */
  get token(): string {
    return this.link.token;
  }

  get isConnected(): boolean {
    return this.link.isConnected;
  }

  /** Friends, followers, requests and blocked players, kept up to date. */
  get contacts(): OnlineContact[] {
    return [...this.link.contacts.byId.values()];
  }

  /** The room that this player is in, kept up to date. */
  get room(): OnlineRoom | undefined {
    return this.link.room.state;
  }

  /**
   * Returns the function that stops the listener.
   * @example me.on('message', (from, value) => console.log(from.name, value));
   */
  on<Name extends keyof OnlineEvents>(name: Name, listener: Listener<Name>): () => void {
    return this.link.events.on(name, listener);
  }

  /** Disconnects for good. The player stays in their room for a while, in case they come back. */
  close(): void {
    this.link.close();
  }

  async rename(name: string): Promise<void> {
    await this.link.call('rename', { name });
  }

  /**
   * Gives a code with which one other device can become this player, within ten minutes.
   * @example const phone = await connect(url, { game: 'club', transferCode: await me.makeTransferCode() });
   */
  makeTransferCode(): Promise<string> {
    return this.link.call('makeTransferCode', {});
  }

  /** Makes all of this player's other tokens worthless. */
  async signOutOthers(): Promise<void> {
    await this.link.call('signOutOthers', {});
  }

  /** Deletes the player and all that the server keeps about them, and closes the client. */
  async deletePlayer(): Promise<void> {
    await this.link.call('deletePlayer', {});
    this.close();
  }

  /** Finds other players by their id, or by the start of their name in any case. */
  search(text: string, { page }: { page?: number } = {}): Promise<OnlinePage<PlayerProfile>> {
    return this.link.call('search', { text, page });
  }

  player(id: string): Promise<PlayerProfile> {
    return this.link.call('player', { player: id });
  }

  /**
   * Asks to follow a player, or with `mutual` to be friends. It counts once they confirm, or at once if both have asked to be friends.
   * @example await me.subscribe(otherId, { mutual: true });
   */
  async subscribe(player: string, { mutual }: { mutual?: boolean } = {}): Promise<PlayerSubscription> {
    const { subscription, wasAskedToo } = await this.link.call('subscribe', { player, mutual });
    const { id, name } = subscription.player;
    // In the contacts, asking back looks like confirming, which raises no event on this side.
    if (wasAskedToo) this.link.events.emit('confirmed', { id, name });
    return subscription;
  }

  /** Agrees to a request that came to this player. */
  async confirm(asker: PlayerOrSubscription): Promise<void> {
    await this.link.call('confirm', which(asker));
  }

  async decline(asker: PlayerOrSubscription): Promise<void> {
    await this.link.call('decline', which(asker));
  }

  /** Withdraws this player's request. */
  async cancel(other: PlayerOrSubscription): Promise<void> {
    await this.link.call('cancel', which(other));
  }

  /** Ends this player's subscription or request. A mutual one ends both ways. */
  async unsubscribe(other: PlayerOrSubscription): Promise<void> {
    await this.link.call('unsubscribe', which(other));
  }

  /** Ends all between the two. They can then neither find nor ask each other, nor join each other's rooms. */
  async block(player: string): Promise<void> {
    await this.link.call('block', { player });
  }

  async unblock(player: string): Promise<void> {
    await this.link.call('unblock', { player });
  }

  /** Whether this player has a subscription to another. Without `confirmed`, a request counts too. */
  async isSubscribed(player: string, { confirmed = false }: { confirmed?: boolean } = {}): Promise<boolean> {
    return (await this.subscriptions({ player, ...(confirmed && { confirmed }) })).items.length > 0;
  }

  /** Those whom this player follows or has asked, the oldest first. */
  subscriptions(filter: SubscriptionFilter = {}): Promise<OnlinePage<PlayerSubscription>> {
    return this.link.call('subscriptions', filter);
  }

  /**
   * Those who follow this player or have asked to, the oldest first.
   * @example for (const request of (await me.subscribers({ confirmed: false })).items) await me.confirm(request);
   */
  subscribers(filter: SubscriptionFilter = {}): Promise<OnlinePage<PlayerSubscription>> {
    return this.link.call('subscribers', filter);
  }

  /** Sends any JSON to the confirmed subscribers who are connected now. It is not stored. */
  async broadcast(value: Json): Promise<void> {
    await this.link.call('broadcast', { value });
  }

  /** Makes a room, for two unless `size` says otherwise, and enters it. Only a `public` one is found by `findRoom`. */
  createRoom(options: { size?: number; kind?: string; public?: boolean } = {}): Promise<OnlineRoom> {
    return this.enter(this.link.call('createRoom', options));
  }

  /** Enters a public room of this size and kind that has a free seat, or else makes one. */
  findRoom(options: { size?: number; kind?: string } = {}): Promise<OnlineRoom> {
    return this.enter(this.link.call('findRoom', options));
  }

  joinRoom(code: string): Promise<OnlineRoom> {
    return this.enter(this.link.call('joinRoom', { code }));
  }

  async leaveRoom(): Promise<void> {
    await this.link.call('leaveRoom', {});
    this.link.room.replace(null);
  }

  /** Lets no one else in, or lets them in again. Only the host can. */
  async lockRoom(locked = true): Promise<void> {
    await this.link.call('lockRoom', { locked });
  }

  async sendToRoom(value: Json): Promise<void> {
    await this.link.call('sendToRoom', { value });
  }

  /** Sets one of the room's values for all who are in it or come later. Null removes it. */
  async shareValue(name: string, value: Json): Promise<void> {
    await this.link.call('shareValue', { name, value });
  }

  /** For a board that is not verified. */
  submitScore(board: string, score: number): Promise<ScoreResult> {
    return this.link.call('submitScore', { board, score });
  }

  /** @example const { items } = await me.leaderboard('Best', { view: 'friends', count: 5 }); */
  leaderboard(
    board: string,
    options: { view?: LeaderboardView; count?: number; page?: number } = {},
  ): Promise<OnlinePage<LeaderboardRow>> {
    return this.link.call('leaderboard', { board, ...options });
  }

  /** Gets the seed for one run on a verified board. */
  startRun(board: string): Promise<RunTicket> {
    return this.link.call('startRun', { board });
  }

  /** Has the server replay a run and enter its score. With `score`, it refuses a replay that gives another. */
  async submitRun({ id: run }: Pick<RunTicket, 'id'>, recording: object, score?: number): Promise<ScoreResult> {
    const text = JSON.stringify(recording);
    for (let offset = 0; offset < text.length; offset += PART_LENGTH)
      await this.link.call('uploadRun', { run, offset, text: text.slice(offset, offset + PART_LENGTH) });
    return this.link.call('submitRun', { run, score });
  }

  private async enter(entering: Promise<RoomSnapshot>): Promise<OnlineRoom> {
    const snapshot = await entering;
    this.link.room.enter(snapshot);
    return snapshot.state;
  }
}

/**
 * Connects to a Playsheet server, as a new player or as the owner of a token. It rejects if this first attempt fails.
 *
 * @example
 * const me = await connect('https://example.com', { game: 'club', name: 'Ada' });
 * me.on('request', (from) => me.confirm(from.id));
 */
export async function connect(server: string, options: ConnectOptions): Promise<OnlineClient> {
  const link = new Link(server, options.game);
  await link.signIn(options);
  const waiting = [...link.contacts.byId.values()].filter(({ asks }) => asks);
  // The caller has had no chance to listen yet.
  setTimeout(() => {
    for (const { id, name, asks } of waiting)
      if (link.isConnected && link.contacts.byId.get(id)?.asks === asks)
        link.events.emit('request', { id, name }, { mutual: asks === 'mutual' });
  });
  return new OnlineClient(link);
}
