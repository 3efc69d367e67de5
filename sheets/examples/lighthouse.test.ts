import { expect, it } from 'vitest';
import { visibleArea } from '../../providers/camera/service.ts';
import { restored } from '../../engine/testing/games.ts';
import { createGame, Random } from '../../index.ts';
import lighthouse from './lighthouse.playsheet.json' with { type: 'json' };
import { tap } from './testing/keys.ts';

function clickScreen(game, x, y) {
  game.input.movePointer(x, y);
  tap(game, 'MouseLeft');
  for (let waited = 0; game.get('Keeper.isWalking()') && waited < 600; waited++) game.step();
  game.step(40);
}

/** Walks toward a thing until it is on the screen, and clicks it. With an item's place in the bar, uses that on it. */
function click(game, name, itemX) {
  const { x, y } = game.get(`${name}.position`);
  const across = () => x - visibleArea(game.context).left;
  for (let tries = 0; tries < 3 && Math.abs(across() - 360) > 340; tries++)
    clickScreen(game, across() < 0 ? 30 : 690, 340);
  if (itemX) clickScreen(game, itemX, 420);
  clickScreen(game, across(), y);
}

const ONLY_ITEM = 360;
const [FIRST_OF_TWO, SECOND_OF_TWO] = [334, 386];

it('plays the lighthouse to its end, by clicks alone', () => {
  const game = createGame(lighthouse);
  game.step();
  click(game, 'Winch');
  expect(game.get('Keeper.hint')).toBe('Rusted solid. It wants oil.');

  click(game, 'Twine');
  click(game, 'Lamp');
  click(game, 'Magnet');
  click(game, 'Parrot');
  clickScreen(game, 200, 367);
  expect(game.get('dialogueText')).toMatch(/Tie one thing to the other/);
  clickScreen(game, 200, 367);

  click(game, 'Grate', SECOND_OF_TWO);
  expect(game.get('[Keeper.hint, Keeper.facing]')).toEqual(['I would only drop it. It needs a line.', 180]);
  clickScreen(game, FIRST_OF_TWO, 420);
  clickScreen(game, SECOND_OF_TWO, 420);
  click(game, 'Grate', ONLY_ITEM);
  click(game, 'Cupboard', ONLY_ITEM);
  click(game, 'Oil');
  expect(game.get("[Keeper.has('oil'), Beacon.visible]")).toEqual([true, false]);

  click(game, 'Winch', ONLY_ITEM);
  game.step(300);
  expect(game.get('[Beacon.visible, Ending.opacity, Keeper.hasItems()]')).toEqual([true, 0.92, false]);

  clickScreen(game, 360, 200);
  expect([game.get('[Beacon.visible, Winch.isLocked()]'), game.faults]).toEqual([[false, true], []]);
});

it('keeps the keeper on the floor, and a restored game the same, whatever is clicked', () => {
  const random = new Random(7);
  const games = [createGame(lighthouse), createGame(lighthouse)];
  for (let clicks = 0; clicks < 60; clicks++) {
    const [x, y, ticks] = [random.below(720), random.below(450), random.below(60)];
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
