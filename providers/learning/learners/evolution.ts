/**
 * Evolution by generations. The best members are kept, and others are mutated from them, crossed from them, or random.
 * A cross blends all the best by rank, as an evolution strategy does, so that one member's luck counts for little.
 */
import { exp, log, type Random } from '../../../engine/index.ts';
import { crossWeights, gaussian, mutateWeights } from '../network/index.ts';
import type { Episode } from './episode.ts';
import { lastLayerAt } from './model.ts';
import { diverged, type Settings, type Task } from './options.ts';
import { bestOf, newNetworkPolicy, scoresOf, type NetworkPolicy } from './policy.ts';
import { newStatistics, noteInputs, rescale, type InputStatistics } from './scaling.ts';

export const ORIGINS = ['kept', 'mutated', 'crossed', 'random'] as const;

export interface Member {
  readonly origin: (typeof ORIGINS)[number];
  readonly weights: Float32Array;
  played: number;
  total: number;
}

export interface Evolution {
  readonly kind: 'evolution';
  /** Its weights are those of the last generation's best member. */
  readonly policy: NetworkPolicy;
  /** The blend of the last generation's best. */
  readonly blend: Float32Array;
  readonly inputs: InputStatistics;
  members: Member[];
  /** Counts from 1. */
  generation: number;
  /** How many episodes each member of this generation plays. */
  episodes: number;
  /** How many decisions those have had so far. */
  decisions: number;
}

/** What came of one member's episode. */
export type Outcome = Pick<Episode, 'member' | 'total' | 'length' | 'samples'>;

const PARENT_SHARE = 0.25;
/** Unless the number is set, a member plays about this many decisions, in up to so many episodes. */
const DECISIONS_A_MEMBER = 50;
const MOST_EPISODES = 8;
const HEAT_SIZE = 4;
/** The hidden layers change more slowly, or their drift would undo what the last layer has made of them. */
const HIDDEN_MUTATION = 0.3;
const SAMPLE_EVERY = 8;

const memberOf = (origin: Member['origin'], weights: Float32Array): Member => ({
  origin,
  weights,
  played: 0,
  total: 0,
});

/** The hidden layers stay, since a blend of networks that share nothing would be worth nothing. */
function randomMember(policy: NetworkPolicy, random: Random): Member {
  const weights = policy.weights.slice();
  const deviation = 1 / Math.sqrt(policy.layers.at(-2) ?? 1);
  for (let at = lastLayerAt(policy); at < weights.length; at++) weights[at] = gaussian(random) * deviation;
  return memberOf('random', weights);
}

function mutated(policy: NetworkPolicy, parent: Float32Array, mutation: number, random: Random): Float32Array {
  const weights = parent.slice();
  // Some change much and some little, so that both rough and fine progress can be found.
  const amount = mutation * exp(random.between(-0.7, 0.5));
  const last = lastLayerAt(policy);
  mutateWeights(weights.subarray(0, last), { chance: 1, amount: amount * HIDDEN_MUTATION }, random);
  mutateWeights(weights.subarray(last), { chance: 1, amount }, random);
  return weights;
}

function breed(evolution: Evolution, ranked: readonly Float32Array[], settings: Settings, random: Random): Member[] {
  const { population, mutation } = settings;
  const parents = ranked.slice(0, Math.max(2, Math.round(ranked.length * PARENT_SHARE)));
  const shares = parents.map((_, rank) => log(parents.length + 0.5) - log(rank + 1));
  const whole = shares.reduce((sum, share) => sum + share, 0);
  const { blend, policy } = evolution;
  for (let at = 0; at < blend.length; at++)
    blend[at] = parents.reduce((sum, parent, rank) => sum + (parent[at] ?? 0) * (shares[rank] ?? 0), 0) / whole;
  const parent = (): Float32Array => parents[Math.floor(random.next() * random.next() * parents.length)] ?? blend;
  let twin = blend;
  const crossed = (place: number): Float32Array => {
    if (place === 0) return blend.slice();
    if (place === 1) {
      const child = parent().slice();
      crossWeights(child, parent(), random);
      return child;
    }
    // Twins differ from the blend in opposite ways, so that one of them is nearly always a step ahead.
    if (place % 2 === 0) return (twin = mutated(policy, blend, mutation, random));
    return twin.map((weight, at) => 2 * (blend[at] ?? 0) - weight);
  };
  const several = (share: number, make: (place: number) => Member): Member[] =>
    Array.from({ length: Math.ceil(share * population - 0.5) }, (_, place) => make(place));
  const kept = several(settings.kept, (rank) => memberOf('kept', (ranked[rank] ?? policy.weights).slice()));
  const members = [
    ...several(settings.crossed, (place) => memberOf('crossed', crossed(place))).slice(0, population - kept.length),
    ...kept,
    ...several(settings.random, () => randomMember(policy, random)),
  ].slice(0, population);
  while (members.length < population) members.push(memberOf('mutated', mutated(policy, parent(), mutation, random)));
  return members;
}

