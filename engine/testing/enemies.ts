import { expect } from 'vitest';
import { play } from './games.ts';

export const types = {
  Enemy: { groups: ['Hostile'], variables: { hp: 3, mark: 0 } },
  Wall: {},
  Player: { variables: { mark: 0 } },
};
export const enemies = (...hps) => hps.map((hp, place) => ({ type: 'Enemy', x: place * 100, variables: { hp } }));
export const variables = { n: 0, log: [] };
export const marks = (game) => game.get('collect(Enemy, Enemy.mark)');

/** What the events put into `log`. */
export function logOf(events, { ticks = 1, ...parts } = {}) {
  const game = play({ types, variables, events, ...parts }, ticks);
  expect(game.faults).toEqual([]);
  return game.get('log');
}
