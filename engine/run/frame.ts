import { localsOf, type Local, type Precondition, type Scope } from '../check/program.ts';
import { shared } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { GameNode } from '../values/node.ts';
import type { Machine } from './machine.ts';
import { MatchMemory } from './memory.ts';

/** Holds a variable or a local. One whose type is `node` uses `node`, and the others `value`. */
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

/** Working state that must be put aside while a routine runs within itself. */
export interface Reentrant {
  /** Gives the function that brings it back. */
  saveState(): () => void;
}

/**
 * The working state of one top-level block or function. Its closures read fixed cells, not a stack of frames, so a
 * routine that is entered again within itself puts its cells aside, and a thread that pauses takes copies.
 */
export class CallFrame implements Reentrant {
  readonly machine: Machine;
  /** A JSON pointer to the block, which an edit may move. */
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

  /** Pass the result to `leave`, in a `finally`. */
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

  /** For a place at which a thread can pause: copies out and in what its lines can see. */
  scopeKeeper(scope: Scope | undefined): { save(): Value[]; load(values: readonly Value[]): void } {
    const cells = Array.from(localsOf(scope), (local) => this.cellOf(local));
    return {
      save: () => cells.map((cell) => shared(cell.get())),
      load: (values) => cells.forEach((cell, place) => cell.set(values[place] ?? null)),
    };
  }

  /** Binds a line's first instances, and says whether it has all that it needs. Absent if there is nothing to do. */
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
