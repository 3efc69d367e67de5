import { beforeEach, expect, test, vi } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { autoPauseAfterEdit, recallAutoPause, rememberAutoPause, slowFrameDetector } from './runaways.ts';

const busy = { repeat: 5000, do: ['n += 1'] };
const withEvents = (...events) => projectOf({ name: 'Mine', variables: { n: 0 }, events });
const pause = { reason: 'It loops.', path: '/sheets/Main/events/0' };

let items;
beforeEach(() => {
  items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  });
});

test('two slow frames in a row give a pause at the busiest event, and single ones do not', () => {
  const game = createGame(withEvents({ do: ['n = 0'] }, busy));
  game.step();
  const pauses = [1500, 16, 1500, 1500, 1500].map(slowFrameDetector(game));
  expect(pauses.map((each) => each?.path)).toEqual([
    undefined,
    undefined,
    undefined,
    '/sheets/Main/events/1',
    undefined,
  ]);
});

test('no event is blamed for slow frames if all do little', () => {
  const game = createGame(withEvents({ do: ['n = 0'] }));
  game.step();
  expect([1500, 1500].map(slowFrameDetector(game))[1].path).toBe('');
});

test('a pause is recalled for the same project, until its event is mended or it is played', () => {
  rememberAutoPause(withEvents(busy), pause);
  expect(recallAutoPause(withEvents({ do: ['n += 1'], repeat: 5000 }))).toEqual(pause);
  expect(recallAutoPause({ ...withEvents(busy), name: 'Another' })).toBeUndefined();
  expect(recallAutoPause(withEvents({ ...busy, repeat: 5 }))).toBeUndefined();
  rememberAutoPause(withEvents(busy), undefined);
  expect(recallAutoPause(withEvents(busy))).toBeUndefined();
});

test('a pause follows its event when that is moved', () => {
  const moved = autoPauseAfterEdit(pause, withEvents(busy), withEvents({ do: ['n = 0'] }, busy));
  expect(moved.path).toBe('/sheets/Main/events/1');
});

test('damaged storage recalls nothing', () => {
  items.set('playsheet:autoPauses', '[{');
  expect(recallAutoPause(withEvents(busy))).toBeUndefined();
});
