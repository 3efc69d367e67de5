import { describe, expect, it } from 'vitest';
import { createGame } from '../../index.ts';
import guards from './guards.playsheet.json' with { type: 'json' };

const LONGEST_GAME = 3 * 60 * 60;
const CELL = 8;
const [COLUMNS, ROWS] = [640 / CELL, 480 / CELL];
const MOVES = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));

const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
const cellOf = ({ x, y }) => Math.round(y / CELL) * COLUMNS + Math.round(x / CELL);
const pointOf = (cell) => ({ x: (cell % COLUMNS) * CELL, y: Math.floor(cell / COLUMNS) * CELL });
const plain = ({ x, y, width, height }) => ({ x, y, width, height });

function openCells(game) {
  const walls = game.nodes('Wall').map(plain);
  const isClear = ({ x, y }) =>
    walls.every((wall) => Math.abs(x - wall.x) > wall.width / 2 + 14 || Math.abs(y - wall.y) > wall.height / 2 + 14);
  return Array.from({ length: COLUMNS * ROWS }, (_, cell) => isClear(pointOf(cell)));
}

/** Holds the keys for the cheapest way to any of the goals, where ground near a threat is dear. */
function head(game, isOpen, goals, threats) {
  const tolls = isOpen.map((_, cell) =>
    threats.reduce((sum, it) => sum + Math.max(0, 75 - distance(it, pointOf(cell))), 1),
  );
  const costs = new Map(goals.map((goal) => [cellOf(goal), 0]));
  const queue = [...costs.keys()];
  for (const cell of queue) {
    for (const { x, y } of MOVES) {
      const next = cell + y * COLUMNS + x;
      const cost = costs.get(cell) + tolls[next] * Math.hypot(x, y);
      if (isOpen[next] && cost < (costs.get(next) ?? Infinity) - 0.5) queue.push((costs.set(next, cost), next));
    }
  }
  const here = cellOf(game.nodes('Thief')[0]);
  const costOf = ({ x, y }) => costs.get(here + y * COLUMNS + x) ?? 1e9;
  const [best] = MOVES.toSorted((one, other) => costOf(one) - costOf(other));
  for (const [key, isDown] of Object.entries({ A: best.x < 0, D: best.x > 0, W: best.y < 0, S: best.y > 0 }))
    game.input[isDown ? 'press' : 'release'](key);
}

function playOut(game, act) {
  const isOpen = openCells(game);
  const moods = new Set();
  while (!game.get('Message.visible') && game.tick < LONGEST_GAME) {
    act((goals, threats = []) => head(game, isOpen, goals, threats));
    game.step(5);
    for (const guard of game.nodes('Guard')) moods.add(guard.mood);
  }
  expect(game.faults).toEqual([]);
  return { message: game.get('Message.text'), moods };
}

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

describe('the game', { timeout: 60_000 }, () => {
  it('is won by a thief who is seen, runs for a costume and keeps out of the way', () => {
    function attempt(delay) {
      const game = createGame(guards);
      game.step(delay);
      return playOut(game, (go) => {
        const [gems, ghostTime] = [game.nodes('Gem'), game.get('Thief.ghostTime')];
        if (game.get('alarms') === 0 && gems.length > 0) return go(gems);
        const costumes = gems.length > 0 && ghostTime === 0 ? game.nodes('Costume') : [];
        const goals = [costumes, gems, game.nodes('Exit')].find((each) => each.length > 0);
        go(goals, ghostTime > 1 ? [] : game.nodes('Guard').map(plain));
      });
    }
    // As for a player, it depends on the moment.
    let last;
    for (const delay of [0, 200, 100, 300, 400, 500])
      if (!last?.message.includes('You got away!')) last = attempt(delay);
    expect(last.message).toContain('You got away!');
    expect([...last.moods]).toEqual(expect.arrayContaining(['patrolling', 'chasing', 'fleeing']));
  });

  it('is lost by one who walks up to a guard, and starts again with R', () => {
    const game = createGame(guards);
    expect(playOut(game, (go) => go(game.nodes('Guard').slice(0, 1))).message).toContain('Caught!');
    game.input.press('R');
    game.step(2);
    expect([game.get('Message.visible'), game.get('count(Thief)'), game.get('count(Gem)')]).toEqual([false, 1, 5]);
  });
});
