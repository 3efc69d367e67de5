import { Terrain } from './terrain.ts';

export const GRID_LIMITS = {
  /** The most columns, and the most rows. */
  side: 16_384,
  cells: 4_194_304,
  layers: 32,
  /** The largest side of an agent, in cells. */
  clearance: 64,
  /** The highest cost or importance short of Infinity, which keeps every sum finite. */
  cost: 1_000_000_000,
} as const;

/** Describes the agent that a path is for. */
export interface AgentOptions {
  /** The agent's side in cells; by default 1. A cell of its path is then the top left one of those that it covers. */
  readonly clearance?: number;
  /** How much each layer's costs count, by its name. One that is left out counts once; 0 ignores it. */
  readonly importance?: Readonly<Record<string, number>>;
  /** Whether it can step diagonally; by default it can. */
  readonly diagonals?: boolean;
}

/** The terrain of one kind of agent. */
interface CachedTerrain {
  terrain: Terrain;
  readonly clearance: number;
  /** The cells that have changed since the terrain was last updated. */
  readonly changed: number[];
}

type WeightedLayers = readonly { readonly costs: Float64Array; readonly importance: number }[];

/** The layer that holds each cell's own cost. */
export const GROUND = '';
/** Beyond this many kinds of agent, or this many cells in all, the oldest cached terrain is dropped. */
const MAX_VIEWS = 32;
const MAX_VIEW_CELLS = GRID_LIMITS.cells * 4;

const costBits = new DataView(new ArrayBuffer(8));

function fingerprintOf(layer: string, cell: number, cost: number): number {
  costBits.setFloat64(0, cost);
  const stir = (hash: number, word: number): number => Math.imul(hash ^ (hash >>> 15) ^ word, 0x2c1b3c6d) + 0x9e37;
  let hash = stir(stir(stir(0, cell), costBits.getInt32(0)), costBits.getInt32(4));
  for (let place = 0; place < layer.length; place++) hash = stir(hash, layer.charCodeAt(place));
  return stir(stir(hash, 0), 0) | 0;
}

export function sizeProblem(width: number, height: number): string | undefined {
  if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0))
    return `A grid's width and height must be whole numbers above 0, not ${width} and ${height}.`;
  if (Math.max(width, height) <= GRID_LIMITS.side && width * height <= GRID_LIMITS.cells) return undefined;
  return `A grid of ${width} × ${height} cells is too large: it can have ${GRID_LIMITS.cells} cells, and ${GRID_LIMITS.side} on a side.`;
}

export function costProblem(cost: number, layer: string): string | undefined {
  const isAbove = layer === GROUND ? cost > 0 : cost >= 0;
  if (typeof cost === 'number' && isAbove && (cost <= GRID_LIMITS.cost || cost === Infinity)) return undefined;
  const least = layer === GROUND ? "A cell's cost must be above 0" : 'A cost in a layer must be at least 0';
  return `${least} and at most ${GRID_LIMITS.cost}, not ${cost}.`;
}

/** The costs of a grid, layer by layer, and the terrains that they make for each kind of agent. */
export class CostMap {
  readonly width: number;
  readonly height: number;
  /** A hash of the costs. It does not depend on the order in which they were set. */
  fingerprint = 0;
  private readonly ground: Float64Array;
  /** Ordered by name, so that sums round alike whichever layer came first. */
  private layers = new Map<string, Float64Array>();
  private readonly views = new Map<string, CachedTerrain>();

  constructor(width: number, height: number) {
    const problem = sizeProblem(width, height);
    if (problem) throw new RangeError(problem);
    this.width = width;
    this.height = height;
    this.ground = new Float64Array(width * height).fill(1);
  }

  get layerNames(): string[] {
    return [...this.layers.keys()];
  }

