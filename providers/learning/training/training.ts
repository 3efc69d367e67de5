/**
 * The learning part of a training. It hands out jobs to a fixed number of games and learns from their results in a fixed
 * order, so the number of threads changes nothing.
 */
import { Random, toPointer, type FaultReport } from '../../../engine/index.ts';
import { sharedPolicyOf } from '../agents/check.ts';
import { neverRewarded, PATIENCE } from '../agents/drivers.ts';
import { fittingLearned, inputsOf, whyNotFit } from '../agents/fit.ts';
import { choiceSizesOf, type Brain } from '../agents/section.ts';
import type { Trajectory } from '../learners/episode.ts';
import { heatOf, nextGeneration, noteOutcome, type Evolution } from '../learners/evolution.ts';
import { learnedOf, type Learned } from '../learners/learned.ts';
import { canGoOnFrom, explorerOf, progressOf, rolloutFor, startMethod, update } from '../learners/method.ts';
import type { MethodState, Stepwise } from '../learners/method.ts';
import { diverged, LearningError, settingsOf, type Settings } from '../learners/options.ts';
import { copyOfNetworkPolicy, type Policy } from '../learners/policy.ts';
import { meanOf } from '../learners/student.ts';
import type { Ground } from './copy.ts';
import type { Job, JobResult } from './rollouts.ts';

/** It must have read the jobs by the time it returns, since learning then goes on to change their policy. */
export type JobRunner = (jobs: readonly Job[]) => Promise<JobResult[]>;

export interface TrainingProgress {
  /** Decisions so far, summed over all agents. */
  readonly steps: number;
  readonly episodes: number;
  /** The mean reward of the latest episodes, in which agents were still trying things out. */
  readonly reward: number | undefined;
  /** The mean reward in the latest trial, where they take their best choices. */
  readonly trial: { readonly steps: number; readonly reward: number } | undefined;
  /** That of the best trial. */
  readonly best: number | undefined;
  /** After how many of this training's decisions the best was found. */
  readonly bestSteps: number;
  /** In evolution. */
  readonly generation: number | undefined;
}

const TRIALS = 20;
/** Trials are put off while they have taken more than this share of the decisions that were learned from. */
const TRIAL_SHARE = 0.4;
const TRIAL_EPISODES = { least: 8, most: 48 };
/** A trial has more episodes if they are short: about so many decisions. */
const TRIAL_DECISIONS = 1500;
const RECENT_EPISODES = 50;

/** It depends on the project alone, and never on the machine. */
export function copiesFor(brain: Brain, { agents }: Ground): number {
  const { method = 'ppo', copies } = brain;
  const wanted = method === 'ppo' || method === 'evolution' ? 16 : 8;
  return copies ?? Math.max(Math.ceil(wanted / agents), agents <= 32 ? 2 : 1);
}

export class Training {
  /** What the person should be told, each once, in order. */
  readonly notes: FaultReport[] = [];
  /** Why it has had to stop, or why it came to nothing. */
  failure: string | undefined;
  /** The best so far. It is what the brain had before, until a trial beats that. */
  best: Learned | undefined;
  private steps = 0;
  private bestSteps = 0;
  private episodes = 0;
  private recent: number[] = [];
  private hasReward = false;
  private record: { reward: number; doubt: number } | undefined;
  private trial: TrainingProgress['trial'];
  private trialDecisions = 0;
  private lastTrialLength = 100;
  private unlearned: Trajectory[] = [];
  private isSpent = false;
  private readonly state: MethodState;
  private readonly settings: Settings;
  private readonly random: Random;
  private readonly copies: number;
  private readonly before: Learned | undefined;
  private readonly goesOn: boolean;
  private readonly ground: Ground;
  private readonly planned: number;
  private readonly run: JobRunner;

