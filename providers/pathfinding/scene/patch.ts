import { Fault } from '../../../engine/index.ts';
import {
  boxAround,
  hasOtherShape,
  needsHull,
  outlinesOf,
  shapeOf,
  shapesOverlap,
  type Shape,
} from '../../collision/service.ts';
import { costProblem, GROUND, type CostMap } from '../grid/cost-map.ts';
import { cellsUnder, pointOf, CELL_TOLERANCE, type Box, type GridBounds } from './grid-bounds.ts';
import type { Brush } from './sources.ts';

/** The grid is painted in squares of this many cells a side, and only where something changed. */
export const PATCH_SIDE = 16;
const UNPAINTED = -1;

/** One square of the grid, being painted from scratch. */
export class Patch implements Brush {
  readonly area: Box;
  readonly layers = new Map<string, Float64Array>();
  private readonly frame: GridBounds;
  private readonly left: number;
  private readonly top: number;

  constructor(frame: GridBounds, left: number, top: number) {
    this.frame = frame;
    this.left = left;
    this.top = top;
    const { x, y } = pointOf(frame, { x: left, y: top }, 0);
    const side = PATCH_SIDE * frame.cellSize;
    this.area = { left: x, top: y, right: x + side, bottom: y + side };
  }

  fill(shape: Shape, cost: number, layer = GROUND): void {
    const problem = costProblem(cost, layer);
    if (problem) throw new Fault(problem);
    if (hasOtherShape(shape)) return outlinesOf(shape).forEach((part) => this.fill(part, cost, layer));
    const { frame, left, top } = this;
    const cells = cellsUnder(frame, boxAround(shape));
    const fillsItsBox = shape.shape !== 'circle' && !needsHull(shape) && shape.angle % 90 === 0;
    const outline = shape.shape === 'none' ? { ...shapeOf(shape), shape: 'box' } : shapeOf(shape);
    const side = frame.cellSize * (1 - CELL_TOLERANCE);
    for (let y = Math.max(top, cells.top); y <= Math.min(top + PATCH_SIDE - 1, cells.bottom); y++) {
      for (let x = Math.max(left, cells.left); x <= Math.min(left + PATCH_SIDE - 1, cells.right); x++) {
        const isUnder =
          fillsItsBox ||
          shapesOverlap(outline, { ...pointOf(frame, { x, y }), width: side, height: side, angle: 0, shape: 'box' });
        if (!isUnder) continue;
        const costs = this.costsIn(layer);
        const place = (y - top) * PATCH_SIDE + x - left;
        costs[place] = Math.max(costs[place] ?? UNPAINTED, cost);
      }
    }
  }

  /** Lays the costs that `costAt` gives over what was filled, but leaves walls standing. */
  overpaint(layer: string, costAt: (x: number, y: number) => number | undefined): void {
    for (let place = 0; place < PATCH_SIDE * PATCH_SIDE; place++) {
      const cost = costAt(this.left + (place % PATCH_SIDE), this.top + Math.floor(place / PATCH_SIDE));
      if (cost !== undefined && this.costsIn(layer)[place] !== Infinity) this.costsIn(layer)[place] = cost;
    }
  }

  writeTo(map: CostMap, layer: string): void {
    const { left, top } = this;
    const costs = this.layers.get(layer);
    const plain = layer === GROUND ? 1 : 0;
    for (let y = top; y < Math.min(top + PATCH_SIDE, map.height); y++) {
      for (let x = left; x < Math.min(left + PATCH_SIDE, map.width); x++) {
        const cost = costs?.[(y - top) * PATCH_SIDE + x - left] ?? UNPAINTED;
        map.set(x, y, layer, cost === UNPAINTED ? plain : cost);
      }
    }
  }

  private costsIn(layer: string): Float64Array {
    let costs = this.layers.get(layer);
    if (!costs) this.layers.set(layer, (costs = new Float64Array(PATCH_SIDE * PATCH_SIDE).fill(UNPAINTED)));
    return costs;
  }
}
