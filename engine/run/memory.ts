import type { Tally } from '../provider/instructions.ts';
import type { Cell } from './frame.ts';

export type MatchKey = number | string;

/** A match's key, how many rounds ago it was last seen, and its value. */
export type SavedMatch = [key: MatchKey, age: number, value: number];

interface Entry extends Tally {
  seenAt: number;
}

export function matchKey(cells: readonly Cell[]): () => MatchKey {
  const idOf = ({ node }: Cell): number => (node.isNothing ? 0 : node.id);
  const [only] = cells;
  if (!only) return () => 0;
  return cells.length === 1 ? () => idOf(only) : () => cells.map(idOf).join(' ');
}

/**
 * Remembers a number for each match, and forgets it when the match misses a round. `once` and `every` keep their state
 * here.
 */
export class MatchMemory {
  round = 0;
  private readonly entries = new Map<MatchKey, Entry>();
  private sweepAt = 64;

  recall(key: MatchKey): Tally {
    const { round } = this;
    let entry = this.entries.get(key);
    if (!entry) {
      if (this.entries.size >= this.sweepAt) this.sweep();
      this.entries.set(key, (entry = { value: 0, seenAt: round }));
    } else if (entry.seenAt < round - 1) {
      entry.value = 0;
    }
    entry.seenAt = round;
    return entry;
  }

  /** Saves in the order of the keys, so that the result does not depend on when the last sweep was. */
  save(): SavedMatch[] {
    const remembered = [...this.entries].filter(([, entry]) => entry.seenAt >= this.round - 1);
    const saved = remembered.map(([key, { seenAt, value }]): SavedMatch => [key, this.round - seenAt, value + 0]);
    return saved.toSorted(([first], [second]) => (first < second ? -1 : 1));
  }

  load(saved: readonly SavedMatch[]): void {
    if (this.entries.size > 0) this.entries.clear();
    for (const [key, age, value] of saved) this.entries.set(key, { value, seenAt: this.round - age });
  }

  private sweep(): void {
    for (const [key, entry] of this.entries) if (entry.seenAt < this.round - 1) this.entries.delete(key);
    this.sweepAt = Math.max(64, this.entries.size * 2);
  }
}
