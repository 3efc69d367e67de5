import { expect } from 'vitest';
import { createGrid } from '../index.ts';

export const ALGORITHMS = ['astar', 'jps', 'flow', 'dijkstra', 'bfs', 'greedy'];
export const HEURISTICS = ['octile', 'manhattan', 'euclidean', 'chebyshev', 'zero'];

/** From a picture: # is a wall, a digit a cost, S the start and G the goal. */
export function drawn(...rows) {
  const grid = createGrid(rows[0].length, rows.length);
  const marks = {};
  for (const [y, row] of rows.entries()) {
    for (const [x, mark] of Array.from(row).entries()) {
      marks[mark] = { x, y };
      grid.setCost(x, y, mark === '#' ? Infinity : Number(mark) || 1);
    }
  }
  return { grid, from: marks.S, to: marks.G };
}

/** What a cell costs an agent, straight from the manual's definition. */
function costFor(grid, x, y, { clearance = 1, importance = {} } = {}) {
  let highest = 0;
  for (let down = 0; down < clearance; down++) {
    for (let across = 0; across < clearance; across++) {
      let cost = grid.getCost(x + across, y + down);
      for (const [layer, times] of Object.entries(importance))
        if (times > 0) cost += times * grid.getCost(x + across, y + down, layer);
      highest = Math.max(highest, cost);
    }
  }
  return highest;
}

/** Infinity for a step that is not allowed. */
export function stepCost(grid, from, to, options = {}) {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (Math.max(across, down) !== 1) return Infinity;
  if (across + down === 1) return costFor(grid, to.x, to.y, options);
  const sides = costFor(grid, from.x, to.y, options) + costFor(grid, to.x, from.y, options);
  return options.diagonals === false || sides === Infinity ? Infinity : Math.SQRT2 * costFor(grid, to.x, to.y, options);
}

/** Dijkstra's algorithm at its plainest: the least cost to each cell that can be reached, by "x,y". */
export function plainDijkstra(grid, start, options = {}, costOf = stepCost) {
  const least = new Map();
  const settled = new Set();
  let height = 0;
  while (height < options.maxClimb && costFor(grid, start.x, start.y + height + 1, options) < Infinity) height++;
  const open = costFor(grid, start.x, start.y, options) === Infinity ? [] : [{ ...start, cost: 0, climbed: height }];
  while (open.length > 0) {
    const here = open.sort((first, second) => second.cost - first.cost).pop();
    if (settled.has(`${here.x},${here.y},${here.climbed}`)) continue;
    settled.add(`${here.x},${here.y},${here.climbed}`);
    if (!least.has(`${here.x},${here.y}`)) least.set(`${here.x},${here.y}`, here.cost);
    for (const x of [here.x - 1, here.x, here.x + 1]) {
      for (const y of [here.y - 1, here.y, here.y + 1]) {
        const cost = here.cost + costOf(grid, here, { x, y }, options);
        const risen = options.maxClimb === undefined ? 0 : here.climbed + Number(y < here.y);
        const climbed = costFor(grid, x, y + 1, options) === Infinity ? 0 : risen;
        if (cost < Infinity && risen <= (options.maxClimb ?? 0)) open.push({ x, y, cost, climbed });
      }
    }
  }
  return least;
}

/** Checks that a path has both ends, takes only allowed steps, and costs what it says. */
export function expectSound(grid, path, from, to, options) {
  expect([path.cells[0], path.cells.at(-1)]).toEqual([from, to]);
  const cost = path.cells.slice(1).reduce((sum, cell, at) => sum + stepCost(grid, path.cells[at], cell, options), 0);
  expect(path.cost).toBeCloseTo(cost, 6);
}
