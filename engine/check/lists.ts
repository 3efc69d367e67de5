export const NONE: readonly never[] = [];

/** A list for keeping. One that was built by pushing has spare room, which adds up over a large sheet. */
export function trimmed<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? NONE : items.slice();
}
