import { defineState, Fault, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { boxAround, hasHitbox, hitbox, pictureOf, type Shape } from '../../collision/service.ts';
import { CostMap, costProblem, GRID_LIMITS, GROUND } from '../grid/cost-map.ts';
import { navigatorBehavior } from '../navigator-behavior.ts';
import { cellOf, cellsUnder, gridBoundsOf, areSameBounds, type Box, type GridBounds } from './grid-bounds.ts';
import { Patch, PATCH_SIDE } from './patch.ts';
import { cellSources, type CellSource } from './sources.ts';

/** Costs that sheets have set, by layer and then by `keyOf`. */
export const setCells = defineState('cells', 'scene', () => ({ layers: new Map<string, Map<number, number>>() }));

function keyOf(x: number, y: number): number {
  return y * GRID_LIMITS.side + x;
}

/** A node as it was when it was last painted. */
interface Footprint extends Shape {
  readonly version: unknown;
  readonly cells: Box;
  /** What can change a hitbox while the box round it stays the same. */
  readonly details: readonly unknown[];
}

const NO_DETAILS: readonly unknown[] = [];

function detailsOf(node: GameNode): readonly unknown[] {
  if (!hasHitbox(node)) return NO_DETAILS;
  return [node.mirrorX, node.mirrorY, ...Object.values(hitbox).map((setting) => setting.get(node))];
}

function haveSameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one === other || (one.length === other.length && one.every((item, place) => item === other[place]));
}

function isAsPainted(node: GameNode, version: unknown, painted: Footprint): boolean {
  const { x, y } = node.isCentered ? node : node.center;
  return (
    version === painted.version &&
    x === painted.x &&
    y === painted.y &&
    node.width === painted.width &&
    node.height === painted.height &&
    node.angle === painted.angle &&
    node.shape === painted.shape &&
    haveSameItems(detailsOf(node), painted.details)
  );
}

/** The scene's navigation grid. After a refresh it depends only on the current scene, and not on its history. */
export class SceneGrid {
  readonly frame: GridBounds;
  readonly map: CostMap;
  private readonly footprints = new Map<CellSource, Map<GameNode, Footprint>>();
  /** The patches to paint again, by the key of their first cell. */
  private readonly stale = new Set<number>();

  constructor(frame: GridBounds) {
    this.frame = frame;
    this.map = new CostMap(frame.columns, frame.rows);
    this.invalidate({ left: 0, top: 0, right: frame.columns - 1, bottom: frame.rows - 1 });
  }

  /** Notes that these cells must be painted again. */
  invalidate(cells: Box): void {
    eachPatchOver(cells, (key) => this.stale.add(key));
  }

  refresh(game: GameContext): void {
    for (const [behavior, source] of cellSources) this.compare(game, behavior, source);
    if (this.stale.size === 0) return;

    const { side } = GRID_LIMITS;
    const patches = new Map(
      Array.from(this.stale, (key) => [key, new Patch(this.frame, key % side, (key / side) | 0)]),
    );
    for (const [source, footprints] of this.footprints) {
      for (const [node, { cells, version }] of footprints) {
        if (version === false) continue;
        eachPatchOver(cells, (key) => {
          const patch = patches.get(key);
          if (patch) source.paint(game, node, patch);
        });
      }
    }
    for (const [layer, costs] of setCells.of(game).layers) {
      for (const patch of patches.values()) patch.overpaint(layer, (x, y) => costs.get(keyOf(x, y)));
    }
    this.write([...patches.values()]);
    this.stale.clear();
  }

