import { namesOf } from '../sheets/dictionary.ts';
import { startSceneOf, type Json, type Project } from '../sheets/project.ts';
import { compileBatch } from './batch/batch.ts';
import { compileSkip } from './batch/skip.ts';
import { noSuchEntry } from './check/prefabs.ts';
import type { CheckedProject } from './check/checked-project.ts';
import { Clock } from './clock.ts';
import { FaultLog } from './fault-log.ts';
import { Fault, finite, messageOf, type FaultReport, type Runaway, type Trace, type TraceLevel } from './fault.ts';
import { Input } from './input.ts';
import { VISITS_PER } from './limits.ts';
import { Random } from './math/random.ts';
import type { Behavior } from './provider/behavior.ts';
import type { Channel } from './provider/channel.ts';
import { Connections } from './provider/connections.ts';
import type { GameContext, Listener } from './provider/context.ts';
import type { RunningGraph } from './provider/graphs.ts';
import type { Trigger } from './provider/instructions.ts';
import { MOVE_ORDER, type Checkpoints, type Hooks, type Provider } from './provider/provider.ts';
import { Resource } from './provider/resource.ts';
import type { Lifetime, State } from './provider/state.ts';
import { Logic } from './run/logic.ts';
import { Machine } from './run/machine.ts';
import type { HostLinks, Supervisor } from './run/observers.ts';
import { compileAboutSelf } from './run/self-expressions.ts';
import type { Fields, Point, Value } from './values/value.ts';
import { build, buildAll, destroyTree, familyOf } from './world/hierarchy.ts';
import { firstValuesFor, type Prefab } from './world/kinds.ts';
import type { GameNode } from './values/node.ts';
import { World } from './world/world.ts';

/** The callbacks through which a runtime reaches the program that runs the game. */
export interface Host {
  signalled(name: string, value: Value): void;
  printed(trace: Trace): void;
  faulted(fault: FaultReport): void;
  ranAway(runaway: Runaway): void;
  /** Queues callbacks to run once the game is between ticks. */
  later(deliveries: readonly (() => void)[]): void;
}

export interface RuntimeOptions {
  readonly seed: number | string;
  readonly scene: string | undefined;
  readonly fastPaths: boolean;
  /** May be left out, and all that snapshots need with it, if no provider has `betweenTicks`. */
  readonly checkpointsOf?: (runtime: Runtime) => Checkpoints;
}

/**
 * A runtime holds the whole state of one game, and `runTick` sets the order of a tick. Providers see it as their
 * `GameContext`, and hosts through a `Game`.
 */
export class Runtime implements GameContext {
  readonly world = new World();
  readonly clock = new Clock();
  readonly input = new Input();
  readonly faults = new FaultLog();
  readonly connections = new Connections(this);
  readonly random: Random;
  readonly machine: Machine;
  checked: CheckedProject;
  logic: Logic;
  scene: string | undefined;
  nextScene: string | undefined;
  /** Nodes with a lower id were placed by the scene. */
  firstUnplacedId = 0;
  supervisor: Supervisor | undefined;
  links: HostLinks | undefined;
  /** True while a debugger replays ticks whose signals, prints and faults the host has already heard. */
  isMuted = false;
  /** Loads a saved game once the tick is over. A debugger may call it itself, and any restore cancels it. */
  pendingRestore: (() => void) | undefined;
  readonly host: Host;
  private readonly checkpoints: Checkpoints | undefined;
  private readonly providersByHook = new Map<keyof Hooks, readonly Provider[]>();

  constructor(checked: CheckedProject, { seed, scene, fastPaths, checkpointsOf }: RuntimeOptions, host: Host) {
    this.checked = checked;
    this.host = host;
    this.checkpoints = checkpointsOf?.(this);
    this.random = new Random(seed);
    this.machine = new Machine(this, fastPaths, { compileBatch, compileSkip });
    this.machine.onRunaway = (runaway) => (this.isMuted ? undefined : host.ranAway(runaway));
    this.scene = scene ?? startSceneOf(checked.project);
    if (this.scene !== undefined) this.requireScene(this.scene);
    this.setVariables(checked.symbols.variables);
    this.logic = new Logic(this.machine, checked.logicOf(undefined));
    this.enterScene();
  }

