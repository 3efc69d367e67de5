import type { Trace, TraceLevel } from '../../../engine/index.ts';

export const LEVELS = ['error', 'warning', 'info', 'debug'] as const satisfies readonly TraceLevel[];

export interface TraceEntry extends Trace {
  readonly kind: 'trace';
  readonly id: number;
  /** The tick of the first of its repeats. `tick` is that of the last. */
  readonly firstTick: number;
  readonly times: number;
  /** Whether the game was rewound to before this entry and has played on, so that it no longer happened. */
  readonly isUndone: boolean;
}

/** A command that the user typed, its reply, or a note from the console itself. */
export interface CommandEntry {
  readonly kind: 'typed' | 'reply' | 'refusal' | 'note';
  readonly id: number;
  readonly message: string;
}

export type Entry = TraceEntry | CommandEntry;

/**
 * The limit holds for each log level, and for commands and replies, separately. So a flood of messages pushes out
 * neither an error nor a reply.
 */
export const MOST_KEPT = 300;
const LONGEST_TRACE = 2000;
const LONGEST_TALK = 20_000;
/** Repeats are folded into one entry even when up to this many different messages alternate. */
const MOST_IN_TURN = 20;

function shortened(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

function append<Kind>(list: Kind[], entry: Kind): void {
  if (list.push(entry) > MOST_KEPT) list.shift();
}

/** What the console shows. Adding takes the same time and no more memory, however long a game goes on. */
export class Log {
  /** The tick that the game was rewound or restored to, until it plays on. Traces from later ticks have yet to happen. */
  standsAt: number | undefined;
  private readonly traces: Record<TraceLevel, TraceEntry[]> = { error: [], warning: [], info: [], debug: [] };
  private talk: CommandEntry[] = [];
  private lastId = 0;

  /** The oldest first. */
  entries(): Entry[] {
    return [...this.talk, ...Object.values(this.traces).flat()].toSorted((first, second) => first.id - second.id);
  }

  addTrace({ level, message: whole, path, tick }: Trace): void {
    this.playOn(tick);
    const message = shortened(whole, LONGEST_TRACE);
    const list = this.traces[level];
    const talked = this.talk.at(-1)?.id ?? 0;
    for (let place = list.length - 1; place >= list.length - MOST_IN_TURN; place--) {
      const earlier = list[place];
      if (!earlier || earlier.id < talked) break;
      if (earlier.message !== message || earlier.path !== path) continue;
      const comesEveryTick = earlier.firstTick < tick && earlier.tick >= tick - 1;
      if (earlier.id !== this.lastId && !comesEveryTick) break;
      list[place] = { ...earlier, tick, times: earlier.times + 1 };
      return;
    }
    append(list, {
      kind: 'trace',
      id: ++this.lastId,
      level,
      message,
      path,
      tick,
      firstTick: tick,
      times: 1,
      isUndone: false,
    });
  }

  addTalk(kind: CommandEntry['kind'], message: string): void {
    append(this.talk, { kind, id: ++this.lastId, message: shortened(message, LONGEST_TALK) });
  }

  /** Call it with each tick that runs. The first tick after a rewind marks the traces from later ticks as undone. */
  playOn(tick: number): void {
    const from = this.standsAt;
    if (from === undefined || tick <= from) return;
    this.standsAt = undefined;
    let hasLeftAny = false;
    this.changeTraces((entry) => {
      if (entry.isUndone || entry.tick <= from) return entry;
      hasLeftAny = true;
      return entry.firstTick > from ? { ...entry, isUndone: true } : entry;
    });
    const note = `Went back, and played on from tick ${from.toLocaleString('en')}.`;
    const last = this.talk.at(-1);
    if (hasLeftAny && !(last?.id === this.lastId && last.message === note)) this.addTalk('note', note);
  }

  /** After an edit. `follow` gives a line's new place, or nothing if it is gone. */
  movePlaces(follow: (path: string) => string | undefined): void {
    const moved = new Map([['', '']]);
    this.changeTraces((entry) => {
      const path = moved.get(entry.path) ?? follow(entry.path) ?? '';
      moved.set(entry.path, path);
      return path === entry.path ? entry : { ...entry, path };
    });
  }

  /** A new game starts without the last one's traces. What was typed stays, under a note. */
  restart(): void {
    const talk = this.talk.filter(({ kind }) => kind !== 'note');
    this.clear();
    this.talk = talk;
    if (talk.length > 0) this.addTalk('note', 'The game started again.');
  }

  clear(): void {
    this.talk = [];
    this.standsAt = undefined;
    for (const level of LEVELS) this.traces[level] = [];
  }

  private changeTraces(change: (entry: TraceEntry) => TraceEntry): void {
    for (const level of LEVELS) this.traces[level] = this.traces[level].map(change);
  }
}
