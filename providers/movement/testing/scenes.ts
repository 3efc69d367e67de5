import { expect } from 'vitest';
import { projectOf, restored } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';

/** A solid, by its edges. */
export function wall(left, top, right, bottom, more = {}) {
  const box = { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
  return { groups: ['Wall'], ...box, behaviors: { solid: {} }, ...more };
}

/** A game, and a twin that is restored from a snapshot before each run of ticks and must keep up with it. */
export function start(parts) {
  const game = createGame(projectOf(parts));
  return {
    game,
    get: (line) => game.get(line),
    run: (line) => game.run(line),
    /** `keys` are held down and all others let go. */
    step(ticks, keys = '') {
      const held = keys.split(' ');
      for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Space', 'MouseLeft'])
        game.input[held.includes(key) ? 'press' : 'release'](key);
      const twin = restored(game);
      game.step(ticks);
      twin.step(ticks);
      expect(twin.hash()).toBe(game.hash());
      expect(game.faults).toEqual([]);
    },
  };
}

/** Events that list each contact of `A` with a `Wall` as it begins and ends, in the variable `log`. */
export const CONTACT_LOG = {
  variables: { log: '' },
  events: [
    { on: 'A.collides(Wall)', do: ["log += 'hit '"] },
    { on: 'A.separates(Wall)', do: ["log += 'left '"] },
  ],
};
