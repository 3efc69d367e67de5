/** The tables as the last migration leaves them. Times are milliseconds since 1970, and flags are 0 or 1. */
export interface Tables {
  players: {
    id: string;
    game: string;
    name: string;
    /** The name in lower case, for searching. */
    search_key: string;
    /** Goes up with each change that others see, so that news which arrives late can be told from new. */
    version: number;
    created_at: number;
    seen_at: number;
  };
  /** One for each device. */
  tokens: { hash: string; player_id: string; created_at: number };
  transfer_codes: { hash: string; player_id: string; expires_at: number };
  processes: { id: string; seen_at: number };
  connections: { id: string; player_id: string; process_id: string };
  /** A request is one unconfirmed row. A friendship is two confirmed mutual rows. */
  subscriptions: {
    id: string;
    subscriber_id: string;
    target_id: string;
    mutual: number;
    confirmed: number;
    created_at: number;
  };
  blocks: { player_id: string; blocked_id: string };
  rooms: {
    id: string;
    game: string;
    code: string;
    kind: string;
    size: number;
    public: number;
    locked: number;
    /** Whether `findRoom` may pick it: public, unlocked and not full. */
    open: number;
    sequence: number;
    created_at: number;
  };
  room_players: { player_id: string; room_id: string; seat: number; joined_sequence: number };
  room_messages: { room_id: string; sequence: number; player_id: string; json: string };
  room_values: { room_id: string; name: string; player_id: string; json: string };
  /** The lowest `sort_key` is the best: it is the score, or minus the score. */
  scores: { board: string; player_id: string; sort_key: number; set_at: number };
  runs: { id: string; player_id: string; board: string; seed: string; created_at: number };
}
