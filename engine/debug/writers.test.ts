import { expect, test } from 'vitest';
import { createGame } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { debug } from './index.ts';

const WORLD = { variables: { n: 0 }, nodes: [{ name: 'Box' }] };
const writesAt = (tick) => ({ if: [`tick == ${tick}`], do: ['n += 1', 'Box.x += 1'] });
const line = (event, action, tick) => ({ by: 'line', path: `/sheets/Main/events/${event}/do/${action}`, tick });

function watched(events, more = {}) {
  const game = createGame(projectOf({ ...WORLD, events, ...more }));
  return { game, watcher: debug(game) };
}

test('the last writer is that of the tick that a seek goes to, back or ahead', () => {
  const { game, watcher } = watched([writesAt(5), writesAt(100)]);
  game.step(200);
  for (const tick of [4, 199, 99, 100, 5, 200, 0, 150, 70]) {
    watcher.seek(tick);
    const expected = (action) => (tick < 5 ? undefined : tick < 100 ? line(0, action, 5) : line(1, action, 100));
    expect([tick, watcher.whoChanged('n'), watcher.whoChanged('x', 1)]).toEqual([tick, expected(0), expected(1)]);
  }
});

test('a write that an edit has undone is forgotten, and older ones lead into the project of their time', () => {
  const { game, watcher } = watched([writesAt(5), writesAt(100)]);
  const { project } = game;
  game.step(200);
  watcher.seek(70);
  game.reload(projectOf({ ...WORLD, events: [{ comment: 'New' }, writesAt(5)] }));
  for (const tick of [200, 150]) {
    watcher.seek(tick);
    expect(watcher.originOf('n')).toEqual({ write: line(0, 0, 5), project });
  }
});

test('a change by hand is still the last one after scrubbing', () => {
  const { game, watcher } = watched([writesAt(5)]);
  game.step(40);
  game.node(1).x = 50;
  watcher.noteChange();
  game.step(100);
  watcher.seek(20);
  expect(watcher.whoChanged('x', 1)).toEqual(line(0, 1, 5));
  for (const tick of [130, 41]) {
    watcher.seek(tick);
    expect(watcher.whoChanged('x', 1)).toEqual({ by: 'host', tick: 40 });
  }
});

test('at a breakpoint, the rest of the tick has written nothing yet', () => {
  const { game, watcher } = watched([writesAt(5), writesAt(5)]);
  watcher.setBreakpoints([{ path: '/sheets/Main/events/1' }]);
  game.step(5);
  expect(watcher.whoChanged('n')).toEqual(line(0, 0, 5));
  watcher.resume();
  game.step();
  expect(watcher.whoChanged('n')).toEqual(line(1, 0, 5));
});

test('after a restore it says how far back it knows', () => {
  const { game, watcher } = watched([writesAt(5)]);
  game.step(10);
  game.restore(game.snapshot());
  game.step(10);
  expect(watcher.originOf('n')).toEqual({ since: 10 });
});

test("a scene's variable that starts anew was written by nobody", () => {
  const scenes = { Main: { variables: { keys: 0 } } };
  const { game, watcher } = watched([{ if: ['tick == 2'], do: ['keys = 1', 'n = 1', "goToScene('Main')"] }], {
    scenes,
  });
  game.step(4);
  expect([watcher.whoChanged('keys'), watcher.whoChanged('n')]).toEqual([undefined, line(0, 1, 2)]);
});
