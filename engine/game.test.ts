import { describe, expect, test, vi } from 'vitest';
import {
  action,
  createChecker,
  createGame,
  defineBehavior,
  defineProvider,
  defineState,
  expression,
  input,
  ProjectError,
  setting,
  trigger,
} from '../index.ts';
import * as bare from './index.ts';
import { onStart, play, projectOf, restored } from './testing/games.ts';

const types = { Enemy: { color: 'red', variables: { hp: 3 } } };
const parts = {
  types,
  variables: { n: 0, log: [] },
  nodes: [{ type: 'Enemy', name: 'Boss', x: 5 }, { type: 'Enemy' }],
};
const gameWith = (...events) => createGame(projectOf({ ...parts, events }));

describe('the host', () => {
  test('reads any expression as a plain value, without changing the game', () => {
    const game = gameWith();
    const hash = game.hash();
    expect(game.get('[Enemy.x, -n, vec(1, 2), {a: none}, Boss]')).toEqual([
      5,
      0,
      { x: 1, y: 2 },
      { a: null },
      { id: 1, type: 'Enemy', name: 'Boss', x: 5, y: 0 },
    ]);
    expect(game.get('random()')).toBe(game.get('random()'));
    game.get('log').push(1);
    expect(game.hash()).toBe(hash);
    game.run('Enemy.destroy()');
    expect(game.get('Enemy.hp')).toBeNull();
  });

  test('is told why a line cannot be used', () => {
    expect(() => gameWith().get('count(Enmy)')).toThrow('Did you mean "Enemy"?');
    expect(() => gameWith().get('1 / n')).toThrow(ProjectError);
    expect(() => gameWith().run("n = 'a'")).toThrow('must be a number');
    expect(() => gameWith({ do: ['oops'] })).toThrow('/sheets/Main/events/0/do/0: Unknown name "oops"');
    expect(() => gameWith().step(0.5)).toThrow('whole number');
  });

  test('can run an action that waits, and snapshots hold its thread', () => {
    const game = gameWith({ function: 'later(k: number)', do: ['waitFrames(2)', 'n = k'] });
    game.run('later(7)');
    game.step();
    const copy = restored(game);
    copy.step();
    expect(copy.get('n')).toBe(7);
  });

  test('exchanges signals with the sheets, and hears them once the tick is over', () => {
    const game = gameWith({
      on: "signal('ask')",
      do: ['event.value.who.hp = 9', "emit('answer', event.value.amount * 2)", 'n = 1', "print('n is', n)"],
    });
    const heard = [];
    const stop = game.on('answer', (value) => heard.push([value, game.get('n')]));
    game.subscribe('print', (text) => heard.push(text));
    for (let round = 0; round < 2; round++) {
      game.emit('ask', { amount: 21, who: game.nodes('Boss')[0] });
      game.step();
      stop();
    }
    expect(heard).toEqual([[42, 1], 'n is 1', 'n is 1']);
    expect(game.get('Boss.hp')).toBe(9);
  });

  test('a listener that throws is a fault, and the others still hear', () => {
    const game = gameWith(onStart("emit('s')"));
    const other = vi.fn();
    game.on('s', () => JSON.parse('{'));
    game.on('s', other);
    game.step();
    expect(other).toHaveBeenCalledWith(null);
    expect(game.faults).toMatchObject([{ message: expect.stringContaining('A listener of the host failed') }]);
  });

  test('reads and writes nodes through handles, which outlive a restore', () => {
    const game = gameWith();
    const [boss] = game.nodes('Enemy');
    const saved = game.snapshot();
    boss.hp = 8;
    boss.x += 1;
    boss.set('color', 'blue');
    expect(game.get('[Boss.hp, Boss.x, Boss.color]')).toEqual([8, 6, 'blue']);
    expect(() => (boss.hp = 'many')).toThrow('Expected a number');
    expect(() => (boss.x = NaN)).toThrow('finite');
    expect(() => (boss.hpp = 1)).toThrow('Did you mean "hp"?');
    game.run('Boss.destroy()');
    expect([boss.alive, boss.hp]).toEqual([false, 8]);
    game.restore(saved);
    expect([boss.alive, boss.get('hp'), boss.describe().variables]).toEqual([true, 3, { hp: 3 }]);
  });

  test('pressing a key that is down does nothing, and releaseAll lets go of all', () => {
    const game = gameWith(
      { on: 'anyKeyPressed()', do: ['log += event.key'] },
      { on: "keyReleased('W')", do: ["log += 'up'"] },
    );
    for (const key of ['KeyW', 'w', 'ShiftLeft']) game.input.press(key);
    game.step();
    game.input.press('W');
    game.input.releaseAll();
    game.step();
    expect(game.get("log + [keyDown('Shift')]")).toEqual(['W', 'Shift', 'up', false]);
  });

  test('a project needs nothing but its version, and the bare engine knows no providers', () => {
    const game = createGame({ playsheet: 1 });
    game.step(2);
    expect(game.get('tick')).toBe(2);
    expect(bare.checkProject(projectOf({ events: [onStart()] }))[0].message).toContain('not loaded');
  });
});

