import { describe, expect, test } from 'vitest';
import { onStart, play } from './testing/games.ts';

const types = {
  Enemy: { groups: ['Hostile'], variables: { hp: 3, mark: 0 } },
  Wall: {},
  Player: { variables: { mark: 0 } },
};
const enemies = (...hps) => hps.map((hp, place) => ({ type: 'Enemy', x: place * 100, variables: { hp } }));
const variables = { n: 0, log: [] };
const marks = (game) => game.get('collect(Enemy, Enemy.mark)');

/** What the events put into `log`. */
function logOf(events, { ticks = 1, ...parts } = {}) {
  const game = play({ types, variables, events, ...parts }, ticks);
  expect(game.faults).toEqual([]);
  return game.get('log');
}

describe('matches', () => {
  test('come in order of first mention and of creation', () => {
    const nodes = [...enemies(1, 2), { type: 'Wall', x: 7 }, { type: 'Wall', x: 8 }];
    expect(logOf([{ if: ['Wall.x > 0 and Enemy.hp > 0'], do: ['log += Wall.x * 10 + Enemy.hp'] }], { nodes })).toEqual([
      71, 72, 81, 82,
    ]);
  });

  test('"not" means touching none, even if a later line binds the name', () => {
    const nodes = [...enemies(1, 2), { type: 'Wall' }, { type: 'Wall', x: 500 }];
    expect(
      logOf([{ if: ['not Enemy.overlaps(Wall)', 'Wall.x > 0'], do: ['log += [Enemy.hp, Wall.x]'] }], { nodes }),
    ).toEqual([2, 500]);
  });

  test('"some" holds within its own operand, so two operands may mean two walls', () => {
    const nodes = [{ type: 'Player' }, { type: 'Wall' }, { type: 'Wall', x: 500 }];
    const events = [
      { if: ['Player.x > 9 or (Player.overlaps(Wall) and Wall.x > 0)'], do: ["log += 'same wall'"] },
      { if: ['not (Player.x > 9 or Wall.x > 900)'], do: ["log += 'none'"] },
      { if: ['Player.x > 9 or not Player.overlaps(Wall)'], do: ["log += 'free'"] },
    ];
    expect(logOf(events, { nodes })).toEqual(['none']);
  });

  test('with no instances, an event and its else both stay still, but for an "or"', () => {
    const events = [
      { if: ['Enemy.hp > 0'], else: ["log += 'plain'"] },
      { if: ['not Enemy.hp > 0'], do: ["log += 'not'"] },
      { if: ['n > 0 or Enemy.hp > 0'], else: ["log += 'or'", 'log += Enemy.hp'] },
    ];
    expect(logOf(events)).toEqual(['or']);
  });

  test('else runs straight after its instance fails, and can make a later one match', () => {
    expect(
      logOf([{ if: ['n > 0', 'Enemy.hp > 0'], do: ['log += Enemy.hp'], else: ['n = 1', 'log += -Enemy.hp'] }], {
        nodes: enemies(1, 2),
      }),
    ).toEqual([-1, 2]);
  });

  test('a match that once holds back still counts for else, and once knows what is bound around it', () => {
    const inner = { if: ['n == 0'], once: true, do: ['log += Enemy.hp'], else: ["log += 'else'"] };
    expect(logOf([{ each: 'Enemy', do: [{ repeat: 2, do: [inner] }] }], { nodes: enemies(1, 2), ticks: 3 })).toEqual([
      1, 2,
    ]);
  });

  test('a second name goes through the same set, and no node is near itself', () => {
    expect(
      logOf([{ if: ['Enemy.within(Enemy as Other, 100)'], do: ['log += Enemy.hp * 10 + Other.hp'] }], {
        nodes: enemies(1, 2, 3),
      }),
    ).toEqual([12, 21, 23, 32]);
  });

  test('count ranges over all instances while other names stay bound', () => {
    const events = [
      {
        if: ['count(Enemy as Other, Other.hp > Enemy.hp) == 0'],
        do: ['log += [Enemy.hp, count(Enemy), sum(Enemy, Enemy.hp)]'],
      },
    ];
    expect(logOf(events, { nodes: enemies(1, 5, 2) })).toEqual([5, 3, 8]);
  });

  test('random conditions are drawn only for combinations that pass the others', () => {
    const hashOf = (conditions) =>
      play({ types, nodes: enemies(1, 0, 0, 1), events: [{ if: conditions, do: ['Enemy.mark += 1'] }] }, 9).snapshot()
        .random;
    expect(hashOf(['chance(0.5)', 'Enemy.hp > 0'])).toEqual(hashOf(['Enemy.hp > 0', 'chance(0.5)']));
    expect(hashOf(['chance(0.5)', 'Enemy.hp > 0'])).not.toEqual(hashOf(['chance(0.5)', 'Enemy.hp >= 0']));
  });

  test('a firing whose node its own steps destroyed makes no further match', () => {
    const nodes = [{ type: 'Player' }, { type: 'Wall' }, ...enemies(1, 2)];
    expect(
      logOf([{ on: 'Player.collides(Wall)', if: ['Enemy.hp > 0'], do: ['Wall.destroy()', 'log += Enemy.hp'] }], {
        nodes,
      }),
    ).toEqual([1]);
  });

  test('a destroyed node fires destroyed(), drops its other firings, and can still be searched around', () => {
    const events = [
      onStart("A.emit('cry')", 'A.destroy()'),
      { on: "Enemy.signal('cry')", do: ["log += 'own'"] },
      { on: "signal('cry')", do: ["log += 'any'"] },
      { on: 'Enemy.destroyed()', if: ['Enemy.within(Enemy as Other, 150)'], do: ['log += [Enemy.hp, Other.hp]'] },
    ];
    expect(logOf(events, { nodes: [{ type: 'Enemy', name: 'A', x: -100 }, ...enemies(1, 2)], ticks: 2 })).toEqual([
      'any',
      3,
      1,
    ]);
  });

  test('a name in a trigger gives each instance its own clock', () => {
    expect(
      marks(
        play({ types, nodes: enemies(1, 2), events: [{ on: 'every(Enemy.hp / 10)', do: ['Enemy.mark += 1'] }] }, 24),
      ),
    ).toEqual([4, 2]);
  });

  test('each visits every instance, whatever was bound, and leaves that binding as it was', () => {
    const events = [
      {
        if: ['Enemy.hp == 2'],
        do: [{ each: 'Enemy', descending: true, do: ['log += Enemy.hp'] }, 'log += Enemy.hp * 10'],
      },
    ];
    expect(logOf(events, { nodes: enemies(1, 2, 3) })).toEqual([3, 2, 1, 20]);
  });

  test('switching off a trigger switches off its event', () => {
    expect(
      logOf([
        { on: '// start()', do: ['log += 1'] },
        { if: ['// n > 5'], do: ['log += 2'] },
      ]),
    ).toEqual([2]);
  });
});

