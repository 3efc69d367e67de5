import { expect, test } from 'vitest';
import { createGame } from '../index.ts';
import { debug } from './debug/index.ts';
import { SWITCHED_OFF } from './fault.ts';
import { onStart, play, projectOf } from './testing/games.ts';
import { RUNAWAYS } from './testing/runaways.ts';

const FIRST = '/sheets/Main/events/0';
const switchedOff = (game) => game.faults.filter(({ message }) => message === SWITCHED_OFF).map(({ path }) => path);

test.each(Object.entries(RUNAWAYS))('%s is switched off, and nothing else is', (_, [project, path = FIRST]) => {
  const game = createGame(project);
  while (game.tick < 60 && switchedOff(game).length === 0) game.step();
  game.step();
  expect(switchedOff(game)).toEqual([path]);
});

const recursion = { function: 'f()', do: ['f()'] };
const runaway = { do: ['n += 1', 'f()'] };
const partsWith = (...events) => ({ variables: { n: 0, other: 0 }, events: [...events, { do: ['other += 1'] }] });

function gameSwitchedOff(...events) {
  const game = createGame(projectOf(partsWith(runaway, recursion, ...events)));
  game.step(5);
  return game;
}

test('a line that meets a limit on size ends its thread', () => {
  const game = play({ variables: { n: 0, s: 'a' }, events: [onStart('s = repeat(s, 1e9)', 'n = 1')] });
  expect(game.get('n')).toBe(0);
});

test('it happens at the same tick without fast paths and across snapshots, and other events go on', () => {
  expect(play(partsWith(runaway, recursion), 5).get('[n, other]')).toEqual([2, 5]);
});

test('a game with no runaway has the snapshots that it always had', () => {
  expect(Object.keys(play(partsWith(), 2).snapshot().logic)).toEqual(['groups', 'blocks', 'threads']);
});

test('the host hears of each strike', () => {
  const game = createGame(projectOf(partsWith(runaway, recursion)));
  const heard = [];
  game.subscribe('runaway', (each) => heard.push(each));
  game.step(5);
  const message = expect.stringContaining('500 deep');
  expect(heard).toEqual([false, true].map((isSwitchedOff) => ({ message, path: FIRST, isSwitchedOff })));
});

test.each([
  ['the event', [{ do: ['n += 1'] }, recursion]],
  ['a function', [runaway, { function: 'f()', do: [] }]],
])('editing %s switches it on again, and takes the fault away', (_, events) => {
  const game = gameSwitchedOff();
  game.reload(projectOf(partsWith(...events)));
  game.step(3);
  expect([game.get('n'), switchedOff(game)]).toEqual([5, []]);
});

test('it stays off when it is only moved, and its fault moves with it', () => {
  const game = gameSwitchedOff();
  game.reload(projectOf(partsWith(recursion, runaway)));
  game.step(3);
  expect([game.get('n'), switchedOff(game)]).toEqual([2, ['/sheets/Main/events/1']]);
});

test('starting the scene again switches it on', () => {
  const game = gameSwitchedOff();
  game.run('restartScene()');
  game.step(5);
  expect(game.get('n')).toBe(4);
});

test('its waiting threads are dropped', () => {
  const game = play(partsWith({ do: ['waitFrames(3)', 'n += 1', 'f()'] }, recursion), 12);
  expect([game.get('n'), game.snapshot().logic.threads]).toEqual([2, []]);
});

test('a runaway after a wait does not use up the limits of other waiting events', () => {
  const greedy = onStart('wait(0)', { while: 'true', do: ["let big = length(repeat('a', 900000))"] });
  const game = createGame(projectOf(partsWith(greedy, onStart('wait(0)', { repeat: 500, do: ['n += 1'] }))));
  game.step(3);
  expect([game.get('n'), game.faults.length]).toEqual([500, 1]);
});

test('a line that the host runs is never switched off', () => {
  const game = createGame(projectOf(partsWith({ function: 'g()', do: ['n += 1', 'f()'] }, recursion)));
  for (let times = 0; times < 5; times++) game.run('g()');
  expect(game.get('n')).toBe(5);
});

test('the debugger says why it does not run, and going back in time switches it on', () => {
  const game = createGame(projectOf(partsWith(runaway, recursion)));
  const watcher = debug(game);
  game.step(5);
  expect(watcher.why(FIRST).message).toBe(SWITCHED_OFF);
  watcher.seek(1);
  game.step(4);
  expect(game.get('n')).toBe(2);
});

test('watching a loop that fills a list does not make a runaway of it', () => {
  const game = createGame(projectOf({ variables: { l: [] }, events: [onStart({ repeat: 10_000, do: ['l += 1'] })] }));
  debug(game);
  game.step();
  expect([game.get('length(l)'), game.faults]).toEqual([10_000, []]);
});