describe('snapshots', () => {
  const busy = [{ do: ['Enemy.x += random()'] }, { on: "keyPressed('A')", do: ['n += 1'] }];

  test('hashes differ when any part of the state does', () => {
    const changes = [
      () => {},
      (game) => game.run('n = 1e-9'),
      (game) => game.run('Boss.hp = 4'),
      (game) => game.run('log += random() * 0'),
      (game) => game.run('wait(1)'),
      (game) => game.input.press('A'),
      (game) => game.input.movePointer(1, 1),
      (game) => game.emit('s'),
      (game) => game.run('pause()'),
      (game) => game.run('restartScene()'),
    ];
    const hashes = changes.map((change) => {
      const game = gameWith({ on: "signal('s')" });
      change(game);
      return game.hash();
    });
    expect(new Set(hashes).size).toBe(changes.length);
  });

  test('one can be restored again and again, with input that was held or yet unseen', () => {
    const game = gameWith(...busy, { if: ["keyDown('B')"], do: ['log += tick'] });
    game.input.press('B');
    game.step();
    game.input.press('A');
    const saved = game.snapshot();
    const futures = [0, 1].map(() => {
      game.restore(saved);
      game.step(2);
      return [game.hash(), game.get('[n, log]')];
    });
    expect(futures[1]).toEqual(futures[0]);
    expect(futures[0][1]).toEqual([1, [1, 2, 3]]);
  });

  test.each([
    [() => 'text', 'not what snapshot() gives'],
    [(saved) => ({ ...saved, playsheetSnapshot: 2 }), 'format 2'],
    [(saved) => ({ ...saved, scene: 'Gone' }), '"Gone" is not in this project'],
    [(saved) => ({ ...saved, clock: {} }), 'damaged at "clock.tick"'],
    [(saved) => ({ ...saved, nodes: saved.nodes.map((node) => ({ ...node, parent: node.id })) }), 'make no sense'],
    [(saved) => ({ ...saved, nodes: [{ id: 1, kind: 0, values: [['x', 'far']] }] }), 'Expected a number'],
    [(saved) => ({ ...saved, variables: [['n', { $what: 1 }]] }), 'unknown "$what"'],
  ])('a damaged one is refused and changes nothing (%#)', (damage, message) => {
    const game = gameWith(...busy);
    const saved = game.snapshot();
    game.step();
    const hash = game.hash();
    expect(() => game.restore(damage(saved))).toThrow(message);
    expect(game.hash()).toBe(hash);
  });
});

describe('reload', () => {
  const greeting = onStart("log += 'start'", 'waitFrames(3)', "log += 'woke'");
  const once = { if: ['Enemy.hp > 0'], once: true, do: ['n += 1'] };
  const reloaded = (game, changes, options) => game.reload(projectOf({ ...parts, ...changes }), options);

  test('keeps the world, and the memory and threads of unchanged events wherever they move', () => {
    const game = gameWith(greeting, once);
    game.step();
    game.run('Boss.hp = 9');
    reloaded(game, {
      events: [onStart("log += 'again'"), once, { group: 'Moved', events: [{ do: greeting.do, on: greeting.on }] }],
    });
    game.step(3);
    expect(game.get('[log, n, Boss.hp, tick]')).toEqual([['start', 'woke'], 2, 9, 4]);
  });

  test('a changed event starts afresh, and so does a thread within a changed function', () => {
    const slow = (text) => ({ function: 'slow()', do: ['waitFrames(2)', `log += '${text}'`] });
    const game = gameWith(once, slow('old'), onStart('slow()', "log += 'after'"));
    game.step();
    reloaded(game, { events: [{ ...once, do: ['n += 10'] }, slow('new'), onStart('slow()', "log += 'after'")] });
    game.step(3);
    expect(game.get('[log, n]')).toEqual([[], 22]);
  });

  test('new variables, groups and types reach the nodes that are there', () => {
    const game = gameWith();
    game.run('create(Enemy)');
    const edited = { Enemy: { groups: ['Hostile'], variables: { hp: 50, armour: 2 } }, Coin: {} };
    reloaded(game, {
      types: edited,
      variables: { n: 5, log: 'now text', fresh: 1 },
      events: [{ do: ['create(Coin)', 'Hostile.armour += fresh'] }],
    });
    game.step();
    expect(game.get('[n, log, count(Coin), collect(Hostile, Hostile.hp * 10 + Hostile.armour)]')).toEqual([
      0,
      'now text',
      1,
      [33, 33, 33],
    ]);
    expect(restored(game).hash()).toBe(game.hash());
  });

  test('for an editor, edited first values reach whatever still had the old ones', () => {
    const game = gameWith();
    game.run('Boss.hp = 1');
    reloaded(
      game,
      { types: { Enemy: { color: 'blue', variables: { hp: 7 } } }, variables: { n: 5, log: [] } },
      { followEdits: true },
    );
    expect(game.get('[n, collect(Enemy, Enemy.color + Enemy.hp)]')).toEqual([5, ['blue1', 'blue7']]);
  });

  test('one that is refused leaves the game as it was, even if the project was changed in place', () => {
    const project = projectOf({ ...parts, events: [{ do: ['n += 1'] }] });
    const game = createGame(project);
    project.sheets.Main.events[0].do[0] = 'oops += 1';
    expect(() => game.reload(project)).toThrow(ProjectError);
    game.step();
    project.sheets.Main.events[0].do[0] = 'n += 10';
    game.reload(project);
    game.step();
    expect(game.get('n')).toBe(11);
  });

  test('events that an incremental check left alone call the new functions, and report their new places', () => {
    const checker = createChecker();
    const caller = { do: ['log += amount()', 'n = 1 / (tick - 2)'] };
    const version = (amount, ...before) =>
      checker.check(
        projectOf({ ...parts, events: [...before, caller, { function: 'amount()', do: [`return ${amount}`] }] }),
      );
    const game = createGame(version(1));
    game.step();
    game.reload(version(2, { comment: 'New' }));
    game.step();
    expect(game.get('log')).toEqual([1, 2]);
    expect(game.faults).toMatchObject([{ path: '/sheets/Main/events/1/do/1' }]);
  });

  test('when the running scene is gone, the game goes to the first', () => {
    const game = gameWith();
    game.reload({ playsheet: 1, scenes: { Other: { nodes: [{}] } } });
    expect([game.scene, game.nodeCount]).toEqual(['Other', 1]);
  });
});

