import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createGame, parseProject } from '../../index.ts';
import { tap } from './testing/keys.ts';
import { pastTitle } from './testing/title.ts';

const project = pastTitle(parseProject(readFileSync(`${import.meta.dirname}/picnic.playsheet.json`)));

function plant(game, [column, row]) {
  game.input.movePointer(column * 32 + 16, row * 32 + 80);
  tap(game, 'MouseLeft');
}

it('refuses a flower on a rock, in the pond, off the lawn, or in the last gap', () => {
  const game = createGame(project);
  game.run('seeds = 100');
  for (const cell of [
    [4, 5],
    [9, 5],
    [3, -1],
  ])
    plant(game, cell);
  expect(game.get('count(Flower)')).toBe(0);
  for (let row = 0; row < 13; row++) plant(game, [7, row]);
  expect(game.get('[count(Flower), seeds, Hint.text]')).toEqual([12, 52, 'Leave the ants some way to the cake.']);
});
