export const NONE: readonly never[] = [];

/**
 * Copies a list that will be kept. One that was built by pushing has spare capacity, which adds up over a large sheet.
 */
export function trimmed<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? NONE : items.slice();
}
