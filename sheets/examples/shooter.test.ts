import { describe, expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import { online } from '../../providers/online/index.ts';
import shooter from './shooter.playsheet.json' with { type: 'json' };

function fireOnce(game) {
  game.input.press('Space');
  game.step();
  game.input.release('Space');
}

describe('the shooter', () => {
  it('waits for the first shot', () => {
    const game = createGame(shooter, { providers: [online] });
    game.step(600);
    expect(game.get('count(Danger)')).toBe(0);
    fireOnce(game);
    game.step(120);
    expect(game.get('count(Enemy)')).toBe(1);
  });

  it('fires toward the pointer', () => {
    const game = createGame(shooter, { providers: [online] });
    game.input.movePointer(600, 280);
    game.input.press('MouseLeft');
    game.step(10);
    expect(game.get('Bullet.y')).toBeCloseTo(280);
    expect(game.get('Bullet.x')).toBeGreaterThan(380);
  });

  it('starts again after a loss, and keeps the best score', () => {
    const game = createGame(shooter, { providers: [online] });
    for (const line of ['score = 70', 'lives = 0']) game.run(line);
    game.step();
    game.input.press('R');
    game.step(2);
    expect(game.get('[lives, score, best, count(Player)]')).toEqual([3, 0, 70, 1]);
  });
});
