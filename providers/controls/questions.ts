import { condition, expression, input, property, wait, type GameContext } from '../../engine/index.ts';
import { LARGEST_DEAD_ZONE } from './section.ts';
import { actionInput, anAction, anyPlayer, firingPlayer, known, onePlayer } from './inputs.ts';
import { glyphOf, labelOf } from './labels.ts';
import { axisOf, isJustPressed, isJustReleased, isPressed, strengthOf, vectorOf } from './reading.ts';
import { playerMeant, playersMeant } from './state.ts';
import { actionPressed } from './triggers.ts';

type Ask<Answer> = (game: GameContext, action: string, player: number) => Answer;

function actionIs(id: string, state: string, help: string, holds: Ask<boolean>) {
  return condition({
    id,
    title: `Action is ${state}`,
    help,
    sentence: `{action} is ${state}[ by player {player}]`,
    inputs: [anAction, anyPlayer],
    run: (game, action, player) => holds(game, known(game, action), player),
  });
}

function buttonText(id: string, noun: string, help: string, read: Ask<string>) {
  return expression({
    id,
    title: `Button ${noun}`,
    help,
    sentence: `the button ${noun} of {action}[ for player {player}]`,
    inputs: [anAction, anyPlayer],
    returns: 'text',
    run: (game, action, player) => read(game, known(game, action), player),
  });
}

const direction = (name: string) => actionInput(name, { default: name });

export const questions = [
  actionIs('actionDown', 'held down', 'Holds for as long as any key of an input action is down.', isPressed),
  actionIs('actionJustPressed', 'just pressed', 'Holds in the one tick in which it was pressed.', isJustPressed),
  actionIs('actionJustReleased', 'just released', 'Holds in the one tick in which it was released.', isJustReleased),
  expression({
    id: 'actionStrength',
    title: 'Strength of an action',
    help: 'From 0 to 1. A key gives 0 or 1; a stick or a trigger gives all between, once it is past the dead zone.',
    sentence: 'the strength of {action}[ for player {player}]',
    inputs: [anAction, anyPlayer],
    returns: 'number',
    run: (game, action, player) => strengthOf(game, known(game, action), player),
  }),
  expression({
    id: 'actionAxis',
    title: 'Axis of two actions',
    help: 'From -1 for the first action to 1 for the second.',
    sentence: 'the axis from {negative} to {positive}[ for player {player}]',
    inputs: [
      actionInput('negative', { example: "'left'" }),
      actionInput('positive', { example: "'right'" }),
      anyPlayer,
    ],
    returns: 'number',
    run: (game, negative, positive, player) => axisOf(game, known(game, negative), known(game, positive), player),
  }),
  expression({
    id: 'actionVector',
    title: 'Direction of four actions',
    help: 'A point at most 1 from the origin, so that a diagonal is no faster. Its dead zone is round.',
    sentence: 'the direction held[ of {left}][, {right}][, {up}][, {down}][ by player {player}][ past {deadZone}]',
    inputs: [
      direction('left'),
      direction('right'),
      direction('up'),
      direction('down'),
      anyPlayer,
      input.optional(
        input.number('deadZone', { min: 0, max: LARGEST_DEAD_ZONE, help: "By default the actions' own." }),
      ),
    ],
    returns: 'point',
    run(game, left, right, up, down, player, deadZone) {
      for (const action of [left, right, up, down]) known(game, action);
      return vectorOf(game, left, right, up, down, player, deadZone);
    },
  }),
  wait({
    id: 'waitForAction',
    title: 'Wait for an action',
    help: 'Pauses these steps until an input action is next pressed.',
    sentence: 'Wait until {action} is pressed[ by player {player}]',
    icon: 'hourglass',
    inputs: [anAction, firingPlayer],
    firing: actionPressed,
  }),
  buttonText('buttonLabel', 'label', 'Such as "Space" or "Cross", for the device that the player last used.', labelOf),
  buttonText('buttonGlyph', 'glyph', 'Such as "␣" or "✕", for the device that the player last used.', glyphOf),
  expression({
    id: 'lastDevice',
    title: 'Last device used',
    help: "One of 'keyboard', 'mouse', 'touch' and 'gamepad'.",
    sentence: 'the last device used[ by player {player}]',
    inputs: [anyPlayer],
    returns: 'text',
    run: (game, player) => playerMeant(game, player)?.device ?? 'keyboard',
  }),
  condition({
    id: 'hasPad',
    title: 'Player has a gamepad',
    help: "Holds while the player's gamepad is plugged in.",
    sentence: 'the player[ {player}] has a gamepad',
    inputs: [onePlayer],
    run: (game, player) => playersMeant(game, player).some(({ pad }) => game.input.pads.styleOf(pad) !== undefined),
  }),
  property({
    id: 'padCount',
    title: 'Number of gamepads',
    help: 'How many gamepads are plugged in.',
    sentence: 'the number of gamepads',
    inputs: [],
    returns: 'number',
    reads: 'state',
    run: (game) => game.input.pads.count,
  }),
];
