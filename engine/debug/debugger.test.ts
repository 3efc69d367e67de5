import { describe, expect, test } from 'vitest';
import { createChecker, createGame } from '../../index.ts';
import { projectOf } from '../testing/games.ts';
import { blocksThatNeverRan, debug, runTest, stepsFromHistory } from './index.ts';
import { at, parts, watched } from './testing/arena.ts';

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
