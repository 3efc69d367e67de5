import { aStar, dijkstra, greedy } from './best-first.ts';
import { breadthFirst } from './breadth-first.ts';
import { checkCell, type Cell } from './cells.ts';
import { climb } from './climbing.ts';
import { flowField } from './flow.ts';
import { heuristics } from './heuristics.ts';
import { jumpPoints } from './jump-points.ts';
import { Problem, type Algorithm, type Trail } from './problem.ts';
import { Registry } from './registry.ts';
import type { Terrain } from './terrain.ts';

export const algorithms = new Registry<Algorithm>('algorithm', {
  astar: aStar,
  jps: jumpPoints,
  flow: flowField,
  dijkstra,
  bfs: breadthFirst,
  greedy,
});

function isWalkable({ terrain, start }: Problem, trail: readonly number[]): boolean {
  return (
    trail[0] === start &&
    trail.slice(1).every((next, place) => terrain.neighbours(trail[place] ?? 0).some(({ cell }) => cell === next))
  );
}

/**
 * Adds an algorithm for every grid and navigator. Call it before a project that names it is checked.
 * @example
 * registerAlgorithm('stayPut', function* (problem) {
 *   return problem.isGoal(problem.start) ? [problem.start] : null;
 * });
 */
export function registerAlgorithm(name: string, algorithm: Algorithm): void {
  algorithms.add(name, function* (problem) {
    const trail = yield* algorithm(problem);
    if (trail === null || isWalkable(problem, trail)) return trail;
    throw new Error(`The algorithm "${name}" gave cells that do not lead step by step from the start.`);
  });
}

export interface SearchOptions {
  /** `astar` (the default), `jps`, `flow`, `dijkstra`, `bfs`, `greedy`, or one that was registered. */
  readonly algorithm?: string;
  /** `octile` (the default), `manhattan`, `euclidean`, `chebyshev`, `zero`, or one that was registered. */
  readonly heuristic?: string;
  /** Multiplies the heuristic. Above 1, searches are quicker and paths cost up to that many times the least. */
  readonly weight?: number;
  /** If the goal is blocked, walled in or off the grid, ends as near to it as possible. */
  readonly nearest?: boolean;
  /** If the start is blocked or off the grid, begins at the open cell nearest to it. */
  readonly escape?: boolean;
  /** For side views: how many cells a path may rise before it stands on something. The search is then always A*. */
  readonly maxClimb?: number;
}

function* noTrail(): Generator<number, Trail> {
  yield 1;
  return null;
}

/** Prepares a search, which does no work until it is run. Invalid options throw at once. */
export function searchFor(terrain: Terrain, from: Cell, goal: Cell, options: SearchOptions): Generator<number, Trail> {
  const { weight = 1, nearest = false, escape = false, maxClimb = Infinity } = options;
  const algorithm = algorithms.get(options.algorithm ?? 'astar');
  const heuristic = heuristics.get(options.heuristic ?? 'octile');
  checkCell(from);
  checkCell(goal);
  if (!(weight >= 0 && weight < Infinity)) throw new RangeError(`A weight must be 0 or more, not ${weight}.`);
  if (!(maxClimb >= 0)) throw new RangeError(`A limit on climbing must be 0 or more, not ${maxClimb}.`);

  let start: number | undefined = from.y * terrain.width + from.x;
  if (!terrain.isOpen(from.x, from.y)) start = escape ? terrain.nearestOpen(from)[0] : undefined;
  if (start === undefined || !(nearest || terrain.isOpen(goal.x, goal.y))) return noTrail();
  const problem = new Problem(terrain, start, goal, { heuristic, weight, nearest });
  return maxClimb === Infinity ? algorithm(problem) : climb(problem, maxClimb);
}
