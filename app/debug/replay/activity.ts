/** When each event and rule ran, and when an event was triggered in vain. Times are places in the history, which a saved game does not move. */
import type { Debugger } from '../../../engine/debug/index.ts';
import type { Game } from '../../../engine/index.ts';
import { runtimeOf } from '../../../engine/internal.ts';
import type { Project } from '../../../sheets/project.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { isAmongEvents } from '../../../sheets/holders.ts';
import { isRulePointer } from '../../../sheets/rules.ts';

/** Stretches of ticks in order, each with its first and its last. */
export type Spans = [from: number, to: number][];

export interface EventActivity {
  ran: Spans;
  failed: Spans;
}

const TICKS_BETWEEN_PRUNINGS = 600;

export function extend(spans: Spans, place: number): void {
  const last = spans.at(-1);
  if (last && last[1] >= place - 1) last[1] = place;
  else spans.push([place, place]);
}

export function clipped(spans: Spans, first: number, last: number): Spans {
  return spans.flatMap(([from, to]): Spans =>
    to < first || from > last ? [] : [[Math.max(from, first), Math.min(to, last)]],
  );
}

export class Activity {
  private readonly watcher: Debugger;
  private readonly game: Game;
  private project: Project;
  private byPointer = new Map<string, EventActivity>();
  private readonly ranThisTick = new Set<string>();
  private latest = -Infinity;

  constructor(watcher: Debugger, game: Game) {
    this.watcher = watcher;
    this.game = game;
    this.project = game.project;
    watcher.subscribe('ran', (pointer) => {
      if (isRulePointer(pointer) || (isAmongEvents(pointer) && !pointer.endsWith('/else')))
        this.ranThisTick.add(pointer);
    });
    watcher.subscribe('tick', () => {
      // A tick that is being replayed was noted when it first ran.
      if (game.tick === watcher.history.played) this.noteTick();
      this.ranThisTick.clear();
    });
  }

  /** By pointers into the project that the game runs now. */
  get events(): Map<string, EventActivity> {
    const [before, after] = [this.project, this.game.project];
    if (before === after) return this.byPointer;
    this.project = after;
    const followed = [...this.byPointer].flatMap(([pointer, activity]) => {
      const now = followPlace(before, after, pointer);
      return now === undefined ? [] : [[now, activity] as const];
    });
    return (this.byPointer = new Map(followed));
  }

  private noteTick(): void {
    const { game, watcher, ranThisTick, events } = this;
    const { shift, start } = watcher.history;
    const place = game.tick + shift;
    if (place <= this.latest || place % TICKS_BETWEEN_PRUNINGS === 0) {
      for (const each of events.values())
        for (const kind of ['ran', 'failed'] as const) each[kind] = clipped(each[kind], start + shift, place - 1);
    }
    this.latest = place;
    const note = (pointer: string, kind: keyof EventActivity): void => {
      const activity = events.get(pointer) ?? { ran: [], failed: [] };
      events.set(pointer, activity);
      extend(activity[kind], place);
    };
    for (const pointer of ranThisTick) note(pointer, 'ran');
    for (const { trigger, frame } of runtimeOf(game).logic.runners) {
      const { path } = frame;
      if (!trigger || ranThisTick.has(path) || !isAmongEvents(path)) continue;
      if (watcher.live.find(path)?.records.events.get('')?.triedAt === game.tick) note(path, 'failed');
    }
  }
}
