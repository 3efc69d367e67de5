import { exported, type PlainValue } from '../node-handle.ts';
import type { CallFrame } from '../run/frame.ts';
import type { Logic } from '../run/logic.ts';
import type { EventRunner } from '../run/runner.ts';
import type { Runtime } from '../runtime.ts';
import { quotedIfText } from '../values/text.ts';
import type { Recorder } from './recorder.ts';
import type { BlockRecords, Failure } from './records.ts';

export interface BlockActivity {
  /** The last tick in which its steps ran, and how often they did then. */
  readonly ranAt: number;
  readonly runs: number;
  readonly totalRuns: number;
}

export interface ConditionActivity {
  /** The last tick in which it was reached, how many combinations reached it then, and how many passed. */
  readonly tick: number;
  readonly reached: number;
  readonly passed: number;
  readonly lastFailure: Pick<Failure, 'tick' | 'saw' | 'about'> | undefined;
}

export interface LineActivity {
  readonly ranAt: number;
  /** For an assignment or a `let`. */
  readonly value?: PlainValue;
  readonly text?: string;
}

export interface LiveBlock {
  readonly frame: CallFrame;
  readonly runner: EventRunner | undefined;
  readonly records: BlockRecords;
  /** The rest of the pointer, from the top-level block. */
  readonly within: string;
}

/**
 * Answers what each block, condition and line has done lately, by its JSON pointer. Each method returns `undefined` for
 * what has not happened yet.
 */
export class Live {
  private readonly runtime: Runtime;
  private readonly recorder: Recorder;
  private indexed: { logic: Logic; blocks: Map<string, { frame: CallFrame; runner?: EventRunner }> } | undefined;

  constructor(runtime: Runtime, recorder: Recorder) {
    this.runtime = runtime;
    this.recorder = recorder;
  }

  /** How many runs of conditions and lines have been traced, which is a measure of what watching costs. */
  get linesSeen(): number {
    return this.recorder.seen;
  }

  /** Returns the activity of an event, an `else`, a loop, a function or a block of a graph. */
  block(pointer: string): BlockActivity | undefined {
    const found = this.find(pointer);
    const record = found?.records.events.get(found.within);
    return record?.runsAt ? { ranAt: record.runsAt, runs: record.runs, totalRuns: record.totalRuns } : undefined;
  }

  condition(pointer: string): ConditionActivity | undefined {
    const found = this.find(pointer);
    const record = found?.records.tests.get(found.within);
    if (!record?.tick) return undefined;
    const { tick, reached, passed, failure } = record;
    return { tick, reached: Math.max(reached, passed), passed, lastFailure: passed < reached ? failure : undefined };
  }

  line(pointer: string): LineActivity | undefined {
    const found = this.find(pointer);
    const record = found?.records.lines.get(found.within);
    if (!record?.ranAt) return undefined;
    const { ranAt, value } = record;
    return value === undefined ? { ranAt } : { ranAt, value: exported(value), text: quotedIfText(value) };
  }

  /** The top-level block or function of the running scene that a pointer leads into. */
  find(pointer: string): LiveBlock | undefined {
    const blocks = this.blocks();
    for (let end = pointer.length; end > 0; end = pointer.lastIndexOf('/', end - 1)) {
      const block = blocks.get(pointer.slice(0, end));
      if (block)
        return {
          frame: block.frame,
          runner: block.runner,
          records: this.recorder.recordsOf(block.frame),
          within: pointer.slice(end),
        };
    }
    return undefined;
  }

  /** The last tick in which an event's trigger fired. */
  firedAt(pointer: string): number | undefined {
    const record = this.find(pointer)?.records.events.get('');
    return (record && Math.max(record.firedAt, record.triedAt)) || undefined;
  }

  /** The types, groups and named nodes that an event goes through, once it has had a turn. */
  namesOf(pointer: string): readonly string[] {
    const found = this.find(pointer);
    return found?.records.events.get(found.within)?.sets ?? [];
  }

  /** Starts records for blocks that are new to the game, so that it is known from which tick they have been watched. */
  meetNewBlocks(): void {
    this.blocks();
  }

  /** The game has been put back to a snapshot, from the tick `from`, and is about to play on to the tick `to`. */
  rewound(from: number, to: number): void {
    const { tick } = this.runtime.clock;
    const hasSkipped = tick > from;
    this.recorder.ruleRuns.forgetAfter(hasSkipped ? 0 : tick);
    for (const records of this.allRecords()) {
      if (hasSkipped || records.since > tick || records.reachesPast(to)) records.since = tick;
      records.forgetAfter(hasSkipped ? 0 : tick);
    }
  }

  forget(): void {
    this.recorder.ruleRuns.forgetAfter(0);
    for (const records of this.allRecords()) {
      records.forgetAfter(0);
      records.since = this.runtime.clock.tick;
    }
  }

  forgetCounts(): void {
    for (const records of this.allRecords()) records.forgetCountsAfter(0);
  }

  private allRecords(): BlockRecords[] {
    return Array.from(this.blocks().values(), ({ frame }) => this.recorder.recordsOf(frame));
  }

  private blocks(): Map<string, { frame: CallFrame; runner?: EventRunner }> {
    const { logic } = this.runtime;
    if (this.indexed?.logic !== logic) {
      // If a sheet is included twice, the records of its first copy are shown.
      const all = [
        ...logic.runners.map((runner) => ({ frame: runner.frame, runner })),
        ...logic.functions.values(),
      ].toReversed();
      for (const { frame } of all) this.recorder.recordsOf(frame);
      this.indexed = { logic, blocks: new Map(all.map((block) => [block.frame.path, block])) };
    }
    return this.indexed.blocks;
  }
}
