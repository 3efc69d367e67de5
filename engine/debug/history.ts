import { areSameButForTests, type TestStep } from '../../sheets/tests.ts';
import type { CheckedProject } from '../check/checked-project.ts';
import type { SavedInput } from '../input.ts';
import { reload, type ReloadOptions } from '../reload.ts';
import type { Runtime } from '../runtime.ts';
import { restoreSnapshot } from '../snapshot/restore.ts';
import { takeSnapshot } from '../snapshot/take.ts';
import type { Deed } from './deeds.ts';
import { Keyframes, type Keyframe, type Version } from './keyframes.ts';
import { faultsOf } from './own-faults.ts';
import { momentsOf } from './playback.ts';

export interface HistoryOptions {
  /** The most that its snapshots take together, in characters of JSON; and as much again for what the host did. By default 64 million. */
  readonly memory?: number;
  /** How far back it reaches. By default five minutes. */
  readonly ticks?: number;
}

/** What came from outside before one tick. */
export interface Moment {
  readonly input: SavedInput;
  /** Actions that were run from the console. */
  readonly lines: readonly string[];
  /** If the host changed the game too: that and the lines, in their order. */
  readonly deeds?: readonly (string | Deed)[];
}

const NO_LINES: readonly string[] = [];

function sizeOfDeeds({ deeds = [] }: Moment): number {
  return deeds.reduce((total, deed) => total + (typeof deed === 'string' ? deed.length : deed.size), 0);
}

function differOnlyInTests(one: CheckedProject, other: CheckedProject): boolean {
  if (one.vocabulary !== other.vocabulary || one.project.tests === other.project.tests) return false;
  return areSameButForTests(one.project, other.project);
}

/**
 * The recent past, as snapshots now and then, and the input of every tick. Any tick between them can be played again.
 * Ticks are counted from the game's present one, so beyond the loading of a saved game they are not those of its clock.
 */
export class History {
  readonly memory: number;
  readonly reach: number;
  /** Added to a tick, it gives a place in the history that stays the same when a saved game sets the clock. */
  shift = 0;
  private readonly runtime: Runtime;
  private keyframes: Keyframes;
  private version: Version;
  private reloadOptions: ReloadOptions = {};
  /** By the place that they led to. Those of ticks with the same input are one object. */
  private readonly moments = new Map<number, Moment>();
  private lastMoment: { moment: Moment; json: string } | undefined;
  /** Those that were run at the end of the history, and wait for its next tick. */
  private pending: (string | Deed)[] = [];
  private deedsSize = 0;
  private endAt = 0;
  private playedAt = 0;

  constructor(runtime: Runtime, { memory = 64_000_000, ticks = 5 * 60 * 60 }: HistoryOptions) {
    this.runtime = runtime;
    this.memory = memory;
    this.reach = ticks;
    this.keyframes = new Keyframes(memory, ticks);
    this.version = { checked: runtime.checked };
    this.restart();
  }

  get start(): number {
    return (this.keyframes.all[0]?.at ?? this.endAt) - this.shift;
  }

  /** The latest tick whose input is known. */
  get end(): number {
    return this.endAt - this.shift;
  }

  /** The latest tick whose outcome is known. Those after it, as after an edit in the past, have only their input. */
  get played(): number {
    return this.playedAt - this.shift;
  }

  /** In characters of JSON. */
  get size(): number {
    return this.keyframes.size;
  }

  /** The ticks at which the logic was edited, or the game was changed from outside. */
  get changes(): number[] {
    return this.keyframes.all.flatMap(({ at, holds, version }, place, all) => {
      const before = all[place - 1]?.version.checked.project;
      // A reload may bring nothing but more providers.
      const isNews = holds === 'change' || (holds === 'edit' && before !== version.checked.project);
      return before && isNews ? [at - this.shift] : [];
    });
  }

  private get now(): number {
    return this.runtime.clock.tick + this.shift;
  }

  momentBefore(tick: number): Moment | undefined {
    return this.moments.get(tick + this.shift);
  }

  restart(): void {
    this.keyframes = new Keyframes(this.memory, this.reach);
    this.moments.clear();
    this.deedsSize = 0;
    this.shift = 0;
    this.endAt = this.now;
    this.mark();
  }

  noteLine(line: string): void {
    this.noteDeed(line);
  }

  noteDeed(deed: string | Deed): void {
    // In the past, the next tick has its input already.
    if (this.now < this.endAt) this.mark();
    else this.pending.push(deed);
  }

  /** The game has new logic. Gives whether that can change what it does. */
  noteReload(options: ReloadOptions): boolean {
    const { checked } = this.runtime;
    const isSame = differOnlyInTests(this.version.checked, checked);
    this.reloadOptions = options;
    if (isSame) this.version.checked = checked;
    else this.version = { checked };
    return !isSame;
  }

  /** Notes what is about to go into the next tick. Whatever was known of later ticks no longer holds. */
  record(): void {
    this.dropFuture();
    this.partFromOldLogic();
    const { pending: deeds } = this;
    const input = this.runtime.input.save();
    if (deeds.length === 0) return this.append({ input, lines: NO_LINES });
    const lines = deeds.filter((deed) => typeof deed === 'string');
    this.append(lines.length === deeds.length ? { input, lines } : { input, lines, deeds });
    this.pending = [];
  }

  /** Makes a test's steps the input of the ticks to come. */
  plan(steps: readonly TestStep[]): void {
    const moments = momentsOf(this.runtime, steps);
    this.dropFuture();
    if (this.pending.length > 0) this.mark();
    for (const moment of moments) this.append(moment);
  }

