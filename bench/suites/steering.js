// Flocking through createGame, against Yuka with the best of several cell partitions.
import * as Yuka from 'yuka';
import { createGame } from '../../dist/lib/index.js';
import { figure, median, millisecondsOf, printTable, seededRandom, verdict } from '../support/measure.js';

const RADIUS = 50;
const NEIGHBORS = 10;
const SPEED = 100;
const DT = 1 / 60;
/** Flocks draw together as they fly, so each round starts anew and is short. */
const TICKS = 20;
const ROUNDS = 9;
/** Of Yuka's cells, in neighbourhood radii. */
const CELL_SIZES = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];
const CASES = [
  { agents: 1000, target: 6 },
  { agents: 10000, target: 15 },
];

function scatter(agents) {
  const random = seededRandom(agents);
  const side = Math.sqrt((agents * Math.PI * RADIUS ** 2) / NEIGHBORS);
  const birds = Array.from({ length: agents }, () => {
    const heading = random() * 2 * Math.PI;
    const [x, y] = [(random() - 0.5) * side, (random() - 0.5) * side];
    return { x, y, velocityX: Math.cos(heading) * SPEED, velocityY: Math.sin(heading) * SPEED };
  });
  return { side, birds };
}

function playsheetFlock({ birds }) {
  const steering = {
    maxSpeed: SPEED,
    maxAcceleration: 200,
    brake: false,
    separation: 1,
    cohesion: 1,
    alignment: 1,
    neighborRadius: RADIUS,
    separationDistance: RADIUS,
  };
  const game = createGame({
    playsheet: 1,
    types: { Bird: { width: 8, height: 8, variables: { launchX: 0, launchY: 0 }, behaviors: { steering } } },
    scenes: {
      Main: {
        nodes: birds.map(({ x, y, velocityX, velocityY }) => ({
          type: 'Bird',
          x,
          y,
          variables: { launchX: velocityX, launchY: velocityY },
        })),
      },
    },
    sheets: { Main: { events: [{ on: 'start()', do: ['Bird.steeringVelocity = vec(Bird.launchX, Bird.launchY)'] }] } },
  });
  return {
    step: () => game.step(),
    places() {
      if (game.faults.length > 0) throw new Error(game.faults[0].message);
      return game.get('collect(Bird, Bird.position)');
    },
  };
}

/** Flat, without turning, and with one layer of cells, so that Yuka does no work that Playsheet is spared. */
function yukaFlock({ side, birds }, cellSize) {
  const manager = new Yuka.EntityManager();
  const extent = side + 2 * SPEED * DT * TICKS;
  const cells = Math.round(extent / (cellSize * RADIUS));
  manager.spatialIndex = new Yuka.CellSpacePartitioning(extent, 1, extent, cells, 1, cells);
  const behaviors = [new Yuka.SeparationBehavior(), new Yuka.CohesionBehavior(), new Yuka.AlignmentBehavior()];
  for (const { x, y, velocityX, velocityY } of birds) {
    const vehicle = new Yuka.Vehicle();
    vehicle.position.set(x, 0, y);
    vehicle.velocity.set(velocityX, 0, velocityY);
    Object.assign(vehicle, { maxSpeed: SPEED, maxForce: 200, neighborhoodRadius: RADIUS });
    Object.assign(vehicle, { updateNeighborhood: true, updateOrientation: false });
    for (const behavior of behaviors) vehicle.steering.add(behavior);
    manager.add(vehicle);
  }
  return {
    step: () => manager.update(DT),
    places: () => manager.entities.map(({ position }) => ({ x: position.x, y: position.z })),
  };
}

/** The median time of a tick. The first is left out: it starts the scene, or fills Yuka's cells. */
function fly(flock, ticks = TICKS) {
  flock.step();
  return median(Array.from({ length: ticks }, () => millisecondsOf(flock.step)));
}

/** Counted plainly, over a sample. */
function meanNeighbors(places) {
  const sample = places.slice(0, 500);
  const isNear = (first, second) => first !== second && Math.hypot(first.x - second.x, first.y - second.y) <= RADIUS;
  return sample.reduce((sum, place) => sum + places.filter((other) => isNear(place, other)).length, 0) / sample.length;
}

function bestCellSize(start) {
  fly(yukaFlock(start, 2), 5);
  // The better of two passes, so that a moment's noise does not cost Yuka its best size.
  const [first, second] = [0, 1].map(() => CELL_SIZES.map((size) => fly(yukaFlock(start, size), 5)));
  const trials = CELL_SIZES.map((size, at) => ({ size, time: Math.min(first[at], second[at]) }));
  console.log(
    `Yuka, ${figure(start.birds.length)} agents, by cell size in radii: ` +
      trials.map(({ size, time }) => `${size}: ${figure(time)} ms`).join(', '),
  );
  return trials.reduce((best, trial) => (trial.time < best.time ? trial : best)).size;
}

const rows = CASES.map(({ agents, target }) => {
  const start = scatter(agents);
  const cellSize = bestCellSize(start);
  fly(playsheetFlock(start), 100);
  const times = { ours: [], theirs: [] };
  let [ours, theirs] = [];
  for (let round = 0; round < ROUNDS; round++) {
    times.ours.push(fly((ours = playsheetFlock(start))));
    times.theirs.push(fly((theirs = yukaFlock(start, cellSize))));
  }
  const ratio = median(times.theirs) / median(times.ours);
  return {
    Agents: figure(agents),
    'Playsheet, a tick': `${figure(median(times.ours))} ms`,
    'Yuka, a tick': `${figure(median(times.theirs))} ms`,
    "Yuka's cells": `${cellSize} radii`,
    'Neighbours at the start; end (Playsheet, Yuka)': `${figure(meanNeighbors(start.birds))}; ${figure(meanNeighbors(ours.places()))}, ${figure(meanNeighbors(theirs.places()))}`,
    Ratio: `${figure(ratio)}×`,
    Target: `at least ${target}×: ${verdict(ratio >= target)}`,
  };
});
console.log();
printTable(rows);
