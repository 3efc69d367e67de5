import type { CheckedProject } from '../check/checked-project.ts';
import type { EventGroup } from '../check/program.ts';
import type { Work } from '../run/observers.ts';

export interface ProfileRow {
  readonly kind: Work;
  /** An event's or a rule list's JSON pointer, or a provider's id. Resumed threads count under their event. */
  readonly name: string;
  /** Its own time in a tick on average, without that of other rows within it. */
  readonly milliseconds: number;
}

export interface ProfilePart {
  /** A `group` is the sum of all the events within it. The `engine` is whatever of a tick no other part took. */
  readonly kind: Work | 'group' | 'engine';
  /** An event's, a rule list's or a group's JSON pointer, or a provider's id. */
  readonly name: string;
  readonly milliseconds: number;
  /** Its fraction of the whole tick, from 0 to 1. Without the groups, the shares add up to 1. */
  readonly share: number;
  /** The error that the clock's resolution may cause in `milliseconds`, at 95% confidence. It shrinks as ticks go by. */
  readonly margin: number;
}

export interface Profile {
  readonly ticks: number;
  /** The mean time of a whole tick, without the debugger's own work. */
  readonly milliseconds: number;
  /** The parts, with the slowest first. */
  readonly parts: readonly ProfilePart[];
}

interface Timing {
  total: number;
  /** How many measurements went into the total. */
  timings: number;
}

const CALIBRATION = { rounds: 8, calls: 8000 };

function groupsByEvent(checked: CheckedProject): Map<string, EventGroup> {
  const events = [...checked.symbols.scenes.keys()].flatMap((scene) => checked.logicOf(scene).program.events);
  return new Map(events.flatMap(({ path, group }) => (group ? [[path, group]] : [])));
}

/**
 * Adds up where the ticks' time goes. The engine has no clock, so the host lends one. A coarse clock will do: a piece
 * shorter than its step mostly reads as 0 and now and then as a whole step, which is right on average.
 */
export class Profiler {
  ticks = 0;
  private readonly now: () => number;
  private readonly checked: () => CheckedProject;
  private readonly rows = new Map<string, Timing & { kind: Work }>();
  private engine: Timing = { total: 0, timings: 0 };
  /** The total time and the number of the measurements nested inside the current one. */
  private inner = 0;
  private innerCount = 0;
  private tickStart: number | undefined;
  /** How much a measurement adds to its own time, and to the time of the measurement around it. */
  private overhead = { own: 0, outer: 0 };
  private resolution = 0;

  constructor(now: () => number, checked: () => CheckedProject) {
    this.now = now;
    this.checked = checked;
  }

  /** False between ticks, and while a seek plays old ones again. */
  get isInTick(): boolean {
    return this.tickStart !== undefined;
  }

  /**
   * Measures the clock's resolution and the cost of timing, which is subtracted from then on, and resets. It takes
   * about 30 ms.
   */
  calibrate(): void {
    const { rounds, calls } = CALIBRATION;
    let [reading, timing] = [Infinity, Infinity];
    this.overhead = { own: 0, outer: 0 };
    // The quickest round is the one that nothing disturbed.
    for (let round = 0; round < rounds; round++) {
      reading = Math.min(reading, this.timeReadings(calls));
      const start = this.now();
      for (let call = 0; call < calls; call++) this.measure('event', '', () => {});
      timing = Math.min(timing, (this.now() - start) / calls);
    }
    this.overhead = { own: reading, outer: Math.max(0, timing - reading) };
    this.reset();
  }

  beginTick(): void {
    this.inner = this.innerCount = 0;
    this.tickStart = this.now();
  }

  endTick(): void {
    if (this.tickStart === undefined) return;
    this.add(this.engine, this.now() - this.tickStart);
    this.tickStart = undefined;
    this.ticks++;
  }

  measure(kind: Work, name: string, work: () => void): void {
    const { inner, innerCount } = this;
    this.inner = this.innerCount = 0;
    const start = this.now();
    try {
      work();
    } finally {
      const spent = this.now() - start;
      let row = this.rows.get(name);
      if (!row) this.rows.set(name, (row = { kind, total: 0, timings: 0 }));
      this.add(row, spent);
      this.inner = inner + spent;
      this.innerCount = innerCount + 1;
    }
  }

  /** Returns a row for each event, rule list and provider, with the slowest first. */
  report(): ProfileRow[] {
    const rows = Array.from(this.rows, ([name, row]) => ({ kind: row.kind, name, milliseconds: this.perTick(row) }));
    return rows.toSorted((first, second) => second.milliseconds - first.milliseconds);
  }

  /** The rows, and with them the groups, the rest of the tick, shares and margins. */
  summary(): Profile {
    const own = [...this.rows.values(), this.engine];
    const milliseconds = own.reduce((sum, tally) => sum + this.perTick(tally), 0);
    const partOf = (kind: ProfilePart['kind'], name: string, tally: Timing): ProfilePart => ({
      kind,
      name,
      milliseconds: this.perTick(tally),
      share: milliseconds > 0 ? this.perTick(tally) / milliseconds : 0,
      margin: this.marginOf(tally),
    });
    const parts = [
      ...Array.from(this.groupTallies(), ([name, tally]) => partOf('group', name, tally)),
      ...Array.from(this.rows, ([name, row]) => partOf(row.kind, name, row)),
      partOf('engine', '', this.engine),
    ];
    return {
      ticks: this.ticks,
      milliseconds,
      parts: parts.toSorted((first, second) => second.milliseconds - first.milliseconds),
    };
  }

  reset(): void {
    this.rows.clear();
    this.engine = { total: 0, timings: 0 };
    this.tickStart = undefined;
    this.ticks = 0;
  }

  private add(tally: Timing, spent: number): void {
    tally.total += spent - this.inner - this.overhead.own - this.innerCount * this.overhead.outer;
    tally.timings += 1 + this.innerCount;
  }

  private perTick({ total }: Timing): number {
    return Math.max(0, total) / Math.max(1, this.ticks);
  }

  /** Two standard deviations. Each timing is off by less than a step, and those of short pieces are seldom off at all. */
  private marginOf({ total, timings }: Timing): number {
    if (this.resolution === 0) return 0;
    const steps = (Math.max(0, total) + timings * this.overhead.own) / this.resolution;
    return (2 * this.resolution * Math.sqrt(Math.min(timings / 4, steps + 1))) / Math.max(1, this.ticks);
  }

  private groupTallies(): Map<string, Timing> {
    const groupOf = groupsByEvent(this.checked());
    const tallies = new Map<string, Timing>();
    for (const [name, { total, timings }] of this.rows) {
      for (let group = groupOf.get(name); group; group = group.outer) {
        const sum = tallies.get(group.path) ?? { total: 0, timings: 0 };
        tallies.set(group.path, { total: sum.total + Math.max(0, total), timings: sum.timings + timings });
      }
    }
    return tallies;
  }

  /** Returns the time that reading the clock takes, and notes the clock's smallest step on the way. */
  private timeReadings(calls: number): number {
    const start = this.now();
    let last = start;
    for (let call = 0; call < calls; call++) {
      const time = this.now();
      if (time > last && (this.resolution === 0 || time - last < this.resolution)) this.resolution = time - last;
      last = time;
    }
    return (last - start) / calls;
  }
}
