import { createGrid } from '../../dist/lib/providers/pathfinding.js';
import { gridOfWalls, LENGTH_TOLERANCE } from '../../providers/pathfinding/testing/moving-ai.js';
import { printTable } from '../support/measure.js';

/** Measures a path from its cells and the map alone. NaN if it is no path between the scenario's ends. */
function lengthOf(cells, { from, to }, walls) {
  const isAt = (cell, { x, y }) => cell?.x === x && cell.y === y;
  if (!isAt(cells[0], from) || !isAt(cells.at(-1), to)) return NaN;
  let length = 0;
  for (let place = 1; place < cells.length; place++) {
    const [last, { x, y }] = [cells[place - 1], cells[place]];
    const step = Math.hypot(x - last.x, y - last.y);
    if (step > 1.5 || walls[y][x] || walls[last.y][x] || walls[y][last.x]) return NaN;
    length += step;
  }
  return length;
}

export function checkLengths(maps) {
  const rows = maps.map(({ name, walls, scenarios }) => {
    const grid = gridOfWalls(createGrid, walls);
    const countOptimal = (algorithm) =>
      scenarios.filter((scenario) => {
        const cells = grid.findPath(scenario.from, scenario.to, { algorithm })?.cells ?? [];
        return Math.abs(lengthOf(cells, scenario, walls) - scenario.length) < LENGTH_TOLERANCE;
      }).length;
    return {
      Map: name,
      Scenarios: scenarios.length,
      'Optimal by A*': countOptimal('astar'),
      'Optimal by JPS': countOptimal('jps'),
    };
  });
  const [, ...counts] = Object.keys(rows[0]);
  const totals = counts.map((heading) => [heading, rows.reduce((sum, row) => sum + row[heading], 0)]);
  printTable([...rows, { Map: 'All', ...Object.fromEntries(totals) }]);
  if (totals.some(([, total]) => total !== totals[0][1])) process.exitCode = 1;
}
