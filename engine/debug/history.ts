import { areSameButForTests, type TestStep } from '../../sheets/tests.ts';
import type { CheckedProject } from '../check/checked-project.ts';
import type { SavedInput } from '../input.ts';
import { reload, type ReloadOptions } from '../reload.ts';
import type { Runtime } from '../runtime.ts';
import { restoreSnapshot } from '../snapshot/restore.ts';
import { redoAll, sizeOfCommands, UNREPEATABLE, type ReplayCommand, type ReplayCommands } from './replay-commands.ts';
import { Interventions } from './interventions.ts';
import { holdSameState, Keyframes, stateOf, type Keyframe, type Version } from './keyframes.ts';
import { tickInputsOf } from './playback.ts';

export interface HistoryOptions {
  /**
   * The most memory for snapshots, in characters of JSON. As much again is allowed for the host's changes, and four
   * times as many bytes for resources such as a physics world. By default 64 million.
   */
  readonly memory?: number;
  /** How many ticks back the history reaches. By default five minutes' worth. */
  readonly ticks?: number;
}

/** All that came from outside before one tick, which is what a replay needs to run that tick again. */
export interface TickInput {
  readonly input: SavedInput;
  /** Actions that were run from the console. */
  readonly lines: readonly string[];
  /** Set if the host also changed the game directly. It then holds those changes and the `lines`, in their order. */
  readonly commands?: ReplayCommands;
}

const NO_LINES: readonly string[] = [];

function differOnlyInTests(one: CheckedProject, other: CheckedProject): boolean {
  if (one.vocabulary !== other.vocabulary || one.project.tests === other.project.tests) return false;
  return areSameButForTests(one.project, other.project);
}

/**
 * The history is the recent past of a game, stored as a snapshot now and then and the input of every tick, so that any
 * tick can be reached by replaying.
 *
 * Loading a saved game makes the game's clock jump. The history therefore counts places of its own, which never jump,
 * and converts them to ticks relative to the present.
 */
export class History {
  readonly memory: number;
  readonly reach: number;
  /** A tick plus this offset is its place in the history. It changes when a saved game sets the clock. */
  shift = 0;
  private readonly runtime: Runtime;
  private keyframes: Keyframes;
  private version: Version;
  private reloadOptions: ReloadOptions = {};
  /** The input of each tick, by its place. Consecutive ticks with equal input share one object. */
  private readonly tickInputs = new Map<number, TickInput>();
  private lastInput: { tickInput: TickInput; json: string } | undefined;
  /** Commands that were run at the end of the history. They will be stored with the input of the next tick. */
  private pending: (string | ReplayCommand)[] = [];
  private interventions = new Interventions();
  /** The commands that were redone on arriving at the present tick. */
  private redone: ReplayCommands = [];
  private commandsSize = 0;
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

  /** The size of its snapshots, in characters of JSON. */
  get size(): number {
    return this.keyframes.size;
  }

  /** The ticks at which the logic was edited, or the game was changed from outside. */
  get changes(): number[] {
    const held = this.keyframes.all.flatMap(({ at, holds, version }, place, all) => {
      const before = all[place - 1]?.version.checked.project;
      // A reload that only added providers is not shown as a change.
      const isNews = holds === 'change' || (holds === 'edit' && before !== version.checked.project);
      return before && isNews ? [at] : [];
    });
    const toCome = this.interventions.places.filter((at) => at > this.playedAt);
    return [...held, ...toCome.toSorted((one, other) => one - other)].map((at) => at - this.shift);
  }

  private get now(): number {
    return this.runtime.clock.tick + this.shift;
  }

  inputBefore(tick: number): TickInput | undefined {
    return this.tickInputs.get(tick + this.shift);
  }

  /** Returns the commands that ran after a tick, and whose effects `travelTo` that tick includes. */
  commandsAfter(tick: number): ReplayCommands {
    const at = tick + this.shift;
    return [...this.interventions.at(at), ...(at === this.endAt ? this.pending : [])];
  }

  /** Whether a replay raises this signal between the present tick and the next. */
  raises(signal: string): boolean {
    const commands = [...this.redone, ...(this.tickInputs.get(this.now + 1)?.commands ?? [])];
    return commands.some((command) => typeof command !== 'string' && command.signal === signal);
  }

  restart(): void {
    this.keyframes = new Keyframes(this.memory, this.reach);
    this.tickInputs.clear();
    this.interventions = new Interventions();
    this.pending = [];
    this.redone = [];
    this.commandsSize = 0;
    this.shift = 0;
    this.endAt = this.now;
    this.mark();
  }

  noteLine(line: string): void {
    this.noteCommand(line);
  }

  noteCommand(command: string | ReplayCommand): void {
    // In the past, the next tick's input is recorded already, so the command is stored with a snapshot.
    if (this.now < this.endAt) this.intervene(command);
    else this.pending.push(command);
  }

  /** Records a command together with a snapshot of the game as the command left it. */
  intervene(command: string | ReplayCommand): void {
    this.mark();
    this.interventions.add(this.now, [command]);
  }

  /** Takes a snapshot because the host may have changed the game in a way that cannot be replayed. */
  noteChange(): void {
    const before = this.keyframes.upTo(this.now);
    this.mark();
    if (!holdSameState(before, this.keyframes.upTo(this.now))) this.interventions.add(this.now, [UNREPEATABLE]);
  }

