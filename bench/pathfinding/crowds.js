import { createGame } from '../../dist/lib/index.js';
import { figure, median, millisecondsOf, printTable, seededRandom } from '../support/measure.js';

const SIDE = 4096;
const WALLS = 600;
const AGENTS = 1000;
const NO_LIMIT = 1e9;

/** All agents are sent to the middle of 256 × 256 cells in the same tick. */
function crowdProject(algorithm, budget) {
  const random = seededRandom(1);
  const place = () => ({ x: random() * SIDE, y: random() * SIDE });
  const walls = Array.from({ length: WALLS }, (_, at) => ({ type: 'Wall', ...place(), angle: (at % 2) * 90 }));
  const agents = Array.from({ length: AGENTS }, () => ({ type: 'Agent', ...place() }));
  const grid = {
    x: SIDE / 2,
    y: SIDE / 2,
    width: SIDE,
    height: SIDE,
    behaviors: { navigationGrid: budget ? { budget } : {} },
  };
  return {
    playsheet: 1,
    types: {
      Wall: { width: 160, height: 16, behaviors: { solid: {} } },
      Agent: { width: 12, height: 12, behaviors: { navigator: { algorithm, goNear: true } } },
    },
    scenes: { Main: { nodes: [grid, ...walls, ...agents] } },
  };
}

function timeCrowd(algorithm, budget) {
  const game = createGame(crowdProject(algorithm, budget));
  // A first question builds the grid, which no budget covers.
  game.get(`Agent.canReach(vec(${SIDE / 2}, ${SIDE / 2}))`);
  game.run(`Agent.navigateTo(vec(${SIDE / 2}, ${SIDE / 2}))`);
  const ticks = [];
  do ticks.push(millisecondsOf(() => game.step()));
  while (game.get('any(Agent, Agent.isNavigating() and Agent.pathLeft == 0)'));
  if (game.faults.length > 0) throw new Error(game.faults[0].message);
  return { count: ticks.length, usual: median(ticks), worst: Math.max(...ticks) };
}

export function timeCrowds() {
  const cases = [['astar', NO_LIMIT], ['astar'], ['jps'], ['flow']];
  printTable(
    cases.map(([algorithm, budget]) => {
      const [, ...runs] = Array.from({ length: 4 }, () => timeCrowd(algorithm, budget));
      return {
        Algorithm: algorithm,
        Budget: budget ? 'none' : 'default',
        'Ticks until all have paths': runs[0].count,
        'Median tick, ms': figure(median(runs.map(({ usual }) => usual))),
        'Worst tick, ms': figure(median(runs.map(({ worst }) => worst))),
      };
    }),
  );
}
