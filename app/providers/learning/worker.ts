/** Trains a brain off the editor's thread. */
import { messageOf, type ProviderBundle } from '../../../engine/internal.ts';
import { leanOf } from '../../../export/lean.ts';
import { createChecker, createGame, type FaultReport, type Project } from '../../../index.ts';
import { providersFor } from '../../../loader/library.ts';
import type { Learned } from '../../../providers/learning/learners/learned.ts';
import type { GameMaker } from '../../../providers/learning/training/copy.ts';
import { brainToTrain, findGround } from '../../../providers/learning/training/ground.ts';
import { Rollouts } from '../../../providers/learning/training/rollouts.ts';
import { Training, type TrainingProgress } from '../../../providers/learning/training/training.ts';
import { runBundle } from '../custom/run-bundle.ts';

export interface Order {
  readonly project: Project;
  readonly bundle: ProviderBundle | undefined;
  readonly brain: string;
  readonly steps: number;
  readonly seed: string;
}

export type Request = Order | 'stop' | 'go on';

export interface Report {
  readonly status: 'running' | 'stopped' | 'over';
  readonly scene?: string;
  readonly progress?: TrainingProgress;
  /** Only when it has changed. */
  readonly best?: Learned;
  readonly notes?: readonly FaultReport[];
  readonly failure?: string;
}

/** In milliseconds. */
const REPORT_EVERY = 200;

let isStopped = false;
let wake = (): void => undefined;
const send = (report: Report): void => postMessage(report);

async function train({ project, bundle, brain, steps, seed }: Order): Promise<void> {
  const own = bundle ? (await runBundle(bundle)).providers : [];
  const checked = leanOf(createChecker({ providers: await providersFor(project, own) }).check(project));
  const makeGame: GameMaker = (options) => createGame(checked, options);
  const ground = findGround(project, makeGame, brain);
  const rollouts = new Rollouts(makeGame, ground, seed);
  const training = new Training(brainToTrain(project, brain)[1], ground, { steps, seed }, (jobs) =>
    Promise.resolve(rollouts.run(jobs)),
  );
  let sent: Learned | undefined;
  function report(status: Report['status']): void {
    const { progress, best, notes, failure } = training;
    send({ status, scene: ground.scene, progress, notes, failure, best: best === sent ? undefined : best });
    sent = best;
  }
  for (let reportedAt = -Infinity; !training.isOver;) {
    await training.advance();
    if (performance.now() - reportedAt < REPORT_EVERY) continue;
    report('running');
    // Messages are heard only between tasks.
    await new Promise((resolve) => setTimeout(resolve));
    reportedAt = performance.now();
    if (!isStopped || training.isOver) continue;
    await training.finish();
    report('stopped');
    if (isStopped) await new Promise<void>((resolve) => (wake = resolve));
  }
  await training.finish();
  report('over');
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  isStopped = data === 'stop';
  if (data === 'go on') wake();
  else if (data !== 'stop') train(data).catch((error: unknown) => send({ status: 'over', failure: messageOf(error) }));
});
