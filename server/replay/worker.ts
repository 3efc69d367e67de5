/** A process that does one job and ends. */
import { messageOf, refuse } from '../refusal.ts';
import { tooLarge, tooSlow, type Job, type Verdict } from './job.ts';
import { checkedForReplay, replay } from './play.ts';

const CHECK_MS = 20;

/** It counts CPU time, so that a busy machine refuses no honest run, and all memory, since V8's own limit is only on its heap. */
function watchdog({ seconds, megabytes }: Job): () => void {
  const start = process.cpuUsage();
  let checkedAt = 0;
  return () => {
    if (performance.now() - checkedAt < CHECK_MS) return;
    checkedAt = performance.now();
    const { user, system } = process.cpuUsage(start);
    if (user + system > seconds * 1e6) refuse('unverified', tooSlow(seconds));
    if (process.memoryUsage.rss() > megabytes * 2 ** 20) refuse('unverified', tooLarge(megabytes));
  };
}

async function verdictOn(job: Job): Promise<Verdict> {
  const checked = await checkedForReplay(job.project).catch(messageOf);
  if (typeof checked === 'string') return { projectError: checked };
  try {
    return { score: job.run ? replay(checked, job.run.ticket, job.run.recording, watchdog(job)) : 0 };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

process.once('message', (job: Job) => {
  void verdictOn(job).then((verdict) => process.send?.(verdict, () => process.exit()));
});
