/** A thread that plays some of a training's games. The build makes `train-worker.js` of it. */
import { parentPort } from 'node:worker_threads';
import { leanOf } from '../../export/lean.ts';
import { createChecker, createGame } from '../../index.ts';
import { providersFor } from '../../loader/library.ts';
import { Rollouts, type Job } from '../../providers/learning/training/rollouts.ts';
import type { WorkerSetup } from './pool.ts';

async function start({ project, bundle, ground, seed }: WorkerSetup): Promise<void> {
  const own = bundle ? (await (await import('../providers/evaluate.ts')).evaluate(bundle)).providers : [];
  const checked = leanOf(createChecker({ providers: await providersFor(project, own) }).check(project));
  const rollouts = new Rollouts((options) => createGame(checked, options), ground, seed);
  parentPort?.on('message', (jobs: Job[]) => parentPort?.postMessage(rollouts.run(jobs)));
  parentPort?.postMessage([]);
}

parentPort?.once('message', (setup: WorkerSetup) => void start(setup));
