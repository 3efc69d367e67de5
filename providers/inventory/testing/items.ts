import { createGame } from '../../../index.ts';
import { projectOf, restored } from '../../../engine/testing/games.ts';
import { expect } from 'vitest';

export const ITEMS = {
  coin: { stack: 10, dropAs: 'Loot' },
  potion: { title: 'Potion', stack: 3, dropAs: 'Loot', consumable: { variable: 'hp', amount: 4, limit: 'maxHp' } },
  poison: { consumable: { variable: 'hp', amount: -4, limit: 1 } },
  bow: { dropAs: 'Loot', wieldable: { charge: 3, ammo: 'arrow' } },
  arrow: { stack: 5, dropAs: 'Loot' },
  lamp: { wieldable: { charge: 10, ammo: 'oil', chargePerAmmo: 4 } },
  oil: {},
  dart: { stack: 4, wieldable: {} },
  herb: { stack: 2, combinable: { with: 'flask', makes: 'potion', count: 2 } },
  flask: { stack: 2 },
  key: { key: {} },
  pass: { key: { reusable: true } },
};

/** The parts of a project with a Player at (100, 100), whose inventory has these settings. */
export function withPlayer(settings = {}, { nodes = [], types = {}, ...rest } = {}) {
  return {
    items: ITEMS,
    variables: { log: [] },
    types: {
      Player: { variables: { hp: 5, maxHp: 10 }, behaviors: { inventory: settings } },
      Chest: { behaviors: { inventory: { slots: 6 } } },
      Loot: { behaviors: { pickup: { item: 'coin' } } },
      ...types,
    },
    nodes: [{ type: 'Player', x: 100, y: 100 }, ...nodes],
    ...rest,
  };
}

/** Plays a game beside a copy that is restored from its own snapshot after every tick. They must agree. */
export function session(parts) {
  const game = createGame(projectOf(parts));
  let copy = restored(game);
  const act = (work) => {
    for (const each of [game, copy]) work(each);
    for (const each of [game, copy]) each.step();
    copy = restored(copy);
    expect(copy.hash()).toBe(game.hash());
  };
  act(() => {});
  return {
    game,
    act,
    run: (...lines) => lines.forEach((line) => act((each) => each.run(line))),
    tap: (...keys) => keys.forEach((key) => act(({ input }) => [input.press(key), input.release(key)])),
    /** Such as "3 coin, -, 1 key", without the empty slots at the end. */
    slots: (name = 'Player') =>
      Array.from({ length: game.get(`${name}.inventory.slots`) }, (_, slot) =>
        game.get(
          `${name}.countInSlot(${slot}) == 0 ? '-' : ${name}.countInSlot(${slot}) + ' ' + ${name}.itemInSlot(${slot})`,
        ),
      )
        .join(', ')
        .replace(/(^|, )-(, -)*$/, ''),
  };
}

/** A sketch that keeps the texts that are drawn, with their places. */
export function textsDrawn(game, layer = 'draw') {
  const texts = [];
  const ignore = () => {};
  const shapes = { line: ignore, arrow: ignore, path: ignore, circle: ignore, box: ignore, image: ignore };
  game.sketch(layer, { ...shapes, text: (text, { x, y }) => texts.push({ text, x, y }) });
  return texts;
}
