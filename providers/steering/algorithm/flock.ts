import { cos, sin } from '../../../engine/index.ts';
import type { Body } from './agent.ts';
import { NeighborGrid } from './neighbor-grid.ts';
import { NUMBERS_PER_BODY, VELOCITY_X, VELOCITY_Y, X, Y, type Neighbors } from './neighbors.ts';

/** Each body has a row of sums over its neighbours. These are the offsets of the sums in a row. */
const COUNT = 0;
const SUM_X = 1;
const SUM_Y = 2;
const SUM_VELOCITY_X = 3;
const SUM_VELOCITY_Y = 4;
const PUSH_X = 5;
const PUSH_Y = 6;
const ON_ONE_SPOT = 7;
const SUMS_PER_BODY = 8;

function addTo(
  sums: Float64Array,
  at: number,
  count: number,
  x: number,
  y: number,
  velocityX: number,
  velocityY: number,
  pushX: number,
  pushY: number,
): void {
  sums[at + COUNT] = (sums[at + COUNT] ?? 0) + count;
  sums[at + SUM_X] = (sums[at + SUM_X] ?? 0) + x;
  sums[at + SUM_Y] = (sums[at + SUM_Y] ?? 0) + y;
  sums[at + SUM_VELOCITY_X] = (sums[at + SUM_VELOCITY_X] ?? 0) + velocityX;
  sums[at + SUM_VELOCITY_Y] = (sums[at + SUM_VELOCITY_Y] ?? 0) + velocityY;
  sums[at + PUSH_X] = (sums[at + PUSH_X] ?? 0) + pushX;
  sums[at + PUSH_Y] = (sums[at + PUSH_Y] ?? 0) + pushY;
}

/** All that separation, cohesion and alignment need to know of an agent's neighbours. */
export class Neighborhood {
  count = 0;
  radius = 0;
  /** The offset from the agent to the centre of its neighbours. */
  offsetX = 0;
  offsetY = 0;
  /** Their mean velocity. */
  velocityX = 0;
  velocityY = 0;
  /** The push away from neighbours in its personal space. Each adds 0 at the edge, and 1.5 halfway in. */
  pushX = 0;
  pushY = 0;
}

/** Bodies whose squared distance is less than this are on one spot. */
const ONE_SPOT = 1e-12;
const PUSH_OFF_SPOT = 8;
/** Its multiples spread evenly round a circle. */
const GOLDEN_ANGLE = 137.50776405003785;

/** Computes the neighbourhood of every body. A returned neighbourhood is valid only until the next call. */
export class Flock extends NeighborGrid {
  private sums = new Float64Array(0);
  private readonly neighborhood = new Neighborhood();
  private radius = 0;
  private space = 0;

  /** Records the bodies as they are now. A body's index is its position in `bodies`. */
  survey(bodies: Iterable<Body>, radius: number, personalSpace = radius): this {
    this.clear();
    for (const body of bodies) this.add(body);
    return this.surveyAdded(radius, personalSpace);
  }

  /** Like `survey`, for bodies given through `clear` and `add`. Each pair is measured only once. */
  surveyAdded(radius: number, personalSpace: number): this {
    this.sort(radius);
    this.radius = radius;
    this.space = personalSpace;
    // The extra row is for a body that needs a search of its own.
    const length = (this.count + 1) * SUMS_PER_BODY;
    if (this.sums.length < length) this.sums = new Float64Array(length * 2);
    this.sums.fill(0, 0, length);
    for (let rank = 0; rank < this.count && radius > 0; rank++) {
      this.tally(rank, this.laterNeighbors(rank, radius), personalSpace, rank);
    }
    return this;
  }

