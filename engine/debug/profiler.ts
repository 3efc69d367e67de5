import type { Work } from '../run/observers.ts';

export interface ProfileRow {
  readonly kind: Work;
  /** An event's or a rule list's JSON pointer, or a provider's id. Resumed threads count under their event. */
  readonly name: string;
  /** Its own time in a tick on average, without that of other rows within it. */
  readonly milliseconds: number;
}

/** Adds up where the ticks' time goes. The engine has no clock, so the host lends one. */
export class Profiler {
  ticks = 0;
  private readonly now: () => number;
  private readonly rows = new Map<string, { kind: Work; name: string; total: number }>();
  /** The time of the pieces within the one that is under way. */
  private inner = 0;

  constructor(now: () => number) {
    this.now = now;
  }

  measure(kind: Work, name: string, work: () => void): void {
    const outerInner = this.inner;
    this.inner = 0;
    const start = this.now();
    try {
      work();
    } finally {
      const spent = this.now() - start;
      let row = this.rows.get(name);
      if (!row) this.rows.set(name, (row = { kind, name, total: 0 }));
      row.total += spent - this.inner;
      this.inner = outerInner + spent;
    }
  }

  /** The costliest first. */
  report(): ProfileRow[] {
    const rows = Array.from(this.rows.values(), ({ kind, name, total }) => ({
      kind,
      name,
      milliseconds: total / Math.max(1, this.ticks),
    }));
    return rows.toSorted((first, second) => second.milliseconds - first.milliseconds);
  }

  reset(): void {
    this.rows.clear();
    this.ticks = 0;
  }
}
