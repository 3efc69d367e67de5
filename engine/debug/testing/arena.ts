import { createGame } from '../../../index.ts';
import { projectOf } from '../../testing/games.ts';
import { debug } from '../index.ts';

export const parts = {
  variables: { n: 0, log: [] },
  items: { key: {} },
  types: { Enemy: { variables: { hp: 3 } }, Ghost: {}, Door: {} },
  nodes: [
    { name: 'Player', x: -50, behaviors: { inventory: {} } },
    ...[1, 2, 3].map((hp) => ({ type: 'Enemy', x: hp * 100, variables: { hp } })),
    { type: 'Door', x: -50, y: 100 },
  ],
};
export const at = (rest) => `/sheets/Main/events/${rest}`;

export function watched(events, ticks = 1, options) {
  const game = createGame(projectOf({ ...parts, events }));
  const watcher = debug(game, options);
  game.step(ticks);
  return { game, watcher };
}
