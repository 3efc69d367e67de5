import { expect, test } from 'vitest';
import { createGame, LIMITS } from '../index.ts';
import { SWITCHED_OFF } from './fault.ts';
import { diagnosticsOf, onStart, projectOf } from './testing/games.ts';

/** Runs events that pass a limit, with one after them that must still run. */
function overrun(events, { ticks = 1, count = 0 } = {}) {
  const nodes = Array.from({ length: count }, () => ({ type: 'Dot' }));
  const variables = { n: 0, after: 0, text: 'ab', items: [1] };
  const game = createGame(
    projectOf({ variables, types: { Dot: {} }, nodes, events: [...events, { do: ['after += 1'] }] }),
  );
  game.step(ticks);
  expect(game.get('after')).toBe(ticks);
  return game;
}

test.each([
  ['a loop without end', [onStart({ while: 'true' }, 'after = -1')], {}, '2,000,000 steps', '/0/do/0/while'],
  ['a huge repeat', [{ repeat: '1e300' }], {}, '2,000,000 steps', '/0/repeat'],
  [
    'recursion without end',
    [{ function: 'f()', do: ['f()', 'f()'] }, onStart('f()')],
    {},
    'more than 500 deep',
    '/0/do/0',
  ],
  [
    'recursion in a condition',
    [{ function: 'f()', do: ['return not f()'] }, { if: ['f()'] }],
    {},
    'more than 500 deep',
    '/0',
  ],
  [
    'nodes that create each other',
    [{ on: 'Dot.created()', do: ['create(Dot)'] }],
    { count: 1 },
    'more than 500 deep',
    '/0/on',
  ],
  ['too many nodes', [onStart({ repeat: LIMITS.nodes + 1, do: ['create(Dot)'] })], {}, '500,000 nodes', '/0/do/0/do/0'],
  [
    'too many paused threads',
    [{ each: 'Dot', do: ['wait(99)'] }],
    { count: 50001, ticks: 4 },
    '200,000 threads',
    '/0/do/0',
  ],
  ['text that doubles', [{ repeat: 40, do: ['text += text'] }], {}, '1,000,000 characters', '/0/do/0'],
  ['a list that doubles', [{ repeat: 40, do: ['items += items'] }], {}, '1,000,000 items', '/0/do/0'],
  [
    'a list that doubles by holding itself twice',
    [{ repeat: 40, do: ['items = [items, items]'] }],
    {},
    '1,000,000 items',
    '/0/do/0',
  ],
  ['a list that nests', [{ repeat: 100, do: ['items[0] = items'] }], {}, '64 deep', '/0/do/0'],
  ['a huge list at once', [{ do: ['items = range(0, 1e12)'] }], {}, '1,000,000 items', '/0/do/0'],
  ['a huge text at once', [{ do: ['text = repeat(text, 1e12)'] }], {}, '1,000,000 characters', '/0/do/0'],
  [
    'a loop of copies',
    [onStart('items = filled(900000, 0)', { while: 'true', do: ['let old = items', 'items[0] += 1'] })],
    {},
    '20,000,000',
    '/0/do/1/do/1',
  ],
  [
    'a vast product',
    [{ if: ['Dot.x + (Dot as B).x + (Dot as C).x + (Dot as D).x > 0'] }],
    { count: 1000 },
    '20,000,000',
    '/0',
  ],
  ['a loop over many nodes', [{ while: 'true', do: ['Dot.x += 1'] }], { count: 1000 }, '20,000,000', '/0'],
  ['too many pairs', [{ if: ['Dot.overlaps(Dot as Other)'] }], { count: 1100 }, '1,000,000 pairs', '/0'],
  [
    'signals that breed',
    [onStart("emit('s')"), { on: "signal('s')", do: [{ repeat: 800, do: ["emit('s')"] }] }],
    { ticks: 2 },
    '500,000 firings',
    '/1/on',
  ],
])(
  '%s is one fault with its place, and the game goes on',
  (_, events, options, message, path) => {
    expect(overrun(events, options).faults.filter((fault) => fault.message !== SWITCHED_OFF)).toEqual([
      { message: expect.stringContaining(message), path: `/sheets/Main/events${path}` },
    ]);
  },
  60_000,
);

test('a runaway thread leaves the other matches of its event alone', () => {
  const game = overrun([{ each: 'Dot', do: [{ while: 'Dot.id < 9' }, { repeat: 3, do: ['n += 1'] }] }], { count: 10 });
  expect(game.get('n')).toBe(6);
}, 60_000);

test('what real games need is within the limits', () => {
  const flood = {
    function: 'down(k: number)',
    do: [{ if: ['k > 0'], do: [{ repeat: 1, do: ['down(k - 1)'] }, 'n += 1'] }],
  };
  const fill = onStart('items = filled(250000, 0)', {
    repeat: 250000,
    as: 'i',
    do: ['items[i] = i', 'items += length(items)'],
  });
  const game = overrun([flood, onStart('down(499)'), fill]);
  expect(game.faults).toEqual([]);
  expect(game.get('[n, length(items), items[249999]]')).toEqual([499, 500000, 249999]);
}, 60_000);

test('blocks nested as deep as a file allows, in deep recursion, end in a fault and not a crash', () => {
  let steps = ['f()'];
  for (let depth = 0; depth < 90; depth++) steps = [{ if: ['n == 0'], do: [...steps, 'n += 0'] }];
  expect(overrun([{ function: 'f()', do: steps }, onStart('f()')]).faults[0].message).toContain(
    'so the thread was ended',
  );
});

test('includes and children that multiply are refused by the checker', () => {
  const levels = Array.from({ length: 40 }, (_, level) => level);
  const sheets = Object.fromEntries(
    levels.map((level) => [
      `S${level}`,
      { events: level < 39 ? [{ include: `S${level + 1}` }, { include: `S${level + 1}` }] : [] },
    ]),
  );
  expect(diagnosticsOf({ sheets, events: [{ include: 'S0' }] })[0].message).toContain('100,000 top-level blocks');
  const types = Object.fromEntries(
    levels.map((level) => [
      `T${level}`,
      { children: level < 39 ? [{ type: `T${level + 1}` }, { type: `T${level + 1}` }] : [] },
    ]),
  );
  expect(diagnosticsOf({ types })[0].message).toContain('500,000 nodes');
}, 60_000);

test('a project that contains itself is refused', () => {
  const loop = { do: [] };
  loop.do.push(loop);
  expect(() => createGame(projectOf({ events: [loop] }))).toThrow('more than 200 levels');
});
