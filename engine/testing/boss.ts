import { createGame } from '../../index.ts';
import { projectOf } from './games.ts';

const types = { Enemy: { color: 'red', variables: { hp: 3 } } };
export const parts = {
  types,
  variables: { n: 0, log: [] },
  nodes: [{ type: 'Enemy', name: 'Boss', x: 5 }, { type: 'Enemy' }],
};
export const gameWith = (...events) => createGame(projectOf({ ...parts, events }));
