import type { GameNode } from '../../engine/index.ts';
import { createAgent, Flock, type Neighborhood } from './algorithm/index.ts';
import type { Columns } from './columns.ts';

/** A flock with the settings that most of its members have. One survey with those settings serves all of them. */
class SurveyedFlock {
  readonly flock = new Flock();
  range = 0;
  space = 0;
  lead = 0;

  /** Boyer and Moore's majority vote. */
  vote(range: number, space: number): void {
    if (this.lead === 0) {
      this.range = range;
      this.space = space;
    }
    this.lead += range === this.range && space === this.space ? 1 : -1;
  }
}

/** How far an agent must search for the flocking parts that it has. */
function rangeOf(columns: Columns, slot: number): number {
  const personalSpace = columns.separation[slot] ? (columns.separationDistance[slot] ?? 0) : 0;
  const isSociable = columns.cohesion[slot] || columns.alignment[slot];
  const track = isSociable ? (columns.neighborRadius[slot] ?? 0) : 0;
  return track > personalSpace ? track : personalSpace;
}

/** Sorts agents into their flocks. An agent is identified by its index in creation order. */
export class Flocks {
  private readonly byName = new Map<string, SurveyedFlock>();
  private readonly flocks: Flock[] = [];
  private readonly indexes: number[] = [];
  private ranges = new Float64Array(0);
  private readonly body = createAgent();

  gather(nodes: readonly GameNode[], columns: Columns): void {
    if (this.ranges.length < nodes.length) this.ranges = new Float64Array(nodes.length * 2);
    const { byName, flocks, indexes, ranges, body } = this;
    for (const surveyed of byName.values()) {
      surveyed.flock.clear();
      surveyed.lead = surveyed.range = surveyed.space = 0;
    }
    let lastName = '';
    let surveyed: SurveyedFlock | undefined;
    let place = 0;
    for (const node of nodes) {
      const { slot, parent } = node;
      const given = columns.flock[slot];
      const name = typeof given === 'string' && given !== '' ? given : (node.kind.type ?? '');
      if (!surveyed || name !== lastName) surveyed = this.named((lastName = name));
      body.x = parent ? node.x : (columns.x[slot] ?? 0);
      body.y = parent ? node.y : (columns.y[slot] ?? 0);
      body.velocityX = columns.velocityX[slot] ?? 0;
      body.velocityY = columns.velocityY[slot] ?? 0;
      const range = rangeOf(columns, slot);
      ranges[place] = range;
      if (range > 0) surveyed.vote(range, columns.separationDistance[slot] ?? 0);
      flocks[place] = surveyed.flock;
      indexes[place++] = surveyed.flock.add(body);
    }
    for (const [name, { flock, range, space }] of byName) {
      if (flock.count === 0) byName.delete(name);
      else if (range > 0) flock.surveyAdded(range, space);
    }
  }

  /** Returns an agent's neighbourhood, or undefined if its range is 0. */
  neighborhoodOf(place: number, columns: Columns, slot: number): Neighborhood | undefined {
    const range = this.ranges[place] ?? 0;
    if (range === 0) return undefined;
    return this.flocks[place]?.neighborhoodOf(this.indexes[place] ?? 0, range, columns.separationDistance[slot] ?? 0);
  }

  private named(name: string): SurveyedFlock {
    let surveyed = this.byName.get(name);
    if (!surveyed) this.byName.set(name, (surveyed = new SurveyedFlock()));
    return surveyed;
  }
}
