import type { GameNode } from '../values/node.ts';
import type { Cell } from './frame.ts';
import type { Machine } from './machine.ts';

/** One of a matcher's nested loops. */
export interface Loop {
  readonly cell: Cell;
  /** Returns the first live candidate that was created after the node with this id. The id 0 gives the very first. */
  readonly after: (id: number) => GameNode | undefined;
  /** The tests that can be made once this loop's node is bound. */
  readonly holds: (() => boolean) | undefined;
  /** Like `after`, but may pass over candidates for which `holds` is sure to be false. */
  readonly skip?: (id: number) => GameNode | undefined;
  /** Whether the loop must run once with no node bound, because its name is optional and has no instance. */
  readonly standsForNothing?: () => boolean;
}

/** A search does not visit nodes that were created after it began. Their ids are `nextId` or higher. */
export interface IdLimit {
  nextId: number;
}

/** Testing many candidates at once pays only where matches are rare, so it starts after this many misses in a row. */
const MISSES_BEFORE_SKIPPING = 6;

/**
 * A match is one combination of nodes for which an event's conditions hold. A matcher finds the matches of nested loops
 * one at a time, and leaves each in the loops' cells. Those cells are its only record of where it is, so anything may
 * happen between two matches: nodes may come and go, and the thread may pause.
 */
export class Matcher {
  private readonly machine: Machine;
  private readonly opening: (() => boolean) | undefined;
  private readonly loops: readonly Loop[];
  private readonly idLimit: IdLimit;

  /** `opening` holds the tests that need none of the loops. */
  constructor(machine: Machine, opening: (() => boolean) | undefined, loops: readonly Loop[], idLimit: IdLimit) {
    this.machine = machine;
    this.opening = opening;
    this.loops = loops;
    this.idLimit = idLimit;
  }

  first(): boolean {
    return this.opens() && this.firstOnceOpen();
  }

  opens(): boolean {
    return !this.opening || this.opening();
  }

  firstOnceOpen(): boolean {
    return this.search(0, true);
  }

  /**
   * Finds the next match. The last one's actions may have changed anything, so the outer loops' tests are repeated
   * first.
   */
  next(): boolean {
    const { machine } = this;
    if (this.loops.length === 0) return false;
    if (!machine.tracer) return this.search(this.depthThatStillHolds(), false);
    machine.isRechecking = true;
    try {
      const depth = this.depthThatStillHolds();
      machine.isRechecking = false;
      return this.search(depth, false);
    } finally {
      machine.isRechecking = false;
    }
  }

  /** Like `next`, without repeating any test, for a search whose matches change nothing. */
  nextIfNothingChanged(): boolean {
    return this.search(this.loops.length - 1, false);
  }

  /** Returns the depth of the outermost loop that must move on, or -1 if nothing can match any more. */
  private depthThatStillHolds(): number {
    const { loops } = this;
    if (!this.opens()) return -1;
    let depth = 0;
    for (; depth < loops.length - 1; depth++) {
      const loop = loops[depth];
      if (!loop || !(loop.cell.node.alive || loop.cell.node.id === 0) || (loop.holds && !loop.holds())) break;
    }
    return depth;
  }

  private search(startDepth: number, startsAnew: boolean): boolean {
    let depth = startDepth;
    let isAnew = startsAnew;
    while (depth >= 0) {
      const loop = this.loops[depth];
      if (!loop) return true;
      isAnew = this.advance(loop, isAnew);
      depth += isAnew ? 1 : -1;
    }
    return false;
  }

  private advance({ cell, after, holds, skip, standsForNothing }: Loop, isAnew: boolean): boolean {
    if (isAnew && standsForNothing?.()) {
      cell.node = this.machine.world.nothing;
      return !holds || holds();
    }
    let id = isAnew ? 0 : cell.node.id;
    if (!isAnew && id === 0) return false;
    for (let misses = 0; ; misses++) {
      const node = skip && misses >= MISSES_BEFORE_SKIPPING ? skip(id) : after(id);
      if (!node || node.id >= this.idLimit.nextId) return false;
      this.machine.visit(1);
      cell.node = node;
      if (!holds || holds()) return true;
      id = node.id;
    }
  }
}
