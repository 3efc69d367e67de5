import { Fault, hypot, Vec, type GameNode, type Point } from '../../../engine/index.ts';
import { hasOtherShape, shapeOf } from '../../collision/service.ts';
import { clamp, type Cell } from '../grid/cells.ts';
import { GRID_LIMITS } from '../grid/cost-map.ts';
import { LineTester } from '../grid/lines.ts';
import type { Terrain } from '../grid/terrain.ts';
import { placeOf, pointOf, rounded, CELL_TOLERANCE } from '../scene/grid-bounds.ts';
import type { SceneGrid } from '../scene/scene-grid.ts';
import { importanceProblem, isImportance, settings } from '../navigator-behavior.ts';

export function distanceBetween(from: Point, to: Point): number {
  return hypot(to.x - from.x, to.y - from.y);
}

const NO_OFFSET: Point = { x: 0, y: 0 };

/** A navigating node, with its position and size converted to cells. It is valid for one tick. */
export class Agent {
  readonly node: GameNode;
  readonly grid: SceneGrid;
  /** The side of the square of cells that it needs. */
  readonly clearance: number;
  /** How much of the last of those cells it fills. */
  readonly fill: number;
  /** From the node's position to the centre of its hitbox. Waypoints are for the position, and cells for the hitbox. */
  private readonly offset: Point;
  private ownTerrain: Terrain | undefined;

  /** If `terrain` is given, the agent uses it in place of the current grid. */
  constructor(node: GameNode, grid: SceneGrid, terrain?: Terrain) {
    this.node = node;
    this.grid = grid;
    this.ownTerrain = terrain;
    const body = hasOtherShape(node) ? shapeOf(node) : undefined;
    this.offset = body ? { x: body.x - node.x, y: body.y - node.y } : NO_OFFSET;
    const { shape, width, height } = body ?? node;
    const ownSize = shape === 'circle' ? Math.min(width, height) : Math.max(width, height);
    const cells = Math.min(GRID_LIMITS.clearance, (settings.clearance.get(node) || ownSize) / grid.frame.cellSize);
    this.clearance = Math.max(1, Math.ceil(cells - CELL_TOLERANCE));
    this.fill = clamp(cells - this.clearance + 1, 0, 1);
  }

  /** The weight of each cost layer. Throws a `Fault` if a sheet has set one to something other than a number. */
  get importance(): Map<string, number> {
    const checked = new Map<string, number>();
    for (const [layer, importance] of settings.importance.get(this.node)) {
      if (!isImportance(importance)) throw new Fault(importanceProblem(layer));
      checked.set(layer, importance);
    }
    return checked;
  }

  /** A key that is equal for agents that share a terrain. */
  get profile(): string {
    return JSON.stringify([this.clearance, ...this.importance]);
  }

  get terrain(): Terrain {
    const { map, frame } = this.grid;
    return (this.ownTerrain ??= map.terrainFor({
      clearance: this.clearance,
      importance: Object.fromEntries(this.importance),
      diagonals: frame.diagonals,
    }));
  }

  get maxClimb(): number | undefined {
    const maxClimb = settings.maxClimb.get(this.node);
    return maxClimb < 0 ? undefined : maxClimb;
  }

  /** Whether it may leave the grid's own steps for straight lines. */
  get cutsAcross(): boolean {
    return settings.smooth.get(this.node) && this.maxClimb === undefined;
  }

  get place(): Cell {
    return this.placeOf(this.node);
  }

  placeOf({ x, y }: Point): Cell {
    return placeOf(this.grid.frame, { x: x + this.offset.x, y: y + this.offset.y }, this.clearance);
  }

  pointOf(place: Cell): Vec {
    const { x, y } = pointOf(this.grid.frame, place, this.clearance);
    return new Vec(x - this.offset.x, y - this.offset.y);
  }

  /** The number of the open cell at a place, or of the nearest one; undefined if none is open. */
  openCellNear(place: Cell): number | undefined {
    const { terrain } = this;
    const { x, y } = rounded(place);
    return terrain.isOpen(x, y) ? y * terrain.width + x : terrain.nearestOpen(place)[0];
  }

  lineTester(fill = this.fill): LineTester {
    return new LineTester(this.terrain, fill);
  }

  /** Whether a straight line is open, and crosses no cell more expensive than its ends. */
  hasShortcut(from: Cell, to: Cell): boolean {
    const [first, last] = [rounded(from), rounded(to)];
    const highest = this.lineTester().highestCostBetween(from, to);
    const atEnds = Math.max(this.terrain.costAt(first.x, first.y), this.terrain.costAt(last.x, last.y));
    return highest !== Infinity && highest <= atEnds;
  }

  /** Whether it can go straight to a point. From inside a wall, only roughly the shortest way out is allowed. */
  canHeadFor(to: Cell, fill = this.fill): boolean {
    const { place } = this;
    const lineTester = this.lineTester(fill);
    if (lineTester.canPass(place, place)) return lineTester.canPass(place, to);
    const exit = this.openCellNear(place);
    if (exit === undefined || !lineTester.canPass(to, to)) return false;
    return distanceBetween(place, to) <= distanceBetween(place, this.terrain.cellAt(exit)) + 1;
  }
}
