/** What the tracer has seen of each line and block. Ticks are 0 for what has never happened. */
import type { Value } from '../values/value.ts';

export interface Failure {
  readonly tick: number;
  /** The condition, as a pointer from its top-level block, and its place among the event's tests. */
  readonly path: string;
  readonly order: number;
  /** Such as "Enemy.hp is 3". */
  readonly saw: readonly string[];
  /** The nodes that it was about, such as "Enemy #4". */
  readonly about: readonly string[];
  /** The sets of the names that were bound by then. */
  readonly sets: readonly string[];
}

const MILESTONES = ['firedAt', 'triedAt', 'matchedAt', 'ranAt', 'elseAt'] as const;
/** A milestone is one of the stages that an event can reach in a turn. */
export type Milestone = (typeof MILESTONES)[number];

/** The last tick at which an event reached each milestone, and how it last failed, either overall or for one node. */
export class EventStats {
  firedAt = 0;
  triedAt = 0;
  matchedAt = 0;
  ranAt = 0;
  elseAt = 0;
  failure: Failure | undefined;
  /** The failure that passed the most conditions since the event last matched. A tie goes to the latest. */
  nearestMiss: Failure | undefined;

  noteFailure(failure: Failure): void {
    const { failure: last, nearestMiss } = this;
    if (last?.tick === failure.tick && last.order >= failure.order) return;
    this.failure = failure;
    if (!nearestMiss || nearestMiss.tick <= this.matchedAt || nearestMiss.order <= failure.order)
      this.nearestMiss = failure;
  }

  forgetAfter(tick: number): void {
    for (const milestone of MILESTONES) if (this[milestone] > tick) this[milestone] = 0;
    if (this.failure && this.failure.tick > tick) this.failure = undefined;
    if (this.nearestMiss && this.nearestMiss.tick > tick) this.nearestMiss = undefined;
  }
}

/**
 * Stats are kept for this many nodes, which covers any that an event dealt with lately, and does not grow with a long
 * game.
 */
const MOST_NODES_REMEMBERED = 256;

export class EventRecord extends EventStats {
  /** How often its `do` ran in the tick `runsAt`, and in all. With a focus, only the runs for that node count. */
  runs = 0;
  runsAt = 0;
  totalRuns = 0;
  /** A name that had no instance when it was last tried. */
  emptyName: string | undefined;
  /** The sets of the names that it goes through, once it has been compiled. */
  sets: readonly string[] = [];
  private readonly byNode = new Map<number, EventStats>();

  statsOf(id: number): EventStats | undefined {
    return this.byNode.get(id);
  }

  noteFor(id: number, keeps: number | undefined): EventStats {
    let stats = this.byNode.get(id);
    if (stats) return stats;
    if (this.byNode.size >= MOST_NODES_REMEMBERED) {
      const oldest = [...this.byNode.keys()].filter((other) => other !== keeps).slice(0, MOST_NODES_REMEMBERED / 2);
      for (const other of oldest) this.byNode.delete(other);
    }
    this.byNode.set(id, (stats = new EventStats()));
    return stats;
  }

  override forgetAfter(tick: number): void {
    super.forgetAfter(tick);
    for (const stats of this.byNode.values()) stats.forgetAfter(tick);
  }
}

/** How often a condition was reached and passed, in the last tick in which it was reached. */
export class TestRecord {
  tick = 0;
  reached = 0;
  passed = 0;
  failure: Failure | undefined;

  /** Starts the counts anew in a new tick. */
  at(tick: number): this {
    if (this.tick !== tick) [this.tick, this.reached, this.passed] = [tick, 0, 0];
    return this;
  }
}

export class LineRecord {
  ranAt = 0;
  /** What an assignment or a `let` last left in its place. */
  value: Value | undefined;
}

/** The records of one top-level block or function, by pointers from it. */
export class BlockRecords {
  readonly events = new Map<string, EventRecord>();
  readonly tests = new Map<string, TestRecord>();
  readonly lines = new Map<string, LineRecord>();
  /** What happened up to this tick may be missing: the block is newer, or the game has travelled. */
  since: number;

  constructor(since: number) {
    this.since = since;
  }

  event(path: string): EventRecord {
    return recordIn(this.events, path, EventRecord);
  }

  test(path: string): TestRecord {
    return recordIn(this.tests, path, TestRecord);
  }

  line(path: string): LineRecord {
    return recordIn(this.lines, path, LineRecord);
  }

  /** Tells whether anything has been recorded for a later tick. */
  reachesPast(tick: number): boolean {
    return [...this.events.values()].some(({ triedAt, firedAt }) => Math.max(triedAt, firedAt) > tick);
  }

  forgetAfter(tick: number): void {
    for (const record of this.events.values()) record.forgetAfter(tick);
    this.forgetCountsAfter(tick);
  }

  /**
   * Forgets the counts that depend on the focus. Compiled steps hold the records, so they are emptied and not replaced.
   */
  forgetCountsAfter(tick: number): void {
    for (const record of this.events.values())
      if (record.runsAt > tick) record.runs = record.runsAt = record.totalRuns = 0;
    for (const record of this.tests.values()) if (record.tick > tick) Object.assign(record, new TestRecord());
    for (const record of this.lines.values()) if (record.ranAt > tick) Object.assign(record, new LineRecord());
  }
}

function recordIn<Kept>(records: Map<string, Kept>, path: string, Made: new () => Kept): Kept {
  let record = records.get(path);
  if (!record) records.set(path, (record = new Made()));
  return record;
}
