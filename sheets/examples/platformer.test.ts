import { expect, test } from 'vitest';
import { restored } from '../../engine/testing/games.ts';
import { createGame, parseProject } from '../../index.ts';
import source from './platformer.playsheet.json?raw';
import { tap } from './testing/keys.ts';

const project = parseProject(source);

function stepUntil(game, isDone, what, eachTick = () => {}) {
  for (let ticks = 0; !isDone(); ticks++) {
    if (ticks > 600) throw new Error(`Stuck at ${JSON.stringify(game.get('Player.position'))} before ${what}.`);
    eachTick();
    game.step();
  }
}

const player = (game) => game.nodes('Player')[0];
const waitFor = (line) => (game) => stepUntil(game, () => game.get(line), line);

/** Holds the right arrow as far as `x`, and jumps at any beetle on the way. */
const runTo = (x) => (game) => {
  const isAhead = (beetle) => Math.abs(beetle.x - player(game).x - 40) < 35 && Math.abs(beetle.y - player(game).y) < 9;
  const jumpAtBeetles = () => {
    if (game.nodes('Beetle').some(isAhead)) game.input.press('Space');
    else if (game.get('Player.velocity.y >= 0')) game.input.release('Space');
  };
  game.input.press('ArrowRight');
  stepUntil(game, () => player(game).x >= x, `x = ${x}`, jumpAtBeetles);
  game.input.releaseAll();
};

const jumpTo = (x) => (game) => {
  for (const key of ['Space', 'ArrowRight']) game.input.press(key);
  stepUntil(game, () => player(game).x >= x, `x = ${x}`);
  game.input.release('ArrowRight');
  waitFor('Player.isOnFloor()')(game);
  game.input.releaseAll();
  game.step();
};

const MEADOW = [
  runTo(400),
  jumpTo(500),
  runTo(630),
  jumpTo(760),
  runTo(1120),
  waitFor('Player.isOnFloor()'),
  jumpTo(1200),
  runTo(1310),
  waitFor('Player.isOnFloor()'),
  jumpTo(1440),
  runTo(1940),
  waitFor("scene == 'Dusk' or Player.isOnFloor()"),
];
const DUSK = [
  runTo(230),
  waitFor('any(Raft, Raft.x < 320 and Raft.velocity.x < 0)'),
  runTo(300),
  waitFor('Player.x > 480'),
  runTo(1120),
  waitFor('any(Raft, Raft.down != 0 and Raft.y > 310 and Raft.velocity.y > 0)'),
  runTo(1190),
  waitFor('Player.y < 135'),
  jumpTo(1270),
  runTo(1480),
  waitFor('Player.isOnFloor()'),
  jumpTo(1620),
  jumpTo(1770),
  jumpTo(1920),
  runTo(1975),
  jumpTo(2100),
  runTo(2135),
];

function begun(scene) {
  const game = createGame(project, { scene });
  game.step(2);
  return game;
}

test('it is played to its end by keys alone, and the best time is there on the next visit', () => {
  let game = begun();
  tap(game, 'Space');
  for (const move of MEADOW) move(game);
  waitFor("scene == 'Dusk'")(game);
  game = restored(game);
  for (const move of DUSK) move(game);
  waitFor("scene == 'Title'")(game);
  game.step();
  const best = game.get("'Best time ' + formatTime(lastTime)");
  expect(game.get('Result.text')).toMatch(/^Home in 0:[2-5]\d\.\d\d with \d+ acorns\. A new record!$/);
  expect(game.faults).toEqual([]);

  const kept = game.effects().flatMap(({ kind, key, text }) => (kind === 'storage' ? [[key, text]] : []));
  const next = createGame(project);
  next.input.notify('storage', JSON.stringify(Object.fromEntries(kept)));
  next.step();
  expect(next.get('Best.text')).toBe(best);
});

test('a slower run leaves the best time alone', () => {
  const game = createGame(project);
  for (const line of ["store('best', 30)", 'lastTime = 31']) game.run(line);
  game.step();
  expect(game.get('[Result.text, Best.text]')).toEqual(['Home in 0:31.00 with 0 acorns', 'Best time 0:30.00']);
});

test.each([
  ['from above', 'vec(0, -60)', 1, false],
  ['from the side', 'vec(-40, -5)', 2, true],
])('a beetle is met %s', (_, offset, beetles, isSentBack) => {
  const game = begun('Meadow');
  game.run(`Player.moveTo(first(Beetle).position + ${offset})`);
  game.step(25);
  expect(game.get('[count(Beetle), Player.x == safeX]')).toEqual([beetles, isSentBack]);
});

test('cracked stone gives way under a player who stands still, and comes back', () => {
  const game = begun('Dusk');
  game.run('Player.moveTo(Ground.tileCenter(27, 9))');
  game.step(80);
  expect(game.get("[Ground.tileCount('cracked stone'), Player.x == safeX]")).toEqual([6, true]);
  game.step(120);
  expect(game.get("Ground.tileCount('cracked stone')")).toBe(7);
});