  get project(): Project {
    return this.checked.project;
  }

  adopt(checked: CheckedProject): void {
    if (checked.vocabulary !== this.checked.vocabulary) {
      // Once its provider is gone, nothing else would free a resource.
      const kept = new Set(checked.vocabulary.providers.flatMap(({ state = [] }) => state));
      this.forEachState((state) => state instanceof Resource && !kept.has(state) && state.reset(this));
    }
    this.checked = checked;
    this.providersByHook.clear();
  }

  get behaviors(): ReadonlyMap<string, Behavior> {
    return this.checked.vocabulary.behaviors;
  }

  tick(): void {
    this.connections.beforeTick();
    if (this.supervisor?.beforeTick() === false) return;
    this.runTick();
    this.supervisor?.afterTick();
    this.pendingRestore?.();
    this.connections.afterTick();
  }

  runTick(): void {
    const { clock, logic, world, checkpoints } = this;
    clock.advance();
    this.machine.busiestWork = 0;
    this.input.latch(this.claimsTouch);
    const threadsBefore = this.machine.threads.paused.length;
    if (this.input.notices.length > 0) this.receiveAnswers();
    this.runPhase('sense');
    if (clock.sceneTick === 1) this.announcePlaced();
    logic.resumeThreads(threadsBefore, this.supervisor?.around);
    logic.runEvents(this.supervisor?.around);
    this.runPhase('decide');
    if (!clock.paused) this.runPhase('move');
    this.runPhase('settle');
    this.input.pointers.endTick();

    if (this.nextScene !== undefined) {
      this.scene = this.nextScene;
      this.enterScene();
    } else if (world.destroyed.length > 0) {
      world.sweep((hold) => logic.visitHeld(hold));
    }
    if (!checkpoints) return;
    for (const provider of this.providersWith('betweenTicks'))
      this.runHook(provider, () => provider.betweenTicks?.(this, checkpoints));
  }

  fire(trigger: Trigger, ...firing: readonly Value[]): void {
    this.logic.fire(trigger, firing);
  }

  listenersOf(trigger: Trigger): readonly Listener[] {
    return this.logic.listenersOf(trigger);
  }

  emit(name: string, value: Value, from?: GameNode): void {
    this.machine.charge(VISITS_PER.signal);
    for (const provider of this.providersWith('signalled')) {
      try {
        provider.signalled?.(this, name, value, from);
      } catch (error) {
        if (this.machine.isLimit(error)) throw error;
        this.blame(provider, error);
      }
    }
    if (!this.isMuted) this.host.signalled(name, value);
  }

  create(type: string, x: number, y: number, prepare?: (node: GameNode) => void): GameNode {
    const prefab = this.prefabOf(type);
    finite(x);
    finite(y);
    const node = build(this.world, prefab);
    this.world.place(node, x, y);
    prepare?.(node);
    this.welcome(node.children.length === 0 ? [node] : familyOf(node));
    return node;
  }

  createWith(type: string, x: number, y: number, values: Fields): GameNode {
    const firsts = firstValuesFor(this.prefabOf(type).kind, values);
    return this.create(type, x, y, (node) => firsts.forEach(([field, value]) => this.world.store(node, field, value)));
  }

  createScene(scene: string, x: number, y: number): GameNode[] {
    this.requireScene(scene);
    const nodes = buildAll(this.world, this.checked.symbols.scenes.get(scene)?.nodes ?? []);
    for (const node of nodes) node.moveTo(node.x + x, node.y + y);
    this.welcome(nodes.flatMap(familyOf));
    return nodes;
  }

  typesIn(name: string): readonly string[] {
    return this.checked.symbols.typesIn(name);
  }

  destroy(node: GameNode): void {
    destroyTree(node, this.announceDestroyed);
  }

  changeScene(name: string): void {
    this.requireScene(name);
    this.nextScene = name;
  }

  setGroupActive(title: string, active: boolean): void {
    this.logic.setGroupActive(title, active);
  }

  isGroupActive(title: string): boolean {
    return this.logic.isGroupActive(title);
  }

