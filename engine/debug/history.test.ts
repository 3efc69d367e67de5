import { describe, expect, test } from 'vitest';
import { createChecker, createGame } from '../../index.ts';
import { Random } from '../math/random.ts';
import { projectOf } from '../testing/games.ts';
import { debug, runTest, stepsFromHistory } from './index.ts';

const counting = (by, rest = {}) =>
  projectOf({
    variables: { n: 0, pace: 1 },
    events: [{ do: [`n += ${by}`] }, { if: ["keyDown('A')"], do: ['n += 1000'] }],
    ...rest,
  });

function played(project, ticks) {
  const game = createGame(project);
  const watcher = debug(game);
  game.step(ticks);
  const valuesAt = (...places) => places.map((tick) => (watcher.seek(tick), game.get('n')));
  return { game, watcher, valuesAt };
}

describe('an edit', () => {
  test('leaves the past as it happened, between snapshots too', () => {
    const { game, watcher, valuesAt } = played(counting(1), 100);
    game.reload(counting(10));
    game.step(20);
    expect(valuesAt(17, 99, 100, 105, 120, 45)).toEqual([17, 99, 100, 150, 300, 45]);
    expect(watcher.history.changes).toEqual([100]);
  });

  test('applies to a replay from before it, which then is the past', () => {
    const { game, watcher, valuesAt } = played(counting(1), 100);
    game.reload(counting(10));
    watcher.seek(10);
    game.step(5);
    expect([watcher.history.played, watcher.history.end]).toEqual([15, 100]);
    expect(valuesAt(100, 65, 7)).toEqual([910, 560, 7]);
  });

  test('of a first value follows into the past, if the reload asked for that', () => {
    const { game, watcher } = played(counting('pace'), 100);
    game.reload(counting('pace', { variables: { n: 0, pace: 3 } }), { followEdits: true });
    watcher.seek(50);
    game.step(10);
    expect(game.get('[n, pace]')).toEqual([80, 3]);
  });

  test('of the tests alone changes nothing in the history', () => {
    const project = counting(1);
    const { game, watcher } = played(project, 100);
    watcher.seek(10);
    game.reload({ ...project, tests: { Mine: {} } });
    game.step();
    expect([watcher.history.played, watcher.history.changes]).toEqual([100, []]);
    watcher.seek(5);
    expect(game.project.tests).toEqual({ Mine: {} });
  });

  test('at every tick, as in a drag, keeps few snapshots and its last value', () => {
    const { game, watcher, valuesAt } = played(counting(1), 10);
    for (let by = 1; by <= 120; by++) {
      game.reload(counting(by));
      game.step();
    }
    expect(watcher.history.changes.length).toBeLessThan(10);
    expect(valuesAt(130)).toEqual([10 + (120 * 121) / 2]);
  });

  test('that deletes the scene of the past leaves a game in the start scene', () => {
    const { game, watcher } = played(counting(1), 50);
    game.reload({ playsheet: 1, scenes: { Other: {} } });
    watcher.seek(20);
    expect([game.scene, game.tick]).toEqual(['Other', 20]);
  });
});

describe('what came from outside', () => {
  test('is replayed as it was, whatever is pressed meanwhile', () => {
    const { game, watcher } = played(counting(1), 29);
    watcher.run('n += 0.5');
    game.step(11);
    game.run('n = 0');
    watcher.noteChange();
    game.step(40);
    const hash = game.hash();
    watcher.seek(3);
    for (let tick = 3; tick < 80; tick++) {
      game.input[tick % 2 ? 'press' : 'release']('A');
      game.step();
    }
    expect(game.hash()).toBe(hash);
  });

  test('is still replayed after an edit at the tick before it', () => {
    const { game, watcher, valuesAt } = played(counting(0), 10);
    watcher.run('n += 7');
    game.step(5);
    watcher.seek(10);
    game.reload(counting(1));
    expect(valuesAt(15)).toEqual([12]);
  });

  test('is kept when a line is run at the very end, or in the past', () => {
    const { game, watcher, valuesAt } = played(counting(1), 60);
    watcher.run('n += 100');
    expect(valuesAt(10, 60, 60)).toEqual([10, 160, 160]);
    game.step(5);
    watcher.seek(20);
    watcher.run('n = 0');
    expect(valuesAt(5, 21, 65)).toEqual([5, 1, 145]);
  });
});