describe('nothing', () => {
  test('a let that is skipped makes conditions false and skips actions', () => {
    const steps = [
      'let hp = Enemy.hp',
      'log += hp',
      { if: ['not hp > 0'], do: ["log += 'not'"], else: ["log += 'else'"] },
      { if: ['hp > 0 or n == 0'], do: ["log += 'or'"] },
    ];
    expect(logOf([onStart(...steps)])).toEqual(['else', 'or']);
  });

  test('a local can be compared with none, and set anew', () => {
    const search = { each: 'Enemy', do: [{ if: ['best == none or Enemy.hp > best.hp'], do: ['best = Enemy'] }] };
    expect(
      logOf([onStart('let best = none', search, 'log += best.hp', 'best.hp = 0', 'log += sum(Enemy, Enemy.hp)')], {
        nodes: enemies(1, 5, 2),
      }),
    ).toEqual([5, 3]);
  });

  test('a node that is not there skips the line without a fault', () => {
    expect(
      logOf(
        [onStart('log += nearest(Enemy, vec(0, 0)).hp', 'Player.child(Wall).x = 1', 'log += Player.parent == none')],
        { nodes: [{ type: 'Player' }] },
      ),
    ).toEqual([true]);
  });
});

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

describe('waits', () => {
  test('last whole ticks, and at least one', () => {
    const events = [0, -1, 0.001, 0.05, 0.051, 0.1 + 0.2].map((seconds) =>
      onStart(`wait(${seconds})`, 'log += tick - 1'),
    );
    expect(logOf(events, { ticks: 20 })).toEqual([1, 1, 1, 3, 4, 18]);
  });

  test('a nested event waits for each match in turn, and skips one that was destroyed meanwhile', () => {
    const events = [
      onStart({ if: ['Enemy.hp > 0'], do: ['log += [Enemy.hp, tick]', 'waitFrames(2)'] }),
      { if: ['tick == 2', 'Enemy.hp == 2'], do: ['Enemy.destroy()', 'create(Enemy, 0, 0)'] },
    ];
    expect(logOf(events, { nodes: enemies(1, 2, 4), ticks: 8 })).toEqual([1, 1, 4, 3]);
  });

  test('threads resume in the order in which they paused, before the events', () => {
    const events = [
      { if: ['tick == 4'], do: ["log += 'event'"] },
      { if: ['tick == 2'], do: ['waitFrames(2)', "log += 'third'"] },
      onStart('waitUntil(tick == 4)', "log += 'first'"),
      onStart('waitFrames(3)', "log += 'second'"),
    ];
    expect(logOf(events, { ticks: 4 })).toEqual(['first', 'second', 'third', 'event']);
  });

  test('for a signal, from anyone or from one node', () => {
    const events = [
      onStart("waitForSignal('go')", 'log += tick'),
      { on: 'start()', if: ['Enemy.hp > 0'], do: ["Enemy.waitForSignal('go')", 'log += Enemy.hp * 100'] },
      { if: ['tick == 2'], do: ["emit('other')"] },
      { if: ['tick == 3', 'Enemy.hp == 2'], do: ["Enemy.emit('go')"] },
    ];
    expect(logOf(events, { nodes: enemies(1, 2), ticks: 6 })).toEqual([4, 200]);
  });

  test('for a key, in the tick in which it is pressed', () => {
    const game = play(
      { variables, events: [onStart("waitForKey('a')", 'log += tick', 'waitForAnyKey()', 'log += tick')] },
      2,
    );
    for (const key of ['B', 'KeyA', 'Space']) {
      game.input.press(key);
      game.step();
    }
    expect(game.get('log')).toEqual([4, 5]);
  });

  test('until a condition that already holds takes no time', () => {
    expect(logOf([onStart('waitUntil(n == 0)', 'log += tick')])).toEqual([1]);
  });

  test('a wait in created() lasts as long as any other, and does not hold up the creator', () => {
    const events = [
      { on: 'Enemy.created()', do: ['waitFrames(1)', 'log += tick'] },
      onStart('create(Enemy)', "log += 'on'"),
    ];
    expect(logOf(events, { nodes: enemies(1), ticks: 3 })).toEqual(['on', 2, 2]);
  });
});

describe('time', () => {
  test('its scale slows dt, time, waits and every, but not frames', () => {
    const events = [
      onStart('setTimeScale(0.5)', 'wait(0.1)', "log += ['wait', tick, dt * 120]"),
      onStart('waitFrames(6)', "log += ['frames', tick]"),
      { on: 'every(0.125)', do: ["log += ['every', tick, time * 60]"] },
    ];
    expect(logOf(events, { ticks: 16 })).toEqual(['frames', 7, 'wait', 13, 1, 'every', 15, 8]);
  });

  test('a pause stops time and leaves events running', () => {
    const events = [
      onStart('pause()', 'wait(0)', 'log += tick'),
      { on: 'every(0)', do: ['n += 1'] },
      { if: ['paused', 'tick == 5'], do: ['log += [dt, n]', 'resume()'] },
    ];
    expect(logOf(events, { ticks: 6 })).toEqual([0, 0, 6]);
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
