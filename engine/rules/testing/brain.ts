import { expect } from 'vitest';
import { play } from '../../testing/games.ts';

const types = { Enemy: { groups: ['Hostile'], variables: { hp: 3, mark: 0, maxSpeed: 1 } }, Wall: {} };
export const enemies = (...hps) => hps.map((hp, place) => ({ type: 'Enemy', x: (place + 1) * 10, variables: { hp } }));
export const ALWAYS = ['Expression', 'true'];
export const rule = (condition, ...actions) => ({ if: condition, then: actions });
export const say = (value) => ['Do', `log += ${value}`];

export function partsOf(Rules, { settings, nodes = [], children, ...parts } = {}) {
  const brain = {
    name: 'Brain',
    variables: { said: '' },
    children,
    behaviors: { rules: { list: 'L', update: 'everyTick', ...settings } },
  };
  return {
    types,
    variables: { n: 0, log: [] },
    ...parts,
    rules: { L: { Rules }, ...parts.rules },
    nodes: [brain, ...nodes],
  };
}

export function logOf(Rules, { ticks = 1, options, ...parts } = {}) {
  const game = play(partsOf(Rules, parts), ticks, options);
  expect(game.faults).toEqual([]);
  return game.get('log');
}
