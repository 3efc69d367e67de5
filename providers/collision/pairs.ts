import { Fault, LIMITS, type GameContext, type GameNode, type NodeSet } from '../../engine/index.ts';
import { nodesOverlap } from './colliders.ts';
import { rigidBodiesOf } from './rigid-bodies.ts';

/** Pairs of nodes in one flat list, ordered by the first node's id and then by the second's. */
export type Pairs = GameNode[];

/** Replaces the contents of `pairs` with every overlap of a node of one set with a node of the other. */
export function findOverlaps(game: GameContext, firsts: NodeSet, seconds: NodeSet, pairs: Pairs): void {
  const { index } = seconds;
  const bodies = rigidBodiesOf(game);
  let length = 0;
  for (const first of seconds.count === 0 ? [] : firsts.nodes()) {
    const start = length;
    const hits = index.searchNear(first, 0);
    for (let hit = 0; hit < hits; hit++) {
      const second = index.found[hit];
      if (!second || second === first || bodies?.judges(game, first, second) || !nodesOverlap(game, first, second))
        continue;
      pairs[length++] = first;
      pairs[length++] = second;
    }
    if (length > start + 2) sortSeconds(pairs, start, length);
    if (length > LIMITS.pairs * 2) {
      pairs.length = 0;
      throw new Fault(
        `More than a million pairs of "${firsts.name}" and "${seconds.name}" overlap, so their contacts were not taken.`,
      );
    }
  }
  pairs.length = length;
}

/** Merges pairs into the sorted list. They may be unsorted, or already in it. */
export function addPairs(pairs: Pairs, added: readonly (readonly [GameNode, GameNode])[]): void {
  if (added.length === 0) return;
  const all = [...added];
  eachPairOnlyIn(pairs, [], (first, second) => all.push([first, second]));
  all.sort((one, other) => one[0].id - other[0].id || one[1].id - other[1].id);
  pairs.length = 0;
  for (const [first, second] of all) if (pairs.at(-2) !== first || pairs.at(-1) !== second) pairs.push(first, second);
}

const LONGEST_INSERTION_SORT = 32;

function sortSeconds(pairs: Pairs, start: number, end: number): void {
  if (end - start > LONGEST_INSERTION_SORT * 2) {
    const sorted = pairs
      .slice(start, end)
      .filter((_, place) => place % 2 === 1)
      .toSorted((first, second) => first.id - second.id);
    for (const [place, node] of sorted.entries()) pairs[start + place * 2 + 1] = node;
    return;
  }
  for (let place = start + 3; place < end; place += 2) {
    for (let at = place; at > start + 1; at -= 2) {
      const earlier = pairs[at - 2];
      const later = pairs[at];
      if (!earlier || !later || earlier.id < later.id) break;
      pairs[at - 2] = later;
      pairs[at] = earlier;
    }
  }
}

/** Calls `found` for each pair that is in `pairs` but not in `others`. */
export function eachPairOnlyIn(pairs: Pairs, others: Pairs, found: (first: GameNode, second: GameNode) => void): void {
  let other = 0;
  for (let place = 0; place < pairs.length; place += 2) {
    const first = pairs[place];
    const second = pairs[place + 1];
    if (!first || !second) return;
    let difference = 1;
    for (; other < others.length; other += 2) {
      difference = (others[other]?.id ?? 0) - first.id || (others[other + 1]?.id ?? 0) - second.id;
      if (difference >= 0) break;
    }
    if (difference !== 0) found(first, second);
  }
}

/** Maps each node to the indexes of its pairs in the list. */
export function placesByNode(pairs: Pairs): Map<GameNode, number[]> {
  const places = new Map<GameNode, number[]>();
  for (const [place, node] of pairs.entries()) {
    const own = places.get(node);
    if (own) own.push(place & ~1);
    else places.set(node, [place & ~1]);
  }
  return places;
}
