import { Acceleration, alignment, cohesion, separation, type Agent, type Steerer } from './algorithm/index.ts';
import { bitOf, type FlockingPart, type PartName } from './part-names.ts';
import { PARTS, type RunPart } from './parts.ts';
import type { SteeringContext } from './context.ts';

/** Runs one part of a mix for the context's current node. */
export class PartSteerer implements Steerer {
  private readonly context: SteeringContext;
  private readonly run: RunPart;
  private readonly bit: number;
  private readonly weight: number;
  private readonly own = new Acceleration();

  constructor(context: SteeringContext, name: Exclude<PartName, FlockingPart>, weight: number) {
    this.context = context;
    this.run = PARTS[name];
    this.bit = bitOf(name);
    this.weight = weight;
  }

  steer(_: Agent, out: Acceleration): boolean {
    const { context, own } = this;
    own.clear();
    const ownWeight = this.run(context, own) ?? 1;
    if (own.isActive) context.acting |= this.bit;
    return out.addWeighted(own, this.weight * ownWeight);
  }
}

const SEPARATION = bitOf('separation');
const COHESION = bitOf('cohesion');
const ALIGNMENT = bitOf('alignment');

/** Runs all flocking parts of one blend together. That costs little more than one, which matters in a large flock. */
export class FlockingSteerer implements Steerer {
  private readonly context: SteeringContext;
  private readonly weights = { separation: 0, cohesion: 0, alignment: 0 };

  constructor(context: SteeringContext, name: FlockingPart, weight: number) {
    this.context = context;
    this.weights[name] = weight;
  }

  /** Returns a blend's parts with its flocking parts merged into one. */
  static merge(parts: readonly Steerer[]): Steerer[] {
    const [first, ...others] = parts.filter((each) => each instanceof FlockingSteerer);
    if (!first) return [...parts];
    for (const name of ['separation', 'cohesion', 'alignment'] as const) {
      for (const other of others) first.weights[name] += other.weights[name];
    }
    return [first, ...parts.filter((each) => !(each instanceof FlockingSteerer))];
  }

  steer(agent: Agent, out: Acceleration): boolean {
    const { context, weights } = this;
    const { columns, slot } = context;
    const near = context.neighborhood();
    if (!near) return false;
    const acting =
      (separation(agent, near, out, weights.separation * (columns.separation[slot] ?? 0)) ? SEPARATION : 0) |
      (cohesion(agent, near, out, weights.cohesion * (columns.cohesion[slot] ?? 0)) ? COHESION : 0) |
      (alignment(agent, near, out, weights.alignment * (columns.alignment[slot] ?? 0)) ? ALIGNMENT : 0);
    context.acting |= acting;
    return acting !== 0;
  }
}
