import { describe, expect, test } from 'vitest';
import { createChecker, createGame } from '../../index.ts';
import { onStart, projectOf } from '../testing/games.ts';
import { blocksThatNeverRan, debug, runTest, stepsFromHistory } from './index.ts';

const parts = {
  variables: { n: 0, log: [] },
  items: { key: {} },
  types: { Enemy: { variables: { hp: 3 } }, Ghost: {}, Door: {} },
  nodes: [
    { name: 'Player', x: -50, behaviors: { inventory: {} } },
    ...[1, 2, 3].map((hp) => ({ type: 'Enemy', x: hp * 100, variables: { hp } })),
    { type: 'Door', x: -50, y: 100 },
  ],
};
const at = (rest) => `/sheets/Main/events/${rest}`;

function watched(events, ticks = 1, options) {
  const game = createGame(projectOf({ ...parts, events }));
  const watcher = debug(game, options);
  game.step(ticks);
  return { game, watcher };
}

test('a recount with nothing to count leaves a stopped game where it is', () => {
  const { game, watcher } = watched([{ do: ['n += 1'] }], 0, { watchLines: false });
  watcher.setBreakpoints([{ path: at(0) }]);
  game.step();
  watcher.setBreakpoints([]);
  watcher.recount();
  expect([watcher.stop?.tick, game.get('n')]).toEqual([1, 0]);
});

describe('the live sheet', () => {
  const events = [
    {
      if: ['Enemy.within(Player, 260)', 'Enemy.hp > 1 and n >= 0'],
      do: ['Enemy.hp += 10', 'let twice = Enemy.hp * 2'],
    },
  ];

  test('counts what reached and passed each condition, and keeps the last values', () => {
    const { live } = watched(events).watcher;
    expect([0, 1].map((place) => live.condition(at(`0/if/${place}`)))).toMatchObject([
      { reached: 3, passed: 2 },
      { reached: 2, passed: 1, lastFailure: { saw: ['Enemy.hp is 1'] } },
    ]);
    expect(live.block(at(0))).toEqual({ ranAt: 1, runs: 1, totalRuns: 1 });
    expect([0, 1].map((place) => live.line(at(`0/do/${place}`)).value)).toEqual([12, 24]);
  });

  test('narrows to one node', () => {
    const { game, watcher } = watched(events, 0);
    watcher.focus = 4;
    game.step();
    expect(watcher.live.condition(at('0/if/0'))).toMatchObject({
      reached: 1,
      passed: 0,
      lastFailure: { saw: ['they are 350 px apart'] },
    });
    expect([watcher.live.block(at(0)), watcher.live.line(at('0/do/0'))]).toEqual([undefined, undefined]);
  });
});

