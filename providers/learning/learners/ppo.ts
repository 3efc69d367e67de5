/**
 * Proximal policy optimization, with generalized advantage estimation. A decision may have been drawn from a slightly
 * older policy, so it is weighted by how likely it is now ("decoupled PPO", Hilton, Cobbe and Schulman, 2022).
 */
import { exp, log, type Random } from '../../../engine/index.ts';
import type { Trajectory } from './episode.ts';
import { fit, newModel, newMoments, rateShareAt, runModel, type Model, type Moments } from './model.ts';
import { outputsOf, widthOf, type Settings, type Task } from './options.ts';
import { logChanceOf, newNetworkPolicy, toChances, type NetworkPolicy } from './policy.ts';
import { newRewardStatistics, newStatistics, noteInputs, noteRewards, rescale } from './scaling.ts';
import { rewardScaleOf, scaleRows, type InputStatistics, type RewardStatistics } from './scaling.ts';

export interface Ppo {
  readonly kind: 'ppo';
  readonly policy: NetworkPolicy;
  readonly critic: Model;
  readonly policyMoments: Moments;
  readonly criticMoments: Moments;
  readonly inputs: InputStatistics;
  readonly rewards: RewardStatistics;
  /** For how many more updates only the critic learns. It is not stored, so it must catch up with a stored policy. */
  warmUp: number;
}

const WARM_UP_UPDATES = 8;
/** When all goes well, advantages are only noise, which must not be scaled up to full size. */
const LEAST_ADVANTAGE = 0.02;
/** An update stops early once the policy has moved this far, as Kullback-Leibler divergence. */
const MOST_DIVERGENCE = 0.04;
const LEAST_SPREAD = -3;
const MOST_SPREAD = 0.3;
/** A spread is a single number, where a mean moves by many weights at once. Without a boost it lags far behind. */
const SPREAD_PACE = 2;

export function newPpo(task: Task, { hidden }: Settings, seed: string, earlier?: NetworkPolicy): Ppo {
  return {
    kind: 'ppo',
    policy: earlier ?? newNetworkPolicy(task, hidden, seed, 0.01),
    critic: newModel([task.inputs, ...hidden, 1], 'tanh', `${seed} critic`, 0.1),
    policyMoments: newMoments(),
    criticMoments: newMoments(),
    inputs: newStatistics(task.inputs, earlier),
    rewards: newRewardStatistics(),
    warmUp: earlier ? WARM_UP_UPDATES : 0,
  };
}

/** The decisions of a rollout, a row each. */
interface Samples {
  readonly rows: Float32Array;
  readonly decisions: number[];
  readonly odds: number[];
  readonly advantages: number[];
  readonly returns: number[];
}

function samplesOf(ppo: Ppo, trajectories: readonly Trajectory[], { discount, trace }: Settings): Samples {
  const { inputs, choices } = ppo.policy;
  const raw = trajectories.flatMap((trajectory) => trajectory.inputs);
  const all = new Float32Array(raw.length);
  scaleRows(ppo.policy, raw, 0, all, 0, raw.length / inputs);
  const values = runModel(ppo.critic, all);
  const scale = rewardScaleOf(ppo.rewards);
  const count = trajectories.reduce((sum, { rewards }) => sum + rewards.length, 0);
  const rows = new Float32Array(count * inputs);
  const samples: Samples = { rows, decisions: [], odds: [], advantages: [], returns: [] };
  let first = 0;
  for (const { rewards, decisions, odds, ended } of trajectories) {
    let next = ended ? 0 : (values[first + rewards.length] ?? 0);
    let advantage = 0;
    for (let step = rewards.length - 1; step >= 0; step--) {
      const value = values[first + step] ?? 0;
      advantage = (rewards[step] ?? 0) * scale + discount * (next + trace * advantage) - value;
      next = value;
      rows.set(all.subarray((first + step) * inputs, (first + step + 1) * inputs), samples.odds.length * inputs);
      for (let at = 0; at < choices.length; at++) samples.decisions.push(decisions[step * choices.length + at] ?? 0);
      samples.odds.push(odds[step] ?? 0);
      samples.advantages.push(advantage);
      samples.returns.push(advantage + value);
    }
    first += rewards.length + (ended ? 0 : 1);
  }
  return samples;
}

/** One pass through the samples in a random order, in batches of nearly equal size. Each `rows` is good until the next. */
function* batchesOf({ rows, odds }: Samples, size: number, random: Random) {
  const inputs = rows.length / odds.length;
  const order = Int32Array.from(odds.keys());
  for (let at = order.length - 1; at > 0; at--) {
    const other = random.below(at + 1);
    const held = order[at] ?? 0;
    order[at] = order[other] ?? 0;
    order[other] = held;
  }
  const length = Math.ceil(order.length / Math.max(1, Math.round(order.length / size)));
  const gathered = new Float32Array(length * inputs);
  for (let start = 0; start < order.length; start += length) {
    const picks = order.subarray(start, start + length);
    for (let row = 0; row < picks.length; row++)
      for (let at = 0; at < inputs; at++) gathered[row * inputs + at] = rows[(picks[row] ?? 0) * inputs + at] ?? 0;
    yield { picks, rows: gathered.subarray(0, picks.length * inputs) };
  }
}

