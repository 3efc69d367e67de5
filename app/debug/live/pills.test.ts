import { expect, test } from 'vitest';
import { debug } from '../../../engine/debug/index.ts';
import { projectOf } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { openDocument } from '../../core/document/store.ts';
import { pillOf } from './pills.ts';

test.each([
  ['n == 0', '1 of 1', 'passed 2.0 s ago'],
  ['n == 1', '0 of 1', 'not met 2.0 s ago: n is 0'],
])('%s gives its counts while it is reached, and later how it last fared', (condition, atFirst, later) => {
  const game = createGame(projectOf({ variables: { n: 0 }, events: [{ if: ['tick == 1', condition] }] }));
  const watcher = debug(game);
  openDocument(game.project);
  const shown = () => pillOf(watcher, game, '/sheets/Main/events/0/if/1', 'condition').text;
  game.step();
  expect(shown()).toBe(atFirst);
  game.step(120);
  expect(shown()).toBe(later);
});
