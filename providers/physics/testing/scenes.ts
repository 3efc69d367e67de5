import { expect, onTestFinished } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { physics } from '../index.ts';

export const body = (name, x, y, settings = {}, more = {}) => ({
  name,
  x,
  y,
  ...more,
  behaviors: { physics: settings, ...more.behaviors },
});
export const ball = (name, x, y, settings = {}, size = 20) =>
  body(name, x, y, settings, { shape: 'circle', width: size, height: size });
export const solid = (name, x, y, width, height, settings = {}) => ({
  name,
  x,
  y,
  width,
  height,
  behaviors: { solid: settings },
});
export const joint = (kind, x, y, settings = {}, more = {}) => ({
  name: 'Joint',
  x,
  y,
  shape: 'none',
  ...more,
  behaviors: { [`${kind}Joint`]: settings },
});
/** Its top is at 300. */
export const FLOOR = solid('Floor', 0, 320, 4000, 40);
export const WEIGHTLESS = { gravity: 0 };

export function gameOf(parts) {
  const game = createGame(parts.playsheet ? parts : projectOf(parts), { providers: [physics] });
  onTestFinished(() => game.dispose());
  return game;
}

export const copyOf = (game) => JSON.parse(JSON.stringify(game.snapshot()));

/** A game, and a twin that is restored from it before each run of ticks and must then come to the same bits. */
export function start(nodes, parts = {}) {
  const [game, twin] = [gameOf({ nodes, ...parts }), gameOf({ nodes, ...parts })];
  return {
    game,
    get: (line) => game.get(line),
    run: (...lines) => lines.forEach((line) => game.run(line)),
    step: (ticks) => {
      twin.restore(copyOf(game));
      game.step(ticks);
      twin.step(ticks);
      expect(game.faults).toEqual([]);
      expect(twin.hash()).toBe(game.hash());
    },
    /** An expression's value after each of so many ticks. */
    trace: (line, ticks) => Array.from({ length: ticks }, () => (game.step(), game.get(line))),
  };
}

export function expectNear(actual, expected, within) {
  const wanted = [expected].flat();
  const fits = [actual]
    .flat()
    .map((value, place) => (Math.abs(value - wanted[place]) <= within ? wanted[place] : value));
  expect(fits).toEqual(wanted);
}

/** The mean number of seconds between the times at which a value rises through a level. */
export function periodOf(values, level) {
  const crossings = values.flatMap((value, tick) =>
    values[tick - 1] < level && value >= level ? [tick - (value - level) / (value - values[tick - 1])] : [],
  );
  return (crossings.at(-1) - crossings[0]) / (crossings.length - 1) / 60;
}
