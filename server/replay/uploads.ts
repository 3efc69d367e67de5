import type { Limits } from '../limits.ts';
import { refuse } from '../refusal.ts';

const STALE_MS = 60_000;
const MOST_PER_ADDRESS = 4;

interface Upload {
  readonly run: string;
  readonly address: string;
  readonly startedAt: number;
  text: string;
  bytes: number;
}

/** Recordings that are on their way up, one for each player. The main thread never parses them. */
export class Uploads {
  private readonly limits: Limits;
  private readonly byPlayer = new Map<string, Upload>();

  constructor(limits: Limits) {
    this.limits = limits;
  }

  begin(player: string, address: string, run: string): void {
    this.byPlayer.delete(player);
    const others = [...this.byPlayer.values()];
    const neighbours = others.filter((each) => each.address === address);
    if (others.length >= this.limits.replayQueue || neighbours.length >= MOST_PER_ADDRESS)
      refuse('unavailable', 'The server is taking in too many runs. Try again soon.');
    this.byPlayer.set(player, { run, address, startedAt: Date.now(), text: '', bytes: 0 });
  }

  add(player: string, run: string, offset: number, text: string): void {
    const upload = this.take(player, run);
    const most = this.limits.recordingBytes;
    if (offset !== upload.text.length) refuse('unavailable', 'The upload of this run broke off. Try again.');
    upload.bytes += Buffer.byteLength(text);
    if (upload.bytes > most) refuse('tooLarge', `A recording may have at most ${most} bytes.`);
    upload.text += text;
    this.byPlayer.set(player, upload);
  }

  take(player: string, run: string): Upload {
    const upload = this.byPlayer.get(player);
    this.byPlayer.delete(player);
    return upload?.run === run ? upload : refuse('unavailable', 'The upload of this run broke off. Try again.');
  }

  sweep(): void {
    for (const [player, { startedAt }] of this.byPlayer)
      if (Date.now() - startedAt > STALE_MS) this.byPlayer.delete(player);
  }
}
