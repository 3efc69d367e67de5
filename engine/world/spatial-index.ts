import type { Point } from '../values/value.ts';
import { BoxGrid, touches } from './box-grid.ts';
import type { NodeSet } from './node-set.ts';
import type { GameNode } from '../values/node.ts';

/** Boxes are widened by this much, so that rounding never makes a box miss what an exact test would find. */
const SLACK = 1e-6;
/** Building the grid costs about as much as this many passes over the nodes. */
const PASSES_PER_BUILD = 2;
const FEWEST_WORTH_A_GRID = 8;

/** Writes a box that surely holds the node's shape, widened by `reach`. */
function writeBounds(node: GameNode, reach: number, boxes: Float64Array, box: number): void {
  const { x, y, world, slot, layout } = node;
  // The box is centred on the pivot, so that it also holds the point that distances are measured from.
  const overhang = layout.shapeOverhang?.(node) ?? 0;
  let halfWidth = node.width * (0.5 + overhang + Math.abs((world.pivotX.data[slot] ?? 0.5) - 0.5));
  let halfHeight = node.height * (0.5 + overhang + Math.abs((world.pivotY.data[slot] ?? 0.5) - 0.5));
  if (node.angle !== 0) halfWidth = halfHeight = Math.sqrt(halfWidth * halfWidth + halfHeight * halfHeight);
  const at = box * 4;
  boxes[at] = x - halfWidth - reach;
  boxes[at + 1] = y - halfHeight - reach;
  boxes[at + 2] = x + halfWidth + reach;
  boxes[at + 3] = y + halfHeight + reach;
}

const scratchBox = new Float64Array(4);

/**
 * A spatial index finds the nodes of one set that lie near a place, and is always up to date. It builds its grid only
 * once searching without one has cost as much, and lists the few nodes that move far afterwards separately. A search
 * returns candidates in no fixed order: test each exactly, and sort by id where order matters.
 */
export class SpatialIndex {
  /** A search writes its results to the start of this list, and returns how many there are. */
  readonly found: GameNode[] = [];
  private readonly set: NodeSet;
  private grid: BoxGrid | undefined;
  private isBuilt = false;
  private readonly filed: GameNode[] = [];
  /** The number of each filed node's box, by its slot. */
  private boxBySlot = new Int32Array(0);
  /** The nodes that have moved since the last search. */
  private readonly moved: GameNode[] = [];
  private readonly loose = new Set<GameNode>();
  /** Whether moves and searches take turns, as when each of a crowd steps round the others. */
  private needsLeeway = false;
  /** How many nodes have been tested one by one since the grid was last up to date, which decides when to rebuild it. */
  private debt = 0;

  constructor(set: NodeSet) {
    this.set = set;
  }

  /** Notes that a node has moved or is new. */
  loosen(node: GameNode): void {
    if (!this.isBuilt) return;
    if (this.moved.at(-1) !== node) this.moved.push(node);
    if (this.moved.length * 4 <= this.filed.length) return;
    this.needsLeeway = false;
    this.drop();
  }

  /** Notes that any of the nodes may have moved. */
  drop(): void {
    this.debt = 0;
    if (!this.isBuilt) return;
    this.isBuilt = false;
    this.moved.length = 0;
    if (this.loose.size > 0) this.loose.clear();
  }

  /** Finds the nodes whose shapes may come within `reach` of this node's, itself included; says how many. */
  searchNear(node: GameNode, reach: number): number {
    writeBounds(node, reach + SLACK, scratchBox, 0);
    return this.search(scratchBox[0] ?? 0, scratchBox[1] ?? 0, scratchBox[2] ?? 0, scratchBox[3] ?? 0);
  }

  /** Finds the nodes whose shapes may touch a box; says how many. */
  search(left: number, top: number, right: number, bottom: number): number {
    const { count } = this.set;
    if (this.moved.length > 0) this.followMoves();
    if (this.debt > count * PASSES_PER_BUILD && count >= FEWEST_WORTH_A_GRID)
      this.build((right - left + bottom - top) / 2);
    if (!this.isBuilt || !this.grid) {
      this.debt += count;
      return this.scan(this.set.entries, 0, left, top, right, bottom);
    }

    const { grid, filed, found, loose } = this;
    const boxCount = grid.search(left, top, right, bottom);
    let hits = 0;
    for (let at = 0; at < boxCount; at++) {
      const node = filed[grid.found[at] ?? 0];
      if (node?.alive) found[hits++] = node;
    }
    if (loose.size === 0) return hits;
    this.debt += loose.size;
    return this.scan(loose, hits, left, top, right, bottom);
  }

  /** Returns the node whose centre is nearest. A tie goes to the oldest. */
  nearest({ x, y }: Point): GameNode | undefined {
    if (this.set.count === 0) return undefined;
    let radius = this.isBuilt && this.grid ? this.grid.cellSize : Infinity;
    for (;;) {
      // The grid is built here, because `search` would size its cells from the infinite radius.
      if (radius === Infinity && this.debt > this.set.count * PASSES_PER_BUILD) this.build(0);
      const hits = this.search(x - radius, y - radius, x + radius, y + radius);
      let best: GameNode | undefined;
      let least = Infinity;
      for (let at = 0; at < hits; at++) {
        const node = this.found[at];
        if (!node) continue;
        const squared = (node.x - x) * (node.x - x) + (node.y - y) * (node.y - y);
        if (!best || squared < least || (squared === least && node.id < best.id)) [best, least] = [node, squared];
      }
      const distance = Math.sqrt(least);
      if (distance + SLACK <= radius || radius === Infinity) return best;
      radius = best ? distance * (1 + SLACK) + SLACK * 2 : radius * 3;
    }
  }

  private followMoves(): void {
    const { grid, moved, filed, loose } = this;
    this.needsLeeway = true;
    for (let node = moved.pop(); node && grid; node = moved.pop()) {
      const box = this.boxBySlot[node.slot] ?? 0;
      if (filed[box] === node && !(loose.size > 0 && loose.has(node))) {
        writeBounds(node, 0, grid.boxes, box);
        if (grid.keeps(box)) continue;
      }
      loose.add(node);
    }
  }

  private scan(
    nodes: Iterable<GameNode>,
    hitsSoFar: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): number {
    let hits = hitsSoFar;
    for (const node of nodes) {
      if (!node.alive) continue;
      writeBounds(node, 0, scratchBox, 0);
      if (touches(scratchBox, 0, left, top, right, bottom)) this.found[hits++] = node;
    }
    return hits;
  }

  private build(searchSize: number): void {
    const world = this.set.first()?.world;
    if (!this.grid) world?.indexedSets.push(this.set);
    if (world && this.boxBySlot.length < world.capacity) this.boxBySlot = new Int32Array(world.capacity);
    const grid = (this.grid ??= new BoxGrid());
    grid.reserve(this.set.count);
    let box = 0;
    for (const node of this.set.entries) {
      if (!node.alive) continue;
      writeBounds(node, 0, grid.boxes, box);
      this.boxBySlot[node.slot] = box;
      this.filed[box++] = node;
    }
    this.filed.length = box;
    grid.build(Number.isFinite(searchSize) ? searchSize : 0, this.needsLeeway);
    this.drop();
    this.isBuilt = true;
  }
}
