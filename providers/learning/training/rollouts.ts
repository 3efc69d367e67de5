/** The playing part of a training. Jobs and results are plain data, so that other threads can do this part. */
import { Random, type FaultReport } from '../../../engine/index.ts';
import { inputsOf } from '../agents/fit.ts';
import { LIMIT_IN_LEARNING } from '../agents/section.ts';
import type { Agent, Driver } from '../agents/state.ts';
import {
  closeTrajectory,
  explore,
  harvest,
  type Episode,
  type Explorer,
  type Trajectory,
} from '../learners/episode.ts';
import { decideAs, type Outcome } from '../learners/evolution.ts';
import { LearningError } from '../learners/options.ts';
import { bestDecisions, type NetworkPolicy, type Policy } from '../learners/policy.ts';
import { GameCopy, type GameMaker, type Ground } from './copy.ts';

/** One episode that a member of a generation is to play. */
export interface Turn {
  readonly member: number;
  readonly weights: Float32Array;
  /** Members that are compared get the same luck. */
  readonly luck: string;
}

/** `copy` says which of the training's games does it. What comes of a job depends on nothing but that game's jobs. */
export type Job = { readonly copy: number } & (
  | { readonly kind: 'explore'; readonly explorer: Explorer; readonly discount: number; readonly decisions: number }
  | {
      readonly kind: 'members';
      readonly policy: NetworkPolicy;
      readonly turns: readonly Turn[];
      readonly decisions: number;
    }
  | { readonly kind: 'trial'; readonly policy: Policy; readonly episodes: number }
);

export interface JobResult {
  decisions: number;
  readonly trajectories: Trajectory[];
  /** One for each episode that was played to its end. */
  readonly outcomes: Outcome[];
  hasReward: boolean;
  faults: FaultReport[];
  /** Why the training cannot go on. */
  refusal?: string;
}

const newResult = (): JobResult => ({ decisions: 0, trajectories: [], outcomes: [], hasReward: false, faults: [] });

const outcomeOf = ({ member, total, length, samples }: Episode): Outcome => ({ member, total, length, samples });

/** Plays one copy's jobs. */
class Player implements Driver {
  readonly limit = LIMIT_IN_LEARNING;
  private readonly copy: GameCopy;
  private readonly ground: Ground;
  private readonly random: Random;
  private readonly seed: string;
  private job: Job | undefined;
  private result = newResult();
  /** How many of the job's episodes have begun. */
  private begun = 0;
  private isBetweenEpisodes = false;
  /** For the very first episodes: at what share of the limit each is cut off. */
  private readonly firstShares = new Map<Episode, number>();
  private hasBegun = false;

  constructor(makeGame: GameMaker, ground: Ground, seed: string) {
    this.copy = new GameCopy(makeGame, ground, seed, this);
    this.ground = ground;
    this.random = new Random(`${seed} choices`);
    this.seed = seed;
  }

  run(job: Job): JobResult {
    const result = (this.result = newResult());
    [this.job, this.begun] = [job, 0];
    try {
      this.play(job, result);
    } catch (error) {
      if (!(error instanceof LearningError)) throw error;
      result.refusal = error.message;
    }
    result.faults = this.copy.faults.splice(0);
    return result;
  }

  private play(job: Job, result: JobResult): void {
    const { copy } = this;
    if (job.kind === 'explore') {
      while (result.decisions < job.decisions) copy.step();
      const running = copy.agents.map(({ episode }) => episode);
      for (const trajectory of harvest(running, job.discount)) result.trajectories.push(trajectory);
    } else if (job.kind === 'trial') {
      copy.restart(this.seed);
      while (result.outcomes.length < job.episodes) copy.step();
    } else {
      copy.restart(this.ground.agents === 1 ? job.turns[0]?.luck : `${job.turns[0]?.luck} ${job.copy}`);
      while (result.outcomes.length < job.turns.length && result.decisions < job.decisions) {
        const luck = job.turns[this.begun]?.luck;
        if (this.isBetweenEpisodes && luck !== undefined) copy.game.context.random.load(new Random(luck).save());
        this.isBetweenEpisodes = false;
        copy.step();
      }
    }
  }

  decide(due: readonly Agent[], rows: Float32Array): boolean {
    const { job, result } = this;
    const episodes = due.map(({ episode }) => episode);
    result.hasReward ||= episodes.some(({ reward }) => reward !== 0);
    if (job?.kind === 'explore') {
      for (const episode of this.hasBegun ? [] : episodes) this.firstShares.set(episode, this.random.next());
      this.hasBegun = true;
      explore(job.explorer, episodes, rows, this.random);
      result.decisions += episodes.length;
      return true;
    }
    if (!job) return true;
    // The episodes that count are the first to begin, since the first to end would be the short ones.
    const wanted = job.kind === 'trial' ? job.episodes : job.turns.length;
    const inputs = inputsOf(this.ground.sizes);
    const best = job.kind === 'trial' ? bestDecisions(job.policy, rows) : [];
    for (const [row, episode] of episodes.entries()) {
      if (episode.length === 0 && this.begun < wanted) episode.member = this.begun++;
      if (episode.member >= 0 || job.kind === 'trial') result.decisions++;
      if (job.kind === 'trial') episode.decision = best[row] ?? [];
      else
        decideAs(
          job.policy,
          job.turns[episode.member]?.weights,
          episode,
          rows.subarray(row * inputs, (row + 1) * inputs),
        );
    }
    return true;
  }

  /** Episodes that all ran to the limit would stay in step, and each rollout would show only one phase of them. */
  cutsShort({ episode }: Agent, limit: number): boolean {
    return episode.length >= limit * (this.firstShares.get(episode) ?? 1);
  }

  close({ episode }: Agent, last: Float32Array | undefined): void {
    const { job, result } = this;
    if (episode.length === 0 || (job?.kind !== 'explore' && episode.member < 0)) return;
    result.hasReward ||= episode.reward !== 0;
    result.trajectories.push(...closeTrajectory(episode, last));
    if (this.firstShares.delete(episode) && last) return;
    const member = job?.kind === 'members' ? job.turns[episode.member]?.member : undefined;
    result.outcomes.push({ ...outcomeOf(episode), member: member ?? -1 });
    this.isBetweenEpisodes = this.ground.agents === 1;
  }

  dispose(): void {
    this.copy.restart();
  }
}

/** Does jobs in the thread that it is in. Each copy's jobs must always go to the same one of these. */
export class Rollouts {
  private readonly players = new Map<string, Player>();
  private readonly makeGame: GameMaker;
  private readonly ground: Ground;
  private readonly seed: string;

  constructor(makeGame: GameMaker, ground: Ground, seed: string) {
    this.makeGame = makeGame;
    this.ground = ground;
    this.seed = seed;
  }

  run(jobs: readonly Job[]): JobResult[] {
    return jobs.map((job) => {
      const seed = `${this.seed} ${job.kind} ${job.copy}`;
      const player = this.players.get(seed) ?? new Player(this.makeGame, this.ground, seed);
      this.players.set(seed, player);
      return player.run(job);
    });
  }

  dispose(): void {
    for (const player of this.players.values()) player.dispose();
  }
}