  /** Throws a `LearningError` if the brain's method cannot serve the game. */
  constructor(brain: Brain, ground: Ground, options: { steps: number; seed: string }, run: JobRunner) {
    const task = { method: brain.method ?? 'ppo', inputs: inputsOf(ground.sizes), choices: choiceSizesOf(brain) };
    const fitting = fittingLearned(brain, ground.sizes);
    this.before = fitting && sharedPolicyOf(fitting) instanceof LearningError ? undefined : fitting;
    this.settings = settingsOf(task.method, brain);
    this.goesOn = this.before !== undefined && canGoOnFrom(this.before, task, this.settings);
    this.random = new Random(`${options.seed} learner`);
    this.state = startMethod(task, this.settings, this.random, this.goesOn ? this.before : undefined);
    this.copies = copiesFor(brain, ground);
    [this.ground, this.planned, this.run] = [ground, options.steps, run];
    if (brain.learned && !fitting) {
      const why = whyNotFit(brain, brain.learned, ground.sizes);
      this.note(
        `What "${ground.brain}" had learned no longer fits: ${why}. It is kept under "earlier", and this training starts anew.`,
      );
    }
  }

  /** The brain's place in the project. */
  get path(): string {
    return toPointer(['brains', this.ground.brain]);
  }

  get isOver(): boolean {
    return this.failure !== undefined || this.isSpent || this.steps >= this.planned;
  }

  get progress(): TrainingProgress {
    const { steps, episodes, recent, trial, state } = this;
    const generation = state.kind === 'evolution' ? state.generation - 1 : undefined;
    const reward = recent.length > 0 ? meanOf(recent) : undefined;
    return { steps, episodes, reward, trial, best: this.best?.reward, bestSteps: this.bestSteps, generation };
  }

  /** Plays and learns a little. Call it until `isOver`, or for as long as is wanted, and then call `finish`. */
  async advance(): Promise<void> {
    await this.guarded(async () => {
      const { state, before } = this;
      const stored = before && !this.record ? sharedPolicyOf(before) : undefined;
      if (stored && !(stored instanceof LearningError)) await this.tryOut(stored, before);
      const wasPatient = this.steps < PATIENCE;
      await (state.kind === 'evolution' ? this.playGeneration(state) : this.playRollout(state));
      if (wasPatient && this.steps >= PATIENCE && !this.hasReward && !this.isOver)
        this.note(neverRewarded(this.ground.brain, this.steps));
      const isDue = this.steps - (this.trial?.steps ?? 0) >= this.planned / TRIALS;
      if (isDue && !this.isOver && this.trialDecisions <= this.steps * TRIAL_SHARE) await this.tryPresent();
    });
  }

  /** Tries out what it knows now, so that `best` is up to date. The training may still go on afterwards. */
  async finish(): Promise<void> {
    if (this.failure !== undefined || this.steps === 0) return;
    await this.guarded(async () => {
      if (this.isOver) this.learn();
      if (this.isOver && !this.hasReward) throw new LearningError(neverRewarded(this.ground.brain, this.steps));
      await this.tryPresent();
    });
  }

