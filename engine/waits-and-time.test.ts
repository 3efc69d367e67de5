import { describe, expect, test } from 'vitest';
import { enemies, logOf, variables } from './testing/enemies.ts';
import { onStart, play } from './testing/games.ts';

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
