/** The two straight steps at right angles to each straight step, as bits. */
export function sidesOf(step: number): number {
  return step % 2 === 0 ? 0b1010 : 0b0101;
}

/**
 * How far jump point search can go in a straight line, for each cell and straight step. A positive number leads to a cell
 * beside which a wall has just ended. Any other says, negated, how many steps there are before a wall.
 */
export class JumpTable {
  private readonly distances: Int16Array;
  private readonly staleRows: Set<number>;
  private readonly staleColumns: Set<number>;
  private readonly width: number;
  private readonly height: number;

  constructor(width: number, height: number, original?: JumpTable) {
    this.width = width;
    this.height = height;
    this.distances = original?.distances.slice() ?? new Int16Array(width * height * 4);
    this.staleRows = new Set(original?.staleRows ?? Array(height).keys());
    this.staleColumns = new Set(original?.staleColumns ?? Array(width).keys());
  }

  /** Notes that the steps from a cell have changed. */
  touch(x: number, y: number): void {
    this.staleColumns.add(x);
    this.staleRows.add(y);
  }

  /** Returns the distances, indexed by `cell * 4 + step`, after updating the rows and columns that changed. */
  current(steps: Uint8Array): Int16Array {
    const { width, height, staleRows, staleColumns } = this;
    if (staleRows.size === 0) return this.distances;
    for (const y of staleRows) {
      this.measure(steps, 0, y * width + width - 1, -1, width);
      this.measure(steps, 2, y * width, 1, width);
    }
    for (const x of staleColumns) {
      this.measure(steps, 1, (height - 1) * width + x, -width, height);
      this.measure(steps, 3, x, width, height);
    }
    staleRows.clear();
    staleColumns.clear();
    return this.distances;
  }

  /** Measures one row or column backward, so that each distance follows from the one before. */
  private measure(steps: Uint8Array, step: number, first: number, stride: number, count: number): void {
    const sides = sidesOf(step);
    let distance = 0;
    let ahead = 0;
    for (let done = 0, cell = first; done < count; done++, cell += stride) {
      const here = steps[cell] ?? 0;
      if ((here & (1 << step)) === 0) distance = 0;
      else if ((ahead & ~here & sides) !== 0) distance = 1;
      else distance += distance > 0 ? 1 : -1;
      this.distances[cell * 4 + step] = distance;
      ahead = here;
    }
  }
}
