import { fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import type { Project } from '../../sheets/project.ts';
import type { Limits } from '../limits.ts';
import { refuse } from '../refusal.ts';
import { tooLarge, tooSlow, type Job, type Verdict } from './job.ts';

/** A worker checks its own CPU time between ticks. One that is stuck within a tick is killed after this many times as long. */
const PATIENCE = 4;
const STARTUP_SECONDS = 20;
const MOST_WAITING_PER_ADDRESS = 4;

/**
 * Runs replays a few at a time. The workers are processes and not threads: one that runs out of memory then cannot take
 * the server with it, and they can be given less of the CPU than the players' connections get.
 */
export class Replayer {
  private readonly limits: Limits;
  private readonly script: string;
  private readonly waiting: (() => void)[] = [];
  private readonly addressByPlayer = new Map<string, string>();
  private running = 0;

  constructor(limits: Limits, script: string) {
    this.limits = limits;
    this.script = script;
  }

  /** Throws if the project has errors, or lines that the server lacks. */
  async check(project: Project): Promise<void> {
    const verdict = await this.work(project, undefined);
    if (!('score' in verdict)) throw new Error('refusal' in verdict ? verdict.refusal : verdict.projectError);
  }

  async replay(player: string, address: string, project: Project, run: Job['run']): Promise<Verdict> {
    const { addressByPlayer, limits } = this;
    if (addressByPlayer.has(player)) refuse('rate', 'Your last run is still being checked.');
    const neighbours = [...addressByPlayer.values()].filter((each) => each === address);
    if (this.waiting.length >= limits.replayQueue || neighbours.length >= MOST_WAITING_PER_ADDRESS)
      refuse('unavailable', 'The server is checking too many runs. Try again soon.');
    addressByPlayer.set(player, address);
    if (this.running < limits.replayWorkers) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await this.work(project, run);
    } finally {
      addressByPlayer.delete(player);
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  private work(project: Project, run: Job['run']): Promise<Verdict> {
    const { replaySeconds: seconds, replayMegabytes: megabytes } = this.limits;
    return new Promise((resolve, reject) => {
      // It gets none of the server's environment, which may hold the database's password.
      const worker = fork(this.script, { execArgv: [`--max-old-space-size=${megabytes}`], env: {}, stdio: 'ignore' });
      const timer = setTimeout(
        () => {
          resolve({ refusal: tooSlow(seconds) });
          worker.kill('SIGKILL');
        },
        (seconds * PATIENCE + STARTUP_SECONDS) * 1000,
      );
      worker.on('error', reject);
      worker.once('message', (verdict: Verdict) => resolve(verdict));
      worker.once('close', (code, signal) => {
        clearTimeout(timer);
        // V8 aborts when its heap is full.
        if (signal === 'SIGABRT' || signal === 'SIGTRAP' || code === 134) resolve({ refusal: tooLarge(megabytes) });
        else reject(new Error(`A replay's worker ended with ${signal ?? code}.`));
      });
      worker.once('spawn', () => {
        try {
          if (run && worker.pid) setPriority(worker.pid, constants.priority.PRIORITY_BELOW_NORMAL);
        } catch {
          // A server that already runs at a lower priority may not raise its worker's.
        }
      });
      worker.send({ project, run, seconds, megabytes } satisfies Job);
    });
  }
}
