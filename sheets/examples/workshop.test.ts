import { expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import { tap, walk } from './testing/keys.ts';
import workshop from './workshop.playsheet.json' with { type: 'json' };

function collectLoot(game) {
  for (const { x, y } of game.nodes('Loot').map((loot) => ({ x: loot.x, y: loot.y }))) walk(game, [[x, y]]);
}

/** Moves the panel's cursor from the first slot, or from an earlier one, to an item. */
function pointAt(game, item) {
  const slot = Array.from({ length: 12 }, (_, place) => game.get(`Player.itemInSlot(${place})`)).indexOf(item);
  tap(game, ...Array(12).fill('ArrowLeft'), ...Array(slot).fill('ArrowRight'));
}

function combine(game, first, second) {
  pointAt(game, first);
  tap(game, 'Space');
  pointAt(game, second);
  tap(game, 'Space');
}

it('plays the workshop to its end, by keys alone', () => {
  const game = createGame(workshop);
  tap(game, 'E', 'T', 'Escape');
  expect(game.get('Status.text')).toBe('Loaded 3, spare bolts 7');

  while (game.get('any(Bat)') && game.tick < 6000) {
    tap(game, 'R', 'Space');
    game.step(50);
    if (!game.get("Player.has('bolt')")) collectLoot(game);
  }
  collectLoot(game);
  walk(game, [[500, 330]]);
  tap(game, 'E', 'Shift');
  expect(game.get('[Status.text, inventoryShown()]')).toEqual(['It needs Key.', false]);

  tap(game, 'I');
  combine(game, 'herb', 'flask');
  pointAt(game, 'tonic');
  tap(game, 'Enter');
  combine(game, 'keyHead', 'keyTeeth');
  expect(game.get('[Player.speed, Goal.text]')).toEqual([200, 'Open the strongbox']);
  tap(game, 'I', 'E', 'Enter');
  expect(game.get('Goal.text')).toMatch(/^The crown is yours/);
  expect(game.get("[Player.has('key'), inventoryShown(), paused]")).toEqual([false, false, false]);

  tap(game, 'N', 'Shift');
  expect([game.get('[Player.hasItems(), count(Bat)]'), game.faults]).toEqual([[false, 2], []]);
});
