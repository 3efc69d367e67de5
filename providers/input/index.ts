import {
  condition,
  defineProvider,
  expression,
  input,
  property,
  requireKey,
  trigger,
  wait,
} from '../../engine/index.ts';
import { pointerFor, pointerInScene } from '../camera/service.ts';
import { fingerInstructions, senseFingers, wheelEffects } from './fingers.ts';

function keyInput(name: string, example: string) {
  return input.text(name, {
    control: 'key',
    normalize: requireKey,
    example,
    help: 'A key, a mouse button such as MouseLeft, or a gamepad button such as PadA.',
  });
}

const key = keyInput('key', "'Space'");

const keyPressed = trigger({
  id: 'keyPressed',
  title: 'On key pressed',
  help: 'Once when a key or a mouse button goes down.',
  sentence: 'When {key} is pressed',
  inputs: [key],
});

const keyReleased = trigger({
  id: 'keyReleased',
  title: 'On key released',
  help: 'Once when a key or a mouse button comes up.',
  sentence: 'When {key} is released',
  inputs: [key],
});

const anyKeyPressed = trigger({
  id: 'anyKeyPressed',
  title: 'On any key pressed',
  help: 'Once for each key or mouse button that goes down. Its name is event.key.',
  sentence: 'When any key is pressed',
  inputs: [],
  gives: [key],
});

function pointerTrigger(id: string, title: string, when: string, sentence: string) {
  const help = `Once when the left mouse button or a finger ${when}. Its place in the scene is event.at.`;
  return trigger({ id, title, help, sentence, icon: 'mouse-pointer-click', inputs: [], gives: [input.point('at')] });
}

const POINTER_TRIGGERS = {
  down: pointerTrigger(
    'pointerPressed',
    'On click or tap',
    'goes down, anywhere',
    'When the mouse or a finger presses',
  ),
  up: pointerTrigger('pointerReleased', 'On click or tap released', 'comes up', 'When the mouse or a finger lets go'),
};

export const keysAndPointer = defineProvider({
  id: 'input',
  title: 'Keys and pointer',
  help: 'The keyboard, the mouse and touch.',
  icon: 'keyboard',
  instructions: [
    keyPressed,
    keyReleased,
    anyKeyPressed,
    ...Object.values(POINTER_TRIGGERS),
    condition({
      id: 'keyDown',
      title: 'Key is held down',
      help: 'Holds for as long as a key or a mouse button is down.',
      sentence: '{key} is held down',
      inputs: [key],
      reads: 'state',
      run: (game, name) => game.input.isDown(name),
    }),
    expression({
      id: 'keyAxis',
      title: 'Axis of two keys',
      help: '-1 while the first key is down, 1 while the second is, and 0 for neither or both.',
      sentence: 'the axis from {negative} to {positive}',
      inputs: [keyInput('negative', "'ArrowLeft'"), keyInput('positive', "'ArrowRight'")],
      returns: 'number',
      reads: 'state',
      run: (game, negative, positive) => Number(game.input.isDown(positive)) - Number(game.input.isDown(negative)),
    }),
    property({
      id: 'pointer',
      title: 'Pointer',
      help: 'Where the mouse or the first finger is in the scene, as a point.',
      sentence: 'the pointer',
      icon: 'mouse-pointer-2',
      inputs: [],
      returns: 'point',
      reads: 'state',
      run: pointerInScene,
    }),
    property({
      id: 'screenPointer',
      title: 'Pointer on the screen',
      help: 'Where the mouse or the first finger is on the screen, and so in a fixed layer, wherever the camera is.',
      sentence: 'the pointer on the screen',
      icon: 'mouse-pointer-2',
      inputs: [],
      returns: 'point',
      reads: 'state',
      run: (game) => game.input.pointer,
    }),
    wait({
      id: 'waitForKey',
      title: 'Wait for a key',
      help: 'Pauses these steps until a key or a mouse button is next pressed.',
      sentence: 'Wait until {key} is pressed',
      icon: 'hourglass',
      inputs: [key],
      firing: keyPressed,
    }),
    wait({
      id: 'waitForAnyKey',
      title: 'Wait for any key',
      help: 'Pauses these steps until any key or mouse button is next pressed.',
      sentence: 'Wait until any key is pressed',
      icon: 'hourglass',
      inputs: [],
      firing: anyKeyPressed,
    }),
    ...fingerInstructions,
  ],
  sense(game) {
    for (const change of game.input.changes) {
      game.fire(change.down ? keyPressed : keyReleased, change.key);
      if (change.down) game.fire(anyKeyPressed, change.key);
    }
    for (const { phase, at } of game.input.pointers.changes)
      if (phase !== 'cancel') game.fire(POINTER_TRIGGERS[phase], pointerFor(game, undefined, at));
    senseFingers(game);
  },
  effects: wheelEffects,
});
