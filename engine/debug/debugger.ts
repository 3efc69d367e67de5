import { isRulePointer } from '../../sheets/rules.ts';
import type { TestStep } from '../../sheets/tests.ts';
import type { Game } from '../game.ts';
import type { GameContext } from '../provider/context.ts';
import type { ReloadOptions } from '../reload.ts';
import type { HostChange, Supervisor } from '../run/observers.ts';
import { runtimeOf, type Runtime } from '../runtime.ts';
import { restoreSnapshot } from '../snapshot/restore.ts';
import { fieldOfKind } from '../world/kinds.ts';
import type { GameNode } from '../values/node.ts';
import { Breakpoints, hitAfterEdit, STOPPED, type Breakpoint, type Hit, type Stop } from './breakpoints.ts';
import { byHand, commandOf } from './replay-commands.ts';
import { History, type HistoryOptions } from './history.ts';
import { Instrumentation } from './instrumentation.ts';
import { Live } from './live.ts';
import { DebuggerEmitter, type DebuggerNews } from './emitter.ts';
import type { PinnedProbe } from './pinned.ts';
import { ProbeCache, type Reading } from './probes.ts';
import { Profiler } from './profiler.ts';
import { Recorder } from './recorder.ts';
import { TimeTravel } from './time-travel.ts';
import { whyNotRule } from './why-rule.ts';
import { whyNot, type Answer } from './why.ts';
import type { Author, Origin, Write } from './writers.ts';

const HOST: Author = { by: 'host' };

export interface DebuggerOptions {
  /** Whether lines are watched, which "why not", "who changed" and the live counts need. It runs events one match at a time. On by default. */
  readonly watchLines?: boolean;
  readonly history?: HistoryOptions;
}

/**
 * A debugger inspects one game: it records its history, counts what its lines do, and stops it at breakpoints. Watching
 * never changes what the game does.
 */
export class Debugger implements Supervisor {
  readonly live: Live;
  readonly history: History;
  /** While the game is behind the end of its history: whether ticks take the recorded input, or overwrite it with new. */
  isReplaying = false;
  around: Supervisor['around'];
  private readonly game: Game;
  private readonly runtime: Runtime;
  private readonly recorder: Recorder;
  private readonly breakpoints: Breakpoints;
  private readonly instrumentation: Instrumentation;
  private readonly timeTravel: TimeTravel;
  private readonly probes: ProbeCache;
  private readonly emitter: DebuggerEmitter;
  private wantsLines: boolean;
  private halted: Hit | undefined;
  /** A stop that the user has continued from. The next step replays its tick, and goes on past it. */
  private leftStop: Hit | undefined;

  /** A game has one debugger at a time, so a new one ends the one before. */
  constructor(game: Game, { watchLines = true, history = {} }: DebuggerOptions = {}) {
    const runtime = runtimeOf(game);
    this.game = game;
    this.runtime = runtime;
    this.recorder = new Recorder(runtime);
    this.live = new Live(runtime, this.recorder);
    this.breakpoints = new Breakpoints(runtime);
    this.history = new History(runtime, history);
    this.instrumentation = new Instrumentation(runtime, this.recorder);
    this.timeTravel = new TimeTravel(runtime, this.history, this.live, this.recorder);
    this.probes = new ProbeCache(runtime);
    this.emitter = new DebuggerEmitter(runtime.host);
    this.wantsLines = watchLines;
    this.recorder.onRun = (frame, event, path) => {
      this.breakpoints.onRun(frame, event, path);
      this.recorder.isPastStop = this.breakpoints.hit !== undefined;
      if (this.recorder.isPastStop) this.recorder.writers.suspend();
    };
    runtime.supervisor = this;
    this.retune();
  }

  /** The id of the node to which the live counts and values are narrowed. */
  get focus(): number | undefined {
    return this.recorder.focus;
  }

  set focus(id: number | undefined) {
    if (id !== this.recorder.focus) this.live.forgetCounts();
    this.recorder.focus = id;
  }

  get watchesLines(): boolean {
    return this.wantsLines;
  }

  set watchesLines(isOn: boolean) {
    this.wantsLines = isOn;
    this.retune();
  }

  /** Whether lines run slowly, because they are watched or because there are breakpoints. */
  get isTracing(): boolean {
    return this.instrumentation.isTracing;
  }

  /** Where a breakpoint has stopped the game. `step` does nothing until `resume`, `stepEvent` or `seek`. */
  get stop(): Stop | undefined {
    return this.halted?.stop;
  }

  /** Listens to the debugger. Listeners are called between ticks. Returns the function that stops it. */
  subscribe<Topic extends keyof DebuggerNews>(topic: Topic, listener: (news: DebuggerNews[Topic]) => void): () => void {
    return this.emitter.subscribe(topic, listener);
  }

