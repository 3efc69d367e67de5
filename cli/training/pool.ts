import { Worker } from 'node:worker_threads';
import type { ProviderBundle } from '../../engine/internal.ts';
import type { Ground } from '../../providers/learning/training/copy.ts';
import type { Job, JobResult } from '../../providers/learning/training/rollouts.ts';
import type { Project } from '../../sheets/project.ts';

export interface WorkerSetup {
  readonly project: Project;
  readonly bundle: ProviderBundle | undefined;
  readonly ground: Ground;
  readonly seed: string;
}

function ask(worker: Worker, message: WorkerSetup | readonly Job[]): Promise<JobResult[]> {
  return new Promise((resolve, reject) => {
    const ended = (): void => reject(new Error('a thread has ended'));
    worker.once('error', reject).once('exit', ended);
    worker.once('message', (results: JobResult[]) => {
      worker.off('error', reject).off('exit', ended);
      resolve(results);
    });
    worker.postMessage(message);
  });
}

/** Threads that play a training's games. Each game stays with one thread. */
export class Pool {
  private readonly workers: Worker[];

  constructor(script: string, size: number) {
    this.workers = Array.from({ length: size }, () => new Worker(script));
  }

  async start(setup: WorkerSetup): Promise<void> {
    await Promise.all(this.workers.map((worker) => ask(worker, setup)));
  }

  async run(jobs: readonly Job[]): Promise<JobResult[]> {
    const { workers } = this;
    const shareOf = (place: number) => jobs.filter(({ copy }) => copy % workers.length === place);
    const answers = await Promise.all(workers.map((worker, place) => ask(worker, shareOf(place))));
    return jobs.flatMap(({ copy }) => answers[copy % workers.length]?.shift() ?? []);
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
