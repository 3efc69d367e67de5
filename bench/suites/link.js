// What it costs to keep a host's objects in step with nodes: by a link, through handles, and by a loop over the columns.
import { createGame } from '../../dist/lib/index.js';
import { link } from '../../dist/lib/link.js';
import { figure, median, printTable, timePerCall } from '../support/measure.js';

const OBJECTS = 10_000;
const TICKS = { warmUp: 200, calls: 300 };
const TICKS_WEIGHED = 9;

const project = {
  playsheet: 1,
  types: { Ball: {} },
  scenes: { Main: { nodes: Array.from({ length: OBJECTS }, () => ({ type: 'Ball' })) } },
  sheets: { Main: { events: [{ do: ['Ball.x += 0.25', 'Ball.y += 0.25'] }] } },
};

/** A class, since a literal shares its hidden class with others whose `x` may be anything, and V8 then boxes each write. */
class Ball {
  constructor() {
    this.x = this.y = this.left = this.top = 0.5;
  }
}

function linked(both) {
  return (game, balls) => {
    link(game, 'Ball', { both, create: ({ id }) => balls[id - 1] });
    return () => game.step();
  };
}

/** Each gives the function that runs a tick, with a position going in and coming out. */
const WAYS = {
  'A loop over the columns, by hand'(game, balls) {
    const { world } = game.context;
    const [slots, x, y] = [world.named('Ball').slots(), world.x.data, world.y.data];
    return () => {
      for (let at = 0; at < OBJECTS; at++) {
        x[slots[at]] = balls[at].x;
        y[slots[at]] = balls[at].y;
      }
      game.step();
      for (let at = 0; at < OBJECTS; at++) {
        balls[at].x = x[slots[at]];
        balls[at].y = y[slots[at]];
      }
    };
  },
  'A link to x and y': linked(['x', 'y']),
  'A link to other names': linked({ x: 'left', y: 'top' }),
  Handles(game, balls) {
    const nodes = game.nodes('Ball');
    return () => {
      for (let at = 0; at < OBJECTS; at++) {
        nodes[at].x = balls[at].x;
        nodes[at].y = balls[at].y;
      }
      game.step();
      for (let at = 0; at < OBJECTS; at++) {
        balls[at].x = nodes[at].x;
        balls[at].y = nodes[at].y;
      }
    };
  },
};

function move(balls) {
  for (let at = 0; at < OBJECTS; at++) {
    const ball = balls[at];
    ball.x += 0.125;
    ball.y += 0.125;
    ball.left += 0.125;
    ball.top += 0.125;
  }
}

function measure(way) {
  const balls = Array.from({ length: OBJECTS }, () => new Ball());
  const game = createGame(project);
  const tick = way(game, balls);
  const frame = () => {
    move(balls);
    tick();
  };
  const ms = timePerCall(frame, TICKS);
  const bytes = Array.from({ length: TICKS_WEIGHED }, () => {
    globalThis.gc({ type: 'minor' });
    const before = process.memoryUsage().heapUsed;
    frame();
    return process.memoryUsage().heapUsed - before;
  });
  if (balls.some(({ x, left }) => Math.max(x, left) < game.tick * 0.375)) throw new Error('A value was not copied.');
  return { ms, bytes: median(bytes) };
}

const results = Object.entries(WAYS).map(([title, way]) => ({ title, ...measure(way) }));
printTable(
  results.map(({ title, ms, bytes }) => ({
    '10,000 positions, in and out': title,
    'ms a tick': figure(ms),
    'Of that by hand': `${figure(ms / results[0].ms)}×`,
    'Garbage a tick, kB': figure(bytes / 1000),
  })),
);