  has(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  get(x: number, y: number, layer: string): number {
    if (!this.has(x, y)) return layer === GROUND ? Infinity : 0;
    return (layer === GROUND ? this.ground : this.layers.get(layer))?.[y * this.width + x] ?? 0;
  }

  /** Sets a cost without validating it. The cell must be on the grid, and the cost must pass `costProblem`. */
  set(x: number, y: number, layer: string, cost: number): void {
    const before = this.get(x, y, layer);
    if (cost === before) return;
    const cell = y * this.width + x;
    const costs = layer === GROUND ? this.ground : (this.layers.get(layer) ?? this.addLayer(layer));
    costs[cell] = cost + 0;
    this.fingerprint ^= fingerprintOf(layer, cell, before) ^ fingerprintOf(layer, cell, cost + 0);
    if (this.views.size === 0) return;
    for (const [key, { changed, clearance }] of this.views) {
      // With this many changes, rebuilding the terrain is quicker than updating it.
      if (changed.push(cell) * clearance * 4 > costs.length) this.views.delete(key);
    }
  }

  /** Returns the current terrain for a kind of agent. Call it again after a change, which may replace the terrain. */
  terrainFor({ clearance = 1, importance = {}, diagonals = true }: AgentOptions): Terrain {
    if (!Number.isInteger(clearance) || clearance < 1 || clearance > GRID_LIMITS.clearance)
      throw new RangeError(`Clearance must be a whole number from 1 to ${GRID_LIMITS.clearance}, not ${clearance}.`);
    const weighted = [];
    let key = `${clearance} ${diagonals}`;
    for (const [name, costs] of this.layers) {
      const weight = Object.hasOwn(importance, name) ? (importance[name] ?? 1) : 1;
      if (!(weight >= 0 && weight <= GRID_LIMITS.cost))
        throw new RangeError(`The importance of "${name}" must be from 0 to ${GRID_LIMITS.cost}, not ${weight}.`);
      if (weight > 0) weighted.push({ costs, importance: weight });
      key += ` ${weight}`;
    }
    const view = this.views.get(key) ?? this.addView(key, clearance, diagonals, weighted);
    if (view.changed.length > 0) this.update(view, weighted);
    return view.terrain;
  }

  private addLayer(name: string): Float64Array {
    const inUse = [...this.layers].filter(([, costs]) => costs.some((cost) => cost !== 0));
    if (inUse.length >= GRID_LIMITS.layers)
      throw new RangeError(`A grid can have ${GRID_LIMITS.layers} cost layers, so "${name}" is one too many.`);
    const costs = new Float64Array(this.ground.length);
    inUse.push([name, costs]);
    this.layers = new Map(inUse.toSorted(([first], [second]) => (first < second ? -1 : 1)));
    this.views.clear();
    return costs;
  }

  private addView(key: string, clearance: number, diagonals: boolean, layers: WeightedLayers): CachedTerrain {
    const { width, height, views } = this;
    const costs = this.ground.slice();
    if (layers.length > 0) for (let cell = 0; cell < costs.length; cell++) costs[cell] = this.sumAt(cell, layers);
    // A cell costs as much as the most expensive one under the agent. Each pass widens that square by one cell.
    for (let pass = 1; pass < clearance; pass++) {
      for (let cell = 0; cell < costs.length; cell++) {
        const isAtEdge = (cell + 1) % width === 0 || cell + width >= costs.length;
        const below = isAtEdge ? Infinity : Math.max(costs[cell + width] ?? 0, costs[cell + width + 1] ?? 0);
        costs[cell] = isAtEdge ? Infinity : Math.max(costs[cell] ?? 0, costs[cell + 1] ?? 0, below);
      }
    }
    const [oldest] = views;
    if (oldest && (views.size >= MAX_VIEWS || views.size * costs.length >= MAX_VIEW_CELLS)) views.delete(oldest[0]);
    const terrain = Terrain.of({ width, height, diagonals }, costs, oldest?.[1].terrain);
    const view: CachedTerrain = { terrain, clearance, changed: [] };
    views.set(key, view);
    return view;
  }

  private update(view: CachedTerrain, layers: WeightedLayers): void {
    if (view.terrain.readers > 0) view.terrain = view.terrain.copy();
    const { terrain, clearance, changed } = view;
    const { width, height } = this;
    const corners = new Set<number>();
    for (const { x, y } of changed.splice(0).map((cell) => terrain.cellAt(cell))) {
      for (let row = Math.max(0, y - clearance + 1); row <= Math.min(y, height - clearance); row++) {
        for (let column = Math.max(0, x - clearance + 1); column <= Math.min(x, width - clearance); column++) {
          corners.add(row * width + column);
        }
      }
    }
    for (const corner of corners) {
      let highest = 0;
      for (let down = 0; down < clearance; down++) {
        for (let across = 0; across < clearance; across++) {
          highest = Math.max(highest, this.sumAt(corner + down * width + across, layers));
        }
      }
      terrain.setCost(corner % width, Math.floor(corner / width), highest);
    }
  }

  private sumAt(cell: number, layers: WeightedLayers): number {
    let sum = this.ground[cell] ?? 0;
    for (const { costs, importance } of layers) sum += importance * (costs[cell] ?? 0);
    return sum;
  }
}