  /**
   * Explains why a block or a rule did or did not run. `quote` can reword the line at a pointer; by default it is quoted as
   * written.
   */
  why(pointer: string, nodeId?: number, quote?: (pointer: string) => string): Answer {
    const question = { runtime: this.runtime, pointer, node: this.nodeOf(nodeId), quote };
    return isRulePointer(pointer)
      ? whyNotRule({ ...question, runs: this.recorder.ruleRuns })
      : whyNot({ ...question, live: this.live });
  }

  /**
   * Replays the last ticks in silence, so that a paused game has live counts for a new `focus` or for newly watched
   * lines.
   */
  recount(): void {
    const { halted, runtime } = this;
    if (this.leftStop || !this.isTracing) return;
    if (!halted) {
      const input = runtime.input.save();
      this.travelTo(runtime.clock.tick);
      return runtime.input.load(input);
    }
    this.resume();
    this.breakpoints.stopAgainAt = halted;
    this.game.step();
    this.breakpoints.stopAgainAt = undefined;
  }

  /**
   * Finds the last write to a variable or, given a node, to its property, variable or `behavior.setting`. Returns
   * `undefined` if none is known.
   */
  whoChanged(name: string, nodeId?: number): Write | undefined {
    const origin = this.originOf(name, nodeId);
    return origin && 'write' in origin ? origin.write : undefined;
  }

  /**
   * Like `whoChanged`, but also returns the project as it was at that write or, if there was none, how far back that is
   * known.
   */
  originOf(name: string, nodeId?: number): Origin | undefined {
    const { writers } = this.recorder;
    this.instrumentation.credit(HOST);
    if (nodeId === undefined) return writers.ofVariable(name);
    const node = this.nodeOf(nodeId);
    const field = node && (fieldOfKind(node.kind, name) ?? node.layout.fields.find(({ key }) => key === name));
    return field && writers.ofField(node, field);
  }

  /** Pins a probe, which is read in every tick from now on, or whenever `line` is reached, and remembers its numbers. */
  pin(expression: string, line?: string): PinnedProbe {
    return this.recorder.pinned.add(expression, line);
  }

  /**
   * Evaluates an expression for each instance of its first name, or only for the focus. Throws a `ProjectError` if it
   * does not check.
   */
  probe(expression: string, most = 20): Reading[] {
    return this.probes.of(expression)(this.recorder.focused, most);
  }

  setBreakpoints(breakpoints: readonly Breakpoint[]): void {
    this.breakpoints.set(breakpoints);
    this.retune();
  }

  /** Lets the next `step` finish the tick that was stopped, or stop at its next breakpoint. */
  resume(): void {
    this.leftStop = this.halted ?? this.leftStop;
    this.halted = undefined;
  }

  /** Runs on to the next run of any event's steps, for at most so many ticks. */
  stepEvent(mostTicks = 600): void {
    this.breakpoints.isStepping = true;
    this.retune();
    this.resume();
    for (let tick = 0; tick < mostTicks && !this.halted; tick++) this.game.step();
    this.breakpoints.isStepping = false;
  }

  /** Like `game.run`, and a replay runs it again at the same tick. */
  run(action: string): void {
    this.game.run(action);
    this.history.noteLine(action);
  }

  /**
   * Changes the game now, and again at this tick of any replay that takes another course. So `change` must look its nodes
   * up afresh, and should throw if they are gone.
   */
  change(change: (game: GameContext) => void): void {
    if (this.halted) throw new Error(STOPPED);
    const before = this.game.hash();
    this.runtime.machine.beginTurn();
    try {
      change(this.runtime);
    } catch (error) {
      // What the change did before it failed is part of the game now, so the history must keep it.
      if (this.game.hash() !== before) this.noteChange();
      throw error;
    }
    this.instrumentation.credit(HOST);
    this.history.intervene(byHand(change));
    this.runtime.links?.copyOut();
  }

  /**
   * Call it after changing the game in any other way from outside, as through a node's handle, so that scrubbing keeps the
   * change. A replay that takes another course leaves it out, and says so.
   */
  noteChange(): void {
    this.instrumentation.credit(HOST);
    if (!this.halted) this.history.noteChange();
  }

  /** Puts the game as it was after a tick of its history. Later ticks then replay the recorded input, until `takeOver`. */
  seek(tick: number): void {
    this.halted = this.leftStop = undefined;
    this.travelTo(Math.max(this.history.start, Math.min(this.history.end, Math.round(tick))));
    this.isReplaying = this.runtime.clock.tick < this.history.end;
    this.runtime.links?.copyOut();
    this.emitter.tell('travelled', undefined);
  }

  /**
   * Makes the next ticks take their input from a test's steps, as in a replay. Throws, and changes nothing, if they are
   * invalid.
   */
  play(steps: readonly TestStep[]): void {
    if (this.halted ?? this.leftStop) this.seek(this.runtime.clock.tick);
    this.history.plan(steps);
    this.isReplaying = this.runtime.clock.tick < this.history.end;
    if (!this.isReplaying) this.takeOver();
    this.emitter.tell('travelled', undefined);
  }

