/** A student learns as its agents decide, in one thread. It is plain data, so that a snapshot can hold it. */
import { Random } from '../../../engine/index.ts';
import { closeTrajectory, explore, harvest, type Episode, type Trajectory } from './episode.ts';
import { decideAs, isGenerationOver, nextGeneration, noteOutcome, type Evolution } from './evolution.ts';
import type { Learned } from './learned.ts';
import { canGoOnFrom, explorerOf, progressOf, rolloutFor, startMethod, update, type MethodState } from './method.ts';
import type { Settings, Task } from './options.ts';

export interface Student {
  readonly state: MethodState;
  settings: Settings;
  random: number[];
  /** Over how many decisions its rates fall. */
  planned: number;
  /** For how many decisions it had been trained before, or 0. */
  readonly earlierSteps: number;
  steps: number;
  stepsAtUpdate: number;
  /** Those of episodes that have closed since the last update. */
  closed: Trajectory[];
  hasBeenRewarded: boolean;
  episodes: number;
  /** The rewards of the latest episodes. */
  recent: number[];
  best: number | null;
}

const RECENT_EPISODES = 50;

export function newStudent(task: Task, settings: Settings, seed: number | string, planned: number, learned?: Learned) {
  const random = new Random(seed);
  const earlier = learned && canGoOnFrom(learned, task, settings) ? learned : undefined;
  const student: Student = {
    state: startMethod(task, settings, random, earlier),
    settings,
    random: random.save(),
    planned,
    earlierSteps: earlier ? Math.max(1, earlier.steps) : 0,
    steps: 0,
    stepsAtUpdate: 0,
    closed: [],
    hasBeenRewarded: false,
    episodes: 0,
    recent: [],
    best: null,
  };
  return student;
}

const dice = new Random(0);

function withRandom(student: Student, work: (random: Random) => void): void {
  dice.load(student.random);
  try {
    work(dice);
  } finally {
    student.random = dice.save();
  }
}

/** Gives new episodes the members that still have to play. One that gets none plays as the best so far, and is not scored. */
function assignMembers(evolution: Evolution, episodes: readonly Episode[], all: readonly Episode[]): void {
  const { members, generation } = evolution;
  const booked = members.map(({ played }) => played);
  for (const episode of all)
    if (episode.member >= 0 && episode.generation === generation)
      booked[episode.member] = (booked[episode.member] ?? 0) + 1;
  for (const episode of episodes) {
    episode.generation = generation;
    episode.member = booked.findIndex((count) => count < evolution.episodes);
    if (episode.member >= 0) booked[episode.member] = (booked[episode.member] ?? 0) + 1;
  }
}

/**
 * Gives each of `episodes` a decision for its row, and learns if enough has been gathered. `running` gives all of the
 * student's episodes. Throws a `LearningError` if learning diverges.
 */
export function study(
  student: Student,
  episodes: readonly Episode[],
  rows: Float32Array,
  running: () => readonly Episode[],
): void {
  const { state, settings } = student;
  student.steps += episodes.length;
  student.hasBeenRewarded ||= episodes.some(({ reward }) => reward !== 0);
  if (state.kind === 'evolution') {
    const { policy, members, generation } = state;
    const beginning = episodes.filter(({ length }) => length === 0);
    if (beginning.length > 0) assignMembers(state, beginning, running());
    for (const [row, episode] of episodes.entries()) {
      const weights = episode.generation === generation ? members[episode.member]?.weights : undefined;
      decideAs(policy, weights, episode, rows.subarray(row * policy.inputs, (row + 1) * policy.inputs));
    }
    return;
  }
  withRandom(student, (random) => {
    const progress = progressOf(student.steps, student.planned, student.earlierSteps > 0);
    explore(explorerOf(state, settings, progress), episodes, rows, random);
    if (student.steps - student.stepsAtUpdate < rolloutFor(state, settings, episodes.length, student.planned)) return;
    student.stepsAtUpdate = student.steps;
    const trajectories = [...student.closed.splice(0), ...harvest(running(), settings.discount)];
    update(state, trajectories, settings, progress, random);
  });
}

/** With the inputs that the agent has now, the episode was only cut off. Returns the best reward of a generation that it ends. */
export function closeEpisode(student: Student, episode: Episode, last: Float32Array | undefined): number | undefined {
  const { state } = student;
  if (episode.length === 0) return undefined;
  if (state.kind === 'evolution' && (episode.member < 0 || episode.generation !== state.generation)) return undefined;
  student.hasBeenRewarded ||= episode.reward !== 0;
  student.episodes++;
  student.recent = [...student.recent.slice(1 - RECENT_EPISODES), episode.total];
  student.best = Math.max(student.best ?? -Infinity, episode.total);
  student.closed.push(...closeTrajectory(episode, last));
  if (state.kind !== 'evolution') return undefined;
  noteOutcome(state, episode);
  let best: number | undefined;
  if (isGenerationOver(state))
    withRandom(student, (random) => (best = nextGeneration(state, student.settings, random)));
  return best;
}

export const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