  iterateRules(node: GameNode, list: string, arbiter: string): void {
    if (list === '') return;
    const { arbiters } = this.checked.vocabulary;
    const running = this.logic.findRuleList(list);
    const choosing = arbiters.get(arbiter);
    const around = this.supervisor?.around;
    if (running && choosing)
      return around
        ? around('rules', running.frame.path, () => running.iterate(node, choosing))
        : running.iterate(node, choosing);
    if (!choosing) return this.report(noSuchEntry('arbiters', arbiter, [...arbiters.keys()]));
    const lists = namesOf(this.project.rules);
    this.report(
      lists.includes(list)
        ? `The rule list "${list}" names what the scene "${this.scene}" lacks, so it cannot run here.`
        : noSuchEntry('rules', list, lists),
    );
  }

  graph(name: string): RunningGraph | undefined {
    return this.logic.graphs.get(name);
  }

  binding(target: string, expression: string): (node: GameNode) => void {
    return this.logic.binding(target, expression);
  }

  expression(text: string): (self?: GameNode) => Value {
    return compileAboutSelf(this.machine, this.logic.source.environment, text);
  }

  send(channel: Channel, request: Json): void {
    this.connections.send(channel, request);
  }

  translate(text: string, node?: GameNode): string {
    const provider = text === '' ? undefined : this.providersWith('translate').at(-1);
    try {
      return provider?.translate?.(this, text, node) ?? text;
    } catch (error) {
      if (provider) this.blame(provider, error);
      return text;
    }
  }

  print(message: string, level: TraceLevel = 'info'): void {
    const { acting } = this.machine;
    this.machine.charge(VISITS_PER.print);
    if (!this.isMuted)
      this.host.printed({ level, message, path: acting ? acting.frame.path + acting.path : '', tick: this.clock.tick });
  }

  report(message: string, path = ''): void {
    const fault = { message, path };
    if (!this.machine.isInspecting && this.faults.add(fault) && !this.isMuted) this.host.faulted(fault);
  }

  visit(count: number): void {
    this.machine.visit(count);
  }

  providersWith(hook: keyof Hooks): readonly Provider[] {
    let providers = this.providersByHook.get(hook);
    if (!providers) {
      const orderOf = ({ moveOrder }: Provider): number => (hook === 'move' ? (moveOrder ?? MOVE_ORDER.movement) : 0);
      const hooked = this.checked.vocabulary.providers.filter((provider) => hook in provider);
      this.providersByHook.set(
        hook,
        (providers = hooked.toSorted((first, second) => orderOf(first) - orderOf(second))),
      );
    }
    return providers;
  }

  /** The first values of all the variables that a scene has, the project's included. */
  declaredVariables(checked = this.checked): Map<string, Value> {
    const { variables, scenes } = checked.symbols;
    return new Map([
      ...variables,
      ...((this.scene === undefined ? undefined : scenes.get(this.scene))?.variables ?? []),
    ]);
  }

  setVariables(values: Iterable<[string, Value]>): void {
    for (const [name, value] of values) this.machine.variable(name).value = value;
  }

  /** Makes the current scene's logic anew, with no waiting threads and no memories. */
  renewLogic(): void {
    this.logic = new Logic(this.machine, this.checked.logicOf(this.scene), this.logic);
  }

  resetStates(...lifetimes: Lifetime[]): void {
    this.forEachState((state) => lifetimes.includes(state.lifetime) && state.reset(this));
  }

  reloadResources(): void {
    this.forEachState((state) => state instanceof Resource && state.reload(this));
  }

  dispose(): void {
    this.connections.closeAll();
    this.forEachState((state) => state instanceof Resource && state.end(this));
  }

  attachBehaviors(node: GameNode, isNew: (id: string) => boolean = () => true): void {
    if (node.kind.behaviors.size === 0) return;
    for (const id of node.kind.behaviors.keys()) {
      try {
        if (isNew(id)) this.checked.vocabulary.behaviors.get(id)?.attach?.(this, node);
      } catch (error) {
        if (!this.machine.isEnding(error)) this.report(`The behavior "${id}" failed: ${messageOf(error)}`);
      }
    }
  }