describe('a replay under edited logic', () => {
  const nodes = [{ name: 'Box' }];
  const push = ({ world }) => world.find(1).moveTo(world.find(1).x + 7, 0);

  function replayed(meddle) {
    const { game, watcher } = played(counting(1, { nodes }), 20);
    meddle(watcher, game);
    game.step(20);
    watcher.seek(5);
    game.reload(counting(2, { nodes }));
    game.step(35);
    return { game, watcher };
  }

  test('makes a change by hand again, at its tick and once', () => {
    const { game, watcher } = replayed((each) => (each.change(push), each.noteChange()));
    const boxAt = (tick) => (watcher.seek(tick), game.get('Box.x'));
    expect([game.get('[n, Box.x]'), game.faults, watcher.history.changes]).toEqual([[75, 7], [], [5, 20]]);
    expect([19, 20, 21, 40].map(boxAt)).toEqual([0, 7, 7, 7]);
    watcher.seek(10);
    game.step(30);
    expect([game.get('Box.x'), watcher.whoChanged('x', 1)]).toEqual([7, { by: 'host', tick: 20 }]);
  });

  test.each([
    ['just before an edit', (watcher, game) => (watcher.run('n = 0'), game.reload(counting(3, { nodes })))],
    ['just before a change by hand', (watcher) => (watcher.run('n = 0'), watcher.change(push))],
    ['in the past', (watcher, game) => (game.step(9), watcher.seek(20), watcher.run('n = 0'))],
  ])('runs a line again that was typed %s', (_, meddle) => {
    expect(replayed(meddle).game.get('n')).toBe(40);
  });

  test('keeps lines and changes in their order', () => {
    const { game } = replayed((each) => (each.run('Box.x = 1'), each.change(push), each.run('Box.x *= 10')));
    expect(game.get('Box.x')).toBe(80);
  });

  test('says so if it must leave a change out', () => {
    const { game } = replayed((watcher, own) => (own.node(1).set('x', 9), watcher.noteChange()));
    expect(game.get('Box.x')).toBe(0);
    expect(game.faults).toEqual([{ message: expect.stringContaining('left out a change by hand'), path: '' }]);
  });

  const refuse = () => {
    throw new Error('No.');
  };

  test('keeps what a failed change did for scrubbing', () => {
    const { game, watcher } = played(counting(1, { nodes }), 20);
    expect(() => watcher.change((context) => (push(context), refuse()))).toThrow('No.');
    game.step(20);
    watcher.seek(30);
    expect(game.get('Box.x')).toBe(7);
  });

  test('has nothing to leave out of a change that was refused', () => {
    const { game } = replayed((watcher) => expect(() => watcher.change(refuse)).toThrow('No.'));
    expect(game.faults).toEqual([]);
  });

  test("does not raise the host's signal twice", () => {
    const hearing = (by) => counting(0, { events: [{ on: "signal('ping')", do: [`n += ${by}`] }] });
    const { game, watcher } = played(hearing(1), 10);
    game.emit('ping');
    game.reload(hearing(2));
    game.step(5);
    watcher.seek(5);
    game.step(5);
    game.emit('ping');
    game.step(5);
    expect(game.get('n')).toBe(2);
  });

  test('has nothing left to make again after taking over', () => {
    const { game, watcher } = replayed((each) => each.change(push));
    watcher.seek(10);
    watcher.takeOver();
    game.step(30);
    expect(game.get('Box.x')).toBe(0);
  });
});

