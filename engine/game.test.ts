import { describe, expect, test, vi } from 'vitest';
import { createGame, ProjectError } from '../index.ts';
import * as bare from '../engine.ts';
import { gameWith } from './testing/boss.ts';
import { onStart, projectOf, restored } from './testing/games.ts';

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