  /** Notes a reload, and returns whether it can change what the game does. An edit of only the tests cannot. */
  noteReload(options: ReloadOptions): boolean {
    const { checked } = this.runtime;
    const isSame = differOnlyInTests(this.version.checked, checked);
    this.reloadOptions = options;
    if (isSame) this.version.checked = checked;
    else this.version = { checked };
    return !isSame;
  }

  /** Records the input of the next tick, and drops whatever was recorded for later ticks. */
  record(): void {
    this.dropFuture();
    this.partFromOldLogic();
    const { pending: commands } = this;
    const input = this.runtime.input.save();
    if (commands.length === 0) return this.append({ input, lines: NO_LINES });
    const lines = commands.filter((command) => typeof command === 'string');
    this.append(lines.length === commands.length ? { input, lines } : { input, lines, commands });
    this.pending = [];
  }

  /** Makes a test's steps the input of the ticks to come. */
  plan(steps: readonly TestStep[]): void {
    const tickInputs = tickInputsOf(this.runtime, steps);
    this.dropFuture();
    if (this.pending.length > 0) this.mark();
    for (const tickInput of tickInputs) this.append(tickInput);
  }

  /** Gives the next tick the input and the commands that were recorded for it. */
  replay({ input, lines, commands }: TickInput): void {
    this.partFromOldLogic();
    redoAll(this.runtime, commands ?? lines);
    this.runtime.input.load(input);
  }

  /**
   * Call this after each tick. Returns whether the game's state was replaced, by a saved game or by a change recorded
   * at this tick.
   */
  finishTick(): boolean {
    const { runtime, now } = this;
    const { pendingRestore } = runtime;
    pendingRestore?.();
    this.shift = now - runtime.clock.tick;
    const isNewCourse = now > this.playedAt;
    this.playedAt = Math.max(this.playedAt, now);
    this.redone = this.interventions.at(now);
    const here = this.keyframes.upTo(now);
    const wasChanged = here?.at === now && here.holds === 'change' && here.version === this.version;
    if (wasChanged) this.restore(here);
    else redoAll(runtime, this.redone);
    const hasPending = now === this.endAt && this.pending.length > 0;
    if (hasPending) redoAll(runtime, this.pending);
    if (isNewCourse && this.redone.length > 0) this.mark();
    else if (!hasPending) this.markIfDue();
    return wasChanged || pendingRestore !== undefined;
  }

  dropFuture(): void {
    const { now } = this;
    if (this.endAt <= now) return;
    for (let later = now + 1; later <= this.endAt; later++) this.forgetInput(later);
    this.keyframes.dropAfter(now);
    this.interventions.keepBetween(-Infinity, now);
    this.endAt = this.playedAt = now;
    this.pending = [];
  }

  markIfDue(): void {
    if (this.keyframes.isDue(this.now)) this.mark(false);
  }

  /**
   * Takes a snapshot now. Later snapshots belong to another course of events and are dropped, but later input and
   * commands are kept.
   */
  mark(isEssential = true): void {
    const { now, version, keyframes } = this;
    const before = keyframes.upTo(now);
    const isEdit =
      before !== undefined && before.version !== version && !(before.at === now && before.holds === 'change');
    const holds = isEssential ? (isEdit ? 'edit' : 'change') : undefined;
    keyframes.add({ at: now, ...stateOf(this.runtime, before), version, holds });
    if (isEssential) this.playedAt = now;
    // The snapshot includes the effects of the pending commands, so they are stored with it and not with the next tick.
    if (now === this.endAt) this.interventions.add(now, this.pending.splice(0));
    this.forgetBeforeStart();
    while (this.commandsSize + this.interventions.size > this.memory && keyframes.all.length > 1) {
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
      for (let tickInput; this.now < target && (tickInput = this.tickInputs.get(this.now + 1));) {
        this.replay(tickInput);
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
    this.redone = this.interventions.at(keyframe.at);
    if (keyframe.at === this.endAt) redoAll(this.runtime, this.pending);
  }

  private restore({ at, json, bytes, version }: Keyframe): void {
    const { runtime } = this;
    if (runtime.checked !== version.checked) runtime.adopt(version.checked);
    restoreSnapshot(runtime, JSON.parse(json), { bytes });
    this.shift = at - runtime.clock.tick;
  }

  private forgetBeforeStart(): void {
    const first = this.start + this.shift;
    this.interventions.keepBetween(first, Infinity);
    for (const earlier of this.tickInputs.keys()) {
      if (earlier > first) break;
      this.forgetInput(earlier);
    }
  }

  private forgetInput(at: number): void {
    const tickInput = this.tickInputs.get(at);
    if (tickInput) this.commandsSize -= sizeOfCommands(tickInput.commands);
    this.tickInputs.delete(at);
  }

  /**
   * Takes a snapshot if the project has been edited since the last one, because the game will now take another course.
   */
  private partFromOldLogic(): void {
    if (this.keyframes.upTo(this.now)?.version !== this.version) this.mark();
  }

  private append(tickInput: TickInput): void {
    this.commandsSize += sizeOfCommands(tickInput.commands);
    if (tickInput.commands) return void this.tickInputs.set(++this.endAt, tickInput);
    const json = JSON.stringify(tickInput);
    if (this.lastInput?.json !== json) this.lastInput = { tickInput, json };
    this.tickInputs.set(++this.endAt, this.lastInput.tickInput);
  }
}