describe("a host's own provider", () => {
  const charge = setting.number('charge', { default: 1, min: 0 });
  const battery = defineBehavior({ id: 'battery', title: 'Battery', help: '', settings: [charge] });
  const ledger = defineState('ledger', 'game', () => ({
    drained: new Map(),
    history: new Float32Array(2),
    best: -Infinity,
  }));
  const about = { title: '', help: '' };
  const empty = trigger({
    ...about,
    id: 'empty',
    sentence: '{target} is empty',
    inputs: [input.target(battery)],
    gives: [input.number('uses')],
  });
  const power = defineProvider({
    ...about,
    id: 'power',
    behaviors: [battery],
    state: [ledger],
    instructions: [
      empty,
      action({
        ...about,
        id: 'drain',
        sentence: 'Drain {target} by {amount}',
        inputs: [input.target(battery), input.number('amount', { default: 1 })],
        run(game, node, amount) {
          const { drained } = ledger.of(game);
          charge.set(node, charge.get(node) - amount);
          drained.set(node, (drained.get(node) ?? 0) + 1);
          if (charge.get(node) === 0) game.fire(empty, node, drained.get(node));
        },
      }),
      expression({
        ...about,
        id: 'broken',
        sentence: 'broken',
        inputs: [],
        returns: 'number',
        run: () => undefined.value,
      }),
    ],
    move: () => JSON.parse('{'),
  });

  test('has behaviors, triggers and state that snapshots hold; what it throws is a fault', () => {
    const events = [
      { do: ['Robot.drain()', 'n = broken()'] },
      { on: 'Robot.empty()', do: ['log += [event.uses, Robot.battery.charge]'] },
    ];
    const game = play({ ...parts, nodes: [{ name: 'Robot', behaviors: { battery: { charge: 3 } } }], events }, 4, {
      providers: [power],
    });
    expect(game.get('log')).toEqual([3, 0]);
    expect(game.faults.map(({ path }) => path)).toEqual([
      '/sheets/Main/events/0/do/1',
      '',
      '/sheets/Main/events/0/do/0',
    ]);
    expect(game.faults[1].message).toContain('The provider "power" failed');
  });

  test('can join a game that is running', () => {
    const game = gameWith();
    game.step();
    game.reload(createChecker({ providers: [power] }).check(game.project));
    game.step();
    expect(game.faults).toMatchObject([{ message: expect.stringContaining('The provider "power" failed') }]);
  });

  test('the checker says which behavior a target lacks', () => {
    expect(
      bare.checkProject(projectOf({ ...parts, events: [{ do: ['Enemy.drain()'] }] }), { providers: [power] }),
    ).toMatchObject([{ missing: { what: 'behavior', name: 'battery', owner: 'Enemy' } }]);
  });

  test('a declaration that contradicts itself is refused', () => {
    const instructions = [action({ ...about, id: 'go', sentence: 'Go {where}', inputs: [], run() {} })];
    expect(() => defineProvider({ ...about, id: 'mine', instructions })).toThrow('no input for the slot {where}');
  });
});
