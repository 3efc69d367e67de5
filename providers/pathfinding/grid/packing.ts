import { Terrain, type TerrainShape } from './terrain.ts';

/**
 * A terrain as plain data. It lists only where a row differs from the row above, as runs of three numbers: the cells
 * skipped since the last run, the run's length, and its cost, with 0 for blocked. So a wall of any size takes two runs.
 */
export interface PackedTerrain extends TerrainShape {
  readonly runs: readonly number[];
}

const lastPacked = new WeakMap<Terrain, { version: number; packed: PackedTerrain }>();

function runsOf({ costs, width }: Terrain): number[] {
  const runs: number[] = [];
  let end = 0;
  for (let cell = 0; cell < costs.length; cell++) {
    const cost = costs[cell] ?? 1;
    if (cost === (cell < width ? 1 : costs[cell - width])) continue;
    const first = cell;
    while (costs[cell + 1] === cost && (cell + 1 < width ? 1 : costs[cell + 1 - width]) !== cost) cell++;
    runs.push(first - end, cell + 1 - first, cost === Infinity ? 0 : cost);
    end = cell + 1;
  }
  return runs;
}

export function pack(terrain: Terrain): PackedTerrain {
  const { width, height, diagonals, version } = terrain;
  const last = lastPacked.get(terrain);
  if (last?.version === version) return last.packed;
  const packed = { width, height, diagonals, runs: runsOf(terrain) };
  lastPacked.set(terrain, { version, packed });
  return packed;
}

export function unpack(packed: PackedTerrain): Terrain {
  const { width, height, runs } = packed;
  const costs = new Float64Array(width * height);
  for (let place = 0, end = 0; place < runs.length; place += 3) {
    const [skipped = 0, length = 0, cost = 0] = runs.slice(place, place + 3);
    costs.fill(cost || Infinity, end + skipped, (end += skipped + length));
  }
  for (let cell = 0; cell < costs.length; cell++) costs[cell] ||= costs[cell - width] ?? 1;
  return Terrain.of(packed, costs);
}
