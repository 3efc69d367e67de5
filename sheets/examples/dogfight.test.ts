import { describe, expect, it } from 'vitest';
import { restored } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';
import dogfight from './dogfight.playsheet.json' with { type: 'json' };

function flyToward(game, { x, y }) {
  const [player] = game.nodes('Player');
  const keys = { A: x < player.x - 15, D: x > player.x + 15, W: y < player.y - 15, S: y > player.y + 15 };
  for (const [key, isDown] of Object.entries(keys)) game.input[isDown ? 'press' : 'release'](key);
}

describe('the dogfight', () => {
  it('has hunters that wait for the first shot, then close in, keep their distance and face the player', () => {
    const game = createGame(dogfight);
    game.step(60);
    expect(game.get('sum(Hunter, Hunter.steeringSpeed)')).toBe(0);
    game.run('Player.hp = 1000');
    game.run('started = true');
    game.step(600);
    for (const distance of game.get('collect(Hunter, Hunter.distanceTo(Player))'))
      expect(distance).toBeCloseTo(150, -1);
    for (const error of game.get('collect(Hunter, sin((Hunter.angleTo(Player) - Hunter.angle) / 2))'))
      expect(error).toBeCloseTo(0, 1);
  });

  it('has hunters that turn tail when hurt', () => {
    const game = createGame(dogfight);
    game.run('started = true');
    game.step(120);
    const before = game.get('sum(Hunter, Hunter.distanceTo(Player))');
    game.run('Hunter.hp = 3');
    game.step(80);
    expect(game.get('sum(Hunter, Hunter.distanceTo(Player))')).toBeGreaterThan(before + 150);
    expect(game.get("all(Hunter, Hunter.isSteeredBy('lookWhereYouGo') and not Hunter.isSteeredBy('face'))")).toBe(true);
  });

  it('has hunters that dodge before all else', () => {
    const game = createGame(dogfight);
    for (const line of ['started = true', 'Player.hp = 1000']) game.run(line);
    let dodges = 0;
    for (let tick = 0; tick < 600; tick++) {
      flyToward(game, game.nodes('Hunter')[0]);
      game.step();
      dodges += game.get("count(Hunter, Hunter.isSteeredBy('avoidCollisions'))");
      expect(game.get("any(Hunter, Hunter.isSteeredBy('avoidCollisions') and Hunter.isSteeredBy('pursue'))")).toBe(
        false,
      );
    }
    expect(dodges).toBeGreaterThan(10);
  });

  it('goes on alike from a snapshot', () => {
    const game = createGame(dogfight);
    for (const key of ['Space', 'D']) game.input.press(key);
    game.step(150);
    const copy = restored(game);
    for (const each of [game, copy]) each.step(300);
    expect(copy.hash()).toBe(game.hash());
  });
});