test('a recorded test has the lines that were typed in the past, and at its very end', () => {
  const { game, watcher } = played(counting(1), 30);
  watcher.seek(10);
  watcher.run('n = 0');
  game.step(20);
  watcher.run('n *= 2');
  expect(stepsFromHistory(watcher.history, 0, 30, new Map([[30, { n: 40 }]]))).toEqual([
    { ticks: 10 },
    { run: ['n = 0'], ticks: 20 },
    { run: ['n *= 2'], expect: { n: 40 } },
  ]);
});

test('loading a saved game keeps the history, counted from the present tick', () => {
  const events = [
    { do: ['n += 1'] },
    { on: "keyPressed('S')", do: ["saveGame('slot')"] },
    { on: "keyPressed('L')", do: ["loadGame('slot')"] },
  ];
  const { game, watcher } = played(projectOf({ variables: { n: 0 }, events }), 9);
  game.input.press('S');
  game.step(90);
  game.input.press('L');
  game.input.releaseAll();
  game.step(21);
  const { history } = watcher;
  const hash = game.hash();
  expect([game.get('[tick, n]'), history.start, history.end]).toEqual([[30, 30], -90, 30]);
  watcher.seek(-10);
  expect([game.get('[tick, n]'), history.start, history.end]).toEqual([[80, 80], 0, 120]);
  watcher.seek(120);
  expect(game.hash()).toBe(hash);
  watcher.seek(history.start);
  game.step(120);
  expect([game.hash(), watcher.isReplaying]).toEqual([hash, false]);
});

test.each([1, 2, 3])(
  'any tick of a minute of edits, changes, saves and loads comes back as it was (seed %i)',
  (seed) => {
    const random = new Random(seed);
    const versionOf = (by) =>
      projectOf({
        variables: { n: 0 },
        events: [
          { do: [`n += ${by} + random()`] },
          { on: "keyPressed('S')", do: ["saveGame('slot')"] },
          { on: "keyPressed('L')", if: ["hasSave('slot')"], do: ["loadGame('slot')"] },
        ],
      });
    const { game, watcher } = played(versionOf(1), 0);
    const { history } = watcher;
    const happenings = [
      () => game.reload(versionOf(random.below(9))),
      () => (game.run('n = 0'), watcher.noteChange()),
      () => watcher.run('n += 1000'),
      ...['S', 'L'].map((key) => () => (game.input.press(key), game.input.release(key))),
    ];
    const seen = [];
    for (let round = 0; round < 90; round++) {
      happenings[random.below(happenings.length)]();
      game.step(1 + random.below(40));
      seen.push([game.tick + history.shift, game.get('[tick, n]')]);
      game.step(20);
    }
    for (let look = 0; look < 60; look++) {
      const [place, values] = seen[random.below(seen.length)];
      watcher.seek(place - history.shift);
      expect([place, game.get('[tick, n]')]).toEqual([place, values]);
    }
  },
);

describe('playing steps', () => {
  const steps = [
    { ticks: 2 },
    { run: ['n += 0.5'] },
    { press: ['A'], pointer: [4, 5], ticks: 3, expect: { n: 3005.5 } },
  ];

  test('gives what the test gives, and leaves no key held', () => {
    const { game, watcher } = played(counting(1), 0);
    watcher.play(steps);
    game.step(5);
    expect(game.get('[n, pointer.x]')).toEqual([3005.5, 4]);
    expect(runTest(createChecker().check(game.project), { steps }).passed).toBe(true);
    game.step();
    expect(game.get("keyDown('A')")).toBe(false);
  });

  test('refuses what would not fit in memory, and changes nothing', () => {
    const { watcher } = played(counting(1), 10);
    watcher.seek(4);
    expect(() => watcher.play([{ ticks: 1e9 }])).toThrow('more than an hour');
    expect(watcher.history.end).toBe(10);
  });
});
