import { expect } from 'vitest';
import { Random } from '../../../engine/index.ts';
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

/** A game without a twin, for tests that play many. `node` gives the running node of a name. */
export function quick(parts) {
  const game = createGame(projectOf(parts));
  return Object.assign(game, { node: (name) => game.context.world.named(name).first() });
}

/** Runs a check on so many seeded cases. A failure names its seed. */
export function forSeeds(count, check) {
  for (let seed = 1; seed <= count; seed++) {
    const random = new Random(seed);
    const pick = (...choices) => choices[Math.floor(random.next() * choices.length)];
    try {
      check({ between: (low, high) => random.between(low, high), pick });
    } catch (error) {
      throw new Error(`Seed ${seed}: ${error.message}`, { cause: error });
    }
  }
}

const corners = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

export const TILESETS = {
  Set: {
    tiles: {
      rock: { symbol: '#', solid: true },
      ledge: { symbol: '-', solid: true, oneWay: true },
      ladder: { symbol: 'H', ladder: true },
      up: { symbol: '/', solid: true, hitbox: corners([0, 1], [1, 0], [1, 1]) },
      down: { symbol: 'd', solid: true, flipX: true, hitbox: corners([0, 1], [1, 0], [1, 1]) },
      slab: { symbol: '_', solid: true, hitbox: corners([0, 0.5], [1, 0.5], [1, 1], [0, 1]) },
    },
  },
};

/** A map of 32 px tiles, by its top left corner. */
export function map(left, top, rows) {
  const behaviors = { tileMap: { tileset: 'Set', rows } };
  return wall(left, top, left + rows[0].length * 32, top + rows.length * 32, { name: 'Map', behaviors });
}

/** Every kind of hitbox. Each reaches the bottom of its node's box. */
export const HITBOXES = [
  {},
  { hitbox: { shape: 'circle' } },
  { hitbox: { shape: 'capsule' } },
  { hitbox: { x: 0.3, width: 0.6 } },
  { hitbox: { shape: 'polygon', corners: corners([0, 0], [0.5, 0.3], [1, 0], [1, 1], [0, 1]) } },
];
