/** What the client and the server say to each other: JSON, within Colyseus's frames for raw bytes. */
import type { Json } from '../../../engine/index.ts';
import type {
  LeaderboardRow,
  LeaderboardView,
  OnlineContact,
  OnlineErrorCode,
  OnlinePage,
  OnlinePlayer,
  OnlineRoom,
  PlayerProfile,
  PlayerSubscription,
  RunTicket,
  ScoreResult,
  SubscriptionFilter,
} from './types.ts';

/** Pages that are already published keep speaking their version, so a server must go on accepting it. */
export const PROTOCOL_VERSION = 1;

/** The first byte of Colyseus's frames for joining and for data. A data frame's second byte is its type, always 0 here. */
export const JOIN_FRAME = 10;
export const DATA_FRAME = 17;
export const DATA_HEADER = [DATA_FRAME, 0] as const;

export const MAX_FRAME_BYTES = 65_536;
/** A recording goes up in parts of this many characters, which fit in a frame whatever they are. */
export const PART_LENGTH = 16_000;

/** The codes with which the server closes a socket. Its reason is then a sentence for the player. */
export const CLOSE = { invalid: 4400, unauthorized: 4401, rate: 4429 } as const;

/** Each change of a room takes the next number, which gives all its players one order. */
export interface RoomPlace {
  readonly room: string;
  readonly sequence: number;
}

export interface RoomMessage {
  readonly from: OnlinePlayer;
  readonly value: Json;
}

export type RoomChange =
  | { readonly message: RoomMessage }
  | { readonly name: string; readonly value: Json }
  | Pick<OnlineRoom, 'players' | 'host' | 'locked'>;

export interface RoomSnapshot extends RoomPlace {
  readonly state: OnlineRoom;
  /** Those that came after the place that the client gave. */
  readonly messages: readonly (RoomMessage & Pick<RoomPlace, 'sequence'>)[];
}

export type Push =
  | { push: 'sync'; me: OnlinePlayer; contacts: readonly OnlineContact[] }
  | { push: 'me'; me: OnlinePlayer }
  | { push: 'contact'; contact: OnlineContact }
  | { push: 'message'; from: OnlinePlayer; value: Json }
  | ({ push: 'room'; change: RoomChange } & RoomPlace);

export type Reply = { id: number; result: unknown } | { id: number; error: { code: OnlineErrorCode; message: string } };

/** Names a subscription by the other player or by its own id. */
export type Which = { player: string } | { subscription: string };

type Nothing = Record<never, never>;

/** Each request's inputs and result. */
export interface Calls {
  hello: [{ version: number; game: string; token?: string; transferCode?: string; name?: string }, { token: string }];
  ping: [Nothing, null];
  rename: [{ name: string }, null];
  makeTransferCode: [Nothing, string];
  signOutOthers: [Nothing, null];
  deletePlayer: [Nothing, null];
  search: [{ text: string; page?: number }, OnlinePage<PlayerProfile>];
  player: [{ player: string }, PlayerProfile];
  subscribe: [{ player: string; mutual?: boolean }, { subscription: PlayerSubscription; wasAskedToo: boolean }];
  confirm: [Which, null];
  decline: [Which, null];
  cancel: [Which, null];
  unsubscribe: [Which, null];
  block: [{ player: string }, null];
  unblock: [{ player: string }, null];
  subscriptions: [SubscriptionFilter, OnlinePage<PlayerSubscription>];
  subscribers: [SubscriptionFilter, OnlinePage<PlayerSubscription>];
  broadcast: [{ value: Json }, null];
  createRoom: [{ size?: number; kind?: string; public?: boolean }, RoomSnapshot];
  findRoom: [{ size?: number; kind?: string }, RoomSnapshot];
  joinRoom: [{ code: string }, RoomSnapshot];
  readRoom: [{ after?: RoomPlace }, RoomSnapshot | null];
  leaveRoom: [Nothing, null];
  lockRoom: [{ locked: boolean }, null];
  sendToRoom: [{ value: Json }, null];
  shareValue: [{ name: string; value: Json }, null];
  submitScore: [{ board: string; score: number }, ScoreResult];
  leaderboard: [{ board: string; view?: LeaderboardView; count?: number; page?: number }, OnlinePage<LeaderboardRow>];
  startRun: [{ board: string }, RunTicket];
  uploadRun: [{ run: string; offset: number; text: string }, null];
  submitRun: [{ run: string; score?: number }, ScoreResult];
}

export type CallName = keyof Calls;
export type InputOf<Name extends CallName> = Calls[Name][0];
export type ResultOf<Name extends CallName> = Calls[Name][1];

export const NO_RELATIONSHIP = {
  following: false,
  follower: false,
  friend: false,
  asked: null,
  asks: null,
  blocked: false,
} as const;

/** A contact for which this is false is no longer one. */
export function isRelated({ following, follower, asked, asks, blocked }: OnlineContact): boolean {
  return following || follower || asked !== null || asks !== null || blocked;
}
