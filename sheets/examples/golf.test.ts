import { expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import golf from './golf.playsheet.json' with { type: 'json' };
import { tap } from './testing/keys.ts';

it.each([
  [true, 12, 34],
  [false, 12, 35],
  [false, 1, 34],
  [true, 2, 35],
])('with wraps = %s, playing an ace on rank %i leaves %i cards', (wraps, top, left) => {
  const game = createGame(golf, { scene: 'Table' });
  game.step();
  for (const line of [`wraps = ${wraps}`, `top = ${top}`, 'Card.rank = 0']) game.run(line);
  tap(game, 'ArrowRight', 'Enter');
  expect(game.get('cardsLeft')).toBe(left);
});

it('is lost when the stock is empty and no card fits', () => {
  const game = createGame(golf, { scene: 'Table' });
  game.step();
  for (const line of ['stock = [0]', 'Card.rank = 6', 'Stock.focus()']) game.run(line);
  tap(game, 'Enter');
  game.step(60);
  expect([game.get('[scene, Verdict.text]'), game.faults]).toEqual([['Result', 'No more moves'], []]);
});
