import { describe, expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import shooter from './shooter.playsheet.json' with { type: 'json' };

const LONGEST_GAME = 4 * 60 * 60;
const MOVES = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));

const isOver = (game) => game.get('Message.text').includes('play again');

/** Holds the keys that lead away from danger, toward gems and off the edges. */
function dodge(game) {
  const [player] = game.nodes('Player');
  const dangers = game.nodes('Danger').map(({ x, y, width }) => ({ x, y, width }));
  const [gem] = game.nodes('Gem');
  const riskOf = (move) => {
    const [x, y] = [player.x + move.x * 20, player.y + move.y * 20];
    const nearness = dangers.map((it) => 1e5 / Math.max(1, Math.hypot(it.x - x, it.y - y) - it.width / 2) ** 2);
    const lure = gem ? Math.hypot(gem.x - x, gem.y - y) / 3 : 0;
    return nearness.reduce((sum, each) => sum + each, lure + Math.hypot(320 - x, 240 - y) ** 2 / 1500);
  };
  const [best] = MOVES.toSorted((one, other) => riskOf(one) - riskOf(other));
  for (const [key, isDown] of Object.entries({ A: best.x < 0, D: best.x > 0, W: best.y < 0, S: best.y > 0 }))
    game.input[isDown ? 'press' : 'release'](key);
}

function playOut(game, act = () => {}) {
  do {
    act(game);
    game.step(4);
  } while (!isOver(game) && game.tick < LONGEST_GAME);
  expect(game.faults).toEqual([]);
  return game.get('Message.text');
}

function fireOnce(game) {
  game.input.press('Space');
  game.step();
  game.input.release('Space');
}

describe('the shooter', () => {
  it('waits for the first shot', () => {
    const game = createGame(shooter);
    game.step(600);
    expect(game.get('count(Danger)')).toBe(0);
    fireOnce(game);
    game.step(120);
    expect(game.get('count(Enemy)')).toBe(1);
  });

  it('fires toward the pointer', () => {
    const game = createGame(shooter);
    game.input.movePointer(600, 280);
    game.input.press('MouseLeft');
    game.step(10);
    expect(game.get('Bullet.y')).toBeCloseTo(280);
    expect(game.get('Bullet.x')).toBeGreaterThan(380);
  });

  it('is won by dodging and firing', { timeout: 30_000 }, () => {
    const game = createGame(shooter);
    game.input.press('Space');
    expect(playOut(game, dodge)).toMatch(/^You win/);
    expect(game.get('count(Danger)')).toBe(0);
  });

  it('is lost by firing without moving', () => {
    const game = createGame(shooter);
    game.input.press('Space');
    expect(playOut(game)).toMatch(/^Game over/);
  });

  it('starts again after a loss, and keeps the best score', () => {
    const game = createGame(shooter);
    game.input.press('Space');
    game.step(600);
    game.input.release('Space');
    expect(playOut(game)).toMatch(/^Game over/);
    const score = game.get('score');
    expect(score).toBeGreaterThan(0);
    game.input.press('R');
    game.step(300);
    expect(game.get('[lives, score, best, count(Player), count(Danger)]')).toEqual([3, 0, score, 1, 0]);
  });
});
