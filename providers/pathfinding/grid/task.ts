import type { Terrain } from './terrain.ts';

/** A search that can be run a part at a time. Until it is over, changes to the grid leave its terrain alone. */
export class Task<Result> {
  readonly terrain: Terrain;
  /** How many cells it has examined. A new task that runs for as many reaches exactly the same state. */
  cells = 0;
  isDone = false;
  result: Result | undefined;
  private readonly slices: Generator<number, Result | undefined>;

  constructor(terrain: Terrain, slices: Generator<number, Result>) {
    this.terrain = terrain;
    this.slices = slices;
    terrain.readers++;
  }

  /** Runs until the search ends or has examined this many more cells. It always finishes the current slice. */
  run(budget: number): this {
    const limit = this.cells + budget;
    try {
      while (!this.isDone && this.cells < limit) {
        const slice = this.slices.next();
        // A slice counts as at least one cell, so that an algorithm that reports 0 cannot hang a tick.
        if (!slice.done) this.cells += slice.value >= 1 ? slice.value : 1;
        else this.end(slice.value);
      }
    } catch (error) {
      this.end();
      throw error;
    }
    return this;
  }

  /** Ends the search early, unless it has already finished. */
  end(result?: Result): void {
    if (this.isDone) return;
    this.isDone = true;
    this.result = result;
    this.terrain.readers--;
    this.slices.return(undefined);
  }
}
