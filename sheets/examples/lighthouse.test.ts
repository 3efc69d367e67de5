import { expect, it } from 'vitest';
import { restored } from '../../engine/testing/games.ts';
import { createGame, Random } from '../../index.ts';
import file from './lighthouse.playsheet.json' with { type: 'json' };
import { tap } from './testing/keys.ts';
import { pastTitle } from './testing/title.ts';

const lighthouse = pastTitle(file);

it('keeps the keeper on the floor, and a restored game the same, whatever is clicked', () => {
  const random = new Random(7);
  const games = [createGame(lighthouse), createGame(lighthouse)];
  for (let clicks = 0; clicks < 60; clicks++) {
    // The pause button is beyond these.
    const [x, y, ticks] = [random.below(680), random.below(450), random.below(60)];
    const button = random.below(5) === 0 ? 'MouseRight' : 'MouseLeft';
    if (clicks % 15 === 0) games[1] = restored(games[1]);
    for (const game of games) {
      game.input.movePointer(x, y);
      tap(game, button);
      game.step(ticks);
    }
    expect(games[0].get('[Floor.contains(Keeper), Table.contains(Keeper)]')).toEqual([true, false]);
  }
  expect([games[1].hash(), games[0].faults]).toEqual([games[0].hash(), []]);
});
