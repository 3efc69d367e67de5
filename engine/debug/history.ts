import type { SavedInput } from '../input.ts';
import type { Runtime } from '../runtime.ts';
import { restoreSnapshot } from '../snapshot/restore.ts';
import { takeSnapshot } from '../snapshot/take.ts';

export interface HistoryOptions {
  /** The most that its snapshots take together, in characters of JSON. By default 64 million. */
  readonly memory?: number;
  /** How far back it reaches. By default five minutes. */
  readonly ticks?: number;
}

/** What came from outside before one tick. */
export interface Moment {
  readonly input: SavedInput;
  /** Actions that were run from the console. */
  readonly lines: readonly string[];
}

interface Keyframe {
  readonly tick: number;
  readonly json: string;
  /** Whether it holds a change from outside, which playing from the one before would lose. */
  readonly isEssential: boolean;
}

const FEWEST_TICKS_APART = 30;
const NO_LINES: readonly string[] = [];

/** The recent past, as snapshots now and then, and the input of every tick. Any tick between them can be played again. */
export class History {
  private readonly runtime: Runtime;
  private readonly memory: number;
  private readonly reach: number;
  private keyframes: Keyframe[] = [];
  /** By the tick that they led to. Those of ticks with the same input are one object. */
  private readonly moments = new Map<number, Moment>();
  private lastMoment: { moment: Moment; json: string } | undefined;
  private lines: string[] = [];
  private ticksApart = FEWEST_TICKS_APART;
  /** The latest tick whose input is known. */
  end = 0;

  constructor(runtime: Runtime, { memory = 64_000_000, ticks = 5 * 60 * 60 }: HistoryOptions) {
    this.runtime = runtime;
    this.memory = memory;
    this.reach = ticks;
    this.restart();
  }

  get start(): number {
    return this.keyframes[0]?.tick ?? this.end;
  }

  /** In characters of JSON. */
  get size(): number {
    return this.keyframes.reduce((total, { json }) => total + json.length, 0);
  }

  momentBefore(tick: number): Moment | undefined {
    return this.moments.get(tick);
  }

  restart(): void {
    this.keyframes = [];
    this.moments.clear();
    this.lines = [];
    this.end = this.runtime.clock.tick;
    this.mark();
  }

  noteLine(line: string): void {
    this.lines.push(line);
  }

  /** Notes what is about to go into the next tick. Whatever was known of later ticks no longer holds. */
  record(): void {
    const { clock, input } = this.runtime;
    this.dropFuture();
    const moment = { input: input.save(), lines: this.lines.length > 0 ? this.lines : NO_LINES };
    if (this.lines.length > 0) this.lines = [];
    const json = JSON.stringify(moment);
    if (this.lastMoment?.json !== json) this.lastMoment = { moment, json };
    this.end = clock.tick + 1;
    this.moments.set(this.end, this.lastMoment.moment);
  }

  /** Gives the next tick what it had before. */
  replay({ input, lines }: Moment): void {
    for (const line of lines) {
      try {
        this.runtime.logic.command(line).takeTurn();
      } catch {
        this.runtime.report(`The console's line "${line}" no longer fits the project, so the replay left it out.`);
      }
    }
    this.runtime.input.load(input);
  }

  dropFuture(): void {
    const { tick } = this.runtime.clock;
    if (this.end <= tick) return;
    for (let later = tick + 1; later <= this.end; later++) this.moments.delete(later);
    this.keyframes = this.keyframes.filter((keyframe) => keyframe.tick <= tick);
    this.end = tick;
  }

  markIfDue(): void {
    const { tick } = this.runtime.clock;
    if (tick - (this.keyframes.findLast((keyframe) => keyframe.tick <= tick)?.tick ?? -Infinity) >= this.ticksApart)
      this.mark(false);
  }

  /** Takes a snapshot now. Later ones were of another course of events, and are dropped; later input is kept. */
  mark(isEssential = true): void {
    const { tick } = this.runtime.clock;
    const json = JSON.stringify(takeSnapshot(this.runtime));
    this.keyframes = [...this.keyframes.filter((keyframe) => keyframe.tick < tick), { tick, json, isEssential }];
    // The snapshot holds what those lines did.
    this.lines = [];
    const next = this.moments.get(tick + 1);
    if (next?.lines.length) this.moments.set(tick + 1, { ...next, lines: NO_LINES });

    while ((this.keyframes[1]?.tick ?? Infinity) <= tick - this.reach) this.keyframes.shift();
    // Fewer snapshots make a scrub slower, and keep its reach.
    while (this.size > this.memory && this.keyframes.length > 2) {
      this.keyframes = this.keyframes.filter((_, place, all) => place % 2 === 0 || place === all.length - 1);
      this.ticksApart *= 2;
    }
    for (const earlier of this.moments.keys()) {
      if (earlier > this.start) break;
      this.moments.delete(earlier);
    }
  }

  /**
   * Restores the last snapshot up to a tick that this project can still hold. Where it can, it leaves that tick itself
   * to be played again, so that a tracer sees it.
   */
  rewindTo(tick: number): void {
    const usable = this.keyframes.filter(
      (keyframe, place) => keyframe.tick < tick || (keyframe.tick === tick && (keyframe.isEssential || place === 0)),
    );
    for (const { json } of usable.toReversed()) {
      try {
        this.lines = [];
        return restoreSnapshot(this.runtime, JSON.parse(json));
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
      }
    }
    throw new RangeError(`Tick ${tick} was in a scene that the project no longer has.`);
  }
}
