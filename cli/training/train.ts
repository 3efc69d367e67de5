import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { leanOf } from '../../export/lean.ts';
import { createGame, type Provider } from '../../index.ts';
import type { Learned } from '../../providers/learning/learners/learned.ts';
import type { GameMaker } from '../../providers/learning/training/copy.ts';
import { brainToTrain, findGround } from '../../providers/learning/training/ground.ts';
import { Remote } from '../../providers/learning/training/remote.ts';
import { Rollouts } from '../../providers/learning/training/rollouts.ts';
import { projectWithLearned } from '../../providers/learning/training/train-brain.ts';
import { copiesFor, Training, type JobRunner } from '../../providers/learning/training/training.ts';
import { formatProject } from '../../providers/sections.ts';
import { causeOf, EXIT, Failure } from '../failure.ts';
import { ProjectFile } from '../project-file.ts';
import { loadProviders } from '../providers/load.ts';
import { onOneLine, printMessage } from '../report.ts';
import { serveTrainer } from './connect.ts';
import { failingAs, projectToWrite, requireWritable, writeOutput, writeTrained } from './output.ts';
import { Pool } from './pool.ts';
import { figure, ProgressLine } from './progress.ts';

export interface TrainOptions {
  steps?: number;
  output?: string;
  brain?: string;
  seed?: number;
  scene?: string;
  threads?: number;
  fresh?: boolean;
  connect?: number;
  copies?: number;
  provider?: string[];
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

function keep(
  file: ProjectFile,
  output: string,
  brain: string,
  learned: Learned | undefined,
  providers: readonly Provider[],
): void {
  const project = projectWithLearned(projectToWrite(file, output, brain), brain, learned);
  try {
    writeTrained(file, output, project, providers);
  } catch (error) {
    const rescue = join(tmpdir(), `trained-${process.pid}.playsheet.json`);
    writeOutput(rescue, formatProject(project, { providers }));
    throw new Failure(EXIT.wrongUsage, `${causeOf(error)} The trained project is in ${rescue}.`);
  }
}

/** Trains until it is over or is asked to stop. `save` is called just once, whatever happens. */
async function runToEnd(training: Training, file: ProjectFile, line: ProgressLine, save: () => void): Promise<void> {
  let isStopped = false;
  function stop(): void {
    if (isStopped) {
      save();
      process.exit();
    }
    isStopped = true;
    line.say('Stopping after a last trial. Press Ctrl+C again to do without it.');
  }
  let told = 0;
  function tell(): void {
    for (const note of training.notes.slice(told)) line.say(file.describe([{ ...note, severity: 'warning' }]));
    told = training.notes.length;
  }
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    while (!training.isOver && !isStopped) {
      await training.advance();
      tell();
      line.show(training.progress);
      // Signals are heard only between tasks.
      await setImmediate();
    }
    await training.finish();
    tell();
    line.show(training.progress, true);
  } finally {
    save();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

function summaryOf({ best, progress }: Training, brain: string, output: string, hadLearned: boolean): string {
  if (!best)
    return `Wrote ${output}, in which "${brain}" ${hadLearned ? 'keeps what it had learned before' : 'is still untrained'}.`;
  const reward = best.reward === undefined ? '' : ` It earns ${figure(best.reward)} in an episode, on average.`;
  const origin =
    progress.bestSteps === 0
      ? 'what it had learned before, since nothing did better'
      : `what it knew after ${progress.bestSteps.toLocaleString('en')} decisions`;
  return `Wrote ${output}, in which "${brain}" has ${origin}.${reward}`;
}

export async function train(fileName: string, options: TrainOptions, workerScript: string): Promise<void> {
  const { steps, output, connect, copies } = options;
  if (connect === undefined && (steps === undefined || output === undefined))
    throw new Failure(EXIT.wrongUsage, 'Give --steps N and -o OUT, or else --connect.');
  if (connect === undefined && copies !== undefined)
    throw new Failure(
      EXIT.wrongUsage,
      `--copies goes with --connect. Otherwise the brain's own "copies" says how many.`,
    );
  const { providers, bundle } = await loadProviders(options.provider, 'node');
  const file = await ProjectFile.open(fileName, providers);
  const { project, checked } = file;
  const seed = String(options.seed ?? 1);
  const lean = leanOf(checked);
  const makeGame: GameMaker = (own) => createGame(lean, own);
  const [name, brain] = failingAs(EXIT.wrongUsage, fileName, () => brainToTrain(project, options.brain));
  if (output !== undefined) requireWritable(output);
  const ground = failingAs(EXIT.projectFault, fileName, () => findGround(project, makeGame, name, options.scene));

  if (steps === undefined || output === undefined) {
    const remote = new Remote(makeGame, brain, ground, seed, copies ?? 1);
    const told = new Set<string>();
    return serveTrainer(remote, connect ?? 0, () => {
      for (const fault of remote.takeFaults()) {
        const text = file.describe([{ ...fault, severity: 'warning' }]);
        if (!told.has(text)) printMessage(text);
        told.add(text);
      }
    });
  }

  const threads = Math.min(options.threads ?? availableParallelism(), copiesFor(brain, ground));
  const rollouts = new Rollouts(makeGame, ground, seed);
  const pool = threads > 1 ? new Pool(workerScript, threads) : undefined;
  const run: JobRunner = (jobs) => pool?.run(jobs) ?? Promise.resolve(rollouts.run(jobs));
  try {
    const start = options.fresh ? { ...brain, learned: undefined, earlier: undefined } : brain;
    const training = failingAs(EXIT.projectFault, fileName, () => new Training(start, ground, { steps, seed }, run));
    await pool?.start({ project, bundle, ground, seed });
    const line = new ProgressLine(steps);
    line.say(
      onOneLine(
        `Training "${name}" with ${brain.method ?? 'ppo'} in ${threads} thread${threads > 1 ? 's' : ''}. Ctrl+C stops, and keeps the best so far.`,
      ),
    );
    await runToEnd(training, file, line, () => {
      keep(file, output, name, training.best, providers);
      if (training.failure !== undefined) {
        line.say(file.describe([{ severity: 'error', path: training.path, message: training.failure }]));
        process.exitCode = EXIT.projectFault;
      }
      line.say(onOneLine(summaryOf(training, name, output, brain.learned !== undefined)));
    });
  } finally {
    rollouts.dispose();
    await pool?.close();
  }
}
