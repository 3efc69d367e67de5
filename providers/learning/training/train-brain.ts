import type { Game, Project } from '../../../engine/index.ts';
import { withLearned } from '../agents/fit.ts';
import { brainNamed } from '../agents/section.ts';
import type { Learned } from '../learners/learned.ts';
import { LearningError } from '../learners/options.ts';
import { brainToTrain, findGround } from './ground.ts';
import { Rollouts } from './rollouts.ts';
import { Training, type TrainingProgress } from './training.ts';

export interface TrainOptions {
  /** How many decisions to learn from, summed over all agents. */
  readonly steps: number;
  /** Makes a game of the project, with these options and the `learning` provider. */
  readonly createGame: (options: { readonly seed: string; readonly scene: string | undefined }) => Game;
  /** It can be left out if there is one. */
  readonly brain?: string;
  readonly seed?: number | string;
  /** By default the first in which an agent decides. */
  readonly scene?: string;
  /** Called again and again. Return `false` to stop early. */
  readonly onProgress?: (progress: TrainingProgress) => unknown;
}

export interface TrainResult {
  /** With the best that was learned, even if the training has failed. */
  readonly project: Project;
  readonly progress: TrainingProgress;
  /** Why it had to stop, or came to nothing. */
  readonly failure: string | undefined;
  readonly warnings: readonly string[];
}

export function projectWithLearned(project: Project, name: string, learned: Learned | undefined): Project {
  const brain = brainNamed(project, name);
  return brain && learned
    ? { ...project, brains: { ...project.brains, [name]: withLearned(brain, learned) } }
    : project;
}

/**
 * Trains a brain in this thread, to the same result as `playsheet train`. Throws a `LearningError` if it cannot start.
 *
 * @example
 * const trained = await trainBrain(project, {
 *   steps: 100_000,
 *   createGame: (options) => createGame(project, { ...options, providers: [learning] }),
 * });
 */
export async function trainBrain(project: Project, options: TrainOptions): Promise<TrainResult> {
  const { steps, createGame, scene, onProgress } = options;
  if (!Number.isInteger(steps) || steps < 1) throw new LearningError('"steps" must be a whole number of 1 or more.');
  const seed = String(options.seed ?? 1);
  const [name, brain] = brainToTrain(project, options.brain);
  const ground = findGround(project, createGame, name, scene);
  const rollouts = new Rollouts(createGame, ground, seed);
  try {
    const training = new Training(brain, ground, { steps, seed }, (jobs) => Promise.resolve(rollouts.run(jobs)));
    do await training.advance();
    while (!training.isOver && (await onProgress?.(training.progress)) !== false);
    await training.finish();
    const { best, progress, failure, notes } = training;
    const warnings = notes.map(({ message }) => message);
    return { project: projectWithLearned(project, name, best), progress, failure, warnings };
  } finally {
    rollouts.dispose();
  }
}
