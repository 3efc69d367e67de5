import { localsOf, type Local, type Precondition, type Scope } from '../check/program.ts';
import { shared } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { GameNode } from '../values/node.ts';
import type { Machine } from './machine.ts';
import { MatchMemory } from './memory.ts';

/** A cell stores one variable or local. If its type is `node` it uses the field `node`, and otherwise `value`. */
export class Cell {
  value: Value = null;
  node: GameNode;
  readonly holdsNode: boolean;

  constructor(nothing: GameNode, holdsNode: boolean) {
    this.node = nothing;
    this.holdsNode = holdsNode;
  }

  get isNothing(): boolean {
    return this.holdsNode ? this.node.isNothing : this.value === null;
  }

  get(): Value {
    if (!this.holdsNode) return this.value;
    return this.node.isNothing ? null : this.node;
  }

  set(value: Value): void {
    if (this.holdsNode) this.node = value instanceof GameNode ? value : this.node.world.nothing;
    else this.value = value;
  }
}

/** Working state that must be saved when a routine is entered again while it is running, as in recursion. */
export interface Reentrant {
  /** Saves the state, and returns the function that restores it. */
  saveState(): () => void;
}

/**
 * A call frame holds the locals and other working state of one top-level block or function. Compiled closures read its
 * cells directly, so there is only one frame for each routine. Recursion therefore saves the cells and restores them
 * afterwards, and a thread that pauses takes copies of them.
 */
export class CallFrame implements Reentrant {
  readonly machine: Machine;
  /** A JSON pointer to the block. It changes when an edit moves the block. */
  path: string;
  readonly memories: readonly MatchMemory[];
  private readonly cells = new Map<Local, Cell>();
  private readonly reentrants: Reentrant[] = [];
  private entries = 0;

  constructor(machine: Machine, path: string, memories: number) {
    this.machine = machine;
    this.path = path;
    this.memories = Array.from({ length: memories }, () => new MatchMemory());
  }

  cellOf(local: Local): Cell {
    let cell = this.cells.get(local);
    if (!cell) this.cells.set(local, (cell = new Cell(this.machine.world.nothing, local.type === 'node')));
    return cell;
  }

  keep<State extends Reentrant>(state: State): State {
    this.reentrants.push(state);
    return state;
  }

  /** Enters the frame, saving its state if it is in use already. Pass the result to `leave`, in a `finally`. */
  enter(): (() => void) | undefined {
    return this.entries++ === 0 ? undefined : this.saveState();
  }

  saveState(): () => void {
    const cells = [...this.cells.values()];
    const values = cells.map((cell) => (cell.holdsNode ? cell.node : cell.value));
    const restorers = this.reentrants.map((state) => state.saveState());
    return () => {
      for (const [place, cell] of cells.entries()) cell.set(values[place] ?? null);
      for (const restoreState of restorers) restoreState();
    };
  }

  leave(restoreState: (() => void) | undefined): void {
    this.entries--;
    restoreState?.();
  }

  /** Returns the functions that save and load the locals in scope, for a line at which a thread can pause. */
  scopeKeeper(scope: Scope | undefined): { save(): Value[]; load(values: readonly Value[]): void } {
    const cells = Array.from(localsOf(scope), (local) => this.cellOf(local));
    return {
      save: () => cells.map((cell) => shared(cell.get())),
      load: (values) => cells.forEach((cell, place) => cell.set(values[place] ?? null)),
    };
  }

  /**
   * Returns a closure that binds a line's first instances and tells whether the line can run, or `undefined` if it
   * always can.
   */
  compilePrecondition({ firsts, needs }: Pick<Precondition, 'firsts' | 'needs'>): (() => boolean) | undefined {
    if (firsts.length === 0 && needs.length === 0) return undefined;
    const needed = needs.map((local) => this.cellOf(local));
    const bindings = firsts.map(({ local, set }) => ({ cell: this.cellOf(local), set: this.machine.world.named(set) }));
    return () => {
      for (const cell of needed) if (cell.isNothing) return false;
      for (const { cell, set } of bindings) {
        const first = set.first();
        if (!first) return false;
        cell.node = first;
      }
      return true;
    };
  }
}
