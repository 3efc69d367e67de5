/** What the client's callers see. The server builds the same shapes. */
import type { Json } from '../../../engine/index.ts';

export interface OnlinePlayer {
  /** Eight letters and digits, short enough to read out to a friend. */
  readonly id: string;
  readonly name: string;
}

export interface PlayerProfile extends OnlinePlayer {
  readonly online: boolean;
}

export type RelationshipKind = 'mutual' | 'one-way';

/** Another player, and all that stands between them and this one. */
export interface OnlineContact extends PlayerProfile {
  /** This player gets their broadcasts. */
  readonly following: boolean;
  /** They get this player's broadcasts. */
  readonly follower: boolean;
  /** Both of those, through one mutual subscription. */
  readonly friend: boolean;
  /** A request to them that waits for an answer. */
  readonly asked: RelationshipKind | null;
  /** A request from them that waits for an answer. */
  readonly asks: RelationshipKind | null;
  /** This player has blocked them. */
  readonly blocked: boolean;
}

export interface PlayerSubscription {
  readonly id: string;
  /** The other player. */
  readonly player: PlayerProfile;
  readonly mutual: boolean;
  readonly confirmed: boolean;
  /** In milliseconds since 1970. */
  readonly createdAt: number;
}

/** A filter that is left out lets everything through. */
export interface SubscriptionFilter {
  readonly confirmed?: boolean;
  readonly mutual?: boolean;
  readonly player?: string;
  /** Counts from 0. */
  readonly page?: number;
}

export interface OnlinePage<Item> {
  readonly items: readonly Item[];
  readonly page: number;
  readonly isLastPage: boolean;
}

export interface RoomPlayer extends PlayerProfile {
  /** From 1. A player keeps it until they leave, and a newcomer gets the lowest that is free. */
  readonly seat: number;
}

export interface OnlineRoom {
  readonly code: string;
  readonly kind: string;
  readonly size: number;
  readonly locked: boolean;
  /** The id of the player who has been in it longest. */
  readonly host: string;
  /** In the order of their seats. */
  readonly players: readonly RoomPlayer[];
  readonly values: Readonly<Record<string, Json>>;
}

export const LEADERBOARD_VIEWS = ['top', 'around', 'friends'] as const;
export type LeaderboardView = (typeof LEADERBOARD_VIEWS)[number];

export interface LeaderboardRow extends OnlinePlayer {
  /** From 1, or null if it is too far down to count. */
  readonly rank: number | null;
  readonly score: number;
}

export interface ScoreResult {
  readonly score: number;
  /** The player's best on this board, which is the one that is kept. */
  readonly best: number;
  readonly isBest: boolean;
  readonly rank: number | null;
}

/** Leave to play once for a verified board. */
export interface RunTicket {
  readonly id: string;
  readonly board: string;
  readonly seed: string;
  /** The longest that the run may last. */
  readonly ticks: number;
}

export type OnlineErrorCode =
  /** The request has the wrong shape. */
  | 'invalid'
  | 'tooLarge'
  /** Too many requests, connections or new players in too short a time. */
  | 'rate'
  /** A list or a room has no space left. */
  | 'full'
  /** The token or the transfer code is not known. */
  | 'unauthorized'
  | 'notFound'
  | 'forbidden'
  /** A verified board does not believe the score. */
  | 'unverified'
  /** The server cannot do it now, but may later. */
  | 'unavailable'
  /** There is no connection. If it broke after the request went out, the request may have been carried out. */
  | 'offline';

/**
 * Why a request failed. Its message is a sentence that can be shown to the player.
 * @example await me.joinRoom(code).catch((error) => console.log(error.code, error.message));
 */
export class OnlineError extends Error {
  override readonly name = 'OnlineError';
  readonly code: OnlineErrorCode;

  constructor(code: OnlineErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
