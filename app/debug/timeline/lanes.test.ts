import { expect, test } from 'vitest';
import { debug } from '../../../engine/debug/index.ts';
import { projectOf } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { Activity } from '../replay/activity.ts';
import { eventLanes, inputMarks, nextMark, viewOf } from './lanes.ts';

const always = { do: ['n += 1'] };
const opens = (condition) => ({ on: "keyPressed('A')", if: [condition], do: ['n = 0'] });
const projectWith = (...events) => projectOf({ variables: { n: 0 }, events });
const at = (place) => `/sheets/Main/events/${place}`;
const mark = (tick) => [[tick, tick]];

function played() {
  const game = createGame(projectWith(always, opens('tick > 30')));
  const watcher = debug(game);
  const activity = new Activity(watcher, game);
  for (let tap = 0; tap < 2; tap++) {
    game.step(19);
    game.input.press('A');
    game.input.release('A');
    game.step();
  }
  const lanes = (selected) => eventLanes(activity.events, watcher.history, { from: 0, to: 600 }, selected);
  return { game, watcher, lanes };
}

test('lanes tell runs from triggers in vain, and show a constant event only when it is selected', () => {
  const { watcher, lanes } = played();
  expect(lanes()).toEqual([{ pointer: at(1), ran: mark(40), failed: mark(20) }]);
  expect(lanes(at(0))[0]).toEqual({ pointer: at(0), ran: [[1, 40]], failed: [] });
  expect(inputMarks(watcher.history, { from: 0, to: 600 }).pressed).toEqual([...mark(20), ...mark(40)]);
  expect([nextMark(lanes(), 40, -1), nextMark(lanes(), 5, 1), nextMark(lanes(), 40, 1)]).toEqual([20, 20, undefined]);
});

test('marks follow their event through an edit, and a replay under new logic replaces them', () => {
  const { game, watcher, lanes } = played();
  const moved = game.project.sheets.Main.events[1];
  game.reload(projectWith({ comment: 'New' }, always, moved));
  watcher.seek(10);
  expect(lanes()).toEqual([{ pointer: at(2), ran: mark(40), failed: mark(20) }]);
  game.reload(projectWith({ comment: 'New' }, always, opens('tick < 30')));
  expect(lanes()).toEqual([]);
  game.step(30);
  expect(lanes()).toEqual([{ pointer: at(2), ran: mark(20), failed: mark(40) }]);
});

test('the view always holds the playhead', () => {
  for (const now of [100, 399, 400, 401, 1000, 1599, 1600]) {
    const { from, to } = viewOf({ start: 100, end: 1600 }, now, 600);
    expect([from >= 100, from <= now, now <= to, to - from]).toEqual([true, true, true, 600]);
  }
});
