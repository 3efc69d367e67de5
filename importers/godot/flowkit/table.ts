/** A look-up by names from a file, which must not reach `Object.prototype`. One key may list several, with spaces between. */
export function tableOf<Entry>(entries: Record<string, Entry>): ReadonlyMap<string, Entry> {
  return new Map(Object.entries(entries).flatMap(([keys, entry]) => keys.split(' ').map((key) => [key, entry])));
}
