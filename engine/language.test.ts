import { describe, expect, test } from 'vitest';
import { enemies, logOf, marks, types, variables } from './testing/enemies.ts';
import { onStart, play } from './testing/games.ts';

describe('functions', () => {
  test('recurse, each call with its own inputs, locals and loops', () => {
    const fibonacci = {
      function: 'fib(k: number)',
      do: [{ if: ['k < 2'], do: ['return k'] }, 'let first = fib(k - 1)', 'return first + fib(k: k - 2)'],
    };
    const tree = {
      function: 'walk(depth: number)',
      do: [{ if: ['depth > 0', 'Enemy.hp > 0'], do: ['walk(depth - 1)', 'log += depth * 10 + Enemy.hp'] }],
    };
    expect(logOf([fibonacci, tree, onStart('log += fib(15)', 'walk(2)')], { nodes: enemies(1, 2) })).toEqual([
      610, 11, 12, 21, 11, 12, 22,
    ]);
  });

  test('see no bindings but their inputs', () => {
    const events = [
      { function: 'markAll()', do: ['Enemy.mark += 1'] },
      { on: 'start()', if: ['Enemy.hp == 1'], do: ['markAll()'] },
    ];
    expect(marks(play({ types, events, nodes: enemies(1, 2) }))).toEqual([1, 1]);
  });

  test('hide built-in ones, can share a name with a variable, and can follow a dot', () => {
    const events = [
      { function: 'max(a: number, b: number)', do: ['return 7'] },
      { function: 'n(who: Hostile)', do: ['return who.hp'] },
      onStart('log += [max(1, 2), Enemy.n(), n, time]'),
    ];
    expect(logOf(events, { nodes: enemies(4), variables: { ...variables, time: 'mine' } })).toEqual([7, 4, 0, 'mine']);
  });

  test('wait within recursion, and go on where they were', () => {
    const countdown = {
      function: 'down(k: number)',
      do: [{ if: ['k > 0'], do: ['waitFrames(1)', 'down(k - 1)', 'waitFrames(1)', 'log += [k, tick]'] }],
    };
    expect(logOf([countdown, onStart('down(2)', "log += 'done'")], { ticks: 6 })).toEqual([1, 4, 2, 5, 'done']);
  });

  test('a fault within one makes the condition that called it false, and is reported where it stands', () => {
    const events = [
      { function: 'risky()', do: ['let a = 1 / n', 'return false'] },
      { if: ['not risky()'], do: ['log += 1'], else: ['log += 2'] },
    ];
    const game = play({ variables, events });
    expect(game.get('log')).toEqual([2]);
    expect(game.faults).toEqual([{ message: 'This divides by zero.', path: '/sheets/Main/events/0/do/0' }]);
  });

  test('return ends only its own thread', () => {
    expect(
      logOf([{ if: ['Enemy.hp > 0'], do: [{ if: ['Enemy.hp == 1'], do: ['return'] }, 'log += Enemy.hp'] }], {
        nodes: enemies(1, 2),
      }),
    ).toEqual([2]);
  });
});

describe('scenes', () => {
  test('a change waits for the end of the tick, keeps project variables and drops the rest', () => {
    const events = [
      onStart('log += [tick, own, sceneTime * 60, count(Enemy)]', 'own += 1', 'waitFrames(3)', "log += 'late'"),
      { if: ['n == 0'], once: true, do: ["log += 'once'"] },
      { if: ['tick == 2'], do: ['restartScene()', 'Enemy.destroy()', 'pause()', "emit('s')"] },
      { on: 'Enemy.destroyed()', do: ["log += 'gone'"] },
    ];
    const scenes = { Main: { variables: { own: 5 }, nodes: enemies(1) } };
    expect(logOf(events, { scenes, ticks: 6 })).toEqual([1, 5, 1, 1, 'once', 'gone', 3, 5, 1, 1, 'once', 'late']);
  });

  test('each has its own sheet, variables and functions', () => {
    const common = { include: 'Common' };
    const scenes = { Main: { variables: { own: 1 } }, Next: { sheet: 'Second', variables: { own: 'text' } } };
    const sheets = {
      Common: { events: [onStart('log += [scene, own, level()]')] },
      Second: { events: [{ function: 'level()', do: ['return 2'] }, common] },
    };
    const events = [{ function: 'level()', do: ['return 1'] }, common, onStart("goToScene('Next')")];
    expect(logOf(events, { scenes, sheets, ticks: 2 })).toEqual(['Main', 1, 1, 'Next', 'text', 2]);
  });
});

