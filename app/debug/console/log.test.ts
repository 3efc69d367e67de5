import { expect, test } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { filtered } from './filter.ts';
import { Log, MOST_KEPT } from './log.ts';

const trace = (tick, message, more) => ({ level: 'info', message, path: '/a', tick, ...more });
const shown = (entries) =>
  entries.map(({ message, times = 1, isUndone }) => `${message}${times > 1 ? `×${times}` : ''}${isUndone ? '?' : ''}`);

function logOf(...traces) {
  const log = new Log();
  for (const each of traces) log.addTrace(each);
  return log;
}

test('repeats fold: those in a row, and those that come in every tick', () => {
  const everyTick = [1, 2, 3].flatMap((tick) => [trace(tick, 'a'), trace(tick, 'b'), trace(tick, `t${tick}`)]);
  expect(shown(logOf(...everyTick).entries())).toEqual(['a×3', 'b×3', 't1', 't2', 't3']);
  expect(shown(logOf(trace(1, 'a'), trace(50, 'a'), trace(60, 'b'), trace(70, 'a')).entries())).toEqual([
    'a×2',
    'b',
    'a',
  ]);
  expect(shown(logOf(trace(1, 'a'), trace(1, 'b'), trace(1, 'a')).entries())).toEqual(['a', 'b', 'a']);
  expect(logOf(trace(1, 'a'), trace(1, 'a', { path: '/b' }), trace(1, 'a', { level: 'error' })).entries()).toHaveLength(
    3,
  );
});

test('nothing folds into a line above what was typed', () => {
  const log = logOf(trace(1, 'a'));
  log.addTalk('typed', 'fps');
  log.addTrace(trace(2, 'a'));
  expect(shown(log.entries())).toEqual(['a', 'fps', 'a']);
});

test('a new message in every tick of an hour takes no more room than in a minute, and washes no error away', () => {
  const events = [{ on: 'start()', do: ["printError('early')"] }, { do: ['print(1000000 + tick)'] }];
  const game = createGame(projectOf({ events }));
  const log = new Log();
  game.subscribe('trace', (each) => log.addTrace(each));
  game.step(60 * 60);
  const afterMinute = JSON.stringify(log).length;
  // The rest of the hour, without the cost of playing it.
  for (let tick = 3601; tick <= 216_000; tick++)
    log.addTrace({ level: 'info', tick, message: `${1_000_000 + tick}`, path: '/sheets/Main/events/1/do/0' });
  const digitsOfIdsAndTicks = 3 * 2 * (MOST_KEPT + 1);
  expect(JSON.stringify(log).length).toBeLessThanOrEqual(afterMinute + digitsOfIdsAndTicks);
  const messages = shown(log.entries());
  expect([messages.length, messages[0], messages.at(-1)]).toEqual([MOST_KEPT + 1, 'early', '1216000']);
});

test('a huge message is cut short', () => {
  expect(logOf(trace(1, 'x'.repeat(1e6))).entries()[0].message).toHaveLength(2001);
});

test('going back undoes later traces only once the game plays on', () => {
  const log = logOf(trace(1, 'a'), trace(9, 'b'));
  log.standsAt = 5;
  log.playOn(5);
  expect(shown(log.entries())).toEqual(['a', 'b']);
  log.addTrace(trace(9, 'b'));
  expect(shown(log.entries())).toEqual(['a', 'b?', 'Went back, and played on from tick 5.', 'b']);
  log.standsAt = 9;
  log.playOn(10);
  expect(log.entries()).toHaveLength(4);
});

test('a restart drops the traces and keeps the talk, under one note', () => {
  const log = logOf(trace(1, 'a'));
  log.addTalk('typed', 'fps');
  log.restart();
  log.restart();
  expect(shown(log.entries())).toEqual(['fps', 'The game started again.']);
});

test('places follow an edit, and a deleted line leaves none', () => {
  const log = logOf(trace(1, 'a'), trace(1, 'b', { path: '/gone' }));
  log.movePlaces((path) => (path === '/a' ? '/b' : undefined));
  expect(log.entries().map(({ path }) => path)).toEqual(['/b', '']);
});

test('the filter goes by level, message and place, and spares what was typed', () => {
  const log = logOf(
    trace(1, 'Door'),
    trace(1, 'key', { path: '/doors' }),
    trace(1, 'door', { level: 'debug' }),
    trace(1, 'x'),
  );
  log.addTalk('reply', '3');
  expect(shown(filtered(log.entries(), { text: ' DOOR', hidden: ['debug'] }, (path) => path))).toEqual([
    'Door',
    'key',
    '3',
  ]);
});