  /** Runs a provider's hook as a turn with limits of its own. Whatever it throws is reported as a fault. */
  runHook(provider: Provider, run: () => void): void {
    this.machine.beginTurn();
    try {
      run();
    } catch (error) {
      this.blame(provider, error);
    }
  }

  /** Reports what a provider threw, unless that only ends a thread whose fault has been reported. */
  blame({ id }: Provider, error: unknown): void {
    if (!this.machine.isEnding(error)) this.report(`The provider "${id}" failed: ${messageOf(error)}`);
  }

  private forEachState(work: (state: State) => unknown): void {
    for (const provider of this.checked.vocabulary.providers) {
      for (const state of provider.state ?? []) {
        try {
          work(state);
        } catch (error) {
          this.blame(provider, error);
        }
      }
    }
  }

  private receiveAnswers(): void {
    this.machine.isInTurn = false;
    this.connections.receive();
  }

  private runPhase(hook: 'sense' | 'decide' | 'move' | 'settle'): void {
    this.machine.isInTurn = false;
    const around = this.supervisor?.around;
    for (const provider of this.providersWith(hook)) {
      const work = (): void => provider[hook]?.(this);
      this.runHook(provider, around ? () => around('provider', provider.id, work) : work);
    }
    this.machine.isInTurn = true;
  }

  private prefabOf(type: string): Prefab {
    const { types } = this.checked.symbols;
    const prefab = types.get(type);
    if (!prefab) throw new Fault(noSuchEntry('types', type, [...types.keys()]));
    return prefab;
  }

  /** All the new nodes get their behaviors first, since the `created()` events of one may use the others. */
  private welcome(nodes: readonly GameNode[]): void {
    for (const node of nodes) this.attachBehaviors(node);
    for (const node of nodes) this.announce(node);
  }

  private announce(node: GameNode): void {
    for (const provider of this.providersWith('nodeCreated')) {
      try {
        if (node.alive) provider.nodeCreated?.(this, node);
      } catch (error) {
        if (this.machine.isLimit(error)) throw error;
        this.blame(provider, error);
      }
    }
  }

  private announcePlaced(): void {
    for (const node of this.world.all) {
      if (node.id >= this.firstUnplacedId) return;
      for (const provider of this.providersWith('nodeCreated')) {
        if (node.alive) this.runHook(provider, () => provider.nodeCreated?.(this, node));
      }
    }
  }

  readonly claimsTouch = (place: Point): boolean => {
    let isClaimed = false;
    for (const provider of this.providersWith('claimsTouch'))
      this.runHook(provider, () => (isClaimed ||= provider.claimsTouch?.(this, place) === true));
    return isClaimed;
  };

  /** A provider that fails here must not leave a node half destroyed. */
  private readonly announceDestroyed = (node: GameNode): void => {
    this.links?.destroyed(node);
    for (const provider of this.providersWith('nodeDestroyed')) {
      try {
        provider.nodeDestroyed?.(this, node);
      } catch (error) {
        this.blame(provider, error);
      }
    }
  };

  private requireScene(name: string): void {
    const { scenes } = this.checked.symbols;
    if (!scenes.has(name)) throw new Fault(noSuchEntry('scenes', name, [...scenes.keys()]));
  }

  /** Clears the world, and starts the current `scene` from its beginning. */
  enterScene(): void {
    const { world, scene } = this;
    const info = scene === undefined ? undefined : this.checked.symbols.scenes.get(scene);
    this.nextScene = undefined;
    this.clock.startScene();
    this.setVariables(info?.variables ?? []);
    world.clear();
    for (const prefab of info?.nodes ?? []) build(world, prefab);
    this.firstUnplacedId = world.nextId;
    this.resetStates('scene', 'cache');
    this.renewLogic();
    for (const node of world.all) this.attachBehaviors(node);
  }
}

export function runtimeOf({ context }: { readonly context: GameContext }): Runtime {
  if (!isRuntime(context)) throw new TypeError('Expected a game from createGame.');
  return context;
}

/** A page may bundle the canvas apart from the engine, and then has two classes of this name. */
function isRuntime(context: GameContext | undefined): context is Runtime {
  return context !== undefined && 'providersWith' in context;
}
