import { describe, expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import file from './guards.playsheet.json' with { type: 'json' };
import { pastTitle } from './testing/title.ts';

const guards = pastTitle(file);

const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

/** The game after a second, with the thief put this far in front of its first guard. */
function meeting(gap, action) {
  const game = createGame(guards);
  game.step(60);
  const [[guard], [thief]] = [game.nodes('Guard'), game.nodes('Thief')];
  [thief.x, thief.y] = [guard.x - gap, guard.y];
  if (action) game.run(action);
  return { game, guard, thief };
}

describe('the guards', { timeout: 60_000 }, () => {
  it('patrol their whole routes while nobody disturbs them', () => {
    const game = createGame(guards);
    const visits = game.nodes('Guard').map((guard) => ({ guard, left: guard.route }));
    for (let tick = 0; tick < 25 * 60; tick += 5) {
      game.step(5);
      for (const visit of visits) visit.left = visit.left.filter(([x, y]) => distance(visit.guard, { x, y }) > 20);
    }
    expect(visits.map(({ guard, left }) => [guard.mood, left])).toEqual(visits.map(() => ['patrolling', []]));
    expect(game.get('alarms')).toBe(0);
  });

  it('raise one alarm and chase a thief who steps into the light', () => {
    const { game, guard, thief } = meeting(90);
    game.step(25);
    expect([guard.mood, game.get('alarms')]).toEqual(['chasing', 1]);
    expect(distance(guard, thief)).toBeLessThan(60);
  });

  it('flee from a ghost, and go back to their rounds afterwards', () => {
    const { game, guard, thief } = meeting(60, 'Thief.ghostTime = 2');
    game.step(60);
    expect(guard.mood).toBe('fleeing');
    expect(distance(guard, thief)).toBeGreaterThan(90);
    game.run('Thief.moveTo(vec(120, 380))');
    const { stop } = guard;
    game.step(8 * 60);
    expect([guard.mood, guard.stop === stop]).toEqual(['patrolling', false]);
  });
});
