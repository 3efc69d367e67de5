import { expect } from 'vitest';
import { projectOf, restored } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { interaction } from '../index.ts';

/** A game to play by input, beside a twin that is restored from a snapshot after every tick and must stay the same. */
export function room({ variables, ...parts }) {
  const game = createGame(projectOf({ variables: { told: [], ...variables }, ...parts }));
  let twin = createGame(game.project);
  const both = (act) => [game, twin].forEach(act);
  const played = {
    game,
    get: (line) => game.get(line),
    run: (line) => both((each) => each.run(line)),
    step: (ticks = 1) => {
      game.step(ticks);
      // Restoring is slow, so a long stretch is cut in a few places only.
      for (let left = ticks; left > 0; left -= 20) {
        twin = restored(twin);
        twin.step(Math.min(left, 20));
      }
      expect([twin.hash(), game.faults]).toEqual([game.hash(), []]);
    },
    press: (key) => both((each) => each.input.press(key)),
    release: (key) => both((each) => each.input.release(key)),
    tap: (key) => {
      played.press(key);
      played.release(key);
      played.step();
    },
    point: (x, y) => {
      both((each) => each.input.movePointer(x, y));
      played.step();
    },
    click: (x, y, button = 'MouseLeft') => {
      both((each) => each.input.movePointer(x, y));
      played.tap(button);
    },
    /** The texts that are drawn. */
    drawn: () => {
      const texts = [];
      const sketch = { text: (text) => texts.push(text), box() {}, image() {} };
      interaction.draw(game.context, sketch);
      return texts;
    },
  };
  played.step();
  return played;
}

/** An event that adds an expression's value to `told`. */
export function tell(on, what = `"${on}"`) {
  return { on, do: [`told += ${what}`] };
}

export function thing(name, x, y, { interactable = {}, ...behaviors } = {}, more = {}) {
  return { name, x, y, behaviors: { interactable, ...behaviors }, ...more };
}

export function wall(x, y, width, height) {
  return { x, y, width, height, behaviors: { solid: {} } };
}
