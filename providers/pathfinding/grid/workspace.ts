import { Heap } from './heap.ts';

const LAST_MARK = 0x3fff_fff0;

/** The per-cell scratch data of a search. Each search uses new mark values, so the arrays never need clearing. */
export class Workspace {
  readonly heap = new Heap();
  readonly costs: Float64Array;
  readonly parents: Int32Array;
  /** `seen` or `settled` for the cells that this search has reached, and a lower number for all others. */
  readonly marks: Int32Array;
  seen = 0;
  settled = 1;

  constructor(cellCount: number) {
    this.costs = new Float64Array(cellCount);
    this.parents = new Int32Array(cellCount);
    this.marks = new Int32Array(cellCount);
  }

  begin(start: number): void {
    if (this.seen >= LAST_MARK) this.marks.fill((this.seen = 0));
    this.seen += 2;
    this.settled = this.seen + 1;
    this.heap.size = 0;
    this.note(start, start, 0);
    this.heap.push(start, 0);
  }

  /** Whether this is the cheapest way so far to a cell that is not yet settled. */
  isBetter(cell: number, cost: number): boolean {
    const mark = this.marks[cell] ?? 0;
    return mark < this.seen || (mark === this.seen && cost < (this.costs[cell] ?? 0));
  }

  note(cell: number, parent: number, cost: number): void {
    this.marks[cell] = this.seen;
    this.parents[cell] = parent;
    this.costs[cell] = cost;
  }

  /** Settles the most promising cell and gives it, or -1 if none is left. */
  settleNext(): number {
    const { heap, marks, settled } = this;
    while (heap.size > 0) {
      const cell = heap.pop();
      // A cell is queued again whenever a cheaper way to it is found, so skip the outdated entries.
      if (marks[cell] === settled) continue;
      marks[cell] = settled;
      return cell;
    }
    return -1;
  }

  /** Every cell from the start to this one. A parent may lie several cells away, in a straight or diagonal line. */
  trailTo(end: number, width: number): number[] {
    const trail = [end];
    for (let cell = end, parent = this.parents[end] ?? end; parent !== cell; parent = this.parents[cell] ?? cell) {
      const across = Math.sign((parent % width) - (cell % width));
      const down = Math.sign(Math.floor(parent / width) - Math.floor(cell / width));
      while (cell !== parent) trail.push((cell += down * width + across));
    }
    return trail.reverse();
  }
}
