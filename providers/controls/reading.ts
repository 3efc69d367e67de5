/** Reads input actions. A player is 1 to 4, or 0 for anyone. An action that does not exist is never pressed. */
import { hypot, isPadKey, PRESS_POINT, Vec, type GameContext } from '../../engine/index.ts';
import { deadZoneOf, keysOf, works } from './bindings.ts';
import { ANYONE, players, playersMeant, type Player } from './state.ts';

export function amountOfKey({ input }: GameContext, key: string, player: Player): number {
  return isPadKey(key) ? input.pads.amountOf(player.pad, key) : Number(input.isDown(key));
}

/** Returns how far an action is pressed, from 0 to 1, before any dead zone is applied. */
function amountOf(game: GameContext, action: string, number: number): number {
  let most = 0;
  for (const player of players.of(game).all) {
    if ((number !== ANYONE && number !== player.number) || !works(game, action, player)) continue;
    most = Math.max(most, player.onScreen.get(action) ?? 0);
    for (const key of keysOf(game, action, player)) most = Math.max(most, amountOfKey(game, key, player));
  }
  return most;
}

/** Rescales an amount to start from 0 at the dead zone's edge, so that slow movement stays possible. */
function pastDeadZone(amount: number, deadZone: number): number {
  return amount <= deadZone ? 0 : Math.min(1, (amount - deadZone) / (1 - deadZone));
}

/**
 * Returns how far an action is pressed, from 0 to 1, after its dead zone.
 * @example const speed = 200 * strengthOf(game, 'right');
 */
export function strengthOf(game: GameContext, action: string, player = ANYONE): number {
  return pastDeadZone(amountOf(game, action, player), deadZoneOf(game, action));
}

/**
 * Tests whether an action is held down.
 * @example isPressed(game, 'jump', 2); // for the second player
 */
export function isPressed(game: GameContext, action: string, player = ANYONE): boolean {
  return amountOf(game, action, player) >= PRESS_POINT;
}

/**
 * Tests whether an action was pressed in this tick.
 * @example if (isJustPressed(game, 'jump')) jumps++;
 */
export function isJustPressed(game: GameContext, action: string, player = ANYONE): boolean {
  return playersMeant(game, player).some(({ pressed }) => pressed.has(action));
}

/**
 * Tests whether an action was released in this tick.
 * @example if (isJustReleased(game, 'jump')) isRising = false;
 */
export function isJustReleased(game: GameContext, action: string, player = ANYONE): boolean {
  return playersMeant(game, player).some(({ released }) => released.has(action));
}

/**
 * Combines two opposite actions into a number from -1 to 1.
 * @example const speed = 200 * axisOf(game, 'left', 'right');
 */
export function axisOf(game: GameContext, negative: string, positive: string, player = ANYONE): number {
  return strengthOf(game, positive, player) - strengthOf(game, negative, player);
}

/**
 * Combines four actions into a vector no longer than 1. Its dead zone is round, and by default their largest.
 * @example const { x, y } = vectorOf(game, 'left', 'right', 'up', 'down');
 */
export function vectorOf(
  game: GameContext,
  left: string,
  right: string,
  up: string,
  down: string,
  player = ANYONE,
  deadZone = Math.max(...[left, right, up, down].map((action) => deadZoneOf(game, action))),
): Vec {
  const x = amountOf(game, right, player) - amountOf(game, left, player);
  const y = amountOf(game, down, player) - amountOf(game, up, player);
  const length = hypot(x, y);
  const wanted = pastDeadZone(length, deadZone);
  return wanted === 0 ? new Vec(0, 0) : new Vec((x / length) * wanted, (y / length) * wanted);
}
