/** Each finger, and the mouse wheel, as sheets read them. */
import { condition, expression, input, property, trigger, Vec } from '../../engine/index.ts';
import type { Effect, GameContext } from '../../engine/index.ts';
import { pointerFor } from '../camera/service.ts';

const finger = input.number('finger', {
  example: 'event.finger',
  help: 'The number that a finger has for as long as it is down, from event.finger or from fingers.',
});

function fingerTrigger(id: string, title: string, help: string, sentence: string) {
  return trigger({
    id,
    title,
    help: `${help} Its number is event.finger, and its place in the scene event.at.`,
    sentence,
    icon: 'pointer',
    inputs: [],
    gives: [finger, input.point('at')],
  });
}

const TRIGGERS = {
  down: fingerTrigger(
    'fingerPressed',
    'On finger down',
    'Once for each finger that touches the screen.',
    'When a finger comes down',
  ),
  up: fingerTrigger(
    'fingerReleased',
    'On finger up',
    'Once for each finger that is lifted.',
    'When a finger is lifted',
  ),
  cancel: fingerTrigger(
    'fingerCancelled',
    'On finger cancelled',
    'When the system takes a touch away, as for a call or a gesture of its own.',
    'When a touch is cancelled',
  ),
};

const wheelTurned = trigger({
  id: 'wheelTurned',
  title: 'On wheel turned',
  help: 'When the mouse wheel turns, or a touchpad scrolls. The notches are event.down and event.right, and may be fractions or negative.',
  sentence: 'When the mouse wheel is turned',
  icon: 'mouse',
  inputs: [],
  gives: [input.number('down'), input.number('right')],
});

/** A finger can still be read in the tick in which it lifts. */
function screenPlaceOf({ input: { pointers, pointer } }: GameContext, id: number): Vec {
  const { x, y } = pointers.placeOf(id) ?? pointers.changes.findLast((change) => change.id === id)?.at ?? pointer;
  return new Vec(x, y);
}

const reading = { icon: 'pointer', reads: 'state' } as const;

export const fingerInstructions = [
  ...Object.values(TRIGGERS),
  wheelTurned,
  property({
    ...reading,
    id: 'fingers',
    title: 'Fingers',
    help: 'The numbers of the fingers that are down, oldest first, but for those on on-screen controls.',
    sentence: 'the fingers on the screen',
    inputs: [],
    returns: 'list',
    run: (game) => game.input.pointers.fingers.map(({ id }) => id),
  }),
  property({
    ...reading,
    id: 'fingerCount',
    title: 'Number of fingers',
    help: 'How many fingers are down, but for those on on-screen controls.',
    sentence: 'the number of fingers',
    inputs: [],
    returns: 'number',
    run: (game) => game.input.pointers.fingers.length,
  }),
  condition({
    ...reading,
    id: 'isFingerDown',
    title: 'Finger is down',
    help: 'Holds until that finger is lifted.',
    sentence: 'The finger {finger} is down',
    inputs: [finger],
    run: (game, id) => game.input.pointers.placeOf(id) !== undefined,
  }),
  expression({
    ...reading,
    id: 'fingerPosition',
    title: 'Finger position',
    help: 'Where a finger is in the scene. For one that is not down, it is the pointer.',
    sentence: 'where the finger {finger} is',
    inputs: [finger],
    returns: 'point',
    run: (game, id) => pointerFor(game, undefined, screenPlaceOf(game, id)),
  }),
  expression({
    ...reading,
    id: 'fingerOnScreen',
    title: 'Finger on the screen',
    help: 'Where a finger is on the screen, wherever the camera is. For one that is not down, it is the pointer.',
    sentence: 'where the finger {finger} is on the screen',
    inputs: [finger],
    returns: 'point',
    run: screenPlaceOf,
  }),
];

export function senseFingers(game: GameContext): void {
  const { pointers, notices } = game.input;
  for (const { id, phase, at } of pointers.changes)
    if (id !== 'mouse') game.fire(TRIGGERS[phase], id, pointerFor(game, undefined, at));
  if (notices.length === 0) return;
  const { x, y } = game.input.wheel;
  if (x !== 0 || y !== 0) game.fire(wheelTurned, y, x);
}

export function wheelEffects(game: GameContext): Effect[] {
  return game.listenersOf(wheelTurned).some(({ isSwitchedOff }) => !isSwitchedOff) ? [{ kind: 'wheel' }] : [];
}
