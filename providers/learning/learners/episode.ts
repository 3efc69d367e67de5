/** What agents do while they learn: trying choices, and noting what comes of them. */
import type { Random } from '../../../engine/index.ts';
import { combinationsOf, ratesCombinations } from './options.ts';
import { combinationOf, highest, logChanceOf, optionsOf, sample, scoresOf, toChances } from './policy.ts';
import { withinRange, type NetworkPolicy, type TablePolicy } from './policy.ts';

/** A stretch of one agent's episode, with a reward for each decision. */
export interface Trajectory {
  /** A row for each decision. Unless it has `ended`, one more row follows, from which the rest is estimated. */
  readonly inputs: number[];
  /** A row for each decision, and one more if the episode goes on. */
  readonly decisions: number[];
  /** For PPO, the logarithm of each decision's chance. Otherwise 0 for a best decision, and -1 for a random one. */
  readonly odds: number[];
  readonly rewards: number[];
  /** The discounted sum of the episode's earlier rewards. */
  readonly carried: number;
  /** Whether nothing follows. An episode that was only cut off has not ended. */
  ended: boolean;
}

export interface Episode {
  /** How many decisions it has had. */
  length: number;
  /** The latest: an index for each list, and a number from -1 to 1 for each range. */
  decision: number[];
  /** For the latest decision. */
  reward: number;
  total: number;
  trajectory: Trajectory | null;
  /** For how many more decisions a random one is repeated. */
  held: number;
  /** In evolution: the member that plays it, or -1; the generation in which it began; and some of its inputs. */
  member: number;
  generation: number;
  samples: number[];
}

export function newEpisode(decision: number[] = []): Episode {
  return {
    length: 0,
    decision,
    reward: 0,
    total: 0,
    trajectory: null,
    held: 0,
    member: -1,
    generation: 0,
    samples: [],
  };
}

/** A reward before an episode's first decision belongs to none, and is dropped. */
export function addReward(episode: Episode, amount: number): void {
  if (episode.length === 0) return;
  episode.reward += amount;
  episode.total += amount;
}

export interface Explorer {
  readonly policy: NetworkPolicy | TablePolicy;
  /** The share of random decisions, for the methods that take such. */
  readonly randomShare: number;
}

const LONGEST_HOLD = 30;

/** Mostly 1, and now and then long. Repeating a random decision gets much further than dithering does (εz-greedy). */
const holdFor = (longest: number, random: Random): number => Math.min(longest, Math.floor(1 / (1 - random.next())));

function note(episode: Episode, rows: Float32Array, from: number, size: number): Trajectory {
  episode.trajectory?.rewards.push(episode.reward);
  episode.trajectory ??= { inputs: [], decisions: [], odds: [], rewards: [], carried: 0, ended: false };
  for (let at = from; at < from + size; at++) episode.trajectory.inputs.push(rows[at] ?? 0);
  return episode.trajectory;
}

/** Gives each episode a decision for its row of inputs, and notes it. */
export function explore(
  { policy, randomShare }: Explorer,
  episodes: readonly Episode[],
  rows: Float32Array,
  random: Random,
): void {
  const { inputs, choices } = policy;
  const scores = scoresOf(policy, rows);
  const outputs = scores.length / episodes.length;
  // SARSA counts on its own random decisions, so long runs of them must die out.
  const longestHold = policy.method === 'sarsa' ? Math.max(1, Math.floor(LONGEST_HOLD * randomShare)) : LONGEST_HOLD;
  let meanHold = 0;
  for (let length = 1; length <= longestHold; length++) meanHold += 1 / length;
  const holdChance = randomShare / (randomShare + meanHold * (1 - randomShare));
  for (const [row, episode] of episodes.entries()) {
    const { decisions, odds, inputs: seen } = note(episode, rows, row * inputs, inputs);
    if (policy.kind === 'network' && !ratesCombinations(policy.method)) {
      toChances(choices, scores, row * outputs);
      const drawn = sample(policy, scores, row * outputs, random);
      decisions.push(...drawn);
      odds.push(logChanceOf(policy, scores, row * outputs, drawn, 0));
      episode.decision = drawn.map((value, place) => (choices[place] === 'range' ? withinRange(value) : value));
      continue;
    }
    const best = highest(scores, row * outputs, outputs, random);
    let taken = best;
    // Repeating what changes nothing, such as walking into a wall, finds nothing.
    if (episode.held > 0 && seen.slice(-inputs).some((input, at) => input !== seen.at(at - 2 * inputs))) {
      episode.held--;
      taken = combinationOf(choices, episode.decision);
    } else if (random.next() < holdChance) {
      episode.held = holdFor(longestHold, random) - 1;
      taken = random.below(combinationsOf(choices));
    } else episode.held = 0;
    episode.decision = optionsOf(choices, taken);
    decisions.push(...episode.decision);
    odds.push(scores[row * outputs + taken] === scores[row * outputs + best] ? 0 : -1);
  }
}

/** The last of an episode's trajectory. With the inputs that the agent has now, it was cut off and has not ended. */
export function closeTrajectory(episode: Episode, last: Float32Array | undefined): Trajectory[] {
  const { trajectory } = episode;
  if (!trajectory) return [];
  episode.trajectory = null;
  trajectory.rewards.push(episode.reward);
  for (const input of last ?? []) trajectory.inputs.push(input);
  trajectory.ended = last === undefined;
  return [trajectory];
}

/** Takes from running episodes all decisions but the latest, whose reward is still to come. */
export function harvest(episodes: Iterable<Episode>, discount: number): Trajectory[] {
  const taken: Trajectory[] = [];
  for (const episode of episodes) {
    const { trajectory } = episode;
    if (!trajectory || trajectory.rewards.length === 0) continue;
    const { inputs, decisions, odds, rewards } = trajectory;
    const lastRowOf = (rows: number[]): number[] => rows.slice(-rows.length / odds.length);
    const carried = rewards.reduce((sum, reward) => sum * discount + reward, trajectory.carried);
    const [row, decision, odd] = [lastRowOf(inputs), lastRowOf(decisions), lastRowOf(odds)];
    episode.trajectory = { inputs: row, decisions: decision, odds: odd, rewards: [], carried, ended: false };
    taken.push(trajectory);
  }
  return taken;
}
