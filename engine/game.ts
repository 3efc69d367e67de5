import { ProjectError } from '../sheets/diagnostic.ts';
import type { Project } from '../sheets/project.ts';
import { assertProject } from '../sheets/validate.ts';
import { CheckedProject } from './check/checked-project.ts';
import { Checker } from './check/checker.ts';
import { messageOf, NOTHING, type FaultReport, type Trace } from './fault.ts';
import type { Input } from './input.ts';
import { Hash } from './math/hash.ts';
import { exported, handleOf, imported, type NodeHandle, type PlainValue } from './node-handle.ts';
import type { GameContext } from './provider/context.ts';
import type { Effect } from './provider/looks.ts';
import type { Provider, Sketch } from './provider/provider.ts';
import type { Vocabulary } from './provider/vocabulary.ts';
import { reload, type ReloadOptions } from './reload.ts';
import { Runtime } from './runtime.ts';
import type { Snapshot } from './snapshot/format.ts';
import { restoreSnapshot } from './snapshot/restore.ts';
import { takeSnapshot } from './snapshot/take.ts';
import { Subscriptions } from './subscriptions.ts';

export interface GameOptions {
  /** The same project, seed and input give the same game. By default 1. */
  readonly seed?: number | string;
  readonly providers?: readonly Provider[];
  /** Starts in this scene, not in the project's first. */
  readonly scene?: string;
  /** Off, every event runs as plain nested loops. It gives the same game, only slower, and is there to show that. */
  readonly fastPaths?: boolean;
}

export type GameInput = Pick<Input, 'press' | 'release' | 'releaseAll' | 'movePointer' | 'report' | 'notify'>;

/** A project, or data that should have the shape of one. */
export type ProjectSource = Project | CheckedProject | object;

function checkedFrom(source: ProjectSource, providers: readonly Provider[] | Vocabulary): CheckedProject {
  if (source instanceof CheckedProject) return source;
  assertProject(source);
  // A new checker, since a host may well have changed its project in place.
  return new Checker(providers).check(source);
}

/** A listener that fails in a new way at each message must not crowd the game's own faults out of the log. */
const MOST_LISTENER_FAULTS = 10;

/** A running game. It has no picture and no clock: it moves when it is stepped. */
export class Game {
  private readonly runtime: Runtime;
  private readonly signals = new Subscriptions<string, PlainValue>();
  private readonly prints = new Subscriptions<'print', string>();
  private readonly traces = new Subscriptions<'trace', Trace>();
  private readonly faultNews = new Subscriptions<'fault', FaultReport>();
  /** Listeners are told once a tick is over, so that they can do anything to the game. */
  private readonly outbox: (() => void)[] = [];
  private readonly listenerFaults = new Set<string>();
  private isBusy = false;
  private isDelivering = false;

  /** Throws a `ProjectError` if the project has errors. */
  constructor(source: ProjectSource, { seed = 1, providers = [], scene, fastPaths = true }: GameOptions = {}) {
    const checked = checkedFrom(source, providers);
    checked.refuseIfFaulty();
    const post = (deliveries: readonly (() => void)[]): void => void this.outbox.push(...deliveries);
    this.runtime = new Runtime(
      checked,
      { seed, scene, fastPaths },
      {
        signalled: (name, value) => post(this.signals.deliveries(name, () => exported(value))),
        printed: (trace) =>
          post([
            ...this.prints.deliveries('print', () => trace.message),
            ...this.traces.deliveries('trace', () => trace),
          ]),
        faulted: (fault) =>
          post([
            ...this.faultNews.deliveries('fault', () => fault),
            ...this.traces.deliveries('trace', () => ({ level: 'error', ...fault, tick: this.tick })),
          ]),
        later: (deliveries) => {
          post(deliveries);
          if (!this.isBusy) this.deliver();
        },
      },
    );
  }

  /** How many ticks have run. */
  get tick(): number {
    return this.runtime.clock.tick;
  }

  get scene(): string | undefined {
    return this.runtime.scene;
  }

  get project(): Project {
    return this.runtime.project;
  }

  get nodeCount(): number {
    return this.runtime.world.all.count;
  }

  get input(): GameInput {
    return this.runtime.input;
  }

  /** The run-time faults so far, each once. */
  get faults(): readonly FaultReport[] {
    return this.runtime.faults.reports;
  }

  /** The game as its providers see it, for renderers and for calling a provider's service. */
  get context(): GameContext {
    return this.runtime;
  }

  step(ticks = 1): void {
    if (!Number.isInteger(ticks) || ticks < 0)
      throw new RangeError(`A game steps by a whole number of ticks, not by ${ticks}.`);
    for (let tick = 0; tick < ticks; tick++) this.exclusively(this.runTick);
  }

