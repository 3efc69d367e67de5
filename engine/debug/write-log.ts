import type { Project } from '../../sheets/project.ts';

/** The author of a write is a line, a provider's own work, or the host. */
export type Author =
  | { readonly by: 'line'; readonly path: string }
  | { readonly by: 'provider'; readonly id: string }
  | { readonly by: 'host' };

/**
 * A range of consecutive ticks in each of which the same author wrote a value last. A line's pointer leads into
 * `project`.
 */
export interface WriteRange {
  readonly author: Author;
  readonly project: Project;
  readonly from: number;
  to: number;
}

const MOST_RANGES = 200;

function isSameAuthor(one: Author, other: Author): boolean {
  if (one.by === 'line') return other.by === 'line' && one.path === other.path;
  return one.by === 'provider' ? other.by === 'provider' && one.id === other.id : other.by === 'host';
}

function lastUpTo(ranges: readonly WriteRange[], tick: number): WriteRange | undefined {
  const range = ranges.findLast(({ from }) => from <= tick);
  return range && { ...range, to: Math.min(range.to, tick) };
}

function dropAfter(ranges: WriteRange[], tick: number): void {
  while ((ranges.at(-1)?.from ?? -Infinity) > tick) ranges.pop();
  const last = ranges.at(-1);
  if (last && last.to > tick) last.to = tick;
}

/** Records who last wrote one value in each tick. */
export class WriteLog {
  /** The ranges from before the last rewind. They can reach past the present tick, so that a seek ahead can use them. */
  private readonly earlier: WriteRange[] = [];
  private recent: WriteRange[] = [];
  /** Writes up to this tick have been dropped to save memory. */
  forgottenUntil = 0;

  note(author: Author, project: Project, tick: number): void {
    const { recent } = this;
    dropAfter(recent, tick - 1);
    const last = recent.at(-1);
    if (last?.to === tick - 1 && last.project === project && isSameAuthor(last.author, author)) last.to = tick;
    else recent.push({ author, project, from: tick, to: tick });
    this.trim(recent);
  }

  last(rewoundTo: number): WriteRange | undefined {
    if (this.recent.length > 0) return this.recent.at(-1);
    return rewoundTo < this.forgottenUntil ? undefined : lastUpTo(this.earlier, rewoundTo);
  }

  /** Merges the ranges since the last rewind into the earlier ones, replacing whatever followed that tick before. */
  keepRecent(rewoundTo: number): void {
    dropAfter(this.earlier, rewoundTo);
    this.earlier.push(...this.recent);
    this.trim(this.earlier);
  }

  dropRecent(): void {
    this.recent = [];
  }

  private trim(ranges: WriteRange[]): void {
    if (ranges.length <= MOST_RANGES) return;
    const dropped = ranges.splice(0, ranges.length - MOST_RANGES);
    this.forgottenUntil = Math.max(this.forgottenUntil, dropped.at(-1)?.to ?? 0);
  }
}
