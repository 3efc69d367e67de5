import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createGame, parseProject } from '../../index.ts';

const project = parseProject(readFileSync(`${import.meta.dirname}/picnic.playsheet.json`));
const LONGEST_GAME = 60 * 300;

function tap(game, key) {
  game.input.press(key);
  game.input.release(key);
  game.step();
}

function plant(game, [column, row]) {
  game.input.movePointer(column * 32 + 16, row * 32 + 80);
  tap(game, 'MouseLeft');
}

/** Plants each flower as soon as there are seeds for it, and gives the game once it is over. */
function playWith(flowers, eachSecond = () => {}) {
  const game = createGame(project);
  const toPlant = [...flowers];
  tap(game, 'Space');
  while (game.get('state') === 'playing' && game.tick < LONGEST_GAME) {
    while (toPlant.length > 0 && game.get('seeds') >= 4) plant(game, toPlant.shift());
    game.step(60);
    eachSecond(game);
  }
  expect(game.faults).toEqual([]);
  return game;
}

const column = (x, rows) => rows.map((y) => [x, y]);

it('is won by a maze, through which the beetle has to eat its way', () => {
  const maze = [
    ...column(16, [5, 6, 7, 4, 8, 3, 9, 2, 10, 1, 11, 12]),
    ...column(13, [2, 1, 0, 5, 6, 7]),
    ...column(18, [3, 2, 8, 9]),
  ];
  const seen = new Set();
  const game = playWith(maze, (now) => {
    for (const pest of ['Ant', 'Frog']) if (now.get(`any(${pest}, Pond.contains(${pest}))`)) seen.add(`${pest} swims`);
    if (now.get('Hint.text').includes('too wide')) seen.add('Beetle is held up');
  });
  expect(game.get('[state, wave]')).toEqual(['won', 4]);
  expect([...seen]).toEqual(['Frog swims', 'Beetle is held up']);
});

it('is lost without flowers, and can be begun again', () => {
  const game = playWith([]);
  expect(game.get('[state, slices]')).toEqual(['lost', 0]);
  tap(game, 'R');
  expect(game.get('[state, slices, count(Pest)]')).toEqual(['planting', 8, 0]);
});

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