export function newEvolution(task: Task, settings: Settings, random: Random, earlier?: NetworkPolicy): Evolution {
  const policy = earlier ?? newNetworkPolicy(task, settings.hidden, String(random.next()), 1);
  const evolution: Evolution = {
    kind: 'evolution',
    policy,
    blend: policy.weights.slice(),
    inputs: newStatistics(task.inputs, earlier),
    members: [],
    generation: 1,
    episodes: settings.episodes || 1,
    decisions: 0,
  };
  evolution.members = earlier
    ? breed(evolution, [earlier.weights], settings, random)
    : Array.from({ length: settings.population }, () => randomMember(policy, random));
  return evolution;
}

/** Gives an episode the decision of a member's weights, or else of the policy's own. */
export function decideAs(
  policy: NetworkPolicy,
  weights: Float32Array | undefined,
  episode: Episode,
  row: Float32Array,
) {
  episode.decision = bestOf(policy, scoresOf(policy, row, weights), 0);
  if (weights && episode.length % SAMPLE_EVERY === 0) for (const input of row) episode.samples.push(input);
}

export function noteOutcome(evolution: Evolution, { member: place, total, length, samples }: Outcome): void {
  const member = evolution.members[place];
  if (!member) return;
  member.played++;
  member.total += total;
  evolution.decisions += length;
  noteInputs(evolution.inputs, samples);
}

export const isGenerationOver = ({ members, episodes }: Evolution): boolean =>
  members.every(({ played }) => played >= episodes);

/** In a training, the members of one heat get the same luck, and twins are always in one. */
export const heatOf = ({ members }: Evolution, member: number): number =>
  (member >> 1) % Math.ceil(members.length / HEAT_SIZE);

/** For each heat, how much of its members' reward seems to be luck: its lead, as far as heats differ more than members do. */
function luckOfHeats(scored: readonly { heat: number; reward: number }[]): Map<number, number> {
  const meanOf = (some: typeof scored): number => some.reduce((sum, { reward }) => sum + reward, 0) / some.length;
  const means = new Map(scored.map(({ heat }) => [heat, 0]));
  for (const heat of means.keys()) means.set(heat, meanOf(scored.filter((each) => each.heat === heat)));
  const overall = meanOf(scored);
  let [between, within] = [0, 0];
  for (const { heat, reward } of scored) {
    const mean = means.get(heat) ?? 0;
    between += ((mean - overall) * (mean - overall)) / (means.size - 1);
    within += ((reward - mean) * (reward - mean)) / (scored.length - means.size);
  }
  const trust = Math.max(0, 1 - within / between) || 0;
  return new Map(Array.from(means, ([heat, mean]) => [heat, trust * (mean - overall)]));
}

/** Ranks the members that have played, and breeds the next generation. Returns the best one's mean reward. */
export function nextGeneration(evolution: Evolution, settings: Settings, random: Random): number {
  const scored = evolution.members
    .map((member, place) => ({ ...member, heat: heatOf(evolution, place), reward: member.total / member.played }))
    .filter(({ played }) => played >= evolution.episodes);
  const luck = luckOfHeats(scored);
  if (scored.some(({ total }) => !Number.isFinite(total))) throw diverged();
  // Ties are drawn by lot, so that a population without any reward yet goes on searching.
  const ranked = scored
    .map(({ weights, reward, heat }) => ({
      weights,
      reward,
      merit: reward - (luck.get(heat) ?? 0),
      lot: random.next(),
    }))
    .toSorted((one, other) => other.merit - one.merit || other.lot - one.lot);
  const [best] = ranked;
  if (!best) return 0;
  if (!best.weights.every((weight) => Math.abs(weight) < 1e4)) throw diverged();
  const { policy } = evolution;
  const wasUnscaled = policy.scale.every((scale) => scale === 1);
  const isLevel = best.reward <= 0 && scored.every(({ reward }) => reward === best.reward);
  const meanLength = evolution.decisions / scored.reduce((sum, { played }) => sum + played, 0);
  policy.weights.set(best.weights);
  rescale(policy, evolution.inputs);
  // The first generation saw inputs that were not scaled yet, so its ranks say little. Nor do ranks without a winner.
  const shares = wasUnscaled || isLevel ? { ...settings, crossed: 0, random: 1 - settings.kept } : settings;
  const parents = ranked.map(({ weights }) => weights);
  evolution.members = breed(evolution, parents, shares, random);
  evolution.generation++;
  evolution.episodes = settings.episodes || Math.min(MOST_EPISODES, Math.ceil(DECISIONS_A_MEMBER / meanLength));
  evolution.decisions = 0;
  return Math.max(...scored.map(({ reward }) => reward));
}
