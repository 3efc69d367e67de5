import { defineState, type GameContext } from '../../engine/index.ts';
import type { LeaderboardRow, OnlineContact, PlayerProfile, RoomPlayer, RunTicket } from './client/types.ts';
import type { Status } from './news.ts';

export interface KnownRoom {
  code: string;
  size: number;
  host: string;
  players: RoomPlayer[];
  /** As JSON, so that no variable ever shares a list with them. */
  values: Map<string, string>;
}

interface Known {
  status: Status;
  me: { id: string; name: string };
  contacts: Map<string, OnlineContact>;
  found: PlayerProfile[];
  transferCode: string;
  room: KnownRoom | null;
  boards: Map<string, LeaderboardRow[]>;
}

/** What the game has been told. It is the player's and the server's, so loading a saved game leaves it alone. */
export const known = defineState('known', 'session', (): Known => ({
  status: 'none',
  me: { id: '', name: '' },
  contacts: new Map(),
  found: [],
  transferCode: '',
  room: null,
  boards: new Map(),
}));

export interface RunEnd {
  readonly score: number;
  readonly check: string;
}

interface Runs {
  /** The board for which a ticket has been asked. */
  wanted: string | null;
  /** A ticket that has come in this tick. */
  granted: RunTicket | null;
  current: { ticket: RunTicket; tick: number; score: number | null } | null;
  /** How the last run ended, if it ended with a score. */
  ended: RunEnd | null;
  /** Events that came during the run, as JSON. */
  held: string[];
}

export const runs = defineState('runs', 'session', (): Runs => ({
  wanted: null,
  granted: null,
  current: null,
  ended: null,
  held: [],
}));

/** Whatever the game knows of a player, from any list. */
export function profileOf(game: GameContext, id: string): PlayerProfile | undefined {
  const { me, status, contacts, room, found } = known.of(game);
  if (id !== '' && id === me.id) return { ...me, online: status === 'online' };
  const isMeant = (each: PlayerProfile): boolean => each.id === id;
  return contacts.get(id) ?? room?.players.find(isMeant) ?? found.find(isMeant);
}
