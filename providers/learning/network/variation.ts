/** What evolution does to weights. */
import type { Random } from '../../../engine/index.ts';
import { gaussian } from './floats.ts';

export interface Mutation {
  /** The chance that a weight changes. 0.1 unless given. */
  readonly chance?: number;
  /** The standard deviation of a change. 0.3 unless given. */
  readonly amount?: number;
}

/**
 * Adds normal noise to some weights, in place.
 * @example mutateWeights(network.parameters, { chance: 0.2 }, new Random(1));
 */
export function mutateWeights(weights: Float32Array, { chance = 0.1, amount = 0.3 }: Mutation, random: Random): void {
  for (let at = 0; at < weights.length; at++) {
    if (random.next() < chance) weights[at] = (weights[at] ?? 0) + amount * gaussian(random);
  }
}

/**
 * Replaces each weight by the other's with even chances, in place.
 * @example crossWeights(child.parameters, father.parameters, new Random(1));
 */
export function crossWeights(weights: Float32Array, other: Float32Array, random: Random): void {
  for (let at = 0; at < weights.length; at++) if (random.next() < 0.5) weights[at] = other[at] ?? 0;
}
