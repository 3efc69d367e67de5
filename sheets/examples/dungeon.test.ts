import { describe, expect, it } from 'vitest';
import { restored } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';
import dungeon from './dungeon.playsheet.json' with { type: 'json' };
import { tap, walk } from './testing/keys.ts';

const route = (tiles) => tiles.split(' ').map((tile) => [tile.split(',')[0] * 32, tile.split(',')[1] * 32 + 32]);
const TO_THE_HALL = route('2,8 5,8 5,11 8,11');

describe('the dungeon', () => {
  it('leaves a player who has not begun in peace, while its guards patrol clear of the walls', () => {
    const game = createGame(dungeon);
    const cells = new Set();
    for (let tick = 0; tick < 1800; tick += 15) {
      game.step(15);
      expect(game.get('any(Guard, any(Obstacle, Obstacle.contains(Guard)))')).toBe(false);
      for (const { x, y } of game.nodes('Guard')) cells.add(`${Math.floor(x / 32)} ${Math.floor(y / 32)}`);
    }
    expect([game.get('Player.hp'), game.faults]).toEqual([5, []]);
    expect(cells.size).toBeGreaterThan(50);
  });

  it('has guards that come round a wall for the player, and keep apart', () => {
    const game = createGame(dungeon);
    for (const line of ['Player.hp = 99', 'Player.moveTo(vec(160, 290))', 'Guard.moveTo(vec(256, 270))'])
      game.run(line);
    game.step(420);
    const guards = game.nodes('Guard');
    const gaps = guards.flatMap((one, place) =>
      guards.slice(0, place).map((other) => Math.hypot(one.x - other.x, one.y - other.y)),
    );
    expect(game.get('Player.hp')).toBeLessThan(99);
    expect(game.get('count(Guard, Guard.x < 192)')).toBeGreaterThan(2);
    expect(Math.min(...gaps)).toBeGreaterThan(16);
  });

  it('keeps the door shut without the key', () => {
    const game = createGame(dungeon);
    for (const line of ['Guard.destroy()', 'Player.moveTo(vec(544, 230))']) game.run(line);
    game.input.press('W');
    game.step(60);
    expect(game.get('[Player.y > Door.y, Hint.text]')).toEqual([true, 'Locked. Find the key']);
  });

  it('has a boss that wakes when the door opens, bars the stairs, and strikes after winding up', () => {
    const game = createGame(dungeon);
    for (const line of ['Guard.destroy()', 'Door.destroy()', 'Player.moveTo(Stairs)']) game.run(line);
    const seen = new Set([game.get('Warden.state')]);
    for (let tick = 0; tick < 60; tick++) {
      game.step();
      seen.add(game.get('Warden.state'));
    }
    expect([...seen].slice(1)).toEqual(['Hunting', 'Winding up', 'Striking']);
    expect(game.get('[Player.hp, Hint.text]')).toEqual([3, 'Beat the Warden first']);
    game.run('Warden.hp = 0');
    game.step(2);
    expect(game.get('Banner.text')).toMatch(/^You escaped/);
  });

  it('has a shopkeeper who sells a potion for three gold, and none for less', () => {
    const game = createGame(dungeon);
    const purses = "[Player.itemCount('gold'), Player.itemCount('potion'), Shopkeeper.itemCount('potion'), paused]";
    walk(game, TO_THE_HALL.slice(0, 3));
    tap(game, 'T', 'Shift');
    expect(game.get(purses)).toEqual([3, 1, 3, true]);
    tap(game, 'Enter', 'Shift', 'Enter', 'Shift');
    expect(game.get('dialogueText')).toMatch(/^Come back with more gold/);
    tap(game, 'Enter', 'Shift');
    expect([game.get(purses), game.faults]).toEqual([[0, 2, 2, false], []]);
  });

  it('heals with a potion, and keeps it while the hearts are full', () => {
    const game = createGame(dungeon);
    walk(game, TO_THE_HALL.slice(0, 2));
    tap(game, 'E', 'Shift');
    expect(game.get('[Potions.text, Hint.text]')).toEqual(['1', 'Your hearts are full']);
    game.run('Player.hp = 2');
    tap(game, 'E');
    expect(game.get('[Potions.text, Hearts.text]')).toEqual(['0', '♥♥♥♥']);
  });

  it('is lost by standing in the hall, alike after a restore, and starts again', () => {
    const game = createGame(dungeon);
    walk(game, TO_THE_HALL);
    const copy = restored(game);
    for (const each of [game, copy]) each.step(1200);
    expect(game.get('Banner.text')).toMatch(/^The guards got you/);
    expect(copy.hash()).toBe(game.hash());
    tap(game, 'Space', 'E', 'I', 'R', 'Shift');
    expect(game.get('[Player.hp, Player.hasItems(), Banner.visible, count(Guard)]')).toEqual([5, false, false, 5]);
    expect(game.faults).toEqual([]);
  });
});
