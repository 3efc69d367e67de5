/** Builds a lookup table that is safe for names read from files. A key may list several names, separated by spaces. */
export function tableOf<Entry>(entries: Record<string, Entry>): ReadonlyMap<string, Entry> {
  return new Map(Object.entries(entries).flatMap(([keys, entry]) => keys.split(' ').map((key) => [key, entry])));
}