describe('hierarchy', () => {
  const family = { ...types, Ship: { children: [{ type: 'Wall', x: 50, children: [{ name: 'Tip', x: 10 }] }] } };

  test('children move and turn with their parent, and go with it', () => {
    const steps = [
      'create(Ship, 100, 100)',
      'Ship.angle = 90',
      'log += [Tip.position, Tip.x, Tip.parent.parent == Ship]',
      'Ship.child(Wall).x = 20',
      'log += distance(Ship, Tip)',
      'Ship.destroy()',
      'log += [count(Wall), count(Tip)]',
    ];
    expect(logOf([onStart(...steps)], { types: family })).toEqual([{ x: 100, y: 160 }, 10, true, 30, 0, 0]);
  });

  test('attaching and detaching leave a node where it is', () => {
    const nodes = [
      { type: 'Player', x: 100, angle: 90 },
      { type: 'Wall', x: 100, y: 40 },
    ];
    const steps = [
      'Wall.attachTo(Player)',
      'log += [Wall.x, Wall.y, Wall.angle]',
      'Player.x += 5',
      'Wall.detach()',
      'log += [Wall.x, Wall.y, Wall.angle]',
    ];
    expect(logOf([onStart(...steps)], { nodes })).toEqual([40, 0, -90, 105, 40, 0]);
  });

  test('a node cannot become its own ancestor', () => {
    const game = play({ types: family, nodes: [{ type: 'Ship' }], events: [onStart('Ship.attachTo(Tip)')] });
    expect(game.faults[0].message).toContain('child of itself');
  });
});

describe('lists and records', () => {
  test('are values: changing one holder never changes another', () => {
    const steps = [
      'bag += 1',
      'let copy = bag',
      'bag[0] = 2',
      'Enemy.bag += Enemy.hp',
      'grid[1] = grid[0]',
      'grid[0][0] = 9',
      'stats.hp += 1',
      "stats['new'] = bag",
      'bag += bag',
      'change(bag)',
    ];
    const events = [
      { function: 'change(items: list)', do: ['items[0] = 0'] },
      onStart(...steps, 'log += [copy, bag, grid, stats, collect(Enemy, Enemy.bag)]'),
    ];
    const parts = {
      types: { Enemy: { variables: { hp: 0, bag: [] } } },
      nodes: enemies(1, 2),
      variables: { log: [], bag: [], grid: [[0], [1]], stats: { hp: 1 } },
    };
    expect(logOf(events, parts)).toEqual([[1], [2, 2], [[9], [0]], { hp: 2, new: [2] }, [[1], [2]]]);
  });

  test('a change leaves the first value for the next scene, and a signal carries what it was given', () => {
    const events = [
      onStart('own += tick', "emit('s', own)", 'own += 0', 'restartScene()'),
      { on: "signal('s')", do: ['log += [event.value]'] },
    ];
    expect(logOf(events, { scenes: { Main: { variables: { own: [] } } }, ticks: 2 })).toEqual([[1], [2]]);
  });

  test.each([
    ['log[5] = 1', 'There is no item 5: there are none.'],
    ['n = stats.hpp', 'This is a record, and it has no "hpp". Did you mean "hp"?'],
    ['n = stats.name', 'Expected a number, but got text.'],
    ['n = 1e308 * (10 + n)', 'The result is not a finite number.'],
    ['n = sqrt(n - 1)', 'The result is not a finite number.'],
    ['removeAt(log, 0)', 'There is no item 0: there are none.'],
    ["goToScene('Nowhere' + n)", 'There is no "Nowhere0" among the scenes.'],
  ])('%s is a fault that changes nothing', (line, message) => {
    const game = play({ variables: { ...variables, stats: { hp: 1, name: 'a' } }, events: [{ do: [line] }] }, 2);
    expect(game.faults).toEqual([{ message, path: '/sheets/Main/events/0/do/0' }]);
    expect(game.get('[n, log]')).toEqual([0, []]);
  });
});

test('names may be in any script, hold spaces, or be ones that JavaScript treats specially', () => {
  const project = JSON.parse(`{ "variables": { "__proto__": 1, "constructor": { "__proto__": 2 }, "счёт": 3 },
    "types": { "Big Boss": { "variables": { "toString": 4, "x": "mine" } } }, "nodes": [{ "type": "Big Boss" }] }`);
  const game = play({
    ...project,
    events: [
      onStart(
        '__proto__ += constructor.__proto__ + счёт + `Big Boss`.toString',
        'constructor.prototype = `Big Boss`.x',
      ),
    ],
  });
  expect(game.get('__proto__')).toBe(10);
  expect(JSON.stringify(game.get('constructor'))).toBe('{"__proto__":2,"prototype":"mine"}');
});
