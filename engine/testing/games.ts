import { expect } from 'vitest';
import { checkProject, createGame } from '../../index.ts';

/** A project of one scene and its sheet. */
export function projectOf({ events = [], nodes = [], ...rest } = {}) {
  return {
    playsheet: 1,
    ...rest,
    scenes: { Main: { nodes }, ...rest.scenes },
    sheets: { Main: { events }, ...rest.sheets },
  };
}

/** A new game that goes on from where this one is, by way of JSON text. */
export function restored(game, options) {
  const copy = createGame(game.project, options);
  copy.restore(JSON.parse(JSON.stringify(game.snapshot())));
  return copy;
}

/** Runs a project as it is, without fast paths, and with a restore after every tick. All three must agree. */
export function play(parts, ticks = 1, options = {}) {
  const project = projectOf(parts);
  const game = createGame(project, options);
  const plain = createGame(project, { ...options, fastPaths: false });
  let relayed = createGame(project, options);
  for (let tick = 0; tick < ticks; tick++) {
    for (const each of [game, plain, relayed]) each.step();
    relayed = restored(relayed, options);
  }
  expect(relayed.snapshot()).toEqual(game.snapshot());
  expect(plain.hash()).toBe(game.hash());
  return game;
}

export function onStart(...steps) {
  return { on: 'start()', do: steps };
}

export function diagnosticsOf(parts, options) {
  return checkProject(projectOf(parts), options);
}

/** Steps through a conformance case. `afterTick` may put another game in the place of the one it is given. */
export function runCase({ project, steps }, options, afterTick = (game) => game) {
  let game = createGame(project, options);
  for (const { press = [], release = [], ticks, expect: expected, faults = 0 } of steps) {
    for (const key of press) game.input.press(key);
    for (const key of release) game.input.release(key);
    for (let tick = 0; tick < ticks; tick++) {
      game.step();
      game = afterTick(game);
    }
    expect(Object.fromEntries(Object.keys(expected).map((line) => [line, game.get(line)]))).toEqual(expected);
    expect(game.faults).toHaveLength(faults);
  }
  return game.hash();
}
