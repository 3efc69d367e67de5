import type { Terrain } from './terrain.ts';

/** A search that can be run a part at a time. Until it is over, changes to the grid leave its terrain alone. */
export class Task<Result> {
  readonly terrain: Terrain;
  /** How many cells it has looked at. Running a new task for as many brings it to the very same point. */
  cells = 0;
  isDone = false;
  result: Result | undefined;
  private readonly slices: Generator<number, Result | undefined>;

  constructor(terrain: Terrain, slices: Generator<number, Result>) {
    this.terrain = terrain;
    this.slices = slices;
    terrain.readers++;
  }

  /** Goes on until it is over or has looked at this many more cells, to the end of a slice. */
  run(budget: number): this {
    const limit = this.cells + budget;
    try {
      while (!this.isDone && this.cells < limit) {
        const slice = this.slices.next();
        // A slice counts for something whatever it says, so that no algorithm can hold up a tick.
        if (!slice.done) this.cells += slice.value >= 1 ? slice.value : 1;
        else this.end(slice.value);
      }
    } catch (error) {
      this.end();
      throw error;
    }
    return this;
  }

  /** Gives up, unless it is over already. */
  end(result?: Result): void {
    if (this.isDone) return;
    this.isDone = true;
    this.result = result;
    this.terrain.readers--;
    this.slices.return(undefined);
  }
}
