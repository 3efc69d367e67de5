import { input, MAX_PLAYERS, trigger } from '../../engine/index.ts';
import { anAction, firingPlayer } from './inputs.ts';
import { DEVICES } from './state.ts';

const pad = input.optional(input.number('pad', { min: 1, max: MAX_PLAYERS }));

export const actionPressed = trigger({
  id: 'actionPressed',
  title: 'On action pressed',
  help: 'Once when a player presses a key, a gamepad button or an on-screen button of an input action.',
  sentence: 'When {action} is pressed[ by player {player}]',
  inputs: [anAction, firingPlayer],
});

export const actionReleased = trigger({
  id: 'actionReleased',
  title: 'On action released',
  help: 'Once after each press, when the player lets go or the action stops working.',
  sentence: 'When {action} is released[ by player {player}]',
  inputs: [anAction, firingPlayer],
});

export const deviceChanged = trigger({
  id: 'deviceChanged',
  title: 'On device changed',
  help: 'When a player turns to another device. Its name is event.device.',
  sentence: 'When a player turns to another device[, namely {device}][, as player {player}]',
  inputs: [input.optional(input.text('device', { choices: DEVICES })), firingPlayer],
});

export const padConnected = trigger({
  id: 'padConnected',
  title: 'On gamepad connected',
  help: 'When a gamepad is plugged in. A browser shows one only after a button on it has been pressed.',
  sentence: 'When gamepad[ {pad}] is connected',
  inputs: [pad],
});

export const padDisconnected = trigger({
  id: 'padDisconnected',
  title: 'On gamepad disconnected',
  help: 'When a gamepad is unplugged. All that it held is released.',
  sentence: 'When gamepad[ {pad}] is disconnected',
  inputs: [pad],
});

export const rebound = trigger({
  id: 'rebound',
  title: 'On action rebound',
  help: 'When a player has pressed the new key for an action. Its name is event.key.',
  sentence: 'When a new key is chosen[ for {action}][ by player {player}]',
  inputs: [input.optional(anAction), firingPlayer],
  gives: [input.text('key')],
});
