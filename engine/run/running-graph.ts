import type { Graph } from '../../sheets/graphs.ts';
import type { RunningGraph } from '../provider/graphs.ts';
import { CallFrame } from './frame.ts';
import { compileHeader } from './lines.ts';
import type { Machine } from './machine.ts';
import { Matcher } from './matcher.ts';
import { compileEventSearch } from './queries.ts';
import type { EventRunner } from './runner.ts';
import { checkTextLength } from '../values/size.ts';
import { toText } from '../values/text.ts';
import type { GameNode } from '../values/node.ts';
import type { CheckedGraph } from '../check/graphs.ts';
import type { CheckedGraphBlock } from '../check/graph-blocks.ts';
import { Watchdog } from './watchdog.ts';

type Quote = (value: string) => string;

/** Evaluates one block's conditions and text templates when its provider asks. */
class BlockReader {
  private readonly block: CheckedGraphBlock;
  private readonly frame: CallFrame;
  private readonly watchdog: Watchdog;
  private test: (() => boolean) | undefined;
  private readonly texts = new Map<string, (quote: Quote) => string>();

  constructor(machine: Machine, path: string, block: CheckedGraphBlock) {
    this.block = block;
    this.frame = new CallFrame(machine, path + block.at, 0);
    this.watchdog = new Watchdog(this.frame, () => path + block.at);
  }

  holds(self: GameNode | undefined): boolean {
    this.frame.cellOf(this.block.self).set(self ?? null);
    return this.watched((this.test ??= this.compileTest())) ?? false;
  }

  text(field: string, self: GameNode | undefined, quote: Quote = (value) => value): string {
    this.frame.cellOf(this.block.self).set(self ?? null);
    const text = this.texts.get(field) ?? this.compileText(field);
    this.texts.set(field, text);
    return this.watched(() => text(quote)) ?? '';
  }

  /** Returns nothing if the block's lines pass a limit, or have been switched off for that. */
  private watched<Result>(work: () => Result): Result | undefined {
    const { frame, watchdog } = this;
    if (frame.machine.watchdog || frame.machine.isInspecting) return work();
    if (watchdog.isSwitchedOff) return undefined;
    const outer = frame.machine.watch(watchdog);
    try {
      return work();
    } catch (error) {
      frame.machine.endTurn(error, frame);
      return undefined;
    } finally {
      frame.machine.unwatch(outer);
    }
  }

  private compileTest(): () => boolean {
    const { frame, block } = this;
    if (!block.query) return () => false;
    const search = compileEventSearch(frame, block.query, false);
    const matcher = new Matcher(frame.machine, search.opening, search.loops, search);
    return () => {
      search.begin();
      return matcher.first();
    };
  }

  /** An expression that is skipped or fails leaves a gap, and the rest of the text still shows. */
  private compileText(field: string): (quote: Quote) => string {
    const pieces = (this.block.templates.get(field) ?? []).map((piece) =>
      typeof piece === 'string' ? piece : compileHeader(this.frame, piece),
    );
    return (quote) => {
      const text = pieces.map((piece) => (typeof piece === 'string' ? piece : quote(toText(piece() ?? '')))).join('');
      checkTextLength(text.length);
      return text;
    };
  }
}

export class GraphInGame implements RunningGraph {
  readonly graph: Graph;
  private readonly machine: Machine;
  private readonly readers: ReadonlyMap<string, BlockReader>;
  private readonly runners: ReadonlyMap<string, EventRunner>;

  /** `runners` has the runners of the graph's events, by the pointers of their blocks. */
  constructor(
    machine: Machine,
    graph: Graph,
    { path, blocks }: CheckedGraph,
    runners: ReadonlyMap<string, EventRunner>,
  ) {
    this.graph = graph;
    this.machine = machine;
    this.readers = new Map(blocks.map((block) => [block.at, new BlockReader(machine, path, block)]));
    this.runners = runners;
  }

  run(at: string, self: GameNode | undefined): void {
    const runner = this.runners.get(at);
    if (runner?.routine.inputs.length) runner.call(self ?? null);
  }

  isWaiting(at: string): boolean {
    const runner = this.runners.get(at);
    return this.machine.threads.paused.some((thread) => thread.runner === runner);
  }

  holds(at: string, self: GameNode | undefined): boolean {
    return this.readers.get(at)?.holds(self) ?? false;
  }

  text(at: string, field: string, self: GameNode | undefined, quote?: Quote): string {
    return this.readers.get(at)?.text(field, self, quote) ?? '';
  }
}
