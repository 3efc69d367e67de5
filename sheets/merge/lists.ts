/** Merges two edits of a list whose items may have been added, removed, moved and changed. */
import { align, longestRising } from './align.ts';

/** Both sides have changed the same thing. */
export class Conflict extends Error {}

interface Entry {
  readonly value: unknown;
  readonly text: string;
  /** Its index in the base, unless it is new. */
  readonly origin: number | undefined;
}

/** Items that one side has put between the same two neighbours. */
interface Run {
  readonly entries: readonly Entry[];
  /** The indexes of the base's items that were there, and are gone. */
  readonly replaced: readonly number[];
}

interface Side {
  readonly kept: ReadonlyMap<number, Entry>;
  readonly moved: ReadonlySet<number>;
  /** By the index of the base's item that each follows, or -1 at the start. */
  readonly runs: ReadonlyMap<number, Run>;
}

const textOf = (value: unknown) => JSON.stringify(value);

function sideOf(base: readonly string[], list: readonly unknown[]): Side {
  const texts = list.map(textOf);
  const entries = align(base, texts).map((origin, at) => ({ value: list[at], text: texts[at] ?? '', origin }));
  const pairs = entries.flatMap(({ origin }, at): [number, number][] => (origin === undefined ? [] : [[at, origin]]));
  const kept = new Map(entries.flatMap((entry) => (entry.origin === undefined ? [] : [[entry.origin, entry]])));
  const moved = new Set(kept.keys());
  const runs = new Map<number, Run>();
  let [start, after] = [0, -1];
  for (const [at, origin] of [...longestRising(pairs), [list.length, base.length] as const]) {
    moved.delete(origin);
    const between = Array.from({ length: origin - after - 1 }, (_, place) => after + 1 + place);
    const run = entries.slice(start, at);
    const replaced = run.some((entry) => entry.origin === undefined) ? between.filter((each) => !kept.has(each)) : [];
    if (run.length > 0) runs.set(replaced.at(-1) ?? after, { entries: run, replaced });
    [start, after] = [at + 1, origin];
  }
  return { kept, moved, runs };
}

const keyOf = ({ origin, text }: Entry) => origin ?? text;

/** Whether one run begins with all of the other, as it does if a side has seen the other's edit and gone on. */
function startsWith(run: Run | undefined, start: Run | undefined): boolean {
  const keys = run?.entries.map(keyOf) ?? [];
  return start?.entries.every((entry, place) => keyOf(entry) === keys[place]) ?? true;
}

export interface ListMerger {
  item(base: unknown, mine: unknown, theirs: unknown, index: number): unknown;
  /** Told of each item that both sides have taken out, as its JSON. */
  removedByBoth(text: string): void;
}

/** Throws a `Conflict`. Where both sides add at one place, theirs comes first. */
export function mergeList(
  base: readonly unknown[],
  myList: readonly unknown[],
  theirList: readonly unknown[],
  merger: ListMerger,
): unknown[] {
  const texts = base.map(textOf);
  const [mine, theirs] = [sideOf(texts, myList), sideOf(texts, theirList)];

  for (const [side, other] of [
    [mine, theirs],
    [theirs, mine],
  ] as const) {
    for (const [origin, { text }] of side.kept)
      if (!other.kept.has(origin) && text !== texts[origin]) throw new Conflict();
    for (const [after, run] of side.runs) {
      const rival = other.runs.get(after);
      const isContested = run.replaced.some((origin) => !other.kept.has(origin));
      if (isContested && !(rival && (startsWith(run, rival) || startsWith(rival, run)))) throw new Conflict();
    }
  }

  const merged: unknown[] = [];
  const placed = new Set<number>();
  function placeOld(origin: number): void {
    const [my, their] = [mine.kept.get(origin), theirs.kept.get(origin)];
    if (!my || !their) return;
    // The two sides have moved it to different places.
    if (placed.has(origin)) throw new Conflict();
    placed.add(origin);
    merged.push(merger.item(base[origin], my.value, their.value, origin));
  }
  function placeRuns(after: number): void {
    const [my, their] = [mine.runs.get(after), theirs.runs.get(after)];
    const inOrder = my?.replaced.length ? [my, their] : [their, my];
    const runs = startsWith(my, their) ? [my] : startsWith(their, my) ? [their] : inOrder;
    for (const { origin, value } of runs.flatMap((run) => run?.entries ?? [])) {
      if (origin === undefined) merged.push(value);
      else placeOld(origin);
    }
  }

  placeRuns(-1);
  for (const [origin, text] of texts.entries()) {
    if (!mine.kept.has(origin) && !theirs.kept.has(origin)) merger.removedByBoth(text);
    if (!mine.moved.has(origin) && !theirs.moved.has(origin)) placeOld(origin);
    placeRuns(origin);
  }
  return merged;
}
