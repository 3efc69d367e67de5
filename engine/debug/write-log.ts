import type { Project } from '../../sheets/project.ts';

/** A line by its pointer, a provider's own work by its id, or whoever runs the game. */
export type Author =
  | { readonly by: 'line'; readonly path: string }
  | { readonly by: 'provider'; readonly id: string }
  | { readonly by: 'host' };

/** Writes by one author in every tick of a stretch. A line's pointer leads into `project`. */
export interface Spell {
  readonly author: Author;
  readonly project: Project;
  readonly from: number;
  to: number;
}

const MOST_SPELLS = 200;

function isSameAuthor(one: Author, other: Author): boolean {
  if (one.by === 'line') return other.by === 'line' && one.path === other.path;
  return one.by === 'provider' ? other.by === 'provider' && one.id === other.id : other.by === 'host';
}

function lastUpTo(spells: readonly Spell[], tick: number): Spell | undefined {
  const spell = spells.findLast(({ from }) => from <= tick);
  return spell && { ...spell, to: Math.min(spell.to, tick) };
}

function dropAfter(spells: Spell[], tick: number): void {
  while ((spells.at(-1)?.from ?? -Infinity) > tick) spells.pop();
  const last = spells.at(-1);
  if (last && last.to > tick) last.to = tick;
}

/** The last writer of one value in each tick. */
export class WriteLog {
  /** From before the game was last rewound. They reach beyond the tick that it went to, for a seek ahead. */
  private readonly earlier: Spell[] = [];
  private recent: Spell[] = [];
  /** Writes up to this tick have been let go. */
  forgottenUntil = 0;

  note(author: Author, project: Project, tick: number): void {
    const { recent } = this;
    dropAfter(recent, tick - 1);
    const last = recent.at(-1);
    if (last?.to === tick - 1 && last.project === project && isSameAuthor(last.author, author)) last.to = tick;
    else recent.push({ author, project, from: tick, to: tick });
    this.trim(recent);
  }

  last(rewoundTo: number): Spell | undefined {
    if (this.recent.length > 0) return this.recent.at(-1);
    return rewoundTo < this.forgottenUntil ? undefined : lastUpTo(this.earlier, rewoundTo);
  }

  /** What has happened since the rewind takes the place of what followed it before. */
  keepRecent(rewoundTo: number): void {
    dropAfter(this.earlier, rewoundTo);
    this.earlier.push(...this.recent);
    this.trim(this.earlier);
  }

  dropRecent(): void {
    this.recent = [];
  }

  private trim(spells: Spell[]): void {
    if (spells.length <= MOST_SPELLS) return;
    const dropped = spells.splice(0, spells.length - MOST_SPELLS);
    this.forgottenUntil = Math.max(this.forgottenUntil, dropped.at(-1)?.to ?? 0);
  }
}
