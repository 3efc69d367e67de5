/** Deep Q-learning, with a replay memory, a target network, double estimates and returns over several decisions. */
import { pow, type Random } from '../../../engine/index.ts';
import type { Trajectory } from './episode.ts';
import { fit, newMoments, rateShareAt, runModel, type Moments } from './model.ts';
import { outputsOf, type Settings, type Task } from './options.ts';
import { combinationOf, highest, newNetworkPolicy, type NetworkPolicy } from './policy.ts';
import { newRewardStatistics, newStatistics, noteInputs, noteRewards, rescale } from './scaling.ts';
import { rewardScaleOf, scaleRows, type InputStatistics, type RewardStatistics } from './scaling.ts';

export interface Dqn {
  readonly kind: 'dqn';
  readonly policy: NetworkPolicy;
  readonly target: Float32Array;
  readonly moments: Moments;
  readonly inputs: InputStatistics;
  readonly rewards: RewardStatistics;
  /**
   * The replay memory, in pages. A record has the inputs, the later inputs, the combination taken, the rewards between,
   * and the discount of what follows. Time travel shares the pages that have not changed.
   */
  readonly pages: Float32Array[];
  /** How many records were ever written. */
  written: number;
  sinceTarget: number;
}

const PAGE = 512;
const MOST_DECISIONS_AHEAD = 4;
const FEWEST_RECORDS = 256;
const BATCHES_AT_ONCE = 64;

export function newDqn(task: Task, { hidden }: Settings, seed: string, earlier?: NetworkPolicy): Dqn {
  const policy = earlier ?? newNetworkPolicy(task, hidden, seed, 0.1);
  return {
    kind: 'dqn',
    policy,
    target: policy.weights.slice(),
    moments: newMoments(),
    inputs: newStatistics(task.inputs, earlier),
    rewards: newRewardStatistics(),
    pages: [],
    written: 0,
    sinceTarget: 0,
  };
}

function remember(dqn: Dqn, trajectory: Trajectory, { discount, memory }: Settings): void {
  const { inputs, choices } = dqn.policy;
  const { rewards, odds, ended } = trajectory;
  const size = inputs * 2 + 3;
  for (let step = 0; step < rewards.length; step++) {
    let later = step + 1;
    // What follows a random decision says nothing of what the best ones are worth.
    while (later < Math.min(rewards.length, step + MOST_DECISIONS_AHEAD) && odds[later] === 0) later++;
    const place = dqn.written++ % memory;
    const page = (dqn.pages[Math.floor(place / PAGE)] ??= new Float32Array(PAGE * size));
    const start = (place % PAGE) * size;
    for (let at = 0; at < inputs; at++) {
      page[start + at] = trajectory.inputs[step * inputs + at] ?? 0;
      page[start + inputs + at] = trajectory.inputs[later * inputs + at] ?? 0;
    }
    page[start + size - 3] = combinationOf(choices, trajectory.decisions, step * choices.length);
    page[start + size - 2] = rewards.slice(step, later).reduceRight((sum, reward) => sum * discount + reward);
    page[start + size - 1] = ended && later === rewards.length ? 0 : pow(discount, later - step);
  }
}

/** Draws records, and works out what each one's decision should be worth. */
function recall(dqn: Dqn, count: number, memory: number, random: Random) {
  const { policy } = dqn;
  const { inputs } = policy;
  const size = inputs * 2 + 3;
  const [rows, laterRows] = [new Float32Array(count * inputs), new Float32Array(count * inputs)];
  const [taken, targets, discounts] = [new Int32Array(count), new Float32Array(count), new Float32Array(count)];
  const scale = rewardScaleOf(dqn.rewards);
  for (let row = 0; row < count; row++) {
    const place = random.below(Math.min(dqn.written, memory));
    const page = dqn.pages[Math.floor(place / PAGE)] ?? rows;
    const start = (place % PAGE) * size;
    scaleRows(policy, page, start, rows, row * inputs);
    scaleRows(policy, page, start + inputs, laterRows, row * inputs);
    taken[row] = page[start + size - 3] ?? 0;
    targets[row] = (page[start + size - 2] ?? 0) * scale;
    discounts[row] = page[start + size - 1] ?? 0;
  }
  const outputs = outputsOf(policy);
  const choosing = runModel(policy, laterRows);
  const isTargetFresh = dqn.target.every((weight, at) => weight === policy.weights[at]);
  const judging = isTargetFresh ? choosing : runModel({ ...policy, weights: dqn.target }, laterRows);
  for (let row = 0; row < count; row++) {
    const worth = judging[row * outputs + highest(choosing, row * outputs, outputs)] ?? 0;
    targets[row] = (targets[row] ?? 0) + (discounts[row] ?? 0) * worth;
  }
  return { rows, taken, targets };
}

function replay(dqn: Dqn, batches: number, settings: Settings, progress: number, random: Random): void {
  const { batch, memory } = settings;
  const { inputs } = dqn.policy;
  const outputs = outputsOf(dqn.policy);
  const { rows, taken, targets } = recall(dqn, batches * batch, memory, random);
  const slopes = new Float32Array(batch * outputs);
  fit(dqn.policy, dqn.moments, settings.rate * rateShareAt(progress), (network, step) => {
    for (let first = 0; first < taken.length; first += batch) {
      const worths = network.forward(rows.subarray(first * inputs, (first + batch) * inputs));
      slopes.fill(0);
      for (let row = 0; row < batch; row++) {
        const at = row * outputs + (taken[first + row] ?? 0);
        // The slope of Huber's loss.
        slopes[at] = Math.max(-1, Math.min(1, (worths[at] ?? 0) - (targets[first + row] ?? 0))) / batch;
      }
      network.backward(slopes);
      step();
    }
  });
}

export function updateDqn(
  dqn: Dqn,
  trajectories: readonly Trajectory[],
  settings: Settings,
  progress: number,
  random: Random,
): void {
  const writtenBefore = dqn.written;
  for (const trajectory of trajectories) {
    noteInputs(dqn.inputs, trajectory.inputs);
    noteRewards(dqn.rewards, trajectory, settings.discount);
    remember(dqn, trajectory, settings);
  }
  rescale(dqn.policy, dqn.inputs);
  if (dqn.written < FEWEST_RECORDS || dqn.rewards.largest === 0) return;
  const { epochs, batch, rollout, targetEvery } = settings;
  // Many agents bring much at once, which is learned in the same portions as a few agents' would be.
  for (let left = dqn.written - writtenBefore; left > 0;) {
    const portion = Math.min(left, rollout * 1.5, Math.ceil((BATCHES_AT_ONCE * batch) / epochs));
    left -= portion;
    replay(dqn, Math.ceil((portion * epochs) / batch), settings, progress, random);
    dqn.sinceTarget += portion;
    if (dqn.sinceTarget < targetEvery) continue;
    dqn.sinceTarget -= targetEvery;
    dqn.target.set(dqn.policy.weights);
  }
}
