import { describe, expect, test } from 'vitest';
import { at, watched } from './testing/arena.ts';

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