  /**
   * The value of an expression. Names read their first instances, and with none the value is null. It changes nothing,
   * not even the random numbers. Throws a `ProjectError` for a line that is at fault.
   */
  get(expression: string): PlainValue {
    const evaluate = this.runtime.logic.expression(expression);
    try {
      return this.runtime.machine.aside(() => exported(evaluate()));
    } catch (error) {
      if (error === NOTHING) return null;
      throw new ProjectError([{ severity: 'error', message: messageOf(error), path: '' }]);
    }
  }

  /** Runs an action now. Throws a `ProjectError` if it does not check; a fault as it runs goes to `faults`. */
  run(action: string): void {
    const runner = this.runtime.logic.command(action);
    this.exclusively(() => runner.takeTurn());
  }

  /** Hears a signal, once the tick that raised it is over. Gives the function that stops it. */
  on(signal: string, listener: (value: PlainValue) => void): () => void {
    return this.signals.add(signal, listener);
  }

  /** Raises a signal, which the sheets hear in the next tick. */
  emit(signal: string, value?: unknown): void {
    const own = imported(value);
    if (this.isBusy) this.runtime.emit(signal, own);
    else this.exclusively(() => this.runtime.emit(signal, own));
  }

  /** Hears what sheets print, each new fault, or both as traces. Gives the function that stops it. */
  subscribe(topic: 'print', listener: (text: string) => void): () => void;
  subscribe(topic: 'fault', listener: (fault: FaultReport) => void): () => void;
  subscribe(topic: 'trace', listener: (trace: Trace) => void): () => void;
  subscribe(
    ...topic:
      ['print', (text: string) => void] | ['fault', (fault: FaultReport) => void] | ['trace', (trace: Trace) => void]
  ): () => void {
    if (topic[0] === 'trace') return this.traces.add(...topic);
    return topic[0] === 'print' ? this.prints.add(...topic) : this.faultNews.add(...topic);
  }

  /** The live nodes of a type, group or node name, or all of them, in creation order. */
  nodes(name?: string): NodeHandle[] {
    const { world } = this.runtime;
    return (name === undefined ? world.all : world.named(name)).nodes().map((node) => handleOf(this.runtime, node));
  }

  node(id: number): NodeHandle | undefined {
    const node = this.runtime.world.find(id);
    return node && handleOf(this.runtime, node);
  }

  /** Lets each provider draw what it adds to the picture, or its debug overlay. */
  sketch(layer: 'draw' | 'overlay', sketch: Sketch): void {
    const { runtime } = this;
    this.exclusively(() => {
      for (const provider of runtime.providersWith(layer))
        runtime.runHook(provider, () => provider[layer]?.(runtime, sketch));
    });
  }

  /** What the host should be doing now, beside drawing nodes: where the camera is, which sounds play, and the like. */
  effects(): Effect[] {
    const { runtime } = this;
    const effects: (readonly Effect[])[] = [];
    this.exclusively(() => {
      for (const provider of runtime.providersWith('effects'))
        runtime.runHook(provider, () => effects.push(provider.effects?.(runtime) ?? []));
    });
    return effects.flat();
  }

  snapshot(): Snapshot {
    return this.exclusively(() => takeSnapshot(this.runtime));
  }

  /** Takes a snapshot of this game or of another of the same project. Throws, and changes nothing, if it is damaged. */
  restore(snapshot: unknown): void {
    this.exclusively(() => restoreSnapshot(this.runtime, snapshot));
    this.runtime.supervisor?.interrupted('restore');
  }

  /** Equal for equal states. Faults are no part of the state. */
  hash(): string {
    return new Hash().add(JSON.stringify({ ...this.snapshot(), faults: [] })).hex();
  }

  /**
   * New logic in the same world. Throws a `ProjectError`, and changes nothing, if the project has errors.
   * A checked project brings its own providers.
   */
  reload(source: ProjectSource, options: ReloadOptions = {}): void {
    const checked = checkedFrom(source, this.runtime.checked.vocabulary);
    checked.refuseIfFaulty();
    this.exclusively(() => reload(this.runtime, checked, options));
    this.runtime.supervisor?.interrupted('reload', options);
  }

  private readonly runTick = (): void => this.runtime.tick();

  private exclusively<Result>(work: () => Result): Result {
    if (this.isBusy)
      throw new Error('A provider cannot step, run, save, restore or reload its game in the middle of a tick.');
    this.isBusy = true;
    try {
      return work();
    } finally {
      this.isBusy = false;
      if (this.outbox.length > 0) this.deliver();
    }
  }

  private deliver(): void {
    if (this.isDelivering) return;
    this.isDelivering = true;
    for (const delivery of this.outbox) {
      try {
        delivery();
      } catch (error) {
        const message = `A listener of the host failed: ${messageOf(error)}`;
        if (this.listenerFaults.size < MOST_LISTENER_FAULTS) this.listenerFaults.add(message);
        if (this.listenerFaults.has(message)) this.runtime.report(message);
      }
    }
    this.outbox.length = 0;
    this.isDelivering = false;
  }
}
