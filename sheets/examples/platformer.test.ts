import { expect, test } from 'vitest';
import { createGame, parseProject } from '../../index.ts';
import source from './platformer.playsheet.json?raw';

const project = parseProject(source);

function begun(scene) {
  const game = createGame(project, { scene });
  game.step(2);
  return game;
}

test('the best time is there on the next visit', () => {
  const game = createGame(project);
  game.run('lastTime = 35');
  game.step(2);
  const best = game.get("'Best time ' + formatTime(lastTime)");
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