  private async guarded(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof LearningError)) throw error;
      this.failure = error.message;
      if (this.bestSteps === 0) this.best = undefined;
      // All that was learned before the game refused is sound, although no trial can tell how good it is.
      if (!this.best && !this.before && this.hasReward && error.cause === 'game')
        this.keep(this.learnedFrom(this.state.policy, undefined));
    }
  }

  private keep(best: Learned): void {
    [this.best, this.bestSteps] = [best, this.steps];
  }

  private note(message: string, path = this.path): void {
    if (!this.notes.some((note) => note.message === message && note.path === path)) this.notes.push({ message, path });
  }

  private checked(results: JobResult[]): JobResult[] {
    const refusal = results.find((result) => result.refusal !== undefined)?.refusal;
    for (const { faults } of results)
      for (const { message, path } of faults)
        if (message !== refusal && this.notes.length < 20) this.note(message, path);
    if (refusal !== undefined) throw new LearningError(refusal, { cause: 'game' });
    return results;
  }

  private count(results: readonly JobResult[]): void {
    const rewards = results.flatMap(({ outcomes }) => outcomes.map(({ total }) => total));
    this.steps += results.reduce((sum, { decisions }) => sum + decisions, 0);
    this.episodes += rewards.length;
    this.hasReward ||= results.some(({ hasReward }) => hasReward);
    const kept = this.state.kind === 'evolution' ? rewards.length : Math.max(RECENT_EPISODES, rewards.length);
    this.recent = [...this.recent, ...rewards].slice(-kept);
  }

  private learn(): void {
    const { state, settings } = this;
    const progress = progressOf(this.steps, this.planned, this.goesOn);
    if (state.kind !== 'evolution') update(state, this.unlearned.splice(0), settings, progress, this.random);
  }

  /** While the games play a rollout, this thread learns from the one before. */
  private async playRollout(state: Stepwise): Promise<void> {
    const { settings, copies, planned } = this;
    const whole = Math.min(rolloutFor(state, settings, copies * this.ground.agents, planned), planned - this.steps);
    const explorer = explorerOf(state, settings, progressOf(this.steps, planned, this.goesOn));
    const playing = this.run(
      Array.from({ length: copies }, (_, copy): Job => {
        const decisions = Math.floor((whole + copy) / copies);
        return { kind: 'explore', copy, explorer, discount: settings.discount, decisions };
      }),
    );
    try {
      this.learn();
    } finally {
      const results = this.checked(await playing);
      this.count(results);
      this.unlearned = results.flatMap(({ trajectories }) => trajectories);
    }
  }

  private async playGeneration(state: Evolution): Promise<void> {
    const { members, policy, episodes } = state;
    const copies = Math.min(this.copies, members.length);
    const luck = this.random.next();
    // The last generation gets what is left of the decisions, and only its members that finish are ranked.
    const decisions = Math.ceil((this.planned - this.steps) / copies);
    const jobs = Array.from({ length: copies }, (_, copy): Job => {
      const turns = members.flatMap(({ weights }, member) =>
        Array.from({ length: member % copies === copy ? episodes : 0 }, (_each, round) => ({
          member,
          weights,
          luck: `${luck} ${round} ${heatOf(state, member)}`,
        })),
      );
      return { kind: 'members', copy, policy, turns, decisions };
    });
    const results = this.checked(await this.run(jobs));
    this.count(results);
    for (const { outcomes } of results) for (const outcome of outcomes) noteOutcome(state, outcome);
    const whole = members.filter(({ played }) => played === episodes);
    if (whole.length < members.length) {
      // Members that ran out of decisions may well be the best, so the generation before is tried out too.
      if (state.generation > 1) await this.tryPresent();
      this.isSpent = whole.length === 0 || this.planned - this.steps < state.decisions;
      if (whole.length === 0) return;
    }
    nextGeneration(state, this.settings, this.random);
  }

  private learnedFrom(policy: Policy, reward: number | undefined): Learned {
    const steps = this.steps + (this.goesOn ? (this.before?.steps ?? 0) : 0);
    return learnedOf(policy, { steps, reward, sees: this.ground.sizes });
  }

  private async tryPresent(): Promise<void> {
    const { state } = this;
    if (!this.hasReward) return;
    await this.tryOut(state.policy);
    const reward = this.trial?.reward ?? 0;
    if (state.kind !== 'evolution') return;
    await this.tryOut(copyOfNetworkPolicy(state.policy, state.blend));
    this.trial = { steps: this.steps, reward: Math.max(reward, this.trial?.reward ?? 0) };
  }

  /** Each trial plays the same games. A later policy counts as the best unless it is clearly worse than the record. */
  private async tryOut(policy: Policy, stored?: Learned): Promise<void> {
    const copies = Math.min(this.copies, TRIAL_EPISODES.least);
    const wanted = Math.max(
      TRIAL_EPISODES.least,
      Math.min(TRIAL_EPISODES.most, TRIAL_DECISIONS / this.lastTrialLength),
    );
    const episodes = Math.max(Math.ceil(wanted / copies), Math.min(this.ground.agents, TRIAL_EPISODES.most));
    const jobs = Array.from({ length: copies }, (_, copy): Job => ({ kind: 'trial', copy, policy, episodes }));
    const results = this.checked(await this.run(jobs));
    const outcomes = results.flatMap((result) => result.outcomes);
    const rewards = outcomes.map(({ total }) => total);
    const mean = meanOf(rewards);
    if (!Number.isFinite(mean)) throw diverged();
    const doubt = Math.sqrt(meanOf(rewards.map((each) => (each - mean) * (each - mean))) / rewards.length);
    const reward = Number(mean.toPrecision(6));
    this.trialDecisions += results.reduce((sum, { decisions }) => sum + decisions, 0);
    this.lastTrialLength = meanOf(outcomes.map(({ length }) => length));
    this.trial = { steps: this.steps, reward };
    if (this.record && reward < this.record.reward - this.record.doubt) return;
    if (!this.record || reward >= this.record.reward) this.record = { reward, doubt };
    this.keep(stored ? { ...stored, reward } : this.learnedFrom(policy, reward));
  }
}
