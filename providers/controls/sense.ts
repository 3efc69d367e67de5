/** Turns a tick's raw input into presses and releases of actions. */
import { isPadKey, PRESS_POINT, type GameContext } from '../../engine/index.ts';
import { actionMap, bind, keysOf, works } from './bindings.ts';
import { readOnScreen } from './on-screen.ts';
import { amountOfKey, isPressed } from './reading.ts';
import { modes, players, type Device, type Player } from './state.ts';
import { actionPressed, actionReleased, deviceChanged, padConnected, padDisconnected, rebound } from './triggers.ts';

/** The keys that went down for this tick, on the keyboard, the mouse and the player's own pad. */
function freshKeysOf({ input }: GameContext, player: Player): string[] {
  return [
    ...input.changes.filter(({ key, down }) => down && !isPadKey(key)),
    ...input.pads.presses.filter(({ pad }) => pad === player.pad),
  ].map(({ key }) => key);
}

function hasKey(game: GameContext, player: Player, key: string): boolean {
  return [...actionMap.of(game).actions.keys()].some((action) => keysOf(game, action, player).includes(key));
}

/** Players share the keyboard. A key that is nobody's counts as the first player's. */
function isOwnKey(game: GameContext, player: Player, key: string): boolean {
  if (isPadKey(key) || hasKey(game, player, key)) return true;
  return player.number === 1 && !players.of(game).all.some((other) => hasKey(game, other, key));
}

function deviceUsed(game: GameContext, player: Player, fresh: readonly string[], isOnScreen: boolean): Device | null {
  const { touches } = game.input;
  if (isOnScreen ? touches.all.length > 0 : touches.begun.size > 0 && player.number === 1) return 'touch';
  const key = fresh.findLast((each) => isOwnKey(game, player, each));
  if (key === undefined) return null;
  return isPadKey(key) ? 'gamepad' : key.startsWith('Mouse') ? 'mouse' : 'keyboard';
}

function noteDevice(game: GameContext, player: Player, device: Device | null): void {
  if (device === null) return;
  players.of(game).latest = player.number;
  if (device === player.device) return;
  player.device = device;
  game.fire<[string, number]>(deviceChanged, device, player.number);
}

function finishRebinding(game: GameContext, player: Player, action: string, key: string): void {
  modes.of(game).rebinding.delete(player.number);
  if (key === 'Escape') return;
  bind(game, action, key, player);
  game.fire(rebound, action, player.number, key);
}

function release(game: GameContext, player: Player, action: string): void {
  player.held.delete(action);
  player.released.add(action);
  game.fire(actionReleased, action, player.number);
}

/** Whether the action is held by a key or a control that was already holding it before this tick. */
function isStillHeld(game: GameContext, player: Player, action: string, fresh: readonly string[]): boolean {
  return keysOf(game, action, player).some(
    (key) => !fresh.includes(key) && amountOfKey(game, key, player) >= PRESS_POINT,
  );
}

/** Only a newly pressed key presses an action, so that the key that opens a menu does not also act in it. */
function press(game: GameContext, player: Player, fresh: readonly string[], onScreen: readonly string[]): void {
  for (const action of actionMap.of(game).actions.keys()) {
    const isFromScreen = onScreen.includes(action);
    if (!isFromScreen && !keysOf(game, action, player).some((key) => fresh.includes(key))) continue;
    if (!works(game, action, player)) continue;
    if (player.held.has(action)) {
      const isHeldOnScreen = !isFromScreen && (player.onScreen.get(action) ?? 0) >= PRESS_POINT;
      if (isHeldOnScreen || isStillHeld(game, player, action, fresh)) continue;
      release(game, player, action);
    }
    player.held.add(action);
    player.pressed.add(action);
    game.fire(actionPressed, action, player.number);
  }
}

export function senseActions(game: GameContext): void {
  const { changes, pads, touches } = game.input;
  for (const { pad, isPlugged } of pads.plugs) game.fire(isPlugged ? padConnected : padDisconnected, pad);
  const screenPresses = readOnScreen(game);
  const hasNews = changes.length + pads.presses.length + touches.begun.size + screenPresses.length > 0;
  const taken = hasNews ? takeNewKeys(game) : [];

  for (const player of players.of(game).all) {
    if (player.pressed.size > 0) player.pressed.clear();
    if (player.released.size > 0) player.released.clear();
    if (hasNews) {
      const fresh = freshKeysOf(game, player);
      const onScreen = screenPresses.filter((each) => each.player === player.number).map(({ action }) => action);
      noteDevice(game, player, deviceUsed(game, player, fresh, onScreen.length > 0));
      const free = fresh.filter((key) => !taken.includes(key));
      press(game, player, free, onScreen);
    }
    if (player.held.size === 0) continue;
    for (const action of player.held) if (!isPressed(game, action, player.number)) release(game, player, action);
  }
}

/** Gives each player who is rebinding the key that they pressed. Those keys do nothing else in this tick. */
function takeNewKeys(game: GameContext): string[] {
  return players.of(game).all.flatMap((player) => {
    const action = modes.of(game).rebinding.get(player.number);
    const [key] = action === undefined ? [] : freshKeysOf(game, player);
    if (action === undefined || key === undefined) return [];
    // A tap cannot be bound, so it cancels the rebinding as Escape does.
    finishRebinding(game, player, action, game.input.touches.begun.size > 0 ? 'Escape' : key);
    return [key];
  });
}