  /** Plays on from here with live input. The rest of the recording is dropped, and no key stays held. */
  takeOver(): void {
    this.isReplaying = false;
    if (!this.halted) this.history.dropFuture();
    this.runtime.input.cancelAll();
  }

  /** Starts timing with the host's clock, or stops. Watching lines slows events down, so switch that off for true times. */
  profile(now: (() => number) | undefined): Profiler | undefined {
    this.instrumentation.profiler = now && new Profiler(now, () => this.runtime.checked);
    this.retune();
    return this.instrumentation.profiler;
  }

  dispose(): void {
    if (this.runtime.supervisor !== this) return;
    if (this.halted ?? this.leftStop) this.seek(this.runtime.clock.tick);
    this.runtime.supervisor = undefined;
    this.instrumentation.trace(false);
  }

  get suppliesInput(): boolean {
    return this.isReplaying || (this.halted ?? this.leftStop) !== undefined;
  }

  willEmit(name: string): boolean {
    return this.isReplaying && this.history.raises(name);
  }

  noteHost(change: HostChange): void {
    // A change during a stop is not recorded, since the stopped tick will be replayed from its start.
    if (!(this.halted ?? this.leftStop)) this.history.noteCommand(commandOf(change));
  }

  beforeTick(): boolean {
    const { history, runtime, leftStop } = this;
    if (this.halted) return false;
    this.leftStop = undefined;
    if (leftStop) this.travelTo(leftStop.stop.tick - 1);
    // The host has heard what this tick signalled and printed, when it first ran.
    runtime.isMuted = leftStop !== undefined;
    const tickInput = leftStop || this.isReplaying ? history.inputBefore(runtime.clock.tick + 1) : undefined;
    this.instrumentation.credit(HOST);
    if (tickInput) history.replay(tickInput);
    else history.record();
    this.breakpoints.beginTick(leftStop);
    this.instrumentation.profiler?.beginTick();
    return true;
  }

  afterTick(): void {
    this.instrumentation.profiler?.endTick();
    const { history, runtime } = this;
    const { hit, hasMissedItsStop } = this.breakpoints;
    runtime.isMuted = this.recorder.isPastStop = false;
    this.live.meetNewBlocks();
    this.breakpoints.beginTick('all');
    // The whole tick ran muted and with breakpoints off, waiting for a run that never came, so it is undone to be
    // played again.
    if (hasMissedItsStop) return this.seek(runtime.clock.tick - 1);
    if (hit) {
      restoreSnapshot(runtime, hit.state);
      this.halted = hit;
      return this.emitter.tell('stopped', hit.stop);
    }
    if (this.isTracing && !this.needsTracer) this.retune();
    this.timeTravel.finishTick();
    if (this.isReplaying && runtime.clock.tick >= history.end) this.takeOver();
    for (const path of this.recorder.ran) this.emitter.tell('ran', path);
    this.recorder.ran.clear();
    this.emitter.tell('tick', undefined);
  }

  interrupted(by: 'restore' | 'reload', options: ReloadOptions = {}): void {
    // The profiler's rows are keyed by pointers, which may mean other events after an edit.
    if (by === 'reload') this.instrumentation.profiler?.reset();
    this.live.meetNewBlocks();
    if (by === 'reload') {
      if (this.history.noteReload(options)) {
        this.instrumentation.credit(HOST);
        if (!this.halted) this.history.mark();
      }
      return this.followStop();
    }
    this.halted = this.leftStop = undefined;
    this.isReplaying = false;
    this.timeTravel.restart();
    this.emitter.tell('travelled', undefined);
  }

  /**
   * After an edit, moves a stop along with its event. If the event is gone, the game goes back to before the stopped
   * tick.
   */
  private followStop(): void {
    const hit = this.halted ?? this.leftStop;
    if (!hit) return;
    const followed = hitAfterEdit(hit, this.runtime.checked.project);
    if (!followed) this.seek(hit.stop.tick - 1);
    else if (this.halted) this.halted = followed;
    else this.leftStop = followed;
  }

  private travelTo(tick: number): void {
    this.breakpoints.beginTick('all');
    this.timeTravel.travelTo(tick);
  }

  private nodeOf(id: number | undefined): GameNode | undefined {
    return id === undefined ? undefined : this.runtime.world.find(id);
  }

  /** Continuing from a stop needs the tracer too, to find that place in the replayed tick. */
  private get needsTracer(): boolean {
    return this.wantsLines || this.breakpoints.isNeeded || (this.halted ?? this.leftStop) !== undefined;
  }

  private retune(): void {
    this.instrumentation.trace(this.needsTracer);
    this.around = this.instrumentation.around;
    this.live.meetNewBlocks();
  }
}