  /** Gives the next tick what it had before. */
  replay({ input, lines, deeds }: Moment): void {
    this.partFromOldLogic();
    this.runAgain(deeds ?? lines);
    this.runtime.input.load(input);
  }

  /** Call it after each tick. Gives whether the game's state was replaced, by a saved game or by a change that was made here before. */
  finishTick(): boolean {
    const { runtime, now } = this;
    const { pendingRestore } = runtime;
    pendingRestore?.();
    this.shift = now - runtime.clock.tick;
    this.playedAt = Math.max(this.playedAt, now);
    const here = this.keyframes.upTo(now);
    const wasChanged = here?.at === now && here.holds === 'change' && here.version === this.version;
    if (wasChanged) this.restore(here);
    if (now === this.endAt && this.pending.length > 0) this.runAgain(this.pending);
    else this.markIfDue();
    return wasChanged || pendingRestore !== undefined;
  }

  dropFuture(): void {
    const { now } = this;
    if (this.endAt <= now) return;
    for (let later = now + 1; later <= this.endAt; later++) this.forgetMoment(later);
    this.keyframes.dropAfter(now);
    this.endAt = this.playedAt = now;
    this.pending = [];
  }

  markIfDue(): void {
    if (this.keyframes.isDue(this.now)) this.mark(false);
  }

  /** Takes a snapshot now. Later ones were of another course of events, and are dropped; later input is kept. */
  mark(isEssential = true): void {
    const { now, version, keyframes } = this;
    const before = keyframes.upTo(now);
    const isEdit =
      before !== undefined && before.version !== version && !(before.at === now && before.holds === 'change');
    const holds = isEssential ? (isEdit ? 'edit' : 'change') : undefined;
    keyframes.add({ at: now, json: JSON.stringify(takeSnapshot(this.runtime)), version, holds });
    if (isEssential) this.playedAt = now;
    // The snapshot holds what those lines did.
    if (now === this.endAt) this.pending = [];
    this.forgetBeforeStart();
    while (this.deedsSize > this.memory && keyframes.all.length > 1) {
      keyframes.all = keyframes.all.slice(1);
      this.forgetBeforeStart();
    }
  }

  /**
   * Puts the game as it was after a tick, by playing up to it under the logic of that time. The present logic then takes
   * over, as by a reload. `ticked` must call `finishTick`.
   */
  travelTo(tick: number, { rewound, ticked }: { rewound: () => void; ticked: () => void }): void {
    const { runtime, version: present } = this;
    const target = tick + this.shift;
    try {
      this.rewindTo(tick);
      rewound();
      this.version = this.keyframes.upTo(this.now)?.version ?? present;
      for (let moment; this.now < target && (moment = this.moments.get(this.now + 1));) {
        this.replay(moment);
        runtime.runTick();
        ticked();
      }
    } finally {
      this.version = present;
      if (runtime.checked !== present.checked) reload(runtime, present.checked, this.reloadOptions);
    }
  }

  /**
   * Restores the last snapshot up to a tick, with the logic that it had. Where it can, it leaves that tick itself to be
   * played again, so that a tracer sees it.
   */
  rewindTo(tick: number): void {
    const target = tick + this.shift;
    const keyframe = this.keyframes.all.findLast(
      ({ at, holds }, place) => at < target || (at === target && (holds !== undefined || place === 0)),
    );
    if (!keyframe) throw new RangeError(`Tick ${tick} is no longer kept.`);
    this.restore(keyframe);
    if (keyframe.at === this.endAt) this.runAgain(this.pending);
  }

  private restore({ at, json, version }: Keyframe): void {
    const { runtime } = this;
    if (runtime.checked !== version.checked) runtime.adopt(version.checked);
    restoreSnapshot(runtime, JSON.parse(json));
    this.shift = at - runtime.clock.tick;
  }

  private forgetBeforeStart(): void {
    const first = this.start + this.shift;
    for (const earlier of this.moments.keys()) {
      if (earlier > first) break;
      this.forgetMoment(earlier);
    }
  }

  private forgetMoment(at: number): void {
    const moment = this.moments.get(at);
    if (moment) this.deedsSize -= sizeOfDeeds(moment);
    this.moments.delete(at);
  }

  /** Playing on from a past that ran under other logic begins a new course of events. */
  private partFromOldLogic(): void {
    if (this.keyframes.upTo(this.now)?.version !== this.version) this.mark();
  }

  private runAgain(deeds: readonly (string | Deed)[]): void {
    const { runtime } = this;
    for (const deed of deeds) {
      try {
        if (typeof deed === 'string') {
          const runner = runtime.logic.compileCommand(deed);
          // Whoever typed it has been told of its faults.
          faultsOf(runtime, () => runner.takeTurn());
        } else {
          runtime.machine.beginTurn();
          deed.redo(runtime);
        }
      } catch {
        const what = typeof deed === 'string' ? `The console's line "${deed}"` : 'A change by the host';
        runtime.report(`${what} no longer fits the project, so the replay left it out.`);
      }
    }
  }

  private append(moment: Moment): void {
    this.deedsSize += sizeOfDeeds(moment);
    if (moment.deeds) return void this.moments.set(++this.endAt, moment);
    const json = JSON.stringify(moment);
    if (this.lastMoment?.json !== json) this.lastMoment = { moment, json };
    this.moments.set(++this.endAt, this.lastMoment.moment);
  }
}
