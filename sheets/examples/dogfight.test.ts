import { describe, expect, it } from 'vitest';
import { restored } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';
import dogfight from './dogfight.playsheet.json' with { type: 'json' };

const LONGEST_GAME = 3 * 60 * 60;
const LAP = [
  { x: 560, y: 410 },
  { x: 560, y: 70 },
  { x: 70, y: 70 },
  { x: 70, y: 410 },
];

function flyToward(game, { x, y }) {
  const [player] = game.nodes('Player');
  const keys = { A: x < player.x - 15, D: x > player.x + 15, W: y < player.y - 15, S: y > player.y + 15 };
  for (const [key, isDown] of Object.entries(keys)) game.input[isDown ? 'press' : 'release'](key);
  return Math.hypot(x - player.x, y - player.y) < 40;
}

/** Flies laps while anything shoots, and then runs down those that flee. */
function pilot() {
  let corner = 0;
  return (game) => {
    if (game.get('all(Hunter, Hunter.hp <= 3)')) flyToward(game, game.nodes('Hunter')[0]);
    else if (flyToward(game, LAP[corner % LAP.length])) corner++;
  };
}

function playOut(game, act = () => {}) {
  while (!game.get('Message.text').includes('play again') && game.tick < LONGEST_GAME) {
    act(game);
    game.step(4);
  }
  expect(game.faults).toEqual([]);
  return game.get('Message.text');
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

  it('is won by keeping on the move and firing', () => {
    const game = createGame(dogfight);
    game.input.press('Space');
    expect(playOut(game, pilot())).toMatch(/^You win/);
    expect(game.get('count(Moth, Moth.isOffScreen())')).toBe(0);
  });

  it('is lost by sitting still, and starts again', () => {
    const game = createGame(dogfight);
    game.input.press('Space');
    game.step();
    game.input.release('Space');
    expect(playOut(game)).toMatch(/^Shot down/);
    game.input.press('R');
    game.step(5);
    expect(game.get('[Player.hp, count(Hunter), count(Moth)]')).toEqual([8, 3, 36]);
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
