/** Saves and loads what a scene's logic remembers, such as waiting threads, so that it survives a reload or a restore. */
import { ProjectError } from '../../sheets/diagnostic.ts';
import type { Wait } from '../provider/instructions.ts';
import type { Value } from '../values/value.ts';
import type { CallFrame } from './frame.ts';
import { keyOf, type Logic } from './logic.ts';
import type { SavedMatch } from './memory.ts';
import type { EventRunner } from './runner.ts';

interface BlockState<Held> {
  /** A hash of the block's text. It still finds the block after a move, and no longer does after an edit. */
  block: string;
  firings: Held[][];
  memories: SavedMatch[][];
}

interface ThreadState<Held> {
  block: string;
  /** The action that started the thread, if that came from `game.run`. */
  line?: string;
  branch: number;
  functions: string[];
  wait: string;
  remaining: number;
  awaited: Held[];
  marks: Held[][];
}

export interface LogicState<Held = Value> {
  groups: [title: string, active: boolean][];
  blocks: BlockState<Held>[];
  threads: ThreadState<Held>[];
  /** How often each runaway has passed a limit. It is left out while nothing has. */
  strikes?: [key: string, count: number][];
}

export function mapLogicState<From, To>(
  { groups, blocks, threads, ...rest }: LogicState<From>,
  map: (value: From) => To,
): LogicState<To> {
  const mapRows = (rows: From[][]): To[][] => rows.map((row) => row.map(map));
  return {
    groups,
    blocks: blocks.map((block) => ({ ...block, firings: mapRows(block.firings) })),
    threads: threads.map((thread) => ({ ...thread, awaited: thread.awaited.map(map), marks: mapRows(thread.marks) })),
    ...rest,
  };
}

function waitKey({ id, inputs }: Wait): string {
  return `${id}(${inputs.map((input) => input.name).join(', ')})`;
}

interface Holder {
  readonly frame: CallFrame;
  readonly runner?: EventRunner;
}

/** Lists the blocks and functions by their keys. Blocks with the same text are told apart by their order. */
function holdersOf(logic: Logic): Map<string, Holder> {
  const holders = new Map<string, Holder>(Array.from(logic.functions.values(), ({ key, frame }) => [key, { frame }]));
  const counts = new Map<string, number>();
  for (const runner of logic.runners) {
    const key = keyOf(runner.routine);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    holders.set(count === 1 ? key : `${key} ${count}`, { frame: runner.frame, runner });
  }
  return holders;
}

/**
 * Brings the memories of `once` up to the current tick. A polled trigger's memory counts its own turns, and is left
 * alone.
 */
function catchUp({ frame, runner }: Holder): void {
  for (const [place, memory] of frame.memories.entries()) {
    if (place !== runner?.trigger?.memory) memory.round = frame.machine.game.clock.tick;
  }
}

function sortedByKey<Held>(map: ReadonlyMap<string, Held>): [string, Held][] {
  return [...map].toSorted(([first], [second]) => (first < second ? -1 : 1));
}

export function saveLogic(logic: Logic): LogicState {
  const holders = holdersOf(logic);
  const keys = new Map<EventRunner | undefined, string>();
  const blocks: BlockState<Value>[] = [];
  for (const [block, holder] of holders) {
    keys.set(holder.runner, block);
    if (holder.frame.memories.length === 0 && !holder.runner?.firings.length) continue;
    catchUp(holder);
    const firings = holder.runner?.firings.map((firing) => [...firing]) ?? [];
    const memories = holder.frame.memories.map((memory) => memory.save());
    if (firings.length > 0 || memories.some((memory) => memory.length > 0)) blocks.push({ block, firings, memories });
  }

  const threads = logic.machine.threads.paused.map(({ runner, branch, functions, wait, remaining, awaited, marks }) => {
    const line = logic.commandLines.get(runner);
    const owner = line === undefined ? { block: keys.get(runner) ?? '' } : { block: keyOf(runner.routine), line };
    return {
      ...owner,
      branch,
      functions: [...functions],
      wait: waitKey(wait),
      remaining: remaining + 0,
      awaited: [...awaited],
      marks: [...marks],
    };
  });
  const { strikes } = logic.machine;
  return {
    groups: sortedByKey(logic.switched),
    blocks,
    threads,
    ...(strikes.size > 0 && { strikes: sortedByKey(strikes) }),
  };
}

function commandRunner(logic: Logic, line: string, key: string): EventRunner | undefined {
  try {
    const runner = logic.compileCommand(line);
    return keyOf(runner.routine) === key ? runner : undefined;
  } catch (error) {
    if (error instanceof ProjectError) return undefined;
    throw error;
  }
}

/** Loads saved state into new logic, and drops whatever belonged to a block, function or group that is gone. */
export function loadLogic(logic: Logic, { groups, blocks, threads, strikes = [] }: LogicState): void {
  for (const [key, count] of strikes) logic.machine.strikes.set(key, count);
  const { program, environment } = logic.source;
  for (const [title, active] of groups) {
    if (program.groups.some((group) => group.title === title)) logic.setGroupActive(title, active);
  }
  if (blocks.length === 0 && threads.length === 0) return;

  const holders = holdersOf(logic);
  for (const { block, firings, memories } of blocks) {
    const holder = holders.get(block);
    if (!holder) continue;
    catchUp(holder);
    holder.frame.memories.forEach((memory, place) => memory.load(memories[place] ?? []));
    if (holder.runner) holder.runner.firings = firings;
  }

  const waits = new Map(
    environment.vocabulary.instructions.flatMap((each) =>
      each.role === 'wait' ? [[waitKey(each), each] as const] : [],
    ),
  );
  for (const { block, line, wait: key, ...thread } of threads) {
    const runner = line === undefined ? holders.get(block)?.runner : commandRunner(logic, line, block);
    const wait = waits.get(key);
    if (runner && wait && thread.functions.every((each) => holders.has(each)))
      logic.machine.threads.add({ ...thread, runner, wait });
  }
}