test('a paused or stopped game is counted again for a new focus, and stays as it is', () => {
  const { game, watcher } = watched([{ if: ['Enemy.hp > 1'], do: ['print(tick)'] }, { do: ['n += 1'] }], 40);
  const printed = [];
  game.subscribe('print', (message) => printed.push(message));
  function countFor(id) {
    const hash = game.hash();
    watcher.focus = id;
    watcher.recount();
    expect(game.hash()).toBe(hash);
    const { reached, passed } = watcher.live.condition(at('0/if/0'));
    return [passed, reached];
  }
  game.input.press('A');
  expect([2, 3, undefined].map(countFor)).toEqual([
    [0, 1],
    [1, 1],
    [2, 3],
  ]);
  watcher.setBreakpoints([{ path: at(1) }]);
  game.step();
  expect([countFor(2), watcher.stop.tick, printed.length]).toEqual([[0, 1], 41, 2]);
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

describe('why not', () => {
  test.each([
    [{ disabled: true }, '', 'disabled', 'It is disabled.'],
    [
      { group: 'Late', active: false, events: [{ group: 'Inner', events: [{}] }] },
      '/events/0/events/0',
      'groupOff',
      'Its group "Late" is switched off.',
    ],
    [{ on: "keyPressed('A')" }, '', 'neverFired', "Its trigger, keyPressed('A'), has never fired."],
    [{ on: 'Player.collides(Ghost)' }, '', 'noSuchNode', 'There is no Ghost, so its trigger cannot fire.'],
    [{ if: ['n == 0', 'Ghost.x > 0'] }, '', 'noSuchNode', 'There is no Ghost.'],
    [
      { if: ['n == 0'], once: true },
      '',
      'once',
      '"Once" held it back: it ran 0.5 s ago, and its conditions have held ever since.',
    ],
    [
      { if: ['Enemy.hp > 2', 'Enemy.x + n < 100'] },
      '',
      'conditionFailed',
      'The condition Enemy.x + n < 100 failed for Enemy #4 just now: Enemy.x is 300, n is 0.',
    ],
    [
      { on: 'start()', if: ["Player.has('key')"] },
      '',
      'conditionFailed',
      "The condition Player.has('key') failed for Player 0.5 s ago: has 0.",
    ],
    [
      { if: ['Player.within(Enemy, 10)'] },
      '',
      'conditionFailed',
      'The condition Player.within(Enemy, 10) failed for Player and Enemy #2 just now: they are 150 px apart.',
    ],
    [
      { if: ['n > 0'], do: [{}] },
      '/do/0',
      'conditionFailed',
      'The block round it did not run. The condition n > 0 failed just now: n is 0.',
    ],
    [{ else: [{}] }, '/else/0', 'notReached', 'It is in the "else" of an event whose conditions held.'],
    [
      onStart('wait(9)', {}),
      '/do/1',
      'notReached',
      'The steps before it have not got that far: they are waiting, or have returned.',
    ],
    [{ function: 'f()' }, '', 'notReached', 'Nothing has called this function.'],
    [{ on: 'every(0.25)' }, '', 'ran', 'It ran just now.'],
  ])('%j', (block, within, reason, message) => {
    expect(watched([block], 31).watcher.why(at(0) + within)).toMatchObject({ reason, message });
  });

  test('names the nearest miss, after it has passed', () => {
    const { watcher } = watched([{ if: ['tick == 5', "Player.has('key')"] }], 65);
    expect(watcher.why(at(0), undefined, (pointer) => pointer.at(-1)).message).toBe(
      'The condition 0 failed just now: tick is 65. When it came closest, 1 failed for Player 1.0 s ago: has 0.',
    );
  });

  test('says "never" only of what it has watched all along', () => {
    const events = [{ on: "keyPressed('A')" }, { on: "keyPressed('B')" }, { on: 'start()' }];
    const { game, watcher } = watched(events, 10);
    for (const ticks of [80, 10]) {
      game.input.press('A');
      game.step(ticks);
      game.input.release('A');
    }
    watcher.seek(70);
    expect([0, 1, 2].map((place) => watcher.why(at(place)).message)).toEqual([
      "Its trigger, keyPressed('A'), has not fired since tick 60.",
      "Its trigger, keyPressed('B'), has never fired.",
      'It ran 1.1 s ago.',
    ]);
    const late = debug(game);
    game.step();
    expect(late.why(at(2)).message).toBe('Its trigger, start(), has not fired since tick 70.');
  });

  test('a block of a graph waits for its state', () => {
    const blocks = [{ type: 'transition', if: ['n > 0'], to: 'Idle' }];
    const graphs = {
      G: {
        kind: 'stateMachine',
        start: 'Idle',
        nodes: { Idle: { blocks: [{ ...blocks[0], to: 'Busy' }] }, Busy: { blocks } },
      },
    };
    const nodes = [{ name: 'Robot', behaviors: { stateMachine: { graph: 'G' } } }];
    const game = createGame(projectOf({ variables: { n: 0 }, graphs, nodes, events: [] }));
    const watcher = debug(game);
    game.step(3);
    expect(['Idle', 'Busy'].map((state) => watcher.why(`/graphs/G/nodes/${state}/blocks/0`).message)).toEqual([
      'The condition n > 0 failed for Robot just now: n is 0.',
      'Nothing is at the state "Busy".',
    ]);
  });

  test('for one node', () => {
    const { watcher } = watched([{ if: ['Enemy.hp > 2'] }, { if: ['n > 0', 'Enemy.hp > 0'] }]);
    expect([4, 2, 1].map((id) => watcher.why(at(0), id).message)).toEqual([
      'It ran for Enemy #4 just now.',
      'The condition Enemy.hp > 2 failed for Enemy #2 just now: Enemy.hp is 1.',
      'Player is none of the nodes that it is about: Enemy.',
    ]);
    expect(watcher.why(at(1), 2).path).toBe(at('1/if/0'));
  });
});

test('"who changed this" names the line, the provider or the host', () => {
  const events = [
    {
      if: ['tick == 1'],
      do: ['n = 0', 'log += 1', 'Enemy.hp -= 1', 'Player.turnToward(Door)', 'Walker.seek(vec(99, 0))'],
    },
  ];
  const game = createGame(
    projectOf({ ...parts, nodes: [...parts.nodes, { name: 'Walker', y: 900, behaviors: { steering: {} } }], events }),
  );
  const watcher = debug(game);
  game.step(2);
  game.node(3).hp = 9;
  const line = (place) => ({ by: 'line', path: at(`0/do/${place}`), tick: 1 });
  expect(
    [['n'], ['log'], ['hp', 2], ['angle', 1], ['x', 6], ['hp', 3], ['x', 2]].map((question) =>
      watcher.whoChanged(...question),
    ),
  ).toEqual([
    line(0),
    line(1),
    line(2),
    line(3),
    { by: 'provider', id: 'steering', tick: 2 },
    { by: 'host', tick: 2 },
    undefined,
  ]);
});

test('a probe reads each instance, or the focus alone', () => {
  const { watcher } = watched([]);
  expect(watcher.probe('10 / (Enemy.hp - 1)').map(({ node, value, problem }) => [node.id, value ?? problem])).toEqual([
    [2, 'This divides by zero.'],
    [3, 10],
    [4, 5],
  ]);
  watcher.focus = 3;
  expect(watcher.probe('Enemy - Player')).toMatchObject([{ type: 'point', value: { x: 250, y: 0 } }]);
  expect(() => watcher.probe('Enmy.x')).toThrow('Did you mean');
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

describe('time travel', () => {
  const walk = { if: ["keyDown('Down')"], do: ['Player.y += 1'] };
  const door = (condition) => ({ on: 'Player.collides(Door)', if: [condition], do: ['Door.destroy()'] });

  function playedToTheDoor() {
    const played = watched([walk, door("Player.has('key')")], 10);
    played.game.input.press('ArrowDown');
    played.game.step(90);
    return played;
  }

  test('scrubbing back, editing and replaying opens the door that stayed shut', () => {
    const { game, watcher } = playedToTheDoor();
    expect(watcher.why(at(1)).saw).toEqual(['has 0']);
    watcher.seek(5);
    expect(game.get('[tick, Player.y]')).toEqual([5, 0]);
    game.reload(projectOf({ ...parts, events: [walk, door('true')] }));
    game.input.press('Q');
    game.step(96);
    expect(game.get("[count(Door), Player.y, keyDown('Down'), keyDown('Q')]")).toEqual([0, 90, false, false]);
  });

  test('taking over drops the future and lets go of the keys; changes from outside are kept', () => {
    const { game, watcher } = playedToTheDoor();
    watcher.seek(20);
    watcher.takeOver();
    game.step(2);
    watcher.run('n += 5');
    game.step(2);
    game.node(2).hp = 9;
    watcher.noteChange();
    game.step(2);
    expect(watcher.history.end).toBe(26);
    expect([22, 23, 26].map((tick) => (watcher.seek(tick), game.get('[Player.y, n, Enemy.hp]')))).toEqual([
      [10, 0, 1],
      [10, 5, 1],
      [10, 5, 9],
    ]);
  });

  test('history keeps its reach within its memory', () => {
    const { game, watcher } = watched([{ do: ['n += 1'] }], 9000, {
      watchLines: false,
      history: { memory: 20_000, ticks: 3600 },
    });
    expect(watcher.history.size).toBeLessThanOrEqual(20_000);
    expect(watcher.history.start).toBeGreaterThan(3600);
    watcher.seek(5400);
    expect(game.get('n')).toBe(5400);
  });

  test('gamepads and fingers are replayed, and become steps of a test', () => {
    const events = [{ do: ["n += actionStrength('right') + (keyDown('MouseLeft') ? pointer.x : 0)"] }];
    const game = createGame(projectOf({ variables: { n: 0 }, events }));
    const watcher = debug(game);
    const changes = [
      { pad: 2, control: 'LeftStickRight', value: 0.6 },
      { touch: 7, at: [100, 5] },
      { touch: 7, at: null },
      { pad: 2, style: null },
    ];
    for (const change of changes) {
      game.input.report(change);
      game.step(2);
    }
    expect(game.get('n')).toBeCloseTo(203);
    const [hash, steps] = [game.hash(), stepsFromHistory(watcher.history, 0, 8, new Map([[8, { n: 203 }]]))];
    expect(steps.flatMap((step) => step.devices)).toEqual(changes);
    expect(runTest(createChecker().check(game.project), { steps }).failures).toEqual([]);
    watcher.seek(3);
    game.step(5);
    expect(game.hash()).toBe(hash);
  });

  test('a stretch of it becomes a test that plays the same, and says what never ran', () => {
    const { game, watcher } = playedToTheDoor();
    for (const change of ['release', 'press', 'release']) game.input[change]('ArrowDown');
    game.input.movePointer(3, 4);
    game.step(5);
    const steps = stepsFromHistory(
      watcher.history,
      0,
      105,
      new Map([
        [50, { 'Player.y': 40 }],
        [105, { 'Player.y': 91, pointer: { x: 3, y: 4 } }],
      ]),
    );
    expect(steps.slice(0, 3)).toEqual([
      { ticks: 10 },
      { press: ['ArrowDown'], ticks: 40, expect: { 'Player.y': 40 } },
      { ticks: 50 },
    ]);
    const result = runTest(createChecker().check(game.project), { steps });
    expect(result.failures).toEqual([
      {
        path: '/steps/4/expect/Player.y',
        tick: 105,
        expected: 91,
        actual: 90,
        message: 'Player.y should be 91, but is 90.',
      },
    ]);
    expect(blocksThatNeverRan(game.project, result.ran)).toEqual([at(1)]);
  });
});

test('the profiler gives each event, rule list and provider its own time', () => {
  const rules = { L: { Rules: [] } };
  const game = createGame(
    projectOf({ rules, nodes: [{ behaviors: { rules: { list: 'L', update: 'everyTick' } } }], events: [{}] }),
  );
  let now = 0;
  const profiler = debug(game, { watchLines: false }).profile(() => now++);
  game.step(4);
  expect(profiler.report()).toEqual(
    expect.arrayContaining([
      { kind: 'event', name: at(0), milliseconds: 1 },
      { kind: 'rules', name: '/rules/L', milliseconds: 1 },
      { kind: 'provider', name: 'rules', milliseconds: 2 },
    ]),
  );
});

test('traces have a level, a place and a tick, and a subscriber that throws harms nothing', () => {
  const game = createGame(
    projectOf({ ...parts, events: [{ if: ['tick == 2'], do: ["printWarning('low', n)", 'n = 1 / n'] }] }),
  );
  const traces = [];
  game.subscribe('trace', () => JSON.parse('{'));
  game.subscribe('trace', (trace) => traces.push(trace));
  game.step(3);
  expect(traces.slice(0, 2)).toEqual([
    { level: 'warning', message: 'low 0', path: at('0/do/0'), tick: 2 },
    { level: 'error', message: 'This divides by zero.', path: at('0/do/1'), tick: 2 },
  ]);
  expect(game.tick).toBe(3);
});
