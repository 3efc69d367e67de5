import { expect, test } from 'vitest';
import { projectOf } from '../testing/games.ts';
import { createConsole } from './index.ts';
import { at, parts, watched } from './testing/arena.ts';

test('a recount with nothing to count leaves a stopped game where it is', () => {
  const { game, watcher } = watched([{ do: ['n += 1'] }], 0, { watchLines: false });
  watcher.setBreakpoints([{ path: at(0) }]);
  game.step();
  watcher.setBreakpoints([]);
  watcher.recount();
  expect([watcher.stop?.tick, game.get('n')]).toEqual([1, 0]);
});

test('what comes after a breakpoint is neither heard nor shown until the game goes on', () => {
  const { game, watcher } = watched([{ do: ["emit('s', 1)"] }, { do: ["emit('s', 2)", 'n = 7'] }], 0);
  const heard = [];
  game.on('s', (value) => heard.push(value));
  watcher.setBreakpoints([{ path: at(1) }]);
  game.step();
  expect([[...heard], watcher.live.line(at('1/do/1'))]).toEqual([[1], undefined]);
  watcher.resume();
  game.step();
  expect([heard, watcher.live.line(at('1/do/1')).value]).toEqual([[1, 2], 7]);
});

test('a breakpoint shows the game in the middle of a tick, and goes on by event or by tick', () => {
  const { game, watcher } = watched(
    [{ if: ['Enemy.hp > 0'], do: ['n += Enemy.hp', "emit('s')"] }, { do: ['log += n'] }],
    0,
  );
  let signals = 0;
  game.on('s', () => signals++);
  watcher.setBreakpoints([{ path: at(0), condition: 'Enemy.hp == 2' }]);
  game.step(5);
  expect(watcher.stop).toMatchObject({ path: at(0), tick: 1, bindings: [{ name: 'Enemy', text: 'Enemy #3' }] });
  expect(game.get('n')).toBe(1);
  watcher.stepEvent();
  watcher.stepEvent();
  expect([watcher.stop.path, game.get('[n, log]')]).toEqual([at(1), [6, []]]);
  watcher.resume();
  game.step();
  expect([watcher.stop, game.get('[tick, log]'), signals]).toEqual([undefined, [1, [6]], 3]);

  watcher.setBreakpoints([{ path: at(1), condition: 'oops' }]);
  game.step();
  expect(watcher.stop.problem).toContain('Unknown name');
});

function stoppedAtSecondEnemy() {
  const { game, watcher } = watched([{ do: ['log += 0'] }, { if: ['Enemy.hp > 0'], do: ['n += Enemy.hp'] }], 3);
  watcher.setBreakpoints([{ path: at(1) }]);
  game.step();
  watcher.stepEvent();
  const edit = (...events) => game.reload({ ...game.project, sheets: { Main: { events } } });
  return { game, watcher, edit, events: game.project.sheets.Main.events };
}

test.each([
  ['added', (first) => [first, { do: ['log += 1'] }, { do: ['log += 2'] }]],
  ['deleted', () => []],
])('a stop follows its event, and goes on with the next match, when events before it are %s', (_, before) => {
  const { game, watcher, edit, events } = stoppedAtSecondEnemy();
  const path = at(before(events[0]).length);
  edit(...before(events[0]), events[1]);
  watcher.setBreakpoints([{ path }]);
  expect(watcher.stop).toMatchObject({ path, tick: 4, bindings: [{ text: 'Enemy #3' }] });
  watcher.resume();
  game.step();
  expect(watcher.stop).toMatchObject({ path, tick: 4, bindings: [{ text: 'Enemy #4' }] });
});

test('deleting the event of a stop puts the game before that tick, which then runs without it', () => {
  const { game, watcher, edit, events } = stoppedAtSecondEnemy();
  edit(events[0]);
  expect([watcher.stop, game.get('[tick, n]')]).toEqual([undefined, [3, 18]]);
  game.step(2);
  expect(game.get('[tick, n, log]')).toEqual([5, 18, [0, 0, 0, 0, 0]]);
  watcher.seek(2);
  expect(game.get('n')).toBe(12);
});

test('after an edit that keeps the stopped event from running, the rest of its tick still stops and is heard', () => {
  const later = { do: ["emit('s')"] };
  const { game, watcher } = watched([{ if: ['n == 0'] }, later], 2);
  let signals = 0;
  game.on('s', () => signals++);
  watcher.setBreakpoints([{ path: at(0) }, { path: at(1) }]);
  game.step();
  game.reload(projectOf({ ...parts, events: [{ if: ['n == 1'] }, later] }));
  watcher.resume();
  game.step(2);
  expect(watcher.stop).toMatchObject({ path: at(1), tick: 3 });
  watcher.resume();
  game.step();
  expect([game.tick, signals]).toEqual([3, 1]);
});

test('the rest of a stopped tick is heard when its last breakpoint has gone, and then nothing is traced', () => {
  const { game, watcher } = watched([{ do: ["emit('s')"] }], 0, { watchLines: false });
  let signals = 0;
  game.on('s', () => signals++);
  watcher.setBreakpoints([{ path: at(0) }]);
  game.step();
  watcher.setBreakpoints([]);
  watcher.resume();
  game.step();
  expect([game.tick, signals, watcher.isTracing]).toEqual([1, 1, false]);
});

test("the console reads a stopped event's bound names and locals", () => {
  const steps = ['let fps = [Enemy, 7]', 'Enemy.destroy()', { do: ['n += 1'] }];
  const { game, watcher } = watched([{ if: ['Enemy.hp >= 2'], do: steps }], 0);
  const terminal = createConsole(game);
  const ask = (...lines) => lines.map((line) => terminal.run(line).text);
  watcher.setBreakpoints([{ path: at(0) }, { path: at('0/do/2') }]);
  game.step();
  expect(ask('Enemy.hp', 'count(Enemy)', 'Player.x')).toEqual(['2', '3', '-50']);
  watcher.stepEvent();
  expect(ask('Enemy.hp', 'fps[1] + fps[0].x', 'fps')).toEqual(['2', '207', '[Enemy #3, 7]']);
  expect(ask('fps = []')[0]).toContain('Continue from the breakpoint first');
  watcher.stepEvent();
  expect(ask('Enemy.hp')).toEqual(['3']);
  watcher.seek(0);
  expect(ask('Enemy.hp')).toEqual(['Enemy #2: 1\nEnemy #3: 2\nEnemy #4: 3']);
});

test('a breakpoint within a for loop sees the item, and its lines show their values', () => {
  const { game, watcher } = watched([{ for: 'item', in: '[4, 5, 6]', do: [{ do: ['n += item'] }] }], 0);
  watcher.setBreakpoints([{ path: at('0/do/0'), condition: 'item == 6' }]);
  game.step();
  expect(watcher.stop.bindings).toMatchObject([{ name: 'item', text: '6' }]);
  expect([game.get('n'), watcher.live.line(at('0/do/0/do/0')).value]).toEqual([9, 9]);
});
