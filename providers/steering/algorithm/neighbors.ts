/** The offset of each of a body's values in `Neighbors.bodies`. */
export const X = 0;
export const Y = 1;
export const VELOCITY_X = 2;
export const VELOCITY_Y = 3;
export const RADIUS = 4;
export const NUMBERS_PER_BODY = 5;

/** What a search of a `NeighborGrid` found. It holds until that grid's next search. */
export class Neighbors {
  count = 0;
  /** The offset in `bodies` of each neighbour. Only the first `count` entries are valid. */
  found = new Int32Array(0);
  bodies = new Float64Array(0);

  remove(rank: number): void {
    const { found, count } = this;
    let at = 0;
    while (at < count && found[at] !== rank) at++;
    if (at < count) found[at] = found[--this.count] ?? 0;
  }
}
