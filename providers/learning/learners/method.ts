/** What the five methods have in common. */
import type { Random } from '../../../engine/index.ts';
import { newDqn, updateDqn, type Dqn } from './dqn.ts';
import type { Explorer, Trajectory } from './episode.ts';
import { newEvolution, type Evolution } from './evolution.ts';
import { areSame, policyOf, type Learned } from './learned.ts';
import { isTabular, LearningError, whyNotServed, type Settings, type Task } from './options.ts';
import { newPpo, updatePpo, type Ppo } from './ppo.ts';
import { newTabular, updateTabular, type Tabular } from './tabular.ts';

/** These learn from each decision. Evolution learns from whole episodes. */
export type Stepwise = Ppo | Dqn | Tabular;
export type MethodState = Stepwise | Evolution;

/** Whether a training can go on from what was learned, and need not start anew. */
export function canGoOnFrom(learned: Learned, task: Task, { hidden }: Settings): boolean {
  if (learned.onnx || learned.inputs !== task.inputs || !areSame(learned.choices, task.choices)) return false;
  if (isTabular(task.method)) return isTabular(learned.method);
  return learned.method === task.method && areSame(learned.hidden ?? [], hidden);
}

/** `earlier` must pass `canGoOnFrom`. */
export function startMethod(task: Task, settings: Settings, random: Random, earlier?: Learned): MethodState {
  const refusal = whyNotServed(task);
  if (refusal) throw new LearningError(refusal);
  const policy = earlier && policyOf({ ...earlier, method: task.method });
  const network = policy?.kind === 'network' ? policy : undefined;
  if (task.method === 'ppo') return newPpo(task, settings, String(random.next()), network);
  if (task.method === 'dqn') return newDqn(task, settings, String(random.next()), network);
  if (task.method === 'evolution') return newEvolution(task, settings, random, network);
  return newTabular(task, policy?.kind === 'table' ? policy : undefined);
}

/** A training that goes on from an earlier one starts this far along its schedules, so as not to undo it. */
const HEAD_START = 0.25;

/** How far along its schedules a training is, from 0 to 1. */
export function progressOf(steps: number, planned: number, goesOn: boolean): number {
  const share = Math.min(1, steps / planned);
  return goesOn ? HEAD_START + (1 - HEAD_START) * share : share;
}

export function explorerOf(state: Stepwise, { explore, exploreFor }: Settings, progress: number): Explorer {
  const hasReward = (state.kind === 'tabular' ? state.largestReward : state.rewards.largest) > 0;
  const left = hasReward || progress >= 1 ? Math.max(0, 1 - progress / exploreFor) || 0 : 1;
  return { policy: state.policy, randomShare: explore + (1 - explore) * left };
}

/** Throws a `LearningError` if learning diverges. */
export function update(
  state: Stepwise,
  trajectories: readonly Trajectory[],
  settings: Settings,
  progress: number,
  random: Random,
): void {
  if (trajectories.length === 0) return;
  if (state.kind === 'ppo') updatePpo(state, trajectories, settings, progress, random);
  else if (state.kind === 'dqn') updateDqn(state, trajectories, settings, progress, random);
  else updateTabular(state, trajectories, settings, progress);
}

/** A short training makes smaller rollouts, so as to have at least so many updates. */
const FEWEST_UPDATES = 50;

/** With many agents, each still needs a few decisions in a row for a reward to reach back. */
export function rolloutFor({ kind }: Stepwise, { rollout, batch }: Settings, agents: number, planned: number): number {
  const usual = Math.min(rollout, Math.max(batch, planned / FEWEST_UPDATES));
  const inARow = kind === 'ppo' ? Math.min(24, planned / FEWEST_UPDATES / agents) : 0;
  return Math.ceil(Math.max(usual, agents * Math.max(4, inARow)));
}
