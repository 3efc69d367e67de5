import { describe, expect, test } from 'vitest';
import { createChecker, createGame, ProjectError } from '../index.ts';
import { gameWith, parts } from './testing/boss.ts';
import { onStart, projectOf, restored } from './testing/games.ts';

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