  /** Finds changed nodes by comparing them with their footprints, because no hook sees every way a node can move. */
  private compare(game: GameContext, behavior: string, source: CellSource): void {
    const nodes = game.world.withBehavior(behavior).nodes();
    let footprints = this.footprints.get(source);
    if (!footprints) this.footprints.set(source, (footprints = new Map<GameNode, Footprint>()));
    game.visit(nodes.length);
    for (const node of nodes) {
      // Navigators are left off the grid, or each would block itself.
      const version = !node.kind.behaviors.has(navigatorBehavior.id) && source.version(node);
      const painted = footprints.get(node);
      if (painted && isAsPainted(node, version, painted)) continue;
      const cells = cellsUnder(this.frame, boxAround(node));
      footprints.set(node, { ...pictureOf(node), version, cells, details: detailsOf(node) });
      if (painted && painted.version !== false) this.invalidate(painted.cells);
      if (version !== false) this.invalidate(cells);
    }
    if (footprints.size === nodes.length) return;
    for (const [node, { cells }] of footprints) {
      if (node.alive) continue;
      footprints.delete(node);
      this.invalidate(cells);
    }
  }

  /** Existing layers are written first, so that one which has become empty makes room for a new one. */
  private write(patches: readonly Patch[]): void {
    const known = [GROUND, ...this.map.layerNames];
    for (const patch of patches) for (const layer of known) patch.writeTo(this.map, layer);
    try {
      for (const patch of patches) {
        for (const layer of patch.layers.keys()) if (!known.includes(layer)) patch.writeTo(this.map, layer);
      }
    } catch (error) {
      throw error instanceof RangeError ? new Fault(error.message) : error;
    }
  }
}

function eachPatchOver({ left, top, right, bottom }: Box, visit: (key: number) => void): void {
  if (left > right || top > bottom) return;
  for (let y = top - (top % PATCH_SIDE); y <= bottom; y += PATCH_SIDE) {
    for (let x = left - (left % PATCH_SIDE); x <= right; x += PATCH_SIDE) visit(keyOf(x, y));
  }
}

export const builtGrid = defineState('grid', 'cache', (): { grid?: SceneGrid } => ({}));

/** The grid as the scene is now. Throws a `Fault` if it passes a limit. */
export function currentGrid(game: GameContext): SceneGrid {
  const built = builtGrid.of(game);
  const frame = gridBoundsOf(game);
  if (!built.grid || !areSameBounds(built.grid.frame, frame)) built.grid = new SceneGrid(frame);
  built.grid.refresh(game);
  return built.grid;
}

/**
 * Tells the grid that a `CellSource` would now paint this area of the scene differently.
 * @example repaintCells(game, { left: 0, top: 0, right: 64, bottom: 32 });
 */
export function repaintCells(game: GameContext, box: Box): void {
  const { grid } = builtGrid.of(game);
  grid?.invalidate(cellsUnder(grid.frame, box));
}

/** Sets the cost of the cell at a point, or resets it if no cost is given. Throws a `Fault` for invalid input. */
export function setCell(game: GameContext, point: Point, layer: string, cost: number | undefined): void {
  const frame = gridBoundsOf(game);
  const { x, y } = cellOf(frame, point);
  if (x < 0 || y < 0 || x >= frame.columns || y >= frame.rows)
    throw new Fault(`The point ${point.x}, ${point.y} is not on the navigation grid.`);
  const problem = cost === undefined ? undefined : costProblem(cost, layer);
  if (problem) throw new Fault(problem);

  const { layers } = setCells.of(game);
  const costs = layers.get(layer) ?? new Map<number, number>();
  if (cost !== undefined && costs.size === 0 && layer !== GROUND) {
    const named = layers.size - Number(layers.has(GROUND));
    if (named >= GRID_LIMITS.layers)
      throw new Fault(`A grid can have ${GRID_LIMITS.layers} cost layers, so "${layer}" is one too many.`);
  }
  if (cost === undefined) costs.delete(keyOf(x, y));
  else costs.set(keyOf(x, y), cost);
  if (costs.size === 0) layers.delete(layer);
  else layers.set(layer, costs);
  builtGrid.of(game).grid?.invalidate({ left: x, top: y, right: x, bottom: y });
}
