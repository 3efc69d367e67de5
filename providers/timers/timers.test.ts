import { describe, expect, it } from 'vitest';
import { onStart, play } from '../../engine/testing/games.ts';

const variables = { log: [] };
const logging = { on: "timeout('t')", do: ['log += [tick]'] };
const logOf = (events, ticks) => play({ variables, events: [...events, logging] }, ticks).get('log');
const at = (tick, ...steps) => ({ if: [`tick == ${tick}`], do: steps });

describe('a timer', () => {
  it('runs out when a wait of the same length would end', () => {
    expect(logOf([onStart("startTimer('t', 0.1)", 'wait(0.1)', 'log += [tick]')], 20)).toEqual([7, 7]);
  });

  it('repeats without drift', () => {
    expect(logOf([onStart("startTimer('t', 0.025, true)")], 7)).toEqual([3, 4, 6, 7]);
  });

  it('can be paused, resumed and stopped, and stands still with the game', () => {
    const start = onStart("startTimer('t', 0.1)");
    expect(logOf([start, at(2, "pauseTimer('t')"), at(5, "resumeTimer('t')")], 12)).toEqual([10]);
    expect(logOf([start, at(2, 'pause()'), at(5, 'resume()')], 12)).toEqual([10]);
    expect(logOf([start, at(2, "stopTimer('t')")], 12)).toEqual([]);
  });

  it('tells the time left, which is 0 once it is over', () => {
    const game = play({ events: [onStart("startTimer('t', 0.2)")] }, 7);
    expect(game.get("[timeLeft('t'), timerRunning('t')]")).toEqual([0.1, true]);
    game.step(6);
    expect(game.get("[timeLeft('t'), timerRunning('t')]")).toEqual([0, false]);
  });

  it("is each node's own, and goes with it", () => {
    const nodes = [1, 2, 3].map((x) => ({ type: 'Bomb', x }));
    const events = [
      onStart("Bomb.startTimer('t', Bomb.x / 30)"),
      { if: ['Bomb.x == 2'], do: ['Bomb.destroy()'] },
      { on: "Bomb.timeout('t')", do: ['log += [[Bomb.x, tick]]'] },
      logging,
    ];
    expect(play({ variables, types: { Bomb: {} }, nodes, events }, 8).get('log')).toEqual([
      [1, 3],
      [3, 7],
    ]);
  });
});

describe('a stopwatch', () => {
  it('goes on into the next scene, where a timer does not', () => {
    const events = [onStart("startStopwatch('run')", "startTimer('t', 9)", "goToScene('Next')")];
    const game = play({ events, scenes: { Next: {} } }, 7);
    expect(game.get("[stopwatch('run'), timerRunning('t')]")).toEqual([0.1, false]);
  });

  it('keeps its time while paused, until it is reset', () => {
    const events = [onStart("startStopwatch('a')"), at(4, "pauseStopwatch('a')"), at(8, "resumeStopwatch('a')")];
    const game = play({ events }, 11);
    expect(game.get("stopwatch('a')")).toBe(0.1);
    game.run("resetStopwatch('a')");
    game.step();
    expect(game.get("stopwatch('a')")).toBe(0);
  });
});

it.each([
  ['65.2', '1:05.20'],
  ['59.999', '1:00.00'],
  ['3725, 0', '1:02:05'],
  ['-1.5, 1', '-0:01.5'],
])('formatTime(%s) is %s', (inputs, text) => {
  expect(play({}, 0).get(`formatTime(${inputs})`)).toBe(text);
});