  /** Returns a body's neighbourhood. A radius or personal space other than the survey's needs an extra search. */
  neighborhoodOf(index: number, radius = this.radius, personalSpace = this.space): Neighborhood {
    const rank = this.ranks[index] ?? 0;
    const isSurveyed = radius === this.radius && personalSpace === this.space;
    if (!isSurveyed) this.surveyAlone(index, rank, radius, personalSpace);

    const { sums, neighborhood } = this;
    const at = (isSurveyed ? rank : this.count) * SUMS_PER_BODY;
    const count = sums[at + COUNT] ?? 0;
    const share = count > 0 ? 1 / count : 0;
    const perSpace = personalSpace > 0 ? 1 / personalSpace : 0;
    neighborhood.count = count;
    neighborhood.radius = radius;
    neighborhood.offsetX = (sums[at + SUM_X] ?? 0) * share;
    neighborhood.offsetY = (sums[at + SUM_Y] ?? 0) * share;
    neighborhood.velocityX = (sums[at + SUM_VELOCITY_X] ?? 0) * share;
    neighborhood.velocityY = (sums[at + SUM_VELOCITY_Y] ?? 0) * share;
    neighborhood.pushX = (sums[at + PUSH_X] ?? 0) * perSpace;
    neighborhood.pushY = (sums[at + PUSH_Y] ?? 0) * perSpace;
    if (sums[at + ON_ONE_SPOT] === 1 && personalSpace > 0) {
      // Bodies on the same spot have no direction away from each other, so each gets a different one.
      neighborhood.pushX += cos(index * GOLDEN_ANGLE) * PUSH_OFF_SPOT;
      neighborhood.pushY += sin(index * GOLDEN_ANGLE) * PUSH_OFF_SPOT;
    }
    return neighborhood;
  }

  private surveyAlone(index: number, rank: number, radius: number, space: number): void {
    const { bodies } = this.neighbors;
    const place = { x: bodies[rank * NUMBERS_PER_BODY + X] ?? 0, y: bodies[rank * NUMBERS_PER_BODY + Y] ?? 0 };
    this.sums.fill(0, this.count * SUMS_PER_BODY, (this.count + 1) * SUMS_PER_BODY);
    this.tally(rank, this.near(place, radius, index), space, this.count);
  }

  /** Adds some of a body's neighbours to a row of sums. If the row is its own, it adds the body to theirs too. */
  private tally(rank: number, { count, found, bodies }: Neighbors, space: number, row: number): void {
    const { sums } = this;
    const own = rank * NUMBERS_PER_BODY;
    const x = bodies[own + X] ?? 0;
    const y = bodies[own + Y] ?? 0;
    const ownVelocityX = bodies[own + VELOCITY_X] ?? 0;
    const ownVelocityY = bodies[own + VELOCITY_Y] ?? 0;
    const squaredSpace = space * space;
    const ours = row * SUMS_PER_BODY;
    let sumX = 0;
    let sumY = 0;
    let sumVelocityX = 0;
    let sumVelocityY = 0;
    let pushX = 0;
    let pushY = 0;
    for (let each = 0; each < count; each++) {
      const other = found[each] ?? 0;
      const at = other * NUMBERS_PER_BODY;
      const across = (bodies[at + X] ?? 0) - x;
      const down = (bodies[at + Y] ?? 0) - y;
      const squared = across * across + down * down;
      const isOnOneSpot = squared < ONE_SPOT;
      const push = isOnOneSpot ? 0 : (squaredSpace / squared - 1) * Number(squared < squaredSpace);
      sumX += across;
      sumY += down;
      sumVelocityX += bodies[at + VELOCITY_X] ?? 0;
      sumVelocityY += bodies[at + VELOCITY_Y] ?? 0;
      pushX -= across * push;
      pushY -= down * push;
      if (isOnOneSpot) sums[ours + ON_ONE_SPOT] = 1;
      if (row !== rank) continue;

      const theirs = other * SUMS_PER_BODY;
      if (isOnOneSpot) sums[theirs + ON_ONE_SPOT] = 1;
      addTo(sums, theirs, 1, -across, -down, ownVelocityX, ownVelocityY, across * push, down * push);
    }
    addTo(sums, ours, count, sumX, sumY, sumVelocityX, sumVelocityY, pushX, pushY);
  }
}
