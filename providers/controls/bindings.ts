/** Which keys an action has for a player, and whether it works now. */
import { defineState, entriesOf, isPadKey, keyNamed, namesOf, type GameContext } from '../../engine/index.ts';
import { canWorkTogether, DEFAULT_DEAD_ZONE, inputActionsOf, PLAYER_FIELDS, type InputAction } from './section.ts';
import { modes, type Player } from './state.ts';

interface KnownAction {
  /** The action's keys for each player, indexed from 0. */
  readonly keys: readonly (readonly string[])[];
  readonly sets: readonly string[];
  readonly deadZone: number;
}

const NO_KEYS: readonly string[] = [];

/** Returns each player's keys as the project declares them, before any rebinding. */
function keysByPlayer(action: InputAction): string[][] {
  const listed = PLAYER_FIELDS.map((field) => (action[field] ?? []).flatMap((key) => keyNamed(key) ?? []));
  const shared = listed[0]?.filter(isPadKey) ?? [];
  return listed.map((own) => (own.some(isPadKey) ? own : [...own, ...shared]));
}

export const actionMap = defineState('map', 'cache', ({ project }) => ({
  actions: new Map(
    entriesOf(inputActionsOf(project)).map(([name, action]): [string, KnownAction] => [
      name,
      { keys: keysByPlayer(action), sets: action.sets ?? [], deadZone: action.deadZone ?? DEFAULT_DEAD_ZONE },
    ]),
  ),
  sets: namesOf(project.inputSets),
}));

export function keysOf(game: GameContext, action: string, player: Player): readonly string[] {
  return player.rebound.get(action) ?? actionMap.of(game).actions.get(action)?.keys[player.number - 1] ?? NO_KEYS;
}

export function deadZoneOf(game: GameContext, action: string): number {
  return actionMap.of(game).actions.get(action)?.deadZone ?? DEFAULT_DEAD_ZONE;
}

/** Returns the player's active action set, or an empty name if the project has no sets. */
export function setOf(game: GameContext, player: Player): string {
  const { sets } = actionMap.of(game);
  const chosen = modes.of(game).sets.get(player.number);
  return chosen !== undefined && sets.includes(chosen) ? chosen : (sets[0] ?? '');
}

export function works(game: GameContext, action: string, player: Player): boolean {
  const sets = actionMap.of(game).actions.get(action)?.sets;
  if (!sets || modes.of(game).rebinding.has(player.number)) return false;
  return sets.length === 0 || sets.includes(setOf(game, player));
}

/**
 * Makes a key the action's only one on its kind of device. An action that had the key gets the replaced one in exchange,
 * so that no player is left unable to do something.
 */
export function bind(game: GameContext, action: string, key: string, player: Player): void {
  const { actions } = actionMap.of(game);
  const isSameKind = (other: string): boolean => isPadKey(other) === isPadKey(key);
  const before = keysOf(game, action, player);
  const replaced = before.find(isSameKind);
  player.rebound.set(action, [key, ...before.filter((other) => !isSameKind(other))]);
  if (before.includes(key)) return;
  for (const [rival, { sets }] of actions) {
    const keys = keysOf(game, rival, player);
    if (rival === action || !keys.includes(key) || !canWorkTogether(sets, actions.get(action)?.sets ?? [])) continue;
    player.rebound.set(rival, [...new Set(keys.flatMap((other) => (other === key ? (replaced ?? []) : other)))]);
  }
}