function trainCritic(ppo: Ppo, samples: Samples, { epochs, batch }: Settings, rate: number, random: Random): void {
  fit(ppo.critic, ppo.criticMoments, rate, (network, step) => {
    for (let epoch = 0; epoch < epochs; epoch++) {
      for (const { picks, rows } of batchesOf(samples, batch, random)) {
        const values = network.forward(rows);
        network.backward(values.map((value, row) => (value - (samples.returns[picks[row] ?? 0] ?? 0)) / picks.length));
        step();
      }
    }
  });
}

/** Turns a list's chances into the slopes of the loss, which pulls towards the option taken and towards even chances. */
function slopesOfList(chances: Float32Array, from: number, size: number, taken: number, pull: number, bonus: number) {
  let entropy = 0;
  const logs: number[] = [];
  for (let at = 0; at < size; at++) {
    const chance = chances[from + at] ?? 0;
    entropy -= chance * (logs[at] = log(Math.max(chance, 1e-20)));
  }
  for (let at = 0; at < size; at++) {
    const chance = chances[from + at] ?? 0;
    chances[from + at] = pull * (chance - Number(at === taken)) + bonus * chance * ((logs[at] ?? 0) + entropy);
  }
}

function trainPolicy(ppo: Ppo, samples: Samples, settings: Settings, share: number, random: Random): void {
  const { policy } = ppo;
  const { choices } = policy;
  const { decisions, advantages } = samples;
  const outputs = outputsOf(policy);
  const spreads = { parameters: policy.spreads.slice(), gradients: new Float32Array(choices.length) };
  const present = { choices, spreads: spreads.parameters };

  const scoresBefore = runModel(policy, samples.rows);
  const before = advantages.map((_, row) => {
    toChances(choices, scoresBefore, row * outputs);
    return logChanceOf(policy, scoresBefore, row * outputs, decisions, row * choices.length);
  });
  const mean = advantages.reduce((sum, each) => sum + each, 0) / advantages.length;
  const variance = advantages.reduce((sum, each) => sum + (each - mean) * (each - mean), 0) / advantages.length;
  const weighted = advantages.map((each, row) => {
    const weight = Math.min(2, exp((before[row] ?? 0) - (samples.odds[row] ?? 0)));
    return (weight * (each - mean)) / (Math.sqrt(variance) + LEAST_ADVANTAGE);
  });

  /** Turns a row of outputs into slopes, and returns how far the policy has moved there. */
  function toSlopes(scores: Float32Array, from: number, pick: number, count: number): number {
    toChances(choices, scores, from);
    const change = logChanceOf(present, scores, from, decisions, pick * choices.length) - (before[pick] ?? 0);
    const ratio = exp(Math.min(change, 3));
    const advantage = weighted[pick] ?? 0;
    const isClipped = advantage > 0 ? ratio > 1 + settings.clip : ratio < 1 - settings.clip;
    const pull = isClipped ? 0 : (advantage * ratio) / count;
    const bonus = (settings.explore * share) / count;
    for (let place = 0, at = from; place < choices.length; at += widthOf(choices[place++] ?? 1)) {
      const choice = choices[place] ?? 1;
      const taken = decisions[pick * choices.length + place] ?? 0;
      if (choice !== 'range') {
        slopesOfList(scores, at, choice, taken, pull, bonus);
        continue;
      }
      const middle = scores[at] ?? 0;
      const sharpness = exp(-(spreads.parameters[place] ?? 0));
      const distance = (taken - middle) * sharpness;
      // Beyond the range's ends all draws act alike, so nothing else would bring the mean back.
      const excess = Math.sign(middle) * Math.max(0, Math.abs(middle) - 1.2);
      scores[at] = excess / count - pull * distance * sharpness;
      spreads.gradients[place] = (spreads.gradients[place] ?? 0) - pull * (distance * distance - 1) - bonus / 4;
    }
    return ratio - 1 - Math.min(change, 3);
  }

  const work: Parameters<typeof fit>[3] = (network, step) => {
    for (let epoch = 0, moved = 0; epoch < settings.epochs && moved < MOST_DIVERGENCE; epoch++) {
      moved = 0;
      for (const { picks, rows } of batchesOf(samples, settings.batch, random)) {
        const slopes = network.forward(rows).slice();
        for (let row = 0; row < picks.length; row++)
          moved += toSlopes(slopes, row * outputs, picks[row] ?? 0, picks.length) / advantages.length;
        network.backward(slopes);
        step();
      }
    }
  };
  fit(policy, ppo.policyMoments, settings.rate * share, work, [spreads]);
  policy.spreads.set(
    policy.spreads.map((old, at) => {
      const spread = old + SPREAD_PACE * ((spreads.parameters[at] ?? 0) - old);
      return Math.max(LEAST_SPREAD, Math.min(MOST_SPREAD, spread));
    }),
  );
}

export function updatePpo(
  ppo: Ppo,
  trajectories: readonly Trajectory[],
  settings: Settings,
  progress: number,
  random: Random,
): void {
  for (const trajectory of trajectories) {
    noteInputs(ppo.inputs, trajectory.inputs);
    noteRewards(ppo.rewards, trajectory, settings.discount);
  }
  rescale(ppo.policy, ppo.inputs);
  // Until the first reward there is only noise to learn, which would narrow the search for it.
  if (ppo.rewards.largest === 0) return;
  const samples = samplesOf(ppo, trajectories, settings);
  const share = rateShareAt(progress);
  trainCritic(ppo, samples, settings, settings.rate * Math.max(share, 0.5), random);
  if (ppo.warmUp > 0) ppo.warmUp--;
  else trainPolicy(ppo, samples, settings, share, random);
}
