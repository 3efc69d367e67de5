import { Acceleration, alignment, cohesion, separation, type Agent, type Steerer } from './algorithm/index.ts';
import { bitOf, type FlockingPart, type PartName } from './part-names.ts';
import { PARTS, type Run } from './parts.ts';
import type { Pilot } from './pilot.ts';

/** Runs one part of a mix for the context's current node. */
export class Leaf implements Steerer {
  private readonly pilot: Pilot;
  private readonly run: Run;
  private readonly bit: number;
  private readonly weight: number;
  private readonly own = new Acceleration();

  constructor(pilot: Pilot, name: Exclude<PartName, FlockingPart>, weight: number) {
    this.pilot = pilot;
    this.run = PARTS[name];
    this.bit = bitOf(name);
    this.weight = weight;
  }

  steer(_: Agent, out: Acceleration): boolean {
    const { pilot, own } = this;
    own.clear();
    const ownWeight = this.run(pilot, own) ?? 1;
    if (own.isActive) pilot.acting |= this.bit;
    return out.addWeighted(own, this.weight * ownWeight);
  }
}

const SEPARATION = bitOf('separation');
const COHESION = bitOf('cohesion');
const ALIGNMENT = bitOf('alignment');

/** Runs all flocking parts of one blend together. That costs little more than one, which matters in a large flock. */
export class FlockingLeaf implements Steerer {
  private readonly pilot: Pilot;
  private readonly weights = { separation: 0, cohesion: 0, alignment: 0 };

  constructor(pilot: Pilot, name: FlockingPart, weight: number) {
    this.pilot = pilot;
    this.weights[name] = weight;
  }

  /** Returns a blend's parts with its flocking parts merged into one. */
  static merge(parts: readonly Steerer[]): Steerer[] {
    const [first, ...others] = parts.filter((each) => each instanceof FlockingLeaf);
    if (!first) return [...parts];
    for (const name of ['separation', 'cohesion', 'alignment'] as const) {
      for (const other of others) first.weights[name] += other.weights[name];
    }
    return [first, ...parts.filter((each) => !(each instanceof FlockingLeaf))];
  }

  steer(agent: Agent, out: Acceleration): boolean {
    const { pilot, weights } = this;
    const { columns, slot } = pilot;
    const near = pilot.neighborhood();
    if (!near) return false;
    const acting =
      (separation(agent, near, out, weights.separation * (columns.separation[slot] ?? 0)) ? SEPARATION : 0) |
      (cohesion(agent, near, out, weights.cohesion * (columns.cohesion[slot] ?? 0)) ? COHESION : 0) |
      (alignment(agent, near, out, weights.alignment * (columns.alignment[slot] ?? 0)) ? ALIGNMENT : 0);
    pilot.acting |= acting;
    return acting !== 0;
  }
}
