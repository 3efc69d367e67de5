import { mentions, type LoopLevel, type Query, type Term, type TermOf, type Test } from '../check/program.ts';
import { LimitFault } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import type { Value } from '../values/value.ts';
import type { NodeSet } from '../world/node-set.ts';
import { byId, GameNode } from '../values/node.ts';
import type { Cell, CallFrame, Reentrant } from './frame.ts';
import { nodeTerm, numberTerm } from './terms.ts';

/**
 * Returns a test's call if the test can use the spatial index: it holds only for nodes near each other, and binds a new
 * name.
 */
export function nearCallOf({ condition, levelsBefore, levelsAfter, random }: Test): TermOf<'call'> | undefined {
  if (condition.op !== 'term' || levelsAfter === levelsBefore || random) return undefined;
  return condition.term.op === 'call' && condition.term.instruction.near ? condition.term : undefined;
}

export function reachOf({ instruction, inputs }: TermOf<'call'>): Term | undefined {
  const given = inputs.find(({ input }) => input.name === instruction.near?.distance);
  return given?.form === 'term' ? given.term : undefined;
}

/** How to find one of a join's names through the spatial index, once the others are bound. */
interface Lookup {
  readonly column: number;
  readonly anchor: () => GameNode;
  readonly reach: (() => number) | undefined;
}

function planLookup(frame: CallFrame, call: TermOf<'call'>, levels: readonly LoopLevel[]): Lookup | undefined {
  const [first, second] = call.inputs.map((given) => (given.form === 'term' ? given.term : undefined));
  const reach = reachOf(call);
  if (!first || !second || !frame.machine.fastPaths) return undefined;
  for (const [column, { local }] of [...levels.entries()].toReversed()) {
    const [sought, anchor] = first.op === 'local' && first.local === local ? [first, second] : [second, first];
    const isSought = sought.op === 'local' && sought.local === local;
    if (isSought && !mentions(anchor, local) && !(reach && mentions(reach, local))) {
      return { column, anchor: nodeTerm(frame, anchor), reach: reach && numberTerm(frame, reach) };
    }
  }
  return undefined;
}

/**
 * A spatial join finds, once at the start of an event, all the combinations of nodes for which a nearness test holds.
 * It keeps them in the order in which nested loops would find them, so the index changes the speed and never the
 * result.
 */
export class Join implements Reentrant {
  readonly levels: readonly LoopLevel[];
  /** A flat table with one row for each combination, and one column for each loop level. */
  private rows: GameNode[] = [];
  private length = 0;
  /** The row that was found last. The next search nearly always wants this row or the one after it. */
  private hint = 0;
  private readonly frame: CallFrame;
  private readonly cells: readonly Cell[];
  private readonly sets: readonly NodeSet[];
  private readonly lookup: Lookup | undefined;
  private readonly holds: () => boolean;
  private readonly failed: (error: unknown) => void;

  constructor(
    frame: CallFrame,
    query: Query,
    test: Test,
    call: TermOf<'call'>,
    holds: () => boolean,
    failed: (error: unknown) => void,
  ) {
    this.frame = frame;
    this.levels = query.levels.filter((level) => test.uses.includes(level.local));
    this.cells = this.levels.map((level) => frame.cellOf(level.local));
    this.sets = this.levels.map((level) => frame.machine.world.named(level.set));
    this.lookup = planLookup(frame, call, this.levels);
    this.holds = holds;
    this.failed = failed;
  }

  build(): void {
    this.length = this.hint = 0;
    if (this.sets.some((set) => set.count === 0)) return;
    this.enumerate(0);
    if (this.lookup && this.lookup.column < this.cells.length - 1) this.sortRows();
  }

  /**
   * Returns the next live node after an id in one column, among the rows that agree with the nodes bound in earlier
   * columns.
   */
  after(column: number, id: number): GameNode | undefined {
    const width = this.cells.length;
    for (let row = this.seek(column, id); row * width < this.length; row++) {
      if (this.compareStart(row, column) !== 0) break;
      const node = this.rows[row * width + column];
      if (node?.alive) {
        this.hint = row;
        return node;
      }
    }
    return undefined;
  }

  save(): GameNode[] {
    return this.rows.slice(0, this.length);
  }

  load(rows: Value | undefined): void {
    this.rows = Array.isArray(rows) ? rows.filter((node) => node instanceof GameNode) : [];
    this.length = this.rows.length;
    this.hint = 0;
  }

  saveState(): () => void {
    const { rows, length } = this;
    this.rows = [];
    this.length = this.hint = 0;
    return () => {
      this.rows = rows;
      this.length = length;
      this.hint = 0;
    };
  }

  private enumerate(column: number): void {
    const { lookup } = this;
    if (column === lookup?.column) return this.enumerate(column + 1);
    const cell = this.cells[column];
    const nodes = this.sets[column]?.nodes();
    if (!cell || !nodes) return lookup ? this.addNear(lookup) : this.addIfHolds();
    this.frame.machine.visit(nodes.length);
    for (const node of nodes) {
      cell.node = node;
      this.enumerate(column + 1);
    }
  }

  private addNear({ column, anchor, reach }: Lookup): void {
    const cell = this.cells[column];
    const index = this.sets[column]?.index;
    if (!cell || !index) return;
    let hits = 0;
    try {
      hits = index.searchNear(anchor(), reach ? Math.max(0, reach()) : 0);
    } catch (error) {
      this.failed(error);
    }
    if (hits === 0) return;
    this.frame.machine.visit(hits);
    // The test may search this same index, so the findings are copied out first.
    for (const node of hits === 1 ? index.found.slice(0, 1) : index.found.slice(0, hits).toSorted(byId)) {
      cell.node = node;
      this.addIfHolds();
    }
  }

  private addIfHolds(): void {
    try {
      if (!this.holds()) return;
    } catch (error) {
      return this.failed(error);
    }
    if (this.length >= LIMITS.pairs * this.cells.length) {
      throw new LimitFault(
        `More than ${withCommas(LIMITS.pairs)} pairs are near each other, so this event was cut short.`,
        'turn',
      );
    }
    for (const cell of this.cells) this.rows[this.length++] = cell.node;
  }

  private sortRows(): void {
    const width = this.cells.length;
    const rows = Array.from({ length: this.length / width }, (_, row) =>
      this.rows.slice(row * width, (row + 1) * width),
    );
    const compare = (first: GameNode[], second: GameNode[]): number =>
      first.reduce((found, node, column) => found || byId(node, second[column] ?? node), 0);
    this.rows = rows.toSorted(compare).flat();
  }

  /** Compares a row's first columns, by id, with the nodes that are now bound in those columns. */
  private compareStart(row: number, columns: number): number {
    const start = row * this.cells.length;
    for (let column = 0; column < columns; column++) {
      const difference = (this.rows[start + column]?.id ?? 0) - (this.cells[column]?.node.id ?? 0);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  private isPast(row: number, column: number, id: number): boolean {
    const place = row * this.cells.length + column;
    return place >= this.length || (this.compareStart(row, column) || (this.rows[place]?.id ?? 0) - id) > 0;
  }

  /** Finds the first row that comes after this id in this column. */
  private seek(column: number, id: number): number {
    const { hint } = this;
    if (!this.isPast(hint, column, id)) {
      if (this.isPast(hint + 1, column, id)) return hint + 1;
    } else if (hint === 0 || !this.isPast(hint - 1, column, id)) {
      return hint;
    }
    let [low, high] = [0, Math.ceil(this.length / this.cells.length)];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.isPast(middle, column, id)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
