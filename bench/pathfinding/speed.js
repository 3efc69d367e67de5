import PF from 'pathfinding';
import { createGrid } from '../../dist/lib/providers/pathfinding.js';
import { evenSample, gridOfWalls, LENGTH_TOLERANCE } from '../../providers/pathfinding/testing/moving-ai.js';
import { figure, median, millisecondsOf, printTable, verdict } from '../support/measure.js';

const SCENARIOS_PER_MAP = 16;
const ROUNDS = 3;
const PEER_OPTIONS = { diagonalMovement: PF.DiagonalMovement.OnlyWhenNoObstacles, heuristic: PF.Heuristic.octile };
const CONTESTS = [
  { title: 'A*', algorithm: 'astar', floor: 3, finder: new PF.AStarFinder(PEER_OPTIONS) },
  { title: 'JPS', algorithm: 'jps', floor: 15, finder: new PF.JumpPointFinder(PEER_OPTIONS) },
];

/** The peer needs a fresh grid for each search. That is made, and its garbage collected, outside the timing. */
function timePeer(finder, grid, { from, to, length }) {
  const fresh = grid.clone();
  globalThis.gc?.({ type: 'minor' });
  let path;
  const milliseconds = millisecondsOf(() => (path = finder.findPath(from.x, from.y, to.x, to.y, fresh)));
  if (Math.abs(PF.Util.pathLength(path) - length) > LENGTH_TOLERANCE) throw new Error('The peer found another length.');
  return milliseconds;
}

/** The mean time of a search in the median round. */
function timeSample(sample, time) {
  const round = () => sample.reduce((sum, scenario) => sum + time(scenario), 0) / sample.length;
  return median(Array.from({ length: ROUNDS }, round));
}

function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function timeMap({ name, walls, scenarios }) {
  const sample = evenSample(scenarios, SCENARIOS_PER_MAP);
  const grid = gridOfWalls(createGrid, walls);
  const setUp = millisecondsOf(() => grid.findPath(sample[0].from, sample[0].to, { algorithm: 'jps' }));
  const ours = CONTESTS.map(({ algorithm }) =>
    timeSample(sample, ({ from, to }) => millisecondsOf(() => grid.findPath(from, to, { algorithm }))),
  );
  const peerGrid = new PF.Grid(walls);
  const theirs = CONTESTS.map(({ finder }) => timeSample(sample, (scenario) => timePeer(finder, peerGrid, scenario)));
  return { name, setUp, ours, theirs };
}

export function compareSpeed(maps) {
  // Both sides are compiled by the time the first map counts.
  for (const map of maps.filter(({ walls }) => walls.length < 300)) timeMap(map);
  const results = maps.map(timeMap);
  printTable(
    results.map(({ name, setUp, ours, theirs }) => ({
      Map: name,
      ...Object.fromEntries(
        CONTESTS.flatMap(({ title }, place) => [
          [`${title}, ms`, figure(ours[place])],
          [`Peer's ${title}, ms`, figure(theirs[place])],
        ]),
      ),
      'First search, ms': figure(setUp),
    })),
  );
  console.log();
  for (const [place, { title, floor }] of CONTESTS.entries()) {
    const lead = geometricMean(results.map(({ ours, theirs }) => theirs[place] / ours[place]));
    console.log(
      `${title} is ${figure(lead)}× as fast as the peer's ${title} (floor ${floor}×: ${verdict(lead >= floor)}).`,
    );
  }
}
