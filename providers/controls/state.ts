import { defineState, type GameContext } from '../../engine/index.ts';
import { PLAYER_FIELDS } from './section.ts';

export const DEVICES = ['keyboard', 'mouse', 'touch', 'gamepad'] as const;
export type Device = (typeof DEVICES)[number];

/** The player number that means any player. */
export const ANYONE = 0;
const PLAYERS = PLAYER_FIELDS.map((_, place) => place + 1);

export interface Player {
  readonly number: number;
  /** The number of their gamepad, or 0 for none. */
  pad: number;
  device: Device;
  /** The keys of the actions that were bound anew in play. */
  readonly rebound: Map<string, string[]>;
  /** The actions that have been reported as pressed, and not yet as released. */
  readonly held: Set<string>;
  /** The actions that were pressed, and those that were released, in this tick. */
  readonly pressed: Set<string>;
  readonly released: Set<string>;
  /** What on-screen controls give each action, where that is not 0. */
  readonly onScreen: Map<string, number>;
}

export const players = defineState('players', 'session', () => ({
  all: PLAYERS.map((number): Player => ({
    number,
    pad: number,
    device: 'keyboard',
    rebound: new Map(),
    held: new Set(),
    pressed: new Set(),
    released: new Set(),
    onScreen: new Map(),
  })),
  /** The number of the player who last pressed something. */
  latest: 1,
}));

/**
 * Forgets what the players are pressing, and keeps their devices and keys. What is still down is pressed anew in the next tick.
 * @example keepOnlySettings(game);
 */
export function keepOnlySettings(game: GameContext): void {
  const { all, latest } = players.of(game);
  players.reset(game, { latest });
  const fresh = players.of(game);
  fresh.all = fresh.all.map((player, place) => {
    const { pad, device, rebound } = all[place] ?? player;
    return { ...player, pad, device, rebound };
  });
}

/** Per-player modes. They end with the scene, so that a level does not inherit them from the menu before it. */
export const modes = defineState('modes', 'scene', () => ({
  sets: new Map<number, string>(),
  rebinding: new Map<number, string>(),
}));

/** Resolves a player number to that player, or `ANYONE` to all players. */
export function playersMeant(game: GameContext, player: number): readonly Player[] {
  const { all } = players.of(game);
  return player === ANYONE ? all : all.slice(player - 1, player);
}

/** Resolves a player number to that player, or `ANYONE` to whoever last pressed something. */
export function playerMeant(game: GameContext, player: number): Player | undefined {
  const { all, latest } = players.of(game);
  return all[(player === ANYONE ? latest : player) - 1];
}
