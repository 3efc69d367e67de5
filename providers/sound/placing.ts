/** How loud a sound in the scene is, and from which side it comes. */
import { defineBehavior, hypot, input, type GameContext, type Point } from '../../engine/index.ts';
import { visibleArea } from '../camera/service.ts';

export const RANGE = { default: 600, unit: 'px', min: 1, help: 'It fades with distance, and is silent this far away.' };
export const PITCH = { unit: '×', min: 0.1, max: 8, help: '2 is twice as fast, and an octave higher.' };
export const rangeInput = input.number('range', RANGE);
/** A sound that is in one ear only is unpleasant in headphones. */
const WIDEST_PAN = 0.8;

export const listener = defineBehavior({
  id: 'soundListener',
  title: 'Sound listener',
  help: 'Sounds in the scene are heard from this node, and not from the middle of the view. Of several, the newest counts.',
});

export interface Place extends Point {
  readonly range: number;
}

/** Gives a function that says what becomes of a sound at a place, as things stand now. */
export function hearing(game: GameContext): (place: Place) => { loudness: number; pan: number } {
  const { left, top, right, bottom } = visibleArea(game);
  const node = game.world.withBehavior(listener.id).entries.findLast(({ alive }) => alive);
  const ear = node ?? { x: (left + right) / 2, y: (top + bottom) / 2 };
  return ({ x, y, range }) => {
    const nearness = Math.max(0, 1 - hypot(x - ear.x, y - ear.y) / range);
    const side = (x - ear.x) / Math.min(range, (right - left) / 2);
    return { loudness: nearness, pan: WIDEST_PAN * Math.max(-1, Math.min(1, side)) };
  };
}
