import { TICKS_PER_SECOND } from './clock.ts';

const TICK_MS = 1000 / TICKS_PER_SECOND;
/** A game that cannot keep up slows down, rather than falling ever further behind. */
const MOST_TICKS_A_FRAME = 5;
/** A longer gap between frames means that the page was hidden or stalled, and is not made up for. */
const LONGEST_GAP_MS = 250;

/** Turns the uneven times of a display's frames into a whole number of ticks for each frame. */
export class FixedTimestep {
  /**
   * How far the picture stands between the last two ticks, from 0 to 1. It starts halfway, so that on a 60 Hz display
   * the jitter of frame times never makes one frame take two ticks and the next none.
   */
  blend = 0.5;
  private lastTime: number | undefined;

  /** How many ticks to run for a frame at this time, in milliseconds. */
  ticksAt(time: number): number {
    const gap = time - (this.lastTime ?? -Infinity);
    this.lastTime = time;
    return this.ticksAfter(gap);
  }

  /** How many ticks to run for a frame that comes this many milliseconds after the last. */
  ticksAfter(gap: number): number {
    const owed = this.blend + (gap > LONGEST_GAP_MS ? 1 : Math.max(0, gap) / TICK_MS);
    const ticks = Math.floor(owed);
    this.blend = owed - ticks;
    return Math.min(ticks, MOST_TICKS_A_FRAME);
  }

  /** Forgets the time since the last frame. */
  interrupt(): void {
    this.lastTime = undefined;
  }
}
