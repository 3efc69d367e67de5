/** Tells which items of an edited list are which of the list before. Blocks and nodes have no ids, so it goes by content. */

/** Items that share less of their words than this are different things, and not one thing edited. */
const LEAST_LIKENESS = 0.5;
/** Beyond this many pairs, an item is compared only with the one at its own place. */
const MOST_PAIRS = 250_000;

/** The longest run of these pairs in which the second numbers rise, as the first ones already do. */
export function longestRising(pairs: readonly (readonly [number, number])[]): (readonly [number, number])[] {
  interface Link {
    pair: readonly [number, number];
    before: Link | undefined;
  }
  const ends: Link[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.pair[1] ?? 0) < pair[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair, before: ends[low - 1] };
  }
  const run: (readonly [number, number])[] = [];
  for (let link = ends.at(-1); link; link = link.before) run.push(link.pair);
  return run.toReversed();
}

const wordsOf = (text = '') => new Set(text.match(/[\p{L}\p{N}_.-]+/gu));

function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of one) if (other.has(word)) shared++;
  return (2 * shared) / (one.size + other.size || 1);
}

/** Indexes into the two lists, of items that have no partner yet. */
interface Stretch {
  readonly old: readonly number[];
  readonly now: readonly number[];
}

/** For each item of `now`, its index in `old`, or `undefined` if it is new. Items are given as their JSON. */
export function align(old: readonly string[], now: readonly string[]): (number | undefined)[] {
  const origins = now.map((): number | undefined => undefined);
  const taken = new Set<number>();
  const gaps: Stretch[] = [];

  function pair(at: number | undefined, from: number | undefined): void {
    if (at === undefined || from === undefined) return;
    origins[at] = from;
    taken.add(from);
  }
  const unpaired = (stretch: Stretch): Stretch => ({
    old: stretch.old.filter((from) => !taken.has(from)),
    now: stretch.now.filter((at) => origins[at] === undefined),
  });

  /** Pairs the items that each side has exactly once, wherever they stand. */
  function pairUnique(stretch: Stretch): [number, number][] {
    const onlyPlaces = (texts: readonly string[], places: readonly number[]) => {
      const found = new Map<string | undefined, number | undefined>();
      for (const place of places) found.set(texts[place], found.has(texts[place]) ? undefined : place);
      return found;
    };
    const inOld = onlyPlaces(old, stretch.old);
    return [...onlyPlaces(now, stretch.now)].flatMap(([text, at]): [number, number][] => {
      const from = inOld.get(text);
      pair(at, from);
      return at === undefined || from === undefined ? [] : [[at, from]];
    });
  }

  /** Patience diff: equal ends, then unique items, and the same again between those. */
  function pairEqual(whole: Stretch): void {
    const isEqual = (place: number) => old[whole.old.at(place) ?? -1] === now[whole.now.at(place) ?? -1];
    const shorter = Math.min(whole.old.length, whole.now.length);
    let ends = 0;
    for (let at = 0; ends < shorter && isEqual(at); at++, ends++) pair(whole.now[at], whole.old[at]);
    for (let at = -1; ends < shorter && isEqual(at); at--, ends++) pair(whole.now.at(at), whole.old.at(at));
    const middle = unpaired(whole);
    const anchors = longestRising(pairUnique(middle));
    if (anchors.length === 0) return void gaps.push(middle);
    const rest = unpaired(middle);
    let [nextNow, nextOld] = [0, 0];
    for (const [at, from] of [...anchors, [Infinity, Infinity] as const]) {
      const [firstNow, firstOld] = [nextNow, nextOld];
      while ((rest.now[nextNow] ?? Infinity) < at) nextNow++;
      while ((rest.old[nextOld] ?? Infinity) < from) nextOld++;
      if (nextNow > firstNow && nextOld > firstOld)
        pairEqual({ old: rest.old.slice(firstOld, nextOld), now: rest.now.slice(firstNow, nextNow) });
    }
  }

  /** Where it is not clear which item became which, none is paired. An edit of those on the other side is then a conflict. */
  function pairAlike(gap: Stretch): void {
    const [oldWords, nowWords] = [gap.old.map((from) => wordsOf(old[from])), gap.now.map((at) => wordsOf(now[at]))];
    const isSmall = gap.old.length * gap.now.length <= MOST_PAIRS;
    const scores = isSmall ? nowWords.map((words) => oldWords.map((other) => likeness(words, other))) : [];
    const staysInPlace = (words: Set<string>, place: number) => {
      const score = likeness(words, oldWords[place] ?? new Set());
      return score >= LEAST_LIKENESS && (scores[place] ?? []).every((other) => other <= score);
    };
    if (gap.old.length === gap.now.length && nowWords.every(staysInPlace))
      return gap.now.forEach((at, place) => pair(at, gap.old[place]));
    for (const [place, row] of scores.entries()) {
      const best = row.reduce((most, score) => Math.max(most, score), 0);
      const column = row.indexOf(best);
      const isClear =
        best >= LEAST_LIKENESS &&
        row.lastIndexOf(best) === column &&
        scores.every((other) => other === row || (other[column] ?? 0) < best);
      if (isClear) pair(gap.now[place], gap.old[column]);
    }
  }

  pairEqual({ old: [...old.keys()], now: [...now.keys()] });
  for (const gap of gaps) pairAlike(unpaired(gap));
  return origins;
}
