import type { OnlineClient } from '../client/client.ts';
import { asOnlineError } from '../client/link.ts';
import { OnlineError, type ScoreResult } from '../client/types.ts';
import type { RunRequest } from '../news.ts';
import { joinSteps, type RunRecording, type RunStart, type RunStep } from '../recording.ts';

const ATTEMPTS = 4;
const PAUSE_MS = 3000;

type RunPart<What> = Extract<RunRequest, { do: What }>;

/** Collects a run's input in the host, so that the game's snapshots do not grow with it. */
export class RunRecorder {
  private run: { id: string; seed: string; start: RunStart; ticks: RunStep[][] } | undefined;

  begin({ run: id, seed, start }: RunPart<'beginRun'>): void {
    this.run = { id, seed, start, ticks: [] };
  }

  record({ run: id, tick, steps }: RunPart<'recordTick'>): void {
    // A game that was restored into the middle of a run has input that was never seen here.
    if (this.run?.id !== id || tick > this.run.ticks.length + 1) this.run = undefined;
    // After time travel, the ticks that were undone are recorded over.
    else this.run.ticks.splice(tick - 1, Infinity, steps);
  }

  finish({ run: id, check }: RunPart<'finishRun'>): RunRecording {
    const { run } = this;
    if (run?.id !== id) throw new OnlineError('unverified', 'This run was not recorded from its start.');
    return { seed: run.seed, start: run.start, steps: joinSteps(run.ticks), check };
  }
}

/** A run may have taken the player a long time, so a busy or absent server is tried again. */
export async function submitPatiently(
  client: OnlineClient,
  { run: id, score }: RunPart<'finishRun'>,
  recording: RunRecording,
  isWanted: () => boolean,
): Promise<ScoreResult> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await client.submitRun({ id }, recording, score);
    } catch (error) {
      const mayPass = ['offline', 'unavailable', 'rate'].includes(asOnlineError(error).code);
      if (!mayPass || attempt === ATTEMPTS || !isWanted()) throw error;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS * attempt));
    }
  }
}
