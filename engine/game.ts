import { ProjectError } from '../sheets/diagnostic.ts';
import type { Project } from '../sheets/project.ts';
import type { Section } from '../sheets/sections.ts';
import { assertProjectWith } from '../sheets/validate.ts';
import { CheckedProject } from './check/checked-project.ts';
import { Checker } from './check/checker.ts';
import { messageOf, NOTHING } from './fault.ts';
import { FOLLOW_KEY } from './follow.ts';
import { Hash } from './math/hash.ts';
import { exported, imported, type PlainValue } from './node-handle.ts';
import { FixedTimestep } from './timestep.ts';
import { PlayableGame } from './playable-game.ts';
import type { Provider } from './provider/provider.ts';
import { Vocabulary } from './provider/vocabulary.ts';
import { reload, type ReloadOptions } from './reload.ts';
import { checkpointsOf } from './snapshot/checkpoints.ts';
import type { Snapshot } from './snapshot/format.ts';
import { restoreSnapshot } from './snapshot/restore.ts';
import { takeSnapshot } from './snapshot/take.ts';

export type { GameInput } from './playable-game.ts';

export interface GameOptions {
  /** The same project, seed and input give the same game. By default 1. */
  readonly seed?: number | string;
  readonly providers?: readonly Provider[];
  /** Starts in this scene, not in the project's first. */
  readonly scene?: string;
  /**
   * When false, every event runs as plain nested loops. The game is the same but slower, which lets tests check the
   * fast paths.
   */
  readonly fastPaths?: boolean;
}

/** A project, or data that should have the shape of one. */
export type ProjectSource = Project | CheckedProject | object;

function checkedFrom(source: ProjectSource, vocabulary: () => Vocabulary): CheckedProject {
  if (source instanceof CheckedProject) return source;
  const known = vocabulary();
  assertProjectWith(known.sections, source);
  // A new checker, since a host may well have changed its project in place.
  return new Checker(known).check(source);
}

/** A running game. It has no picture and no clock: it moves when it is stepped. */
export class Game extends PlayableGame {
  private readonly timestep = new FixedTimestep();

  /** Throws a `ProjectError` if the project has errors. */
  constructor(
    source: ProjectSource,
    { seed = 1, providers = [], scene, fastPaths = true }: GameOptions = {},
    knownSections: readonly Section[] = [],
  ) {
    const checked = checkedFrom(source, () => new Vocabulary(providers, knownSections));
    checked.refuseIfFaulty();
    super(checked, { seed, scene, fastPaths, checkpointsOf });
    const follow: unknown = Reflect.get(checked.project, Symbol.for(FOLLOW_KEY));
    if (typeof follow === 'function') Reflect.apply(follow, undefined, [this]);
  }

  /**
   * For a host's own frame loop: runs the ticks that are due after so many milliseconds, and carries the leftover time
   * to the next call. Returns that leftover as a fraction of a tick, for a host that draws between two ticks.
   * @example const blend = game.advance(now - lastFrame);
   */
  advance(milliseconds: number): number {
    if (!Number.isFinite(milliseconds))
      throw new RangeError(`A game advances by a number of milliseconds, not by ${milliseconds}.`);
    this.step(this.timestep.ticksAfter(milliseconds));
    return this.timestep.blend;
  }

  override emit(signal: string, value?: unknown): void {
    const { supervisor } = this.runtime;
    if (!supervisor || this.isBusy || this.runtime.isMuted) return super.emit(signal, value);
    if (supervisor.willEmit(signal)) return;
    const own = imported(value);
    this.exclusively(() => {
      this.runtime.emit(signal, own);
      supervisor.noteHost({ kind: 'emit', name: signal, value: own });
    });
  }

  /**
   * Returns the value of an expression. A name reads its first instance, and if it has none the value is null. This
   * changes nothing, not even the random numbers. Throws a `ProjectError` if the expression is at fault.
   * @example game.get('Player.hp / 2');
   */
  get(expression: string): PlainValue {
    const evaluate = this.runtime.logic.compileExpression(expression);
    try {
      return this.runtime.machine.inspect(() => exported(evaluate()));
    } catch (error) {
      if (error === NOTHING) return null;
      throw new ProjectError([{ severity: 'error', message: messageOf(error), path: '' }]);
    }
  }

  /**
   * Runs an action now. Throws a `ProjectError` if it does not check; a fault as it runs goes to `faults`.
   * @example game.run('create(Enemy, 100, 50)');
   */
  run(action: string): void {
    const runner = this.runtime.logic.compileCommand(action);
    this.exclusively(() => this.withLinks(() => runner.takeTurn()));
  }

  /**
   * Returns the whole state of the game as plain JSON.
   * @example const saved = JSON.stringify(game.snapshot());
   */
  snapshot(): Snapshot {
    this.refuseIfDisposed();
    return this.exclusively(() => takeSnapshot(this.runtime));
  }

  /**
   * Puts the game back to a snapshot of any game of the same project. Throws, and changes nothing, if it is damaged.
   * @example game.restore(JSON.parse(saved));
   */
  restore(snapshot: unknown): void {
    this.refuseIfDisposed();
    this.exclusively(() => {
      restoreSnapshot(this.runtime, snapshot);
      this.runtime.input.afterRestore?.();
      this.runtime.supervisor?.interrupted('restore');
      this.runtime.links?.copyOut();
    });
  }

  /** Returns a short text that is equal for games in equal states. Faults do not count as state. */
  hash(): string {
    return new Hash().add(JSON.stringify({ ...this.snapshot(), faults: [] })).hex();
  }

  /**
   * Gives the running game an edited project, and keeps its nodes and variables. Throws a `ProjectError`, and changes
   * nothing, if the project has errors. A checked project brings its own providers.
   * @example game.reload(editedProject);
   */
  reload(source: ProjectSource, options: ReloadOptions = {}): void {
    const checked = checkedFrom(source, () => this.runtime.checked.vocabulary);
    checked.refuseIfFaulty();
    this.exclusively(() =>
      this.withLinks(() => {
        reload(this.runtime, checked, options);
        this.runtime.supervisor?.interrupted('reload', options);
      }),
    );
  }

  protected override readonly runTick = (): void => this.withLinks(this.runBareTick);
  private readonly runBareTick = (): void => this.runtime.tick();

  private withLinks(work: () => void): void {
    const { links } = this.runtime;
    links?.copyIn();
    try {
      work();
    } finally {
      links?.copyOut();
    }
  }
}
