import { createGame } from '../../../index.ts';
import { onStart, projectOf } from '../../../engine/testing/games.ts';

export const steered = (steering = {}, rest = {}) => ({ width: 20, height: 20, ...rest, behaviors: { steering } });

/** A scene with a steered `Ship` at the origin, whose sheet starts with some actions. */
export function shipScene(steering, actions = [], { nodes = [], events = [], ship = {}, ...rest } = {}) {
  return {
    ...rest,
    nodes: [steered(steering, { name: 'Ship', ...ship }), ...nodes],
    events: [onStart(...actions), ...events],
  };
}

export function start(parts, options) {
  return createGame(projectOf(parts), options);
}

/** What an expression gives after each of some ticks. */
export function trace(game, expression, ticks) {
  return Array.from({ length: ticks }, () => {
    game.step();
    return game.get(expression);
  });
}

export function leastSpacing(bodies) {
  const pairs = bodies.flatMap((first, at) => bodies.slice(at + 1).map((second) => [first, second]));
  return Math.min(...pairs.map(([first, second]) => Math.hypot(first.x - second.x, first.y - second.y)));
}
