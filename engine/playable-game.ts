import type { Project } from '../sheets/project.ts';
import type { CheckedProject } from './check/checked-project.ts';
import { messageOf, type FaultReport, type Runaway, type Trace } from './fault.ts';
import type { Input } from './input.ts';
import { exported, handleOf, imported, type NodeHandle, type PlainValue } from './node-handle.ts';
import type { Connection } from './provider/connections.ts';
import type { GameContext } from './provider/context.ts';
import type { Effect } from './provider/looks.ts';
import type { Sketch } from './provider/provider.ts';
import { Runtime, type RuntimeOptions } from './runtime.ts';
import { Subscriptions } from './subscriptions.ts';

export type GameInput = Pick<Input, 'press' | 'release' | 'releaseAll' | 'movePointer' | 'report' | 'notify'>;

/** A listener that fails in a new way at each message must not crowd the game's own faults out of the log. */
const MOST_LISTENER_FAULTS = 10;

/**
 * The part of a game that is needed to play it: stepping, input, signals and drawing. `Game` adds what a host needs
 * beyond that.
 */
export class PlayableGame {
  protected readonly runtime: Runtime;
  private readonly signals = new Subscriptions<string, PlainValue>();
  private readonly prints = new Subscriptions<'print', string>();
  private readonly traces = new Subscriptions<'trace', Trace>();
  private readonly faultNews = new Subscriptions<'fault', FaultReport>();
  private readonly runaways = new Subscriptions<'runaway', Runaway>();
  /** Listeners are told once a tick is over, so that they can do anything to the game. */
  private readonly outbox: (() => void)[] = [];
  private readonly listenerFaults = new Set<string>();
  protected isBusy = false;
  private isDelivering = false;
  private hasEnded = false;

  constructor(checked: CheckedProject, options: RuntimeOptions) {
    const post = (deliveries: readonly (() => void)[]): void => deliveries.forEach((each) => this.outbox.push(each));
    this.runtime = new Runtime(checked, options, {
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
      ranAway: (runaway) => post(this.runaways.deliveries('runaway', () => runaway)),
      later: (deliveries) => {
        post(deliveries);
        if (!this.isBusy) this.deliver();
      },
    });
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

  /** The run-time faults so far. Each is listed once, however often it has happened. */
  get faults(): readonly FaultReport[] {
    return this.runtime.faults.reports;
  }

  /** The game as its providers see it, for renderers and for calling a provider's service. */
  get context(): GameContext {
    return this.runtime;
  }

  get isDisposed(): boolean {
    return this.hasEnded;
  }

  /**
   * Runs ticks, of which 60 make a second.
   * @example game.step(60);
   */
  step(ticks = 1): void {
    this.refuseIfDisposed();
    if (!Number.isInteger(ticks) || ticks < 0)
      throw new RangeError(`A game steps by a whole number of ticks, not by ${ticks}.`);
    // A listener may dispose of the game after any tick.
    for (let tick = 0; tick < ticks && !this.hasEnded; tick++) this.exclusively(this.runTick);
  }

  /**
   * Listens for a signal. The listener is called once the tick is over. Returns the function that stops it.
   * @example const stop = game.on('won', (score) => showScore(score));
   */
  on(signal: string, listener: (value: PlainValue) => void): () => void {
    return this.signals.add(signal, listener);
  }

  /**
   * Raises a signal, which the sheets hear in the next tick.
   * @example game.emit('heal', 10);
   */
  emit(signal: string, value?: unknown): void {
    const own = imported(value);
    if (this.isBusy) this.runtime.emit(signal, own);
    else this.exclusively(() => this.runtime.emit(signal, own));
  }

  /** Hears what sheets print, each new fault, both of those as traces, or each runaway. Returns the function that stops it. */
  subscribe(topic: 'print', listener: (text: string) => void): () => void;
  subscribe(topic: 'fault', listener: (fault: FaultReport) => void): () => void;
  subscribe(topic: 'trace', listener: (trace: Trace) => void): () => void;
  subscribe(topic: 'runaway', listener: (runaway: Runaway) => void): () => void;
  subscribe(
    ...topic:
      | ['runaway', (runaway: Runaway) => void]
      | ['print', (text: string) => void]
      | ['fault', (fault: FaultReport) => void]
      | ['trace', (trace: Trace) => void]
  ): () => void {
    if (topic[0] === 'runaway') return this.runaways.add(...topic);
    if (topic[0] === 'trace') return this.traces.add(...topic);
    return topic[0] === 'print' ? this.prints.add(...topic) : this.faultNews.add(...topic);
  }

  /**
   * Returns the live nodes of a type, group or node name, or all of them, in creation order.
   * @example for (const enemy of game.nodes('Enemy')) draw(enemy.x, enemy.y);
   */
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

  /**
   * Opens the providers' channels, so that the game's requests go out and answers come in. `mount` does this itself. The
   * options are for the channels, by their ids.
   *
   * @example
   * const connection = game.connect();
   * game.step();
   * await connection.settled();
   */
  connect(options: Readonly<Record<string, unknown>> = {}): Connection {
    this.refuseIfDisposed();
    return this.runtime.connections.connect(options);
  }

  /** Ends the game for good: closes its channels and frees its providers' resources. Its nodes and variables can still be read. */
  dispose(): void {
    this.exclusively(() => {
      this.hasEnded = true;
      this.runtime.dispose();
    });
  }

  protected refuseIfDisposed(): void {
    if (this.hasEnded) throw new Error('This game has been disposed of.');
  }

  protected readonly runTick = (): void => this.runtime.tick();

  protected exclusively<Result>(work: () => Result): Result {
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
