// What it costs to keep a host's objects in step with nodes: by a link, through handles, and by a loop over the columns.
import { createGame } from '../../dist/lib/index.js';
import { link } from '../../dist/lib/link.js';
import { figure, printTable, timePerCall } from '../support/measure.js';

const OBJECTS = 10_000;
const TICKS = { warmUp: 200, calls: 300 };
const TICKS_WEIGHED = 5;

const project = {
  playsheet: 1,
  types: { Ball: { variables: { heat: 0 } } },
  scenes: { Main: { nodes: Array.from({ length: OBJECTS }, () => ({ type: 'Ball' })) } },
  sheets: { Main: { events: [{ do: ['Ball.angle = Ball.x + Ball.y', 'Ball.heat += 0.5'] }] } },
};

/** Each gives the function that runs a tick, with x and y going in, and angle and heat coming out. */
const WAYS = {
  'A loop over the columns, by hand'(game, balls) {
    const { world } = game.context;
    const slots = world.named('Ball').slots();
    const [x, y, angle, heat] = ['x', 'y', 'angle', 'number variable heat'].map((key) => world.numbers(key).data);
    return () => {
      for (let at = 0; at < OBJECTS; at++) [x[slots[at]], y[slots[at]]] = [balls[at].x, balls[at].y];
      game.step();
      for (let at = 0; at < OBJECTS; at++) [balls[at].angle, balls[at].heat] = [angle[slots[at]], heat[slots[at]]];
    };
  },
  'A link'(game, balls) {
    link(game, 'Ball', { in: ['x', 'y'], out: ['angle', 'heat'], create: ({ id }) => balls[id - 1] });
    return () => game.step();
  },
  Handles(game, balls) {
    const nodes = game.nodes('Ball');
    return () => {
      nodes.forEach((node, at) => ([node.x, node.y] = [balls[at].x, balls[at].y]));
      game.step();
      nodes.forEach((node, at) => ([balls[at].angle, balls[at].heat] = [node.angle, node.heat]));
    };
  },
};

function measure(way) {
  const balls = Array.from({ length: OBJECTS }, () => ({ x: 0.5, y: 0.5, angle: 0.5, heat: 0.5 }));
  const tick = way(createGame(project), balls);
  const frame = () => {
    for (let at = 0; at < OBJECTS; at++) balls[at].x = balls[at].y += 0.3;
    tick();
  };
  const ms = timePerCall(frame, TICKS);
  const bytes = Array.from({ length: TICKS_WEIGHED }, () => {
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    frame();
    return process.memoryUsage().heapUsed - before;
  });
  if (balls.some(({ x, y, angle }) => angle !== x + y)) throw new Error('An object has missed its values.');
  return { ms, bytes: Math.max(0, Math.min(...bytes)) };
}

const results = Object.entries(WAYS).map(([title, way]) => ({ title, ...measure(way) }));
printTable(
  results.map(({ title, ms, bytes }) => ({
    '10,000 objects, 2 numbers in and 2 out': title,
    'ms a tick': figure(ms),
    'Of that by hand': `${figure(ms / results[0].ms)}×`,
    'Garbage a tick, kB': figure(bytes / 1000),
  })),
);
