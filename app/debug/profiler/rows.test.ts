import { expect, test } from 'vitest';
import { rowsOf, sorted, timeOf } from './rows.ts';

test('parts are named as the editor names them, and numbers sort as numbers', () => {
  const project = {
    sheets: { Main: { events: [{ group: 'Fights', events: Array.from({ length: 10 }, () => ({})) }] } },
  };
  const parts = [
    ['event', '/sheets/Main/events/0/events/9'],
    ['event', '/sheets/Main/events/0/events/1'],
    ['group', '/sheets/Main/events/0'],
    ['rules', '/rules/a~1b'],
    ['provider', 'tweens'],
  ].map(([kind, name]) => ({ kind, name }));
  const rows = sorted(
    rowsOf(parts, project, (id) => id.toUpperCase()),
    { by: 'title', descending: false },
  );
  expect(rows.map(({ title }) => title)).toEqual([
    'a/b',
    'Fights (sheet Main)',
    'Sheet Main, event 2',
    'Sheet Main, event 10',
    'TWEENS',
  ]);
});

test.each([
  [2.345, 0.01, '2.3 ms'],
  [0.9999, 0.01, '1.0 ms'],
  [0.0123, 0.001, '12 µs'],
  [0.0004, 0.0006, '< 1 µs'],
])('%d ms, give or take %d, reads %s', (milliseconds, margin, text) => {
  expect(timeOf({ milliseconds, margin })).toBe(text);
});
