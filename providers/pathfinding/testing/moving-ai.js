// Reads the Moving AI Lab's grid benchmarks (N. Sturtevant, 2012), for the tests and the benchmark.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const LENGTH_TOLERANCE = 0.01;

function linesOf(path) {
  return readFileSync(path, 'utf8').trim().split(/\r?\n/);
}

function readMap(folder, file) {
  const rows = linesOf(join(folder, file)).slice(4);
  const scenarios = linesOf(join(folder, `${file}.scen`))
    .slice(1)
    .filter((line) => line !== '')
    .map((line) => {
      const [fromX, fromY, toX, toY, length] = line.split('\t').slice(4).map(Number);
      return { from: { x: fromX, y: fromY }, to: { x: toX, y: toY }, length };
    });
  const walls = rows.map((row) => Array.from(row, (cell) => Number(cell !== '.')));
  return { name: file.replace('.map', ''), walls, scenarios };
}

/** None if PLAYSHEET_DATA is unset. A map's `walls` are rows of 0 and 1. */
export function readMovingAi() {
  if (!process.env.PLAYSHEET_DATA) return [];
  const folder = join(process.env.PLAYSHEET_DATA, 'movingai');
  return readdirSync(folder)
    .filter((file) => file.endsWith('.map'))
    .map((file) => readMap(folder, file));
}

export function gridOfWalls(createGrid, walls) {
  const grid = createGrid(walls[0].length, walls.length);
  for (const [y, row] of walls.entries()) for (const [x, wall] of row.entries()) if (wall) grid.setCost(x, y, Infinity);
  return grid;
}

/** Scenarios are listed from short to long, so these cover every length. */
export function evenSample(scenarios, count) {
  const taken = Math.min(count, scenarios.length);
  return Array.from({ length: taken }, (_, place) => scenarios[Math.floor(((place + 0.5) * scenarios.length) / taken)]);
}
