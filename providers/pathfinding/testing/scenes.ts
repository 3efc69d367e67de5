import { createGame } from '../../../index.ts';
import { onStart, projectOf } from '../../../engine/testing/games.ts';
import { shapesOverlap } from '../../collision/service.ts';

/** A solid, by its edges. */
export function wall(left, top, right, bottom, more = {}) {
  const [width, height] = [right - left, bottom - top];
  return { type: 'Wall', x: left + width / 2, y: top + height / 2, width, height, ...more };
}

/** Divides the screen, but for a gap of 64 px at the bottom. */
export const DIVIDER = wall(144, 0, 176, 176);
export const DOOR = wall(144, 176, 176, 240, { name: 'Door' });

/** A screen of 320 × 240, whose variables count what the triggers say. A Guard stands at 40, 40 and is sent off. */
export function scene({
  settings = {},
  guard = {},
  nodes = [],
  start = ['Guard.navigateTo(vec(280, 40))'],
  events = [],
  grid,
}) {
  const gridNode = { name: 'Grid', x: 160, y: 120, width: 320, height: 240, behaviors: { navigationGrid: grid } };
  return {
    screen: { width: 320, height: 240 },
    variables: { reached: 0, failed: 0, stuck: 0 },
    types: {
      Wall: { behaviors: { solid: {} } },
      Guard: {
        width: 16,
        height: 16,
        ...guard,
        behaviors: { navigator: { speed: 300, ...settings }, ...guard.behaviors },
      },
    },
    nodes: [{ type: 'Guard', x: 40, y: 40 }, ...nodes, ...(grid ? [gridNode] : [])],
    events: [
      onStart(...start),
      ...events,
      { on: 'Guard.reachedGoal()', do: ['reached += 1'] },
      { on: 'Guard.noPath()', do: ['failed += 1'] },
      { on: 'Guard.stuck()', do: ['stuck += 1'] },
    ],
  };
}

export function gameOf(parts, options) {
  return createGame(projectOf(scene(parts)), options);
}

export function outcomeOf(game) {
  const [x, y, reached, failed, stuck] = game.get('[Guard.x, Guard.y, reached, failed, stuck]');
  return { x, y, reached, failed, stuck, faults: game.faults.map(({ message }) => message) };
}

/** Steps a game, and tells where the first Guard went and in how many ticks any Guard was in a Wall. */
export function watch(game, ticks) {
  const track = [];
  let ticksInWalls = 0;
  for (let tick = 0; tick < ticks; tick++) {
    game.step();
    const [guards, walls] = ['Guard', 'Wall'].map((name) => game.context.world.named(name).nodes());
    const isIn = ({ x, y, width, height, shape }, solid) =>
      shapesOverlap({ x, y, width: width - 0.01, height: height - 0.01, shape, angle: 0 }, solid);
    if (guards.some((guard) => walls.some((solid) => isIn(guard, solid)))) ticksInWalls++;
    track.push({ x: guards[0].x, y: guards[0].y });
  }
  return { track, ticksInWalls, lowest: Math.max(...track.map(({ y }) => y)) };
}
